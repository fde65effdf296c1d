"""Lists in which each row is both a need and an offer, each against a cost that is worked out by hand."""

import random

import pytest

import mpsgen
from mpsgen.errors import collected_warnings
from tests.reading.books import save
from tests.support import about, emitted_optimum, sweeping

PLAIN = "Item|Qty|Price // hinge|4|2.5 // latch|3|6 // dowel|20|0.35"
TOTALLED = "Item|Qty|Unit price|Total // hinge|4|2.5|10 // latch|3|6|18 // dowel|20|0.35|7"
COST = 10 + 18 + 7

BIDS = "Item|Qty|Arden|Birch // gravel|10|31|34 // sand|20|18|16 // kerb|5|52|55 // drain|2|140|125"
LOWEST = 10 * 31 + 20 * 16 + 5 * 52 + 2 * 125


def saved(sheets, format="csv"):
    return save(sheets if isinstance(sheets, dict) else {"list": sheets}, format)


def outcome(sheets, format="csv"):
    """The least cost, and the warnings as one text."""
    with collected_warnings() as warnings:
        return emitted_optimum(mpsgen.load(saved(sheets, format))), "\n".join(warnings)


def beside(table, *columns):
    """The table with further columns, each given as `header|cell|cell`."""
    cells = zip(*(column.split("|") for column in columns), strict=True)
    return " // ".join("|".join([row, *more]) for row, more in zip(table.split(" // "), cells, strict=True))


def vendors_of(sheets, format="csv"):
    return {offer.vendor for offer in mpsgen.load(saved(sheets, format)).offers}


@pytest.mark.parametrize(
    "header",
    [
        "Nimike|Määrä|Yksikköhinta|Yhteensä",
        "Tétel|Darab|Egységár|Érték",
        "品名|数量|単価|金額",
        "Наименование|Кол-во|Цена|Сумма",
        "Part|Per Cabinet|Arden Price|Sub Total",
        "Thing|Zork|Blip|Quux",
    ],
)
def test_line_totals_find_the_columns_under_any_header(header):
    assert outcome(TOTALLED.replace("Item|Qty|Unit price|Total", header)) == (about(COST), "")


@pytest.mark.parametrize(
    "table",
    [
        "Quux|Blip|Thing|Zork // 10|2.5|hinge|4 // 18|6|latch|3 // 7|0.35|dowel|20",
        "No.|Thing|Zork|Blip|Quux // 1|hinge|4|2.5|10 // 2|latch|3|6|18 // 3|dowel|20|0.35|7",
        "SKU|Qty|Stock|Vendor|Unit|Total // H-4|4|bin 2|Arden|2.5|10 // L-9|3|bin 7|Arden|6|18 "
        "// D-1|20|bin 1|Arden|0.35|7",
    ],
)
def test_line_totals_tell_the_quantity_from_the_price(table):
    assert outcome(table) == (about(COST), "")
    assert [item.need for item in mpsgen.load(saved(table)).items] == [4, 3, 20]


@pytest.mark.parametrize("format", ["csv", "xlsx"])
@pytest.mark.parametrize("title", ["Cabinet, priced on 7/12/24", "02/10/2026", "Offer 2023/250", "Order 17/100"])
def test_a_date_in_a_title_does_not_rescale_the_prices(title, format):
    assert outcome(f"{title} // {PLAIN}", format) == (about(COST), "")


@pytest.mark.parametrize(
    "table",
    [
        pytest.param(
            "Description|Quantity|Unit Price // hinge|4|2.5 // latch|3|6 // dowel|20|0.35", id="only descriptions"
        ),
        pytest.param("Price|Qty|Item // 2.5|4|hinge // 6|3|latch // 0.35|20|dowel", id="names last"),
        pytest.param(beside(PLAIN, "MPN|H-4|L-9|D-1"), id="two columns of names"),
        pytest.param(beside(PLAIN.replace("Item", "Description"), "Part Number|H-4||"), id="blank part numbers"),
        pytest.param(
            "Item|Place|Qty|Price // hinge|door|3|2.5 // latch|door|3|6 // dowel|top|20|0.35 // hinge|lid|1|2.5",
            id="a part on two lines",
        ),
        pytest.param(
            "Item|Name|Qty|Price // fitting|H-4|4|2.5 // fitting|L-9|3|6 // dowel|D-1|20|0.35",
            id="two parts of one name",
        ),
        pytest.param(
            "Order No.|Line|Ordered on|Desc.|Order Qty.|Price (USD)|Status // 7731|1|9-Feb-26|hinge|4|$2.50|4 Shipped "
            "// 7731|2|9-Feb-26|latch|3|$6.00|3 Shipped // 7731|3|9-Feb-26|dowel|20|$0.35|20 Shipped",
            id="an order history",
        ),
    ],
)
def test_every_line_is_bought_however_it_is_named(table):
    assert outcome(table) == (about(COST), "")


