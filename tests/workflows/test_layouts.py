"""Layout files: written by `check`, edited or written by a user, and read without a guess."""

import json
import re
from pathlib import Path

import pytest

import mpsgen
from mpsgen.errors import collected_warnings
from tests.cli.support import run
from tests.reading.books import FORMATS, meaning, save
from tests.support import about, emitted_optimum, write

LIST = "Item|Qty|Price // hinge|4|2.5 // latch|3|6"
LAYOUT = """\
kind: purchase
layout:
  - file: book/list.csv
    role: priced_list
    header: 1
    columns:
      A: {header: Item, key: item}
      B: {header: Qty, key: need}
      C: {header: Price, key: price}
"""
UNNAMED = "|Arden Price|Birch Price||Ours // hinge|2.5|2.25||4 // latch|6|7||3"
INVOICE = """Cabinet, priced on 7/12/24
    Item|Qty|Unit price|Total
    hinge|4|2.5|10
    latch|3|6|18
    Shipping|||4.5
    VAT|||6.5
    Total|||39"""


def outcome(path="mine.yaml"):
    """The least cost, and the warnings as one text."""
    with collected_warnings() as warnings:
        return emitted_optimum(mpsgen.load(path)), "\n".join(warnings)


def edit(*replacements):
    text = Path("mine.yaml").read_text(encoding="utf-8")
    for old, new in replacements:
        above, start, layout = text.partition("\nlayout:\n")
        assert old in layout
        text = above + start + layout.replace(old, new, 1)
    write("mine.yaml", text)


def question_on(sheets, format="csv"):
    """Also writes the layout so far."""
    with pytest.raises(mpsgen.InputError) as error:
        mpsgen.check(save(sheets, format), layout="mine.yaml")
    return str(error.value)


def by_hand(sheet, *tables):
    save({"Sheet": sheet})
    return write("mine.yaml", "kind: purchase\nlayout:\n" + "".join(f"- {{file: book.xlsx, {t}}}\n" for t in tables))


@pytest.mark.parametrize(
    ("sheets", "cost", "warning"),
    [
        pytest.param({"list": INVOICE}, 10 + 18 + 4.5, None, id="an invoice"),
        pytest.param({"list": "Item|Price // hinge|2.5 // latch|6"}, 8.5, "one of each", id="no quantities"),
        pytest.param(
            {"list": "Item|Qty|Arden|Birch|Budget // hinge|4|2.5|0|2 // latch|3|6|5|4 // knob|1|9|8|7"},
            10 + 15 + 8,
            "no bid",
            id="bids",
        ),
        pytest.param({"list": f"{LIST} // Coupon||-5"}, 28, "Coupon", id="a row left out"),
        pytest.param(
            {"list": 'Item|Qty|true|yes: "A" #1|null // hinge|4|2.5|2.25|3 // latch|3|6|7|8 // knob|1|9|9.5|8'},
            9 + 18 + 8,
            None,
            id="names that mean something in YAML",
        ),
        pytest.param(
            {
                "Needs": "Artikel|Menge // bolts|1500",
                "Arden": "Artikel|Preis je 100 (ab 1)|Preis je 100 (ab 1000) // bolts|12,50 €|9,50 €",
                "Vendors": "Vendor|Shipping // Arden|5",
                "Read me": "Asked for in March",
            },
            15 * 9.5 + 5,
            None,
            id="breaks and terms",
        ),
    ],
)
@pytest.mark.parametrize("format", ["csv", "xlsx"])
def test_a_written_layout_reads_the_same_without_the_warnings_of_the_guess(sheets, cost, warning, format):
    book = save(sheets, format)
    guessed = mpsgen.check(book, layout="mine.yaml")
    assert meaning(mpsgen.load("mine.yaml")) == meaning(mpsgen.load(book))
    assert outcome() == (about(cost), "")
    if warning:
        assert warning in "\n".join(guessed.warnings)
        assert re.search(f"^# - .*{warning}", Path("mine.yaml").read_text(encoding="utf-8"), re.MULTILINE)


