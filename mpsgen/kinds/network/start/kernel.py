"""The moves of the annealing: rip up some demands, reroute them at the least added cost, and keep or undo that.

Numba compiles this file on first use, and keeps the result. It is one file because that cache notices changes to one
file only. `state.py` explains the tables.
"""

import math
from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba

from mpsgen.kinds.network.start.state import AMOUNT, ARCS, BEFORE, BEST, LENGTH, NOW, Advance, Search, Table
from mpsgen.tolerances import ROUNDING

AnyFunction = TypeVar("AnyFunction", bound=Callable[..., Any])

# The mix of moves was tuned on the `networks` benchmark. These are the chances that a move ...
_ANY_DEMANDS = 0.15  # rips up a few demands from anywhere, instead of those on a link
_ONE_STEP_DOWN = 0.9  # rips up only enough for the link to get below its last jump in cost
_KEEP_IT_DOWN = 0.7  # forbids the link to grow again
_SHED_A_NEIGHBOUR = 0.4  # takes a neighbouring link a step down too
_FAVOUR_A_NEIGHBOUR = 0.3  # lets a neighbouring link grow as if that cost nothing
_MAY_SPLIT = 0.5  # splits demands to use spare capacity
_LARGEST_FIRST = 0.3  # tends to route large demands first
_LEAD_THE_WAY = 0.4  # routes its first demand as if others would follow it
_A_LATER_ROUTE = 0.6  # passes over each route of a split demand, in choosing an arc

_A_FEW, _DEMANDS_FOR_ONE_MORE = 8, 20  # a move from anywhere rips up at most a few, and one more for so many demands
_RIVALS = 4  # the largest of a demand and this many others is routed next
_MOST_CANDIDATES = 3  # arcs to choose the emptiest from
_HUGE = 1e300  # more than any load
_PARTS = 4  # a demand is split to use spare capacity only if at least one of this many parts fits

# A step of work is a look at one arc in a search for a path. These weigh the other loops against that.
_WORK_TO_CARRY, _WORK_TO_POP, _WORK_TO_RESET, _WORK_TO_MOVE = 3, 2, 1 / 8, 10


def _compiled(function: AnyFunction, cache: bool = False) -> AnyFunction:
    """Returns the function under Numba, without counting references to arrays, since nothing here allocates.

    Only its private option `_nrt` says so. Counting makes the search up to 2.6 times slower, and still 1.4 times with
    `forceinline`, which doubles the time to compile.
    """
    return cast(AnyFunction, numba.njit(cache=cache, error_model="numpy", _nrt=False)(function))


# Costs


@_compiled
def _piece_at(pieces: Table, link: Any, load: float, fine: float) -> tuple[float, float, float, float]:
    """Returns the cost of a load, the slope there, and the loads between which that slope holds.

    Where the link cannot carry the load, the slope is the `fine`.
    """
    low, high = link.first_piece, link.last_piece
    periods = 0
    if load > pieces[high].end and link.period > 0:
        periods = math.ceil((load - pieces[high].end) / link.period)
    shift = periods * link.period
    within = load - shift
    while low < high:
        middle = (low + high) >> 1
        if pieces[middle].end < within:
            low = middle + 1
        else:
            high = middle
    piece = pieces[low]
    cost = piece.base + piece.slope * within + periods * link.period_cost
    if load > link.limit:
        return cost + fine * (load - link.limit), fine, link.limit, load
    if within > piece.end:
        return cost + fine * (within - piece.end), fine, piece.end + shift, load
    if within < piece.start:  # in a gap of an exact tariff
        return cost + fine * (piece.start - within), fine, 0.0, load
    return cost, piece.slope, piece.start + shift, piece.end + shift


@_compiled
def _unit_cost(pieces: Table, link: Any, arc: Any, amount: float, lot: float, fine: float) -> float:
    """Returns what each grain adds if the arc takes all of `amount` that it may, or the fine if no `lot` fits."""
    load = link.back_load if arc.is_back else link.load
    room = link.allowed - load
    if room < lot:
        return fine
    if room < amount:
        amount = room
    if load + amount <= link.ceiling:
        added = link.slope
    else:
        added = (_piece_at(pieces, link, load + amount, fine)[0] - link.cost) * link.weight / amount
    return float(link.rate + added if added > 0 else link.rate)


