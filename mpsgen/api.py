"""Everything that a command does, as a function. Each imports only what it needs.

An `instance` is a description, the path of a file, or the name of a bundled instance. `progress` is called with a
line of text during long work. Faults raise `MpsgenError`; what is worth knowing is warned as `MpsgenWarning`.
"""

from __future__ import annotations

import math
import os
import re
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

from mpsgen import files
from mpsgen.errors import InputError, warn
from mpsgen.instance import loader
from mpsgen.instance.descriptions import Description, FormName, Instance, Network, Overlay, Purchase
from mpsgen.problems.lines import Options, Progress, silent
from mpsgen.tariffs.tariff import Tariff
from mpsgen.tariffs.values import Amount, exact
from mpsgen.writers import formats
from mpsgen.writers.formats import FormatName

if TYPE_CHECKING:
    from mpsgen.plans.comparison import Comparison
    from mpsgen.plans.curves import CurveReport
    from mpsgen.plans.plan import Plan
    from mpsgen.plans.verification import Verification
    from mpsgen.solvers.registry import SolverInfo

PathLike: TypeAlias = str | os.PathLike[str]


@dataclass(frozen=True)
class Emitted:
    """A file that was written, and its size. `rows` leaves out the objective; `integers` includes the binaries."""

    path: Path
    rows: int
    columns: int
    integers: int
    nonzeros: int


def load(instance: Instance | PathLike) -> Instance:
    """Reads and checks an instance file. A description is returned as it is."""
    found = instance if isinstance(instance, Description) else loader.read(instance)
    if not isinstance(found, Network | Purchase | Overlay):
        raise InputError(found.tell((), "this is only a price list, for mpsgen curve. An instance also has a kind"))
    return found


def emit(
    instance: Instance | PathLike,
    output: PathLike = "out/",
    *,
    form: FormName = "short",
    format: FormatName | None = None,
    binary: bool = False,
    surplus_rows: bool = False,
    tighten: bool = False,
    template: PathLike | None = None,
    legend: PathLike | None = None,
    progress: Progress = silent,
) -> Emitted:
    """Writes the model, whole or not at all. `output` is a file, a folder, or `-` for standard output."""
    from mpsgen.problems.build import build
    from mpsgen.writers.document import MAXIMISATION, Document, warn_of_rounding

    instance, options = load(instance), Options(form, binary, surplus_rows, tighten)
    path, legend, template = Path(output), _path(legend), _path(template)
    if is_folder(output):
        path /= f"{file_stem(instance)}-{options.label}{formats.choose(format).suffix}"
    file_format = formats.choose(format, path)
    files.refuse_overwriting([path, legend], [*instance.input_files(), template])
    built = build(instance, options, progress)
    progress("naming")
    document = Document.of(built, file_format)
    with ExitStack() as stack:
        rounded = document.write(stack.enter_context(files.replacing(path)), template, progress)
        if legend:
            document.write_legend(stack.enter_context(files.replacing(legend)))
    warn_of_rounding(built, rounded)
    if built.sign < 0:
        warn(instance.tell((), MAXIMISATION))
    if document.names.changed:
        cause = f"{document.names.changed:,} of the base model's names do not fit this format and were changed"
        warn(instance.tell((), f"{cause}; --legend maps them back"))
    model = document.model
    return Emitted(path, len(model.row_lower), len(model.cost), int(model.integer.sum()), len(model.entry_row))


def is_folder(output: PathLike) -> bool:
    return str(output).endswith(("/", os.sep)) or os.path.isdir(output)


def file_stem(instance: Instance) -> str:
    """The instance's name, made safe to be part of a file name."""
    return re.sub(r"[^\w.-]+", "_", instance.name).lstrip(".-")[:50] or "model"


def verify(
    instance: Instance | PathLike,
    *,
    file: PathLike | None = None,
    forms: Sequence[FormName] = (),
    format: FormatName = "mps",
    binary: bool = False,
    surplus_rows: bool = False,
    tighten: bool = False,
    solvers: Sequence[str] = (),
    time_limit: float | None = 60,
    progress: Progress = silent,
) -> Verification:
    """Writes each form in every format, reads it back, solves it in `format`, and audits the plans.

    The forms are short, short-binary and long unless `forms` names others. The plain short form is always among them,
    and the three flags apply to the others. With `file`, that file is checked and solved against the short form.
    """
    from mpsgen.plans.verification import Verifier

    verifier = Verifier(load(instance), solvers, _time_limit(time_limit), progress)
    asked = [Options(form, binary, surplus_rows, tighten) for form in forms or ["short"]]
    if file is not None:
        return verifier.file(Path(file), asked if forms or asked != [Options()] else [])
    if not forms:
        asked += [Options("short", True, surplus_rows, tighten), Options("long", binary, surplus_rows, tighten)]
    elif asked == [Options()]:
        asked.append(Options(binary=True))
    optional = set(forms) <= {"short"} and not binary
    return verifier.forms(list(dict.fromkeys([Options(), *asked])), formats.choose(format), optional)