@pytest.mark.parametrize("format", FORMATS)
def test_a_layout_in_another_folder_finds_its_tables(format):
    Path("layouts").mkdir()
    mpsgen.check(save({"list": LIST}, format), layout="layouts/mine.yaml")
    assert "file: ../book" in Path("layouts/mine.yaml").read_text()
    assert outcome("layouts/mine.yaml") == (about(28), "")


def test_a_layout_that_is_written_again_is_the_same():
    mpsgen.check(save({"list": INVOICE}), layout="mine.yaml")
    mpsgen.check("mine.yaml", layout="again.yaml")
    assert Path("again.yaml").read_text() == Path("mine.yaml").read_text()


def test_a_total_that_disagrees_is_still_warned_of():
    mpsgen.check(save({"list": f"{LIST} // Total||31"}), layout="mine.yaml")
    assert "total of 31 is not that of the lines" in outcome()[1]


REBATES = {
    "Needs": "Item|Qty // hinge|400",
    "Prices": "Vendor|Item|Price // Arden|hinge|2.5",
    "Rebates": "Vendor|Min|Max|Percentage // Arden|0|300|0 // Arden|300|inf|0.2",
}
TWO_LISTS = {"list": f"{LIST} // // Shelf // Part|Price|Count // board|11|2 // bracket|1.5|4"}
REPEATED = {
    "list": "Item|Qty|Vendor|Price // hinge|4|Arden|2.5 // hinge|5|Birch|2 // latch|3|Arden|6 // latch|2|Birch|7"
}
OPEN_KEY, OPEN_TABLE = "key: '?'", "    left_out: '?'\n"


@pytest.mark.parametrize(
    ("sheets", "advice", "edits", "cost"),
    [
        pytest.param(
            {"list": UNNAMED}, "give column E {key: need}", [(OPEN_KEY, "key: need")], 9 + 18, id="the quantity"
        ),
        pytest.param(
            {"list": UNNAMED}, "or {left_out: REASON}", [(OPEN_KEY, "left_out: a note")], 2.25 + 6, id="no quantity"
        ),
        pytest.param(
            {"Needs": "Item|Qty // napkin|2000", "Prices": "Item|Pack size|Price // napkin|8-125 / CS|22"},
            "other_rows: {row: 2, B: VALUE}",
            [("    values:", "    other_rows: [{row: 2, B: 1000}]\n    values:")],
            2 * 22,
            id="a pack as text",
        ),
        pytest.param(
            REBATES, "column D {times: 1} or {times: 100}", [("unit: '%'", "unit: '%', times: 100")], 800, id="fraction"
        ),
        pytest.param(
            REBATES, "column D {times: 1} or {times: 100}", [("unit: '%'", "unit: '%', times: 1")], 998, id="percent"
        ),
        pytest.param(TWO_LISTS, 'remove its left_out: "?"', [(OPEN_TABLE, "")], 28, id="one of two stacked lists"),
        pytest.param(
            TWO_LISTS,
            "the left_out of any other list to buy",
            [(OPEN_TABLE, ""), ("    left_out: another table is the list to buy\n", "")],
            28 + 22 + 6,
            id="both stacked lists",
        ),
        pytest.param(REPEATED, 'remove its left_out: "?"', [(OPEN_TABLE, "")], 10 + 10 + 18 + 14, id="lines"),
        pytest.param(
            {"list": "Item|Qty|Price|Price // hinge|4|2.5|2 // latch|3|6|7"},
            "give one of the columns C, D {key: price}, and the others {left_out: REASON}",
            [(OPEN_KEY, "left_out: last year's"), (OPEN_KEY, "key: price")],
            8 + 21,
            id="one of two prices",
        ),
        pytest.param(
            {"list": "Item|Qty|Price|Price // hinge|4|2.5|2 // latch|3|6|7"},
            "or each its {vendor: NAME}",
            [(OPEN_KEY, "key: price, vendor: Arden"), (OPEN_KEY, "key: price, vendor: Birch")],
            8 + 18,
            id="two bidders",
        ),
        pytest.param(
            {"list": "Item|Qty|Price // hinge|4|1,250 // latch|3|6"},
            "give the table {decimal: point}",
            [("    rows:", "    decimal: point\n    rows:")],
            4 * 1250 + 18,
            id="a decimal mark",
        ),
    ],
)
def test_a_question_names_the_edit_that_settles_it(sheets, advice, edits, cost):
    assert advice in question_on(sheets)
    assert advice in Path("mine.yaml").read_text().partition("\nlayout:\n")[0]
    with pytest.raises(mpsgen.InputError):
        mpsgen.load("mine.yaml")
    edit(*edits)
    assert outcome() == (about(cost), "")


