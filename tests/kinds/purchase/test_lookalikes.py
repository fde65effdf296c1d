"""Lists whose figures or words look like something that they are not."""

import pytest

import mpsgen
from tests.kinds.purchase.test_priced_lists import BIDS, LOWEST, beside, outcome, saved, vendors_of
from tests.support import about, emitted_optimum, write

RIVALS = "Item|Qty|Vendor|Price"


@pytest.mark.parametrize(
    ("table", "cost"),
    [
        (f"{RIVALS} // hinge|100|Arden|2 // ||Birch|2 // latch|50|Arden|9 // ||Birch|7", 200 + 350),
        (f"{RIVALS} // hinge|1|Arden|12 // ||Birch|10 // latch|1|Arden|4 // ||Birch|5 // knob|1|Arden|6", 10 + 4 + 6),
        ("Item|Qty|Arden|Birch // hinge|10|2|2.1 // latch|5|3|3.3 // Shipping||5|8", 20 + 15 + 5),
        ("Item|Qty|Arden price|Birch price // motor|1|126.5|126.5 // belt|12||34.9", 126.5 + 12 * 34.9),
        ("Item|Qty|Arden|Birch // pen|100|1|2 // pad|50|2|2 // ink|20|3|4", 100 + 100 + 60),
    ],
    ids=["a tie", "a bid like a subtotal", "shipping like a total", "a bid like a line total", "bids like row numbers"],
)
def test_figures_that_agree_by_chance_prove_nothing(table, cost):
    assert outcome(table)[0] == about(cost)


def test_a_bidder_who_happens_to_be_the_lowest_twice_is_kept():
    table = "Item|Qty|Arden|Birch|Corve // hinge|100|2.5|2.5|3.1 // latch|12|2.9|2.2|2.2"
    assert vendors_of(table) == {"Arden", "Birch", "Corve"}


@pytest.mark.parametrize(
    "table",
    [
        f'{RIVALS} // gravel|10|Arden|31 // "|"|Birch|34 // sand|20|Arden|18 // ditto|20|Birch|16',
        f"{RIVALS} // gravel|10 // ||Arden|31 // ||Birch|34 // sand|20 // ||Arden|18 // ||Birch|16",
        f"{RIVALS} // gravel|10|Birch|no bid // ||Arden|31 // sand|20|Arden|no bid // ||Birch|16",
        "Vendor|Item|Qty|Price // Arden|gravel|10|31 // |sand|20|18 // Birch|gravel|10|34 // |sand|20|16",
        "Item|Qty|Arden|Birch // gravel|10|31| // sand|20||16",
        "Item|Qty|Harbour Freight|Total Tools // gravel|10|31|34 // sand|20|18|16",
    ],
)
@pytest.mark.parametrize("format", ["csv", "xlsx"])
def test_ways_to_write_the_same_bids(table, format):
    assert outcome(table, format)[0] == about(10 * 31 + 20 * 16)


def test_bidders_keep_the_words_that_their_names_share():
    assert vendors_of(BIDS.replace("Arden|Birch", "Arden GmbH|Birch GmbH")) == {"Arden GmbH", "Birch GmbH"}


@pytest.mark.parametrize("column", ["Min|31|16|52|125", "Max|34|18|55|140"])
def test_the_extremes_of_the_bids_are_no_limits(column):
    assert outcome({"Bids": beside(BIDS, column)}) == (about(LOWEST), "")


def test_a_bidder_whose_name_means_a_number_is_warned_of():
    assert '"NO" was ignored: its figures are like bids' in outcome(beside(BIDS, "NO|30.5|17|50|130"))[1]


@pytest.mark.parametrize(
    ("table", "cost"),
    [
        ("Item|Need|Vendor|Price|Unit // flour|500 kg|Arden|800|t // flour|500 kg|Birch|0.9|kg", 400),
        ("Item|Need (t)|Vendor|Price|Unit // flour|2|Arden|0.8|kg", 1600),
        ("Item|Need|Vendor|Unit price|Discount|Total // peg|100|Arden|1|20%|100 // peg|100|Birch|0.9|0%|90", 80),
        ("Item|Need|Vendor|Pack size|Unit price|Total // peg|120|Arden|50|1|120 // peg|120|Birch|10|1.1|132", 122),
        ("Item|Vendor|Price|Need Jan|Need Feb // peg|Arden|1|100|60 // peg|Birch|0.9|100|60", 144),
        ("Item|Qty|Vendor|Unit price ¹ // ½ inch pipe|10|Arden|2.5", 25),
    ],
)
def test_terms_beside_the_needs_count(table, cost):
    assert outcome(table)[0] == about(cost)