def compare(
    instance: Instance | PathLike,
    *,
    forms: Sequence[FormName] = (),
    binary: bool = False,
    surplus_rows: bool = False,
    tighten: bool = False,
    solvers: Sequence[str] = (),
    time_limit: float | None = 60,
    progress: Progress = silent,
) -> list[Comparison]:
    """One row for each form and solver. Without `forms`: short, short-binary and long, as in Meyer's Table 3."""
    from mpsgen.plans import comparison

    variants = [Options(form, binary, surplus_rows, tighten) for form in forms or ("short", "long")]
    if not forms and not binary:
        variants.insert(1, Options("short", True, surplus_rows, tighten))
    return list(comparison.compare(load(instance), variants, not forms, solvers, _time_limit(time_limit), progress))


def solve(
    instance: Instance | PathLike,
    *,
    form: FormName = "short",
    binary: bool = False,
    surplus_rows: bool = False,
    tighten: bool = False,
    solver: str | None = None,
    time_limit: float | None = None,
    gap: float = 0.0,
    report: PathLike | None = None,
    progress: Progress = silent,
) -> Plan:
    """The cheapest plan, audited and repriced. An infeasible instance gives a plan that says why."""
    from mpsgen.plans import solving

    if not 0 <= gap <= 1:
        raise InputError(f"the gap is a share from 0 to 1, such as 0.01 for 1%, got {gap:g}")
    instance, options = load(instance), Options(form, binary, surplus_rows, tighten)
    _check_report(report, instance.input_files())
    return _reported(instance, solving.solve(instance, options, solver, _time_limit(time_limit), gap, progress), report)


def plan(
    instance: Instance | PathLike,
    file: PathLike,
    solution: PathLike,
    *,
    report: PathLike | None = None,
    progress: Progress = silent,
) -> Plan:
    """The plan in any solver's solution of an emitted `file`. Raises `CheckError` if it holds none."""
    from mpsgen.plans import solving

    instance = load(instance)
    _check_report(report, [*instance.input_files(), Path(file), Path(solution)])
    return _reported(instance, solving.plan_from(instance, Path(file), Path(solution), progress), report)


def curve(
    source: Instance | Tariff | PathLike,
    *,
    of: str | None = None,
    up_to: Amount | None = None,
    plot: PathLike | None = None,
) -> list[CurveReport]:
    """The cost, envelope and relaxation of a tariff, or of those in an instance or a price list."""
    from mpsgen.plans.curves import curve_reports

    try:
        top = None if up_to is None else exact(float(up_to) if isinstance(up_to, str) else up_to)
    except (ValueError, OverflowError):
        top = exact(0)
    if top is not None and not 1e-9 < top < 1e15:
        raise InputError(f"--up-to must be a number above 0 and below 1e15, got {up_to}")
    if plot is not None and Path(plot).suffix.lower() not in (".png", ".svg"):
        raise InputError(f"{plot}: a plot's name must end in .png or .svg")
    if isinstance(source, Tariff):
        reports = curve_reports(Description(tariffs={"tariff": source}), of, top)
    else:
        reports = curve_reports(source if isinstance(source, Description) else loader.read(source), of, top)
    if plot is not None:
        from mpsgen.plans.plot import plot as draw

        draw(reports, Path(plot))
    return reports


def import_sndlib(network: PathLike, model: PathLike, output: PathLike) -> list[Path]:
    """Writes an SNDlib network as an instance, under a model code or model file. Returns the files written."""
    from mpsgen.instance.sndlib_import import import_network

    return import_network(Path(network), str(model), Path(output))


def examples() -> dict[str, Path]:
    """The bundled instances by name."""
    return loader.bundled_instances()


def schema() -> dict[str, Any]:
    """The JSON Schema of an instance file."""
    from mpsgen.instance import schema

    return schema.schema()


def list_solvers() -> list[SolverInfo]:
    """All six solvers, installed or not."""
    from mpsgen.solvers import registry

    return [registry.describe(solver) for solver in registry.SOLVERS.values()]


def _path(path: PathLike | None) -> Path | None:
    return None if path is None else Path(path)


def _time_limit(seconds: float | None) -> float | None:
    if seconds is not None and not seconds >= 0:
        raise InputError(f"the time limit must be 0 seconds or more, got {seconds:g}")
    return None if seconds is None or math.isinf(seconds) else min(seconds, 1e9)


def _check_report(report: PathLike | None, inputs: Sequence[Path]) -> None:
    """Before the solve, so that a long one is not lost to a mistyped name."""
    if report is not None:
        files.refuse_overwriting([Path(report)], inputs)
        folder = next(parent for parent in Path(report).absolute().parents if os.path.exists(parent))
        if is_folder(report) or not (folder.is_dir() and os.access(folder, os.W_OK)):
            raise InputError(f"{report}: cannot write a report there")


def _reported(instance: Instance, result: Plan, report: PathLike | None) -> Plan:
    if report is not None:
        from mpsgen.plans.report import write_report

        write_report(instance, result, Path(report))
    return result
