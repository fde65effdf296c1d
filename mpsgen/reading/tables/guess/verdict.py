"""The one place that decides which findings are questions, which are warned of, and which are only for `check`.

A guess that drops or rescales money or quantities, and that nothing confirms, always reaches `solve`.
"""

from mpsgen.errors import quoted
from mpsgen.reading.tables.guess.draft import Draft
from mpsgen.reading.tables.guess.findings import Finding, Standing
from mpsgen.reading.tables.layout import TOTAL
from mpsgen.reading.tables.notation import is_number
from mpsgen.reading.tables.reading_log import Listing, ReadingLog, TableReading


def ask(draft: Draft, log: ReadingLog) -> None:
    for finding in draft.questions:
        if draft.left_out in (None, finding.table.get("left_out")):
            log.fault(_message(finding, draft))


def tell(draft: Draft, reading: TableReading, log: ReadingLog) -> None:
    """Lists a table's findings, once `reading` knows what its own totals confirm."""
    for finding in draft.findings:
        is_about_the_table = "left_out" in finding.table
        if finding.standing is Standing.OPEN or (draft.left_out and not is_about_the_table):
            continue
        message, topic = _message(finding, draft), f"remarks on {finding.rule.replace('_', ' ')}"
        if _reaches_solve(finding, draft, reading):
            log.warn(message, topic)
        if finding.saw:
            log.add(_listing(finding), message, topic)


def _listing(finding: Finding) -> Listing:
    if finding.standing is Standing.CONFIRMED:
        return "confirmed"
    leaves_out_a_row = any("left_out" in keys or keys.get("is") == TOTAL for keys in finding.rows.values())
    leaves_out = leaves_out_a_row or "left_out" in finding.table or any(column.left_out for column in finding.columns)
    return "left_out" if leaves_out else "assumptions"


def _reaches_solve(finding: Finding, draft: Draft, reading: TableReading) -> bool:
    if finding.standing in (Standing.CONFIRMED, Standing.STATED):
        return False
    if finding.standing is Standing.UNCHECKED:
        return True
    # Line totals vouch for the columns, but only a total can vouch for which rows count.
    if reading.totals_agree or (reading.lines_agree and not finding.rows):
        return False
    return finding.standing is Standing.DOUBTFUL or _drops_or_rescales(finding, draft)


def _drops_or_rescales(finding: Finding, draft: Draft) -> bool:
    dropped = [cell for column in finding.columns if column.left_out for cell in draft.filled(column)]
    rows = draft.body if "left_out" in finding.table else draft.rows_at(finding.rows)
    dropped += [cell for row in rows for cell in row.cells if cell]
    rescales = any(column.key and (column.units.per or column.units.scale) for column in finding.columns)
    return rescales or any(map(is_number, dropped))


def _message(finding: Finding, draft: Draft) -> str:
    header_line = draft.header[-1].line if draft.header else draft.body[0].line if draft.body else 1
    line = finding.line or next(iter(finding.rows), header_line)
    column = next(iter(finding.columns), None)
    place = draft.sheet.place(line, column.place) if column else draft.sheet.row_place(line)
    saw = finding.saw or f"the rule {finding.rule} changed how this is read"
    if "left_out" in finding.table:
        is_whole = not draft.ends and draft.first_line == draft.sheet.rows[0].line
        first_row = draft.sheet.row_label(draft.first_line)
        subject = f"sheet {quoted(draft.sheet.title)}" if is_whole else f"the table from row {first_row}"
        place, saw = draft.sheet.label, f"{subject}{':' * (finding.standing is Standing.OPEN)} {saw}"
    if not finding.otherwise:
        return f"{place}: {saw}"
    lead = "In the layout," if finding.standing is Standing.OPEN else "If that is not meant, in the layout"
    return f"{place}: {saw}{'' if saw.endswith(('?', '.')) else '.'} {lead} {finding.otherwise}"
