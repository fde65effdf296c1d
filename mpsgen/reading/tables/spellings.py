"""The words in cells that mean something other than a name, in English, German, French and Spanish."""

import re
from functools import lru_cache

from mpsgen.reading.tables.words import DASHES, letters, unaccented


def _set_of(listed: str) -> frozenset[str]:
    return frozenset(map(letters, listed.split(",")))


_NOTHING = _set_of(
    "n/a, none, nil, null, not applicable, k.A., keine, kein, entfällt, aucun, néant, s.o., ninguno, n/d"
)
_NO_BID = _NOTHING | _set_of(
    """no bid, nb, no quote, nq, no offer, no price, not quoted, not offered, not bid, did not bid, dnb, dnq, declined,
    decline, regret, regrets, pass, no, x, not available, unavailable, not stocked, not carried, no stock, out of stock,
    oos, sold out, discontinued, obsolete, eol, no response, no reply, unable to quote, cannot supply, tbd, tba, tbc,
    poa, por, rfq, call, ask, on request, price on request, price on application, upon request, call for price, pending,
    kein angebot, keine angabe, kein gebot, kein preis, nicht angeboten, nicht lieferbar, nicht verfügbar, n.v., n.l.,
    auf anfrage, preis auf anfrage, a.A., ausverkauft, pas d'offre, sans offre, aucune offre, pas de prix,
    non disponible, indisponible, non coté, non proposé, non chiffré, n.c., sur demande, sur devis, nous consulter,
    épuisé, rupture, sin oferta, no cotiza, no cotizado, no cotizó, sin cotización, no oferta, no ofertado,
    no disponible, sin precio, sin stock, agotado, consultar, a consultar, bajo pedido, s/c"""
)
_DECLINES = re.compile(r"(?:not?|did ?n.t|will not|cannot|unable to) (?:bid|quot|offer|suppl|tender)[a-z ]*")
_FREE = _set_of(
    """free, free of charge, foc, included, incl, waived, no charge, frei, frei haus, kostenlos, gratis, inklusive,
    inkl, gratuit, offert, franco, inclus, gratuito, incluido"""
)
_UNLIMITED = _set_of(
    "unlimited, inf, infinity, no limit, no minimum, any, never, unbegrenzt, illimité, ilimitado, sin límite"
)
YES = _set_of("x, y, yes, true, 1, j, ja, wahr, oui, vrai, sí, verdadero")
NO = _set_of("n, no, false, 0, nein, falsch, non, faux, falso")
_DITTOS = ('"', "''", '-"-', "\u201c", "\u201d", "\u201e", "\u3003", "ditto", "dito", "idem", "dto.", "same as above")
DITTOS = frozenset((*_DITTOS, *map(str.capitalize, _DITTOS), *map(str.upper, _DITTOS)))
_NOTE_START = re.compile(r"\*|(?:notes?|nb|remarks?|comments?|hinweise?|anmerkung|remarques?|notas?)\b|.*:$")
_SENTENCE = re.compile(r"[#(]|.*[.!]$|.*: |(?:\S+\s+){3}")


def is_dashes(cell: str) -> bool:
    return not cell.strip(f"{DASHES} ./")


@lru_cache(maxsize=10_000)
def is_no_bid(cell: str) -> bool:
    is_listed = letters(cell) in _NO_BID and not cell.startswith("#")
    return is_dashes(cell) or is_listed or bool(_DECLINES.fullmatch(unaccented(cell[:100])))


def is_nothing(cell: str) -> bool:
    """Whether a cell says that there is no such number."""
    return is_dashes(cell) or cell == "∞" or (letters(cell) in _NOTHING | _UNLIMITED and not cell.startswith("#"))


def is_free(cell: str) -> bool:
    return letters(cell) in _FREE


def starts_a_note(cell: str) -> bool:
    return bool(_NOTE_START.match(cell[:300].casefold()))


def is_note(cell: str) -> bool:
    """Whether text reads like a sentence or a footnote, not like a name."""
    return starts_a_note(cell) or bool(_SENTENCE.match(cell[:300]))
