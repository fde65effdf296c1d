"""Networks as a kind of problem."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from mpsgen.kinds.base import Formulation
from mpsgen.kinds.common.audit import Precision
from mpsgen.kinds.common.lines import Line, widened
from mpsgen.kinds.common.plan import Plan
from mpsgen.kinds.common.plan_fields import ByHand
from mpsgen.kinds.common.start import Decided, Found
from mpsgen.kinds.extensions import Assumption, WithAssumption
from mpsgen.kinds.network.audit import audit
from mpsgen.kinds.network.by_hand import by_hand
from mpsgen.kinds.network.decode import decode
from mpsgen.kinds.network.description import Network
from mpsgen.kinds.network.formulate import NetworkFormulation, formulate, link_lines
from mpsgen.kinds.network.routing.arc_model import PAIR
from mpsgen.kinds.network.routing.routing_columns import RoutingColumns
from mpsgen.kinds.network.variations import NetworkVariations
from mpsgen.model.families import Family
from mpsgen.options import Options
from mpsgen.progress import Deadline

# Four modules are imported late, as they would add 25 ms to a plain `emit`: choosing (7 ms), start.finding (5), explain
# (5) and present (9). Those for plans above add under 2 ms. Numba is imported only when the annealing is needed.
if TYPE_CHECKING:
    from mpsgen.reports.content import Presentation


class NetworkProblem(WithAssumption[Network]):
    description = Network
    can_tighten = True
    advice_on_size = (
        "Use the short form and routing: flow, drop hop limits and whole routing, or join demands at fewer sources"
    )
    tables_module = "mpsgen.kinds.network.tables.definition"

    @cached_property
    def routing(self) -> RoutingColumns:
        return RoutingColumns.of(self.instance)

    @cached_property
    def _lines(self) -> list[Line]:
        return link_lines(self.instance, self.routing)

    def lines(self) -> Sequence[Line]:
        return self._lines

    def formulate(self, options: Options, recipes: tuple[str, ...] | None = None) -> Formulation:
        if options.form != "auto" and not options.tighten:
            lines = widened(self._lines) if options.widened else self._lines
            return formulate(self.routing, lines, options, self.progress)
        from mpsgen.kinds.network import choosing

        if recipes is None:
            return choosing.choose(self.routing, self._lines, options, self.deadline, self.progress)
        return choosing.replay(self.routing, self._lines, options, recipes, self.progress)

    def start(self, formulation: Formulation, deadline: Deadline) -> Found:
        from mpsgen.kinds.network.start.finding import find_start

        assert isinstance(formulation, NetworkFormulation)
        return find_start(formulation, deadline, self.progress)

    def _routing_of(self, decisions: Iterable[str]) -> RoutingColumns:
        """Returns the columns of these decisions, whose names tell whether commodities are by source or by pair."""
        return self.routing.by_pair if any(name.startswith(PAIR) for name in decisions) else self.routing

    def decision_family(self, name: str) -> Family:
        return self._routing_of([name]).families[name]

    def audit(self, decided: Decided, precision: Precision) -> Plan:
        return audit(self.instance, decode(self._routing_of(decided), decided, precision), precision)

    def explain(self) -> Plan:
        from mpsgen.kinds.network.explain import explain

        return explain(self.instance, self.deadline_to_explain())

    def by_hand(self) -> Sequence[ByHand]:
        return by_hand(self.instance)

    def variations(self) -> NetworkVariations:
        return NetworkVariations(self.instance)

    def present(self, plan: Plan) -> "Presentation":
        from mpsgen.kinds.network.present import present

        return present(self.instance, plan)

    def assumption(self) -> Assumption | None:
        if self.instance.assume_load_at_most is None:
            return None
        without = self.instance.model_copy(update={"assume_load_at_most": None})
        return Assumption(f"assume_load_at_most: {self.instance.assume_load_at_most}", without)


PROBLEM = NetworkProblem
