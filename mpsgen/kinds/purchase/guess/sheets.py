"""Which sheets make up a purchase: a list of needs with price lists, or else a priced list."""

from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from mpsgen.kinds.common.tables.base import PlainRecord, names_in
from mpsgen.kinds.purchase.columns import ITEMS, OFFERS, VENDORS
from mpsgen.kinds.purchase.guess import figures, lists, rules
from mpsgen.kinds.purchase.guess.lists import Strength
from mpsgen.kinds.purchase.guess.offers import AS_LISTED
from mpsgen.kinds.purchase.tables.calendar import Calendar
from mpsgen.reading.faults import records_of, value_of
from mpsgen.reading.tables.guess.book import Book, is_titled
from mpsgen.reading.tables.guess.draft import Draft, Known
from mpsgen.reading.tables.guess.trial import entries_of
from mpsgen.reading.tables.notation import readings_of
from mpsgen.reading.tables.words import folded


class _Separate(NamedTuple):
    """The tables that hold just one section each, and the names in them."""

    items: list[Draft]
    offers: list[Draft]
    vendors: list[Draft]
    known: Known

    @property
    def are_a_pair(self) -> bool:
        """Whether there are needs and offers, on different sheets."""
        pairs = [(needs, offers) for needs in self.items for offers in self.offers]
        return bool(pairs) and all(needs.sheet is not offers.sheet for needs, offers in pairs)

    @property
    def are_quoted(self) -> bool:
        """Whether such offers name any of the items."""
        return self.are_a_pair and any(not self.known["item"].isdisjoint(each.names("item")) for each in self.offers)

    def give_way_to(self, draft: Draft) -> bool:
        """Only a list that vouches for itself outranks needs with offers, and one of each outranks no list of needs."""
        if self.are_quoted and len(draft.having("price")) < 2:
            return False
        weakest = Strength.CHECKED if self.are_a_pair else Strength.WITH_NEEDS if self.items else Strength.PRICES_ALONE
        return lists.strength(draft) >= weakest


def guess(book: Book, data: PlainRecord) -> list[Draft]:
    """Returns a draft for each table that is used, or that may be meant. `data` has the keys that are given besides."""
    if len(book.usable) == 1 and not data.keys() & {"items", "offers"}:  # a lone sheet has no other table to go with
        found = list(lists.priced_lists(book, book.usable[0], _known(data, [], [])))
        if strong := [draft for draft in found if lists.strength(draft) >= Strength.WITH_NEEDS]:
            return lists.chosen(found, strong)
    separate = _separate_tables(book, data)
    items, offers, vendors, known = separate
    if data.keys() & {"items", "offers"} or (separate.are_quoted and not any(d.questions for d in items + offers)):
        return items + offers + vendors
    if drafts := _as_priced_lists(book, separate):
        return drafts
    if not items:
        items = [book.missing(ITEMS, known, offers + vendors).after(*rules.OF_ITEMS)]
        offers = [draft.after(*rules.OF_OFFERS) for draft in offers]
    offers = offers or [book.missing(OFFERS, known, items + vendors).after(*rules.OF_OFFERS)]
    return items + offers + vendors


def _as_priced_lists(book: Book, separate: _Separate) -> list[Draft]:
    """Returns the drafts if the book is rather a priced list, and otherwise none."""
    items, offers, vendors, known = separate
    terms = [draft for draft in vendors if book.named or _states_terms(draft)]
    sheets = [sheet for sheet in book.usable if all(sheet is not draft.sheet for draft in terms)]
    further_offers = []
    if book.named and items:  # what is named as the needs stays that, and the other files add their offers
        sheets = [sheet for sheet in sheets if any(sheet is draft.sheet for draft in items)]
        further_offers = [draft for draft in offers if draft.sheet not in sheets]
    found = [draft for sheet in sheets for draft in lists.priced_lists(book, sheet, known)]
    if strong := list(filter(separate.give_way_to, found)):
        return lists.chosen(found, strong) + further_offers + terms
    # Where nothing else gives prices, the fullest table asks which of its columns does.
    has_stray_figures = any(figures.holds_numbers(d, column) for d in found for column in d.columns if column.left_out)
    if found and not offers and (not items or (len(sheets) == 1 and has_stray_figures)):
        return [max(found, key=lambda draft: len(draft.data))]
    return []


def _separate_tables(book: Book, data: PlainRecord) -> _Separate:
    """What is needed comes first, since it tells a bid matrix by its items and a catalogue's rows that do not count."""
    given = _known(data, [], [])
    known: Known = {"item": given["item"] | book.names_in(OFFERS, "item"), "period": given["period"]}
    items = [draft.after(*rules.OF_ITEMS) for draft in book.find(ITEMS, known)]
    if vendors := book.find(VENDORS, {}, items):
        offering = frozenset(map(folded, names_in(data, "offers", "vendor"))) | book.names_in(OFFERS, "vendor")
        vendors = [replace(draft, known={"vendor": offering}).after(*rules.OF_VENDORS) for draft in vendors]
    known = _known(data, items, vendors)
    offers = book.find(OFFERS, known, items + vendors)
    needs = _needs(items, data) if any(draft.having("quantity") for draft in offers) else {}
    if items or "items" in data:  # without needs, these will be read as priced lists instead
        offers = [replace(draft, needs=needs).after(*rules.OF_OFFERS) for draft in offers]
    return _Separate(items, [draft for draft in offers if book.named or not _has_too_few_bids(draft)], vendors, known)


def _known(data: PlainRecord, items: list[Draft], vendors: list[Draft]) -> Known:
    """Returns the names in the instance's own keys and in these tables."""
    given = frozenset(map(folded, names_in(data, "items", "name") | names_in(data, "offers", "item")))
    in_tables = (draft.filled(column, None) for draft in vendors for column in draft.having("vendor"))
    listed = frozenset(names_in(data, "vendors", "name")).union(*in_tables)
    return {
        "item": given.union(*(draft.names("item") for draft in items)),
        "vendor": frozenset(map(folded, listed)),
        AS_LISTED: listed,
        "period": frozenset(Calendar(data.get("periods")).known).union(*(draft.names("period") for draft in items)),
    }


def _has_too_few_bids(draft: Draft) -> bool:
    """A matrix is no table of offers after all if just one of its columns is left as a bid, by an unknown vendor."""
    bidders = {column.fixed["vendor"] for column in draft.having("price") if "vendor" in column.fixed}
    return draft.is_matrix and len(bidders) == 1 and folded(bidders.pop()) not in draft.known["vendor"]


def _needs(items: list[Draft], data: PlainRecord) -> dict[str, Decimal]:
    lines = [(entry.get("item"), entry.get("need")) for draft in items for entry in entries_of(draft)]
    for item in records_of(data, "items"):
        need = readings_of(str(value_of(item, "need")))[0].get(".")
        lines.append((value_of(item, "name"), need and Decimal(need)))
    needs: dict[str, Decimal] = {}
    for name, need in lines:
        if isinstance(name, str) and isinstance(need, Decimal) and abs(need.adjusted()) < 100:
            needs[folded(name)] = needs.get(folded(name), Decimal(0)) + need
    return needs


def _states_terms(draft: Draft) -> bool:
    """A vendor with a price may as well be a line of a priced list, or of a summary of the bids."""
    return "price" not in draft.keys or is_titled(draft.sheet, VENDORS.titles, exactly=True)
