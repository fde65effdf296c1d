"""The commands. Each imports the library only when it runs, so that help comes at once."""

import sys
from pathlib import Path
from typing import Annotated, Any, cast

import typer
from typer import Argument, Option

import mpsgen
from mpsgen import files, limits
from mpsgen.cli import parameters as p
from mpsgen.cli.terminal import terminal
from mpsgen.errors import InputError, did_you_mean, quoted, shown

app = typer.Typer(
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
)


def _version(asked: bool) -> None:
    if asked:
        terminal.result(f"mpsgen {mpsgen.__version__}")
        raise typer.Exit


@app.callback(epilog="Exit codes: 0 done; 1 a check failed or the problem is infeasible; 2 bad input; 3 undecided.")
def root(
    version: Annotated[bool, Option("--version", callback=_version, is_eager=True, help="Print the version.")] = False,
) -> None:
    """Write, verify and solve MPS and LP models of volume discounts."""


def _load(names: list[str] | None) -> "list[mpsgen.Network | mpsgen.Purchase | mpsgen.Overlay]":
    if not names:
        terminal.say("No instance given, so using the paper's two: meyer-1 and meyer-2.")
    terminal.progress("reading")
    return [mpsgen.load(name) for name in names or ("meyer-1", "meyer-2")]


def _worst(statuses: set[str]) -> typer.Exit:
    failed = statuses & {"fail", "infeasible", "unbounded"}
    return typer.Exit(1 if failed else 3 if statuses - {"pass", "optimal"} else 0)


@app.command(epilog="Example: mpsgen emit meyer-1 --form short --binary -o meyer.mps --legend meyer.csv")
def emit(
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
) -> None:
    """Write an instance as an MPS or LP file."""
    from mpsgen.api import file_stem, is_folder
    from mpsgen.problems.lines import silent

    loaded = _load(instances)
    if len(loaded) > 1:
        if legend or output == "-" or (Path(output).suffix and not is_folder(output)):
            raise InputError("--legend and -o FILE take one instance. Name one, or give -o a folder")
        if len({file_stem(instance).casefold() for instance in loaded}) < len(loaded):
            raise InputError("two of the instances have the same name, and would be written to the same file")
        output += "/"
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
            progress=silent if output == "-" and sys.stdout.isatty() else terminal.progress,
        )
        size = f"{done.rows:,} rows, {done.columns:,} columns ({done.integers:,} integer), {done.nonzeros:,} nonzeros"
        (terminal.say if "-" in (output, str(legend)) else terminal.result)(f"{done.path}: {size}")


@app.command(epilog="Example: mpsgen verify meyer-1 --file out/meyer-1-short.mps")
def verify(
    instances: p.Instances = None,
    file: Annotated[Path | None, Option(metavar="MODEL", help="Check this emitted file against its instance.")] = None,
    forms: p.Forms = None,
    file_format: Annotated[
        str, Option("--format", metavar="FORMAT", help="The format to solve. All three are read back.")
    ] = "mps",
    binary: p.Binary = False,
    surplus_rows: p.SurplusRows = False,
    tighten: p.Tighten = False,
    solvers: p.Solvers = None,
    time_limit: p.TimeLimit = 60,
    json: p.Json = False,
) -> None:
    """Read the files back, solve them, and audit the plans.

    Without --form it checks short, short-binary and long. Anything else is checked against the plain short form.
    """
    from mpsgen.cli import render

    loaded = _load(instances)
    if file and len(loaded) > 1:
        start = files.read_bytes(file, limits.MODEL_BYTES)[:10_000]
        loaded = [instance for instance in loaded if instance.fingerprint().encode() in start][:1]
        if not loaded:
            raise InputError(
                f"{file}: name the one instance that it was written from: mpsgen verify INSTANCE --file ..."
            )
    results = []
    for instance in loaded:
        result = mpsgen.verify(
            instance,
            file=file,
            forms=cast(Any, forms or ()),
            format=cast(Any, file_format),
            binary=binary,
            surplus_rows=surplus_rows,
            tighten=tighten,
            solvers=solvers or (),
            time_limit=time_limit,
            progress=terminal.progress,
        )
        results.append(result)
        if not json:
            terminal.result(render.verification(result))
    if json:
        terminal.result(render.as_json(results))
    raise _worst({result.status for result in results})


@app.command(epilog="Example: mpsgen compare meyer-1 meyer-2 --binary")
def compare(
    instances: p.Instances = None,
    forms: p.Forms = None,
    binary: p.Binary = False,
    surplus_rows: p.SurplusRows = False,
    tighten: p.Tighten = False,
    solvers: p.Solvers = None,
    time_limit: p.TimeLimit = 60,
    json: p.Json = False,
) -> None:
    """Print Meyer's Table 3: size, bound and time of each form."""
    from mpsgen.cli import render

    rows = [
        row
        for instance in _load(instances)
        for row in mpsgen.compare(
            instance,
            forms=cast(Any, forms or ()),
            binary=binary,
            surplus_rows=surplus_rows,
            tighten=tighten,
            solvers=solvers or (),
            time_limit=time_limit,
            progress=terminal.progress,
        )
    ]
    terminal.result(render.as_json(rows) if json else render.comparisons(rows))
    raise _worst({row.status for row in rows})


