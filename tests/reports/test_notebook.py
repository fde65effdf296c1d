"""A plan as the output of a notebook's cell."""

import dataclasses
import pickle
import re
from fractions import Fraction
from types import SimpleNamespace

import pytest

import mpsgen
from mpsgen import Plan
from mpsgen.kinds.common.plan_fields import PlanLine


def pretty(plan):
    texts = []
    plan._repr_pretty_(SimpleNamespace(text=texts.append), False)
    return "".join(texts)


def rows_of(plan):
    return [re.findall(r"<t[dh] [^>]*>(.*?)</t[dh]>", row) for row in re.findall("<tr>.*?</tr>", plan._repr_html_())]


def line(name, cost):
    return PlanLine(name, *map(Fraction, (1, 1, 1, 0, cost)))


def test_a_purchase_shows_its_summary_and_lines():
    plan = mpsgen.solve("workshop")
    assert "<strong>workshop</strong>: optimal, total cost 3,298 (highs)" in plan._repr_html_()
    assert "The lines cost 3133. Vendors' terms, holding and unmet need come to 165." in pretty(plan)
    assert ["Mill", "plywood", "100", "", "23.000", "2,300", "to reach the price break at 100"] in rows_of(plan)

    assert vars(plan).keys() == {each.name for each in dataclasses.fields(plan)}
    assert pickle.loads(pickle.dumps(plan))._repr_html_() == plan._repr_html_()


def test_a_network_shows_its_links():
    assert ["A-B", "54", "60", "1 x 60", "294.84", "17,690.40"] in rows_of(mpsgen.solve("meyer-1"))


def test_an_overlay_shows_the_objective_of_its_own_model():
    plan = Plan("mine", "overlay", "optimal", Fraction(7), True, lines=(line("x", 3),), base_objective=Fraction(10))
    assert pretty(plan).splitlines()[:2] == [
        "mine: optimal, objective (maximised), net of tariffs, 7",
        "The lines cost 3, and your own model's objective is 10.",
    ]


def test_an_infeasible_plan_shows_why():
    offer = {"vendor": "Acme", "item": "nut", "tariff": {"price": 1, "max_quantity": 4}}
    plan = mpsgen.solve(mpsgen.Purchase(items=[{"name": "nut", "need": 10}], offers=[offer]))
    assert ["nut", "10", "6"] in rows_of(plan)
    assert pretty(plan).startswith("model: infeasible")


def test_a_plan_that_was_not_found_says_so():
    assert pretty(Plan("big", "", "unknown")) == "big: unknown: no plan was found in time"


@pytest.mark.parametrize("show", [pretty, Plan._repr_html_])
def test_a_long_plan_is_cut_and_says_so(show):
    lines = tuple(line(f"link{cost}", cost) for cost in range(3000))
    text = show(Plan("big", "network", cost=sum(each.cost for each in lines), lines=lines, warnings=("odd",) * 100))
    assert re.findall(r"link\d+", text) == [f"link{cost}" for cost in range(2999, 2979, -1)]
    assert "the largest 20 of 3,000" in text
    assert "Not shown: 95 more warnings." in text
    assert len(text.splitlines()) < 50


def test_text_stays_text():
    tag = "<b>&\x1b"
    plan = Plan(tag, "network", cost=Fraction(1), lines=(line(tag, 1),), notes=(tag,), warnings=(tag,), currency=tag)
    page = plan._repr_html_()
    assert "<b>" not in page
    assert page.count("&lt;b&gt;&amp;") >= 6
    assert "\x1b" not in page + pretty(plan)
