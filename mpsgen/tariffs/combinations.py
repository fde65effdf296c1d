"""What each quantity costs when it is made up of packs. The work grows with the breakpoints, not with the numbers."""

from collections.abc import Callable, Iterable

from mpsgen import limits
from mpsgen.tariffs import spans
from mpsgen.tariffs.packs import PackList
from mpsgen.tariffs.spans import Span
from mpsgen.tariffs.terms import TariffError

States = list[tuple[int, int]]  # (quantity, cost) of combinations of whole packs


class TooManyBreakpointsError(TariffError):
    def __init__(self) -> None:
        super().__init__(
            f"its cost curve has more than {limits.BREAKPOINTS:,} breakpoints on this range. "
            "Use the short form (--form short), whose size does not depend on them, or a smaller range"
        )


def purchases(packs: PackList, target: int) -> list[Span]:
    """The cost of buying exactly q, in the list's units, for every q that some cheapest purchase has."""
    items = packs.items
    whole = [index for index in packs.by_rate if not items[index].divisible and packs.extra[index]]
    if packs.exact:
        top = target
        states = _combine(packs, whole, _within(top))
    elif packs.maximum is None or not packs.maximum_binds:
        top = target
        states = _combine(packs, whole, _undominated(top))
    else:
        top = packs.maximum
        states = [state for state in _combine(packs, whole, _undominated(top + 1)) if state[0] <= top]
        if not states or states[-1][0] < target:
            states += _just_below(packs, whole, top)
    result = spans.lowest(spans.point(*state) for state in states)
    for index in packs.by_rate:
        if items[index].divisible and (length := packs.extra[index]):
            result = spans.topped_up(result, items[index].price // items[index].size, length, top)
    return result


def _combine(packs: PackList, whole: list[int], prune: Callable[[States], States]) -> States:
    """Adds each pack in batches of 1, 2, 4, ..., pruning as it goes."""
    unlimited = [item.price // item.size for item in packs.items if item.divisible and item.most is None]
    states = prune([(packs.forced, sum(item.least * item.price // item.size for item in packs.items))])
    for index in whole:
        item = packs.items[index]
        left, batch = (packs.extra[index] or 0) // item.size, 1
        while left:
            batch = min(batch, left)
            size, price = batch * item.size, batch * item.price
            states = prune(sorted(states + [(quantity + size, cost + price) for quantity, cost in states]))
            if unlimited:
                states = _record_lows(states, min(unlimited))
            if len(states) > limits.BREAKPOINTS:
                raise TooManyBreakpointsError
            left, batch = left - batch, 2 * batch
    return states


def _record_lows(states: States, rate: int) -> States:
    """Drops what a smaller combination, topped up at `rate` a unit, matches."""
    kept: States = []
    for quantity, cost in states:
        if not kept or cost - kept[-1][1] < rate * (quantity - kept[-1][0]):
            kept.append((quantity, cost))
    return kept


def _within(top: int) -> Callable[[States], States]:
    def prune(states: States) -> States:
        return sorted({quantity: cost for quantity, cost in reversed(states) if quantity <= top}.items())

    return prune


def _undominated(top: int) -> Callable[[States], States]:
    """Keeps a combination only if all larger ones cost more. Anything beyond `top` counts as `top`."""

    def prune(states: States) -> States:
        kept: States = []
        for quantity, cost in reversed(states):
            if not kept or cost < kept[-1][1]:
                quantity = min(quantity, top)
                if kept and kept[-1][0] == quantity:
                    kept.pop()
                kept.append((quantity, cost))
        return kept[::-1]

    return prune


def _just_below(packs: PackList, whole: list[int], top: int) -> Iterable[tuple[int, int]]:
    """The combinations close under max_quantity, which a larger and cheaper one, now forbidden, may have hidden."""
    if not whole or (best := packs.items[whole[0]]).most is not None:
        return _combine(packs, whole, _within(top))

    def prune(states: States) -> States:
        classes: dict[int, tuple[int, int]] = {}
        kept = []
        for quantity, cost in states:
            last = classes.get(quantity % best.size)
            if quantity <= top and (not last or (cost - last[1]) * best.size < (quantity - last[0]) * best.price):
                classes[quantity % best.size] = quantity, cost
                kept.append((quantity, cost))
        return kept

    # Of two combinations that differ by whole best packs only one matters, so the best pack is added last.
    filled = ((quantity, cost, (top - quantity) // best.size) for quantity, cost in _combine(packs, whole[1:], prune))
    return [(quantity + count * best.size, cost + count * best.price) for quantity, cost, count in filled]
