"""Cuts an MPS file into sections, and each line into its fields."""

import re
from collections.abc import Container, Iterator, Sequence

import numpy as np

from mpsgen.arrays import Floats
from mpsgen.errors import quoted
from mpsgen.kinds.overlay.reader.diagnostics import Diagnostics, ModelFileError
from mpsgen.kinds.overlay.reader.numbers import all_as_numbers
from mpsgen.kinds.overlay.reader.parsed import Splitting

_SECTIONS = {"NAME", "OBJSENSE", "OBJNAME", "ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA"}
_OPENING = {"", "NAME", "OBJSENSE", "OBJNAME"}  # the sections before ROWS
_UNSUPPORTED = {
    **dict.fromkeys(("QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX", "CSECTION"), "quadratic terms"),
    **dict.fromkeys(("SOS", "SETS"), "SOS constraints"),
    "INDICATORS": "indicator constraints",
    "GENCONS": "general constraints",
    "PWLOBJ": "a piecewise-linear objective",
    "LAZYCONS": "lazy constraints",
    "USERCUTS": "user cuts",
    "SCENARIOS": "several scenarios",
}
_HEADERS = _SECTIONS | _UNSUPPORTED.keys()

# The ways to tell fields apart, in the order in which they are tried. Only the last two allow spaces in a name.
SPLITTINGS: tuple[Splitting, ...] = ("usual", "by position", "by padding")

# CPLEX and SCIP widen their fields for long names, and keep them at least two spaces apart.
_PADDED_FIELD = re.compile(r"^ (?:UP|LO|FX|FR|MI|PL|BV|LI|UI)(?= )|\S+(?: \S+)*")
_FORTRAN_NUMBER = re.compile(r"[-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)[dD][-+]?[0-9]+")
_FIXED_FIELDS = ((1, 3), (4, 12), (14, 22), (24, 36), (39, 47), (49, 61))


class MpsRecords:
    """Iterating gives the fields of each line up to the next header. `section` is then that header's."""

    def __init__(self, lines: list[str], splitting: Splitting, diagnostics: Diagnostics) -> None:
        self.section = ""
        self.line = 0
        self.lines = lines
        self._numbered = enumerate(lines, 1)
        self._diagnostics = diagnostics
        self._beside_header: list[str] = []
        self._set_names: dict[str, str] = {}
        self._fields = {"by position": self._by_position, "by padding": _by_padding}.get(splitting)

    def fault(self, cause: str) -> ModelFileError:
        return self._diagnostics.fault(self.line, cause)

    def invalid(self, words: list[str]) -> ModelFileError:
        may_be_a_space = self.section not in _OPENING and (len(words) > 2 or self._fields)
        hint = ". A name with a space in it needs fixed MPS" if may_be_a_space else ""
        return self.fault(f"not a valid {self.section or 'MPS'} line: {quoted(' '.join(words))}{hint}")

    def repeated(self, cause: str, line: int = 0) -> ModelFileError:
        return self._diagnostics.fault(line or self.line, f"{cause}. Solvers disagree on what that means: keep one")

    def __iter__(self) -> Iterator[list[str]]:
        opening = self.section in _OPENING
        fields = None if opening else self._fields
        if self._beside_header:
            yield self._beside_header
        for line, text in self._numbered:
            self.line = line
            words = text.split()
            if not words or text[0] == "*":
                continue
            if (opening or len(words) < 3) and words[0].upper() in _HEADERS and self._opens_section(text, words):
                return
            yield fields(text) if fields else words
        raise self.fault("the file is cut short, or is no MPS file: it has no ENDATA line")

    def _opens_section(self, text: str, words: list[str]) -> bool:
        """Enters a section if the line is its header, and not a row or column that is named like one."""
        header, indented = words[0].upper(), text[0].isspace()
        awaits_value = self.section == "OBJNAME" and self.lines[self.line - 2].split()[-1:] == ["OBJNAME"]
        if indented and (len(words) > 1 or awaits_value):
            return False
        if header in _UNSUPPORTED:
            raise self._diagnostics.unsupported(self.line, _UNSUPPORTED[header])
        may_have_a_value = header in ("OBJSENSE", "OBJNAME") or (header == "NAME" and self.section in _OPENING)
        if len(words) > 1 and not may_have_a_value:
            return False
        self.section, self._beside_header = header, words[1:]
        return True

    def refuse_sections_after_endata(self) -> None:
        """Refuses the unsupported sections, such as quadratic terms, that some tools put after ENDATA."""
        for line, text in self._numbered:
            self.line = line
            header = "".join(text.upper().split()[:1])
            if header in _UNSUPPORTED:
                raise self._diagnostics.unsupported(self.line, _UNSUPPORTED[header])

    def number(self, text: str) -> float:
        """Parses a number. It refuses "nan", "1_0" and other scripts' digits, which `float` takes but no solver."""
        try:
            value = float(text)
            if value == value and text.isascii() and "_" not in text:
                return value
        except ValueError:
            if _FORTRAN_NUMBER.fullmatch(text):
                return float(text.lower().replace("d", "e"))
        raise self.fault(f"{quoted(text)} is not a number")

    def numbers(self, texts: list[str], lines: Sequence[int]) -> Floats:
        """Parses many numbers at once, which is faster. `lines` has the line of each."""
        if (numbers := all_as_numbers(texts)) is not None:
            return numbers
        values = []
        for text, line in zip(texts, lines, strict=True):
            self.line = line
            values.append(self.number(text))
        return np.array(values)

    def without_comment(self, words: list[str], names: Container[str]) -> list[str]:
        """Drops a comment. From the third field on, `$` starts one, unless the word is one of `names`."""
        for place, word in enumerate(words[2:], 2):
            if word.startswith("$") and word not in names:
                return words[:place]
        return words

    def has_blank_name(self) -> bool:
        """Whether the line has nothing in the first two fields of fixed MPS."""
        return self.lines[self.line - 1].expandtabs()[:12].isspace()

    def refuse_second_set(self, name: str) -> None:
        """Refuses a second named set in RHS, RANGES or BOUNDS. A blank name continues the set before."""
        if name and self._set_names.setdefault(self.section, name) != name:
            raise self.fault(f"a second {self.section} set, {quoted(name)}. Solvers disagree on which counts: keep one")

    def _by_position(self, text: str) -> list[str]:
        fields = [field for start, end in _FIXED_FIELDS if (field := text[start:end].strip())]
        if "".join("".join(fields).split()) != "".join(text.split()):
            raise self.fault("text outside the fields of fixed MPS")
        return fields


def _by_padding(text: str) -> list[str]:
    return [field.strip() for field in _PADDED_FIELD.findall(text)]