@pytest.mark.parametrize(
    ("sheets", "cause"),
    [
        ({"list": UNNAMED}, "column E: it is open what this column holds"),
        (TWO_LISTS, "open whether this table is read"),
    ],
)
def test_a_layout_with_an_open_question_is_refused(sheets, cause):
    question_on(sheets)
    result = run("solve", "mine.yaml")
    assert result.returncode == 2
    assert re.search(rf"^mine\.yaml:\d+.*{cause}", result.stderr, re.MULTILINE)


def test_a_warning_names_the_edit_that_reverses_its_guess():
    found = mpsgen.check(save({"list": "Item|Qty|Arden|Birch // hinge|4|2.5|0 // latch|3|6|5"}), layout="mine.yaml")
    assert "take row 2 out of other_rows" in "\n".join(found.warnings)
    assert outcome() == (about(10 + 15), "")
    write("mine.yaml", Path("mine.yaml").read_text().partition("    other_rows:")[0])
    assert outcome()[0] == about(15)


@pytest.mark.parametrize("header", ["Zork|Blip|Quux", "Price|Item|Qty", "Total|Qty (thousands)|Price per 100"])
def test_headers_play_no_part_in_reading_by_a_layout(header):
    table = "role: priced_list, header: 1, columns: {A: item, B: need, C: price}"
    assert outcome(by_hand(f"{header} // hinge|4|2.5 // latch|3|6", table)) == (about(28), "")


def test_words_in_titles_and_rows_play_no_part_in_reading_by_a_layout():
    sheet = "Prices per 100 // Item|Qty|Price // hinge|4|2.5 // VAT|1|2 // Total|1|12"
    table = "role: priced_list, header: 2, columns: {A: item, B: need, C: price}"
    assert outcome(by_hand(sheet, table)) == (about(10 + 2 + 12), "")


@pytest.mark.parametrize(
    ("keys", "cost"),
    [
        ("columns: {A: item, B: need, C: price}, rows: 3", 18),
        ("columns: {A: item, B: need, C: {key: price, per: 100}}", 0.28),
        ("columns: {A: item, B: {key: need, times: 12}, C: price}", 12 * 28),
        ("columns: {A: item, B: {left_out: unsure}, C: price}, values: {need: 2}", 17),
        ("columns: {A: item, B: need, C: price}, other_rows: [{text: latch, left_out: at hand}]", 10),
        ("columns: {A: item, B: need, C: price}, other_rows: [{row: 2, C: 3}]", 12 + 18),
    ],
)
def test_a_layout_says_how_cells_are_read(keys, cost):
    assert outcome(by_hand(LIST, f"role: priced_list, header: 1, {keys}")) == (about(cost), "")


def test_a_table_on_its_side():
    table = "role: priced_list, header: A, rows: B-, columns: {1: item, 2: need, 3: price}"
    assert outcome(by_hand("Zork|hinge|latch // Blip|4|3 // Quux|2.5|6", table)) == (about(28), "")


def test_two_tables_side_by_side():
    sheet = "What|Count||Who|What|Each // hinge|4||Arden|hinge|2.5 // latch|3||Birch|hinge|2.25 // |||Arden|latch|6"
    items = "role: items, header: 1, columns: {A: item, B: need}"
    offers = "role: offers, header: 1, columns: {D: vendor, E: item, F: price}"
    assert outcome(by_hand(sheet, items, offers)) == (about(9 + 18), "")


