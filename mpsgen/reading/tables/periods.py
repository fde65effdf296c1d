"""The names of periods: months, quarters, weeks, years and dates, in English, German, French and Spanish."""

import datetime
import re
from collections.abc import Iterable
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from mpsgen.reading.tables.words import unaccented

_MONTHS = (
    "jan january januar janner janv janvier ene enero",
    "feb february februar fev fevr fevrier febrero",
    "mar march marz maerz mrz mars marzo",
    "apr april avr avril abr abril",
    "may mai mayo",
    "jun june juni juin junio",
    "jul july juli juil juillet julio",
    "aug august aou aout ago agosto",
    "sep sept september septembre septiembre",
    "oct october okt oktober octobre octubre",
    "nov november novembre noviembre",
    "dec december dez dezember decembre dic diciembre",
)
_MONTH = {name: number for number, names in enumerate(_MONTHS, 1) for name in names.split()}
_COUNTED = {
    "quarter": "q|t|quarter|quartal|trimestre",
    "week": "w|wk|cw|kw|s|sem|week|woche|semaine|semana",
    "month": "m|month|monat|mois|mes",
    "year": "y|year|jahr|annee|ano",
    "day": "day|tag|jour|dia",
    "period": "p|period|periode|periodo",
}
_YEAR = r"20[1-9]\d"
_BEFORE = rf"(?:(?P<before>{_YEAR})[-/ ]*)?"
_AFTER = rf"(?:\.?[-/ '.]*(?P<after>{_YEAR}|[2-9]\d))?"
_PATTERNS = [
    (length, re.compile(rf"(?<![^\W_])(?:{pattern})(?![^\W_]|\+)\.?"))
    for length, pattern in (
        ("day", rf"(?P<before>{_YEAR})-(?P<month>\d\d)-(?P<number>\d\d)"),
        ("day", rf"(?P<number>\d\d?)\.(?P<month>\d\d?)\.(?P<after>{_YEAR})"),
        ("date", rf"\d\d?/\d\d?/(?:{_YEAR}|\d\d)"),
        ("month", rf"{_BEFORE}(?P<number>{'|'.join(sorted(_MONTH, key=len, reverse=True))}){_AFTER}"),
        ("month", rf"(?P<before>{_YEAR})[-/.](?P<number>0?[1-9]|1[0-2])"),
        ("month", rf"(?P<number>0?[1-9]|1[0-2])[-/.](?P<after>{_YEAR})"),
        *(
            (length, rf"{_BEFORE}(?:{words})[ ._-]*(?P<number>\d{{1,3}})(?!\d){_AFTER}")
            for length, words in _COUNTED.items()
        ),
        ("year", rf"(?:fy ?|year |jahr )?(?P<number>{_YEAR})"),
    )
]
_IN_A_YEAR = {"month": 12, "quarter": 4, "week": 52}


class Period(NamedTuple):
    """`length` is `day`, `week`, `month` and so on. Periods of one length are in order of `year` and then `number`."""

    length: str
    year: int
    number: int


def cut_period(text: str) -> tuple[str | None, str]:
    """The name of the period in a heading, and the heading without it."""
    plain = "".join(unaccented(c)[:1] or " " for c in text[:200])  # each letter keeps its place
    for _, pattern in _PATTERNS:
        if (match := pattern.search(plain)) and not re.fullmatch("m[23]", text[match.start() : match.end()]):
            return text[match.start() : match.end()].rstrip("."), f"{text[: match.start()]} {text[match.end() :]}"
    return None, text


@lru_cache(maxsize=10_000)
def period_of(name: str) -> Period | None:
    if name.isdecimal() and len(name) < 4:
        return Period("period", 0, int(name))
    for length, pattern in _PATTERNS:
        if length != "date" and (match := pattern.fullmatch(unaccented(name))):
            parts = match.groupdict()
            year = int(parts.get("before") or parts.get("after") or 0) % 100
            number = _MONTH.get(parts["number"]) or int(parts["number"])
            if "month" not in parts:
                return Period(length, year, number)
            try:
                return Period(length, 0, datetime.date(2000 + year, int(parts["month"]), number).toordinal())
            except ValueError:
                return None
    return None


def in_order(names: list[str]) -> list[str]:
    """Periods that were met in any order, in the order of time. Those that are not understood stay as they came."""
    periods = _of_one_length(names)
    if not periods:
        return names
    order = sorted(names, key=lambda name: periods[name])
    first = periods[order[0]]
    if first.year or first.length not in _IN_A_YEAR:
        return order
    # With no years, Nov, Dec and Jan start after the longest gap; a full year starts with the one that came first.
    numbers = [periods[name].number for name in order]
    gaps = [numbers[0] + _IN_A_YEAR[first.length] - numbers[-1], *(b - a for a, b in pairwise(numbers))]
    start = max(range(len(order)), key=lambda place: (gaps[place], order[place] == names[0]))
    return order[start:] + order[:start]


def length_of(names: Iterable[str]) -> str | None:
    """How long the periods are, if their names tell: `day`, `week`, `month`, `quarter` or `year`."""
    periods = list(_of_one_length(list(names)).values())
    if not periods or periods[0].length == "period":
        return None
    if periods[0].length != "day" or len(periods) == 1:
        return periods[0].length
    step = min(abs(b.number - a.number) for a, b in pairwise(periods))
    steps = {"day": (1, 1), "week": (7, 7), "month": (28, 31), "quarter": (89, 92), "year": (365, 366)}
    return next((length for length, (least, most) in steps.items() if least <= step <= most), None)


def first_gap(names: list[str]) -> tuple[str, str] | None:
    """Two periods in a row that others lie between."""
    periods = _of_one_length(names)
    for (before, a), (after, b) in pairwise(periods.items()):
        in_a_year = _IN_A_YEAR.get(a.length)
        starts_a_year = in_a_year and b.number == 1 and a.number >= in_a_year
        if a.length != "day" and b.number - a.number != 1 and not starts_a_year:
            return before, after
    return None


def _of_one_length(names: list[str]) -> dict[str, Period]:
    periods = {name: period for name in names if (period := period_of(name))}
    return periods if len(periods) == len(names) and len({p.length for p in periods.values()}) == 1 else {}
