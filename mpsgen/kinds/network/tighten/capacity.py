"""What each link can carry, in terms of the model's columns.

The answer depends on what a tariff offers, not on its keys. A price with a setup and a `max_quantity`, one pack with a
usage price, and a divisible pack with a setup all come out as one 0-1 column that gives so much capacity.
"""

from collections import defaultdict
from fractions import Fraction
from typing import NamedTuple

from mpsgen.forms.short import USE
from mpsgen.kinds.network.formulate import NetworkFormulation
from mpsgen.tariffs.values import exact


class Capacity(NamedTuple):
    """The bound  load <= installed + the sum of size * column over `supply`.

    Attributes:
        setup: The 0-1 column of a setup, without which the link carries only what is installed.
        is_known: False if no columns bound the load.
    """

    installed: Fraction
    supply: dict[int, Fraction]
    setup: int | None
    is_known: bool


class Capacities:
    """Each link's `Capacity`, worked out when it is first asked for.

    With `as_version_1`, divisible capacity counts as it stands, even where a 0-1 column has to allow it.
    """

    def __init__(self, formulation: NetworkFormulation, as_version_1: bool = False) -> None:
        self._formulation = formulation
        self._as_version_1 = as_version_1
        links, columns = formulation.placed.with_role(USE)
        self._setups: dict[int, int] = dict(zip(links.tolist(), columns.tolist(), strict=True))
        self._known: dict[int, Capacity] = {}

    def __len__(self) -> int:
        return len(self._formulation.lines)

    def __getitem__(self, link: int) -> Capacity:
        if link not in self._known:
            self._known[link] = self._capacity(link)
        return self._known[link]

    def all(self) -> list[Capacity]:
        return [self[link] for link in range(len(self))]

    def links_with_steps(self) -> list[int]:
        """Returns the links whose capacity rests on some integer column."""
        integer, lines = self._formulation.model.integer, self._formulation.lines
        priced = [link for link, line in enumerate(lines) if not line.tariff.is_linear]
        return [link for link in priced if self[link].setup is not None or integer[list(self[link].supply)].any()]

    def _capacity(self, link: int) -> Capacity:
        placed, line = self._formulation.placed, self._formulation.lines[link]
        installed, setup, bought = line.tariff.installed_size, self._setups.get(link), placed.supply(link)

        # A divisible column that is at most M times an integer column counts as a pack of M in that column.
        big_ms = {} if self._as_version_1 else placed.big_ms(link)
        supply = defaultdict[int, Fraction](Fraction)
        for column, size in bought or ():
            counted, most = big_ms.get(column, (column, 1.0))
            supply[counted] += exact(size) * exact(most)

        has_steps = self._formulation.model.integer[list(supply)].any()
        if setup is not None and not has_steps and line.up_to is not None and not self._as_version_1:
            return Capacity(installed, {setup: max(Fraction(0), line.up_to - installed)}, setup, True)
        if bought is not None:
            return Capacity(installed, dict(supply), setup, True)
        # Only the load's own column bounds the load. It includes what is installed, and that part needs no setup.
        load = int(placed.load_column[link])
        return Capacity(Fraction(0), {load: Fraction(1)} if load >= 0 else {}, None if installed else setup, load >= 0)
