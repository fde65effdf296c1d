"""Places labels on a picture so that none covers another, or a mark. Lengths are in the picture's pixels."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import TypeAlias

import numpy as np

from mpsgen.arrays import Floats, Ints
from mpsgen.reports.figures import Label
from mpsgen.reports.text_layout import width_of

Point: TypeAlias = tuple[float, float]

_FONT_SIZE = 13
_HALF_HEIGHT, _PADDING = 9, 3
# Upper bounds on the widths of characters in DejaVu Sans, the widest of the usual system fonts, in font sizes.
_NARROW, _WIDE = " !'(),-./:;I[]fijlrt|", "#%&+<=>@MW^mw~"
_NARROW_WIDTH, _USUAL_WIDTH, _CAPITAL_WIDTH, _WIDE_WIDTH = 0.42, 0.64, 0.8, 1.1
# The gaps to try between a mark and its label. Beyond the first two, a line must lead from one to the other.
_NEAR_GAPS, _FAR_GAPS = (8, 13), (24, 38, 54, 72, 96, 128)
_MISLEADING_GAP = 15  # a label may be taken for the name of any mark within this
_DIRECTIONS = [(0, -1), (0, 1), (1, 0), (-1, 0), (1, -1), (-1, -1), (1, 1), (-1, 1)]


class Canvas:
    """Knows which pixels are taken, which have a line, and which are the centres of marks."""

    def __init__(self, width: float, height: float) -> None:
        self._taken = np.zeros((math.ceil(width), math.ceil(height)), bool)
        self._lines = np.zeros_like(self._taken)
        self._marks = np.zeros_like(self._taken)

    def add_mark(self, centre: Point, radius: float) -> None:
        self._taken[_box(centre, radius, radius)] = True
        self._marks[int(centre[0]), int(centre[1])] = True

    def add_line(self, points: Floats) -> None:
        """Records a line. A label may cover it, but is placed to cover as little as it can."""
        is_inside = ((points >= 0) & (points < self._lines.shape)).all(axis=1)
        self._lines[_pixels(points[is_inside])] = True

    def label_on(self, text: str, centres: Iterable[Point]) -> Label | None:
        """Places a label at the first of these centres that has room. Returns None if none has."""
        half_width = _half_width(text)
        centre = next((each for each in centres if self._has_room(each, half_width)), None)
        return None if centre is None else self._placed(text, centre, half_width)

    def label_near(self, text: str, mark: Point) -> Label | None:
        """Places a label right beside the mark. Returns None if there is no room."""
        half_width = _half_width(text)
        if not (free := self._free_around(mark, half_width, _NEAR_GAPS)):
            return None
        return self._placed(text, min(free, key=lambda centre: self._clutter(centre, half_width)), half_width)

    def label_apart(self, text: str, *marks: Point) -> Label | None:
        """Places a label on the least crossed, then shortest, leader line from a mark. Returns None if none fits."""
        half_width = _half_width(text)
        choices = [
            (centre, _leader(mark, centre, half_width))
            for gap in _FAR_GAPS
            for mark in filter(self._is_inside, marks)
            for centre in self._free_around(mark, half_width, [gap])
        ]
        if not choices:
            return None
        centre, leader = min(choices, key=lambda choice: int(self._taken[_pixels(choice[1])].sum()))
        self._taken[_pixels(leader)] = True
        path = "M{:.1f} {:.1f}L{:.1f} {:.1f}".format(*leader[0], *leader[-1])
        return replace(self._placed(text, centre, half_width), leader=path)

    def _free_around(self, mark: Point, half_width: float, gaps: Iterable[float]) -> list[Point]:
        return [centre for centre in _around(mark, half_width, gaps) if self._has_room(centre, half_width)]

    def _clutter(self, centre: Point, half_width: float) -> tuple[int, int]:
        """The marks that a label there might seem to name, and then the pixels of lines that it would cover."""
        marks = self._marks[_box(centre, half_width + _MISLEADING_GAP, _HALF_HEIGHT + _MISLEADING_GAP)]
        return int(marks.sum()), int(self._lines[_box(centre, half_width, _HALF_HEIGHT)].sum())

    def _is_inside(self, point: Point, half_width: float = 0, half_height: float = 0) -> bool:
        (x, y), (width, height) = point, self._taken.shape
        return half_width < x < width - 1 - half_width and half_height < y < height - 1 - half_height

    def _has_room(self, centre: Point, half_width: float) -> bool:
        is_inside = self._is_inside(centre, half_width, _HALF_HEIGHT)
        return is_inside and not self._taken[_box(centre, half_width, _HALF_HEIGHT)].any()

    def _placed(self, text: str, centre: Point, half_width: float) -> Label:
        self._taken[_box(centre, half_width, _HALF_HEIGHT)] = True
        return Label(text, round(centre[0], 1), round(centre[1], 1), half_width)


def _box(centre: Point, half_width: float, half_height: float) -> tuple[slice, slice]:
    """Every pixel that the box touches."""
    x, y = centre
    return (
        slice(max(0, math.floor(x - half_width)), math.ceil(x + half_width)),
        slice(max(0, math.floor(y - half_height)), math.ceil(y + half_height)),
    )


def _pixels(points: Floats) -> tuple[Ints, Ints]:
    return points[:, 0].astype(np.int64), points[:, 1].astype(np.int64)


def _leader(mark: Point, centre: Point, half_width: float) -> Floats:
    """Points, at most a pixel apart, from the mark to the nearest point of the label."""
    half_size = np.array([half_width, _HALF_HEIGHT])
    end = np.clip(mark, centre - half_size, centre + half_size)
    return np.linspace(np.array(mark), end, math.ceil(math.dist(mark, end)) + 1)


def _around(mark: Point, half_width: float, gaps: Iterable[float]) -> Iterator[Point]:
    """The centres of a label that has a side or a corner at each gap from the mark."""
    for gap in gaps:
        for dx, dy in _DIRECTIONS:
            reach = gap / math.hypot(dx, dy)
            yield mark[0] + dx * (half_width + reach), mark[1] + dy * (_HALF_HEIGHT + reach)


def _half_width(text: str) -> int:
    return math.ceil(_FONT_SIZE * sum(map(_character_width, text)) / 2) + _PADDING


def _character_width(character: str) -> float:
    if not character.isascii():
        return _WIDE_WIDTH if width_of(character) == 2 or character.isupper() else _CAPITAL_WIDTH
    if character in _NARROW:
        return _NARROW_WIDTH
    if character in _WIDE:
        return _WIDE_WIDTH
    return _CAPITAL_WIDTH if character.isupper() else _USUAL_WIDTH
