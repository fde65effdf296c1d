"""What some problems have beyond `Problem`. A workflow asks for these with `isinstance`."""

from abc import abstractmethod
from collections.abc import Sequence
from typing import Any, Literal, NamedTuple

from mpsgen.arrays import Arrays
from mpsgen.kinds.base import AnyDescription, Problem
from mpsgen.kinds.common.description import Description
from mpsgen.kinds.common.glob_match import GlobMatch
from mpsgen.kinds.common.lines import Line


class Assumption(NamedTuple):
    """A promise that makes the model smaller, in the words of the instance, and the instance without it."""

    words: str
    without: Description


class SecondReading(NamedTuple):
    """What another reader makes of a file that the instance rests on."""

    subject: str
    status: Literal["pass", "fail", "skipped"]
    detail: str


class WithAssumption(Problem[AnyDescription]):
    """A problem whose instances may make a promise, which `verify` checks by solving without it."""

    @abstractmethod
    def assumption(self) -> Assumption | None:
        """Returns the promise, if this instance makes one."""


class WithBaseModel(Problem[AnyDescription]):
    """A problem that builds on the user's own model file."""

    @abstractmethod
    def base_model(self) -> Arrays:
        """Returns the user's model. The first call reads its file."""

    @abstractmethod
    def check_costs(self) -> Sequence[GlobMatch]:
        """Returns what each glob matches. It reads the model, and gives the errors and warnings that need no LP."""

    @abstractmethod
    def base_digest(self) -> bytes:
        """Returns what stands for that model in the fingerprint."""

    @abstractmethod
    def second_readings(self) -> Sequence[SecondReading]:
        """Reads the file again, with a reader that can contradict the first."""

    @abstractmethod
    def line_named(self, name: str) -> Line | None:
        """Returns one of the `lines`, without solving an LP for the bound of every other."""

    def fingerprint(self) -> str:
        return self.instance.fingerprint(self.base_digest())


def assumption_of(problem: Problem[Any]) -> Assumption | None:
    return problem.assumption() if isinstance(problem, WithAssumption) else None
