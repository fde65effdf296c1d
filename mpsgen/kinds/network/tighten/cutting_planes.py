"""The cutting-plane loop: solves the LP relaxation, adds the rows that its solution violates, and repeats.

Effort is bounded by counts, so the same input gives the same rows, unless a time limit cuts the search short.
"""

import math
from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from mpsgen import highs
from mpsgen.arrays import Floats, Ints
from mpsgen.errors import CheckError
from mpsgen.kinds.network.formulate import NetworkFormulation
from mpsgen.kinds.network.methods import ON_CUT_SETS, Method
from mpsgen.kinds.network.tighten import recipes
from mpsgen.kinds.network.tighten.cut_set_separation import CutSetSeparator
from mpsgen.kinds.network.tighten.inequalities import Deriver
from mpsgen.kinds.network.tighten.linking_separation import LinkingSeparator
from mpsgen.kinds.network.tighten.recipes import Linking, Recipe
from mpsgen.kinds.network.tighten.rounding import SLACK_DIGITS, Inequality
from mpsgen.model.families import Family, Role, numbered
from mpsgen.model.model import Builder
from mpsgen.model.relaxation import Relaxation
from mpsgen.model.scaling import money_unit
from mpsgen.progress import Deadline, Progress
from mpsgen.tariffs.values import rounded_up
from mpsgen.tolerances import FEASIBILITY, LOOSEST, ROUNDING

# These trade the bound against the time of the loop, and against the time that each row costs at every node of a
# solver's tree. Like the other choices of `auto`, they were tuned on the `networks` benchmark.
ROUNDS, SIMPLEX_ITERATIONS = 50, 200_000
CUT_SET_ROWS_A_ROUND, LINKING_ROWS_A_ROUND = 30, 5000  # a linking row has far fewer entries
STALLED_ROUNDS, STALLED_GAIN = 5, 0.003  # the loop ends when this many rounds add less than this share of its gain
NEARLY_BINDING, ROWS_PER_LINK = 0.2, 2  # cut-set rows with less slack, in packs, are kept: up to so many for each link
# After a round that took this share of the time left, the next would be cut off. Those of linking rows get ever slower.
CUT_SET_ROUND_SHARE, LINKING_ROUND_SHARE = 0.5, 0.2
OVERRUN = 1.5  # a solve that is cut off proves nothing, so it may go on until this multiple of the loop's time
_WIDEST_RANGE = 1 / FEASIBILITY  # of one row's coefficients. Beyond it, the smallest is lost in a solver's tolerance
_SHAPE_DIGITS = 9  # rows that agree in so many digits are the same but for rounding
_CUT = Role("cut", "j", "added row {}: it keeps an optimum, and the LP relaxation broke it")


class ValidRow(NamedTuple):
    """The sum of value * column is at least `side`."""

    columns: list[int]
    values: list[float]
    side: float

    def slack(self, solution: Floats) -> float:
        """Returns the slack in units of the row's largest coefficient."""
        return float(solution[self.columns] @ self.values - self.side) / max(map(abs, self.values))

    def shape(self) -> tuple[object, ...]:
        """Returns a key that is the same for rows that are multiples of each other."""
        ratios = (round(value / self.values[0], _SHAPE_DIGITS) for value in (*self.values, self.side))
        return tuple(self.columns), *ratios


