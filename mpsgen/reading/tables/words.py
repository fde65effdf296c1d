"""Text as people type it, reduced to what tells one word from another."""

import re
import unicodedata
from functools import cache
from typing import NamedTuple

SIGNS = "$¢£¤¥฿\u20a0-\u20c0"
DASHES = "-\u2010\u2011\u2012\u2013\u2014\u2212"
NUMBER = r"[1-9]\d{0,2}(?:[.,'\u2019 \u00a0\u202f]\d{3})+(?!\d)|\d+(?:[.,]\d+)?"
_TOKEN = re.compile(
    rf"""[kKMGT](?:[Bb]its?|b|B)/s(?:ec)?\b   # a bit rate
    | (?:(?<![A-Za-z])(?!K|M\$|T)[A-Z]{{1,2}})?\$ | [{SIGNS}]
    | (?<![A-Za-z])m[23²³](?!\d) | [Nn][°º]
    | {NUMBER}
    | [^\W\d_]+
    | [/%‰#()\[\]\u00d7]""",
    re.VERBOSE,
)
_LONGEST = 200  # a longer text is no header or unit, so its end is not worth the time
_FOOTNOTE_MARKS = "⁰¹²³⁴⁵⁶⁷⁸⁹"


class Token(NamedTuple):
    """A word, number or sign. `start` and `end` say where it is in its text."""

    word: str
    typed: str
    start: int
    end: int
    bracketed: bool


def unaccented(text: str) -> str:
    """Returns the text in small letters and without accents."""
    text = text.casefold()
    if text.isascii():
        return text
    return "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))


def tokens(text: str) -> list[Token]:
    found, depth = [], 0
    for match in _TOKEN.finditer(text[:_LONGEST]):
        typed = match[0]
        if typed in "([":
            depth += 1
        elif typed in ")]":
            depth = max(depth - 1, 0)
        elif typed.strip(_FOOTNOTE_MARKS):
            word = {"/": "per", "#": "no", "n°": "no", "\u00d7": "x"}.get(typed.lower()) or unaccented(typed)
            if word[:1].isdigit() and not typed[0].isdecimal():  # a sign such as ½ is read as a word
                word = f"_{word}"
            found.append(Token(word, typed, match.start(), match.end(), depth > 0))
    return found


def joined(words: list[Token]) -> str:
    """One spelling for `Stückpreis`, `Stueck-Preis` and `stuckPreis`, and for `Uds. por caja` and `Uds./caja`."""
    text = "".join("per" if token.word in ("pro", "je", "par", "por") else token.word for token in words)
    return text.replace("ae", "a").replace("oe", "o").replace("ue", "u")


def spelling(text: str) -> str:
    return joined(tokens(text))


@cache
def phrases(listed: str) -> tuple[str, ...]:
    """The spellings of one of our lists of words, which have commas between their entries."""
    return tuple(found for entry in listed.split(",") if (found := spelling(entry)))


def letters(text: str) -> str:
    """Returns only the letters and digits of the `unaccented` text."""
    return re.sub(r"[\W_]", "", unaccented(text))


def folded(name: str) -> str:
    """One spelling for names that differ only in letter case, spaces or the kind of dash."""
    if not name.isascii():
        name = re.sub(f"[{DASHES}]", "-", unicodedata.normalize("NFKC", name))
    return " ".join(name.casefold().split())
