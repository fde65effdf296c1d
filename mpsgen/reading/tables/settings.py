"""The keys under `tables:` in an instance file."""

from collections.abc import Mapping
from typing import Annotated, Literal

from pydantic import AfterValidator, Discriminator, Field, Tag

from mpsgen.tariffs.values import Name, Record

TABLE_ENDINGS = (".csv", ".tsv", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")

OneOrSeveral = Annotated[
    Annotated[Name, Tag("<name>")] | Annotated[tuple[Name, ...], Tag("<list>")],
    Discriminator(lambda value: "<list>" if isinstance(value, list | tuple) else "<name>"),
]


def _code_page(name: str) -> str:
    try:
        b"a".decode(name, "ignore")
    except (LookupError, ValueError) as error:
        raise ValueError("must be the name of a code page, such as cp1250") from error
    return name


CodePage = Annotated[Name, AfterValidator(_code_page)]


class TableSettings(Record):
    """Hints for the guess of a layout.

    Attributes:
        decimal: The decimal mark of numbers that are written as text.
        encoding: The code page of text files that are not Unicode.
        columns: For a key of ours, the header that it has in the tables, or several.
        units: For a key of ours, the unit of numbers that state none.
        ignore: The headers of columns, and the names of sheets, that are to be left out.
    """

    decimal: Literal[".", ",", "point", "comma"] | None = None
    encoding: CodePage | None = None
    columns: Mapping[Name, OneOrSeveral] = Field(default_factory=dict)
    units: Mapping[Name, Name] = Field(default_factory=dict)
    ignore: OneOrSeveral = ()


def listed(names: str | tuple[str, ...]) -> tuple[str, ...]:
    return (names,) if isinstance(names, str) else names
