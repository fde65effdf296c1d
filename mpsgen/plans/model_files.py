"""A model in a scratch file: written afresh or copied from the user's, then read back or solved."""

import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from mpsgen import files, limits
from mpsgen.errors import CheckError, InputError
from mpsgen.instance.descriptions import Instance
from mpsgen.instance.lp_model import read_with_highs
from mpsgen.plans.answers import Answer, interpret
from mpsgen.plans.readback import read_back
from mpsgen.problems.build import Built, build
from mpsgen.problems.lines import Progress
from mpsgen.solvers import process
from mpsgen.solvers.base import Request, Solution, Solver
from mpsgen.solvers.process import Outcome
from mpsgen.tariffs.values import text
from mpsgen.writers.document import Document
from mpsgen.writers.header import read_header


@contextmanager
def scratch(document: Document, content: str | None = None) -> Iterator[Path]:
    """A temporary file that holds the document, or `content` in its place."""
    with tempfile.TemporaryDirectory(prefix="mpsgen-") as folder:
        path = Path(folder, f"model{document.form.suffix}")
        with files.replacing(path) as stream:
            document.write(stream) if content is None else stream.write(content.encode())
        yield path


@dataclass(frozen=True, eq=False)
class ModelFile:
    built: Built
    document: Document
    path: Path

    @property
    def has_sets(self) -> bool:
        return len(self.document.model.sets.sizes) > 0

    def differences(self) -> list[str]:
        return read_back(self.path, self.document)[0]

    def interpret(self, solution: Solution) -> Answer:
        read = read_with_highs(self.path)[0] if 0 in solution.values else None
        if read is None and 0 in solution.values:
            raise CheckError("GLPK cannot have read this file, so its solution is for another model")
        return interpret(self.built, self.document, solution, read.column_names if read else ())

    def solve(
        self, solver: Solver, time_limit: float | None, gap: float, progress: Progress
    ) -> tuple[Outcome, Answer | None]:
        """An answer that passes only by the solver's tolerances is tried again with its tightest."""

        def watch(seconds: float, best: float | None, bound: float | None) -> None:
            state = "no plan yet" if best is None else f"best {text(round(self.built.sign * best, 2))}"
            gap = "" if best is None or bound is None else f", gap {relative_gap(best, bound):.2%}"
            progress(
                f"{self.built.instance.name}, {self.built.options.label}, {solver.name}: {seconds:.0f} s, {state}{gap}"
            )

        request = Request(str(self.path), self.document.form.name, time_limit, gap)
        first = process.run(solver, request, watch)
        try:
            answer = self.interpret(first.solution) if first.solution else None
        except CheckError:
            if first.status != "optimal":
                raise
            answer = None
        if first.status != "optimal" or (answer and not answer.leak):
            return first, answer
        second = process.run(solver, replace(request, strict=True), watch)
        if answer and not second.solution:
            return first, answer
        return second, self.interpret(second.solution) if second.solution else None


@contextmanager
def written(built: Built, document: Document) -> Iterator[ModelFile]:
    with scratch(document) as path:
        yield ModelFile(built, document, path)


@contextmanager
def opened(instance: Instance, path: Path, progress: Progress) -> Iterator[tuple[ModelFile, list[str]]]:
    """A user's file beside the model that its comment and the instance give, and the differences between them."""
    data = files.read_bytes(path, limits.MODEL_BYTES)
    content = files.decode(data, path)
    header = read_header(content[: 1 << 22], path)
    try:
        built = build(instance, header.options, progress, header.cuts)
    except InputError as error:
        raise type(error)(f"{error}\n{path} was written with --form {header.options.form}") from error
    document = Document.of(built, header.form)
    faults = []
    if built.fingerprint() != header.fingerprint:
        faults.append(
            f"it was written from another instance, or before {instance.name} changed: the fingerprints differ"
        )
    if re.match(rb"\xef\xbb\xbf|\xff\xfe|\xfe\xff|\0|.\0", data):
        faults.append("it has been saved with a byte-order mark or as UTF-16, which most solvers refuse")
    del data
    with scratch(document, content) as copy:
        model_file = ModelFile(built, document, copy)
        yield model_file, faults + model_file.differences()


def relative_gap(value: float, bound: float) -> float:
    """Of a minimisation."""
    return max(0.0, value - bound) / max(abs(value), 1e-9)
