"""The decisions of a purchase, in exact numbers."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction

from mpsgen.kinds.purchase.schedule import Schedule

_ZERO = Fraction(0)


@dataclass(frozen=True)
class Orders:
    """All that a planner decides. Whatever is absent is 0.

    Attributes:
        quantities: By line, the quantity bought if the line is counted, and otherwise the units of need it covers.
        drawn: By counted line, the units taken from its installed stock.
        unmet: By item and period, the need that is left unmet.
    """

    quantities: Mapping[int, Fraction]
    drawn: Mapping[int, Fraction] = field(default_factory=dict)
    unmet: Mapping[tuple[int, int], Fraction] = field(default_factory=dict)

    def delivered(self) -> dict[int, Fraction]:
        """Returns, by line, all that it brings."""
        lines = sorted({*self.quantities, *self.drawn})
        amounts = {line: self.quantities.get(line, _ZERO) + self.drawn.get(line, _ZERO) for line in lines}
        return {line: amount for line, amount in amounts.items() if amount}


def orders_buying(schedule: Schedule, bought: Mapping[int, Fraction]) -> Orders:
    """Decides the rest, given what each line buys: installed stock, unmet need, and shares."""
    quantities, drawn, unmet = dict(bought), {}, {}
    for item, needs in enumerate(schedule.needs):
        arriving = defaultdict(list)
        for line in schedule.lines_of_item[item]:
            if line in bought or schedule.tariffs[line].has_installed:
                arriving[schedule.arrival[line]].append(line)
        stock = needs.opening
        for period, need in enumerate(needs.need):
            lines = arriving[period]
            stock += sum(bought.get(line, _ZERO) for line in lines) - need
            for line in lines:  # installed stock makes up what is missing
                taken = min(schedule.tariffs[line].installed_size, max(_ZERO, needs.least[period] - stock))
                stock += taken
                if schedule.counted[line]:
                    drawn[line] = taken
                else:
                    quantities[line] = quantities.get(line, _ZERO) + taken
            if not schedule.purchase.exact:
                stock -= _take_surplus_off_shares(schedule, lines, stock, quantities)
            if stock < needs.least[period] and schedule.purchase.items[item].unmet_price is not None:
                unmet[item, period] = min(need, needs.least[period] - stock)
                stock += unmet[item, period]
    return Orders(quantities, drawn, unmet)


def _take_surplus_off_shares(
    schedule: Schedule, lines: list[int], surplus: Fraction, quantities: dict[int, Fraction]
) -> Fraction:
    """Lowers the shares in `quantities`, since they count only what covers a need. Returns by how much.

    The first lines cover the need, so the surplus comes off the last.
    """
    left = surplus
    for line in reversed(lines):
        if left > 0 and not schedule.counted[line] and schedule.tariffs[line].free_surplus:
            taken_off = min(left, quantities[line])
            quantities[line] -= taken_off
            left -= taken_off
    return surplus - left
