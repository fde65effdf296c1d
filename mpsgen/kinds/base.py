"""What a kind of problem provides, and the list of kinds."""

import importlib
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, ClassVar, Generic, TypeVar

from mpsgen.forms.placement import Placed
from mpsgen.kinds.common.audit import Precision
from mpsgen.kinds.common.description import Description
from mpsgen.kinds.common.lines import Line
from mpsgen.kinds.common.plan import Plan
from mpsgen.kinds.common.plan_fields import ByHand
from mpsgen.kinds.common.start import Decided, Found
from mpsgen.kinds.common.variations import Variations
from mpsgen.model.families import Family
from mpsgen.model.model import Model
from mpsgen.options import Options
from mpsgen.progress import Deadline, Progress, silent

if TYPE_CHECKING:  # `emit` draws no report, and is spared those imports
    from mpsgen.reports.content import Presentation

# Each module has a subclass of `Problem` under the name PROBLEM. A command imports only the kind that it meets.
KINDS = {
    "network": "mpsgen.kinds.network.problem",
    "purchase": "mpsgen.kinds.purchase.problem",
    "overlay": "mpsgen.kinds.overlay.problem",
}

AnyDescription = TypeVar("AnyDescription", bound=Description)


@dataclass(frozen=True, eq=False)
class Formulation:
    """A model, and what is needed to read its solutions.

    Attributes:
        model: Its columns and rows, in the user's units.
        decisions: The columns of each family of decisions. A plan rests on these alone.
        placed: The columns that pay for each line of a plan, where a line's cost depends on nothing else.
        unit_prices: For a line whose quantity is paid for on the problem's own columns too: what those pay a unit.
        recipes: The rows that a search added, as texts from which `formulate` derives them again without searching.
        choices: What `--form auto` chose, as short phrases.
        bound: A lower bound on the objective, with its constant, that building the model has proved.
    """

    model: Model
    decisions: Mapping[str, range]
    placed: Placed | None
    unit_prices: Mapping[int, float] = field(default_factory=dict, kw_only=True)
    recipes: tuple[str, ...] = field(default=(), kw_only=True)
    choices: tuple[str, ...] = field(default=(), kw_only=True)
    bound: float | None = field(default=None, kw_only=True)


class Problem(ABC, Generic[AnyDescription]):
    """One instance while a command works on it. It keeps what follows from the instance alone, for all forms.

    A kind must have the abstract methods, and may improve on the others. What only one kind has is in `extensions.py`.
    """

    description: ClassVar[type[Description]]
    # The module whose TABLES says how tables and workbooks state an instance. It is imported only when one is met.
    tables_module: ClassVar[str] = ""
    can_tighten: ClassVar[bool] = False
    advice_on_size: ClassVar[str] = "Use the short form"

    def __init__(self, instance: AnyDescription, progress: Progress = silent, deadline: Deadline | None = None) -> None:
        self.instance = instance
        self.progress = progress
        self.deadline = deadline or Deadline()
        # For a command that limits each solve and has no deadline. Building a model may end in an explanation.
        self.seconds_to_explain: float | None = None

    @abstractmethod
    def lines(self) -> Sequence[Line]:
        """Returns the quantities that tariffs price."""

    @abstractmethod
    def formulate(self, options: Options, recipes: tuple[str, ...] | None = None) -> Formulation:
        """Returns the model. Given `recipes`, it has the rows that an earlier search chose, and there is no search."""

    @abstractmethod
    def decision_family(self, name: str) -> Family:
        """Returns the columns of a family of decisions, which an LP file is searched for by name.

        Stored files rest on this. Once released, a name keeps its columns, their order, their labels and their
        meaning. A formulation that decides in other terms gives its decisions a new name.
        """

    @abstractmethod
    def audit(self, decided: Decided, precision: Precision) -> Plan:
        """Decodes the decisions, checks them against the instance and prices them. Raises `CheckError` if they fail."""

    @abstractmethod
    def explain(self) -> Plan:
        """Returns why the instance is infeasible. The plan's status is `unknown` if it turns out not to be."""

    @abstractmethod
    def present(self, plan: Plan) -> "Presentation":
        """Returns a plan as tables and figures."""

    def start(self, formulation: Formulation, deadline: Deadline) -> Found:
        """Searches for good decisions without solving the formulation. Ctrl-C may raise `InterruptedStart`."""
        return Found()

    def by_hand(self) -> Sequence[ByHand]:
        """Returns what the simple rules that a planner would follow cost, each priced by the audit."""
        return ()

    def variations(self) -> Variations[Any]:
        """Returns the changes to the instance that `what-if` can try."""
        return Variations(self.instance)

    def fingerprint(self) -> str:
        """Returns a digest of all that the instance means, by which a model file is matched to it."""
        return self.instance.fingerprint(b"")

    def deadline_to_explain(self) -> Deadline:
        return self.deadline if self.seconds_to_explain is None else Deadline(self.seconds_to_explain)

    @property
    def sign(self) -> int:
        """-1 where the user maximises, so that the model's objective is the negative of theirs."""
        return 1


def problem_class(kind: str) -> type[Problem[Any]]:
    found: type[Problem[Any]] = importlib.import_module(KINDS[kind]).PROBLEM
    return found


def problem_of(instance: Description, progress: Progress = silent, deadline: Deadline | None = None) -> Problem[Any]:
    return problem_class(vars(instance)["kind"])(instance, progress, deadline)
