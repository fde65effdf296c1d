"""From a problem and options to the model that a file will hold."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from mpsgen import limits
from mpsgen.arrays import Floats
from mpsgen.errors import InputError, shown, warn
from mpsgen.garbage import no_search_for_cycles
from mpsgen.kinds.base import Formulation, Problem
from mpsgen.kinds.common.description import Description
from mpsgen.model.binary import Expansion, expand, general_integers
from mpsgen.model.families import meaning_of
from mpsgen.model.model import Model, TooLargeError
from mpsgen.model.relaxation import Extremes
from mpsgen.model.scaling import Scaled, rescaled
from mpsgen.options import FormRefusedError, Options


@dataclass(frozen=True, eq=False)
class Built:
    """A formulation on its way to a file.

    Attributes:
        core: The formulation's model with the same columns and rows, each column counted in its one of `units`.
        units: None where every unit is 1.
        model: `core` after any binary expansion.
        bad_scaling: Why the range of its numbers makes any solver's proof of an optimum untrustworthy, if it does.
    """

    problem: Problem[Any]
    options: Options
    formulation: Formulation
    core: Model
    units: Floats | None
    model: Model
    expansion: Expansion | None
    bad_scaling: str | None

    @property
    def has_sets(self) -> bool:
        return len(self.model.sets.sizes) > 0

    def core_values(self, values: Floats) -> Floats:
        """Returns the values of `core`'s columns in a solution of the file, which may have more than `model`."""
        values = values[: len(self.model.cost)]
        return self.expansion.restore(values) if self.expansion else values

    def file_units(self) -> Floats | None:
        """Returns the unit of each of `model`'s columns."""
        if self.units is None or self.expansion is None:
            return self.units
        return self.units[self.expansion.origin]


def build(problem: Problem[Any], options: Options, recipes: tuple[str, ...] | None = None) -> Built:
    """Formulates, scales and checks the model. Given `recipes`, it repeats the rows that an earlier search chose."""
    instance = problem.instance
    if options.tighten and not problem.can_tighten:
        warn(instance.tell((), "--tighten has no rows for this kind of problem, so it adds none"))
    try:
        with no_search_for_cycles(all_stay=False):
            formulation = problem.formulate(options, recipes)
        scaled = Scaled(formulation.model) if options.as_version_1 else rescaled(formulation.model)
        core = _bounded(problem, scaled.model) if options.binary else scaled.model
        model, expansion = expand(core) if options.binary else (core, None)
    except TooLargeError as error:
        raise FormRefusedError(instance.tell((), f"{error}. {problem.advice_on_size}")) from error
    _check_magnitudes(instance, model)
    bad_scaling = None
    if scaled.too_wide:
        smallest, largest = scaled.too_wide
        bad_scaling = (
            f"quantities from {smallest:g} to {largest:g} meet in one unit, which is too wide for solvers' tolerances"
        )
        warn(instance.tell((), f"{bad_scaling}. A solver may call a plan optimal that is not"))
    return Built(problem, options, formulation, core, scaled.units, model, expansion, bad_scaling)


def choices_line(choices: tuple[str, ...]) -> str:
    """Returns what the form `auto` chose, as a sentence."""
    return f"--form auto chose: {'; '.join(choices)}."


def _bounded(problem: Problem[Any], model: Model) -> Model:
    """Returns the model with finite bounds on every general integer. The LP relaxation gives those it lacks."""
    extremes = Extremes(model, problem.deadline)
    lower, upper = model.lower.copy(), model.upper.copy()
    general = general_integers(model)
    for direction, side in ((-1, lower), (1, upper)):
        for column in general[np.isinf(side[general])]:
            side[column] = extremes.of(column, direction)
            if np.isinf(side[column]):
                subject = shown(meaning_of(model.columns, column), 200)
                cause = f"--binary needs bounds on every integer, and none follows for {subject}. Give one, or a max"
                raise FormRefusedError(problem.instance.tell((), cause))
    return replace(model, lower=lower, upper=np.maximum(lower, upper))


def _check_magnitudes(instance: Description, model: Model) -> None:
    """Refuses numbers that a solver would drop or refuse, and warns of a row whose span its tolerances blur."""
    entries = model.weighted_entries
    sizes = np.abs(model.entry_value[entries])

    def told(size: float) -> str:
        if size == 1:
            return "1"
        column = model.entry_column[entries[np.argmax(sizes == size)]]
        return f"{size:g} ({shown(meaning_of(model.columns, column), 200)})"

    for size in (sizes.max(initial=1), sizes.min(initial=1)):
        if not limits.SMALLEST_NUMBER < size < limits.LARGEST_NUMBER:
            cause = f"a coefficient of {told(size)} is outside 1e-9 to 1e15. Use other units"
            raise InputError(instance.tell((), cause))
    if np.abs(model.cost[model.special_columns]).max(initial=abs(model.constant)) >= limits.LARGEST_COST:
        cause = "a cost in the model reaches 1e20, which solvers take as infinite. Use other units"
        raise InputError(instance.tell((), cause))

    smallest, largest = np.ones(len(model.row_lower)), np.ones(len(model.row_lower))
    np.minimum.at(smallest, model.entry_row[entries], sizes)
    np.maximum.at(largest, model.entry_row[entries], sizes)
    if (spans := largest / smallest).max(initial=1) >= limits.SAFE_COEFFICIENT_SPAN:
        row = spans.argmax()
        cause = (
            f"coefficients range from {told(smallest[row])} to {told(largest[row])}, too wide for solvers' tolerances"
        )
        warn(instance.tell((), f"{cause}. Use units that bring them closer, and check answers with mpsgen plan"))
