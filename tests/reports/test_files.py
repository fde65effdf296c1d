"""The workbook and the CSV file, read back by other libraries than wrote them."""

import csv
import gzip
import zipfile
from pathlib import Path

import openpyxl
import pytest
from python_calamine import CalamineWorkbook

import mpsgen
from mpsgen.kinds.base import problem_of
from mpsgen.workflows.steps.reporting import compare_and_report

CART = mpsgen.Purchase(
    name="cart",
    currency="EUR",
    items=[{"name": "écrou", "need": 95}, {"name": "glue", "need": "2.5"}, {"name": "tape", "need": 3}],
    offers=[
        {
            "vendor": "Acme",
            "item": "écrou",
            "tariff": {"discount": "all_units", "tiers": [{"from": 0, "price": 2}, {"from": 100, "price": "1.5"}]},
        },
        {"vendor": "Acme", "item": "glue", "tariff": {"price": 20}},
        {"vendor": "Bolt Co", "item": "tape", "tariff": {"price": 4}},
    ],
    vendors=[
        {"name": "Acme", "discounts": [{"by": "spend", "tiers": [{"from": 100, "percent": 10}], "name": "rebate"}]},
        {"name": "Bolt Co", "shipping": {"price": 5, "free_from": 50}},
    ],
)


def sheets(path):
    book = CalamineWorkbook.from_path(path)
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


def records(path):
    with Path(path).open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


def one_item_from_each(names):
    offers = [{"vendor": name, "item": name, "tariff": {"price": 1}} for name in names]
    return mpsgen.Purchase(items=[{"name": name, "need": 1} for name in names], offers=offers)


def test_a_workbook_has_a_summary_the_lines_and_an_order_for_each_vendor():
    assert mpsgen.solve(CART, report="plan.XLSX").cost == 197
    found = sheets("plan.XLSX")
    assert list(found)[:2] == ["Summary", "Order lines"]
    assert list(found)[-3:] == ["Acme", "Bolt Co", "Notes"]
    assert ["Total cost", 197] in [row[:2] for row in found["Summary"]]
    assert found["Order lines"][1][:7] == ["Acme", "écrou", 100, 1.5, 150, "tier from 100", 5]
    assert [(row[0], row[-1]) for row in found["Acme"][3:] if row[0]] == [
        *[("écrou", 150), ("glue", 50)],
        *[("Subtotal", 200), ("Rebate", -20), ("Total", 180)],
    ]
    # A vendor learns nothing of the others, of the need, or of how near the buyer is to a threshold.
    assert not any(word in str(found["Bolt Co"]) for word in ("Acme", "xtra", "38", "free"))


def test_a_workbook_is_formatted_frozen_and_wide_enough():
    mpsgen.solve(CART, report="plan.xlsx")
    book = openpyxl.load_workbook("plan.xlsx")
    assert all(sheet.freeze_panes for sheet in book)
    lines = book["Order lines"]
    assert [cell.number_format for cell in lines[2][2:5]] == ["#,##0", "#,##0.00", "#,##0.00"]
    for column in lines.columns:
        assert lines.column_dimensions[column[0].column_letter].width > max(len(str(cell.value)) for cell in column)


def test_names_stay_text_and_give_sheet_names_that_excel_takes():
    names = ["=1+1", "+SUM(A1)", "@x", "#N/A", "007", "a/b:c", "A/B:C", "'q'", "Notes", "History", "x" * 40, "x" * 41]
    mpsgen.solve(one_item_from_each([*names, "bell\x07", "_x0041_", "😀" * 20]), report=["plan.xlsx", "plan.csv"])
    found = sheets("plan.xlsx")
    assert [row[0] for row in found["Order lines"][1:]] == [*names, "bell\ufffd", "_x0041_", "😀" * 20]
    assert len({name.casefold() for name in found}) == len(names) + 3 + 3
    assert found["Notes"][0] == ["About", "Text"]
    for name in found:
        assert len(name.encode("utf-16-le")) <= 62
        assert not set(name) & set("[]:*?/\\")
        assert name == name.strip("'") != "History"
    with zipfile.ZipFile("plan.xlsx") as archive:
        assert not any(b"<f>" in archive.read(member) for member in archive.namelist())
    assert [row["vendor"] for row in records("plan.csv")[:3]] == ["'=1+1", "'+SUM(A1)", "'@x"]


