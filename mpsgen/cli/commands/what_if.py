"""mpsgen what-if"""

import time
from typing import Annotated

from typer import Exit, Option

from mpsgen.cli import parameters as p
from mpsgen.cli.common import is_undecided, load_all
from mpsgen.cli.terminal import terminal

EXAMPLE = "mpsgen what-if workshop --without Mill --scale 1.2 --report what-if.html"


def command(
    instance: p.Instance,
    without: Annotated[
        list[str] | None, Option(metavar="NAME", help="Leave out this vendor, link or cost. May be repeated.")
    ] = None,
    max_vendors: Annotated[
        list[int] | None, Option(metavar="N", help="Buy from at most N vendors. May be repeated.")
    ] = None,
    scale: Annotated[
        list[float] | None, Option(metavar="FACTOR", help="Multiply all needs or demands, as in 1.1. May be repeated.")
    ] = None,
    solver: Annotated[str | None, Option(metavar="SOLVER", help=f"{p.SOLVERS}.")] = None,
    time_limit: Annotated[
        float | None, Option(metavar="SECONDS", help="For the whole command. The variations share it.")
    ] = None,
    gap: Annotated[float, Option(metavar="SHARE", help="Stop each solve within this share of its optimum.")] = 0,
    json: p.Json = False,
    report: p.Report = None,
) -> None:
    """Solve variations and set them side by side.

    Each flag is a variation of its own. With none, it leaves out each chosen vendor or each of the costliest links,
    tries each number of vendors from one up, and makes needs 10% lower and higher.
    """
    called = time.monotonic()
    from mpsgen.cli.results import Printer
    from mpsgen.workflows.steps.running import checked_time_limit
    from mpsgen.workflows.what_if import InterruptedWhatIf, what_if

    seconds = checked_time_limit(time_limit)
    (loaded,) = load_all([instance])
    printer = Printer(loaded, json, report)
    try:
        with printer.even_if_unfinished():
            scenarios = what_if(
                loaded,
                without=without or (),
                max_vendors=max_vendors or (),
                scale=scale or (),
                solver=solver,
                time_limit=seconds and max(0.0, seconds - (time.monotonic() - called)),  # reading counts too
                gap=gap,
                report=report,
                progress=terminal.progress,
            )
    except InterruptedWhatIf as interruption:
        printer.scenarios(interruption.scenarios)
        raise
    printer.scenarios(scenarios)
    undecided = any(is_undecided(each.plan, gap) for each in scenarios)
    raise Exit(1 if scenarios[0].status == "infeasible" else 3 if undecided else 0)
