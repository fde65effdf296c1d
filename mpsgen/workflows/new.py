"""A starter instance, as a workbook or a YAML file."""

import io
import os
from collections.abc import Mapping, Sequence
from pathlib import Path

from mpsgen import files
from mpsgen.errors import InputError, did_you_mean, quoted
from mpsgen.files import PathLike
from mpsgen.kinds.common.tables.read_by_layout import kinds_with_tables


def new(kind: str, output: PathLike | None = None) -> Path:
    """Writes a small instance that solves as it is, to be filled with your own figures.

    Args:
        kind: `purchase` or `network`.
        output: A file that does not exist yet, ending in `.xlsx` or `.yaml`; `-` prints the YAML. It is `KIND.xlsx` if
            absent.

    Returns:
        The path of the file.

    Example:
        >>> import mpsgen
        >>> mpsgen.solve(mpsgen.new("purchase", "order.xlsx")).status
        'optimal'
    """
    starters = kinds_with_tables()
    if kind not in starters:
        hint = did_you_mean(kind, starters) or ". For others, see: mpsgen examples"
        raise InputError(f"there is a starter for {' and '.join(starters)}, not for {quoted(kind)}{hint}")
    path = Path(f"{kind}.xlsx" if output is None else output)
    if path.suffix.lower() not in (".xlsx", ".yaml", ".yml") and str(path) != "-":
        raise InputError(f"{path}: the name must end in .xlsx or .yaml")
    if os.path.lexists(path) and str(path) != "-":
        raise InputError(f"{path}: it exists already, and may hold your own figures. Remove it, or choose another name")
    tables = starters[kind]
    content = _workbook(tables.starter) if path.suffix.lower() == ".xlsx" else tables.starter_yaml.encode()
    with files.replacing(path) as stream:
        stream.write(content)
    return path


def _workbook(sheets: Mapping[str, Sequence[Sequence[object]]]) -> bytes:
    import openpyxl  # it takes a tenth of a second, which a YAML starter is spared
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    workbook = openpyxl.Workbook()
    workbook.remove(workbook.worksheets[0])
    for title, rows in sheets.items():
        sheet = workbook.create_sheet(title)
        for row in rows:
            sheet.append(list(row))
        for cell in sheet[1]:
            cell.font = Font(bold=True)
        sheet.freeze_panes = "A2"
        for number, column in enumerate(zip(*rows, strict=True), 1):
            sheet.column_dimensions[get_column_letter(number)].width = max(len(str(cell)) for cell in column) + 4
    stream = io.BytesIO()
    workbook.save(stream)
    return stream.getvalue()
