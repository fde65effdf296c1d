"""Simulated annealing over the routes of all demands, with the rip-up and reroute moves of `kernel.py`.

Effort is counted in steps of work, of which a core does about 50 million a second. So without a time limit, the same
input gives the same plan.
"""

import math

import numpy as np

from mpsgen.arrays import Floats
from mpsgen.kinds.network.start.state import Advance, Search
from mpsgen.progress import Deadline, Progress
from mpsgen.tolerances import ROUNDING

# The schedule was tuned on the `networks` benchmark. It trades the cost of the plan against the time to find it.
TEMPERATURES = 0.8, 0.06  # first and last, as shares of a typical jump in a link's cost
# First and last, as shares of a link's average unit cost. A high charge for usage keeps routes short while links are
# chosen, and a low one then lets them make detours to fill what was bought.
USAGE_CHARGES = 3.0, 0.2
HOPE = 0.2  # with fixed charges, a move that is too dear by at most this share of a jump gets a second look
TRIAL_WORK, CYCLE_WORK = 150, 1200  # for each demand and arc
LEAST_WORK, MOST_TRIAL_WORK, MOST_WORK = 3e6, 4e7, 1e9  # about 0.06, 0.8 and 20 seconds
GAP_POWER, WIDEST_GAP = 1.3, 30  # the work after the trial is the trial's, times the capped gap in % to this power
# Shares of the time that is left: the trial's, and that of the cycles after it, which grows with the gap.
TRIAL_SHARE, LEAST_SHARE, SHARE_PER_GAP, LARGEST_SHARE = 0.15, 0.1, 4, 0.6
_QUENCH = 0.1, 0.05  # the last share of a cycle, in which the temperature falls to this share of the last one
# With less work than this for each demand and arc, a plan would not recover from full heat, so it gets less.
_WORK_TO_RUN_HOT, _COOLEST_START = 100, 0.15
_STAGES = 100  # the temperature falls at least this often in a cycle
_WORK_AT_A_TIME, _FIRST_WORK_AT_A_TIME = 1e6, 1e5  # between two looks at the clock; the latter in the first routing
_GAP_WITHOUT_A_BOUND = 0.2  # wide, so that a plan of unknown quality gets a long search
_JUMP_OF_A_SMOOTH_COST = 0.1  # of the median link's cost. It sets the temperature where the plan pays for no jump


class Annealer:
    """Runs the cooling schedule, and keeps the best plan in `search`. `bound` is a lower bound on the cost, or None."""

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
        """Runs a short trial. Unless `briefly`, cycles follow: the more, the further the trial ends from the bound."""
        self._charge_usage(USAGE_CHARGES[0])
        while self.totals["routed"] < len(self.search.demands):
            if self.deadline.has_passed():
                return
            self.advance(self.search, 0.0, _FIRST_WORK_AT_A_TIME)

        trial = min(max(LEAST_WORK, TRIAL_WORK * self.size), MOST_TRIAL_WORK)
        self._cool(trial, self.deadline.share(TRIAL_SHARE))
        if briefly and self.has_plan():
            return

        gap = self._gap()
        work = min(trial * min(100 * gap, WIDEST_GAP) ** GAP_POWER, MOST_WORK)
        deadline = self.deadline.share(min(LARGEST_SHARE, LEAST_SHARE + SHARE_PER_GAP * gap))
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
        """Runs one cycle from hot to cold. It cools as the work is done or the time runs out, whichever is faster."""
        jump, seconds, work_before = self._typical_jump(), deadline.left(), self.totals["work"]
        self.totals["hope"] = HOPE * jump if self.has_fixed_charges else 0.0
        jump *= float(np.clip(work / self.size / _WORK_TO_RUN_HOT, _COOLEST_START, 1))
        done = 0.0
        while done < 1 and not deadline.has_passed():
            self.progress(f"improving a starting plan: {self.best_cost():,.0f}")
            self._charge_usage(_interpolate(*USAGE_CHARGES, done))
            self.advance(self.search, jump * _temperature(done), min(work / _STAGES, _WORK_AT_A_TIME))
            time_used = 1 - (deadline.left() or 0) / seconds if seconds else 0.0
            done = max((self.totals["work"] - work_before) / work, time_used)

    def _charge_usage(self, share: float) -> None:
        """Sets the charge for usage, and sums the totals afresh, since rounding makes them drift."""
        links = self.search.links
        links["rate"] = share * self.unit_costs
        self.totals["usage"] = (links["rate"] * (links["load"] + links["back_load"])).sum()
        self.totals["cost"] = links["cost"].sum()

    def _typical_jump(self) -> float:
        """Returns the mean of the jumps in cost that the present plan pays, weighted by their size."""
        pieces, links = self.search.pieces, self.search.links
        link_of = np.repeat(np.arange(len(links)), links["last_piece"] - links["first_piece"] + 1)
        load = np.maximum(links["load"], links["back_load"])
        at_start, at_end = (pieces["base"] + pieces["slope"] * pieces[side] for side in ("start", "end"))
        jumps = at_start[1:] - at_end[:-1]
        is_passed = (link_of[1:] == link_of[:-1]) & (pieces["start"][1:] < load[link_of[1:]])
        paid = jumps[is_passed & (jumps > ROUNDING * at_start[1:])]
        if not len(paid):
            return float(_JUMP_OF_A_SMOOTH_COST * np.median(links["cost"][load > 0]))
        return float(np.average(paid, weights=paid))


def _temperature(done: float) -> float:
    share, fall = _QUENCH
    if done < 1 - share:
        return _interpolate(*TEMPERATURES, done / (1 - share))
    return TEMPERATURES[1] * _interpolate(1, fall, (done - 1 + share) / share)


def _interpolate(first: float, last: float, done: float) -> float:
    """Returns the point that lies the share `done` of the way from `first` to `last`, on a logarithmic scale."""
    return float(first * (last / first) ** done)
