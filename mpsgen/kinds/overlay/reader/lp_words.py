"""Cuts the text of an LP file into words and tokens, and gives each token a letter for what it is.

    n  a name          d  a number          i  `inf` or `infinity`, which may be either
    D                  a number or an infinity with a sign joined to it
    +  -  <  >  =  :   themselves
    q  part of a quadratic term             a  the arrow of an indicator

A word is what stands between spaces. Most words are one token, but `2x+y` is four.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import chain, compress, count, islice
from typing import NamedTuple

import numpy as np

from mpsgen.arrays import Bools, Floats, Ints
from mpsgen.kinds.overlay.reader.numbers import NUMBER, all_as_numbers

_PLAIN = r"[^-+:*^<>=\[\]\s]"
_INDEX = r"\[(?:[^\[\]\s]|\[(?:[^\[\]\s]|\[[^\[\]\s]*+\])*+\])*+\]"  # x[1,a-b], and up to three deep: y[a[1]]
_USUAL_NAME = rf"(?!\.?[0-9]){_PLAIN}++(?:{_INDEX}{_PLAIN}*+)*+"
_INFINITY = "(?i:inf(?:inity)?)"
_LETTERS = {
    "i": _INFINITY,
    "n": _USUAL_NAME,
    "D": rf"[-+]{_INFINITY}",
    "+": r"\+",
    "-": "-",
    "<": "<=?|=<",
    ">": ">=?|=>",
    "=": "==?",
    ":": ":",
    "q": r"[*^\[\]]",
    "a": "->",
    "d": NUMBER,
}
_TOKEN = re.compile("|".join(f"({pattern})" for pattern in _LETTERS.values()))
_LETTER_OF_GROUP = " " + "".join(_LETTERS)
_PIECE = re.compile(rf"{NUMBER}|{_USUAL_NAME}|[<>]=?|=[<>=]?|->|\S")
_SIGNED_NUMBER = re.compile(rf"[-+]?{NUMBER}")
_SPACE = re.compile(r"\s")
_BLOCK = 2**17  # characters: many enough to pay for NumPy's calls, and few enough for the processor's cache
_COMPOUND = "*"  # in place of a letter, for a word of several tokens


def letter_of(word: str) -> str:
    match = _TOKEN.fullmatch(word)
    return _LETTER_OF_GROUP[match.lastindex or 0] if match else _COMPOUND


def pieces(word: str) -> list[str]:
    """The tokens of a word in which every sign ends a name."""
    return _PIECE.findall(word)


def words_of(text: str) -> list[str]:
    """Splits a text at spaces. The colon that ends a label becomes a word of its own."""
    first, *parts = text.split(":")
    return "".join([first, *(":" + part if part[:1].strip() else " :" + part for part in parts)]).split()


def _blocks(text: str) -> Iterator[str]:
    """The text in parts that end at a space. The words of one part fit the processor's cache."""
    start = 0
    while space := _SPACE.search(text, start + _BLOCK):
        yield text[start : space.start()]
        start = space.start()
    yield text[start:]


class Lexed(NamedTuple):
    """For each token: its letter as a byte, its value if it is a number, and its entry in the lexicon or -1."""

    letters: Ints
    values: Floats
    entries: Ints


class Lexicon:
    """Every distinct word but the numbers, so that each is looked into only once.

    Attributes:
        words: The word of each entry.
        unusual_names: The words that are one name only because they match the pattern `name`.
        compounds: The tokens of each word that has several.
    """

    def __init__(self, name: str = "") -> None:
        self.words: list[str] = []
        self.unusual_names: list[str] = []
        self.compounds: dict[str, list[str]] = {}
        self._name = re.compile(name or "(?!)")
        self._entries: dict[str, int] = defaultdict(count().__next__)
        self._letters = bytearray()
        self._minus_infinities: list[int] = []
        self._whole: list[Ints] = []  # the entries that have stood between spaces

    def lex(self, text: str) -> Lexed:
        parts = []
        for block in _blocks(text):
            lexed = self._lexed(words_of(block))
            self._whole.append(lexed.entries)
            has_compounds = (lexed.letters == ord(_COMPOUND)).any()
            parts.append(self._lexed(self.tokens_of(block)) if has_compounds else lexed)
        return Lexed(*map(np.concatenate, zip(*parts, strict=True)))

    def tokens_of(self, text: str) -> list[str]:
        """Returns the tokens of a text, which `lex` must have seen before."""
        return list(chain.from_iterable(self.compounds.get(word) or (word,) for word in words_of(text)))

    def whole_words(self) -> set[str]:
        """Returns the words that have stood between spaces, and not only inside a compound."""
        return {self.words[entry] for entry in np.unique(np.concatenate(self._whole)).tolist() if entry >= 0}

    def _lexed(self, words: list[str]) -> Lexed:
        is_number, is_signed, numbers = _numbers_among(words)
        others = np.flatnonzero(~is_number)
        found = np.fromiter(map(self._entries.__getitem__, compress(words, (~is_number).tobytes())), np.int32)
        self._learn(list(islice(reversed(self._entries), len(self._entries) - len(self.words)))[::-1])

        letters = np.where(is_signed, np.uint8(ord("D")), np.uint8(ord("d")))
        values, entries = np.full(len(words), np.inf), np.full(len(words), -1, np.int32)
        letters[others] = np.frombuffer(self._letters, np.uint8)[found]
        values[is_number], entries[others] = numbers, found
        for entry in self._minus_infinities:
            values[entries == entry] = -np.inf
        return Lexed(letters, values, entries)

    def _learn(self, words: list[str]) -> None:
        self.words += words
        # Most names are identifiers, which is far quicker to see than by a pattern.
        letters = ["n" if word.isidentifier() and word[0] not in "iI" else self._letter(word) for word in words]
        self._letters += "".join(letters).encode()

    def _letter(self, word: str) -> str:
        letter = letter_of(word)
        if letter == "D" and word.startswith("-"):
            self._minus_infinities.append(self._entries[word])
        if letter == _COMPOUND and self._name.fullmatch(word):
            self.unusual_names.append(word)
            return "n"
        if letter == _COMPOUND:
            self.compounds[word] = pieces(word)
        return letter


def _numbers_among(words: list[str]) -> tuple[Bools, Bools, Floats]:
    """Returns which words are numbers, which start with a sign, and the numbers' values."""
    characters = np.frombuffer(" ".join(["", *words, ""]).encode("ascii", "replace"), np.uint8)
    starts = np.flatnonzero(characters == ord(" "))[:-1] + 1
    first, second = characters[starts], characters[starts + 1]
    is_signed = (first == ord("+")) | (first == ord("-"))
    lead = np.where(is_signed, second, first)
    is_number = ((lead >= ord("0")) & (lead <= ord("9"))) | (lead == ord("."))
    candidates = list(compress(words, is_number.tobytes()))
    numbers = all_as_numbers(candidates)
    if numbers is None:  # some are words such as `2x`
        confirmed = [_SIGNED_NUMBER.fullmatch(word) is not None for word in candidates]
        is_number[np.flatnonzero(is_number)] = confirmed
        numbers = np.array([float(word) for word in compress(candidates, confirmed)])
    return is_number, is_signed, numbers
