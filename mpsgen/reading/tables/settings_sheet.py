"""A workbook's Settings sheet, which holds top-level keys one a row, and its sheet of exchange rates."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from mpsgen.errors import InputError, did_you_mean, quoted
from mpsgen.reading.faults import Location
from mpsgen.reading.tables import spellings
from mpsgen.reading.tables.cells import Sheet, TableRow, Unusable, shown_text, text_of
from mpsgen.reading.tables.currencies import currency_of
from mpsgen.reading.tables.layout import RATES
from mpsgen.reading.tables.notation import Notation, is_number
from mpsgen.reading.tables.reading_log import ReadingLog, TableReading
from mpsgen.reading.tables.settings import TableSettings
from mpsgen.reading.tables.words import phrases, spelling
from mpsgen.reading.yaml_file import YamlFile

_HEADERS = set(
    phrases("key, setting, settings, option, parameter, einstellung, schlüssel, clé, paramètre, clave, ajuste")
)
_WORDS = {
    "currency": "base currency, währung, devise, monnaie, moneda, divisa",
    "rates": """rate, exchange rate, exchange rates, fx, fx rate, kurs, wechselkurs, taux, taux de change,
    tipo de cambio""",
    "name": "title, titel, nom, nombre",
    "columns": "column",
}
_LISTS = ("periods", "ignore")


class SettingsSheets:
    """Gathers `data`, as an instance file would hold it, and the place of each key.

    Args:
        keys: The top-level keys that a row may give, each with the other words for it.
    """

    def __init__(self, keys: Mapping[str, str], log: ReadingLog) -> None:
        self.log = log
        self.data: dict[str, Any] = {}
        self.places: dict[Location, str] = {}
        known = {key: f"{keys.get(key, '')}, {_WORDS.get(key, '')}" for key in (*keys, *TableSettings.model_fields)}
        self._keys = {phrase: key for key, words in known.items() for phrase in phrases(f"{key}, {words}")}

    def locate(self, location: Location) -> str | None:
        """The cell of a location, or of the nearest thing around it."""
        while location and location not in self.places:
            location = location[:-1]
        return self.places.get(location)

    def read(self, table: TableReading) -> None:
        """Reads a sheet whose role is that of settings or of rates."""
        read_row = self._rate if table.layout.role == RATES else self._setting
        table.data_lines = [row.line for row in table.sheet.rows if read_row(table.sheet, row)]

    def _setting(self, sheet: Sheet, row: TableRow) -> bool:
        start = next(place for place, cell in enumerate(row.cells) if cell)
        label, *cells = row.cells[start:]
        location = self._location(label)
        values = cells[: cells.index("")] if "" in cells else cells
        is_header = spelling(label) in _HEADERS or (values and spelling(values[0]) in ("val", "valu", "wert", "valeur"))
        if not values or is_header or values[0] == label:
            return False
        if location is None:
            hint = (
                did_you_mean(label, self._keys.values())
                or f". The keys are {', '.join(dict.fromkeys(self._keys.values()))}"
            )
            self.log.fault(f"{sheet.place(row.line, start)}: unknown key {quoted(label)}{hint}")
            return False
        place = sheet.place(row.line, start + 1)
        if location in (("rates",), ("tables", "columns"), ("tables", "units")) and not re.search("[:=]", values[0]):
            location, values = (*location, values[0]), values[1:] or [""]  # rates | GBP | 1.17
        try:
            self._put(location, _value(location, values), place)
        except ValueError as error:
            self.log.fault(f"{place}: {label} {error}")
        return True

    def _location(self, label: str) -> tuple[str, ...] | None:
        """Where a label such as `Max vendors`, `rates.GBP`, `Rate GBP` or `tables.columns.item` puts its value."""
        label = re.sub(r"(?i)^tables[. :]+(?=\w)", "", label.rstrip(": "))
        if currency := currency_of(label):
            return "rates", currency
        splits = [(label, ""), *((label[: m.start()], label[m.end() :]) for m in re.finditer(r"[.:\s(]+", label[:99]))]
        for words, part in splits + [(part, words) for words, part in splits if currency_of(words)]:
            key = self._keys.get(spelling(words))
            if key and (not part or key in ("rates", "columns", "units", "tariffs")):
                location = (key, part.rstrip(")")) if part else (key,)
                return ("tables", *location) if key in TableSettings.model_fields else location
        return None

    def _rate(self, sheet: Sheet, row: TableRow) -> bool:
        if not (found := rate_in(row)):
            divisors = re.findall(r"(?i)\b(?:per|pro|par|por) (?:1 )?(\S+)", " ".join(row.cells))
            if any(map(currency_of, divisors)):
                advice = "Give what one unit of each currency is worth in that of the instance, under the header Rate"
                self.log.fault(f"{sheet.row_place(row.line)}: these rates look inverted. {advice}")
            elif re.search("[/=]", " ".join(row.cells)):
                reading = "each rate is read as what one unit of its currency is worth in that of the instance"
                self.log.warn(f"{sheet.row_place(row.line)}: {reading}. If it is meant the other way, invert it")
            return False
        currency, column = found
        place = sheet.place(row.line, column)
        try:
            self._put(("rates", currency), _number(row.cells[column]), place)
        except ValueError as error:
            self.log.fault(f"{place}: the rate {error}")
        return True

    def _put(self, location: tuple[str, ...], value: Any, place: str) -> None:
        if isinstance(value, dict):
            self.places.setdefault(location, place)
            for key, part in value.items():
                self._put((*location, key), part, place)
            return
        holder = self.data
        for depth, key in enumerate(location[:-1], 1):
            self.places.setdefault(location[:depth], place)
            holder = holder.setdefault(key, {})
            if not isinstance(holder, dict):
                raise ValueError("is given twice")
        if holder.setdefault(location[-1], value) != value:
            raise ValueError(f"is given twice, first in {self.places[location]}")
        self.places[location] = place


def _value(location: tuple[str, ...], cells: list[str]) -> Any:
    """Returns a setting's value. The cells after the first are comments, except where a list is due."""
    cell = cells[0]
    if location[-1] in _LISTS and len(cells) > 1 and not re.search("[,;]", cell) and not spellings.is_note(cells[1]):
        return [text_of(each) for each in cells]
    if isinstance(cell, Unusable):
        raise ValueError(cell)
    if location == ("rates",) and not cell.startswith("{"):
        pairs = re.findall(r"([^\s:=,;]+)\s*[:=]\s*(\d+(?:[.,]\d+)?)", cell)
        return {currency: _number(rate) for currency, rate in pairs} or cell
    if cell.startswith(("{", "[")) or (location[-1] in ("columns", "units") and ":" in cell):
        try:
            return YamlFile(cell if cell[0] in "{[" else f"{{{cell}}}", Path()).data
        except InputError as error:
            raise ValueError("is not valid YAML") from error
    if location[-1] in _LISTS and not cell.isdigit():
        return [name.strip() for name in re.split("[,;]", cell) if name.strip()]
    if location[0] in ("name", "tables", "currency"):
        return str(cell)
    if is_number(cell):
        return _number(cell, is_rate=location[0] == "rates")
    word = spelling(cell)
    return "true" if word in spellings.YES else "false" if word in spellings.NO else cell.casefold()


def _number(cell: str, is_rate: bool = True) -> str:
    """Returns a plain number as text. In a rate, 1.175 and 1,175 both have decimals."""
    if is_rate and re.fullmatch(r"\d[.,]\d{3}", cell):
        return cell.replace(",", ".")
    value, units = Notation(None).number(shown_text(cell) if getattr(cell, "label", "").isalpha() else cell)
    if units.scale or units.percent or units.unit or units.per:
        raise ValueError(f"{quoted(cell)} must be a plain number")
    return str(value)


def rate_in(row: TableRow) -> tuple[str, int] | None:
    """The currency of a row such as `GBP | 1.17`, and the column of its rate."""
    currencies = [currency for cell in row.cells if (currency := currency_of(cell))]
    numbers = [place for place, cell in enumerate(row.cells) if is_number(cell)]
    return (currencies[0], numbers[0]) if currencies and len(numbers) == 1 else None
