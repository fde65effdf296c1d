"""Explains an infeasible overlay: the tariffs that cannot supply their quantities, or the base model's own rows."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from mpsgen.arrays import Floats, LpModel
from mpsgen.errors import quoted
from mpsgen.kinds.common.conflicts import Lifted
from mpsgen.kinds.common.elastic import Elastic, amount, with_shortfall_columns
from mpsgen.kinds.common.explain import Restrictions, Shortfalls, explanation
from mpsgen.kinds.common.lines import Line, line
from mpsgen.kinds.common.plan import Plan
from mpsgen.kinds.common.plan_fields import Shortfall
from mpsgen.kinds.overlay.bounds import QuantityBounds
from mpsgen.kinds.overlay.description import Overlay
from mpsgen.kinds.overlay.formulate import formulate
from mpsgen.kinds.overlay.quantities import Quantity
from mpsgen.options import Options
from mpsgen.progress import Deadline, silent
from mpsgen.tariffs.restrictions import limits_on_load


def explain(overlay: Overlay, base: LpModel, quantities: Sequence[Quantity], deadline: Deadline) -> Plan:
    in_short_form = tuple(cost.model_copy(update={"form": None}) for cost in overlay.costs)  # which HiGHS can solve
    tariffs = _Tariffs(overlay.model_copy(update={"costs": in_short_form}), base, quantities, deadline)
    return explanation(overlay.name, overlay.kind, tariffs, deadline)


class _Tariffs(Restrictions):
    """The tariffs that do not allow every quantity. The others are left out of the model."""

    preposition = "of"

    def __init__(self, overlay: Overlay, base: LpModel, quantities: Sequence[Quantity], deadline: Deadline) -> None:
        self._overlay, self._base, self._deadline = overlay, base, deadline
        limits = [limits_on_load(overlay.tariff_of(cost)) for cost in overlay.costs]
        self._quantities = [each for each in quantities if limits[each.cost]]
        self.words = [f"the tariff of {each.subject} ({limits[each.cost]})" for each in self._quantities]

    @cached_property
    def _lines(self) -> list[Line]:
        """No line's bound follows from another's capacity, since that may be lifted."""
        overlay = self._overlay
        uncapped = [each for each in self._quantities if each.tariff.capacity() is None]
        bounded = QuantityBounds(overlay, self._base, uncapped, silent, self._deadline).lines(Options())
        up_to = {each.name: each.up_to for each in bounded}
        return [
            line(overlay, each.name, each.location, overlay.costs[each.cost], up_to.get(each.name), "sum")
            for each in self._quantities
        ]

    def elastic(self, lifted: Lifted) -> Elastic:
        """What a tariff supplies + its shortfall = its quantity."""
        kept = [index for index in range(len(self._quantities)) if index not in lifted]
        quantities, lines = [self._quantities[index] for index in kept], [self._lines[index] for index in kept]
        formulation = formulate(self._overlay, self._base, quantities, lines, Options(), silent)
        model, columns = with_shortfall_columns(formulation.model, formulation.placed.row)

        def read(values: Floats) -> tuple[Shortfall, ...]:
            return tuple(
                Shortfall(each.name, amount(sum(float(by) * values[at] for at, by in each.weights.items())), short)
                for each, short in zip(quantities, map(amount, values[columns]), strict=True)
                if short > 0
            )

        return Elastic(model, columns, read)

    def parts(self, shortfalls: Shortfalls, deadline: Deadline) -> Iterable[tuple[Restrictions, Shortfalls]]:
        without_tariffs = self.elastic(frozenset(range(len(self.words))))
        if shortfalls or without_tariffs.is_feasible(deadline, may_fall_short=False):
            return [(self, shortfalls)]
        return [(_BaseModel(self._overlay, self._base), ())]


class _BaseModel(Restrictions):
    """The base model's bounds other than the usual 0, then its integer columns, and then its rows."""

    notes = ("The base model is infeasible even without the tariffs.",)

    def __init__(self, overlay: Overlay, base: LpModel) -> None:
        self._model = formulate(overlay, base, [], [], Options(), silent).model
        is_unusual = ((base.lower != 0) & (base.lower != -math.inf)) | (base.upper != math.inf)
        self._bounded, self._integers = np.flatnonzero(is_unusual), np.flatnonzero(base.integer)
        self.words = [
            *(f"the range of column {quoted(base.column_names[column])}" for column in self._bounded),
            *(f"the integrality of column {quoted(base.column_names[column])}" for column in self._integers),
            *(f"row {quoted(name)}" for name in base.row_names),
        ]

    def elastic(self, lifted: Lifted) -> Elastic:
        """Nothing falls short in it."""
        model, is_lifted = self._model, np.isin(np.arange(len(self.words)), list(lifted))
        of_bounds, of_integers, of_rows = np.split(is_lifted, np.cumsum([len(self._bounded), len(self._integers)]))
        lower, upper, integer = model.lower.copy(), model.upper.copy(), model.integer.copy()
        lower[self._bounded[of_bounds]], upper[self._bounded[of_bounds]] = -math.inf, math.inf
        integer[self._integers[of_integers]] = False
        row_lower = np.where(of_rows, -math.inf, model.row_lower)
        row_upper = np.where(of_rows, math.inf, model.row_upper)
        model = replace(model, lower=lower, upper=upper, integer=integer, row_lower=row_lower, row_upper=row_upper)
        return Elastic(model, np.zeros(0, np.int64), lambda _: ())
