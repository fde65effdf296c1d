"""How a result reaches the caller when what comes after it fails or is interrupted."""

from collections.abc import Sequence

from mpsgen.errors import InputError
from mpsgen.kinds.common.plan import Plan
from mpsgen.kinds.common.scenarios import Scenario


class Unfinished(BaseException):
    """The work after a result was found did not end well. The message has a line for each report that is missing.

    Attributes:
        plan: The plan. In `what_if`, that of the instance as it is.
        scenarios: What `what_if` would have returned.
    """

    def __init__(self, message: str, plan: Plan, scenarios: Sequence[Scenario] = ()) -> None:
        super().__init__(message, plan, scenarios)  # all three, so that it can be sent to another process
        self.plan, self.scenarios = plan, list(scenarios)

    def __str__(self) -> str:
        return str(self.args[0])

    def __repr__(self) -> str:
        return f"{type(self).__name__}({str(self)!r})"


class ReportError(Unfinished, InputError):
    """A report could not be written. The others were."""


class InterruptedReport(Unfinished, KeyboardInterrupt):
    """Ctrl-C was pressed. It outranks a failed report, because the caller must stop."""
