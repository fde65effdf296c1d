"""mpsgen emit: from an instance to a model file."""

import re
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any

from mpsgen import files
from mpsgen.errors import warn
from mpsgen.files import PathLike
from mpsgen.kinds.base import Problem, problem_of
from mpsgen.kinds.common.description import Description
from mpsgen.kinds.extensions import WithBaseModel
from mpsgen.options import FormName, Options
from mpsgen.progress import Progress, silent
from mpsgen.solvers import starts
from mpsgen.workflows.load import Loadable, load
from mpsgen.workflows.steps.build import Built, build
from mpsgen.workflows.steps.documents import MAXIMISATION, document_to_keep
from mpsgen.writers import formats
from mpsgen.writers.document import Document
from mpsgen.writers.formats import FormatName
from mpsgen.writers.numbers import exact_text, fixed_text


@dataclass(frozen=True)
class Emitted:
    """A file that was written, and the size of its model.

    Attributes:
        path: Where it is.
        rows: Its rows, without the objective.
        columns: Its columns.
        integers: How many of those are integers, binaries included.
        nonzeros: The coefficients in its rows.
        choices: What the form `auto` chose, as short phrases.
        start_cost: The cost of the starting plan, if one was written.
    """

    path: Path
    rows: int
    columns: int
    integers: int
    nonzeros: int
    choices: tuple[str, ...] = ()
    start_cost: float | None = None


def emit(
    instance: Loadable,
    output: PathLike = "out/",
    *,
    form: FormName = "short",
    format: FormatName | None = None,
    binary: bool = False,
    surplus_rows: bool = False,
    tighten: bool = False,
    template: PathLike | None = None,
    legend: PathLike | None = None,
    start: PathLike | None = None,
    progress: Progress = silent,
) -> Emitted:
    """Writes an instance as an MPS or LP file, whole or not at all.

    Args:
        instance: A description, the path of an instance file, or a bundled name.
        output: A file, a folder, or `-` for standard output. A name that ends in `.gz` is compressed.
        form: How tariffs become columns and rows: short, long, sos2, choice, incremental, log or auto.
        format: `mps` (fixed), `free-mps` or `lp`. Without it, a name that ends in `.lp` gives LP, and any other MPS.
        binary: Write every general integer as binaries.
        surplus_rows: Add the rows of Meyer's section 4 to packs in the short form.
        tighten: Add valid rows that raise the LP bound.
        template: A Jinja template of your own for the format.
        legend: A CSV file to write, which says what every name means.
        start: A file to write a starting plan to. Its name says for which solver: `.sol` for HiGHS, Gurobi and SCIP,
            `.mst` for CPLEX, or with the solver's name in it, as in `start.cbc.sol`.
        progress: Called with a line of text during long work.

    Example:
        >>> emit("meyer-1", "meyer.mps", binary=True).columns
        54
    """
    problem, options = problem_of(load(instance), progress), Options(form, binary, surplus_rows, tighten)
    path, legend, start, template = Path(output), _path(legend), _path(start), _path(template)
    if files.is_folder(output):
        path /= file_name(problem.instance, options, format)
    file_format = formats.choose(format, path)
    files.refuse_overwriting([path, legend, start], [*problem.instance.input_files(), template])
    layout = starts.layout_for(start) if start else None

    built = build(problem, options)
    progress("naming")
    document = document_to_keep(built, file_format)
    starting = _audited_start(built, document) if start else None
    with ExitStack() as stack:  # all files are written before any is put in place
        rounded = document.write(stack.enter_context(files.replacing(path)), template, progress)
        if legend:
            document.write_legend(stack.enter_context(files.replacing(legend)))
        if start and layout and starting:
            layout.write(starting, stack.enter_context(files.replacing(start)))

    _warn_of_rounding(problem, rounded)
    if problem.sign < 0:
        warn(problem.instance.tell((), MAXIMISATION))
    if document.names.changed:
        cause = f"{document.names.changed:,} of the base model's names do not fit this format and were changed"
        warn(problem.instance.tell((), f"{cause}; --legend maps them back"))
    model = document.model
    size = len(model.row_lower), len(model.cost), int(model.integer.sum()), len(model.entry_row)
    return Emitted(path, *size, built.formulation.choices, problem.sign * starting.objective if starting else None)


def _audited_start(built: Built, document: Document) -> starts.Start:
    from mpsgen.workflows.steps.starting import start_to_keep  # a plain emit is spared its 20 ms of imports

    return start_to_keep(built, document)


def file_name(instance: Description, options: Options, format: str | None) -> str:
    """Returns the name of an instance's file, such as `meyer-1-short.mps`. It cannot lead out of its folder."""
    stem = re.sub(r"[^\w.-]+", "_", instance.name).lstrip(".-")[:50] or "model"
    return f"{stem}-{options.label}{formats.choose(format).suffix}"


def _path(path: PathLike | None) -> Path | None:
    return None if path is None else Path(path)


def _warn_of_rounding(problem: Problem[Any], rounded: set[float]) -> None:
    """Warns if fixed MPS rounds a number of the user's. Derived ones, such as 100/3, are inexact in any format."""
    if not rounded:
        return
    given = {abs(float(number)) for number in _decimals(problem.instance.model_dump())}
    if isinstance(problem, WithBaseModel):
        base = problem.base_model()
        for values in (base.cost, base.lower, base.upper, base.row_lower, base.row_upper, base.entry_value):
            given.update(abs(values).tolist())
        given.add(abs(base.constant))
    # A long number may reach the file only inside a sum or a product, so it counts whether or not it is there itself.
    # One that was rescaled differs from the user's by a power of ten, so only their digits are compared.
    rounded_digits = {_digits(number) for number in rounded}
    lost = sorted(
        number for number in given if _digits(number) in rounded_digits or float(fixed_text(number)) != number
    )
    if lost:
        others = f", as are {len(lost) - 1:,} more" if len(lost) > 1 else ""
        cause = f"{exact_text(lost[0])} does not fit the 12 characters of fixed MPS and is rounded{others}"
        warn(problem.instance.tell((), f"{cause}. Free MPS is exact: use --format free-mps"))


def _digits(number: float) -> tuple[int, ...]:
    return Decimal(repr(number)).normalize().as_tuple().digits


def _decimals(data: object) -> Iterator[Decimal]:
    if isinstance(data, Decimal):
        yield data
    elif isinstance(data, dict | tuple):
        for value in data.values() if isinstance(data, dict) else data:
            yield from _decimals(value)
