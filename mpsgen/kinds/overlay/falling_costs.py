"""Tariffs whose cost falls as the quantity rises, such as free shipping from some amount.

A tariff is the least cost of obtaining at least x. So unless it is `exact`, it charges the lower cost of a larger
quantity. The user's model knows nothing of those extra units, and does not pay its own costs for them.
"""

from collections.abc import Sequence
from dataclasses import replace

from mpsgen import limits
from mpsgen.errors import warn
from mpsgen.kinds.common.plan import PlanLine
from mpsgen.kinds.overlay.description import Overlay
from mpsgen.kinds.overlay.quantities import Quantity
from mpsgen.tariffs.orders import cheapest_order
from mpsgen.tariffs.shape import falls
from mpsgen.tariffs.values import text


def warn_of_falling_costs(overlay: Overlay) -> None:
    """Warns of each tariff whose cost falls, unless it says `exact: false` and so has been thought about."""
    warned = 0
    for index, cost in enumerate(overlay.costs):
        tariff = overlay.tariff_of(cost)
        if "exact" not in tariff.model_fields_set and (ends := falls(tariff)) and warned < limits.ERRORS_SHOWN:
            cause = (
                f"the tariff's cost falls at {text(ends[0])}, so a smaller quantity may be priced as if that much "
                "were bought, though the model never buys it. Add exact: true to price the quantity itself, "
                "or exact: false if buying more is meant"
            )
            warn(overlay.tell(("costs", index, "tariff"), cause))
            warned += 1


def with_gaps_shown(
    quantities: Sequence[Quantity], lines: Sequence[PlanLine]
) -> tuple[tuple[PlanLine, ...], tuple[str, ...]]:
    """Returns the lines, with `extra` and `reason` where more is priced than the model buys, and notes on those."""
    shown, notes = list(lines), []
    for index, (quantity, line) in enumerate(zip(quantities, lines, strict=True)):
        ends = falls(quantity.tariff) if line.spare and line.bought else []
        if not ends:
            continue
        as_it_is = cheapest_order(quantity.tariff.without_surplus(), line.load)
        if as_it_is is None:
            is_gap, instead = any(line.bought - line.spare < end <= line.bought for end in ends), "cannot be had"
        else:
            is_gap, instead = as_it_is.cost > line.cost, f"would cost {text(as_it_is.cost)}"
        if is_gap:
            reason = f"priced as {text(line.capacity)}; with exact: true, {text(line.load)} {instead}"
            shown[index] = replace(line, extra=line.spare, reason=reason)
            notes.append(
                f"The {quantity.subject} is {text(line.load)}, but is priced as {text(line.capacity)}, for "
                f"{text(line.cost)}. The model does not buy the other {text(line.spare)}. "
                f"With exact: true, {text(line.load)} {instead}."
            )
    if len(notes) > limits.ERRORS_SHOWN:
        notes[limits.ERRORS_SHOWN :] = [f"The same holds for {len(notes) - limits.ERRORS_SHOWN:,} more lines."]
    return tuple(shown), tuple(notes)
