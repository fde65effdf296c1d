"""Every report adds up to its plan, and has the same decimals throughout. The instances draw all keys together."""

import json
import random
import re
from dataclasses import dataclass
from html.parser import HTMLParser
from pathlib import Path

import openpyxl
import pytest

import mpsgen
from tests import oracle
from tests.cli.support import run
from tests.kinds.network.oracle import random_network
from tests.kinds.purchase.oracle import random_purchase
from tests.reports.test_files import records
from tests.support import about, sweeping, write

SUMS = {"subtotal", "discounts", "shipping", "charges", "setup", "total", "cost", "amount", "holding"}
SUMS |= {"from spend", "with more spend"}
SUBTOTALS = ("subtotal",)


def purchase(rng):
    data = random_purchase(rng, periods=rng.choice([1, 1, 2, 3]), whole=rng.random() < 0.7)
    for offer in data["offers"]:
        if rng.random() < 0.4:
            offer["tariff"] |= {"installed": {"size": rng.randint(1, 7), "price": rng.randint(0, 9)}}
        if rng.random() < 0.3:
            offer["tariff"] |= {"usage_price": rng.choice([0.5, 1])}
    return data | {"kind": "purchase"}


def network(rng):
    directions = ("undirected", "duplex", "directed")
    data = random_network(rng, oracle.KINDS, modifiers=True, splits=("none", "whole", "any"), directions=directions)
    return data | {"kind": "network"}


def overlay(rng):
    objective = " ".join(f"{rng.randint(-12, 12) / 4:+} {column}" for column in "xyz")
    rows = f" c: x + y + z >= {rng.randint(0, 9)}\nBounds\n x <= 8\n y <= 8\n z <= 8\n"
    write("base.lp", f"{rng.choice(['Minimize', 'Maximize'])}\n obj: {objective}\nSubject To\n{rows}End\n")
    priced = rng.sample([{"column": "x"}, {"column": "y"}, {"sum": {"y": 1, "z": 0.5}}], rng.randint(0, 3))
    costs = [each | {"tariff": oracle.any_tariff(rng, rng.choice(oracle.KINDS))} for each in priced]
    return {"kind": "overlay", "model": "base.lp", "costs": costs, "constant": rng.choice([0, 7, -2.5])}


@dataclass
class Shown:
    """A table as a report shows it: headings, rows of texts, and the rows of totals as labels and texts."""

    header: list
    rows: list
    totals: list

    def sums(self):
        """By heading, the columns that hold sums of money."""
        titles = [heading.lower().removesuffix(" (eur)") for heading in self.header]
        places = [] if "demand" in titles else [place for place, title in enumerate(titles) if title in SUMS]
        return {titles[place]: [row[place] for row in self.rows if row[place]] for place in places}

    def parts(self):
        """The amounts that the last total is made of."""
        last_column = list(self.sums().values())[-1]
        return [*last_column, *(text for label, text in self.totals[:-1] if label.lower() not in SUBTOTALS)]


class Page(HTMLParser):
    """The tables of a page, each part of a vendor's statement on its own."""

    def __init__(self, text):
        super().__init__()
        self.tables, self.header, self.row, self.row_class, self.in_cell = [], None, [], None, False
        self.feed(text)

    def handle_starttag(self, tag, attrs):
        if tag == "table":
            self.header = None
        elif tag == "tbody":
            self.tables.append(Shown(self.header, [], []))
        elif tag == "tr":
            self.row, self.row_class = [], dict(attrs).get("class")
        elif tag in ("td", "th"):
            self.row.append("")
            self.in_cell = True

    def handle_data(self, data):
        if self.in_cell:
            self.row[-1] += data

    def handle_endtag(self, tag):
        self.in_cell = False
        if tag != "tr" or len(self.row) < 2 or self.row[0] == "total of all orders":
            return
        if self.header is None:
            self.header = self.row
        elif self.row_class:
            self.tables[-1].totals.append(tuple(self.row[:2]))
        else:
            self.tables[-1].rows.append(self.row)


def printed_tables(text):
    """A number ends where its heading ends. A total is a row with one number, which a label stands before."""
    tables = []
    for block in text.split("\n\n")[1:]:
        _, *lines = block.splitlines()
        if not lines or not lines[0].startswith("  "):
            continue
        header, *body = ({cell.end(): cell[0] for cell in re.finditer(r"\S+(?: \S+)*", line)} for line in lines)
        table = Shown(list(header.values()), [], [])
        for cells in body:
            texts = list(cells.values())
            if len(texts) == 2 and texts[0] not in ("your own model", "tariffs") and table.sums():
                table.totals.append(tuple(texts))
            else:
                table.rows.append([cells.get(end, "") for end in header])
        tables.append(table)
    return tables


def value(text):
    return float(text.replace(",", ""))


def check_tables(tables, cost):
    """Each table adds up to its total, the first total is the plan's cost, and all sums have the same decimals."""
    texts = [text for table in tables for column in table.sums().values() for text in column]
    texts += [text for table in tables for _, text in table.totals]
    decimals = {len(text.partition(".")[2]) for text in texts}
    assert len(decimals) <= 1
    rounding = 0.5001 * 10 ** -max(decimals, default=2)
    totalled = [table for table in tables if table.totals]
    assert (value(totalled[0].totals[-1][1]) if totalled else 0) == pytest.approx(cost, abs=rounding)
    for table in totalled:
        total, parts = value(table.totals[-1][1]), table.parts()
        assert sum(map(value, parts)) == pytest.approx(total, abs=rounding * (len(parts) + 1))
    return decimals


