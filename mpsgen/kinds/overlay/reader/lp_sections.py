"""Cuts an LP file into its sections, without its comments."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from mpsgen.errors import quoted
from mpsgen.kinds.overlay.reader.diagnostics import Diagnostics
from mpsgen.kinds.overlay.reader.dialects import Dialect
from mpsgen.kinds.overlay.reader.numbers import NUMBER

_SUPPORTED = {
    "minimize": r"minimi[sz]e|minimum|min",
    "maximize": r"maximi[sz]e|maximum|max",
    "rows": r"subject[ \t]+to:?|such[ \t]+that|s\.t\.|st\.?",
    "bounds": r"bounds?",
    "general": r"generals?|gen|integers?",
    "binary": r"binary|binaries|bin",
    "end": r"end",
}
_UNSUPPORTED = {
    "several objectives": r"m(?:in|ax)imi[sz]e[ \t]+multi-objectives",
    "semi-continuous columns": r"semi-continuous|semis?",
    "SOS constraints": r"sos[12]?",
    "lazy constraints": r"lazy[ \t]+constraints",
    "user cuts": r"user[ \t]+cuts",
    "general constraints": r"general[ \t]+constraints",
    "a piecewise-linear objective": r"pwlobj",
}
_HEADERS = _UNSUPPORTED | _SUPPORTED  # "general constraints" is tried before "general"
_KEYWORD = re.compile(
    r"\n[^\S\n]*+(?=[bBeEgGiIlLmMpPsSuU])"
    rf"(?i:{'|'.join(f'({pattern})' for pattern in _HEADERS.values())})(?!\S)(?![^\S\n]*+[:<>=])"
)
# How tools spell the headers. In their files, any other capitalised keyword is a column.
_USUAL_SPELLINGS = {"Bounds", "Generals", "General", "Integers", "Binaries", "Binary", "Semis", "SOS", "End"}
_BEFORE_A_NAME = re.compile(rf"[-+\s:<>=](?:{NUMBER})?\Z")
_COMMENT = re.compile(r"\\(?:\*[^\n\\]*\*\\|.*)")
_COMMENT_OUTSIDE_A_NAME = re.compile(r"\\(?<!\S\\)(?:\*[^\n\\]*\*\\|.*)")


class LpSection(NamedTuple):
    """`kind` is minimize, maximize, rows, bounds, general or binary. `text` starts on `line`, after the header."""

    kind: str
    text: str
    line: int


class _Keyword(NamedTuple):
    """A line that starts like a header. `start` and `end` are the word's place in the text."""

    kind: str
    word: str
    indented: bool
    start: int
    end: int


def lp_sections(text: str, dialect: Dialect, diagnostics: Diagnostics) -> list[LpSection]:
    comment = _COMMENT_OUTSIDE_A_NAME if dialect.name else _COMMENT
    text = "\n" + comment.sub(" ", text).rstrip()
    headers = list(_Headers(text, dialect, diagnostics))
    if not headers or text[: headers[0].start].strip():
        line = text.count("\n", 0, len(text) - len(text.lstrip()))
        raise diagnostics.fault(max(1, line), "neither MPS nor LP: an LP file starts with Minimize or Maximize")
    sections, line, position = [], 0, 0
    for header, following in zip(headers, [*(each.start for each in headers[1:]), len(text)], strict=True):
        line, position = line + text.count("\n", position, header.end), header.end
        body = text[header.end : following]
        if header.kind == "end" and header.end < len(text):
            raise diagnostics.fault(line, "the model ends here, but more text follows")
        if header.kind in _UNSUPPORTED and body.strip():
            raise diagnostics.unsupported(line + body.count("\n", 0, len(body) - len(body.lstrip())), header.kind)
        if header.kind in _SUPPORTED and header.kind != "end":
            sections.append(LpSection(header.kind, body, line))
    if headers[-1].kind != "end":
        raise diagnostics.fault(text.count("\n"), "the file is cut short, or is no LP file: it has no End line")
    return sections


def merge_by_kind(sections: Iterable[LpSection], diagnostics: Diagnostics) -> list[LpSection]:
    """Joins the sections of one kind, with blank lines for what stood between, so that lines keep their numbers."""
    pieces: dict[str, list[str]] = {}
    first_lines: dict[str, int] = {}
    last_lines: dict[str, int] = {}
    for kind, text, line in sections:
        if kind in ("minimize", "maximize") and pieces.keys() & {"minimize", "maximize"}:
            raise diagnostics.unsupported(line, "several objectives")
        first_lines.setdefault(kind, line)
        pieces.setdefault(kind, []).extend([" ", "\n" * (line - last_lines.get(kind, line)), text])
        last_lines[kind] = line + text.count("\n")
    return [LpSection(kind, "".join(pieces[kind]), line) for kind, line in first_lines.items()]


class _Headers:
    """Tells headers from columns that are named like one, such as `gen` or `bin`, and happen to start a line."""

    def __init__(self, text: str, dialect: Dialect, diagnostics: Diagnostics) -> None:
        self.text, self.dialect, self.diagnostics = text, dialect, diagnostics
        kinds = list(_HEADERS)
        self.keywords = [
            _Keyword(kinds[group - 1], match[group], match.start(group) > match.start() + 1, *match.span(group))
            for match in _KEYWORD.finditer(text)
            if (group := match.lastindex)
        ]
        self.starts = {keyword.start for keyword in self.keywords}
        self.first_uses: dict[str, int | None] = {}

    def __iter__(self) -> Iterator[_Keyword]:
        for keyword in self.keywords:
            is_outermost = keyword is self.keywords[0] or keyword.end == len(self.text)
            if is_outermost or len(keyword.word.split()) > 1 or self.is_header(keyword):
                yield keyword

    def is_header(self, keyword: _Keyword) -> bool:
        """Returns whether a keyword starts a section, by comparing its style with that of the file's first header."""
        if not keyword.indented and self.stands_alone(keyword) and self.next_line_is_indented(keyword):
            return True
        first, word = self.keywords[0], keyword.word
        use = self.first_use_as_column(word)
        if keyword.indented and not first.indented:
            is_typed_header = not self.dialect.writer or (word in _USUAL_SPELLINGS and self.stands_alone(keyword))
            return use is None and is_typed_header and keyword.kind not in ("minimize", "maximize")
        if use is None or use > keyword.start:
            return True
        if keyword.indented != first.indented or word.islower() != first.word.islower():
            return False
        if self.dialect.writer and not word.islower() and word not in _USUAL_SPELLINGS:
            return False
        cause = f"{quoted(word)} could be the column or a section here. Rename the column, or write MPS"
        raise self.diagnostics.fault(self.text.count("\n", 0, keyword.start), cause)

    def first_use_as_column(self, word: str) -> int | None:
        """Where the word first stands in a line, other than at its start, as a label or as part of a longer name."""
        if word not in self.first_uses:
            found = (use.start() for use in re.finditer(rf"{re.escape(word)}(?![^-+\s<>=])", self.text))
            uses = (at for at in found if at not in self.starts and _BEFORE_A_NAME.search(self.text, at - 40, at))
            self.first_uses[word] = next(uses, None)
        return self.first_uses[word]

    def stands_alone(self, keyword: _Keyword) -> bool:
        return re.compile(r"[^\S\n]*\n").match(self.text, keyword.end) is not None

    def next_line_is_indented(self, keyword: _Keyword) -> bool:
        return re.compile(r"\s*\n[ \t]+\S").match(self.text, keyword.end) is not None
