"""The type of an instance of any kind. Only type checkers import this, since a command needs just one kind."""

from typing import TypeAlias

from mpsgen.kinds.network.description import Network
from mpsgen.kinds.overlay.description import Overlay
from mpsgen.kinds.purchase.description import Purchase

Instance: TypeAlias = Network | Purchase | Overlay