def test_a_column_of_codes_names_no_vendors():
    table = beside(PLAIN, "Supplier #|71-H4|71-L9|80-D1")
    assert (outcome(table), vendors_of(table)) == ((about(COST), ""), {"list"})


@pytest.mark.parametrize("row", ["Total|||35", "Grand total|||35", "|||35", "// |||35", "Kaikki|||35"])
def test_a_grand_total_confirms_the_reading(row):
    assert outcome(f"{TOTALLED} // {row}") == (about(COST), "")
    assert "the total of 35 is that of rows 2 to 4" in "\n".join(mpsgen.check("book").confirmed)


@pytest.mark.parametrize(
    ("table", "words"),
    [
        (f"{TOTALLED} // Total|||41", "total of 41 is not that of the lines. All of them come to 35"),
        (f"{PLAIN} // Total||41", "total of 41 is not that of the lines. All of them come to 35"),
        (TOTALLED.replace("6|18", "6|81"), "quantity x price is 18, which differs from this line total of 81"),
    ],
)
def test_a_total_that_disagrees_is_warned_of(table, words):
    cost, warnings = outcome(table)
    assert cost == about(COST)
    assert words in warnings


def test_prices_that_a_total_adds_up_are_those_of_whole_lines():
    cost, warnings = outcome("Item|Qty|Cost // hinge|4|10 // latch|3|18 // dowel|20|7 // Total||35")
    assert cost == about(COST)
    assert "the price of its whole line" in warnings


@pytest.mark.parametrize(
    "rows",
    [
        pytest.param(
            "hinge|4|2.5|10 // latch|3|6|18 // Subtotal|||28 // dowel|20|0.35|7 // Subtotal|||7 // Total|||35",
            id="subtotals below",
        ),
        pytest.param(
            "1. Metal|||28 // hinge|4|2.5|10 // latch|3|6|18 // 2. Wood|||7 // dowel|20|0.35|7", id="subtotals above"
        ),
        pytest.param("Metal // hinge|4|2.5|10 // latch|3|6|18 // // Wood // dowel|20|0.35|7", id="headings"),
        pytest.param(
            "hinge|4|2.5|10 // latch|3|6|18 // // Item|Qty|Unit price|Total // dowel|20|0.35|7", id="a repeated header"
        ),
        pytest.param("hinge|4|2.5|10 // latch|3|6|18 // dowel|20|0.35|7 // // * Valid for 30 days", id="a footnote"),
        pytest.param(
            "hinge|4|2.5|10 // latch|3|6|18 // dowel|20|0.35|7 // // |2|cabinets to build", id="a note with a figure"
        ),
        pytest.param("hinge|4|2.5|10 // Total Seal wax|3|6|18 // dowel|20|0.35|7", id="a thing that is called Total"),
    ],
)
def test_only_lines_are_bought(rows):
    assert outcome(f"Item|Qty|Unit price|Total // {rows}") == (about(COST), "")


def test_alternates_below_the_total_are_left_out_with_a_warning():
    cost, warnings = outcome(f"{TOTALLED} // Total|||35 // Alternate 1 // brass knob|2|9|18")
    assert cost == about(COST)
    assert "alternates" in warnings


@pytest.mark.parametrize("rows", ["varnish|2|", "varnish|2|TBD", "varnish|1| // // ||35"])
def test_an_unpriced_line_is_listed_under_the_plan(rows):
    plan = mpsgen.solve(saved(f"{PLAIN} // {rows}"))
    assert (plan.cost, plan.warnings) == (COST, ())
    assert '1 line has no price, so it is not in the plan: "varnish" (row 5).' in plan.notes


