"""Purchases as a kind of problem."""

from collections.abc import Collection, Sequence
from functools import cached_property
from itertools import islice
from typing import TYPE_CHECKING

from mpsgen import limits
from mpsgen.errors import InfeasibleError
from mpsgen.kinds.base import Formulation, Problem
from mpsgen.kinds.common.audit import Precision
from mpsgen.kinds.common.lines import Line, line
from mpsgen.kinds.common.plan import Plan
from mpsgen.kinds.common.plan_fields import ByHand
from mpsgen.kinds.common.start import Decided, Found
from mpsgen.kinds.purchase import size
from mpsgen.kinds.purchase.description import Purchase
from mpsgen.kinds.purchase.formulate import PurchaseFormulation, formulate
from mpsgen.kinds.purchase.modelling.line_columns import decision_family
from mpsgen.kinds.purchase.modelling.shortfalls import plain_shortfalls
from mpsgen.kinds.purchase.schedule import BOUGHT, TAKEN, Schedule
from mpsgen.model.families import Family
from mpsgen.options import Options
from mpsgen.progress import Deadline

# The methods import what only plans and starts need. At the top, that adds about 17 ms of CPU to a plain `emit`.
if TYPE_CHECKING:
    from mpsgen.kinds.purchase.variations import PurchaseVariations
    from mpsgen.reports.content import Presentation


class PurchaseProblem(Problem[Purchase]):
    description = Purchase
    can_tighten = True
    advice_on_size = size.ADVICE
    tables_module = "mpsgen.kinds.purchase.tables.definition"

    @cached_property
    def schedule(self) -> Schedule:
        size.refuse_if_too_large(self.instance)
        return Schedule(self.instance)

    @cached_property
    def _by_first_rules(self) -> Schedule:
        differs = self.schedule.quantities_name == BOUGHT
        return Schedule(self.instance, by_first_rules=True) if differs else self.schedule

    def _schedule_of(self, decisions: Collection[str]) -> Schedule:
        """Returns the schedule by whose rules a file was written, which the names of its decisions tell."""
        return self.schedule if BOUGHT in decisions or TAKEN in decisions else self._by_first_rules

    def lines(self) -> Sequence[Line]:
        """Returns one line for each offer, up to the need of all periods."""
        purchase, periods = self.instance, len(self.instance.period_names())
        needs = {item.name: item.total_need(periods) for item in purchase.items}
        return [
            line(purchase, name, ("offers", index), offer, needs[offer.item], "column")
            for index, (name, offer) in enumerate(zip(purchase.offer_names(), purchase.offers, strict=True))
        ]

    def formulate(self, options: Options, recipes: tuple[str, ...] | None = None) -> Formulation:
        schedule = self._by_first_rules if options.as_version_1 else self.schedule
        formulation = formulate(schedule, options, self.progress)
        if messages := list(islice(plain_shortfalls(formulation.columns.bounds), limits.ERRORS_SHOWN)):
            if any(self.schedule.counted) or self.instance.periods:
                messages += [*self._explanation.limits, *self._explanation.notes]
            raise InfeasibleError("\n".join(messages))
        return formulation

    def decision_family(self, name: str) -> Family:
        return decision_family(self._schedule_of([name]), name)

    def audit(self, decided: Decided, precision: Precision) -> Plan:
        from mpsgen.kinds.purchase.audit import audit
        from mpsgen.kinds.purchase.decode import decode

        schedule = self._schedule_of(decided)
        return audit(schedule, decode(schedule, decided, precision), precision)

    def start(self, formulation: Formulation, deadline: Deadline) -> Found:
        from mpsgen.kinds.purchase.starting.start import start

        assert isinstance(formulation, PurchaseFormulation)
        return start(formulation, deadline)

    def explain(self) -> Plan:
        return self._explanation

    @cached_property
    def _explanation(self) -> Plan:
        from mpsgen.kinds.purchase.explain import explain

        return explain(self.instance, self.deadline_to_explain())

    def by_hand(self) -> Sequence[ByHand]:
        from mpsgen.kinds.purchase.by_hand import by_hand

        return by_hand(self.instance, self.deadline)

    def variations(self) -> "PurchaseVariations":
        from mpsgen.kinds.purchase.variations import PurchaseVariations

        return PurchaseVariations(self.instance)

    def present(self, plan: Plan) -> "Presentation":
        from mpsgen.kinds.purchase.present import present

        return present(self.instance, plan)


PROBLEM = PurchaseProblem
