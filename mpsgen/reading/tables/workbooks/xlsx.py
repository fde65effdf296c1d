"""Office Open XML workbooks: xlsx and xlsm."""

import posixpath
import re
import zipfile
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree.ElementTree import Element

from mpsgen.reading.tables.cells import Sheet
from mpsgen.reading.tables.layout import number_of
from mpsgen.reading.tables.workbooks import number_formats, xml
from mpsgen.reading.tables.workbooks.builder import (
    COLUMNS,
    NO_SAVED_VALUE,
    Merge,
    WorkbookBuilder,
    error_cell,
    iso_date_cell,
    text_cell,
)
from mpsgen.reading.tables.workbooks.number_formats import PLAIN, NumberFormat, number_cell

_TRUE = ("1", "true")
_DIGITS = "0123456789"


class _Style(NamedTuple):
    format: NumberFormat = PLAIN
    struck: bool = False


_UNSTYLED = _Style()


class _StruckText(str):
    """Text of which a part is struck through."""


class _Part(NamedTuple):
    """A file in the archive, with the last word of its type: `worksheet`, `styles` and so on."""

    type: str
    member: str


def read(archive: zipfile.ZipFile, path: Path) -> list[Sheet]:
    main = next(part.member for part in _parts(archive, "").values() if part.type == "officeDocument")
    book, parts = xml.whole(archive, main), _parts(archive, main)
    if not parts:
        raise ValueError("the workbook has no list of its parts")
    reader = _Reader(archive, book, {type: member for type, member in parts.values() if member}, WorkbookBuilder(path))
    for sheet in map(xml.attributes, book.iterfind("{*}sheets/{*}sheet")):
        part = parts.get(sheet.get("id", ""))
        if part and part.type == "worksheet":
            reader.builder.start_sheet(_unescaped(sheet["name"]), hidden=sheet.get("state", "visible") != "visible")
            reader.read_sheet(part.member)
    return reader.builder.sheets


def _parts(archive: zipfile.ZipFile, member: str) -> dict[str, _Part]:
    """Returns the files that a file refers to, by the id that it uses for them. One that is missing has no name."""
    members = {_part_name(name): name for name in archive.namelist()}
    folder, name = posixpath.split(member.replace("\\", "/"))
    links = members.get(_part_name(f"{folder}/_rels/{name}.rels"))
    parts = {}
    for link in xml.whole(archive, links) if links else ():
        target = _part_name(posixpath.join(folder, link.attrib["Target"].replace("\\", "/")))
        parts[link.attrib["Id"]] = _Part(link.attrib["Type"].rpartition("/")[2], members.get(target, ""))
    return parts


def _part_name(name: str) -> str:
    """Returns one spelling for the names of a part, which may differ in case, percent escapes and slashes."""
    return posixpath.normpath(unquote(name).replace("\\", "/")).lstrip("/").lower()


class _Reader:
    def __init__(
        self, archive: zipfile.ZipFile, book: Element, members: dict[str, str], builder: WorkbookBuilder
    ) -> None:
        self.archive = archive
        self.builder = builder
        self._plain_numbers: dict[str, str] = {}  # by their stored text, as sheets repeat them
        settings = book.find("{*}workbookPr")
        self.epoch = 1904 if settings is not None and settings.get("date1904") in _TRUE else 1900
        # A program that cannot calculate stores 0 for each formula, and asks for a calculation on loading.
        is_stale = any(each.get("fullCalcOnLoad") in _TRUE for each in book.iterfind("{*}calcPr"))
        self._placeholders = frozenset(("0", "0.0") if is_stale else ())
        self.styles = _styles(xml.whole(archive, members["styles"])) if "styles" in members else {}
        self.texts = self._shared_texts(members["sharedStrings"]) if "sharedStrings" in members else []

    def _shared_texts(self, member: str) -> list[str]:
        return [_text(item) for item in xml.children(self.archive, member, ".") if item.tag.endswith("}si")]

    def read_sheet(self, member: str) -> None:
        line = 0
        for element in xml.children(self.archive, member, "{*}sheetData"):
            if element.tag.endswith("}row"):
                line = int(float(element.get("r") or line + 1))
                self.builder.add_row(line, self._cells(element, line))
                if element.get("hidden") in _TRUE or element.get("ht") == "0":
                    self.builder.sheet.hidden_lines.add(line)
        root = element
        self._read_comments(member)
        for columns in root.iterfind("{*}cols/{*}col"):
            if columns.get("hidden") in _TRUE:
                first, last = max(int(columns.attrib["min"]), 1), min(int(columns.attrib["max"]), COLUMNS)
                self.builder.sheet.hidden_columns.update(range(first - 1, last))
        self.builder.spread([_merge(merge.attrib["ref"]) for merge in root.iterfind("{*}mergeCells/{*}mergeCell")])

    def _read_comments(self, member: str) -> None:
        for part in _parts(self.archive, member).values():
            if part.type == "comments" and part.member:
                for comment in xml.whole(self.archive, part.member).iterfind("{*}commentList/{*}comment"):
                    cell = _merge(comment.attrib["ref"])
                    self.builder.sheet.comments[cell.top, cell.left] = " ".join("".join(comment.itertext()).split())

    def _cells(self, row: Element, line: int) -> list[str]:
        value_tag = row.tag.removesuffix("row") + "v"
        styles, numbers, placeholders = self.styles, self._plain_numbers, self._placeholders
        cells: list[str] = []
        column = -1
        for element in row:
            attribute = element.get
            reference = attribute("r")
            column = _column(reference.rstrip(_DIGITS)) if reference else column + 1
            format, is_struck = styles.get(attribute("s", "0"), _UNSTYLED)
            saved, stored_as = element.findtext(value_tag), attribute("t", "n")
            if saved and stored_as == "s":
                cell = self.texts[int(saved)]
            elif saved in placeholders and len(element) > 1 and element.find("{*}f") is not None:
                cell = NO_SAVED_VALUE
            elif saved and stored_as == "n" and format is PLAIN:
                cell = numbers.get(saved) or numbers.setdefault(saved, number_cell(float(saved)))
            elif saved and stored_as == "n":
                cell = number_cell(float(saved), format, self.epoch)
            elif not len(element) or not (cell := _rarer_value(element, saved, stored_as)):
                continue
            if column == len(cells):
                cells.append(cell)
            else:
                cells += [""] * (column + 1 - len(cells))
                cells[column] = cell
            if is_struck or type(cell) is _StruckText:
                self.builder.strike(line, column)
        return cells


