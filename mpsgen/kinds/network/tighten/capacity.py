"""What each link can carry, in terms of the model's columns.

The answer depends on what a tariff offers, not on its keys. A price with a setup and a `max_quantity`, one pack with a
usage price, and a divisible pack with a setup all come out as one 0-1 column that gives so much capacity.
"""

from collections import defaultdict
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from mpsgen.forms.short import USE
from mpsgen.kinds.network.formulate import NetworkFormulation
from mpsgen.model.model import Model
from mpsgen.tariffs.values import exact


class Capacity(NamedTuple):
    """load <= installed + the sum of size * column over `supply`

    Attributes:
        switch: The 0-1 column of a setup, without which the link carries only what is installed.
        is_known: False if no columns bound the load.
    """

    installed: Fraction
    supply: dict[int, Fraction]
    switch: int | None
    is_known: bool


class Capacities:
    """Each link's `Capacity`, worked out when it is first asked for.

    With `as_version_1`, divisible capacity counts as it stands, even where a 0-1 column has to allow it.
    """

    def __init__(self, formulation: NetworkFormulation, as_version_1: bool = False) -> None:
        self._formulation = formulation
        self._as_version_1 = as_version_1
        self._switches = _columns_of_setups(formulation.model)
        self._gates = {} if as_version_1 else _gates(formulation.model)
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
        """The links whose capacity rests on some integer column."""
        integer, lines = self._formulation.model.integer, self._formulation.lines
        priced = [link for link, line in enumerate(lines) if not line.tariff.is_linear]
        return [link for link in priced if self[link].switch is not None or integer[list(self[link].supply)].any()]

    def _capacity(self, link: int) -> Capacity:
        placed, line = self._formulation.placed, self._formulation.lines[link]
        installed = line.tariff.installed_size
        switch = next((column for column in placed.columns(link).tolist() if column in self._switches), None)
        bought = placed.supply(link)
        supply = self._through_gates(bought or [])

        has_steps = self._formulation.model.integer[list(supply)].any()
        if switch is not None and not has_steps and line.up_to is not None and not self._as_version_1:
            return Capacity(installed, {switch: max(Fraction(0), line.up_to - installed)}, switch, True)
        if bought is not None:
            return Capacity(installed, supply, switch, True)
        # Only the load's own column bounds the load. It includes what is installed, and that part needs no setup.
        load = int(placed.load_column[link])
        return Capacity(Fraction(0), {load: Fraction(1)} if load >= 0 else {}, None if installed else switch, load >= 0)

    def _through_gates(self, bought: list[tuple[int, float]]) -> dict[int, Fraction]:
        """A divisible column that a 0-1 column has to allow counts as the most that this allows."""
        supply = defaultdict[int, Fraction](Fraction)
        for column, size in bought:
            gate, most = self._gates.get(column, (column, 1.0))
            supply[gate] += exact(size) * exact(most)
        return dict(supply)


def _columns_of_setups(model: Model) -> set[int]:
    columns, first = set[int](), 0
    for family in model.columns:
        if family.role == USE:
            columns.update(range(first, first + len(family)))
        first += len(family)
    return columns


def _gates(model: Model) -> dict[int, tuple[int, float]]:
    """For each row `divisible - most * integer <= 0`: the divisible column, with its integer column and `most`."""
    has_two_entries = np.bincount(model.entry_row, minlength=len(model.row_upper)) == 2
    entries = np.flatnonzero((has_two_entries & (model.row_upper == 0))[model.entry_row])
    entries = entries[np.lexsort((model.entry_value[entries], model.entry_row[entries]))]
    gate, gated = model.entry_column[entries].reshape(-1, 2).T
    gate_value, gated_value = model.entry_value[entries].reshape(-1, 2).T
    fits = model.integer[gate] & (gate_value < 0) & ~model.integer[gated] & (gated_value == 1)
    pairs = zip(gate[fits].tolist(), (-gate_value[fits]).tolist(), strict=True)
    return dict(zip(gated[fits].tolist(), pairs, strict=True))
