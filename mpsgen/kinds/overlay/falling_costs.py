"""Tariffs whose cost falls as the quantity rises, such as free shipping from some amount.

A tariff is the least cost of obtaining at least x. So unless it is `exact`, it charges the lower cost of a larger
quantity. The user's model knows nothing of those extra units, and does not pay its own costs for them.
"""

from collections.abc import Sequence
from dataclasses import replace

from mpsgen import errors, limits
from mpsgen.kinds.common.plan_fields import PlanLine
from mpsgen.kinds.overlay.description import Overlay
from mpsgen.kinds.overlay.quantities import Quantity
from mpsgen.reading.repeated_warnings import Occurrence, warn_once
from mpsgen.tariffs.orders import cheapest_order
from mpsgen.tariffs.shape import falls
from mpsgen.tariffs.values import text


def warn_of_falling_costs(overlay: Overlay) -> None:
    """Warns of the tariffs whose cost falls. One that says `exact: false` has been thought about."""
    tariffs = [overlay.tariff_of(cost) for cost in overlay.costs]
    falling = [index for index, each in enumerate(tariffs) if not each.states_exact and falls(each)]

    def describe(index: int) -> Occurrence:
        cause = (
            f"the tariff's cost falls at {text(falls(tariffs[index])[0])}, so a smaller quantity may be priced as if "
            "that much were bought, though the model never buys it. Add exact: true to price the quantity itself, "
            "or exact: false if buying more is meant"
        )
        name = overlay.costs[index].name or overlay.costs[index].column
        place = f"costs[{index}]" + (f" ({errors.shown(name)})" if name else "")
        return Occurrence(place, overlay.tell(("costs", index, "tariff"), cause))

    warn_once("costs whose tariff falls", falling, describe)


def with_exact_stated(overlay: Overlay) -> Overlay:
    """Returns the same overlay with `exact` stated in every tariff, so that it is not warned of again."""
    tariffs = {name: tariff.with_exact_stated() for name, tariff in overlay.tariffs.items()}
    costs = tuple(
        cost if isinstance(cost.tariff, str) else cost.model_copy(update={"tariff": cost.tariff.with_exact_stated()})
        for cost in overlay.costs
    )
    return overlay.model_copy(update={"tariffs": tariffs, "costs": costs})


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
