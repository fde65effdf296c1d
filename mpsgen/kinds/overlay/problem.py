"""Overlays as a kind of problem.

The explanation, the presentation and the second reader are imported on use: each would add 5 to 50 ms to `emit`.
"""

from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from typing import TYPE_CHECKING

from mpsgen.arrays import LpModel
from mpsgen.errors import CheckError, InputError
from mpsgen.kinds.base import Formulation
from mpsgen.kinds.common.audit import Precision
from mpsgen.kinds.common.glob_match import GlobMatch
from mpsgen.kinds.common.lines import Line
from mpsgen.kinds.common.plan import Plan
from mpsgen.kinds.common.start import Decided
from mpsgen.kinds.extensions import SecondReading, WithBaseModel
from mpsgen.kinds.overlay.audit import audit
from mpsgen.kinds.overlay.bounds import QuantityBounds
from mpsgen.kinds.overlay.decode import decode
from mpsgen.kinds.overlay.description import Overlay
from mpsgen.kinds.overlay.falling_costs import warn_of_falling_costs
from mpsgen.kinds.overlay.formulate import decision_families, formulate
from mpsgen.kinds.overlay.globs import glob_matches
from mpsgen.kinds.overlay.own_costs import warn_of_costs_paid_twice
from mpsgen.kinds.overlay.quantities import Quantity, priced_quantities
from mpsgen.kinds.overlay.reader.base_model import BaseFile, digest, read_base
from mpsgen.kinds.overlay.variations import OverlayVariations
from mpsgen.model.families import Family
from mpsgen.options import Options

if TYPE_CHECKING:
    from mpsgen.reports.content import Presentation


class OverlayProblem(WithBaseModel[Overlay]):
    description = Overlay

    @cached_property
    def _file(self) -> BaseFile:
        overlay = self.instance
        file = read_base(overlay.model, overlay.sense, None if overlay.constant is None else float(overlay.constant))
        if overlay.sense and file.stated_sense not in (None, overlay.sense):
            cause = f"sense is {overlay.sense}, but {overlay.model.name} says {file.stated_sense}. Correct one of them"
            raise InputError(overlay.tell(("sense",), cause))
        return file

    @property
    def base(self) -> LpModel:
        return self._file.model

    @cached_property
    def _quantities(self) -> list[Quantity]:
        quantities = priced_quantities(self.instance, self.base.column_names)
        warn_of_falling_costs(self.instance)
        warn_of_costs_paid_twice(self.instance, self.base, quantities)
        return quantities

    @cached_property
    def _bounds(self) -> QuantityBounds:
        return QuantityBounds(self.instance, self.base, self._quantities, self.progress, self.deadline)

    def lines(self) -> Sequence[Line]:
        return self._bounds.bounded_lines(range(len(self._quantities)))

    def line_named(self, name: str) -> Line | None:
        indices = [index for index, quantity in enumerate(self._quantities) if quantity.name == name]
        return next(iter(self._bounds.bounded_lines(indices)), None)

    def formulate(self, options: Options, recipes: tuple[str, ...] | None = None) -> Formulation:
        lines = self._bounds.lines(options)
        return formulate(self.instance, self.base, self._quantities, lines, options, self.progress)

    def decision_family(self, name: str) -> Family:
        return decision_families(self.base)[name]

    def audit(self, decided: Decided, precision: Precision) -> Plan:
        """Audits the values rounded to short decimals, or else as they are: in a user's row, a millionth may matter."""

        def audited(generous: bool) -> Plan:
            values = decode(self.base, decided, precision, generous)
            return audit(self.instance, self.base, self._quantities, values, precision)

        try:
            rounded = audited(generous=True)
        except CheckError:
            return audited(generous=False)
        if precision.at_an_edge:  # rounding may be what moved a sum to the dear side of a jump
            with suppress(CheckError):
                plans = rounded, audited(generous=False)
                # Costs are compared to the cent, so that the rounded plan wins unless it is truly dearer.
                return min(plans, key=lambda plan: round(sum(float(line.cost) for line in plan.lines), 2))
        return rounded

    def explain(self) -> Plan:
        from mpsgen.kinds.overlay.explain import explain

        return explain(self.instance, self.base, self._quantities, self.deadline_to_explain())

    def variations(self) -> OverlayVariations:
        return OverlayVariations(self.instance)

    def present(self, plan: Plan) -> "Presentation":
        from mpsgen.kinds.overlay.present import present

        # A plan that the time limit cut short has no lines, and is shown without reading the model.
        return present([quantity.tariff for quantity in self._quantities] if plan.lines else [], plan)

    def second_readings(self) -> Sequence[SecondReading]:
        from mpsgen.kinds.overlay.reader.second.comparison import second_reading

        constant = None if self.instance.constant is None else float(self.instance.constant)
        return [second_reading(self.instance.model, self._file, self.instance.sense, constant)]

    def base_model(self) -> LpModel:
        return self.base

    def check_costs(self) -> Sequence[GlobMatch]:
        _ = self._quantities  # finding them raises the errors and gives the warnings
        return list(glob_matches(self.instance, self.base.column_names))

    def base_digest(self) -> bytes:
        return digest(self.base)

    @property
    def sign(self) -> int:
        return -1 if self.base.maximise else 1


PROBLEM = OverlayProblem