class CuttingPlaneLoop:
    """A formulation's LP relaxation, with the rows that have been added to it so far.

    Attributes:
        bound: Its optimum, without the model's constant. It is -inf until the relaxation has been solved.
        solution: The values of the columns at that optimum.
        is_finished: Whether the loop has so far kept within the effort and the time that it may take.
        is_infeasible: Whether the relaxation has no solution.
    """

    def __init__(self, formulation: NetworkFormulation, deadline: Deadline, progress: Progress) -> None:
        self.formulation, self.deadline, self.progress = formulation, deadline, progress
        self.deriver = Deriver(formulation)
        self.rows: dict[Recipe, ValidRow] = {}
        self.bound, self.solution = -math.inf, np.zeros(0)
        self.is_finished = self.is_infeasible = False
        self._shapes: set[tuple[object, ...]] = set()
        self._money = money_unit(formulation.model)
        self._relaxation = Relaxation(formulation.model, formulation.model.cost / self._money)
        self._iterations, self._cut_off = 0, deadline.share(OVERRUN)
        self._solve()
        self._first_bound = self.bound

    def run(self, *, cut_sets: bool) -> None:
        """Adds linking rows, and rows on `cut_sets` if asked to, until the bound stalls."""
        if not self.is_finished or not self.fractional():
            return
        usable = self.formulation.routing.methods
        linking = LinkingSeparator(self.deriver) if Method.LINKING in usable else None
        on_cut_sets = CutSetSeparator(self.deriver) if cut_sets and usable & ON_CUT_SETS else None
        bounds = [self.bound]
        for number in range(ROUNDS):
            self.progress(f"tightening: round {number + 1}, {len(self.rows)} rows")
            in_good_time = self.deadline.share(CUT_SET_ROUND_SHARE if cut_sets else LINKING_ROUND_SHARE)
            added = self._add_rows(linking.separate(self.solution), LINKING_ROWS_A_ROUND) if linking else 0
            if on_cut_sets:
                added += self._add_rows(on_cut_sets.separate(self.solution, number), CUT_SET_ROWS_A_ROUND)
            if added:
                self._solve()
            bounds.append(self.bound)
            has_nothing_to_try = not self.fractional() or not (added or on_cut_sets)
            if not self.is_finished or has_nothing_to_try or _has_stalled(bounds):
                break
            if in_good_time.has_passed():
                self.is_finished = False
                break

    def fractional(self) -> int:
        """Returns how many integer columns are not whole in the solution."""
        values = self.solution[self.formulation.model.integer] if len(self.solution) else self.solution
        return int((np.abs(values - np.rint(values)) > FEASIBILITY).sum())

    def gain(self) -> float:
        """Returns by what share of the bound the rows have raised it."""
        return 1 - self._first_bound / self.bound if self.bound > 0 else 0.0

    def tightened(self, worth_keeping: Iterable[Recipe]) -> NetworkFormulation:
        """Returns the formulation with these of the rows. Its bound rests on all of them."""
        if not len(self.solution):
            return self.formulation
        kept = recipes.in_file_order(worth_keeping)
        tightened = _add_cuts(self.formulation, [self.rows[recipe] for recipe in kept], recipes.texts_of(kept))
        return replace(tightened, choices=(_in_words(kept),), bound=self.bound + self.formulation.model.constant)

    def nearly_binding(self) -> list[Recipe]:
        """Returns the rows that bind, and the cut-set rows that come nearest to it."""
        slacks = {recipe: round(row.slack(self.solution), SLACK_DIGITS) for recipe, row in self.rows.items()}
        on_cut_sets = sorted((recipe for recipe in slacks if not isinstance(recipe, Linking)), key=slacks.__getitem__)
        nearest = on_cut_sets[: ROWS_PER_LINK * len(self.formulation.lines)]
        nearly_binding = {recipe for recipe in nearest if slacks[recipe] < NEARLY_BINDING}
        return [recipe for recipe in slacks if slacks[recipe] <= 0 or recipe in nearly_binding]

    def _add_rows(self, proposed: Iterable[Recipe], most: int) -> int:
        """Adds to the relaxation those that are new and that the solution does violate. Returns how many."""
        new: list[ValidRow] = []
        for recipe in proposed:
            if len(new) == most:
                break
            row = None if recipe in self.rows else in_floats(self.deriver.derive(recipe))
            if row and row.slack(self.solution) < -LOOSEST and (shape := row.shape()) not in self._shapes:
                self._shapes.add(shape)
                self.rows[recipe] = row
                new.append(row)
        if new:
            sizes, columns, values = _entries(new)
            sides, starts = np.array([row.side for row in new]), (np.cumsum(sizes) - sizes).astype(np.int32)
            self._relaxation.highs.addRows(len(new), sides, sides + math.inf, len(columns), starts, columns, values)
        return len(new)

    def _solve(self) -> None:
        """Solves the relaxation. If what is left of the effort and the time is not enough, the loop is over."""
        solver, seconds = self._relaxation.highs, self._cut_off.left()
        solver.setOptionValue("simplex_iteration_limit", SIMPLEX_ITERATIONS - self._iterations)
        highs.limit(solver, seconds=None if seconds is None else solver.getRunTime() + seconds)
        optimum = self._relaxation.minimum()
        self._iterations += max(0, solver.getInfo().simplex_iteration_count)
        if math.isfinite(optimum):
            self.bound, self.solution = optimum * self._money, self._relaxation.values()
        self.is_finished = math.isfinite(optimum) and not self.deadline.has_passed()
        self.is_infeasible = optimum == math.inf


