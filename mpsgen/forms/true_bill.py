"""Blocks whose cost is the bill for exactly x in every solution, and not only in the cheapest.

An ordinary block lets a solution pay more than it must: the dearer tier at a break, singles in place of a dozen, a
setup for nothing. That is harmless until spending more earns something. Here every x has one price:

- Where the bill jumps, the dearer side stops short of the jump: by one step if x comes in steps, else by a margin.
- Packs keep the short form if its bounds leave one mix for each total. Otherwise x lies on a piece of their exact
  curve, plus a number of the best pack.
"""

import math
from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from mpsgen.forms import shared, short
from mpsgen.forms.block import LOAD, Block
from mpsgen.forms.registry import block_on
from mpsgen.model.families import Role
from mpsgen.options import FormName
from mpsgen.tariffs import multiples, spans
from mpsgen.tariffs.combinations import TooManyBreakpointsError
from mpsgen.tariffs.curve import Curve, Piece, curve_of
from mpsgen.tariffs.repetition import Repetition, repetition_of, step_of
from mpsgen.tariffs.spans import Span
from mpsgen.tariffs.terms import TariffError, Terms
from mpsgen.tariffs.values import Rational, common_divisor, common_multiple, exact, round_up, text
from mpsgen.tolerances import LOGARITHM_ERROR

OPTION = Role("option", "k", "{}: 1 if the bill is that of the range that starts at quantity {}", integer=True)
_BEYOND = Role("beyond", "m", "{}: units bought in the range that starts at quantity {}, beyond that start")
_STRIDES = Role("strides", "j", "{}: steps taken along the range that starts at quantity {}", integer=True)
_AGAIN = Role("again", "b", "{}: number of times that {} more units are bought in the best packs", integer=True)
_LOTS = Role("lots", "j", "{}: number of steps of {} that the quantity comes to", integer=True)

_IN_RANGE = Role("inrange", "k", "{}: the range that starts at quantity {} is used only if it is chosen")
_REPEATED = Role("repeated", "r", "{}: best packs are added only as far as the mix stays the cheapest")
_IN_LOTS = Role("inlots", "z", "{}: the quantity is a whole number of steps")


class Resolution(NamedTuple):
    """How finely quantities are told apart: in `whole` units, or else at least as finely as the `grain` of the data."""

    whole: bool
    grain: Fraction


def block(form: FormName, terms: Terms, up_to: Fraction, resolution: Resolution) -> Block:
    """`terms` must be exact, with nothing installed. The caller makes x an integer where `resolution` says so."""
    if terms.program is not None:
        raise TariffError(
            "its vendor has a threshold on spend, and no model can keep a program from costing more than it must in "
            "order to reach one. Give this tariff as packs, tiers or points, or leave the item out with counts"
        )
    step = step_of(terms, resolution.whole)
    own_step = Fraction(0) if resolution.whole and step == 1 else step
    if form not in ("short", "auto"):
        return _on_the_curve(form, _bills(terms, up_to, step, resolution.grain), own_step)
    is_a_mix = bool(terms.packs) and not terms.choose_one
    if is_a_mix and not terms.setup and _has_one_mix_for_each_total(counted := short.block(terms, up_to), terms):
        return counted
    repetition = repetition_of(terms, step) if is_a_mix else None
    if repetition is None or not repetition.size:
        return _choice(dict.fromkeys(_bills(terms, up_to, step, resolution.grain), 0), up_to, own_step, None)
    return _choice(_repeating(terms, up_to, step, resolution.grain, repetition), up_to, own_step, repetition)


def _has_one_mix_for_each_total(counted: Block, terms: Terms) -> bool:
    """Whether the short form's bounds leave no choice of packs, as with singles below a dozen and dozens below sixty.

    That is so if, best packs first, too few of each pack are allowed to make a multiple of all the sizes before it.
    """
    if any(pack.divisible for pack in terms.packs or ()):
        return False
    packs = [(counted.columns[column], exact(size)) for column, size in counted.supply or ()]
    divisor = Fraction(0)
    for column, size in sorted(packs, key=lambda pair: (pair[0].cost / pair[1], -pair[1])):
        if column.upper > column.lower:
            if divisor and column.upper - column.lower >= common_multiple([divisor, size]) / size:
                return False
            divisor = common_divisor([divisor, size])
    return True


def _bills(terms: Terms, up_to: Fraction, step: Fraction, grain: Fraction) -> list[Span]:
    """The bill as ordered spans that agree wherever they meet. With a step, they stand for the multiples on them."""
    pieces = curve_of(terms.model_copy(update={"multiple": None}), up_to).pieces
    found = [spans.between(*piece) for piece in pieces]
    return multiples.disjoint(found, step) if step else list(_short_of_jumps(found, up_to, grain))


def _short_of_jumps(found: list[Span], up_to: Fraction, grain: Fraction) -> Iterator[Span]:
    lowest: dict[Rational, Rational] = {}
    for span in found:
        for x in span[:2]:
            lowest[x] = min(span.at(x), lowest.get(x, span.at(x)))
    for span in found:
        start, end = span[:2]
        if span.at(start) > lowest[start]:
            start += _margin(start, up_to, grain)
        if span.at(end) > lowest[end]:
            end -= _margin(end, up_to, grain)
        if start <= end:
            yield span._replace(start=start, end=end)


