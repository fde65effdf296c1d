"""What a kind's search for a starting plan hands over."""

from collections.abc import Mapping
from typing import NamedTuple, TypeAlias

from mpsgen.arrays import Floats

# The values of each family of decisions, by its name and in the user's units.
Decided: TypeAlias = Mapping[str, Floats]


class Found(NamedTuple):
    """The result of the search.

    Attributes:
        decided: Its best decisions, or None if it has none.
        bound: A lower bound on the objective, with its constant, that it proved on the way.
        is_trusted: The start is so good that a solver should switch its own heuristics off, and work on the proof.
        notes: What the user should know, such as that a part of the search was left out.
    """

    decided: Decided | None = None
    bound: float | None = None
    is_trusted: bool = False
    notes: tuple[str, ...] = ()


class InterruptedStart(KeyboardInterrupt):
    """Ctrl-C ended the search. `decided` is its best result so far."""

    def __init__(self, decided: Decided) -> None:
        super().__init__()
        self.decided = decided
