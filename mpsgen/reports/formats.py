"""Which report a file's suffix asks for."""

from pathlib import Path

from mpsgen.errors import warn
from mpsgen.reports.content import Presentation
from mpsgen.reports.csv_file import write_csv

# Suffixes that promise a format that mpsgen does not write, and how to get the nearest thing.
_ADVICE = {
    ".pdf": "For a PDF, write an .html report and print it from a browser",
    ".json": "For JSON, use --json",
    **dict.fromkeys((".xls", ".xlsm", ".xlsb", ".xltx", ".ods", ".numbers"), "For a workbook, use .xlsx"),
    **dict.fromkeys((".tsv", ".tab", ".parquet"), "For a table, use .csv"),
    **dict.fromkeys((".txt", ".md", ".rst", ".log"), "For plain text, redirect the command's output to a file"),
    **dict.fromkeys(
        (".doc", ".docx", ".odt", ".rtf", ".ppt", ".pptx", ".tex", ".xml", ".yaml", ".yml", ".zip"),
        "Reports are .html, .xlsx or .csv",
    ),
    **dict.fromkeys((".png", ".jpg", ".jpeg", ".gif", ".svg"), "The pictures are in the .html report"),
}


def warn_of_suffix(path: Path) -> None:
    if advice := _ADVICE.get(suffix := _suffix(path)):
        warn(f"{path}: mpsgen writes no {suffix} files, so this will be an HTML page under that name. {advice}")


def holds_everything(path: Path) -> bool:
    """Returns whether this report holds the whole result. A CSV file has only the costs."""
    return _suffix(path) != ".csv"


def write_report(content: Presentation, path: Path) -> None:
    if _suffix(path) == ".xlsx":
        from mpsgen.reports.workbook import write_workbook  # openpyxl takes over 100 ms to import

        write_workbook(content, path)
    elif _suffix(path) == ".csv":
        write_csv(content, path)
    else:
        from mpsgen.reports.html import write_page  # spares a run without a page about 5 ms

        write_page(content, path)


def _suffix(path: Path) -> str:
    """Returns the suffix before any `.gz`, so `.csv` for `plan.csv.gz`."""
    name = path.name.lower().removesuffix(".gz")
    return name[name.rindex(".") :] if "." in name else ""