@_compiled
def _carry(search: Search, route: Table, amount: float) -> None:
    """Puts an amount on a route's links. A negative one takes it off."""
    totals = search.totals[0]
    for step in range(route[LENGTH]):
        arc = search.arcs[route[ARCS + step]]
        link = search.links[arc.link]
        if arc.is_back:
            link.back_load += amount
        else:
            link.load += amount
        load = link.load if link.load > link.back_load else link.back_load
        totals.cost -= link.cost
        link.cost, link.slope, link.floor, link.ceiling = _piece_at(search.pieces, link, load, totals.fine)
        totals.cost += link.cost
        totals.faults -= link.is_faulty
        link.is_faulty = link.slope == totals.fine
        totals.faults += link.is_faulty
        totals.usage += link.rate * amount
        totals.work += _WORK_TO_CARRY


# Routes


@_compiled
def _push(heap: Table, size: int, distance: float, node: int) -> None:
    """Adds a node to a binary heap of this size."""
    place = size
    while place and heap[(place - 1) >> 1].distance > distance:
        parent = (place - 1) >> 1
        heap[place].distance, heap[place].node = heap[parent].distance, heap[parent].node
        place = parent
    heap[place].distance, heap[place].node = distance, node


@_compiled
def _pop(heap: Table, size: int) -> None:
    """Removes the nearest node from a binary heap, and leaves it with this size."""
    distance, node = heap[size].distance, heap[size].node
    place, child = 0, 1
    while child < size:
        child += child + 1 < size and heap[child + 1].distance < heap[child].distance
        if heap[child].distance >= distance:
            break
        heap[place].distance, heap[place].node = heap[child].distance, heap[child].node
        place, child = child, 2 * child + 1
    heap[place].distance, heap[place].node = distance, node


@_compiled
def _cheapest_path(search: Search, demand: Any, route: Table, amount: float, lot: float) -> None:
    """Writes the cheapest path into `route`, by Dijkstra's algorithm."""
    nodes, heap, totals = search.nodes, search.heap, search.totals[0]
    for index in range(len(nodes)):
        nodes[index].distance = math.inf
    node, target = nodes[demand.source], nodes[demand.target]
    node.distance, node.hops = 0.0, 0
    heap[0].distance, heap[0].node = 0.0, demand.source
    waiting = 1
    while heap[0].node != demand.target:
        node = nodes[heap[0].node]
        is_outdated = heap[0].distance > node.distance
        waiting -= 1
        _pop(heap, waiting)
        if is_outdated:
            continue
        for index in range(node.first_arc, node.end_arc):
            arc = search.arcs[index]
            head = nodes[arc.head]
            is_too_far = node.hops + search.numbers[demand.fewest + arc.head] >= demand.max_hops
            if head.distance <= node.distance or is_too_far:
                continue
            distance = node.distance + _unit_cost(search.pieces, search.links[arc.link], arc, amount, lot, totals.fine)
            if distance < head.distance and distance < target.distance:
                head.distance, head.hops, head.reached_by = distance, node.hops + 1, index
                _push(heap, waiting, distance, arc.head)
                waiting += 1
        totals.work += node.end_arc - node.first_arc + _WORK_TO_POP
    totals.work += len(nodes) * _WORK_TO_RESET
    node = target
    route[LENGTH] = target.hops
    while node.hops:
        route[ARCS + node.hops - 1] = node.reached_by
        node = nodes[search.arcs[node.reached_by].tail]


@_compiled
def _cheapest_listed_path(search: Search, demand: Any, route: Table, amount: float, lot: float) -> None:
    numbers, totals = search.numbers, search.totals[0]
    path, least = demand.first_listed, math.inf
    while path < demand.end_listed:
        length, cost = numbers[path], 0.0
        for step in range(length):
            arc = search.arcs[numbers[path + 1 + step]]
            cost += _unit_cost(search.pieces, search.links[arc.link], arc, amount, lot, totals.fine)
        if cost < least:
            least = cost
            for place in range(1 + length):
                route[LENGTH + place] = numbers[path + place]
        path += 1 + length
    totals.work += demand.end_listed - demand.first_listed


@_compiled
def _propose(search: Search, demand: Any, route: Table, amount: float, lot: float) -> tuple[float, float]:
    """Writes the best path for `amount` into `route`. Returns how much it takes without a jump in cost, and at all."""
    if demand.first_listed < demand.end_listed:
        _cheapest_listed_path(search, demand, route, amount, lot)
    else:
        _cheapest_path(search, demand, route, amount, lot)
    spare = room = demand.amount
    for step in range(route[LENGTH]):
        arc = search.arcs[route[ARCS + step]]
        link = search.links[arc.link]
        load = link.back_load if arc.is_back else link.load
        room = min(room, link.allowed - load)
        spare = min(min(spare, room), link.ceiling - load)
    return math.floor(spare / demand.lot) * demand.lot, math.floor(room / demand.lot) * demand.lot


