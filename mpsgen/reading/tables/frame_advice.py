"""Advice for those who hold DataFrames. The readers advise edits to a layout file, which DataFrames do not have."""

import re
from collections.abc import Sequence

from mpsgen.reading.tables.frames import FrameSheet
from mpsgen.reading.tables.layout import number_of

_EDIT = re.compile(r"(In the layout,|If that is not meant, in the layout) (.*)")
_COLUMN = re.compile(r'"[^"]*"|\bcolumn ([A-Z]{1,3})\b')  # the first choice passes over the user's own text
_OF_A_COLUMN = re.compile(r"give column ([A-Z]{1,3}) (\{.*\})")
_CHOICE = re.compile(r"\{(\w+): ([^{},]*)\}")
# Edits to a layout, each with the edit to a DataFrame that does the same.
_EDITS = {
    r"give one of the columns .* \{key: (\w+)\}, and the others .*": r'name one of them "\1", and drop the others',
    r"give (?:its|a) column \{key: (\w+)\}.*": r'name a column "\1"',
    r"give column [A-Z]+(?: or [A-Z]+)+ \{left_out.*": "drop the columns that are no bids",
    r"give row \d+ \{left_out.*": "drop the row",
    r"say what it holds under other_rows.*": "correct this value",
    r".*its columns by number and its rows by letter": "transpose the DataFrame if its lines run across",
    r".*for rivals also give it \{role: comparison\}": "name the lines apart, or put the needs in another DataFrame",
    r".*to read it, or put a reason there": "give only the DataFrames that are meant",
    r".*(?:add a table for the rest|its own rows, role and keys)": "give each table a DataFrame of its own",
    r"give the table \{decimal: \w+\}": "convert the columns to numbers",
}
# The same for advice within other sentences, and for other words that only suit a spreadsheet.
_PHRASES = {
    r'(?<=^DataFrame: )sheet "Sheet1":? ': "",
    r'(?<=": )sheet "[^"]*" (?=was )': "it ",
    r'(?<=": )sheet "[^"]*": ': "",
    r'(?<=[f,] )[A-Z]{1,3} (?="[^"]*"(?:,| meant\?))': "",  # the letters in: Is one of B "Cost", C "Fee" meant?
    r"(is in doubt: \S+% or \S+%\?).*": r'\1 Write it as text with its sign, as in "5%"',
    r"For the first, set tables: \{decimal: point\}.*": "Convert the column to numbers",
    r"Give its column \{unit: (.+?)\} in the layout, or set tables: \{units: \{(\w+): .+?\}\}": (
        r"Put (\1) after the name of the column that gives the \2"
    ),
    r", or give the table values: \{size: COUNT\} in the layout": "",
    r"leave the prices out in the layout": "drop the prices",
    r"give the table \{role: priced_list\} in the layout": "give each a name of its own",
    r"In the instance file, give currency: .*? In a Settings sheet, the key is (rates\.\S+)": (
        r'Give the rate in a DataFrame "Settings", in a row with the key \1'
    ),
}


def reworded(sheets: Sequence[FrameSheet], message: str) -> str:
    """Returns a message with its columns by name, and with advice that can be followed in pandas."""
    sheet = next((each for each in sheets if message.startswith((f"{each.label}:", f"{each.label},"))), None)
    if sheet is None:
        return message
    for pattern, replacement in _PHRASES.items():
        message = re.sub(pattern, replacement, message)
    message = _EDIT.sub(lambda found: _advice(found[1], found[2], sheet), message)
    return _COLUMN.sub(lambda found: _column_name(found[1], sheet) if found[1] else found[0], message)


def _advice(lead: str, edit: str, sheet: FrameSheet) -> str:
    advice = _edit_in_pandas(edit, sheet)
    return advice[0].upper() + advice[1:] if lead.startswith("In") else f"If that is not meant, {advice}"


def _edit_in_pandas(edit: str, sheet: FrameSheet) -> str:
    for pattern, replacement in _EDITS.items():
        if found := re.fullmatch(pattern, edit):
            return found.expand(replacement)
    if found := _OF_A_COLUMN.fullmatch(edit):
        edits = list(filter(None, (_edit_of_column(*choice) for choice in _CHOICE.findall(found[2]))))
        if edits:
            return ", or ".join(edits).replace("{}", _column_name(found[1], sheet), 1).replace("{}", "it")
    return "change the DataFrame so that it leaves no doubt"


def _edit_of_column(key: str, value: str) -> str | None:
    """Returns what stands in for one key of a column's layout, with `{}` for the column."""
    edits = {
        "left_out": "drop {}",
        "key": "rename {} to the key that it gives" if value == "KEY" else f'rename {{}} to "{value}"',
        "per": f'put "(per {value})" into the name of {{}}',
        "unit": f'put "({value})" into the name of {{}}',
    }
    return edits.get(key)


def _column_name(letter: str, sheet: FrameSheet) -> str:
    place = number_of(letter) - 1
    return sheet.column_names[place] if place < len(sheet.column_names) else f"column {letter}"
