"""mpsgen emit"""

import sys
from pathlib import Path
from typing import Annotated, Any, cast

from typer import Option

import mpsgen
from mpsgen import files
from mpsgen.cli import parameters as p
from mpsgen.cli.common import load_all
from mpsgen.cli.terminal import terminal
from mpsgen.errors import InputError
from mpsgen.options import Options
from mpsgen.progress import silent

EXAMPLE = "mpsgen emit meyer-1 --form short --binary -o meyer.mps --legend meyer.csv"


def command(
    instances: p.Instances = None,
    form: p.Form = "short",
    file_format: Annotated[
        str | None, Option("--format", metavar="FORMAT", help="mps (fixed; the default), free-mps or lp.")
    ] = None,
    binary: p.Binary = False,
    output: Annotated[
        str,
        Option("-o", "--output", metavar="PATH", help="A file or folder. .lp implies LP, .gz compresses, - is stdout."),
    ] = "out/",
    surplus_rows: p.SurplusRows = False,
    tighten: p.Tighten = False,
    template: Annotated[Path | None, Option(metavar="FILE", help="Your own Jinja template for the format.")] = None,
    legend: Annotated[Path | None, Option(metavar="FILE.csv", help="Also write what every name means.")] = None,
    start: Annotated[
        Path | None,
        Option(
            metavar="FILE",
            help="Also write a starting plan: .sol for HiGHS, Gurobi and SCIP, .mst for CPLEX, .cbc.sol for CBC.",
        ),
    ] = None,
) -> None:
    """Write an instance as an MPS or LP file."""
    from mpsgen.solvers.starts import layout_for
    from mpsgen.workflows.steps.build import choices_line

    loaded = load_all(instances)
    if len(loaded) > 1:
        if legend or start or output == "-" or (Path(output).suffix and not files.is_folder(output)):
            raise InputError("--legend, --start and -o FILE take one instance. Name one, or give -o a folder")
        output += "/"
        _refuse_clashes(loaded, output, Options(cast(Any, form), binary, surplus_rows, tighten), file_format)
    terminal.clear()
    for instance in loaded:
        done = mpsgen.emit(
            instance,
            output,
            form=cast(Any, form),
            format=cast(Any, file_format),
            binary=binary,
            surplus_rows=surplus_rows,
            tighten=tighten,
            template=template,
            legend=legend,
            start=start,
            progress=silent if output == "-" and sys.stdout.isatty() else terminal.progress,
        )
        size = f"{done.rows:,} rows, {done.columns:,} columns ({done.integers:,} integer), {done.nonzeros:,} nonzeros"
        if done.choices:
            terminal.say(choices_line(done.choices))
        tell = terminal.say if "-" in (output, str(legend)) else terminal.result
        tell(f"{done.path}: {size}")
        if start:
            tell(f"{start}: a start of cost {done.start_cost:.10g}, for {layout_for(start).readers}")


def _refuse_clashes(instances: "list[mpsgen.Instance]", folder: str, options: Options, file_format: str | None) -> None:
    """Raises `InputError` if one instance's file would replace another's, or another's inputs."""
    from mpsgen.workflows.emit import file_name

    names = [file_name(instance, options, file_format) for instance in instances]
    if len({name.casefold() for name in names}) < len(names):
        raise InputError("two of the instances have the same name, and would be written to the same file")
    inputs = [path for instance in instances for path in instance.input_files()]
    files.refuse_overwriting([Path(folder, name) for name in names], inputs)
