"""What an MPS file means by its objective. The format fixes neither the sense nor the sign of the constant."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from mpsgen.arrays import Floats
from mpsgen.kinds.overlay.reader.diagnostics import Diagnostics
from mpsgen.kinds.overlay.reader.dialects import Dialect
from mpsgen.kinds.overlay.reader.parsed import ObjectiveSense

SENSES: dict[str, ObjectiveSense] = {"MIN": "minimize", "MAX": "maximize"}
_SENSE_COMMENT = re.compile(r"\*(?:SENSE:|<meta origsense=')(MIN|MAX)", re.IGNORECASE)  # PuLP's, and lp_solve's


class MpsObjective(NamedTuple):
    sense: ObjectiveSense | None
    cost: Floats
    constant: float


def objective_as_meant(
    written: MpsObjective, head: Sequence[str], dialect: Dialect, diagnostics: Diagnostics
) -> MpsObjective:
    """Returns the objective with its writer's conventions undone.

    `written` has the sense of OBJSENSE, and the objective's right-hand side. `head` is the lines before the rows.
    """
    sense, cost, rhs = written
    for line, text in enumerate(head, 1):
        if sense is None and (comment := _SENSE_COMMENT.match(text)):
            sense = SENSES[comment[1].upper()]
            if sense == "maximize":
                cost = -cost if dialect.negates_to_minimise else cost
                diagnostics.note(line, "read as a maximisation, as this comment says")
    # lp_solve writes the constant of the minimisation that it solves, even under OBJSENSE MAX.
    is_negated = sense == "maximize" and dialect.negates_to_minimise
    return MpsObjective(sense, cost, rhs if dialect.rhs_is_constant and not is_negated else -rhs)


def doubt_on_constant(constant: float, line: int, dialect: Dialect) -> tuple[int, str] | None:
    """Returns a line and a note if the constant's sign is a guess, as it is when the writer is not known."""
    if not constant or dialect.writer:
        return None
    cause = f"the objective's right-hand side is read as a constant of {constant:g}, as most solvers read it"
    return line, f"{cause}. GLPK and lp_solve mean {-constant:g}. Say which it is with constant:"
