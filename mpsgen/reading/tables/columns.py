"""A layout's column, checked and ready to be read, and the conversion of its units to and from text."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from mpsgen.errors import did_you_mean, quoted
from mpsgen.reading.tables.currencies import named_currency
from mpsgen.reading.tables.layout import OPEN, ColumnLayout
from mpsgen.reading.tables.notation import Notation
from mpsgen.reading.tables.units import CAPITAL_M, NO_UNITS, Qualifiers, Unit, unit_named
from mpsgen.reading.tables.values import CellReader, Doubt
from mpsgen.reading.tables.vocabulary import KnownColumn, Section

PAIR = "pair"  # joins columns that belong together, as the 2 in `Qty 2` and `Price 2` does
BREAK = "break"  # in a layout, this stands for the key of a section's price breaks


@dataclass(frozen=True, eq=False)
class TableColumn:
    """A column to be read. `place` counts from 0, and `fixed` has the values that it gives to all its cells."""

    place: int
    header: str
    known: KnownColumn
    units: Qualifiers
    fixed: Mapping[str, str]
    repeats: bool

    @property
    def key(self) -> str:
        return self.known.key


def table_column(place: int, layout: ColumnLayout, section: Section) -> TableColumn:
    """Checks a column's layout. Raises ValueError if it has a key or a value that the section does not know."""
    if layout.key in (None, OPEN) or layout.left_out:
        raise ValueError("it is open what this column holds. Give it a key, or a reason under left_out")
    fixed = dict(layout.model_extra or {})
    if BREAK in fixed and section.breaks:
        fixed[section.breaks[0]] = fixed.pop(BREAK)
    for key, text in fixed.items():
        if key != PAIR:
            given_value(key, text, section)
    known = _known(layout.key or "", section)
    return TableColumn(place, layout.header or "", known, _units(layout), fixed, layout.repeats)


def given_value(key: str, text: str, section: Section) -> Any:
    """Reads a value that the layout gives as if it stood in a cell."""
    reader = CellReader(_known(key, section), NO_UNITS, Notation("point", section.bit_rates))
    (value,) = reader.read_all([text])
    if isinstance(value, Doubt) or value is None:
        raise ValueError(f"{key} {value.cause if value else 'has no value'}")
    return value


def _known(key: str, section: Section) -> KnownColumn:
    if key not in section.by_key:
        hint = did_you_mean(key, section.by_key) or f". They are {', '.join(section.by_key)}"
        raise ValueError(f"{quoted(key)} is no key of {section.key}{hint}")
    return section.by_key[key]


def _units(layout: ColumnLayout) -> Qualifiers:
    count, per_unit = re.findall(r"(?s)^(\d+(?:\.\d+)?)?\s*(.*)", layout.per or "")[0]
    if (count and not Decimal(count)) or re.match(r"[\W\d]", per_unit):
        raise ValueError(f"per must be written like 100, kg or 25 kg, got {quoted(layout.per or '')}")
    is_percent = layout.unit == "%"
    return Qualifiers(
        currency=layout.currency and named_currency(layout.currency),
        scale=layout.times,
        unit=None if is_percent else _unit(layout.unit),
        per=Decimal(count) if count else None,
        per_unit=_unit(per_unit),
        every=_unit(layout.every),
        percent=is_percent,
    )


def _unit(symbol: str | None) -> Unit | None:
    return None if not symbol else Unit(symbol, symbol) if symbol == CAPITAL_M else unit_named(symbol)


def units_as_keys(units: Qualifiers) -> dict[str, str]:
    """Returns the keys of a column's layout that state these units."""
    keys = {
        "currency": units.currency,
        "unit": "%" if units.percent else units.unit and units.unit.symbol,
        "per": f"{f'{units.per:f}' if units.per else ''} {units.per_unit.symbol if units.per_unit else ''}".strip(),
        "every": units.every and units.every.symbol,
        "times": units.scale and f"{units.scale:f}",
    }
    return {key: text for key, text in keys.items() if isinstance(text, str) and text}


def in_words(layout: ColumnLayout) -> str:
    """Returns how a column is read, as in `price, per 100, for vendor Acme`."""
    if layout.left_out:
        return f"left out: {layout.left_out}"
    said = layout.model_dump(exclude={"header", "key", "repeats", PAIR}, exclude_none=True)
    forms = {"currency": "in {}", "unit": "in {}", "per": "per {}", "every": "per {}", "times": "times {}", BREAK: "{}"}
    parts = [forms.get(key, f"for {key} {{}}").format(value) for key, value in said.items()]
    return ", ".join([layout.key or OPEN, *parts, *["a blank repeats the row above"] * layout.repeats])
