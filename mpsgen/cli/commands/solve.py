"""mpsgen solve"""

import time
from typing import Annotated, Any, cast

from typer import Exit, Option

import mpsgen
from mpsgen.cli import parameters as p
from mpsgen.cli.common import is_undecided
from mpsgen.cli.terminal import terminal
from mpsgen.progress import Deadline

EXAMPLE = "mpsgen solve workshop --report plan.html"


def command(
    instance: p.Instance,
    form: p.Form = "auto",
    binary: p.Binary = False,
    surplus_rows: p.SurplusRows = False,
    tighten: p.Tighten = False,
    solver: Annotated[str | None, Option(metavar="SOLVER", help=f"{p.SOLVERS}.")] = None,
    time_limit: Annotated[
        float | None, Option(metavar="SECONDS", help="For the whole command. It then prints the best plan so far.")
    ] = None,
    gap: Annotated[float, Option(metavar="SHARE", help="Stop within this share of the optimum, as in 0.01.")] = 0,
    json: p.Json = False,
    report: p.Report = None,
) -> None:
    """Find the cheapest plan, audit it and print it."""
    called = time.monotonic()
    from mpsgen.cli.results import Printer
    from mpsgen.workflows.solve import InterruptedSolve
    from mpsgen.workflows.steps.running import checked_time_limit

    seconds = checked_time_limit(time_limit)
    deadline = Deadline(seconds and seconds - (time.monotonic() - called))  # the imports above count too
    loaded = _loaded(instance, deadline, json)
    printer = Printer(loaded, json, report)
    try:
        with printer.even_if_unfinished():
            result = mpsgen.solve(
                loaded,
                form=cast(Any, form),
                binary=binary,
                surplus_rows=surplus_rows,
                tighten=tighten,
                solver=solver,
                time_limit=deadline.left(),
                gap=gap,
                report=report,
                progress=terminal.progress,
            )
    except InterruptedSolve as interruption:
        printer.plan(interruption.plan)
        raise
    printer.plan(result)
    no_solver_vouches = result.status == "feasible" and result.solver is None
    raise Exit(1 if result.status == "infeasible" else 3 if no_solver_vouches or is_undecided(result, gap) else 0)


def _loaded(name: str, deadline: Deadline, json: bool) -> "mpsgen.Instance":
    """Returns the instance, or exits as undecided if the deadline comes while it is being read."""
    from mpsgen.cli import render
    from mpsgen.workflows.solve import load_in_time

    terminal.progress("reading")
    loaded = load_in_time(name, deadline)
    if isinstance(loaded, mpsgen.Plan):
        if json:
            terminal.result(render.as_json(loaded))
        terminal.say(f"{name}: {loaded.notes[0]}")
        raise Exit(3)
    return cast("mpsgen.Instance", loaded)