def _rarer_value(element: Element, saved: str | None, stored_as: str) -> str:
    """A cell that holds neither a shared text nor a number."""
    if stored_as == "inlineStr":
        for part in element:
            if part.tag.endswith("}is"):
                return _text(part)
        return ""
    if not saved:
        is_formula = element.find("{*}f") is not None
        return NO_SAVED_VALUE if is_formula and (stored_as == "n" or saved is None) else ""
    if stored_as == "b":
        return str(saved in _TRUE)
    if stored_as == "e":
        return error_cell(saved)
    return iso_date_cell(saved) if stored_as == "d" else _plain_text(saved)


def _styles(root: Element) -> dict[str, _Style]:
    """Returns the styles, by the number with which cells refer to them."""
    formats = dict(number_formats.BUILT_IN)
    for element in root.iterfind("{*}numFmts/{*}numFmt"):
        formats[int(element.attrib["numFmtId"])] = number_formats.from_code(_unescaped(element.get("formatCode", "")))
    struck = {number for number, font in enumerate(root.iterfind("{*}fonts/{*}font")) if _is_struck(font)}
    return {
        str(number): _Style(formats.get(int(style.get("numFmtId", 0)), PLAIN), int(style.get("fontId", 0)) in struck)
        for number, style in enumerate(root.iterfind("{*}cellXfs/{*}xf"))
    }


def _is_struck(element: Element) -> bool:
    return any(strike.get("val", "1") in _TRUE for strike in element.iterfind(".//{*}strike"))


def _text(item: Element) -> str:
    """Plain text, or runs of text in several fonts. Notes on pronunciation are left out."""
    if len(item) == 1 and item[0].tag.endswith("}t"):
        return _plain_text(item[0].text or "")
    runs = [*item.iterfind("{*}t"), *item.iterfind("{*}r/{*}t")]
    text = text_cell(_unescaped("".join(run.text or "" for run in runs)))
    return _StruckText(text) if _is_struck(item) else text


@lru_cache(maxsize=10_000)
def _plain_text(stored: str) -> str:
    return text_cell(_unescaped(stored))


def _unescaped(text: str) -> str:
    """Returns the text with each `_xHHHH_` as that unit of UTF-16. `_x005F_` is an underscore that starts no code."""
    if "_x" not in text:
        return text
    text = re.sub("_x([0-9A-Fa-f]{4})_", lambda code: chr(int(code[1], 16)), text)
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


@lru_cache(maxsize=COLUMNS)
def _column(letters: str) -> int:
    """Returns 0 for A, and 26 for AA."""
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(f"no column {letters}")
    return number_of(letters) - 1


def _merge(reference: str) -> Merge:
    corners = re.findall(r"([A-Z]+)\$?(\d+)", reference)
    (left, top), (right, bottom) = corners[0], corners[-1]
    return Merge(int(top), int(bottom), _column(left), _column(right))
