"""Reads pandas DataFrames as the sheets of a workbook, by the same guess."""

from functools import partial

from mpsgen.errors import InputError
from mpsgen.kinds.base import KINDS, problem_class
from mpsgen.kinds.common.description import Description
from mpsgen.kinds.common.tables import guess_layout
from mpsgen.kinds.common.tables.read_by_layout import FromTables, kinds_with_tables
from mpsgen.reading.source import Source
from mpsgen.reading.tables.frame_advice import reworded
from mpsgen.reading.tables.frames import BOOK, UNNAMED_INDEX, FrameSheet, sheets_of
from mpsgen.reading.tables.guess.book import is_titled
from mpsgen.reading.tables.guess.headings import HeadingReader
from mpsgen.reading.tables.guess.settings_sheets import role_of_settings
from mpsgen.reading.tables.layout import SETTINGS
from mpsgen.reading.tables.reading_log import ReadingLog, TableError
from mpsgen.reading.tables.settings import TableSettings


def from_frames(frames: object, warnings: list[str]) -> Description:
    """Returns the instance in a DataFrame, or in a dictionary of them. An error keeps the reading so far."""
    sheets, name = sheets_of(frames), Description.model_fields["name"].default
    for sheet in sheets:
        _refuse_settings_side_by_side(sheet)
        _name_the_index(sheet)
    found = FromTables({}, lambda _: str(BOOK), ReadingLog({"name": name}, reword=partial(reworded, sheets)))
    try:
        try:
            guess_layout.given_sheets(found, sheets)
        finally:
            found.log.close()
        found.log.keys["name"] = found.data.setdefault("name", name)
        kind = problem_class(found.data["kind"]).description
        return kind.from_data(found.data, Source(found.locate, (), warnings, found.log))
    except InputError as error:
        raise TableError(str(error), found.log) from error


def _refuse_settings_side_by_side(sheet: FrameSheet) -> None:
    """Raises an error for `DataFrame([settings])`, in which the second key would be read as the value of the first."""
    if role_of_settings(sheet) == SETTINGS and sheet.header_lines == 1 and len(sheet.rows) == 2:
        known = {key for kind in KINDS for key in problem_class(kind).description.model_fields}
        if all(name.partition(".")[0] in known for name in sheet.rows[0].cells):
            raise InputError(f"{sheet.label}: each row must hold a key and its value. Transpose it with .T")


def _name_the_index(sheet: FrameSheet) -> None:
    """Heads an index of labels that has no name with the one key that its table lacks, such as `item`."""
    has_a_plain_header = sheet.header_lines == 1 and sheet.rows and sheet.rows[0].line == 1
    if not has_a_plain_header or sheet.column_names.count(UNNAMED_INDEX) != 1:
        return
    header = sheet.rows[0].cells
    sections = [section for tables in kinds_with_tables().values() for section in tables.sections]
    titled = [section for section in sections if is_titled(sheet, f"{section.key}, {section.titles}")]
    lacking = set()
    for section in titled or sections:
        reader = HeadingReader(section, TableSettings())
        keys = [column.meant for column in map(reader.read, filter(None, header)) if column.is_understood]
        missing = section.missing(keys)
        title_names_nobody = is_titled(sheet, section.titles, exactly=True)  # as `Quotes` names no vendor
        if not missing and title_names_nobody and section.from_title and section.from_title not in keys:
            missing = [section.from_title]
        if not missing:
            return
        if len(missing) == 1 and missing[0] in section.identity:
            lacking.add(missing[0])
    if len(lacking) == 1:
        header[sheet.column_names.index(UNNAMED_INDEX)] = lacking.pop()
