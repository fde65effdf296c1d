import json
from pathlib import Path

import pytest

import mpsgen
from tests.reading.books import save
from tests.support import outside_data, run, write

SHEETS = {
    "BOM": "Part No|Qty (thousands)|Notes // bolts|0.15|zinc // Total|0.15",
    "Acme": "Part No|1+|Price per 100 (100+) // bolts|1|70 // nuts|1|60",
    "Suppliers": "Supplier|Shipping|Free from // Acme|5|200",
    "Read me": "Prices were asked for in March",
}


def test_check_tells_what_was_understood():
    found = mpsgen.check(save(SHEETS))
    assert (found.kind, found.counts) == ("purchase", {"items": 1, "offers": 1, "vendors": 1})
    assert [(sheet.sheet.split("#")[1], sheet.role, sheet.rows) for sheet in found.sheets] == [
        ("BOM", "items", 1),
        ("Acme", "offers", 2),
        ("Suppliers", "vendors", 1),
        ("Read me", None, 0),
    ]
    assert [(column.column, column.key, column.reading) for sheet in found.sheets[:2] for column in sheet.columns] == [
        ("A", "item", "item"),
        ("B", "need", "need, times 1000"),
        ("C", None, "left out: no plan depends on it"),
        ("A", "item", "item"),
        ("B", "price", "price, from 1"),
        ("C", "price", "price, per 100, from 100"),
    ]
    assert [(each.name, each.words) for each in (*found.tariffs, *found.terms)] == [
        ("Acme-bolts", "1 a unit from 1, 0.7 a unit from 100, on all units"),
        ("bolts", "need 150"),
        ("Acme", "shipping 5, free from a spend of 200"),
    ]
    assert all(words in "\n".join(found.assumptions) for words in ("all-units", 'prices are those of "Acme"'))
    assert all(words in "\n".join(found.left_out) for words in ('"Total"', '"nuts"', '"Notes"', '"Read me"'))
    assert len(found.warnings) == 1


def test_the_command_prints_text_or_json():
    path = save(SHEETS)
    assert "price breaks are all-units" in run("check", path).stdout
    assert json.loads(run("check", path, "--json").stdout) == mpsgen.as_data(mpsgen.check(path))


@pytest.mark.parametrize("name", sorted(set(mpsgen.examples()) - {"appendix-b"}))
def test_every_tariff_of_the_examples_has_words(name):
    assert len([each for each in mpsgen.check(name).tariffs if each.words]) == len(mpsgen.load(name).priced())


@pytest.mark.parametrize("kind", ["purchase", "network"])
def test_a_starter_solves_as_it_is_and_is_the_same_in_both_formats(kind):
    book, text = mpsgen.new(kind), mpsgen.new(kind, f"{kind}.yaml")
    assert mpsgen.load(book) == mpsgen.load(text)
    plan = mpsgen.solve(book)
    assert (plan.status, list(plan.warnings)) == ("optimal", [])


@pytest.mark.parametrize(
    ("kind", "output", "message"),
    [
        ("purchase", "mine.yaml", "exists already"),
        ("purchase", "a.csv", "must end in"),
        ("netwrok", None, "Did you mean"),
    ],
)
def test_new_refuses_and_replaces_nothing(kind, output, message):
    write("mine.yaml", "mine")
    with pytest.raises(mpsgen.InputError, match=message):
        mpsgen.new(kind, output)
    assert [(path.name, path.read_text()) for path in Path().iterdir()] == [("mine.yaml", "mine")]


def test_a_plan_that_was_saved_among_the_tables_is_no_price_list():
    folder = save({"needs": "Item|Qty // bolts|150", "quotes": "Supplier|Item|Price // Acme|bolts|1"}, "csv")
    before = mpsgen.load(folder).fingerprint()
    for _ in range(2):
        mpsgen.solve(folder, report=[folder / "result.csv", folder / "result.xlsx"])
    assert mpsgen.load(folder).fingerprint() == before


COSTS = {
    18: "per-100 per-column per100-format",
    105: "breaks-across qty1-price1 price-and-price2 ranges first-tier-1 qty-price-rows min-max-breaks no-discount",
    142.5: "sheet-per-vendor ods xls hidden-row strike workbook",
    150: "accounting-dash no-bid catalogue-superset bom-dup-rows",
    170: "totals-row vendors-table",
    180: "moq buyer-headers",
    150000: "need-thousands",
    400: "net-units",
    12: "size-unitprice",
    500: "min-as-moq",
    162.5: "bid-matrix",
    75: "item-case",
    33: "ditto-blanks",
    135: "discount-percent",
    0: "zero-bid",
    None: "min-qty-and-stock",
}


@pytest.mark.sweep
@pytest.mark.parametrize(("folder", "cost"), [(name, cost) for cost, names in COSTS.items() for name in names.split()])
def test_the_shared_price_lists(folder, cost):
    assert mpsgen.solve(outside_data("..", "cases", "sheets", folder, "p.yaml")).cost == cost