@pytest.mark.parametrize("tax", ["12% VAT|12% VAT|12% VAT|3.36", "VAT|12%||3.36"])
def test_a_rate_of_tax_is_no_quantity(tax):
    table = f"Item|Qty|Price|Total // hinge|4|2.5|10 // latch|3|6|18 // Subtotal|||28 // {tax} // Total|||31.36"
    assert outcome(table) == (about(28), "")


@pytest.mark.parametrize(
    ("table", "question"),
    [
        ("Item|Qty A|Qty B|Price // wine|1|2|10 // beer|3|4|2.5", "could both be the need"),
        ("Item|Desk|Chair|Lamp // Qty|2|4|5 // Price|120|45|18", '"Qty" heads a row'),
        (
            "Item|Qty // hinge|4 // latch|3 // // Vendor|Item|Price // Arden|hinge|2.5 // Arden|latch|6",
            'row 2 has a figure for "hinge"',
        ),
    ],
)
def test_quantities_in_doubt_are_a_question(table, question):
    with pytest.raises(mpsgen.InputError, match=question):
        mpsgen.load(saved(table))


def test_a_sheet_with_another_bid_is_not_left_out_silently():
    assert 'sheet "Corve" was ignored' in outcome({"Bids": BIDS, "Corve": "Item|Price // gravel|16"}, "xlsx")[1]


def test_files_that_are_named_as_offers_add_to_a_list():
    saved({"bids": f"{BIDS} // pipe|3", "Corve": "Item|Price // gravel|30 // pipe|7"})
    path = write("all.yaml", "kind: purchase\nitems: book/bids.csv\noffers: [book/bids.csv, book/Corve.csv]\n")
    assert emitted_optimum(mpsgen.load(path)) == about(LOWEST - 10 + 21)


@pytest.mark.parametrize("header", ["2025", "Jan"])
def test_one_dated_column_does_not_outrank_the_need(header):
    cost, warnings = outcome({"Needs": f"name|need|{header} // peg|100|4", "Quotes": "vendor|item|price // A|peg|2"})
    assert cost == about(200)
    assert f'"{header}" was ignored' in warnings


@pytest.mark.parametrize("units", [("per 100", "per 100", "each"), ("100", "100", "1"), ("C", "C", "EA")])
def test_a_unit_may_say_what_the_price_is_for(units):
    table = "Item|Qty|Price|Unit // bolt|500|12|{} // nut|200|3|{} // washer|10|0.5|{}".format(*units)
    assert outcome(table)[0] == about(60 + 6 + 5)


@pytest.mark.parametrize(
    ("table", "warning"),
    [
        ("Item|Qty|Hardware|Fitting // door|2|100|80 // window|1|90|70 // lock|2|20|15", "read as bids by"),
        ("Item|Price // mouse|10 // keyboard|20 // webcam|30 // monitor|60", '"monitor" is read as a total'),
        ("Item|Qty|Days|Rate // van|2|5|80 // lift|1|3|100", '"Days" was ignored'),
        ("Item|Qty|Price|Total // pen|10|1.5|15 // pad|4|6|24 // stapler||35|", '"stapler" was ignored'),
        ("Item|Qty|Price // pen|10|1.5 // pad|4|6 // Tax software||35", '"Tax software" was ignored'),
        (
            f"{RIVALS}|Total // pen|10|A|1.5|15 // pen|10|B|1.7|17 // pad|4|A|7|28 // pad|4|B|6|24 // Total||||84",
            "read as rival offers",
        ),
    ],
)
def test_a_guess_that_nothing_confirms_is_warned_of(table, warning):
    assert warning in outcome(table)[1]


@pytest.mark.parametrize(
    ("name", "cost"), [("HPS Construction", 3400), ("Dale Engineers Ltd", 3400), ("Opinion of Probable Cost", 3750)]
)
def test_an_estimate_is_told_from_a_company(name, cost):
    rows = "Item|Qty|Price|Amount|Price|Amount // gravel|100|22|2200|20|2000 // pipe|50|31|1550|28|1400"
    assert outcome(f"||Arden||{name}| // {rows}")[0] == about(cost)


def test_a_lump_sum_with_a_word_for_a_total_is_a_line():
    table = "Item|Qty|Price|Total // pen|10|1.5|15 // pad|4|6|24 // Extension cord|1||18"
    assert outcome(table) == (about(15 + 24 + 18), "")
