"""Settles the objective's sense and constant, which some tools leave out of their files."""

from dataclasses import replace

from mpsgen.arrays import LpModel
from mpsgen.kinds.overlay.reader.dialects import Dialect
from mpsgen.kinds.overlay.reader.parsed import ObjectiveSense


def as_minimisation(
    model: LpModel,
    dialect: Dialect,
    stated: ObjectiveSense | None,
    given: ObjectiveSense | None,
    constant: float | None,
) -> LpModel:
    """Returns the model to minimise. `stated` is the file's sense; `given` and `constant` are the instance's."""
    constant = model.constant if constant is None else constant
    if (stated or given) != "maximize":
        return replace(model, cost=model.cost + 0.0, constant=constant + 0.0)
    # A writer that lost the sense may have negated the costs already. None negates the constant with them.
    is_negated = stated is None and dialect.negates_to_minimise
    cost = model.cost if is_negated else -model.cost
    return replace(model, cost=cost + 0.0, constant=0.0 - constant, maximise=True)
