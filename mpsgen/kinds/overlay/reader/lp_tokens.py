"""The tokens of one section of an LP file, as a text with one letter for each, which patterns can parse.

The letters are those of `lp_words`, but signs are folded into the token after them: N, D and I are a name, a number
and an infinity with a sign, and ? is a sign that leads nowhere. So `c: 2 x - y >= -3` is `n:dnN>D`. A million tokens
are then parsed by one pattern and a few array operations.
"""

import re
from functools import cached_property

import numpy as np

from mpsgen.arrays import Bools, Floats, Ints
from mpsgen.errors import quoted
from mpsgen.kinds.overlay.reader.diagnostics import Diagnostics, ModelFileError
from mpsgen.kinds.overlay.reader.lp_sections import LpSection
from mpsgen.kinds.overlay.reader.lp_words import Lexicon

_WITH_A_SIGN = np.full(256, ord("?"), np.uint8)
_WITH_A_SIGN[list(b"ndiDq")] = list(b"NDIDq")


class LpTokens:
    """The tokens of one section. Methods take and return positions in `letters`."""

    def __init__(self, section: LpSection, lexicon: Lexicon, diagnostics: Diagnostics) -> None:
        self._section, self._lexicon, self._diagnostics = section, lexicon, diagnostics
        self._lexed = lexicon.lex(section.text)
        self._fold_signs(np.append(self._lexed.letters, np.uint8(ord("?"))))
        for letter, what in (("a", "indicator constraints"), ("q", "quadratic terms")):
            if letter in self.letters:
                raise diagnostics.unsupported(self.line_of(self.letters.index(letter)), what)

    def _fold_signs(self, codes: Ints) -> None:
        """Each run of signs goes into the token after it. `codes` ends in a `?`, which takes up any left at the end."""
        is_minus = codes == ord("-")
        is_sign = is_minus | (codes == ord("+"))
        self._source = np.flatnonzero(~is_sign)  # each token's place among those with the signs
        follows_a_sign = np.append(False, is_sign[:-1])[self._source]
        odd_so_far = np.logical_xor.accumulate(is_minus)[self._source]
        self._is_negative = odd_so_far ^ np.append(False, odd_so_far[:-1])
        kept = codes[self._source]
        kept[follows_a_sign] = _WITH_A_SIGN[kept[follows_a_sign]]
        self.letters = kept.tobytes().decode()[: None if follows_a_sign[-1] else -1]

    def __len__(self) -> int:
        return len(self.letters)

    def are(self, letters: str) -> Bools:
        """Returns whether each token has one of the letters, plus two False, so that one may index past the ends."""
        flags = bytes(code in letters.encode() for code in range(256))
        return np.frombuffer(self.letters.encode().translate(flags) + bytes(2), bool)

    def texts(self, positions: Ints) -> list[str]:
        entries = self.entries(positions)
        if (entries >= 0).all():
            return list(map(self._lexicon.words.__getitem__, entries.tolist()))
        return list(map(self._all_texts.__getitem__, self._source[positions].tolist()))

    @cached_property
    def _all_texts(self) -> list[str]:
        """The text of every token. It is split again on demand, as the lexicon does not keep numbers."""
        return self._lexicon.tokens_of(self._section.text)

    def entries(self, positions: Ints) -> Ints:
        """Returns the index in the lexicon of the token at each position, or -1 for a number."""
        return self._lexed.entries[self._source[positions]]

    def signs(self, positions: Ints) -> Floats:
        return np.where(self._is_negative[positions], -1.0, 1.0)

    def numbers(self, positions: Ints) -> Floats:
        numbers = self._lexed.values[self._source[positions]]
        return np.negative(numbers, out=numbers, where=self._is_negative[positions])

    def line_of(self, position: int) -> int:
        token = min(int(self._source[position]), len(self._lexed.letters) - 1)
        return self._section.line + int(np.searchsorted(self._line_ends, token, "right"))

    @cached_property
    def _line_ends(self) -> Ints:
        """How many tokens there are up to the end of each line. Only a message needs this."""
        return np.cumsum([len(self._lexicon.tokens_of(line)) for line in self._section.text.split("\n")])

    def fault(self, position: int, cause: str) -> ModelFileError:
        return self._diagnostics.fault(self.line_of(position), cause)

    def out_of_place(self, position: int) -> ModelFileError:
        if self._source[position] == len(self._lexed.letters):
            return self.fault(position, "the section ends in the middle of a row or bound")
        follows_a_name = position > 0 and self.letters[position - 1 : position + 1] in ("nn", "Nn")
        hint = ". A sign is missing, or a name has a space in it" if follows_a_name else ""
        word = self.texts(np.array([position]))[0]
        return self.fault(position, f"not valid LP: {quoted(word)} is out of place{hint}")

    def statements(self, statement: str, beginning: str) -> tuple[Ints, Ints]:
        """Where each statement starts and ends. Raises an error at the first token that belongs to none.

        Both are patterns over letters. `beginning` matches as much of a faulty statement as is still in order.
        """
        found = re.findall(f"{statement}|.+", self.letters)
        if found and not re.fullmatch(statement, found[-1]):
            sound = re.match(beginning, found[-1])
            raise self.out_of_place(len(self) - len(found[-1]) + (sound.end() if sound else 0))
        lengths = np.fromiter(map(len, found), np.int64, len(found))
        return np.cumsum(lengths) - lengths, np.cumsum(lengths)
