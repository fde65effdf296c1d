"""What a kind of problem provides, and the list of kinds."""

import importlib
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar, Generic, Literal, NamedTuple, TypeAlias, TypeVar

from mpsgen.arrays import Arrays, Floats
from mpsgen.forms.placement import Placed
from mpsgen.kinds.common.description import Description
from mpsgen.kinds.common.lines import Line
from mpsgen.model.families import Family
from mpsgen.model.model import Model
from mpsgen.options import Options
from mpsgen.progress import Deadline, Progress, silent

if TYPE_CHECKING:
    from mpsgen.kinds.common.audit import Precision
    from mpsgen.kinds.common.plan import ByHand, Plan
    from mpsgen.kinds.common.variations import Variations
    from mpsgen.reports.content import Presentation

# Each module has a subclass of `Problem` under the name PROBLEM. A command imports only the kind that it meets.
KINDS = {
    "network": "mpsgen.kinds.network.problem",
    "purchase": "mpsgen.kinds.purchase.problem",
    "overlay": "mpsgen.kinds.overlay.problem",
}

# The values of each family of decisions, by its name and in the user's units.
Decided: TypeAlias = Mapping[str, Floats]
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
        trusts_start: Whether the start is so good that a solver should spend its time on the proof, not on plans.
    """

    model: Model
    decisions: Mapping[str, range]
    placed: Placed | None
    unit_prices: Mapping[int, float] = field(default_factory=dict, kw_only=True)
    recipes: tuple[str, ...] = field(default=(), kw_only=True)
    choices: tuple[str, ...] = field(default=(), kw_only=True)
    bound: float | None = field(default=None, kw_only=True)
    trusts_start: bool = field(default=False, kw_only=True)


class Assumption(NamedTuple):
    """A promise that makes the model smaller, in the words of the instance, and the instance without it."""

    words: str
    without: Description


class SecondReading(NamedTuple):
    """What another reader makes of a file that the instance rests on."""

    subject: str
    status: Literal["pass", "fail", "skipped"]
    detail: str


class Problem(ABC, Generic[AnyDescription]):
    """One instance while a command works on it. It keeps what follows from the instance alone, for all forms."""

    description: ClassVar[type[Description]]
    # The module whose TABLES says how tables and workbooks state an instance. It is imported only when one is met.
    tables_module: ClassVar[str] = ""
    can_tighten: ClassVar[bool] = False
    advice_on_size: ClassVar[str] = "Use the short form"

    def __init__(self, instance: AnyDescription, progress: Progress = silent, deadline: Deadline | None = None) -> None:
        self.instance = instance
        self.progress = progress
        self.deadline = deadline or Deadline()
        # A lower bound on the objective, with its constant, that `start` has proved on its way.
        self.start_bound: float | None = None
        # What `start` has to tell the user, as sentences.
        self.start_notes: list[str] = []

    @classmethod
    def advice_on(cls, path: Path, text: str) -> str | None:
        """What to do with a file that is no instance, if it is in a format that this kind can import."""
        return None

    @abstractmethod
    def lines(self) -> Sequence[Line]:
        """The quantities that tariffs price."""

    def line_named(self, name: str) -> Line | None:
        """One of `lines`, which a kind may find more quickly than all of them."""
        return next((line for line in self.lines() if line.name == name), None)

    @abstractmethod
    def formulate(self, options: Options, recipes: tuple[str, ...] | None = None) -> Formulation:
        """The model. Given `recipes`, it has the rows that an earlier search chose, and there is no search."""

    @abstractmethod
    def decision_family(self, name: str) -> Family:
        """The columns of a family of decisions, which an LP file is searched for by name.

        Stored files rest on this. Once released, a name keeps its columns, their order, their labels and their
        meaning. A formulation that decides in other terms gives its decisions a new name.
        """

    @abstractmethod
    def audit(self, decided: Decided, precision: "Precision") -> "Plan":
        """Decodes the decisions, checks them against the instance and prices them. Raises `CheckError` if they fail."""

    @abstractmethod
    def explain(self) -> "Plan":
        """Why the instance is infeasible. The plan's status is `unknown` if it turns out not to be."""

    @abstractmethod
    def present(self, plan: "Plan") -> "Presentation":
        """A plan as tables and figures."""

    def start(self, formulation: Formulation, deadline: Deadline) -> Decided | None:
        """Good decisions for this formulation, found without solving it; None if there is no quick way to any."""
        return None

    def by_hand(self) -> Sequence["ByHand"]:
        """What the simple rules that a planner would follow cost, each priced by the audit."""
        return ()

    def variations(self) -> "Variations[Any]":
        """The changes to the instance that `what-if` can try."""
        from mpsgen.kinds.common.variations import Variations

        return Variations(self.instance)

    def second_readings(self) -> Sequence[SecondReading]:
        """For `verify`: the files that the instance rests on, read again by a reader that can contradict the first."""
        return ()

    def assumption(self) -> Assumption | None:
        """The user's promise that `verify` must check by solving without it, if the instance makes one."""
        return None

    def base_model(self) -> Arrays | None:
        """The user's own model, if the instance builds on one."""
        return None

    def base_digest(self) -> bytes:
        """Stands for the base model in the fingerprint."""
        return b""

    def fingerprint(self) -> str:
        return self.instance.fingerprint(self.base_digest())

    @property
    def sign(self) -> int:
        """-1 where the user maximises, so that the model's objective is the negative of theirs."""
        return 1


def problem_class(kind: str) -> type[Problem[Any]]:
    found: type[Problem[Any]] = importlib.import_module(KINDS[kind]).PROBLEM
    return found


def problem_of(instance: Description, progress: Progress = silent, deadline: Deadline | None = None) -> Problem[Any]:
    return problem_class(vars(instance)["kind"])(instance, progress, deadline)
