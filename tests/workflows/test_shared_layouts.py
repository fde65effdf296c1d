"""Tables that are shaped like public files. They lie in `cases/layouts`, beside the folder of outside data."""

import os
from pathlib import Path

import pytest

import mpsgen
from tests.support import about, outside_data, write

pytestmark = pytest.mark.sweep

WITHOUT_A_WARNING = {
    "bidders-above-title": 82,
    "blank-part-number": 34,
    "cart-with-any-name": 28,
    "code-as-vendor": 28,
    "date-in-title": 28,
    "false-friends": 28,
    "footnote": 14,
    "order-history": 28,
    "part-on-two-lines": 29,
    "same-name-line-lost": 9,
    "section-rows": 34,
    "summary-sheet": 82,
    "total-becomes-price": 28,
    "two-name-columns": 28,
    "unknown-header": 28,
    "unpriced-line": 14,
}
MAY_WARN = {
    "backorder": 28,
    "item-column-last": 25,
    "item-named-port": 100,
    "savings-as-vendor": 80,
    "stored-with-c8dde23/p.yaml": 200,
    "vendor-blocks": 26,
    "vendor-named-delta": 1550,
    "vendor-named-like-item": 25,
}


def case(name):
    return outside_data(os.pardir, "cases", "layouts", name)


@pytest.mark.parametrize(("name", "cost"), (WITHOUT_A_WARNING | MAY_WARN).items())
def test_the_guess_and_its_layout_give_the_cost(name, cost):
    plan = mpsgen.solve(case(name))
    assert float(plan.cost) == about(cost)
    assert name in MAY_WARN or not plan.warnings
    mpsgen.check(case(name), layout="mine.yaml")
    assert mpsgen.solve("mine.yaml").cost == plan.cost


@pytest.mark.parametrize(("name", "line"), [("total-becomes-price", "plywood"), ("unpriced-line", "test pad")])
def test_an_unpriced_line_is_listed(name, line):
    assert f'not in the plan: "{line}"' in "\n".join(mpsgen.solve(case(name)).notes)


@pytest.mark.parametrize(
    ("name", "column"), [("backorder", "Available Quantity"), ("stored-with-c8dde23/p.yaml", "per")]
)
def test_a_column_that_is_dropped_is_warned_of(name, column):
    assert f'column "{column}" was ignored' in "\n".join(mpsgen.check(case(name)).warnings)


def test_part_numbers_are_no_vendors():
    assert len({offer.vendor for offer in mpsgen.load(case("code-as-vendor")).offers}) == 1


@pytest.mark.parametrize(
    ("name", "advice", "old", "new", "cost"),
    [
        ("pack-text", "{row: 2, B: VALUE}", "    values:", "    other_rows: [{row: 2, B: 1000}]\n    values:", 120),
        ("unnamed-item-column", "column E {key: need}", "key: '?'", "key: need", 3.2),
        ("fraction-percent", "{times: 100}", "unit: '%'", "unit: '%', times: 100", 900),
    ],
)
def test_one_edit_of_the_layout_settles_the_question(name, advice, old, new, cost):
    with pytest.raises(mpsgen.InputError, match="In the layout") as error:
        mpsgen.check(case(name), layout="mine.yaml")
    assert advice in str(error.value)
    plan = mpsgen.solve(write("mine.yaml", Path("mine.yaml").read_text().replace(old, new)))
    assert (float(plan.cost), plan.warnings) == (about(cost), ())


def test_stacked_tables_are_asked_about_and_a_layout_reads_them():
    book = case("stacked-tables/model.xlsx")
    with pytest.raises(mpsgen.InputError, match="In the layout"):
        mpsgen.load(book)
    tables = [
        "role: offers, rows: 3-4, columns: {A: vendor, B: {key: price, item: North}, C: {key: price, item: South}}",
        "role: items, rows: B-, columns: {7: item, 8: need}",
        "role: vendors, rows: B-, columns: {11: vendor, 12: max_quantity}",
    ]
    layout = "".join(f"- {{file: '{book.as_posix()}', {table}}}\n" for table in tables)
    assert mpsgen.solve(write("mine.yaml", f"kind: purchase\nlayout:\n{layout}")).cost == 112
