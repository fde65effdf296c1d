"""The page in a real browser: nothing leaves it at any width, and its tables sort, filter and unfold."""

import random
import re

import pytest

import mpsgen
from tests.reports import samples
from tests.reports.browser import chromium, in_browser

PHONE, DESKTOP = 360, 1200
PAGES = ("tender", "year", "network", "long names", "what if")

# Anything that reaches beyond the page, except inside a box that scrolls, and any text that is cut off or spills.
OVERFLOW = """
    page.querySelectorAll("details").forEach((each) => { each.open = true; });
    const edge = page.documentElement.clientWidth + 1;
    const all = Array.from(page.body.querySelectorAll("*")).filter((each) => !each.closest(".scroll > *, svg > *"));
    const beyond = all.filter((each) => each.getBoundingClientRect().right > edge);
    const spilling = all.filter((each) => each.matches("div, dd, h1, li") && !each.matches(".scroll"))
        .filter((each) => each.scrollWidth > each.clientWidth + 1);
    return [...beyond, ...spilling].map((each) => each.outerHTML.slice(0, 80));
"""
ORDER_LINES = """
    const section = Array.from(page.querySelectorAll("section")).find((each) => each.querySelector("h2").textContent === "What to buy");
    const headings = Array.from(section.querySelectorAll("thead th"));
    const heading = (title) => headings.find((each) => each.textContent.startsWith(title));
    const visible = (title) => Array.from(section.querySelectorAll("tbody tr"))
        .filter((row) => row.offsetHeight).map((row) => row.cells[heading(title).cellIndex].textContent);
    function filter(text) {
        section.querySelector("input").value = text;
        section.querySelector("input").dispatchEvent(new Event("input"));
    }
"""  # noqa: E501
ACTIONS = {
    "fold": "const first = visible('item'); section.querySelector('.more').click(); return [first, visible('item')];",
    "sort": """
        section.querySelector(".more").click();
        heading("cost").querySelector("button").click();
        const rising = visible("cost");
        heading("cost").click();
        return [rising, visible("cost")];
    """,
    "filter": """
        filter("MULLER");
        const vendors = visible("vendor"), hasTotal = section.querySelector(".count").textContent;
        filter("acme hinge");
        const items = visible("item");
        filter("");
        return [vendors, hasTotal, items, visible("item").length];
    """,
}


def mesh():
    rng = random.Random(3)
    nodes = [f"Town number {number}" for number in range(50)]
    tariff = {"price": 2}
    links = [{"from": nodes[n], "to": nodes[(n + step) % 50], "tariff": tariff} for n in range(50) for step in (1, 7)]
    demands = [dict(zip(("from", "to"), rng.sample(nodes, 2), strict=True), amount=3) for _ in range(40)]
    return mpsgen.Network(links=links, demands=demands, routing="flow")


def long_names():
    items = [{"name": f"item{number}" * 30, "need": 10**9} for number in range(8)]
    offers = [{"vendor": "W" * 300, "item": item["name"], "tariff": {"price": "1234.5"}} for item in items]
    return mpsgen.Purchase(name="N" * 200, currency="EUR", items=items, offers=offers)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("pages")


@pytest.fixture(scope="module")
def tender(folder):
    return mpsgen.solve(samples.tender(terms=False), gap=0.05, report=folder / "tender.html")


@pytest.fixture(scope="module")
def seen(folder, tender):
    for name, instance in {"year": samples.year(2), "network": mesh(), "long names": long_names()}.items():
        mpsgen.solve(instance, gap=0.2, report=folder / f"{name}.html")
    mpsgen.what_if("workshop", without=["Mill"], max_vendors=[0], report=folder / "what if.html")
    visits = {(name, width): (folder / f"{name}.html", width, OVERFLOW) for name in PAGES for width in (PHONE, DESKTOP)}
    visits |= {name: (folder / "tender.html", DESKTOP, ORDER_LINES + body) for name, body in ACTIONS.items()}
    widened = 'page.querySelector("h1").style.width = "500px";' + OVERFLOW
    return in_browser(folder, visits | {"widened": (folder / "what if.html", PHONE, widened)})


@pytest.mark.parametrize("width", [PHONE, DESKTOP])
@pytest.mark.parametrize("name", PAGES)
def test_nothing_leaves_the_page(seen, name, width):
    assert seen[name, width] == []


def test_something_that_leaves_the_page_would_be_seen(seen):
    assert any(each.startswith("<h1") for each in seen["widened"])


def test_a_long_table_unfolds(seen, tender):
    first, unfolded = seen["fold"]
    assert first == unfolded[:20]
    assert sorted(unfolded) == sorted(line.item for line in tender.lines if line.bought)


def test_money_sorts_by_value_both_ways(seen, tender):
    rising, falling = ([float(text.replace(",", "")) for text in texts] for texts in seen["sort"])
    assert rising == pytest.approx(sorted(float(line.cost) for line in tender.lines if line.bought), abs=0.0051)
    assert falling == rising[::-1]


def test_a_filter_ignores_case_and_accents_and_takes_several_words(seen, tender):
    vendors, count, items, after_clearing = seen["filter"]
    bought = [line for line in tender.lines if line.bought]
    assert vendors == [line.vendor for line in bought if line.vendor.startswith("Müller")] != []
    assert count.startswith(f"{len(vendors)} of {len(bought)} rows")
    assert items == [line.item for line in bought if line.vendor == "Acme" and "hinge" in line.item] != []
    assert after_clearing == 20


@pytest.mark.sweep
def test_printing_takes_the_rows_that_the_screen_folds_away(folder, tender):
    chromium(folder, f"--print-to-pdf={folder / 'tender.pdf'}", (folder / "tender.html").as_uri())
    pages = len(re.findall(rb"/Type /Page\b", (folder / "tender.pdf").read_bytes()))
    assert 4 <= pages <= 10  # 150 rows take three pages, where 20 would take half of one