def _margin(jump: Rational, up_to: Fraction, grain: Fraction) -> Fraction:
    """A power of ten that is wide beside a solver's tolerance on the range, and skips no quantity of the data."""
    widest = min(grain, up_to / 10**4, (jump or 100 * grain) / Fraction(1000))
    return Fraction(10) ** math.floor(math.log10(widest) + LOGARITHM_ERROR)


def _repeating(
    terms: Terms, up_to: Fraction, step: Fraction, grain: Fraction, repetition: Repetition
) -> dict[Span, int]:
    """Spans of the bill, each with how often it comes again, one repetition further on each time."""
    size = repetition.size
    settled = round_up(repetition.start, size) + size  # a span that starts within `size` below this repeats for ever
    try:
        found = _bills(terms, min(up_to, settled + size), step, grain)
    except TooManyBreakpointsError as error:
        raise TariffError(
            "its vendor has a threshold on spend, so every mix of its packs must be priced, and their sizes allow too "
            "many. Use sizes that divide one another, or list the packs as separate offers"
        ) from error
    repeats: dict[Span, int] = {}
    first_of: dict[tuple[Rational, ...], Span] = {}  # by the ends of the span that would come next
    for span in _cut(found, step, size, settled - size):
        start, end = span[:2]
        if start >= settled:
            break
        first = first_of.pop((start, span.at(start), end, span.at(end)), span)
        first_of[start + size, span.at(start) + repetition.price, end + size, span.at(end) + repetition.price] = first
        is_endless = start >= settled - size
        repeats[first] = ((up_to if is_endless else start) - first.start) // size
    return repeats


def _cut(found: list[Span], step: Fraction, size: Fraction, regular: Fraction) -> Iterator[Span]:
    """Cuts the spans at the multiples of `size`, but long ones only from `regular` on, where the bill repeats.

    Between the cuts, steps that lie on one line are joined.
    """
    windows: dict[int, list[Span]] = {}
    for span in found:
        first = span.start // size
        if span.start < regular and span.end - span.start > size:
            windows.setdefault(first, []).extend(spans.clip([span], 0, regular - step))
            first = regular // size
        for number in range(first, span.end // size + 1):
            for part in spans.clip([span], number * size, (number + 1) * size - step):
                windows.setdefault(number, []).append(part)
    for window in windows.values():
        joined: list[Span] = []
        for span in window:
            if step and joined and (last := joined[-1]).end + step == span.start:
                both = spans.between(last.start, last.at(last.start), span.end, span.at(span.end))
                if both.at(last.end) == last.at(last.end) and both.at(span.start) == span.at(span.start):
                    joined[-1] = both
                    continue
            joined.append(span)
        yield from joined if step else spans.tidy(joined)


def _choice(repeats: dict[Span, int], up_to: Fraction, step: Fraction, repetition: Repetition | None) -> Block:
    """x = start of the chosen span + the way along it + size * again."""
    result = Block(load_limit=float(up_to))
    nothing = next((span.at(0) for span in repeats if not span.start), None)
    result.constant = float(nothing or 0)
    options = [span for span, times in repeats.items() if span.end or times]
    quantity: list[tuple[int, Rational]] = []
    chosen = []
    for span in options:
        start = text(span.start)
        chosen.append(result.column(OPTION, start, span.at(span.start) - (nothing or 0), upper=1))
        quantity.append((chosen[-1], span.start))
        if length := Fraction(span.end - span.start) / (step or 1):
            along = result.column(_STRIDES if step else _BEYOND, start, span.slope * (step or 1), upper=length)
            quantity.append((along, step or 1))
            result.row(_IN_RANGE, [(along, 1), (chosen[-1], -length)], "<=", detail=start)
    if repetition is not None and any(repeats.values()):
        again = result.column(_AGAIN, text(repetition.size), repetition.price, upper=max(repeats.values()))
        quantity.append((again, repetition.size))
        allowed = [(column, -repeats[span]) for column, span in zip(chosen, options, strict=True)]
        result.row(_REPEATED, [(again, 1), *allowed], "<=")
    result.row(shared.QUANTITY, [*quantity, (LOAD, -1)], "=")
    if len(chosen) > 1 or nothing is None:
        result.row(shared.ONE, [(column, 1) for column in chosen], "=" if nothing is None else "<=", 1)
    return result


def _on_the_curve(form: FormName, found: list[Span], step: Fraction) -> Block:
    """The curve forms read the cost off the curve, so they are true once that has gaps in place of jumps."""
    ends = [(span.start, span.at(span.start), span.end, span.at(span.end)) for span in found]
    result = block_on(form, Curve(tuple(Piece(*map(Fraction, each)) for each in ends)))
    if step and any(span.start < span.end for span in found):
        lots = result.column(_LOTS, text(step), upper=found[-1].end // step)
        result.row(_IN_LOTS, [(lots, step), (LOAD, -1)], "=")
    return result
