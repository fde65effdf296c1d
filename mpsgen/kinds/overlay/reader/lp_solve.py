"""Sorts the statements of lp_solve's own language into the sections of an LP file.

That language has no sections: each statement ends in a semicolon. This knows the statements that lp_solve itself
writes. Any other is refused, never guessed at.
"""

import re
from collections.abc import Iterator

from mpsgen.errors import quoted
from mpsgen.kinds.overlay.reader.diagnostics import Diagnostics
from mpsgen.kinds.overlay.reader.lp_sections import LpSection
from mpsgen.kinds.overlay.reader.numbers import NUMBER

_START = re.compile(r"\s*(?:/\*|//|(?:min|max)(?:imi[sz]e)?\s*:)", re.IGNORECASE)
_COMMENT = re.compile(r"/\*.*?(?:\*/|\Z)|//[^\n]*", re.DOTALL)

_NAME = r"[A-Za-z_][\w\[\]{}/.&#$%~'@]*+"
_VALUE = rf"[-+]?(?>{NUMBER}|(?i:inf(?:inity)?\b))"
_TERM = rf"(?:(?>{NUMBER})\s*+)?{_NAME}"
_RELATION = r"\s*+(?:[<>]=?|=[<>]?)\s*+"

_OBJECTIVE = re.compile(r"(min|max)(?:imi[sz]e)?\s*:([^:<>=]*)", re.IGNORECASE)
_BOUND = re.compile(rf"(?:{_VALUE}{_RELATION})?({_NAME})(?:{_RELATION}{_VALUE})?")
_ROW = re.compile(
    rf"(?:(?P<label>{_NAME})\s*:)?\s*+(?:{_VALUE}{_RELATION})?"
    rf"(?:[-+\s]*+{_TERM}(?P<more>\s*+[-+][-+\s]*+{_TERM})*+|0){_RELATION}{_VALUE}"
)
_DECLARATION = re.compile(r"(int|bin|free|sec|sin|sos[12]?)\s([^=]*|.*:.*)", re.IGNORECASE | re.DOTALL)


def is_lp_solve_language(text: str) -> bool:
    return _START.match(text) is not None


def lp_solve_sections(text: str, diagnostics: Diagnostics) -> Iterator[LpSection]:
    """Yields each statement as an LP section of its own."""
    labels: set[str] = set()
    for place, (line, statement) in enumerate(_statements(text, diagnostics)):
        if place == 0 and (found := _OBJECTIVE.fullmatch(statement)):
            yield LpSection(f"{found[1].lower()}imize", found[2], line)
        elif found := _DECLARATION.fullmatch(statement):
            yield _declared(found[1].lower(), found[2].replace(",", " "), line, diagnostics)
        elif place and (found := _BOUND.fullmatch(statement)) and found[1] != statement and found[1] not in labels:
            yield LpSection("bounds", statement, line)
        # With one column and no label, such as `3 x >= -2`, it would be a bound, but not one that lp_solve writes.
        elif place and (found := _ROW.fullmatch(statement)) and (found["label"] or found["more"]):
            labels.add(found["label"])
            yield LpSection("rows", statement, line)
        else:
            cause = f"mpsgen reads lp_solve's language only as lp_solve writes it, and not {quoted(statement)}"
            raise diagnostics.fault(line, f"{cause}. Have lp_solve convert the file, with -wfmps model.mps")


def _statements(text: str, diagnostics: Diagnostics) -> Iterator[tuple[int, str]]:
    """Each statement, and the line on which it starts."""
    *statements, rest = _COMMENT.sub(lambda comment: " " + "\n" * comment[0].count("\n"), text).split(";")
    line = 1
    for statement in statements:
        if statement.strip():
            yield line + statement.count("\n", 0, len(statement) - len(statement.lstrip())), statement.strip()
        line += statement.count("\n")
    if rest.strip():
        raise diagnostics.fault(
            text.rstrip().count("\n") + 1, "the file is cut short: its last statement has no semicolon"
        )


def _declared(keyword: str, names: str, line: int, diagnostics: Diagnostics) -> LpSection:
    if keyword == "free":
        return LpSection("bounds", re.sub(r"\S+", r"\g<0> free", names), line)
    if keyword in ("int", "bin"):
        return LpSection("general" if keyword == "int" else "binary", names, line)
    raise diagnostics.unsupported(line, "SOS constraints" if keyword.startswith("sos") else "semi-continuous columns")
