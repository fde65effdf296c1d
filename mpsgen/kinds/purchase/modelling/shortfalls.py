"""Needs that plainly cannot be met, which no solver is needed to see."""

from collections.abc import Iterator
from fractions import Fraction

from mpsgen.errors import quoted
from mpsgen.kinds.purchase.modelling.bounds import Bounds
from mpsgen.tariffs.values import text


def plain_shortfalls(bounds: Bounds) -> Iterator[str]:
    """Yields a message for each item whose stock runs out, or cannot be kept, even if all lines deliver their most."""
    schedule = bounds.schedule
    for item, needs in enumerate(schedule.needs):
        location = ("items", item)
        if (most := needs.most[-1]) is not None and most < needs.least[-1]:
            cause = (
                f"exact leaves at most the closing_stock of {text(most)}, which is below min_stock. Raise closing_stock"
            )
            yield schedule.purchase.tell(location, cause)
            continue
        if schedule.purchase.items[item].unmet_price is not None:
            continue
        lines = schedule.lines_of_item[item]
        if not needs.stocked and any(bounds.most[line] >= needs.need[0] for line in lines):
            continue
        arrivals = [Fraction(0)] * len(schedule.periods)
        for line in lines:
            installed = schedule.tariffs[line].installed_size if schedule.counted[line] else 0
            arrivals[schedule.arrival[line]] += bounds.most[line] + installed
        covered, wanted = needs.opening, Fraction(0)
        for period, need in enumerate(needs.need):
            covered, wanted = covered + arrivals[period], wanted + need
            if (short := wanted + needs.least[period] - covered) > 0:
                until = "" if (name := schedule.period_name(period)) is None else f" up to period {quoted(name)}"
                stock = f" and the stock of {text(needs.least[period])}" if needs.least[period] else ""
                limited = "within all limits, " if any(schedule.counted[line] for line in lines) else ""
                supply = "the opening stock and the offers" if needs.opening else "the offers"
                cause = f"{limited}{supply} cover at most {text(covered)} of the need of {text(wanted)}{stock}{until}"
                yield schedule.purchase.tell(location, f"{cause}, a shortfall of {text(short)} or more")
                break
