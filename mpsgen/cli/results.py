"""Prints what `solve`, `plan` and `what-if` have found, whatever has failed since."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from mpsgen.cli import render
from mpsgen.cli.terminal import terminal
from mpsgen.errors import InputError, cause_of
from mpsgen.kinds.base import problem_of
from mpsgen.kinds.common.description import Description
from mpsgen.kinds.common.plan import Plan
from mpsgen.kinds.common.present_scenarios import present_scenarios
from mpsgen.kinds.common.scenarios import Scenario
from mpsgen.reports.content import Presentation
from mpsgen.reports.formats import holds_everything
from mpsgen.reports.terminal import as_text
from mpsgen.reports.text_layout import screen
from mpsgen.workflows.steps.unfinished import Unfinished


@dataclass(frozen=True)
class Printer:
    """Prints the results for one instance.

    Attributes:
        instance: What was solved.
        json: Whether JSON was asked for.
        reports: The reports that were asked for.
        in_full: Whether a screen gets everything, even if it must scroll.
    """

    instance: Description
    json: bool
    reports: Sequence[Path] | None
    in_full: bool = False

    def plan(self, plan: Plan) -> None:
        self._print(plan, lambda: problem_of(self.instance).present(plan), "plan.xlsx")
        if plan.timed_out:
            terminal.say("The time limit ended the solve.")

    def scenarios(self, scenarios: Sequence[Scenario]) -> None:
        place_noun = problem_of(self.instance).variations().place_noun
        self._print(scenarios, lambda: present_scenarios(scenarios, place_noun), "what-if.xlsx")
        if any(each.timed_out for each in scenarios):
            terminal.say("The time limit ended some of the solves.")

    @contextmanager
    def even_if_unfinished(self) -> Iterator[None]:
        """If the block ends without all its reports, this prints its result in full, and then which are missing."""
        try:
            yield
        except Unfinished as ending:
            printer = replace(self, in_full=True)
            try:
                if ending.scenarios:
                    printer.scenarios(ending.scenarios)
                else:
                    printer.plan(ending.plan)
            finally:
                if missing := str(ending):
                    terminal.say(missing)
            raise

    def _print(self, result: Any, present: Callable[[], Presentation], example: str) -> None:
        """Prints the result as tables or as JSON. JSON needs only the result, so it stands in if the tables fail."""
        if self.json:
            terminal.result(render.as_json(result))
            return
        try:
            text = as_text(present(), None if self.in_full else screen(), self._where_the_rest_is(example))
        except Exception as error:
            terminal.result(render.as_json(result))
            raise InputError(f"The result is printed as JSON, as its tables failed: {cause_of(error)}") from error
        terminal.result(text)

    def _where_the_rest_is(self, example: str) -> str:
        """Names the reports that have all of it, or else suggests `example` as one."""
        if complete := [str(path) for path in self.reports or () if holds_everything(path)]:
            return f"All of it is in {' and '.join(complete)}."
        return f"For all of it, pipe it or add --report {example}."
