"""Rules on price lists: whose they are, what a plain quantity means, and what a price is for."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from mpsgen.errors import quoted
from mpsgen.kinds.common.tables.breaks import FROM
from mpsgen.kinds.purchase.columns import OFFERS, VENDORS
from mpsgen.reading.tables.cells import TableRow, Unusable
from mpsgen.reading.tables.guess.draft import Draft
from mpsgen.reading.tables.guess.findings import Finding, Standing, doubt, left_out, question, stated
from mpsgen.reading.tables.guess.headings import HeadingReader
from mpsgen.reading.tables.guess.titles import title_rows
from mpsgen.reading.tables.guess.trial import entries_of
from mpsgen.reading.tables.layout import LEAVE_OUT, OPEN
from mpsgen.reading.tables.settings import TableSettings
from mpsgen.reading.tables.sheets import is_unnamed, stem_of
from mpsgen.reading.tables.values import RangeCell
from mpsgen.reading.tables.words import folded, joined, letters, phrases, tokens, unaccented

AS_LISTED = "vendor as listed"  # under this key, a draft knows the vendors' names as they are typed
_TERMS = HeadingReader(VENDORS, TableSettings())
_PACKS = "pack|pk|pkg|box|bx|bag|case|carton|reel|packung|karton|bo[iî]te|lot|sachet|caja|paquete"
_PACK_IN_WORDS = re.compile(rf"(?i)\b(?:{_PACKS}) ?(?:of|de|à|zu|/) ?\d|\d ?(?:pcs)? ?(?:/|per |-)(?:{_PACKS})\b")


def term_named(name: str, draft: Draft) -> str | None:
    """Returns the vendor's term that a text such as `Shipping` stands for. In English, port is no freight."""
    is_english = any(re.search(r"(?i)\b(price|item|qty|supplier|vendor)\b", column.text) for column in draft.columns)
    if len(name) > 40 or (is_english and folded(name) in ("port", "porto", "franco")):
        return None
    column = _TERMS.read(name)
    return column.meant if column.meant in OFFERS.row_terms and not (column.rest or column.number) else None


def rows_of_terms(draft: Draft) -> Iterator[Finding]:
    """A row such as `Shipping | 4.95` among the offers is a term of its vendor, unless such an item is needed."""
    for item in draft.having("item"):
        strange = {name for name in set(draft.cells(item, None)) if folded(name) not in draft.known["item"]}
        terms = {name: term for name in strange if (term := term_named(name, draft))}
        for row in draft.data if terms else ():
            if term := terms.get(item.cell(row)):
                saw = f"{quoted(item.cell(row))} is read as the vendor's {term}, not as an item"
                yield Finding(saw, Standing.STATED, rows={row.line: {"is": term}})


def vendor_of_a_sheet(draft: Draft) -> Iterator[Finding]:
    """With no column of vendors, a line such as `Supplier: Acme` names the vendor, or else the sheet or file does."""
    if "vendor" in draft.keys or draft.keys.isdisjoint((*draft.section.values, OPEN)):
        return
    line, titled = next(((row.line, name) for row in title_rows(draft) if (name := _vendor_in(row, draft))), (None, ""))
    names = [titled, "" if is_unnamed(draft.sheet.title) else draft.sheet.title, stem_of(draft.sheet.path)]
    own = titled or next(filter(None, (_without_words(name, draft.section.titles) for name in names)), "")
    listed = {letters(name): name for name in sorted(draft.known.get(AS_LISTED, ()))}
    vendor = next((listed[letters(name)] for name in (own, *names[:2]) if letters(name) in listed), own)
    for column in draft.undecided() if not vendor and not draft.section.has_needs_and_offers else ():
        if column.text and not column.is_aside and not column.meaning:
            yield question(
                [column], f"no column names the vendor. Is it {quoted(column.text)}?", "key: vendor", LEAVE_OUT
            )
    vendor = (vendor or names[1] or names[2] or "vendor")[:100]
    saw = f"it has no column of vendors, so all its prices are those of {quoted(vendor)}"
    table = {"values": {**draft.values, "vendor": vendor}}
    yield Finding(saw, Standing.STATED, table=table, line=line, follows_a_title=bool(titled))


def _vendor_in(row: TableRow, draft: Draft) -> str | None:
    """As in `Supplier: Acme`, in one cell or two."""
    parts = [part.strip() for cell in dict.fromkeys(row.cells) for part in cell.split(":", 1) if part.strip()]
    for label, name in zip(parts[::2], parts[1::2], strict=False):
        if (column := draft.reader.read(label)).meant == "vendor" and not column.rest:
            return None if isinstance(name, Unusable) or draft.reader.read(name).is_understood else name
    return None