def _print_plan(result: "mpsgen.Plan", json: bool) -> None:
    from mpsgen.cli import render

    terminal.result(render.as_json(result) if json else render.plan(result))
    if result.timed_out:
        terminal.say("The time limit ended the solve.")
    raise typer.Exit(1 if result.status == "infeasible" else 3 if result.timed_out else 0)


@app.command(epilog="Example: mpsgen solve workshop --report plan.html")
def solve(
    instance: p.Instance,
    form: p.Form = "short",
    binary: p.Binary = False,
    surplus_rows: p.SurplusRows = False,
    tighten: p.Tighten = False,
    solver: Annotated[str | None, Option(metavar="SOLVER", help=f"{p.SOLVERS}.")] = None,
    time_limit: p.TimeLimit = None,
    gap: Annotated[float, Option(metavar="SHARE", help="Stop within this share of the optimum, as in 0.01.")] = 0,
    json: p.Json = False,
    report: p.Report = None,
) -> None:
    """Find the cheapest plan, audit it and print it."""
    result = mpsgen.solve(
        _load([instance])[0],
        form=cast(Any, form),
        binary=binary,
        surplus_rows=surplus_rows,
        tighten=tighten,
        solver=solver,
        time_limit=time_limit,
        gap=gap,
        report=report,
        progress=terminal.progress,
    )
    _print_plan(result, json)


@app.command(epilog="Example: mpsgen plan meyer-1 --file out/meyer-1-short.mps --solution cluster.sol")
def plan(
    instance: p.Instance,
    file: Annotated[Path, Option(metavar="MODEL", help="The emitted file that was solved.")],
    solution: Annotated[Path, Option(metavar="FILE", help="From HiGHS, CPLEX, Gurobi, CBC, SCIP or GLPK.")],
    json: p.Json = False,
    report: p.Report = None,
) -> None:
    """Turn a solution made elsewhere into an audited plan."""
    _print_plan(mpsgen.plan(_load([instance])[0], file, solution, report=report, progress=terminal.progress), json)


@app.command(epilog="Example: mpsgen curve meyer-1 --of A-B --up-to 120 --plot curve.png")
def curve(
    instance: p.Instance,
    of: Annotated[
        str | None, Option(metavar="NAME", help="A link, offer, column or named tariff. Default: all.")
    ] = None,
    up_to: Annotated[str | None, Option(metavar="X", help="The end of the range. Default: as in the model.")] = None,
    plot: Annotated[Path | None, Option(metavar="FILE.png|svg", help="Draw cost, envelope and relaxation.")] = None,
    json: p.Json = False,
) -> None:
    """Show a tariff's cost, envelope and LP relaxation."""
    from mpsgen.cli import render

    reports = mpsgen.curve(instance, of=of, up_to=up_to, plot=plot)
    terminal.result(render.as_json(reports) if json else "\n\n".join(map(render.curve, reports)))


@app.command("import", epilog="Example: mpsgen import polska.txt --model U-U-M-N-C-A-N-N -o polska.yaml")
def import_(
    network: Annotated[Path, Argument(metavar="SNDLIB_FILE", help="A network, native or XML.")],
    model: Annotated[str, Option(metavar="CODE_OR_FILE", help="SNDlib's eight letters, or its model file.")],
    output: Annotated[Path, Option("-o", "--output", metavar="INSTANCE.yaml", help="Side tables go beside it.")],
) -> None:
    """Write an SNDlib network as an instance."""
    written = mpsgen.import_sndlib(network, model, output)
    if str(output) != "-":
        terminal.result("\n".join(map(str, written)))


@app.command(epilog="Example: mpsgen examples meyer-2 > mine.yaml")
def examples(name: Annotated[str | None, Argument(metavar="[NAME]", help="The one to print.")] = None) -> None:
    """List the bundled instances, or print one to start from."""
    known = mpsgen.examples()
    if name is None:
        for each, path in known.items():
            terminal.result(f"{each:<13}{path.read_text().splitlines()[0].removeprefix('# ')}")
        return
    printable = known | {path.name: path for path in files.bundled("instances").iterdir()}
    if name not in printable:
        raise InputError(f"no example {quoted(name)}; there are {', '.join(known)}{did_you_mean(name, known)}")
    terminal.result(printable[name].read_text().rstrip())


@app.command(epilog="Example: mpsgen schema > mpsgen.schema.json")
def schema() -> None:
    """Print the JSON Schema of an instance file, for editors."""
    from mpsgen.cli import render

    terminal.result(render.as_json(mpsgen.schema()))


@app.command(epilog="Example: mpsgen solvers --json")
def solvers(json: p.Json = False) -> None:
    """List the solvers, their versions, and how to get the others."""
    from mpsgen.cli import render
    from mpsgen.plans.tables import Table

    found = mpsgen.list_solvers()
    rows = [
        (
            each.name,
            each.version or "not installed",
            "yes" if each.takes_sos else "no",
            shown(each.source or each.install, 300),
        )
        for each in found
    ]
    header = ("solver", "version", "SOS", "from, or how to get it")
    terminal.result(render.as_json(found) if json else render.table(Table("", header, rows)))