def check_workbook(path, cost):
    """The last table of the summary, or else the first sheet, adds up to the cost. So does each vendor's sheet."""
    book, sums = openpyxl.load_workbook(path), {}
    for sheet in book:
        places, sums[sheet.title] = [], []
        for row in sheet.iter_rows():
            if row[0].fill.fill_type:  # a header
                titles = Shown([cell.value or "" for cell in row], [], []).sums()
                places = [place for place, cell in enumerate(row) if str(cell.value).lower().split(" (")[0] in titles]
            elif cells := [row[place] for place in places if row[place].value is not None]:
                sums[sheet.title].append((str(row[0].value).lower(), cells))

    def added(name):
        skipped = (*SUBTOTALS, "total", "total of all orders")
        return sum(cells[-1].value for label, cells in sums[name] if label not in skipped)

    stated = book["Summary"]["B2"]
    assert stated.value == about(cost)
    first = next((name for name in ("Summary", "Links", "Tariffs") if sums.get(name)), "Summary")
    assert added(first) == about(cost)
    for vendor, cells in sums["Summary"]:
        if vendor in sums:
            assert added(vendor) == about(cells[-1].value) == sums[vendor][-1][1][-1].value
    cells = [stated, *(cell for rows in sums.values() for _, own in rows for cell in own)]
    return {len(re.match(r"#,##0\.?(0*)", cell.number_format)[1]) for cell in cells}


def sum_of_json(plan):
    invoiced = {name for invoice in plan["invoices"] for name in invoice["lines"]}
    line_costs = {line["name"]: line["cost"] for line in plan["lines"]}
    costs = [cost for name, cost in line_costs.items() if name not in invoiced]
    for invoice in plan["invoices"]:
        costs += [*map(line_costs.get, invoice["lines"]), invoice["shipping"], invoice["setup"]]
        costs += [each["amount"] for each in invoice["charges"]] + [-each["amount"] for each in invoice["discounts"]]
    costs += [level["holding"] for level in plan["stock"]] + [each["cost"] for each in plan["unmet"]]
    return (plan["base_objective"] or 0) + (-1 if plan["maximise"] else 1) * sum(costs)


def check_reports(data, monkeypatch):
    """Returns the entries of the CSV file, or None if there is no plan."""
    path = write("instance.json", json.dumps(data))
    try:
        plan = mpsgen.solve(path, form="short", report=["p.csv", "p.xlsx", "p.html"])
    except mpsgen.MpsgenError as error:  # not every mix of keys is allowed
        assert not hasattr(error, "plan")  # noqa: PT017
        return None
    if plan.cost is None:
        return None
    cost = float(plan.cost)
    with monkeypatch.context() as patched:
        patched.setattr(mpsgen, "solve", lambda *_, **__: plan)
        printed, as_json = run("solve", path).stdout, run("solve", path, "--json").stdout
    assert sum_of_json(json.loads(as_json)) == about(cost)
    assert sum(float(row["cost"]) for row in records("p.csv")) == about(-cost if plan.maximise else cost)

    decimals = {len(re.search(r"(?:cost|tariffs,) -?\d+\.?(\d*)", printed)[1])}
    decimals |= check_tables(printed_tables(printed), cost)
    decimals |= check_tables(Page(Path("p.html").read_text("utf-8")).tables, cost)
    decimals |= check_workbook("p.xlsx", cost)
    assert len(decimals) == 1
    return {row["entry"] for row in records("p.csv")}


@sweeping("count", 4, 60)
@pytest.mark.parametrize("draw", [purchase, network, overlay])
def test_every_report_adds_up_to_its_plan(draw, count, monkeypatch):
    found = []
    for seed in range(count):
        rng = random.Random(seed)
        print("seed", seed)
        found.append(check_reports(draw(rng) | rng.choice([{}, {}, {"currency": "EUR"}]), monkeypatch))
    assert found.count(None) <= count / 2


def test_a_purchase_with_every_kind_of_cost_adds_up(monkeypatch):
    items = [{"name": "x", "need": 4, "opening_stock": 5, "holding": 0.25}, {"name": "y", "need": 3}]
    items += [{"name": "z", "need": 2, "unmet_price": 3}]
    offers = [{"vendor": "a", "item": "y", "tariff": {"price": 10, "setup": 2}}]
    offers += [{"vendor": "b", "item": "y", "tariff": {"price": 90, "installed": {"size": 1, "price": 4}}}]
    vendor = {"name": "a", "setup": 1, "shipping": {"price": 5, "free_from": 100}}
    vendor["discounts"] = [{"by": "spend", "tiers": [{"from": 1, "percent": 50}]}]
    vendor["charges"] = [{"by": "quantity", "tariff": {"price": 1}}]
    entries = check_reports({"kind": "purchase", "items": items, "offers": offers, "vendors": [vendor]}, monkeypatch)
    assert entries == {"line", "without an order", "discount", "shipping", "charge", "setup", "holding", "unmet need"}


def test_a_purchase_that_orders_nothing_adds_up(monkeypatch):
    offer = {"vendor": "a", "item": "x", "tariff": {"price": 9, "installed": {"size": 5, "price": 4}, "usage_price": 1}}
    data = {"kind": "purchase", "items": [{"name": "x", "need": 5}], "offers": [offer]}
    assert check_reports(data, monkeypatch) == {"without an order"}
