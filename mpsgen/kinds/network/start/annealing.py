"""Simulated annealing over the routes of all demands, with the moves of `kernel.py`.

Effort is counted in steps of work, of which a core does about 50 million a second. So without a time limit, the same
input gives the same plan.
"""

import math

import numpy as np

from mpsgen.arrays import Floats
from mpsgen.kinds.network.start.state import Advance, Search
from mpsgen.progress import Deadline, Progress

TEMPERATURES = 0.8, 0.06  # first and last, as shares of a typical jump in a link's cost
# First and last, as shares of a link's average unit cost. A high charge for usage keeps routes short while links are
# chosen, and a low one then lets them make detours to fill what was bought.
USAGE_CHARGES = 3.0, 0.2
HOPE = 0.2  # with fixed charges, a move that is too dear by at most this share of a jump gets a second look
TRIAL_WORK, CYCLE_WORK = 150, 1200  # for each demand and arc
LEAST_WORK, MOST_TRIAL_WORK, MOST_WORK = 3e6, 4e7, 1e9
GAP_POWER = 1.3  # the work after the trial is the trial's, times the gap in percent to this power
TRIAL_SHARE, LARGEST_SHARE = 0.15, 0.6  # of the time that is left
_QUENCH = 0.1, 0.05  # the last share of a cycle, in which the temperature falls to this share of the last one
# With less work than this for each demand and arc, a plan would not recover from full heat, so it gets less.
_WORK_TO_RUN_HOT, _COOLEST_START = 100, 0.15
_STAGES = 100  # the temperature falls at least this often in a cycle
_WORK_AT_A_TIME = 1e6  # between two looks at the clock
_GAP_WITHOUT_A_BOUND = 0.2


class Annealer:
    """`bound` is a lower bound on the cost, if one is known. The best plan is kept in `search`."""

    def __init__(
        self,
        advance: Advance,
        search: Search,
        bound: float | None,
        has_fixed_charges: bool,
        deadline: Deadline,
        progress: Progress,
    ) -> None:
        self.search, self.bound, self.deadline, self.progress = search, bound, deadline, progress
        self.advance, self.has_fixed_charges = advance, has_fixed_charges
        self.totals = search.totals[0]
        self.size = len(search.demands) * len(search.arcs)
        self.unit_costs: Floats = search.links["rate"].copy()

    def run(self, *, briefly: bool) -> None:
        """A short trial. Then, unless `briefly`, the more cycles the further that ends from the bound."""
        self._charge_usage(USAGE_CHARGES[0])
        while self.totals["routed"] < len(self.search.demands):
            if self.deadline.has_passed():
                return
            self.advance(self.search, 0.0, _WORK_AT_A_TIME / 10)

        trial = min(max(LEAST_WORK, TRIAL_WORK * self.size), MOST_TRIAL_WORK)
        self._cool(trial, self.deadline.share(TRIAL_SHARE))
        if briefly and self.has_plan():
            return

        gap = self._gap()
        work = min(trial * min(100 * gap, 30) ** GAP_POWER, MOST_WORK)
        deadline = self.deadline.share(min(LARGEST_SHARE, 0.1 + 4 * gap))
        cycles = math.ceil(work / max(LEAST_WORK, CYCLE_WORK * self.size)) if work > trial else 0
        for _ in range(cycles):
            self._cool(work / cycles, deadline)

    def best_cost(self) -> float:
        return float(self.totals["best_cost"])

    def has_plan(self) -> bool:
        return math.isfinite(self.best_cost())

    def _gap(self) -> float:
        best = self.best_cost()
        if self.bound is None or not self.has_plan():
            return _GAP_WITHOUT_A_BOUND
        return max(0.0, 1 - self.bound / best) if best > 0 else 0.0

    def _cool(self, work: float, deadline: Deadline) -> None:
        """One cycle from hot to cold. It cools as the work is done or as the time runs out, whichever goes faster."""
        jump, seconds, work_before = self._typical_jump(), deadline.left(), self.totals["work"]
        self.totals["hope"] = HOPE * jump if self.has_fixed_charges else 0.0
        jump *= float(np.clip(work / self.size / _WORK_TO_RUN_HOT, _COOLEST_START, 1))
        done = 0.0
        while done < 1 and not deadline.has_passed():
            self.progress(f"improving a starting plan: {self.best_cost():,.0f}")
            self._charge_usage(_between(*USAGE_CHARGES, done))
            self.advance(self.search, jump * _temperature(done), min(work / _STAGES, _WORK_AT_A_TIME))
            time_used = 1 - (deadline.left() or 0) / seconds if seconds else 0.0
            done = max((self.totals["work"] - work_before) / work, time_used)

    def _charge_usage(self, share: float) -> None:
        """Also sums the totals afresh, which rounding makes drift."""
        links = self.search.links
        links["rate"] = share * self.unit_costs
        self.totals["usage"] = (links["rate"] * (links["load"] + links["back_load"])).sum()
        self.totals["cost"] = links["cost"].sum()

    def _typical_jump(self) -> float:
        """Of the jumps in cost that the present plan pays, weighted by size. Without any, a tenth of a link's cost."""
        pieces, links = self.search.pieces, self.search.links
        link_of = np.repeat(np.arange(len(links)), links["last_piece"] - links["first_piece"] + 1)
        load = np.maximum(links["load"], links["back_load"])
        at_start, at_end = (pieces["base"] + pieces["slope"] * pieces[side] for side in ("start", "end"))
        jumps = at_start[1:] - at_end[:-1]
        is_passed = (link_of[1:] == link_of[:-1]) & (pieces["start"][1:] < load[link_of[1:]])
        paid = jumps[is_passed & (jumps > 1e-9 * at_start[1:])]
        return float(np.average(paid, weights=paid) if len(paid) else 0.1 * np.median(links["cost"][load > 0]))


def _temperature(done: float) -> float:
    share, fall = _QUENCH
    if done < 1 - share:
        return _between(*TEMPERATURES, done / (1 - share))
    return TEMPERATURES[1] * _between(1, fall, (done - 1 + share) / share)


def _between(first: float, last: float, done: float) -> float:
    return float(first * (last / first) ** done)
