"""The currency that a number format means by a sign and a locale, as in `[$kr-414]`."""

import re
from locale import windows_locale

from mpsgen.reading.tables.cells import MarkedNumber, Sheet
from mpsgen.reading.tables.currencies import CODES, SHARED_SIGNS, currency_of

# Those who pick one of these dollars mean to tell it from the bare sign.
_OTHER_DOLLARS = ("CAD", "AUD", "NZD", "SGD", "MXN")


class LocalMoney(MarkedNumber):
    """A number whose label has a currency `sign`, for which the locale of its format gives a `code`."""

    sign = code = ""


def local_currency(sign: str, locale: str) -> str | None:
    """Returns the code for a sign that is shared or unknown. A locale is a Windows number, or a tag such as `nb-NO`."""
    name = windows_locale.get(int(locale[-4:], 16), "") if re.fullmatch("(?i)[0-9a-f]+", locale) else locale
    known = sign if re.fullmatch("[A-Z]{3}", sign) else currency_of(sign)
    codes = SHARED_SIGNS.get(known, ()) if known else CODES - {"USD"}
    return next((code for code in codes if code[:2] == name[-2:]), None)  # ISO 4217 starts a code with its country


def name_currencies(sheets: list[Sheet]) -> None:
    """Puts the code of its locale in place of each sign, unless what can be seen in the workbook says otherwise.

    Nobody sees a locale. So where a sign has only one, it stays a sign in a sheet that names another of its currencies,
    as in `Price (CAD)`. A peso's `$` also stays beside a bare `$`, which would else count as a second currency.
    """
    found = [[cell for row in sheet.rows for cell in row.cells if type(cell) is LocalMoney] for sheet in sheets]
    codes = {cell.code for cells in found for cell in cells}
    if not codes:
        return
    texts = [
        {getattr(cell, "label", cell) for row in sheet.rows for cell in row.cells if type(cell) is not LocalMoney}
        for sheet in sheets
    ]
    everywhere = set(re.findall(r"\b[A-Z]{3}\b|(?<![A-Z])\$", " ".join(set().union(*texts))))
    for cells, own in zip(found, texts, strict=True):
        named = set(re.findall(r"\b[A-Z]{3}\b", " ".join(text for text in own if not re.search(r"\d", text))))
        for cell in cells:
            others = set(SHARED_SIGNS.get(currency_of(cell.sign) or "", ())) - {cell.code}
            is_also_bare = "USD" in others and "$" in everywhere and not others & everywhere
            if cell.code in _OTHER_DOLLARS or others & codes or not (others & named or is_also_bare):
                cell.label = cell.label.replace(cell.sign, f" {cell.code} ").strip()
