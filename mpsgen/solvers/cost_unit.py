"""Gives a solver a file whose costs suit its tolerances. Emitted files keep the user's money; only our runs do this."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from mpsgen.model.scaling import money_unit
from mpsgen.solvers.process import Outcome
from mpsgen.writers.document import Document
from mpsgen.writers.scratch import scratch


@dataclass(frozen=True)
class FileToSolve:
    """The same columns and rows as a model file, with the objective counted in `unit`."""

    path: Path
    unit: float

    def money(self, value: float | None) -> float | None:
        return None if value is None else value * self.unit

    def in_users_money(self, outcome: Outcome) -> Outcome:
        solution = outcome.solution and replace(outcome.solution, objective=self.money(outcome.solution.objective))
        return replace(outcome, solution=solution, bound=self.money(outcome.bound))


@contextmanager
def to_solve(document: Document, path: Path, has_sets: bool) -> Iterator[FileToSolve]:
    """Yields the document's file at `path`, or a copy with other costs if its own are very small or very large."""
    model = document.model
    unit = money_unit(model)
    has_unread_sets = has_sets and not len(model.sets.sizes)  # a copy would lose them
    if unit == 1 or has_unread_sets:
        yield FileToSolve(path, 1.0)
        return
    with scratch(replace(document, model=replace(model, cost=model.cost / unit))) as copy:
        yield FileToSolve(copy, unit)