def _in_words(kept: list[Recipe]) -> str:
    linking = sum(isinstance(recipe, Linking) for recipe in kept)
    counts = {"linking row": linking, "cut": len(kept) - linking}
    phrases = [f"{count:,} {noun}{'s' if count > 1 else ''}" for noun, count in counts.items() if count]
    return " and ".join(phrases) or "no added rows"


def _has_stalled(bounds: list[float]) -> bool:
    if len(bounds) <= STALLED_ROUNDS:
        return False
    lately, in_all = bounds[-1] - bounds[-1 - STALLED_ROUNDS], bounds[-1] - bounds[0]
    return lately <= STALLED_GAIN * in_all + ROUNDING * abs(bounds[0])


def add_recorded(formulation: NetworkFormulation, texts: tuple[str, ...], as_version_1: bool) -> NetworkFormulation:
    """Returns the formulation with the rows that an earlier loop chose."""
    if not texts:
        return formulation
    deriver = Deriver(formulation, as_version_1)
    cause = "the file's `cuts:` comment is damaged, or names rows that do not hold for this instance. Emit it again"
    damaged = CheckError(formulation.routing.network.tell((), cause))
    try:
        recorded = [recipe for text in texts for recipe in recipes.parse(text)]
    except (ValueError, ZeroDivisionError) as error:
        raise damaged from error
    rows = {recipe: row for recipe in recorded if (row := in_floats(deriver.derive(recipe)))}
    if len(rows) < len(recorded):
        raise damaged
    return _add_cuts(formulation, list(rows.values()), texts)


def _add_cuts(formulation: NetworkFormulation, rows: list[ValidRow], texts: tuple[str, ...]) -> NetworkFormulation:
    if not rows:
        return formulation
    builder, numbers = Builder(formulation.model), np.arange(len(rows))
    first = builder.add_rows(Family(_CUT, (numbered(numbers),)), [row.side for row in rows])
    sizes, columns, values = _entries(rows)
    builder.add_entries(first + np.repeat(numbers, sizes), columns, values)
    return replace(formulation, model=builder.finish(), recipes=(*formulation.recipes, *texts))


def _entries(rows: list[ValidRow]) -> tuple[Ints, Ints, Floats]:
    """Returns how many entries each row has, and the columns and values of one row after another."""
    columns = np.array([column for row in rows for column in row.columns], np.int32)
    values = np.array([value for row in rows for value in row.values])
    return np.array([len(row.columns) for row in rows]), columns, values


def in_floats(row: Inequality | None) -> ValidRow | None:
    """Returns the row in floats, or None if a solver's tolerances could blur it.

    Numbers are rounded towards the weaker side, which is safe as no column is negative.
    """
    columns = sorted(column for column, value in row.terms.items() if value) if row else []
    if not row or not columns:
        return None
    values = [_up(row.terms[column], row.denominator) for column in columns]
    sizes = [abs(value) for value in values]
    if min(sizes) < FEASIBILITY or max(sizes) > _WIDEST_RANGE * min(sizes):
        return None
    return ValidRow(columns, values, 0.0 - _up(-row.side, row.denominator))


@lru_cache(maxsize=4096)
def _up(numerator: int, denominator: int) -> float:
    """Returns the fraction rounded up to a float. That is slow, and few distinct numbers make up most rows."""
    return float(rounded_up(Fraction(numerator, denominator)))
