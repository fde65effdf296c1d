"""The words by which a row is a total or a note, or says something that a plan depends on."""

import re

from mpsgen.reading.tables.cells import Unusable
from mpsgen.reading.tables.words import unaccented

_TOTAL = (
    r"(?:grand |sub-? ?|sous-)?(?:totals?|totaux|totales)|sum|(?:zwischen|gesamt|end)?summe|gesamt|insgesamt|somme|suma"
)
_TOTAL_ROW = re.compile(rf"(?:{_TOTAL})(?:\W.*)?|.*\W(?:{_TOTAL})\W*")
_ODD = re.compile(r"tota|sum|gesamt|somme|not[ea]|nb|remar|comment|hinweis|anmerk|^\W|:$", re.I)
_TERMS = re.compile(
    r"\b(?:min|moq|max|per\b|pro\b|je\b|par\b|por\b|ship|freight|deliver|carriage|discount|rebate|surcharge|free|"
    r"or more|and (?:up|above|over)|fee|orders? (?:under|over|above|below)|ab \d|partir de|"
    r"multiple|pack|box|only|mindest|versand|fracht|rabatt|zuschlag|frei|port\b|franco|remise|envio|portes|descuento)"
)
_WITHDRAWN = re.compile(
    r"\b(?:expired|discontinued|obsolete|withdrawn|cancell?ed|inactive|rejected|blocked|do not|not approved|"
    r"out of stock|abgelaufen|gesperrt|ungultig|storniert|expire|annule|caducad|anulad)"
)
_FOR_WHOLE_LINES = re.compile(r"\b(?:(?:extended|total) (?:prices|costs|bids)|line totals|lump sum|gesamtpreise)")


def is_total(cell: str) -> bool:
    return len(cell) < 100 and bool(_TOTAL_ROW.fullmatch(unaccented(cell)))


def is_only_total(cell: str) -> bool:
    """Returns whether a cell is only a word for a total, as `Total:` is, and `Total Quartz 5W-30` is not."""
    return bool(re.fullmatch(rf"(?:{_TOTAL})(?: general)?\W*", unaccented(cell[:100])))


def may_be_no_name(cell: str) -> bool:
    """A quick test that every total and every start of a note passes."""
    return bool(_ODD.search(cell))


def states_terms(text: str) -> bool:
    """Whether a note seems to say something that a plan depends on, such as `min. order 500` or `discontinued`."""
    plain = "" if isinstance(text, Unusable) else unaccented(text[:500])
    has_a_figure = _TERMS.search(plain) and re.search(r"\d", plain)
    return bool(has_a_figure or _WITHDRAWN.search(plain) or _FOR_WHOLE_LINES.search(plain))
