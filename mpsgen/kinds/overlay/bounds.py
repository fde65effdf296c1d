"""How large each priced quantity can be, which most tariffs need to know before they can be written as rows.

A bound comes from the columns' own bounds, from the tariff's capacity, or from an LP that maximises the quantity over
the base model's relaxation. Every plan is a solution of that relaxation within the capacities, so no bound cuts one
off. An LP is solved only where it is needed or costs next to nothing, and only once. The method is known as
optimisation-based bound tightening.
"""

import math
from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import cache, cached_property

import numpy as np

from mpsgen.arrays import Arrays, LpModel
from mpsgen.forms.registry import block_for
from mpsgen.kinds.common.lines import Line, line, widened
from mpsgen.kinds.overlay.description import Overlay
from mpsgen.kinds.overlay.quantities import Quantity
from mpsgen.model.relaxation import Extremes
from mpsgen.options import Options
from mpsgen.progress import Deadline, Progress
from mpsgen.reading.faults import refuse_if_any
from mpsgen.tariffs.terms import TariffError
from mpsgen.tariffs.values import exact
from mpsgen.tolerances import FEASIBILITY

# Each LP costs time and may give a smaller big-M. With more quantities than this, none is solved to improve on a bound.
_MOST_LPS_TO_TIGHTEN = 500
_SMALL = 100_000  # quantities times the size of the base model, up to which all the LPs together take a moment