def test_a_stock_that_is_too_small_is_a_back_order_and_is_warned_of():
    cost, warnings = outcome(beside(PLAIN, "In stock|50|1|900"))
    assert cost == about(COST)
    assert '"In stock" was ignored: it does not cover the need in row 3' in warnings


@pytest.mark.parametrize(
    ("rows", "cost"),
    [
        ("Shipping|||4.5", COST + 4.5),
        ("Subtotal|||35 // Shipping|||4.5 // Total|||39.5", COST + 4.5),
        ("Subtotal|||35 // VAT 20%|||7 // Total|||42", COST),
        ("Subtotal|||35 // Freight|||4.5 // Sales tax|||2.8 // Total|||42.3", COST + 4.5),
    ],
)
def test_shipping_is_paid_and_tax_is_not(rows, cost):
    assert outcome(f"{TOTALLED} // {rows}") == (about(cost), "")


def test_a_row_that_takes_a_sum_off_is_warned_of():
    cost, warnings = outcome(f"{TOTALLED} // Coupon|||-5")
    assert cost == about(COST)
    assert '"Coupon" was ignored' in warnings


def test_a_thing_that_is_called_like_freight_is_not_charged():
    quotes = "Vendor|Item|Price // Arden|Madeira|14 // Arden|Porto|25 // Birch|Madeira|17"
    cost, warnings = outcome({"Needs": "Item|Qty // Madeira|6", "Quotes": quotes})
    assert cost == about(6 * 14)
    assert 'not needed were left out: "Porto"' in warnings


@pytest.mark.parametrize(
    ("table", "cost"),
    [
        pytest.param(
            "Item|Qty|Zork|Price|Total // screw|250|100|4|12 // plug|30|20|1.5|3 // brad|120|50|2.2|6.6",
            3 * 4 + 2 * 1.5 + 3 * 2.2,
            id="whole packs",
        ),
        pytest.param(
            "Item|Qty|Zork|Price|Total // screw|250|100|4|10 // plug|3000|1000|15|45 // brad|120|100|2.5|3",
            10 + 45 + 3,
            id="prices for 100 or 1000",
        ),
        pytest.param(
            "Item|Qty|Price|Zork|Total // hinge|4|2.5|10|9 // latch|3|6|25|13.5 // dowel|20|0.35|20|5.6",
            9 + 13.5 + 5.6,
            id="a discount",
        ),
        pytest.param(beside(TOTALLED, "Pack size|10|2|50"), COST, id="a pack size that plays no part"),
        pytest.param(
            "Item|Qty|Material|Labour|Unit price|Total // door|2|80|45|125|250 // sill|3|22|17|39|117 "
            "// stair|4|61|90|151|604 // rail|7|12|8.5|20.5|143.5",
            250 + 117 + 604 + 143.5,
            id="parts of a price",
        ),
    ],
)
def test_line_totals_show_what_a_price_is_for(table, cost):
    assert outcome(table) == (about(cost), "")


def test_a_price_beside_grams_is_that_of_the_whole_quantity():
    cost, warnings = outcome("Item|Quantity|Price // flour|500 g|1.2 // yeast|40 g|0.8 // butter|250 g|2.5")
    assert cost == about(1.2 + 0.8 + 2.5)
    assert "the price of its whole line" in warnings


def test_without_quantities_one_of_each_is_bought_with_a_warning():
    cost, warnings = outcome("Item|Price // hinge|2.5 // latch|6 // dowel|0.35")
    assert cost == about(2.5 + 6 + 0.35)
    assert "no column gives a quantity" in warnings


def test_a_total_confirms_that_one_of_each_is_bought():
    assert outcome("Item|Price // hinge|2.5 // latch|6 // dowel|0.35 // Total|8.85") == (about(8.85), "")


@pytest.mark.parametrize(
    "above",
    [
        "||Arden||Birch|",
        "Bid tabulation // Opened 4/11/26 // ||Arden||Birch|",
        "||Arden||Birch| // ||12 Mill Lane||7 Quay Road|",
        "||Arden||Birch| // Schedule of works",
    ],
)
def test_bidders_in_blocks_are_named_above_the_header(above):
    table = f"""{above}
        Item|Qty|Unit price|Amount|Unit price|Amount
        gravel|10|31|310|34|340
        sand|20|18|360|16|320
        kerb|5|52|260|55|275
        drain|2|140|280|125|250
        Total|||1210||1185"""
    assert (outcome(table, "xlsx"), vendors_of(table)) == ((about(LOWEST), ""), {"Arden", "Birch"})