def _without_words(name: str, listed: str) -> str:
    """`Acme` from `Acme price list 2026`."""
    generic = {*phrases(listed), *phrases("list, liste, lista, de, from, supplier, vendor")}
    words = [word for word in tokens(name) if joined([word]) not in generic and not re.fullmatch(r"20\d\d", word.word)]
    if len(words) == len(tokens(name)):
        return name
    return name[words[0].start : words[-1].end] if words else ""


def vendors_as_listed(draft: Draft) -> Iterator[Finding]:
    """A vendor in a header is spelled as the list of vendors spells it."""
    listed = {folded(name): name for name in sorted(draft.known.get(AS_LISTED, ()))}
    for column in draft.columns:
        if name := listed.get(folded(column.fixed.get("vendor", ""))):
            yield stated(column.fixing(vendor=name))


def needs_among_offers(draft: Draft) -> Iterator[Finding]:
    """A price list may repeat what is needed."""
    yield from (left_out(c, "the needs are read from their own table", Standing.STATED) for c in draft.having("need"))


def plain_quantity(draft: Draft) -> Iterator[Finding]:
    """Among offers, a plain `Qty` marks price breaks if some offer has several. Otherwise it should be the need."""
    if not (columns := draft.having("quantity")):
        return
    header, offers = quoted(columns[0].text), _quantities_and_prices(draft)
    rows = [(offer[0], quantity) for offer, each in offers.items() for quantity, _ in each if quantity is not None]
    has_breaks = any(len({quantity for quantity, _ in each}) > 1 for each in offers.values())
    if not draft.keys & {FROM, "min"} and (has_breaks or any(isinstance(quantity, RangeCell) for _, quantity in rows)):
        steps = (sorted(row for row in each if all(isinstance(x, Decimal) for x in row)) for each in offers.values())
        if not draft.keys & {"discount", "per"} and any(each and each[-1][1] > each[0][1] for each in steps):
            saw = f"{header}: the price rises with it. Is that the price of the whole quantity, as for a pack?"
            yield question(columns, saw, "key: size", f"key: {FROM}")
        else:
            yield stated(*(column.but(key=FROM) for column in columns))
        return
    odd = [(item, quantity) for item, quantity in rows if quantity not in (1, draft.needs.get(item))]
    choices = ("key: min_quantity", "key: size", "key: stock")
    if any(not isinstance(quantity, Decimal) or quantity > draft.needs.get(item, 0) for item, quantity in odd):
        yield question(columns, f"{header}: is it the least order, a pack or the stock?", *choices, LEAVE_OUT)
    else:
        standing = Standing.GUESSED if odd else Standing.STATED
        yield from (left_out(c, "it is taken to be the need", standing, *choices * bool(odd)) for c in columns)


def _quantities_and_prices(draft: Draft) -> dict[tuple[Any, ...], list[tuple[Any, Any]]]:
    """Returns the rows of each offer of an item that is needed. An offer is known by that item, and then the rest."""
    offers: dict[tuple[Any, ...], list[tuple[Any, Any]]] = {}
    for entry in entries_of(draft):
        if "price" in entry and (item := folded(entry.get("item", ""))) in draft.known["item"]:
            offer = item, entry.get("vendor"), entry.get("name"), entry.get("periods")
            offers.setdefault(offer, []).append((entry.get("quantity"), entry["price"]))
    return offers


def prices_of_packs(draft: Draft) -> Iterator[Finding]:
    """A plain price is that of the pack beside it. Under a header such as `Pack qty`, it often is not."""
    size, price = draft.first("size"), draft.first("price")
    if not size or not price or size.is_own or draft.keys & {"per", "uom"}:
        return
    if not (price.units.per or price.units.per_unit or price.units.unit):
        saw = f"{quoted(price.text)} is read as the price of the whole {quoted(size.text)}"
        is_a_size = size.units.unit or re.search("size|grosse|taille|tamano", unaccented(size.text))
        is_sure = is_a_size and not (draft.is_named and draft.is_in_own_words)
        yield Finding(saw, Standing.STATED, [price]) if is_sure else doubt(price, saw, "per: each")


def packs_in_words(draft: Draft) -> Iterator[Finding]:
    """As in `M6 bolt, box of 100`, where no column says what a price is for."""
    if draft.keys & {"size", "per", "uom"} or "need" in draft.values:
        return
    for column in draft.columns:
        is_unread = column.key in (None, "description", "variant") and not column.is_ignored
        for cell, line in draft.first_lines(column).items() if is_unread else ():
            if _PACK_IN_WORDS.search(cell[:300]) and "://" not in cell:
                saw = f"{quoted(cell)} names a pack, but the price is read as that of one unit"
                yield doubt(column, f'{saw}. If not, add "Pack size"', line=line)
                break


def stock_of_one(draft: Draft) -> Iterator[Finding]:
    """Under a question such as `In stock?`, a 1 may mean yes."""
    for column in draft.having("stock"):
        if column.text.endswith("?") and "1" in draft.filled(column):
            yield doubt(column, "1 is read as one unit. If it means yes, write yes")