class QuantityBounds:
    """The lines of an overlay, each with the bound that the options call for."""

    def __init__(
        self, overlay: Overlay, base: LpModel, quantities: Sequence[Quantity], progress: Progress, deadline: Deadline
    ) -> None:
        self._overlay, self._base, self._quantities = overlay, base, quantities
        self._progress, self._deadline = progress, deadline
        size = len(base.cost) + len(base.row_lower) + len(base.entry_value)
        self._is_small = len(quantities) * size <= _SMALL
        self._has_many = len(quantities) > _MOST_LPS_TO_TIGHTEN
        self._lp_bounds: dict[tuple[int, int, bool], float] = {}

    def lines(self, options: Options) -> list[Line]:
        """Returns a line for each quantity. Raises an error if one can go negative."""
        needs_bound = cache(lambda cost: self._needs_bound(cost, options))
        lines = self._lines(range(len(self._quantities)), needs_bound, options.as_version_1)
        return widened(lines) if options.widened else lines

    def bounded_lines(self, indices: Sequence[int]) -> list[Line]:
        """Returns the lines of these quantities, each with a bound if it has one, whatever the form."""
        return self._lines(indices, lambda _: True, as_version_1=False)

    def _lines(self, indices: Sequence[int], needs_bound: Callable[[int], bool], as_version_1: bool) -> list[Line]:
        lines, faults = [], []
        for index in indices:
            quantity = self._quantities[index]
            if self._can_go_negative(index):
                advice = "Bound it by 0" if quantity.key == "column" else "Add a row that keeps it from doing so"
                cause = f"{quantity.subject} can go negative, and a tariff prices only amounts from 0. {advice}"
                faults.append(self._overlay.tell(quantity.location, cause))
            upper = self._upper(index, needs_bound(quantity.cost), as_version_1)
            up_to = None if upper is None else max(Fraction(0), upper)
            cost = self._overlay.costs[quantity.cost]
            lines.append(line(self._overlay, quantity.name, ("costs", quantity.cost), cost, up_to, "sum"))
        refuse_if_any(faults)
        return lines

    def _needs_bound(self, cost: int, options: Options) -> bool:
        """Whether the tariff cannot be written for all quantities at once. `--binary` needs bounded integers too."""
        priced = self._overlay.costs[cost]
        try:
            block = block_for(priced.form or options.form, self._overlay.tariff_of(priced), None, options)
        except TariffError:
            return True
        return options.binary and any(column.role.integer and column.upper > 1 for column in block.columns)

    def _can_go_negative(self, index: int) -> bool:
        own = self._interval_bound(index, -1)
        if own is not None and own >= 0:
            return False
        return self._lp_bound(index, -1, within_capacities=self._quantities[index].key == "sum") < -FEASIBILITY

    def _upper(self, index: int, is_needed: bool, as_version_1: bool) -> Fraction | None:
        """Returns the lesser of what the columns' own bounds and an LP allow. `line` cuts it to the capacity."""
        own = self._interval_bound(index, 1)
        if as_version_1:
            skips_lp = own is not None and self._has_many
            by_lp = math.inf if skips_lp else self._lp_bound(index, 1, within_capacities=False)
        else:
            has_a_bound = own is not None or self._quantities[index].tariff.capacity() is not None
            by_lp = self._lp_upper_if_worth_it(index, is_needed, has_a_bound)
        if math.isinf(by_lp):
            return own
        return exact(by_lp) if own is None else min(own, exact(by_lp))

    def _lp_upper_if_worth_it(self, index: int, is_needed: bool, has_a_bound: bool) -> float:
        """Returns an upper bound from an LP, or infinity where none is worth solving."""
        lacks_a_needed_bound = is_needed and not has_a_bound
        if self._is_small and self._quantities[index].key == "column":
            # The base model alone gives the rows that such an overlay has always had, so it goes first.
            bound = self._lp_bound(index, 1, within_capacities=False)
            if math.isfinite(bound) or not lacks_a_needed_bound:
                return bound
        keeps_its_bound = has_a_bound and self._has_many
        is_worth_it = (is_needed or self._is_small) and not keeps_its_bound
        return self._lp_bound(index, 1, within_capacities=True) if is_worth_it else math.inf

    def _interval_bound(self, index: int, direction: int) -> Fraction | None:
        """Returns the upper (1) or lower (-1) bound that follows from the columns' own, or None if none does."""
        total = Fraction(0)
        for column, weight in self._quantities[index].weights.items():
            bound = (self._base.upper if (weight > 0) == (direction > 0) else self._base.lower)[column]
            if math.isinf(bound):
                return None
            if bound:
                total += weight * exact(bound)
        return total

    def _lp_bound(self, index: int, direction: int, within_capacities: bool) -> float:
        """Returns the quantity's maximum (1) or minimum (-1) in the LP relaxation."""
        capped = within_capacities and bool(self._capacities)
        if (key := (index, direction, capped)) not in self._lp_bounds:
            self._deadline.check()
            self._progress(f"bounding quantity {index + 1:,} of {len(self._quantities):,}")
            extremes = self._within_capacities if capped else self._without_capacities
            self._lp_bounds[key] = extremes.of(self._columns[index], direction)
        return self._lp_bounds[key]

    @cached_property
    def _columns(self) -> list[int]:
        """Each quantity's column in the relaxation. Those of the sums come after the base model's."""
        added = iter(range(len(self._base.cost), len(self._base.cost) + len(self._quantities)))
        return [next(iter(each.weights)) if each.key == "column" else next(added) for each in self._quantities]

    @cached_property
    def _capacities(self) -> dict[int, float]:
        """The most that tariffs can supply, by column of the relaxation."""
        of_cost = [self._overlay.tariff_of(cost).capacity() for cost in self._overlay.costs]
        found = ((column, of_cost[each.cost]) for column, each in zip(self._columns, self._quantities, strict=True))
        return {column: float(capacity) for column, capacity in found if capacity is not None}

    @cached_property
    def _without_capacities(self) -> Extremes:
        return Extremes(_with_sums(self._base, self._quantities), self._deadline)

    @cached_property
    def _within_capacities(self) -> Extremes:
        model = _with_sums(self._base, self._quantities)
        columns = list(self._capacities)
        model.upper[columns] = np.minimum(model.upper[columns], list(self._capacities.values()))
        return Extremes(model, self._deadline)


def _with_sums(base: LpModel, quantities: Sequence[Quantity]) -> Arrays:
    """Returns the base model with a free column t for each sum, and the row `sum of weight * column - t = 0`."""
    sums = [quantity.weights for quantity in quantities if quantity.key == "sum"]
    rows, columns, values = [], [], []
    for number, weights in enumerate(sums):
        rows += [len(base.row_lower) + number] * (len(weights) + 1)
        columns += [*weights, len(base.cost) + number]
        values += [*map(float, weights.values()), -1.0]
    whole = [all(base.integer[column] and weight % 1 == 0 for column, weight in each.items()) for each in sums]
    zeros = np.zeros(len(sums))
    return Arrays(
        cost=np.append(base.cost, zeros),
        lower=np.append(base.lower, zeros - math.inf),
        upper=np.append(base.upper, zeros + math.inf),
        integer=np.append(base.integer, np.array(whole, bool)),
        row_lower=np.append(base.row_lower, zeros),
        row_upper=np.append(base.row_upper, zeros),
        entry_row=np.append(base.entry_row, np.array(rows, np.int32)),
        entry_column=np.append(base.entry_column, np.array(columns, np.int32)),
        entry_value=np.append(base.entry_value, values),
        constant=0.0,
    )