@_compiled
def _route(search: Search, index: int, may_split: bool, bulk: float) -> None:
    """Routes a demand that has no routes. It splits where links are full, and if `may_split`, to use spare capacity.

    Its first route is chosen as if `bulk` more were to follow it, which makes it readier to open new links.
    """
    demand, routes = search.demands[index], search.routes[NOW, index]
    left = demand.amount
    for number in range(len(routes)):
        route, is_last = routes[number], number == len(routes) - 1
        if left == 0:
            route[AMOUNT] = 0
            return
        spare, room = _propose(search, demand, route, left + bulk, left if is_last else demand.lot)
        amount = left if is_last or room <= 0 else min(left, room)
        if spare < amount and may_split and not is_last and not bulk and left > demand.lot:
            part = math.ceil(left / _PARTS / demand.lot) * demand.lot
            spare, _ = _propose(search, demand, route, part, part)
            if spare >= part:
                amount = min(left, spare)
            else:
                may_split = False
                _propose(search, demand, route, left, demand.lot)
        route[AMOUNT] = amount
        _carry(search, route, amount)
        left, bulk = left - amount, 0.0


@_compiled
def _carry_all(search: Search, index: int, sign: float) -> None:
    """Puts a demand's routes on their links, or takes them off if `sign` is -1."""
    for number in range(search.routes.shape[2]):
        route = search.routes[NOW, index, number]
        if route[AMOUNT] == 0:
            return
        _carry(search, route, sign * route[AMOUNT])


@_compiled
def _copy(origin: Table, copy: Table) -> None:
    """Copies one demand's routes."""
    for number in range(len(origin)):
        for place in range(ARCS + origin[number, LENGTH]):
            copy[number, place] = origin[number, place]
        if origin[number, AMOUNT] == 0:
            return


# Moves


@_compiled
def _random(totals: Any) -> float:
    """Returns a number between 0 and 1 from Park and Miller's generator, which is the same on every machine."""
    totals.seed = totals.seed * 48271 % 2147483647
    return float(totals.seed / 2147483647)


@_compiled
def _rip_up(search: Search, index: int) -> None:
    demands, totals = search.demands, search.totals[0]
    if not demands[index].is_ripped:
        _copy(search.routes[NOW, index], search.routes[BEFORE, index])
        _carry_all(search, index, -1.0)
        search.routes[NOW, index, 0, AMOUNT] = 0
        demands[index].is_ripped, demands[totals.ripped].ripped = 1, index
        totals.ripped += 1


@_compiled
def _shed(search: Search, shed: int, down_to: float) -> None:
    """Rips up demands on a link, in random order, until it carries at most `down_to`."""
    demands, routes, totals, link = search.demands, search.routes[NOW], search.totals[0], search.links[shed]
    users = 0
    for index in range(len(demands)):
        number, is_user = 0, False
        while number < routes.shape[1] and routes[index, number, AMOUNT]:
            for step in range(routes[index, number, LENGTH]):
                is_user |= search.arcs[routes[index, number, ARCS + step]].link == shed
            number += 1
        demands[users].user = index
        users += is_user
    totals.work += len(demands)
    while users and (link.load > down_to or link.back_load > down_to):
        place = int(_random(totals) * users)
        _rip_up(search, demands[place].user)
        users -= 1
        demands[place].user = demands[users].user


@_compiled
def _random_arc_in_use(search: Search) -> Any:
    """Returns the emptiest of a few arcs on routes, as a link that carries little is the likeliest to be saved."""
    totals = search.totals[0]
    chosen, least = search.arcs[0], math.inf
    for _ in range(1 + int(_random(totals) * _MOST_CANDIDATES)):
        routes = search.routes[NOW, int(_random(totals) * len(search.demands))]
        number = 0
        while number + 1 < len(routes) and routes[number + 1, AMOUNT] and _random(totals) < _A_LATER_ROUTE:
            number += 1
        arc = search.arcs[routes[number, ARCS + int(_random(totals) * routes[number, LENGTH])]]
        link = search.links[arc.link]
        load = link.load if link.first_piece < link.last_piece else _HUGE  # a bare price has nothing to save
        if load < least:
            chosen, least = arc, load
    return chosen


