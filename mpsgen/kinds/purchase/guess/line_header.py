"""Finds the header of a priced list by its shape, since its words may be in any language."""

from mpsgen.kinds.purchase.guess import cues
from mpsgen.kinds.purchase.guess.figures import holds_numbers
from mpsgen.reading.tables.cells import TableRow
from mpsgen.reading.tables.guess import header
from mpsgen.reading.tables.guess.draft import SAMPLE, Draft
from mpsgen.reading.tables.notation import is_number

_BELOW = 30  # the rows below a possible header that tell whether it stands over numbers
_LONGEST = 60  # a longer text is a sentence, whatever words it has
_NEARLY = 0.7  # a section further down may have a fuller header than the first, which still starts the table


def with_header(blank: Draft) -> Draft:
    """The header is the first row that stands over columns of numbers nearly as well as any other.

    A header that is known by its words is taken instead, unless it lies further down.
    """
    rows = blank.body
    scores = [_score(rows[index : index + _BELOW]) for index in range(min(len(rows), header.TITLE_ROWS))]
    index = next((index for index, score in enumerate(scores) if score > 0 and score >= _NEARLY * max(scores)), None)
    if index is not None and scores[index + 1 : index + 2] > [scores[index]]:
        index += 1
    by_words = header.by_words(blank)
    if index is None:
        first = next((index for index, row in enumerate(rows) if any(map(is_number, row.cells))), 0)
        return by_words or header.headed(blank, first, first - 1)
    alone = header.headed(blank, index, index)
    if by_words and len(by_words.above) <= index and (len(by_words.header) > 1 or not _goes_on_below(alone)):
        return by_words
    if _goes_on_below(alone):
        return header.headed(blank, index, index + 1)
    return header.headed(blank, index - 1, index) if _starts_above(alone) else alone


def _score(rows: list[TableRow]) -> float:
    """Scores the first row. A text counts more over numbers or with a telling word. A number counts against."""
    cells = rows[0].cells[:SAMPLE]
    unmerged = {place: cell for place, cell in enumerate(cells) if cell and cell not in cells[place - 1 : place]}
    texts = {place: cell for place, cell in unmerged.items() if not is_number(cell) and "://" not in cell}
    over_numbers = 0
    for place in texts:
        below = [cell for row in rows[1:] for cell in row.cells[place : place + 1] if cell]
        over_numbers += 2 * sum(map(is_number, below)) >= len(below) > 0
    telling = sum(len(text) < _LONGEST and (cues.ITEM(text) or any(cues.of_figures(text))) for text in texts.values())
    numbers = sum(map(is_number, filter(None, cells)))
    return 2 * over_numbers + 2 * telling + len(texts) / 2 - 3 * numbers if over_numbers else 0


def _goes_on_below(draft: Draft) -> bool:
    """Whether the next row has no numbers, and several texts over the columns of numbers."""
    row = draft.body[0]
    texts = {column.cell(row) for column in draft.columns if column.cell(row) and holds_numbers(draft, column)}
    headers = [column.text for column in draft.columns]
    single = [c for c in draft.columns if c.text and headers.count(c.text) == 1 and not holds_numbers(draft, c)]
    is_named = any(column.cell(row) not in ("", column.text) for column in single)
    return len(texts) > 1 and not is_named and not any(map(is_number, row.cells))


def _starts_above(draft: Draft) -> bool:
    """Whether the row above is no title, and heads a column that the header leaves blank."""
    untitled = [column for column in draft.columns if not column.text and draft.filled(column, 1)]
    return any(len(set(row.cells) - {""}) > 2 and column.cell(row) for row in draft.above[-1:] for column in untitled)
