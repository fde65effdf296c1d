"""What a rule says about a draft, and the usual ways to say it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any

from mpsgen.errors import quoted
from mpsgen.reading.tables.cells import TableRow, first_text
from mpsgen.reading.tables.guess.headings import Column
from mpsgen.reading.tables.layout import LEAVE_OUT, OPEN, advice_on


class Standing(Enum):
    """How far a finding can be trusted."""

    CONFIRMED = auto()  # the file's figures bear it out
    STATED = auto()  # the file or the user says so in words
    GUESSED = auto()  # it is warned of if it drops or rescales figures, unless the table's totals confirm the reading
    DOUBTFUL = auto()  # it is warned of, unless the table's totals confirm the reading
    UNCHECKED = auto()  # it is warned of, as no total can confirm it
    OPEN = auto()  # it is a question


@dataclass(frozen=True, eq=False)
class Finding:
    """What a rule saw, and the change to the draft that follows from it.

    Attributes:
        saw: A sentence for the user. It is empty where the list of columns says it all.
        columns: The columns that change, as they are to be. The message is placed at the first.
        rows: For the line of each row that changes, the keys of its `RowLayout`.
        table: The attributes of the draft that change.
        line: The line that the message is about, if that is neither the header nor the first of `rows`.
        follows_a_title: It rests on what that line says, so the layout holds only while the line stays the same.
        otherwise: How to edit the layout, if this is a question or is not meant.
        rule: The name of the rule.
    """

    saw: str = ""
    standing: Standing = Standing.GUESSED
    columns: Sequence[Column] = ()
    rows: Mapping[int, Mapping[str, str]] = field(default_factory=dict)
    table: Mapping[str, Any] = field(default_factory=dict)
    line: int | None = None
    follows_a_title: bool = False
    otherwise: str = ""
    rule: str = ""


def stated(*columns: Column, **table: Any) -> Finding:
    return Finding(standing=Standing.STATED, columns=columns, table=table)


def doubt(column: Column, saw: str, *choices: str, line: int | None = None) -> Finding:
    """Returns a doubt about a column. Each of the `choices`, such as `per: each`, is another way to read it."""
    return Finding(saw, Standing.DOUBTFUL, [column], line=line, otherwise=advice_on(column.letter, choices))


def question(columns: Sequence[Column], saw: str, *choices: str) -> Finding:
    """Leaves open what these columns hold."""
    opened = [column.but(key=OPEN) for column in columns]
    return Finding(saw, Standing.OPEN, opened, otherwise=advice_on(columns[0].letter, choices))


def which_is(key: str, columns: Sequence[Column]) -> Finding:
    first, second, *others = columns
    names = [quoted(column.text) if column.text else f"column {column.letter}" for column in (first, second)]
    saw = f"{names[0]} and {names[1]} could both be the {key}: which is it?"
    is_repeated = first.text and first.text.casefold() == second.text.casefold()
    if is_repeated:
        saw = f"column {quoted(second.text)} is repeated: which is the {key}?"
    letters = ", ".join(column.letter for column in columns)
    otherwise = f"give one of the columns {letters} {{key: {key}}}, and the others {{{LEAVE_OUT}}}"
    otherwise += ", or each its {vendor: NAME}" if key == "price" else ""
    otherwise += ". Tables that stand side by side each need their own entry" if is_repeated else ""
    return Finding(saw, Standing.OPEN, [c.but(key=OPEN) for c in (second, first, *others)], otherwise=otherwise)


def left_out(column: Column, why: str, standing: Standing = Standing.GUESSED, *choices: str) -> Finding:
    saw = f"column {quoted(column.text) if column.text else column.letter} was ignored: {why}"
    return Finding(saw, standing, [column.but(key=None, left_out=why)], otherwise=advice_on(column.letter, choices))


def row_left_out(row: TableRow, why: str, standing: Standing = Standing.GUESSED) -> Finding:
    return Finding(
        f"the row {quoted(first_text(row))} was ignored: {why}", standing, rows={row.line: {"left_out": why}}
    )


def table_left_out(why: str, standing: Standing) -> Finding:
    return Finding(f"was ignored: {why}", standing, table={"left_out": why}, rule="other sheets")


def table_in_question(saw: str, otherwise: str = "or put a reason there") -> Finding:
    otherwise = f'remove its left_out: "{OPEN}" to read it, {otherwise}'
    return Finding(saw, Standing.OPEN, table={"left_out": OPEN}, otherwise=otherwise)