def test_the_csv_has_a_row_for_each_order_line_and_opens_in_excel():
    mpsgen.solve(CART, report=[Path("plan.csv"), "plan.csv.gz"])
    assert Path("plan.csv").read_bytes().startswith(b"\xef\xbb\xbfvendor,item,")
    assert gzip.decompress(Path("plan.csv.gz").read_bytes()) == Path("plan.csv").read_bytes()
    assert list(records("plan.csv")[0])[-3:] == ["currency", "warnings", "entry"]
    keys = ("vendor", "item", "quantity", "unit_price", "cost", "currency", "entry")
    assert [[row[key] for key in keys] for row in records("plan.csv")] == [
        ["Acme", "écrou", "100", "1.5", "150", "EUR", "line"],
        ["Acme", "glue", "2.5", "20", "50", "EUR", "line"],
        ["Bolt Co", "tape", "3", "4", "12", "EUR", "line"],
        ["Acme", "", "", "", "-20", "EUR", "discount"],
        ["Bolt Co", "", "", "", "5", "EUR", "shipping"],
    ]


def test_periods_get_arrivals_and_a_sheet_of_stock():
    item = {"name": "resin", "need": [0, 10, 10], "holding": 1}
    offer = {"vendor": "Acme", "item": "resin", "tariff": {"price": 2, "setup": 50}, "lead_time": 1}
    purchase = mpsgen.Purchase(periods=["Jan", "Feb", "Mar"], items=[item], offers=[offer])
    mpsgen.solve(purchase, report=["plan.xlsx", "plan.csv"])
    rows = [(row["entry"], row["period"], row["arrival"], row["quantity"]) for row in records("plan.csv")]
    assert rows == [("line", "Jan", "Feb", "20"), ("holding", "Feb", "", "")]
    found = sheets("plan.xlsx")
    assert found["Stock by period"][2] == ["resin", "Feb", 10, 20, 10, 10]
    assert [row[0] for row in found["Summary"][-2:]] == ["Holding stock", "Total"]


def test_a_network_has_links_with_their_ends_and_routes():
    link = {"name": "L1", "from": "Oslo", "to": "Bergen", "tariff": {"packs": [{"size": 10, "price": 400}]}}
    network = mpsgen.Network(links=[link], demands=[{"from": "Bergen", "to": "Oslo", "amount": 14}])
    mpsgen.solve(network, report="plan.xlsx")
    found = sheets("plan.xlsx")
    assert found["Links"][1][:9] == ["L1", "Oslo", "Bergen", "2 x 10", 20, 14, 6, 40, 800]
    assert found["Routes"][1] == ["Bergen-Oslo", 14, "Bergen > Oslo"]


def test_warnings_reach_every_report():
    plan = compare_and_report(problem_of(CART), mpsgen.solve(CART), ["row 7 is hidden"], ["p.xlsx", "p.csv", "p.html"])
    assert plan.warnings == ("row 7 is hidden",)
    assert ["warning", "row 7 is hidden"] in sheets("p.xlsx")["Notes"]
    assert records("p.csv")[0]["warnings"] == "row 7 is hidden"
    assert "<li>row 7 is hidden</li>" in Path("p.html").read_text(encoding="utf-8")


def test_an_infeasible_instance_is_reported_too():
    offer = {"vendor": "Acme", "item": "nut", "tariff": {"price": 1, "max_quantity": 3}}
    purchase = mpsgen.Purchase(items=[{"name": "nut", "need": 5}], offers=[offer])
    mpsgen.solve(purchase, report=["p.xlsx", "p.csv", "p.html"])
    assert ["nut", 5, 2] in [row[:3] for row in sheets("p.xlsx")["Summary"]]
    assert records("p.csv") == []
    assert "infeasible" in Path("p.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", ["plan.pdf", "plan.xls"])
def test_a_suffix_that_promises_another_format_is_warned_of(name):
    with pytest.warns(mpsgen.MpsgenWarning, match="will be an HTML page"):
        mpsgen.solve("dozen", report=name)
    assert Path(name).read_text(encoding="utf-8").lstrip().startswith("<!DOCTYPE html>")


def test_two_reports_cannot_share_a_name():
    with pytest.raises(mpsgen.InputError, match="would replace"):
        mpsgen.solve("dozen", report=["plan.csv", "./plan.csv"])
    assert not Path("plan.csv").exists()
