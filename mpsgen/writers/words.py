"""The words that names are made of: users' texts as plain ASCII, and what solvers accept as a name."""

import re
import unicodedata
from collections.abc import Iterator
from itertools import count

from mpsgen.model.families import Labels
from mpsgen.writers.formats import Format

FIXED_NAME_WIDTH = 8
_LONGEST_NAME = 100  # well within the 255 characters that CPLEX and GLPK take
_LONGEST_WORD = 30  # three such words and a prefix make about the longest name

MPS_KEYWORDS = frozenset(
    """
    name objsense objsence objname rows columns rhs ranges bounds endata marker sos sets s1 s2 min max minimize
    maximize rng bnd qsection qmatrix quadobj qcmatrix csection indicators gencons pwlobj pwlnam pwlcon
    delayedrows modelcuts usercuts lazycons
    """.split()  # noqa: SIM905
)
_LP_KEYWORDS = frozenset(
    """
    st s.t. st. subject such to that end bound bounds bin binary binaries gen general generals int integer
    integers min max minimize minimise minimum maximize maximise maximum sos sos1 sos2 s1 s2 semi semis free
    lazy user pwlobj
    """.split()  # noqa: SIM905
)
# An LP name starts with a letter, but not like a number: inf, nan, or the exponent e.
_LP_NAME = re.compile(r"(?!(?i:inf|nan|e$|e\d))[A-Za-z][A-Za-z0-9_.(),#@{}%]*")
# An MPS name is printable ASCII without quotes, has a letter or digit, and does not start a comment.
_MPS_NAME = re.compile(r"(?=.*[A-Za-z0-9])(?![$*])[!#-&(-~]+")

_NO_ACCENT = str.maketrans("øØłŁđĐæÆß\u2013", "oOlLdDaAs-")  # these do not decompose
_DECIMAL_POINT = re.compile(r"(?<=\d)\.(?=\d)")
_LETTERS_AND_DIGITS = re.compile("[A-Za-z0-9]+")


def ascii_word(text: str, loose: bool) -> str:
    """Letters and digits only, and single underscores between words if `loose`. A decimal point becomes a p."""
    if not text.isascii():
        text = unicodedata.normalize("NFKD", text.translate(_NO_ACCENT)).encode("ascii", "ignore").decode()
    if text.isalnum():
        return text[:_LONGEST_WORD]
    if "." in text:
        text = _DECIMAL_POINT.sub("p", text)
    words = _LETTERS_AND_DIGITS.findall(text)
    if len(text) > _LONGEST_WORD:
        words = _shortened(words)
    return ("_" if loose else "").join(words)


def _shortened(words: list[str]) -> list[str]:
    """Takes letters off the longest word, the last of equals, until all fit with a joint between them."""
    while len("_".join(words)) > _LONGEST_WORD:
        longest = max(reversed(range(len(words))), key=lambda index: len(words[index]))
        words[longest] = words[longest][: min(_LONGEST_WORD, len(words[longest]) - 1)]
        words = [word for word in words if word]
    return words


def longest_name(format: Format) -> int:
    return FIXED_NAME_WIDTH if format.fixed else _LONGEST_NAME


def is_legal(name: str, format: Format) -> bool:
    """Whether every solver reads this as a name."""
    pattern, keywords = (_LP_NAME, _LP_KEYWORDS) if format.algebraic else (_MPS_NAME, MPS_KEYWORDS)
    return len(name) <= longest_name(format) and name.lower() not in keywords and pattern.fullmatch(name) is not None


def made_legal(name: str, format: Format) -> str:
    word = ascii_word(name, loose=True)[: longest_name(format)]
    return word if is_legal(word, format) else f"x_{word}"


class UniqueNames:
    """Hands out names that are not taken yet. A repeat gets the `joint` and a number, within `width` characters."""

    def __init__(self, taken: set[str], joint: str, width: int = _LONGEST_NAME) -> None:
        self._taken, self._joint, self._width = taken, joint, width
        self._counters: dict[str, Iterator[int]] = {}

    def claim(self, stem: str) -> str:
        name = stem = stem[: self._width]
        while name in self._taken:
            # Stems that will be cut alike count together, which keeps the work linear.
            number = next(self._counters.setdefault(stem[: self._width - 6], count(2)))
            suffix = f"{self._joint}{number}"[1 - self._width :]
            name = stem[: self._width - len(suffix)] + suffix
        self._taken.add(name)
        return name


class Vocabulary:
    """A word for each text of some labels, worked out once for all the families that share them."""

    def __init__(self) -> None:
        self._plain: dict[Labels, list[str]] = {}
        self._unique: dict[tuple[Labels, bool], list[str]] = {}

    def words(self, labels: Labels, loose: bool) -> list[str]:
        """Returns a word for each label, unique unless the labels allow repeats. `loose` is as in `ascii_word`."""
        if labels not in self._plain:
            stems = enumerate(labels.stems or labels.texts, 1)
            self._plain[labels] = [ascii_word(stem, loose=True) or f"n{number}" for number, stem in stems]
        if (labels, loose) not in self._unique:
            words = self._plain[labels] if loose else [word.replace("_", "") for word in self._plain[labels]]
            if not labels.repeats and len(set(words)) < len(words):
                words = list(map(UniqueNames(set(), "v").claim, words))
            self._unique[labels, loose] = words
        return self._unique[labels, loose]
