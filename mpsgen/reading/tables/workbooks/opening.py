"""A workbook of any format as sheets."""

import io
import zipfile
from pathlib import Path

from mpsgen import limits
from mpsgen.errors import InputError
from mpsgen.reading.tables.cells import TOO_LARGE, Sheet
from mpsgen.reading.tables.workbooks import locales, ods, xlsx

# Archives that are not read, by a file that only they hold.
_OTHER_ARCHIVES = {
    "xl/workbook.bin": "a binary workbook (xlsb). Save it as xlsx",
    "Index/Document.iwa": "a document of Apple's Numbers or Pages. Export it as xlsx",
    "word/document.xml": "a Word document. Copy its table into a spreadsheet, and save that as xlsx",
}


def worksheets(content: bytes | str, path: Path, default_title: str) -> list[Sheet]:
    """Returns the sheets of a zipped workbook, of an xls file, or of a text in HTML or XML."""
    zipped = isinstance(content, bytes) and content.startswith(b"PK")
    try:
        sheets = _read(content, path)
    except (InputError, MemoryError):
        raise
    except Exception as error:  # zipfile, zlib, the XML parser and xlrd have many errors, with no common base
        if isinstance(content, bytes) and not zipped:
            cause = "it is damaged or protected by a password. Save it as plain xlsx or CSV"
            raise InputError(f"{path}: not a readable Excel file: {cause}") from error
        ending = "XML" if not zipped else "ods" if path.suffix.lower() == ".ods" else "xlsx"
        raise InputError(
            f"{path}: not a readable {ending} file: it is damaged, or its XML declares entities"
        ) from error
    locales.name_currencies(sheets)
    if len(sheets) == 1:
        sheets[0].label = str(path)
    for sheet in sheets:
        sheet.title = sheet.title.strip() or default_title
    return sheets


def _read(content: bytes | str, path: Path) -> list[Sheet]:
    if isinstance(content, str):
        from mpsgen.reading.tables.workbooks import markup  # spares other workbooks about 5 ms

        return markup.read(content, path)
    if content.startswith(b"PK"):
        return _zipped(content, path)
    from mpsgen.reading.tables.workbooks import xls  # spares other workbooks about 10 ms

    return xls.read(content, path)


def _zipped(data: bytes, path: Path) -> list[Sheet]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > limits.TABLE_BYTES:
            raise InputError(f"{path}: unpacks to more than {limits.TABLE_BYTES // 2**20} MiB. {TOO_LARGE}")
        for member in _OTHER_ARCHIVES.keys() & archive.namelist():
            raise InputError(f"{path}: this is {_OTHER_ARCHIVES[member]}")
        reader = ods.read if "content.xml" in archive.namelist() else xlsx.read
        return reader(archive, path)
