"""CBC, through the executable on PATH or the one in the `cbcbox` package."""

import importlib.util
import shutil

from mpsgen.solvers import base, starts
from mpsgen.solvers.base import NUMBER, LogPatterns, Request, Solver


def _find() -> str | None:
    if (found := shutil.which("cbc")) or not importlib.util.find_spec("cbcbox"):
        return found
    import cbcbox  # optional

    return str(cbcbox.cbc_bin_path())


def _command(request: Request) -> list[str]:
    # CBC divides by the larger of |objective| and |bound|, which is the bound where both are negative.
    gap = request.gap if request.never_negative else request.gap / (1 + request.gap)
    settings: dict[str, float | str] = {"ratioGap": gap, "allowableGap": 0.0, "timeMode": "elapsed"}
    if (seconds := request.seconds_left()) is not None:
        settings["seconds"] = seconds
    if request.strict:
        settings["integerTolerance"] = settings["primalTolerance"] = base.STRICT_TOLERANCE
    words = [word for name, value in settings.items() for word in (f"-{name}", str(value))]
    if request.start_file:
        words += ["-mipstart", request.start_file]
    # With its preprocessing, release 2.10 now and then calls a worse solution optimal, or a model infeasible.
    return [request.file, *words, "-preprocess", "off", "-solve", "-solution", base.SOLUTION_FILE]


SOLVER = Solver(
    name="cbc",
    install="pip install cbcbox, or put cbc on PATH",
    takes_sos=True,
    find_executable=_find,
    command=_command,
    version_arguments=("-quit",),
    start_layout=starts.CBC,
    has_own_gap=True,
    log=LogPatterns(
        statuses=(
            ("Result - Optimal solution found", "optimal"),
            ("Result - (Problem proven|Linear relaxation) infeasible", "infeasible"),
            ("Result - Linear relaxation unbounded", "unbounded"),
            ("Result - (Stopped on (time|ctrl-c)|User ctrl-c)", "unknown"),
            # An LP, or a model that is settled before the search, has no result line. Later builds begin with a tick.
            (r"(LP relaxation|Pre-processing) stopped on time|\W+ Stopped ", "unknown"),
            (r"(Problem is|Pre-processing says|Primal) infeasible|\W+ Infeasible ", "infeasible"),
            (r"[A-Z][\w ]+: infeasibility proved", "infeasible"),
            (r"Problem is unbounded|Dual infeasible |\W+ Unbounded ", "unbounded"),
            (r"Optimal (- )?objective |\W+ Optimal ", "optimal"),
        ),
        # Release 2.10 writes sentences, and later builds a table.
        progress=rf" (?P<best>{NUMBER}) (?:best solution, best possible|[A-Za-z&][\w& ]*?)? +"
        rf"(?P<bound>{NUMBER})(?: \(| +[\d.]+%)",
        # The first can be too high after a stop at the gap, and the last is rounded to as few as six digits.
        bounds=(rf"   Bound: ({NUMBER}) ", rf"\(best possible ({NUMBER})\)", rf"Lower bound:\s+({NUMBER})"),
        nodes=r"Enumerated nodes:\s+(\d+)",
        seconds=r"\(Wallclock seconds\):\s+(\S+)",
    ),
)
