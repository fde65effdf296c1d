"""Networks as a kind of problem. What only plans need is imported late, so that `emit` starts quickly."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from mpsgen.kinds.base import Formulation
from mpsgen.kinds.common.lines import Line, widened
from mpsgen.kinds.common.start import Decided, Found
from mpsgen.kinds.extensions import Assumption, WithAssumption
from mpsgen.kinds.network.description import Network
from mpsgen.kinds.network.formulate import NetworkFormulation, formulate, link_lines
from mpsgen.kinds.network.routing.flows import PAIR
from mpsgen.kinds.network.routing.ways import Ways
from mpsgen.model.families import Family
from mpsgen.options import Options
from mpsgen.progress import Deadline

if TYPE_CHECKING:
    from mpsgen.kinds.common.audit import Precision
    from mpsgen.kinds.common.plan import ByHand, Plan
    from mpsgen.kinds.network.variations import NetworkVariations
    from mpsgen.reports.content import Presentation


class NetworkProblem(WithAssumption[Network]):
    description = Network
    can_tighten = True
    advice_on_size = (
        "Use the short form and routing: flow, drop hop limits and whole routing, or join demands at fewer sources"
    )
    tables_module = "mpsgen.kinds.network.tables.definition"

    @cached_property
    def ways(self) -> Ways:
        return Ways.of(self.instance)

    @cached_property
    def _lines(self) -> list[Line]:
        return link_lines(self.instance, self.ways)

    def lines(self) -> Sequence[Line]:
        return self._lines

    def formulate(self, options: Options, recipes: tuple[str, ...] | None = None) -> Formulation:
        if options.form != "auto" and not options.tighten:
            lines = widened(self._lines) if options.widened else self._lines
            return formulate(self.ways, lines, options, self.progress)
        from mpsgen.kinds.network import choosing

        if recipes is None:
            return choosing.chosen(self.ways, self._lines, options, self.deadline, self.progress)
        return choosing.recorded(self.ways, self._lines, options, recipes, self.progress)

    def start(self, formulation: Formulation, deadline: Deadline) -> Found:
        from mpsgen.kinds.network.start.finding import find_start

        assert isinstance(formulation, NetworkFormulation)
        return find_start(formulation, deadline, self.progress)

    def _ways_of(self, decisions: Iterable[str]) -> Ways:
        """The names of decisions tell how their flows are grouped."""
        return self.ways.by_pair if any(name.startswith(PAIR) for name in decisions) else self.ways

    def decision_family(self, name: str) -> Family:
        return self._ways_of([name]).families[name]

    def audit(self, decided: Decided, precision: "Precision") -> "Plan":
        from mpsgen.kinds.network.audit import audit
        from mpsgen.kinds.network.decode import decode

        return audit(self.instance, decode(self.instance, self._ways_of(decided), decided, precision), precision)

    def explain(self) -> "Plan":
        from mpsgen.kinds.network.explain import explain

        return explain(self.instance, self.deadline)

    def by_hand(self) -> Sequence["ByHand"]:
        from mpsgen.kinds.network.by_hand import by_hand

        return by_hand(self.instance)

    def variations(self) -> "NetworkVariations":
        from mpsgen.kinds.network.variations import NetworkVariations

        return NetworkVariations(self.instance)

    def present(self, plan: "Plan") -> "Presentation":
        from mpsgen.kinds.network.present import present

        return present(self.instance, plan)

    def assumption(self) -> Assumption | None:
        if self.instance.assume_load_at_most is None:
            return None
        without = self.instance.model_copy(update={"assume_load_at_most": None})
        return Assumption(f"assume_load_at_most: {self.instance.assume_load_at_most}", without)


PROBLEM = NetworkProblem
