"""Which sheet holds which section, by its name and by its header."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from mpsgen.errors import InputError, quoted
from mpsgen.reading.tables.cells import Sheet
from mpsgen.reading.tables.guess import header
from mpsgen.reading.tables.guess.draft import SAMPLE, Draft, Known
from mpsgen.reading.tables.guess.findings import Standing, table_in_question, table_left_out
from mpsgen.reading.tables.guess.headings import HeadingReader
from mpsgen.reading.tables.guess.wording import is_only_total
from mpsgen.reading.tables.notation import is_number
from mpsgen.reading.tables.settings import TableSettings, listed
from mpsgen.reading.tables.sheets import is_unnamed, stem_of
from mpsgen.reading.tables.spellings import is_note
from mpsgen.reading.tables.vocabulary import Section
from mpsgen.reading.tables.words import folded, joined, phrases, tokens

_OUT_OF_USE = """old, archive, archived, backup, previous, obsolete, history, alt, archiv, historie, ancien, anciens,
    historique, antiguo, historial"""
_FOR_READERS = "notes, readme, read me, about, cover, instructions, help, info, hinweise, anleitung, notas, lisez-moi"


def is_titled(sheet: Sheet, titles: str, exactly: bool = False) -> bool:
    """Whether its name is one of these, or has one in it. A file's only sheet, if unnamed, has the file's name."""
    is_only_sheet = sheet.label == str(sheet.path)
    words = tokens(stem_of(sheet.path) if is_only_sheet and is_unnamed(sheet.title) else sheet.title)
    spans = [words] if exactly else [words[i : i + n] for n in (1, 2, 3) for i in range(len(words))]
    return not set(map(joined, spans)).isdisjoint(phrases(titles))


def is_a_plan(first: Sheet) -> bool:
    """Whether this is the first sheet of a report of ours, which may have been saved among the tables."""
    cells = first.rows[0].cells if first.rows else []
    return "priced_as" in cells or (first.title == "Summary" and any(re.match(r"\w+ plan: ", c) for c in cells))


def why_unused(sheet: Sheet) -> str | None:
    """Returns what speaks against reading a sheet that is not asked for by name."""
    if sheet.hidden:
        return "it is hidden"
    is_out_of_use = any(joined([token]) in phrases(_OUT_OF_USE) for token in tokens(sheet.title))
    return "its name says that it is out of use" if is_out_of_use else None


def looks_like_a_table(sheet: Sheet) -> bool:
    """Whether it has a row of several texts, and a number somewhere."""
    numbers = [[is_number(cell) for cell in row.cells if cell] for row in sheet.rows[: header.TITLE_ROWS]]
    return any(map(any, numbers)) and any(row.count(False) > 1 for row in numbers)


class Book:
    """All the sheets that could hold the tables of one instance.

    Args:
        sections: In the order in which they get a sheet whose header fits several.
        named: For each section that an instance file names, the sheets of each of its files. None for a whole book.
    """

    def __init__(
        self,
        sheets: Sequence[Sheet],
        sections: Sequence[Section],
        hints: TableSettings,
        named: Mapping[str, list[list[Sheet]]] | None = None,
    ) -> None:
        self.sheets, self.named = sheets, named
        self.sections = [section for section in sections if not section.has_needs_and_offers]
        self._readers = {section: HeadingReader(section, hints) for section in sections}
        self._ignored = set(map(folded, listed(hints.ignore)))
        self._plans = {sheet.path for sheet in sheets if is_a_plan(sheet)}
        self._lists = {
            sheet: {
                section: draft for section in self.sections if (draft := header.by_words(self.blank(sheet, section)))
            }
            for sheet in sheets
        }
        is_alone = len(sheets) == 1 and named is None
        self.usable = [s for s in sheets if s.rows and not self._why_unwanted(s) and (is_alone or not why_unused(s))]

    def blank(self, sheet: Sheet, section: Section, known: Known | None = None) -> Draft:
        """Returns the draft of which nothing is known but its role."""
        return Draft(
            sheet, section, self._readers[section], known or {}, [], [], sheet.rows, (), is_named=bool(self.named)
        )

    def fitness(self) -> tuple[int, int]:
        """How well the sheets suit these sections: how many required ones fit a sheet, and how many name one."""
        required = [section for section in self.sections if section.required]
        fitting = sum(any(section in self._lists[sheet] for sheet in self.usable) for section in required)
        return fitting, sum(any(is_titled(sheet, section.titles) for sheet in self.usable) for section in required)

    def find(self, section: Section, known: Known, taken: Collection[Draft] = ()) -> list[Draft]:
        """Returns a draft with its header for each sheet that holds a section."""
        if self.named is None:
            return self._among(self.sheets, section, known, taken)
        found = []
        for pool in self.named.get(section.key, ()):
            by_key = [sheet for sheet in pool if sheet.title.casefold() == section.key]
            own = [
                sheet for sheet in pool if section in self._lists[sheet] and self._lists[sheet][section].is_in_own_words
            ]
            meant = next((sheets for sheets in (pool, by_key, own) if len(sheets) == 1), None)
            drafts = self._fitting(meant, section, known) if meant else self._among(pool, section, known, taken)
            if not drafts and len(fitting := self._fitting(self._free(pool, ()), section, known)) == 1:
                drafts = fitting  # one sheet may hold two sections
            found += drafts or [self.missing(section, known, taken, meant or pool)]
        return found

    def _among(self, pool: Sequence[Sheet], section: Section, known: Known, taken: Collection[Draft]) -> list[Draft]:
        free = [sheet for sheet in self._free(pool, taken) if self._likely_section(sheet) in (section, None)]
        found = self._fitting(free, section, known)
        if len(found) < 2 or section.several:
            return found
        for titles, exactly in ((section.key, True), (section.titles, False)):
            found = [draft for draft in found if is_titled(draft.sheet, titles, exactly)] or found
        if len(found) < 2:
            return found
        asked = table_in_question(f"several sheets could hold the {section.key}, also {quoted(found[1].sheet.title)}.")
        others = table_left_out("another sheet has the same role", Standing.STATED)
        return [draft.changed_by(others if index else asked) for index, draft in enumerate(found)]

    def _free(self, pool: Sequence[Sheet], taken: Collection[Draft]) -> list[Sheet]:
        return [sheet for sheet in pool if sheet in self.usable and all(sheet is not draft.sheet for draft in taken)]

    def _fitting(self, pool: Sequence[Sheet], section: Section, known: Known) -> list[Draft]:
        blanks = (self.blank(sheet, section, known) for sheet in pool)
        return [draft for blank in blanks if (draft := header.by_words(blank) or header.as_matrix(blank))]

    def missing(self, section: Section, known: Known, taken: Collection[Draft], pool: Sequence[Sheet] = ()) -> Draft:
        """Returns the sheet that was most likely meant for a section which none fits."""
        free = list(pool) if len(pool) == 1 else self._free(pool or self.sheets, taken)
        titled = [sheet for sheet in free if is_titled(sheet, f"{section.key}, {section.titles}")]
        likely = titled or [
            s for s in free if len(pool) == 1 or (looks_like_a_table(s) and not self._likely_section(s))
        ]
        if not likely:
            unused = [f". {quoted(s.title)} was left out, as {why}" for s in self.sheets if (why := why_unused(s))]
            advice = (
                f"Add one with the columns {', '.join([*section.identity, section.values[0]])}{''.join(unused[:1])}"
            )
            raise InputError(f"{(pool or self.sheets)[0].path}: no table holds the {section.key}. {advice}")
        return header.nearest(self.blank(likely[0], section, known))

    def names_in(self, section: Section, key: str) -> frozenset[str]:
        """Returns the names that the sheets of a section may have under a key, before it is known which column does."""
        names: set[str] = set()
        for sheet in self.usable:
            if self._likely_section(sheet) in (section, None):
                draft = self._lists[sheet].get(section) or header.nearest(self.blank(sheet, section))
                odd = {name for name in draft.names(key) if is_only_total(name) or is_note(name)}
                # A note stands alone in its row, and a total has no other name beside it.
                rows = [row for row in draft.body if len(set(row.cells) - {""}) > 1] if odd else []
                for row in rows:
                    cells = [cell for column in draft.having(*section.identity) if (cell := folded(column.cell(row)))]
                    odd -= {cell for cell in cells if len(cells) > 1 or not is_only_total(cell)}
                names |= draft.names(key) - odd
        return frozenset(names)

    def _likely_section(self, sheet: Sheet) -> Section | None:
        """Returns the section that its name and header point to; None if it can only be a matrix, or nothing."""
        fitting = self._sections_for(sheet)
        for section in self.sections:
            may_be_a_matrix = any(matrix.side in section.identity for matrix in section.matrices)
            if is_titled(sheet, section.titles, exactly=True) and (section in fitting or may_be_a_matrix):
                return section
        # A section that takes one sheet has no use for this one, if another is more clearly meant for it.
        open_to_it = [section for section in fitting if section.several or not self._has_better(sheet, section)]
        titled = [section for section in open_to_it if is_titled(sheet, section.titles)]
        return max(titled or open_to_it, key=lambda section: self._is_unambiguous(sheet, section), default=None)

    def _sections_for(self, sheet: Sheet) -> list[Section]:
        """Returns the sections whose header the sheet has. If any is required, the optional ones do not count."""
        return [section for section in self._lists[sheet] if section.required] or list(self._lists[sheet])

    def _has_better(self, sheet: Sheet, section: Section) -> bool:
        def clarity(each: Sheet) -> tuple[bool, bool, bool]:
            is_only_that = self._sections_for(each) == [section]
            return is_titled(each, section.titles, exactly=True), is_only_that, is_titled(each, section.titles)

        return any(clarity(each) > clarity(sheet) for each in self.usable if section in self._lists[each])

    def _is_unambiguous(self, sheet: Sheet, section: Section) -> bool:
        """Returns False if the sheet names no vendor, and has a column, such as `Need`, that suits another section."""
        drafts = self._lists[sheet]
        if not section.from_title or section.from_title in drafts[section].keys:
            return True
        for other, draft in drafts.items():
            ours = (self._readers[section].read(column.text) for column in draft.having(*other.values))
            has_other_values = (c.meant in other.values or not c.is_understood for c in ours)
            if other is not section and other.required and any(has_other_values):
                return False
        return True

    def _why_unwanted(self, sheet: Sheet) -> str | None:
        """Returns the reason, if nobody can have meant this sheet to be read."""
        if {folded(sheet.title), folded(sheet.path.name)} & self._ignored:
            return "tables.ignore names it"
        return "it is a plan" if sheet.path in self._plans else None

    def left_out(self, sheet: Sheet, lists: Sequence[Draft]) -> Draft:
        """Returns the draft of a sheet that is not read. Beside priced `lists`, most such sheets do not matter."""
        section = self._likely_section(sheet)
        why = self._why_unwanted(sheet) or why_unused(sheet)
        if not why and section and self.named:
            why = f"it looks like {section.key}. To read it, name it under {section.key} in the instance"
        elif not why:
            why = "another sheet has the same role" if self._lists[sheet] else "it has no header that is known"
        is_aside = bool(lists) and not self._adds_to(lists, sheet, section)
        is_harmless = is_aside or self._why_unwanted(sheet) or (not section and is_titled(sheet, _FOR_READERS, True))
        draft = self._lists[sheet].get(section or self.sections[0])
        draft = draft or replace(self.blank(sheet, self.sections[0]), body=sheet.rows[:SAMPLE])
        standing = Standing.STATED if is_harmless else Standing.UNCHECKED if section else Standing.GUESSED
        return draft.changed_by(table_left_out(why, standing))

    def _adds_to(self, lists: Sequence[Draft], sheet: Sheet, section: Section | None) -> bool:
        """Whether a sheet is named for a section, or fits one and has figures that the lists do not."""
        if section not in self._lists[sheet]:
            return looks_like_a_table(sheet) and any(is_titled(sheet, each.titles, True) for each in self.sections)
        own = self._lists[sheet][section]
        figures = {cell for column in own.having(*section.values) for cell in own.filled(column) if is_number(cell)}
        return bool(figures.difference(*(row.cells for each in lists for row in each.body if figures)))