def test_each_block_keeps_its_own_stock():
    table = """||Arden||Birch|
        Item|Qty|Stock|Price|Stock|Price
        gravel|10|4|31|90|34
        sand|20|90|18|90|16
        kerb|5|90|52|90|55
        drain|2|90|140|90|125"""
    assert outcome(table) == (about(LOWEST + 6 * (34 - 31)), "")


def test_an_estimate_in_a_block_is_no_bid():
    table = """||Engineer's Estimate||Arden||Birch|
        Item|Qty|Unit price|Amount|Unit price|Amount|Unit price|Amount
        gravel|10|30|300|31|310|34|340
        sand|20|15|300|18|360|16|320
        kerb|5|60|300|52|260|55|275
        drain|2|100|200|140|280|125|250"""
    assert (outcome({"Bids": table}), vendors_of(table)) == ((about(LOWEST), ""), {"Arden", "Birch"})


@pytest.mark.parametrize(
    "columns",
    [
        ["Engineer's estimate|30|15|60|100"],
        ["Lowest|31|16|52|125"],
        ["Zork|31|16|52|125"],
        ["Average|32.5|17|53.5|132.5"],
        ["Difference|-3|2|-3|15"],
        ["Savings|3|2|3|15"],
        ["Delta|3|2|3|15"],
        ["Cheapest|31|16|52|125", "Highest|34|18|55|140", "Spread|3|2|3|15"],
    ],
    ids=lambda columns: columns[0].partition("|")[0],
)
def test_a_column_that_compares_the_bids_is_no_bid(columns):
    table = beside(BIDS, *columns)
    assert (outcome({"Bids": table}), vendors_of(table)) == ((about(LOWEST), ""), {"Arden", "Birch"})


def test_a_budget_that_undercuts_the_bids_is_left_out_with_a_warning():
    cost, warnings = outcome(beside(BIDS, "Budget|30|15|60|100"))
    assert cost == about(LOWEST)
    assert '"Budget" was ignored' in warnings


@pytest.mark.parametrize("name", ["Delta", "Best", "Kerb", "Spread Ltd"])
def test_a_column_of_prices_like_its_neighbours_is_a_bid(name):
    table = beside(BIDS, f"{name}|29|19|50|131")
    assert outcome(table)[0] == about(10 * 29 + 20 * 16 + 5 * 50 + 2 * 125)
    assert vendors_of(table) == {"Arden", "Birch", name}


def test_a_bidder_named_delta_is_kept_beside_a_sheet_of_needs():
    quotes = "Item|Arden|Birch|Delta // gravel|31|34|29 // sand|18|16|15"
    assert outcome({"Needs": "Item|Qty // gravel|10 // sand|20", "Quotes": quotes})[0] == about(10 * 29 + 20 * 15)


def test_a_blank_is_no_bid():
    assert outcome({"Bids": BIDS.replace("18|16", "18|")}) == (about(LOWEST + 20 * (18 - 16)), "")


def test_a_zero_is_no_bid_and_is_warned_of():
    cost, warnings = outcome(BIDS.replace("18|16", "18|0"))
    assert cost == about(LOWEST + 20 * (18 - 16))
    assert "a price of 0 is read as no bid" in warnings


@pytest.mark.parametrize(
    "rows",
    [
        "gravel|10|Arden|31 // gravel|10|Birch|34 // sand|20|Arden|18 // sand|20|Birch|16",
        "gravel|10|Arden|31 // sand|20|Arden|18 // gravel|10|Birch|34 // sand|20|Birch|16",
        "gravel|10|Arden|31 // ||Birch|34 // sand|20|Arden|18 // ||Birch|16",
    ],
)
def test_rows_that_repeat_a_need_for_other_vendors_are_rivals(rows):
    assert outcome(f"Item|Qty|Vendor|Price // {rows}") == (about(10 * 31 + 20 * 16), "")


def test_vendors_under_an_unknown_header_are_found_with_a_warning():
    rows = "gravel|10|Arden|31 // gravel|10|Birch|34 // sand|20|Arden|18 // sand|20|Birch|16"
    cost, warnings = outcome(f"Item|Qty|Zork|Price // {rows}")
    assert cost == about(10 * 31 + 20 * 16)
    assert '"Zork" is read as the vendor' in warnings


