"""Separates the strong linking inequalities, by trying them all. It works in floats and only proposes recipes."""

from collections.abc import Iterator
from itertools import repeat

import numpy as np

from mpsgen.arrays import Floats, Ints
from mpsgen.kinds.network.tighten.cut_sets import Direction
from mpsgen.kinds.network.tighten.inequalities import Deriver
from mpsgen.kinds.network.tighten.recipes import Linking
from mpsgen.kinds.network.tighten.rounding import RANKING_DIGITS
from mpsgen.model.model import ranges

_VIOLATED = 1e-3  # of the flow's need. A row that is violated by less is not worth its place in the LP


class _Supplies:
    """The result of `Deriver.supply_for_linking` for all links, one link after another."""

    def __init__(self, deriver: Deriver, links: list[int], by_setup: bool) -> None:
        self.by_setup = by_setup
        supplies = {link: deriver.supply_for_linking(link, by_setup) or {} for link in links}
        if not by_setup:  # where the setup is all the supply, its own row says the same
            supplies = {link: own for link, own in supplies.items() if list(own) != [deriver.capacities[link].setup]}
        self.count = np.zeros(len(deriver.capacities), np.int64)
        self.count[list(supplies)] = [len(own) for own in supplies.values()]
        self.first = np.cumsum(self.count) - self.count
        self.column = np.array([column for own in supplies.values() for column in own], np.int64)
        self.size = np.array([size for own in supplies.values() for size in own.values()], float)
        self.is_whole = deriver.integer[self.column]

    def allowed(self, links: Ints, needs: Floats, values: Floats) -> Floats:
        """Returns what the supply of each of these links allows a flow with that need."""
        entries = ranges(self.first[links], self.count[links])
        owner = np.repeat(np.arange(len(links)), self.count[links])
        size = np.where(self.is_whole[entries], np.minimum(self.size[entries], needs[owner]), self.size[entries])
        return np.asarray(np.bincount(owner, size * values[self.column[entries]], len(links)), float)


class LinkingSeparator:
    """There is a possible row for each incidence and link, and on a duplex link for each direction."""

    def __init__(self, deriver: Deriver) -> None:
        stepped = deriver.capacities.links_with_steps()
        self.supplies = [_Supplies(deriver, stepped, by_setup) for by_setup in (True, False)]

        owners, columns, links, is_backward = zip(*deriver.incidences, strict=True)
        incidence, link = np.repeat(np.arange(len(owners)), list(map(len, columns))), np.concatenate(links)
        one_way = np.where(np.concatenate(is_backward), Direction.BACKWARD, Direction.FORWARD)
        direction = np.where(deriver.graph.is_duplex[link], one_way, Direction.BOTH)
        kept = np.isin(link, stepped)
        self.column = np.concatenate(columns)[kept]
        self.unit = np.array([float(owner.rules.unit) for owner in owners])[incidence[kept]]

        shape = len(deriver.capacities), len(Direction), len(owners)
        row_of_column = np.ravel_multi_index((link, direction, incidence), shape)[kept]
        rows, self.row_of_column = np.unique(row_of_column, return_inverse=True)
        self.link, self.direction, self.incidence = np.unravel_index(rows, shape)
        installed = np.zeros(len(deriver.capacities))
        installed[stepped] = [deriver.capacities[each].installed for each in stepped]
        self.installed = installed[self.link]
        self.need = np.array([float(owner.amount) for owner in owners])[self.incidence] - self.installed

    def separate(self, values: Floats) -> Iterator[Linking]:
        """Yields the recipes of the rows that an LP solution violates, the most violated first."""
        carried = np.bincount(self.row_of_column, self.unit * values[self.column], len(self.link))
        beyond_installed = carried - self.installed
        found: list[tuple[float, bool, int]] = []
        for supplies in self.supplies:
            rows = np.flatnonzero((beyond_installed > 0) & (self.need > 0) & (supplies.count[self.link] > 0))
            allowed = supplies.allowed(self.link[rows], self.need[rows], values)
            excess = np.round((beyond_installed[rows] - allowed) / self.need[rows], RANKING_DIGITS)
            violated = excess > _VIOLATED
            found += zip(excess[violated].tolist(), repeat(supplies.by_setup), rows[violated].tolist())
        for _, by_setup, row in sorted(found, key=lambda each: -each[0]):
            yield Linking(by_setup, int(self.link[row]), Direction(self.direction[row]), int(self.incidence[row]))
