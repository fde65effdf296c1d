"""mpsgen plan"""

from pathlib import Path
from typing import Annotated

from typer import Option

import mpsgen
from mpsgen.cli import parameters as p
from mpsgen.cli.common import load_all
from mpsgen.cli.terminal import terminal

EXAMPLE = "mpsgen plan meyer-1 --file out/meyer-1-short.mps --solution cluster.sol"


def command(
    instance: p.Instance,
    file: Annotated[Path, Option(metavar="MODEL", help="The emitted file that was solved.")],
    solution: Annotated[Path, Option(metavar="FILE", help="From HiGHS, CPLEX, Gurobi, CBC, SCIP, GLPK or lp_solve.")],
    json: p.Json = False,
    report: p.Report = None,
) -> None:
    """Turn a solution made elsewhere into an audited plan."""
    from mpsgen.cli.results import Printer

    (loaded,) = load_all([instance])
    printer = Printer(loaded, json, report)
    with printer.even_if_unfinished():
        result = mpsgen.plan(loaded, file, solution, report=report, progress=terminal.progress)
    printer.plan(result)