def test_stacked_tables_of_which_two_lie_on_their_side():
    sheet = """|hinge|latch
        Arden|2|7
        Birch|3|6

        |hinge|latch
        wanted|10|5

        |Arden|Birch
        at most|6|50"""
    offers = "role: offers, rows: 2-3, columns: {A: vendor, B: {key: price, item: hinge}, C: {key: price, item: latch}}"
    items = "role: items, rows: B-, columns: {5: item, 6: need}"
    vendors = "role: vendors, rows: B-, columns: {8: vendor, 9: max_quantity}"
    assert outcome(by_hand(sheet, offers, items, vendors)) == (about(6 * 2 + 4 * 3 + 5 * 6), "")


def test_next_month_has_more_rows_and_its_totals_lower_down():
    mpsgen.check(save({"list": INVOICE}), layout="mine.yaml")
    longer = INVOICE.replace("Shipping", "dowel|20|0.35|7\nknob|2|4|8\nShipping").replace("|39", "|54")
    save({"list": longer.replace("7/12/24", "8/12/24")})
    assert outcome() == (about(10 + 18 + 7 + 8 + 4.5), "")


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("Item|Price|Qty // hinge|2.5|4", 'cell B1: the header is "Price", but the layout is for "Qty"'),
        ("Item|Qty|Price per 100 // hinge|4|250", 'the header is "Price per 100", but the layout is for "Price"'),
        (f"March // {LIST}", 'the header is "March", but the layout is for "Item"'),
        (f"{LIST} // knob|some|4", 'cell B4: need "some" is not a number'),
    ],
)
def test_a_sheet_that_no_longer_fits_is_refused(table, cause):
    mpsgen.check(save({"list": LIST}), layout="mine.yaml")
    save({"list": table})
    with pytest.raises(mpsgen.InputError, match=re.escape(cause)):
        mpsgen.load("mine.yaml")


def test_a_new_column_of_numbers_is_warned_of():
    mpsgen.check(save({"list": LIST}), layout="mine.yaml")
    save({"list": "Item|Qty|Price|Discount // hinge|4|2.5|10 // latch|3|6|20"})
    cost, warnings = outcome()
    assert cost == about(28)
    assert "column D has numbers, but the layout does not list it" in warnings


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("key: price", "key: prise", '"prise" is no key of priced_list'),
        ("key: price", "key: need", "two columns have the key need"),
        (", key: price", "", "it is open what this column holds"),
        ("key: price", "left_out: unsure", "no column has the key price"),
        ("key: price", "key: price, vendr: Arden", '"vendr" is no key'),
        ("key: price", "key: price, per: 0", "per must be written like 100, kg or 25 kg"),
        ("key: price", "key: price, times: -1", "times"),
        ("C: {", "c3: {", "must be written like 7 or C"),
        ("priced_list", "shopping", "a table needs one of the roles"),
        ("list.csv", "lost.csv", "no such file"),
        ("header: 1", "heder: 1", "heder"),
        ("header: 1", "header: 0", "must be written like 7 or C"),
        ("header: 1", "header: 1\n    rows: 2 to 3", "must be written like 8, 8-26"),
        ("header: 1", "header: 1\n    decimal: dot", "decimal"),
        ("header: 1", "header: 1\n    values: {shipping: lots}", '"lots" is not a number'),
        ("header: 1", "header: 1\n    other_rows: [{row: 2, is: totl}]", 'not "totl"'),
        ("header: 1", "header: 1\n    other_rows: [{row: 2, Z: 1}]", "it is no column of this table"),
        ("header: 1", "header: 1\n    other_rows: [{left_out: old}]", "give the row's number"),
        ("header: 1", "header: 1\n    other_rows: [{row: 2, text: latch, is: total}]", 'starts with "hinge"'),
    ],
)
def test_a_bad_layout_is_refused_at_its_line(old, new, cause):
    save({"list": LIST}, "csv")
    result = run("solve", write("mine.yaml", LAYOUT.replace(old, new)))
    assert result.returncode == 2
    assert re.search(rf"^mine\.yaml:\d+.*{re.escape(cause)}", result.stderr, re.MULTILINE), result.stderr
    assert "Traceback" not in result.stderr


