"""Checks that the needs can be credited to the vendors within their shares.

Where more is delivered than is needed, it is open whose units cover the need. This is a maximum flow: from each vendor
through its lines to the item in the period of arrival, on through stock to later periods, and into the needs.
"""

from collections import defaultdict, deque
from collections.abc import Hashable, Mapping
from fractions import Fraction

from mpsgen.errors import CheckError, quoted
from mpsgen.kinds.purchase.schedule import Schedule, limits_share
from mpsgen.kinds.purchase.vendor_terms import Vendor
from mpsgen.tariffs.values import text

_ZERO = Fraction(0)
_SOURCE, _SINK = "source", "sink"


def credited(
    schedule: Schedule, delivered: Mapping[int, Fraction], met: list[list[Fraction]], slack: Fraction
) -> dict[int, Fraction]:
    """Returns how much of what each line has `delivered` covers a need. `met` has the need met, by item and period.

    A share may be missed by `slack` units, but only if it cannot be kept exactly. Raises `CheckError` otherwise.
    """
    try:
        return _credited(schedule, delivered, met, _ZERO)
    except CheckError:
        if not slack:
            raise
        return _credited(schedule, delivered, met, slack)


def _credited(
    schedule: Schedule, delivered: Mapping[int, Fraction], met: list[list[Fraction]], slack: Fraction
) -> dict[int, Fraction]:
    """Returns what each line is credited with, by a maximum flow from vendors through lines and stock to needs."""
    total, flow = schedule.total_need, _MaxFlow()
    ranges = [schedule.share_range(vendor) for vendor in range(len(schedule.vendors))]
    open_needs = [list(needs) for needs in met]
    settled = [_ZERO] * len(schedule.vendors)  # by lines that deliver no surplus
    for line, amount in delivered.items():
        if schedule.may_exceed(line):
            flow.widen(("vendor", schedule.vendor[line]), line, amount)
            flow.widen(line, (schedule.item[line], schedule.arrival[line]), amount)
        else:
            settled[schedule.vendor[line]] += amount
            open_needs[schedule.item[line]][0] -= amount
    for item, needs in enumerate(open_needs):
        for period, need in enumerate(needs):
            flow.widen((item, period), _SINK, need)
            if period:
                flow.widen((item, period - 1), (item, period), total)

    # Least shares come first. A later path never takes back what a vendor has been credited with.
    for index, vendor in enumerate(schedule.vendors):
        wanted = max(_ZERO, ranges[index][0] - slack - settled[index])
        flow.widen(_SOURCE, ("vendor", index), wanted)
        settled[index] += (found := flow.augment())
        if found < wanted:
            raise CheckError(f"{_covers(vendor, settled[index], total)}, below its min_share of {vendor.min_share}")
    for index, vendor in enumerate(schedule.vendors):
        room = ranges[index][1] + slack - settled[index]
        if room < 0:
            raise CheckError(f"{_covers(vendor, settled[index], total)}, above its max_share of {vendor.max_share}")
        flow.widen(_SOURCE, ("vendor", index), room)
    for item, figures in enumerate(schedule.needs):
        flow.widen(_SOURCE, (item, 0), figures.opening)
    flow.augment()

    if any(flow.room[item, period][_SINK] for item, needs in enumerate(met) for period in range(len(needs))):
        full = [
            quoted(vendor.name)
            for index, vendor in enumerate(schedule.vendors)
            if limits_share(vendor) and not flow.room[_SOURCE]["vendor", index]
        ]
        raise CheckError(f"the needs are met only by going above the max_share of {' or '.join(full)}")
    return {
        line: flow.room[line]["vendor", schedule.vendor[line]] if schedule.may_exceed(line) else amount
        for line, amount in delivered.items()
    }


def _covers(vendor: Vendor, units: Fraction, total: Fraction) -> str:
    return f"{quoted(vendor.name)} covers {text(units)} of the total need of {text(total)}"


class _MaxFlow:
    """A flow from the source to the sink, in exact numbers. `room[a][b]` is what can still be sent from a to b."""

    def __init__(self) -> None:
        self.room: defaultdict[Hashable, dict[Hashable, Fraction]] = defaultdict(dict)

    def widen(self, start: Hashable, end: Hashable, amount: Fraction) -> None:
        self.room[start][end] = self.room[start].get(end, _ZERO) + amount
        self.room[end].setdefault(start, _ZERO)

    def augment(self) -> Fraction:
        """Sends as much more as there is room for, and returns how much that is."""
        total = _ZERO
        while True:
            came_from = self._shortest_paths()
            ends = [node for node in came_from if self.room[node].get(_SINK)]
            if not ends:
                return total
            total += sum(self._send(came_from, end) for end in ends)

    def _shortest_paths(self) -> dict[Hashable, Hashable]:
        came_from: dict[Hashable, Hashable] = {_SOURCE: _SOURCE}
        waiting: deque[Hashable] = deque([_SOURCE])
        while waiting:
            node = waiting.popleft()
            for neighbour, room in self.room[node].items():
                if room and neighbour not in came_from and neighbour != _SINK:
                    came_from[neighbour] = node
                    waiting.append(neighbour)
        return came_from

    def _send(self, came_from: Mapping[Hashable, Hashable], node: Hashable) -> Fraction:
        steps: list[tuple[Hashable, Hashable]] = [(node, _SINK)]
        while node != _SOURCE:
            steps.append((came_from[node], node))
            node = came_from[node]
        amount = min(self.room[start][end] for start, end in steps)
        if amount:
            for start, end in steps:
                self.room[start][end] -= amount
                self.room[end][start] += amount
        return amount
