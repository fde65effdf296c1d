"""The tables that the search works on. Quantities are whole numbers of grains, so sums of them are exact.

They are few arrays of records, rather than an array for each field, because Numba compiles that much faster.
"""

from collections.abc import Callable
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from mpsgen.arrays import Ints

Table: TypeAlias = NDArray[Any]


def _record(whole: str, real: str) -> np.dtype[np.void]:
    return np.dtype([(name, np.int64) for name in whole.split()] + [(name, np.float64) for name in real.split()])


# A straight piece of a cost curve: from `start` to `end`, a load costs base + slope * load.
PIECE = _record("", "start end base slope")

# A link's curve has the pieces from `first_piece` to `last_piece`. Beyond them it repeats, dearer by `period_cost` in
# each `period`, unless that is 0. The link carries at most `limit`. Its `rate` is a small charge for each grain, which
# makes the search prefer routes that spare capacity.
#
# Only a duplex link has a `back_load`, and then the larger load is priced. That load has the `cost`, and from `floor`
# to `ceiling` the curve goes on without a jump at the same `slope`. A link `is_faulty` if it cannot carry that load.
#
# A move may keep the link to less than its limit (`allowed`), or overlook what more capacity costs (`weight` 0).
LINK = _record(
    "first_piece last_piece is_faulty",
    "period period_cost limit rate load back_load cost slope floor ceiling allowed weight",
)

# Arcs are in order of their tails. `is_back` marks the backward arc of a duplex link.
ARC = _record("tail head link is_back", "")

# The arcs from `first_arc` to before `end_arc` leave a node. The links that touch it are in `Search.numbers`, from
# `first_near` to before `end_near`. The other fields belong to the search for a path.
NODE = _record("first_arc end_arc first_near end_near hops reached_by", "distance")
WAITING = _record("node", "distance")  # an entry in the heap of that search

# Each route of a demand carries a multiple of `lot` over at most `max_hops` links. Node n is at least
# `Search.numbers[fewest + n]` links from its target. If it must take listed paths, they are in `Search.numbers` from
# `first_listed` to before `end_listed`, each as its length and its arcs. `user` and `ripped` are lists of demands.
DEMAND = _record("source target max_hops fewest first_listed end_listed is_ripped user ripped", "amount lot")

# The present plan's `cost` and its `usage`, which is the sum of rate * load; the `best_cost` so far; the steps of
# `work` done; the `fine` for each grain that a link cannot carry; the extra cost up to which a move that
# opens links gets a second look (`hope`); how many links have `faults`; how many demands are
# `routed` and `ripped` up; and the `seed` of the random numbers.
TOTALS = _record("faults routed ripped seed", "cost usage best_cost work fine hope")

# `Search.routes[plan, demand, route]` holds an amount, a number of arcs, and those arcs. The routes of a demand end at
# the first with no amount. There are three plans: the present one, what the present move ripped up, and the best.
AMOUNT, LENGTH, ARCS = range(3)
PLANS = 3
NOW, BEFORE, BEST = range(PLANS)


class Search(NamedTuple):
    """All tables of one search. `totals` has one record."""

    pieces: Table
    links: Table
    arcs: Table
    nodes: Table
    demands: Table
    heap: Table
    totals: Table
    numbers: Ints
    routes: Ints


# Does more work on a search: its arguments are the search, the temperature and the amount of work.
Advance: TypeAlias = Callable[[Search, float, float], None]


def table(record: np.dtype[np.void], count: int, **fields: Any) -> Table:
    """Returns a table of this many records. Fields that are not given are 0."""
    made = np.zeros(count, record)
    for name, values in fields.items():
        made[name] = values
    return made
