"""Which sheets hold settings or exchange rates."""

from pathlib import Path

from mpsgen.reading.tables.cells import Sheet
from mpsgen.reading.tables.currencies import currency_of
from mpsgen.reading.tables.guess.book import is_titled, why_unused
from mpsgen.reading.tables.layout import RATES, SETTINGS
from mpsgen.reading.tables.notation import is_number
from mpsgen.reading.tables.settings_sheet import rate_in
from mpsgen.reading.tables.sheets import stem_of
from mpsgen.reading.tables.words import phrases, spelling

_OF_SETTINGS = """settings, setting, options, parameters, config, configuration, einstellungen, parameter, paramètres,
    réglages, ajustes, configuración, parámetros"""
_OF_RATES = "rates, exchange rates, fx, fx rates, currencies, wechselkurse, kurse, taux de change, tipos de cambio"


def is_a_file_of_settings(path: Path) -> bool:
    return spelling(stem_of(path)) in phrases(_OF_SETTINGS)


def role_of_settings(sheet: Sheet) -> str | None:
    """Returns `settings`, `rates` or None. A sheet named Rates counts only if its rows start with currencies."""
    if why_unused(sheet):
        return None
    if is_titled(sheet, _OF_SETTINGS, exactly=True):
        return SETTINGS
    rows = [row for row in sheet.rows if any(map(is_number, row.cells))] if is_titled(sheet, _OF_RATES, True) else []
    return RATES if rows and all(rate_in(row) and currency_of(next(filter(None, row.cells))) for row in rows) else None