@pytest.mark.parametrize(("sheet", "cause"), [("", "has several sheets"), ("sheet: Lists, ", 'no sheet "Lists"')])
def test_a_layout_names_one_of_the_sheets(sheet, cause):
    by_hand(LIST, f"{sheet}role: priced_list, header: 1, columns: {{A: item, B: need, C: price}}")
    save({"List": LIST, "Notes": "Ask first"})
    with pytest.raises(mpsgen.InputError, match=cause):
        mpsgen.load("mine.yaml")


@pytest.mark.parametrize("table", [LIST, UNNAMED])
@pytest.mark.parametrize("name", ["mine.yaml", "book/list.csv"])
def test_a_layout_never_replaces_a_file(table, name):
    book = save({"list": table}, "csv")
    write("mine.yaml", "# my own edits\n")
    before = Path(name).read_bytes()
    result = run("check", book, "--layout", name)
    assert (result.returncode, Path(name).read_bytes()) == (2, before)
    assert "exists already" in result.stderr


def test_a_report_never_replaces_a_table():
    book = save({"list": LIST}, "csv")
    before = (book / "list.csv").read_bytes()
    assert run("check", book, "--report", book / "list.csv").returncode == 2
    assert (book / "list.csv").read_bytes() == before


def test_a_report_escapes_the_text_of_the_sheets():
    sheet = "<i>Title // Item|Qty|<u>Arden|Birch|<s>Note // <script>hinge|4|2.5|3|<img src=x> // <q>Coupon||-1|-1"
    mpsgen.check(save({"<em>list": sheet, "Notes": "Ask first"}), report="reading.html")
    page = Path("reading.html").read_text(encoding="utf-8")
    for text in ("<i>Title", "<u>Arden", "<s>Note", "<script>hinge", "<img src=x>", "<q>Coupon", "<em>list"):
        assert text not in page
        assert text.replace("<", "&lt;").replace(">", "&gt;") in page


@pytest.mark.parametrize(("table", "code"), [(LIST, 0), ("Item|Price // hinge|2.5 // latch|6", 0), (UNNAMED, 2)])
def test_check_shows_and_writes_the_reading_also_when_it_asks(table, code):
    result = run("check", save({"list": table}), "--layout", "mine.yaml", "--report", "reading.html")
    assert result.returncode == code
    assert "priced_list, 2 rows below the header in line 1" in result.stdout
    assert "role: priced_list" in Path("mine.yaml").read_text()
    assert "hinge" in Path("reading.html").read_text(encoding="utf-8")


def test_the_commands_lead_from_a_question_to_a_plan():
    asked = run("solve", save({"list": UNNAMED}))
    assert asked.returncode == 2
    advised = re.search("To get the layout: mpsgen (.*)", asked.stderr)[1].split()
    assert run(*advised).returncode == 2
    edit((OPEN_KEY, "key: need"))
    solved = run("solve", "mine.yaml", "--json")
    assert (solved.returncode, json.loads(solved.stdout)["cost"]) == (0, 9 + 18)


def test_an_instance_without_tables_has_no_layout():
    result = run("check", "workshop", "--layout", "mine.yaml")
    assert (result.returncode, Path("mine.yaml").exists()) == (2, False)
    assert "has no tables" in result.stderr


def test_a_cell_that_the_guess_replaced_is_not_replaced_next_month():
    bids = "Item|Qty|Arden|Birch // hinge|4|2.5|{} // latch|3|6|7"
    mpsgen.check(save({"list": bids.format(0)}, "csv"), layout="mine.yaml")
    assert outcome()[0] == about(10 + 18)
    save({"list": bids.format(2)}, "csv")
    with pytest.raises(mpsgen.InputError, match='has "2" in column D, but this entry is for "0"'):
        mpsgen.load("mine.yaml")


