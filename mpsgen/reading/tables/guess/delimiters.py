"""Which delimiter a text file has."""

import contextlib
from collections import Counter
from collections.abc import Collection
from itertools import islice

from mpsgen.errors import InputError
from mpsgen.reading.tables.guess.header import TITLE_ROWS
from mpsgen.reading.tables.sheets import TextFile
from mpsgen.reading.tables.words import spelling


def delimiter_of(file: TextFile, headers: Collection[str]) -> str:
    """Returns the delimiter that parts two known headers, or else gives most rows of one width. A comma loses ties.

    `headers` has the spellings of the known headers.
    """

    def merit(delimiter: str) -> tuple[int, int, bool]:
        rows = []
        with contextlib.suppress(InputError):  # under another delimiter, a quote may not be closed
            for row in islice(file.rows(delimiter), 2 * TITLE_ROWS):
                rows.append(row.cells)
        known = max((sum(spelling(cell) in headers for cell in cells[:50]) for cells in rows[:TITLE_ROWS]), default=0)
        widths = Counter(len(cells) for cells in rows if len(cells) > 1)
        return known > 1, max(widths.values(), default=0), delimiter != ","

    return max(file.delimiters, key=merit) if len(file.delimiters) > 1 else file.delimiters[0]
