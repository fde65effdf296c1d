"""The 8-character names of fixed MPS.

Each family has a prefix of its own, in capitals for rows. After it comes the first of these that fits: the parts in
full (`b_AB_60`), a short code for each part (`bOsBe60`), or a serial number. Each is unique by construction.
"""

from collections.abc import Iterator, Sequence
from itertools import chain
from string import ascii_lowercase, digits

import numpy as np

from mpsgen.model.families import Family, Labels
from mpsgen.writers.spelling import Spelling, Strings, spelled
from mpsgen.writers.words import FIXED_NAME_WIDTH, MPS_KEYWORDS, Vocabulary

# Not e (e1 is a number), i (inf), n (nan) or s (S1 and S2 start a set). z and s lead the two-letter prefixes.
_LETTERS = "abcdfghjklmopqrtuvwxy"
_PAIRS = [first + second for first in "zs" for second in ascii_lowercase]
# In each of 8 bytes, the bit that is set in letters but not in digits. The next lower bit makes a letter lower case.
_LETTER_BITS = np.uint64(0x4040404040404040)


def fixed_names(families: Sequence[Family], capital: bool, vocabulary: Vocabulary) -> Strings:
    """Returns the names of all members of the families, but for those that have the user's own names."""
    names = [
        _family_names(family, prefix.upper() if capital else prefix, vocabulary)
        for family, prefix in _with_prefixes(families)
    ]
    return np.concatenate([np.zeros(0, "S1"), *names])


def _with_prefixes(families: Sequence[Family]) -> Iterator[tuple[Family, str]]:
    """Yields each family with its prefix: its role's letter if it is the first to want that, or else a spare."""
    first_to_want: dict[str, Family] = {}
    for family in families:
        if family.role.letter in _LETTERS:
            first_to_want.setdefault(family.role.letter, family)
    spare = (prefix for prefix in chain(_LETTERS, _PAIRS) if prefix not in first_to_want)
    for family in families:
        if not family.given:
            yield family, family.role.letter if first_to_want.get(family.role.letter) is family else next(spare)


def _family_names(family: Family, prefix: str, vocabulary: Vocabulary) -> Strings:
    if not family.parts:
        name = "COST" if family.role.word == "cost" else f"{prefix}_{family.role.word}"
        return np.array([name[:FIXED_NAME_WIDTH]], "S8")
    room = FIXED_NAME_WIDTH - len(prefix)
    words = [vocabulary.words(part.labels, loose=False) for part in family.parts]
    longest = [max(map(len, part)) for part in words]
    if sum(longest) + len(words) <= room:
        return spelled([Spelling(family, prefix, [[f"_{word}" for word in part] for part in words])])
    widths = _code_widths(longest, [len(part) for part in words], room)
    if widths is not None:
        codes = [_codes(part.labels, width, vocabulary) for part, width in zip(family.parts, widths, strict=True)]
        for index, width in enumerate(widths[:-1]):  # padded, so that no two mixes of codes read alike
            codes[index] = [code.ljust(width, "_") for code in codes[index]]
        names = spelled([Spelling(family, prefix, codes)])
        if not _spell_a_keyword(names, prefix):
            return names
    return _serials(prefix, len(family))


def _code_widths(longest: list[int], counts: list[int], room: int) -> list[int] | None:
    """Shares `room` characters among the parts; None if there are too few even to number the words of each."""
    widths = [min(length, len(str(count))) for length, count in zip(longest, counts, strict=True)]
    spare = room - sum(widths)
    if spare < 0:
        return None
    # A later part, such as a pack size, is kept whole if that leaves the first part two more letters.
    for index in reversed(range(1, len(widths))):
        if (more := longest[index] - widths[index]) <= spare - 2:
            widths[index] += more
            spare -= more
    widths[0] = min(longest[0], widths[0] + spare)
    return widths


def _codes(labels: Labels, width: int, vocabulary: Vocabulary) -> list[str]:
    """A different code of at most `width` characters for each label: its word, an abbreviation, or its number."""
    words = vocabulary.words(labels, loose=False)
    if max(map(len, words)) <= width:
        return words
    abbreviations = [_abbreviated(word, width) for word in vocabulary.words(labels, loose=True)]
    if all(abbreviations) and len(set(abbreviations)) == len(set(words)):
        return abbreviations
    places = len(str(len(words)))
    return [str(number).zfill(places) for number in range(1, len(words) + 1)]


def _abbreviated(word: str, width: int) -> str:
    """Cuts a word to the width, which its first two pieces share, as in OsBe for Oslo_Bergen."""
    first, *others = word.split("_", 2)
    return _clipped(first, width // 2) + _clipped(others[0], width // 2) if others else _clipped(first, width)


def _clipped(word: str, width: int) -> str:
    """The start of a word, or its end where that is a number, as in Node17."""
    return word[len(word) - width :] if len(word) > width and word[-1].isdigit() else word[:width]


def _spell_a_keyword(names: Strings, prefix: str) -> bool:
    """Whether the codes after the prefix complete a keyword of MPS, or COST, in either case."""
    keywords = [word for word in (*MPS_KEYWORDS, "cost") if word.startswith(prefix.lower())]
    if not keywords:
        return False
    # Each name is taken as one 64-bit number, since NumPy lowers and compares those far faster than texts.
    packed = names.astype("S8").view(np.uint64)
    lower_case = packed | ((packed & _LETTER_BITS) >> np.uint64(1))
    return bool(np.isin(lower_case, np.array(keywords, "S8").view(np.uint64)).any())


def _serials(prefix: str, total: int) -> Strings:
    """The numbers from 1 on, in base 36 where base 10 has no room. A digit follows the prefix, so none is a word."""
    room = FIXED_NAME_WIDTH - len(prefix)
    base, places = (10, len(str(total))) if total < 10**room else (36, room)
    alphabet = np.frombuffer((digits + ascii_lowercase).encode(), np.uint8)
    text = np.zeros((total, FIXED_NAME_WIDTH), np.uint8)
    text[:, : len(prefix)] = list(prefix.encode())
    number = np.arange(1, total + 1, dtype=np.uint32)
    for place in reversed(range(len(prefix), len(prefix) + places)):
        number, digit = np.divmod(number, base)
        text[:, place] = alphabet[digit]
    return text.view("S8").ravel()