def test_rows_that_a_total_adds_up_are_no_rivals():
    rows = "gravel|10|Arden|31|310 // gravel|10|Birch|34|340 // sand|20|Arden|18|360 // kerb|5|Birch|55|275"
    assert outcome(f"Item|Qty|Vendor|Price|Total // {rows} // Total||||1285") == (about(1285), "")


@pytest.mark.parametrize(
    "side",
    [
        {"Read me": "Ask the joiner before ordering"},
        {"Summary": "Project|Cabinet // Lines|3 // Total cost|35"},
        {"Changes": "Version|Date|Author // 1|2026-01-05|Kim // 2|2026-02-09|Lee"},
    ],
    ids=lambda side: next(iter(side)),
)
def test_side_sheets_are_left_out(side):
    assert outcome({**side, "Cabinet": f"{TOTALLED} // Total|||35"}, "xlsx") == (about(COST), "")


def test_of_two_lists_neither_is_bought_in_silence():
    with pytest.raises(mpsgen.InputError, match="is this the list to buy"):
        outcome({"Cabinet": PLAIN, "Shelf": "Item|Qty|Price // board|2|11 // bracket|4|1.5 // screw|16|0.1"}, "xlsx")


THINGS = ["hinge", "latch", "dowel", "gravel", "sand", "kerb", "drain", "board", "bracket", "varnish"]
NONSENSE = ["Zork", "Blip", "Quux", "Wug", "Frob", "Snark", "Glorp"]
TITLES = ["Cabinet, priced on 7/12/24", "Offer 2023/250", "Works at 14 Mill Lane", ""]


def random_list(rng):
    """The rows of a list with one to three bidders, and what it costs to buy each line where it is cheapest."""
    names = rng.sample(THINGS, rng.randint(2, 8))
    needs = [rng.randint(1, 40) for _ in names]
    usual = [rng.randint(50, 9000) for _ in names]
    bidders = rng.sample(["Arden", "Birch", "Delta", "Corve"], rng.randint(1, 3))
    cents = {bidder: [round(price * rng.uniform(0.8, 1.25)) for price in usual] for bidder in bidders}
    has_line_totals, words = rng.random() < 0.7, iter(rng.sample(NONSENSE, len(NONSENSE)))

    def header(plain):
        return next(words) if rng.random() < 0.3 else plain

    # A column is its bidder's name, its header, its cells, and its cell in the row of totals.
    blocks = [[["", header("Item"), *names, "Total"]], [["", header("Qty"), *needs, ""]]]
    for bidder, prices in cents.items():
        totals = [need * price for need, price in zip(needs, prices, strict=True)]
        is_a_block = has_line_totals and len(bidders) > 1
        over_prices = "Unit price" if is_a_block else bidder if len(bidders) > 1 else header("Unit price")
        block = [[bidder * is_a_block, over_prices, *(price / 100 for price in prices), sum(totals) / 100]]
        if has_line_totals:
            block[0][-1] = ""
            over_totals = "Amount" if is_a_block else header("Amount")
            block.append(["", over_totals, *(total / 100 for total in totals), sum(totals) / 100])
        blocks += [block] if is_a_block else [[column] for column in block]
    if rng.random() < 0.5:
        rng.shuffle(blocks)
    above, *rows, total = zip(*(column for block in blocks for column in block), strict=True)
    rows = [*([title] for title in rng.sample(TITLES, rng.randint(0, 2))), *[above] * any(above), *rows]
    rows += [total] * (rng.random() < 0.5)
    cost = sum(need * min(prices) for need, *prices in zip(needs, *cents.values(), strict=True)) / 100
    return "\n".join("|".join(map(str, row)) for row in rows), cost


@sweeping("count", 80, 1000)
def test_a_random_list_never_gives_another_cost_in_silence(count):
    plainly_right = 0
    for seed in range(count):
        table, expected = random_list(random.Random(seed))
        try:
            cost, warnings = outcome(table)
        except mpsgen.InputError:
            continue
        assert warnings or cost == about(expected), f"seed {seed}:\n{table}"
        plainly_right += not warnings
    assert plainly_right > 0.6 * count
