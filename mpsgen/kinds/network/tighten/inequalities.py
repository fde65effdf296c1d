"""Derives the valid inequality of each recipe, in exact arithmetic. Any recipe gives a valid row, or none.

A row is valid if it holds for every plan whose routes have no loops. Some such plan is always optimal.
"""

import math
from fractions import Fraction
from functools import cached_property

import numpy as np

from mpsgen.kinds.network.formulate import NetworkFormulation
from mpsgen.kinds.network.methods import Method
from mpsgen.kinds.network.routing.routing_columns import Incidence
from mpsgen.kinds.network.tighten.capacity import Capacities
from mpsgen.kinds.network.tighten.cut_sets import CutSets, Direction, members_of
from mpsgen.kinds.network.tighten.recipes import CutSet, Linking, Recipe, SetupCutSet, Spanning, ThreePartition
from mpsgen.kinds.network.tighten.rounding import Inequality, rounded, summed


class Deriver:
    """Derives rows for one formulation. The separators share what it knows of the capacities and the cut-sets."""

    def __init__(self, formulation: NetworkFormulation, as_version_1: bool = False) -> None:
        self.formulation, self.graph = formulation, formulation.routing.graph
        self.integer = formulation.model.integer
        self._is_integer: list[bool] = self.integer.tolist()  # a list is faster to index
        self.capacities = Capacities(formulation, as_version_1)

    @cached_property
    def cut_sets(self) -> CutSets:
        return CutSets(self.formulation.routing)

    @cached_property
    def incidences(self) -> list[Incidence]:
        """Those of the routing, with their columns' positions in the model."""
        start = self.formulation.routing_start
        return [each._replace(columns=start + each.columns) for each in self.formulation.routing.incidences()]

    def derive(self, recipe: Recipe) -> Inequality | None:
        """Returns the recipe's row, or None if it gives none or its family does not serve the network's rules."""
        usable = self.formulation.routing.methods
        match recipe:
            case Linking() if Method.LINKING in usable:
                return self._linking(recipe)
            case CutSet(nodes, direction, size) if Method.CUT_SET in usable:
                return rounded(self._cut_set(nodes, direction), size, self._is_integer)
            case ThreePartition(first, second, size) if Method.THREE_PARTITION in usable:
                return self._three_partition(first, second, size)
            case SetupCutSet(nodes, direction) if Method.SETUP_CUT_SET in usable:
                return self._setup_cut_set(nodes, direction)
            case Spanning(links, by_setup) if Method.SPANNING in usable:
                return self._spanning(links, by_setup)
        return None

    def signs_of_use(self, link: int, by_setup: bool) -> list[int] | None:
        """Returns integer columns that sum to at least 1 if the link carries anything, or None if there are none."""
        capacity = self.capacities[link]
        if capacity.installed or not capacity.is_known:
            return None
        if by_setup and capacity.setup is not None:
            return [capacity.setup]
        columns = list(capacity.supply)
        return columns if self.integer[columns].all() else None

    def supply_for_linking(self, link: int, by_setup: bool) -> dict[int, Fraction | float] | None:
        """Returns the columns that let a link carry more than is installed, with how much. A setup allows any load."""
        capacity = self.capacities[link]
        if by_setup:
            return None if capacity.setup is None else {capacity.setup: math.inf}
        return dict(capacity.supply) if capacity.is_known else None

    def _cut_set(self, nodes: int, direction: Direction) -> Inequality | None:
        """Returns:  capacity bought in a cut-set >= the demand across it - the capacity installed in it."""
        inside = members_of(nodes, self.cut_sets.node_count)
        weights = self.cut_sets.weights(inside, direction)
        links = np.repeat(np.arange(len(weights)), weights).tolist()
        if not all(self.capacities[link].is_known for link in links):
            return None
        demand = Inequality.of({}, self.cut_sets.demand_across(inside, direction))
        return summed([demand, *(self._supplies[link] for link in links)])

    @cached_property
    def _supplies(self) -> list[Inequality]:
        """Each link's share of a cut-set inequality: its supply on the left, less what is installed on the right."""
        return [Inequality.of(capacity.supply, -capacity.installed) for capacity in self.capacities.all()]

    def _three_partition(self, first: int, second: int, size: Fraction) -> Inequality | None:
        """Returns half the sum of the rounded cut-set inequalities of two sets and their symmetric difference, rounded.

        A link lies in none or two of the three cut-sets, so halving keeps its count of packs whole. Sets that do not
        overlap give the usual partition in three.
        """
        halves = []
        for nodes in (first, second, first ^ second):
            cuts = filter(None, (self._cut_set(nodes, each) for each in self.cut_sets.partition_directions))
            busiest = max(cuts, key=lambda cut: Fraction(cut.side, cut.denominator), default=None)
            if busiest and (row := rounded(busiest, size, self._is_integer)):
                packs = math.ceil(Fraction(busiest.side, busiest.denominator) / size)
                halves.append(row._replace(denominator=2 * row.side // packs))  # so that its side is packs / 2
        return rounded(summed(halves), Fraction(1), self._is_integer)

    def _setup_cut_set(self, nodes: int, direction: Direction) -> Inequality | None:
        """Returns:  sum of the setups in a cut-set >= 1, if what is installed in it is too little."""
        cut = self._cut_set(nodes, direction)
        links = np.flatnonzero(self.cut_sets.weights(members_of(nodes, self.cut_sets.node_count), direction))
        setups = [self.capacities[link].setup for link in links.tolist()]
        if cut is None or cut.side <= 0 or None in setups:
            return None
        return Inequality({setup: 1 for setup in setups if setup is not None}, 1)

    def _spanning(self, links: int, by_setup: bool) -> Inequality | None:
        """Returns:  links in use among these >= how many it takes to connect all demands, if the others were free."""
        chosen = members_of(links, len(self.capacities))
        terms: dict[int, int] = {}
        for link in np.flatnonzero(chosen).tolist():
            columns = self.signs_of_use(link, by_setup)
            if columns is None:
                return None
            terms |= dict.fromkeys(columns, 1)
        return Inequality(terms, self.cut_sets.joins_needed(~chosen))

    def _linking(self, recipe: Linking) -> Inequality | None:
        """Returns:  one flow on a link <= installed + the supply, with no pack counted for more than that flow needs.

        The two directions of a duplex link each have their own row.
        """
        link, direction = recipe.link, recipe.direction
        if recipe.incidence >= len(self.incidences) or link >= len(self.capacities):
            return None
        owner, columns, links, is_backward = self.incidences[recipe.incidence]
        installed = self.capacities[link].installed
        supply, need = self.supply_for_linking(link, recipe.by_setup), Fraction(owner.amount) - installed
        if supply is None or need <= 0:
            return None
        is_both = direction == Direction.BOTH
        counts = not self.graph.is_duplex[link] if is_both else is_backward == (direction == Direction.BACKWARD)
        flows = dict.fromkeys(columns[(links == link) & counts].tolist(), -Fraction(owner.rules.unit))
        packs = {column: Fraction(min(size, need) if self.integer[column] else size) for column, size in supply.items()}
        return Inequality.of(flows | packs, -installed)