@_compiled
def _random_link_near(search: Search, arc: Any) -> int:
    totals = search.totals[0]
    node = search.nodes[arc.tail if _random(totals) < 0.5 else arc.head]
    return int(search.numbers[node.first_near + int(_random(totals) * (node.end_near - node.first_near))])


@_compiled
def _reroute(search: Search, acceptable: float) -> bool:
    """Routes the demands that are ripped up, in a random order. Gives up once the cost is no longer acceptable."""
    demands, totals = search.demands, search.totals[0]
    may_split = _random(totals) < _MAY_SPLIT
    rivals = _RIVALS if _random(totals) < _LARGEST_FIRST else 0
    bulk = 0.0
    if _random(totals) < _LEAD_THE_WAY:
        for place in range(totals.ripped):
            bulk += demands[demands[place].ripped].amount
        bulk *= _random(totals)
    hopeful = acceptable + totals.hope if bulk else acceptable
    for done in range(totals.ripped):
        place = done + int(_random(totals) * (totals.ripped - done))
        for _ in range(rivals):
            rival = done + int(_random(totals) * (totals.ripped - done))
            if demands[demands[rival].ripped].amount > demands[demands[place].ripped].amount:
                place = rival
        demands[done].ripped, demands[place].ripped = demands[place].ripped, demands[done].ripped
        _route(search, demands[done].ripped, may_split, 0.0 if done else bulk)
        if totals.cost + totals.usage > hopeful and not totals.faults:
            return False
    if acceptable < totals.cost + totals.usage <= hopeful:
        # The new links may pay once the other demands have had their chance to use them.
        for index in range(len(demands)):
            if not demands[index].is_ripped:
                _rip_up(search, index)
                _route(search, index, may_split, 0.0)
    return bool(totals.cost + totals.usage <= acceptable)


@_compiled
def _move(search: Search, temperature: float) -> None:
    """Rips up and reroutes some demands. A dearer plan is kept with a chance that falls with its extra cost."""
    demands, totals = search.demands, search.totals[0]
    acceptable = totals.cost + totals.usage - temperature * math.log(_random(totals))
    arc = _random_arc_in_use(search)
    link = favoured = search.links[arc.link]
    if _random(totals) < _ANY_DEMANDS:
        for _ in range(1 + int(_random(totals) * (_A_FEW + len(demands) / _DEMANDS_FOR_ONE_MORE))):
            _rip_up(search, int(_random(totals) * len(demands)))
    else:
        _shed(search, arc.link, link.floor if _random(totals) < _ONE_STEP_DOWN else 0.0)
        if _random(totals) < _KEEP_IT_DOWN:
            link.allowed = min(link.allowed, link.ceiling)
        if _random(totals) < _SHED_A_NEIGHBOUR:
            neighbour = _random_link_near(search, arc)
            for _ in range(_A_FEW):  # tries to find one that is in use
                if search.links[neighbour].load == 0:
                    neighbour = _random_link_near(search, arc)
            _shed(search, neighbour, search.links[neighbour].floor)
        if _random(totals) < _FAVOUR_A_NEIGHBOUR:
            favoured = search.links[_random_link_near(search, arc)]
            favoured.weight = 0.0

    is_kept = _reroute(search, acceptable)
    link.allowed, favoured.weight = link.limit, 1.0
    for place in range(totals.ripped):
        index = demands[place].ripped
        demands[index].is_ripped = 0
        if not is_kept:
            _carry_all(search, index, -1.0)
            _copy(search.routes[BEFORE, index], search.routes[NOW, index])
            _carry_all(search, index, 1.0)
    totals.ripped = 0
    totals.work += _WORK_TO_MOVE


def _advance(search: Search, temperature: float, work: float) -> None:
    """Does this much more work: first it routes the demands that have no routes yet, and then it moves."""
    totals, count = search.totals[0], len(search.demands)
    until = totals.work + work
    while totals.work < until:
        if totals.routed < count:
            _route(search, totals.routed, _random(totals) < _MAY_SPLIT, 0.0)
            totals.routed += 1
        else:
            _move(search, temperature)
        if totals.routed == count and not totals.faults and totals.cost < totals.best_cost * (1 - ROUNDING):
            totals.best_cost = totals.cost
            for index in range(count):
                _copy(search.routes[NOW, index], search.routes[BEST, index])


def entry_point(*, cache: bool) -> Advance:
    """Returns `_advance`, which is compiled or loaded when it is first called."""
    return _compiled(_advance, cache)