def test_a_plain_price_beside_one_for_a_break_is_refused():
    save({"list": "Item|Qty|Price|Bulk // hinge|4|2.5|2"}, "csv")
    write("mine.yaml", f"{LAYOUT}      D: {{key: price, break: 500}}\n")
    with pytest.raises(mpsgen.InputError, match="column C needs a break too"):
        mpsgen.load("mine.yaml")
    edit(("Price, key: price", "Price, key: price, break: 1"))
    assert outcome() == (about(10), "")


@pytest.mark.parametrize(
    ("sheet", "before", "after"),
    [
        ("Item|Qty|Price|Total // pen|10|1.5|15 // pad|4|6|24 // stapler|{}|35|", "", "2"),
        ("Item|Qty|Price // pen|10|1.5 // pad|4|6 // voucher|1|{}", "-5", "50"),
        (f"All prices in {{}} // {LIST}", "EUR", "GBP per 100"),
        (f"Supplier:|{{}} // {LIST}", "Arden", "Birch"),
        (
            "||Arden||{}| // Bids of May // Item|Qty|Price|Total|Price|Total // pen|10|2|20|3|30 // pad|4|6|24|5|20",
            "Birch",
            "Corve",
        ),
    ],
)
def test_what_a_guess_rested_on_must_stay_the_same(sheet, before, after):
    mpsgen.check(save({"list": sheet.format(before)}, "csv"), layout="mine.yaml")
    assert outcome()[1] == ""
    save({"list": sheet.format(after)}, "csv")
    with pytest.raises(mpsgen.InputError, match="but this entry is for"):
        mpsgen.load("mine.yaml")


def test_a_total_is_found_while_the_quantity_is_in_question():
    question_on({"list": "Zork|Blip|Price // pen|10|1.5 // pad|4|6 // ink|1|20 // Quux||59"})
    edit(("key: '?'", "key: need"))
    assert outcome() == (about(59), "")


@pytest.mark.parametrize(
    ("line", "warning"),
    [
        ("rows: 2", "list.csv:3: this row looks like those above it"),
        ("other_rows: [{text: hinges, left_out: at hand}]", 'none of the table\'s rows starts with "hinges"'),
    ],
)
def test_a_layout_that_may_miss_its_rows_is_warned_of(line, warning):
    save({"list": LIST}, "csv")
    assert warning in outcome(write("mine.yaml", f"{LAYOUT}    {line}\n"))[1]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("header: 1", "header: 1\n    other_rows: [{row: 2, left_out: '?'}]", "it is open whether this row is read"),
        ("key: need", "left_out: '?'", "it is open what this column holds"),
        ("header: 1", "header: 1\n    rows: 3-2", "must not end before it starts"),
        ("header: 1", "header: 1\n    rows: B-C", "give columns by letter and rows by number"),
        ("header: 1", "header: 1\n    rows: 9-", "hold no data"),
        ("header: 1", "header: 99\n    rows: 2-", 'the layout is for "Item"'),
        ("header: 1", "rows: 2-", "give their row under header"),
        ("layout:\n", f"layout:\n{LAYOUT.partition('layout:')[2]}", "listed twice"),
    ],
)
def test_a_layout_that_contradicts_itself_is_refused(old, new, cause):
    save({"list": LIST}, "csv")
    with pytest.raises(mpsgen.InputError, match=cause):
        mpsgen.load(write("mine.yaml", LAYOUT.replace(old, new)))


def test_a_layout_is_written_where_no_column_is_known_to_hold_prices():
    assert "lacks price" in question_on({"list": "Item|Qty|Material|Labour // door|2|100|80 // lock|2|20|15"})
    assert "header: Material" in Path("mine.yaml").read_text(encoding="utf-8")
