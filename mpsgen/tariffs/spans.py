"""Exact operations on piecewise-linear functions that may jump and have gaps.

A function is a list of closed spans, and its value at x is the least among those that hold x. Numbers stay plain
integers wherever they can, because those are some twenty times faster than fractions.
"""

from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from mpsgen.tariffs.values import Rational


class Span(NamedTuple):
    """intercept + slope * x on [start, end]. A span with start == end is a point."""

    start: Rational
    end: Rational
    slope: Rational
    intercept: Rational

    def at(self, x: Rational) -> Rational:
        return self.intercept + self.slope * x if self.slope else self.intercept


def point(x: Rational, y: Rational) -> Span:
    return Span(x, x, 0, y)


def between(x0: Rational, y0: Rational, x1: Rational, y1: Rational) -> Span:
    if x0 == x1:
        return point(x0, min(y0, y1))
    slope = Fraction(y1 - y0, x1 - x0)
    return Span(x0, x1, slope, y0 - slope * x0)


def clip(spans: Iterable[Span], low: Rational, high: Rational) -> list[Span]:
    return [
        Span(max(start, low), min(end, high), slope, intercept)
        for start, end, slope, intercept in spans
        if start <= high and end >= low and low <= high
    ]


def shift(spans: Iterable[Span], right: Rational, up: Rational) -> list[Span]:
    return [Span(start + right, end + right, slope, k + up - slope * right) for start, end, slope, k in spans]


def lowest(spans: Iterable[Span]) -> list[Span]:
    """The same function as the fewest spans, in order, meeting at most at their ends."""
    waiting = sorted(spans, key=lambda span: span.start, reverse=True)
    stops = sorted({x for span in waiting for x in span[:2]})
    result: list[Span] = []
    active: list[Span] = []
    for index, x in enumerate(stops):
        active = [span for span in active if span.end > x]
        while waiting and waiting[-1].start == x:
            span = waiting.pop()
            (active if span.end > x else result).append(span)
        if active:
            result += _lowest_lines(active, x, stops[index + 1])
    return tidy(result)


def _lowest_lines(lines: list[Span], start: Rational, end: Rational) -> Iterable[Span]:
    line = lines[0] if len(lines) == 1 else min(lines, key=lambda span: (span.at(start), span.slope))
    while crossings := [
        (Fraction(other.intercept - line.intercept, line.slope - other.slope), other.slope, other)
        for other in lines
        if other.slope < line.slope and other.at(end) < line.at(end)
    ]:
        x, _, lower = min(crossings)
        yield Span(start, x, line.slope, line.intercept)
        start, line = x, lower
    yield Span(start, end, line.slope, line.intercept)


def tidy(spans: Iterable[Span]) -> list[Span]:
    """Joins ordered spans that lie on one line, and drops points that are no lower than a neighbour."""
    result: list[Span] = []
    for span in spans:
        x = span.start
        if x == span.end and result and result[-1].end == x and result[-1].at(x) <= span.at(x):
            continue
        if result and result[-1].start == x and result[-1].at(x) >= span.at(x):
            result.pop()
        if result and result[-1].end == x and result[-1][2:] == span[2:]:
            result[-1] = Span(result[-1].start, *span[1:])
        else:
            result.append(span)
    return result


def at_least(spans: list[Span]) -> list[Span]:
    """x -> the least value at or beyond x, from 0 on. `spans` must be ordered, as `lowest` leaves them."""
    if not spans:
        return []
    result = []
    edge = spans[-1].end
    level = spans[-1].at(edge)
    for span in reversed(spans):
        start, end, slope, intercept = span
        if end < edge:
            result.append(Span(end, edge, 0, level))
        first, last = span.at(start), span.at(end)
        level = min(level, last)
        if first >= level:
            result.append(Span(start, end, 0, level))
        else:
            reach = end if last == level else Fraction(level - intercept, slope)
            result += [Span(reach, end, 0, level), Span(start, reach, slope, intercept)]
            level = first
        edge = start
    result.append(Span(0, edge, 0, level))
    return tidy(reversed(result))


def topped_up(spans: list[Span], slope: Rational, length: Rational, top: Rational) -> list[Span]:
    """The function, up to `top`, once up to `length` more units can be added at `slope` each."""
    rays: list[Span] = []
    for x, intercept in sorted({(x, span.at(x) - slope * x) for span in spans for x in span[:2]}):
        start, end = x, min(x + length, top)
        while rays and rays[-1].intercept >= intercept and rays[-1].start >= x:
            rays.pop()
        if rays and rays[-1].intercept >= intercept:
            rays[-1] = rays[-1]._replace(end=min(rays[-1].end, x))
        elif rays:
            start = max(x, rays[-1].end)
        if start < end:
            rays.append(Span(start, end, slope, intercept))
    return lowest(spans + rays + clip(shift(spans, length, slope * length), 0, top))
