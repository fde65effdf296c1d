import csv
import json
from fractions import Fraction
from pathlib import Path

import openpyxl
import pytest

import mpsgen
from mpsgen.kinds.common.plan import Plan
from mpsgen.kinds.common.scenarios import Move
from mpsgen.workflows import what_if as workflow
from tests.support import run, write

PRICES = {("Acme", "nut"): 1, ("Acme", "glue"): 12, ("Bolt", "nut"): 2, ("Bolt", "glue"): 10}
TWO_VENDORS = mpsgen.Purchase(
    items=[{"name": "nut", "need": 30}, {"name": "glue", "need": 5, "whole": True}],
    offers=[{"vendor": vendor, "item": item, "tariff": {"price": price}} for (vendor, item), price in PRICES.items()],
)


def outcomes(scenarios):
    return [(each.name, each.status, each.cost) for each in scenarios]


def test_the_usual_questions_of_a_purchase():
    scenarios = mpsgen.what_if(TWO_VENDORS)
    assert outcomes(scenarios) == [
        ("as it is", "optimal", 80),
        ("without Bolt", "optimal", 90),
        ("without Acme", "optimal", 110),
        ("at most 1 vendor", "optimal", 90),
        ("at most 2 vendors", "optimal", 80),
        ("needs 10% lower", "optimal", 27 + 50),
        ("needs 10% higher", "optimal", 33 + 60),
    ]
    assert scenarios[1].difference == 10
    assert set(scenarios[1].moves) == {Move("Bolt", "glue", 5, 0), Move("Acme", "glue", 0, 5)}


def test_a_link_can_be_left_out_although_a_path_lists_it_or_a_node_needs_it():
    links = [{"from": a, "to": b, "tariff": {"price": 1}} for a, b in ("AB", "BC", "AC", "CD")]
    demands = [
        {"from": "A", "to": "C", "amount": 4, "paths": [["A", "C"], ["A", "B", "C"]]},
        {"from": "C", "to": "D", "amount": 3, "split": "whole"},
    ]
    network = mpsgen.Network(links=links, demands=demands, assume_load_at_most=4)
    scenarios = mpsgen.what_if(network, without=["A-C", "C-D"], scale=[1.5])
    assert outcomes(scenarios)[1:] == [
        ("without A-C", "optimal", 8 + 3),
        ("without C-D", "infeasible", None),
        ("demands 50% higher", "optimal", 6 + 5),
    ]
    assert scenarios[2].cause == "C-D is short by 3"


OWNED = {"packs": [], "installed": {"size": 10, "price": 100}}
PROMISED = {"packs": [{"size": 10, "price": 30, "min": 1}]}


def old_and_new(kind, tariff):
    """Five units, from "old" under this tariff or from "new" at 1 each."""
    named = {"old": "ours", "new": {"price": 1}}
    if kind == "network":
        links = [{"name": name, "from": "a", "to": "b", "tariff": each} for name, each in named.items()]
        return mpsgen.Network(links=links, demands=[{"from": "a", "to": "b", "amount": 5}], tariffs={"ours": tariff})
    if kind == "overlay":
        write("base.lp", "Minimize\n o: 0 old\nSubject To\n need: old + new = 5\nEnd\n")
        costs = [{"column": name, "tariff": each} for name, each in named.items()]
        return mpsgen.Overlay(model="base.lp", costs=costs, tariffs={"ours": tariff})
    offers = [{"vendor": name, "item": "i", "tariff": each} for name, each in named.items()]
    limits = {"max_vendors": 1, "vendors": [{"name": "new", "max_spend": 50}]} if kind == "one vendor" else {}
    items = [{"name": "i", "need": 5, "whole": kind == "one vendor"}]
    return mpsgen.Purchase(items=items, offers=offers, tariffs={"ours": tariff}, **limits)


@pytest.mark.parametrize(("tariff", "costs"), [(OWNED, [100, 105]), (PROMISED, [30, 5])])
@pytest.mark.parametrize("kind", ["network", "overlay", "purchase", "one vendor"])
def test_what_is_left_out_still_costs_its_installed_price_but_no_promised_pack(kind, tariff, costs):
    scenarios = mpsgen.what_if(old_and_new(kind, tariff), without=["old"])
    assert [(each.status, each.cost) for each in scenarios] == [("optimal", cost) for cost in costs]


@pytest.mark.parametrize(
    ("costs", "left_out"),
    [
        ([{"column": "x[*]"}], ["x[*]"]),
        ([{"column": "x[2]"}, {"column": "x[1]"}], ["x[1]", "x[2]"]),
        ([{"column": "y", "name": "x*"}, {"column": "x?[12]?"}], ["x?[12]?"]),  # a name is no pattern
        ([{"sum": ["x[1]", "x[2]"]}, {"column": "y", "name": "x*"}], []),
    ],
)
def test_an_overlay_knows_which_cost_prices_each_column(costs, left_out):
    rows = " c: x[1] + x[2] + y >= 10\nBounds\n x[1] <= 6\n x[2] <= 4\n"
    write("base.lp", f"Minimize\n o: 9 y\nSubject To\n{rows}End\n")
    overlay = mpsgen.Overlay(model="base.lp", costs=[cost | {"tariff": {"price": 2}} for cost in costs])
    assert [each.name for each in mpsgen.what_if(overlay)[1:]] == [f"without {name}" for name in left_out]


def test_the_only_vendor_of_an_item_cannot_be_done_without():
    only = TWO_VENDORS.model_copy(update={"offers": TWO_VENDORS.offers[:2]})
    split = TWO_VENDORS.model_copy(update={"offers": TWO_VENDORS.offers[::3]})
    for purchase in (only, split):
        found = mpsgen.what_if(purchase, without=["Acme"])[1]
        assert (found.status, "nut is short by 30" in found.cause) == ("infeasible", True)


def test_an_overlay_leaves_out_its_costs():
    scenarios = mpsgen.what_if("plant")
    assert [each.name for each in scenarios] == ["as it is", "without steel", "without power_*"]
    for each in scenarios[1:]:
        assert each.cost is None or each.difference < 0  # it maximises


@pytest.mark.parametrize(
    ("instance", "question", "message"),
    [
        ("workshop", {"without": ["mil"]}, 'no vendor "mil". Did you mean "Mill"'),
        ("fjords", {"without": ["?"]}, "no link .* There are "),
        ("fjords", {"max_vendors": [1]}, "a network has no vendors"),
        ("plant", {"scale": [2]}, "which rows of your model"),
        ("workshop", {"max_vendors": [-1]}, "0 or more"),
        ("workshop", {"scale": [float("nan")]}, "a factor above 0"),
        ("workshop", {"scale": [1e20]}, "a scaled need"),
    ],
)
def test_a_bad_question_is_refused(instance, question, message):
    with pytest.raises(mpsgen.InputError, match=message):
        mpsgen.what_if(instance, **question)


def test_without_time_every_case_is_undecided():
    scenarios = mpsgen.what_if(TWO_VENDORS, without=["Acme"], time_limit=0)
    assert [(each.status, each.cost, each.timed_out) for each in scenarios] == [("unknown", None, True)] * 2


def test_time_that_is_left_goes_to_the_cases_that_ran_out(monkeypatch):
    seconds = []

    def solve_quickly(problem, *_):
        seconds.append(round(problem.deadline.left(), -1))
        first = len(seconds) == 1
        return Plan("p", "purchase", "feasible" if first else "optimal", Fraction(9 - len(seconds)), timed_out=first)

    monkeypatch.setattr(workflow, "best_plan", solve_quickly)
    scenarios = mpsgen.what_if(TWO_VENDORS, scale=[2, 3], time_limit=900)
    assert seconds == [300, 450, 900, 900]
    assert [(each.status, each.difference) for each in scenarios] == [("optimal", 0), ("optimal", 2), ("optimal", 1)]


def test_shares_of_time_grow_while_they_are_too_short_for_any_plan(monkeypatch):
    seconds = []

    def find_nothing(problem, *_):
        seconds.append(round(problem.deadline.left(), -1))
        return Plan("p", "purchase", "unknown", timed_out=True)

    monkeypatch.setattr(workflow, "best_plan", find_nothing)
    mpsgen.what_if(TWO_VENDORS, scale=[2, 3, 4, 5], time_limit=1200)
    assert seconds[:5] == [400, 300, 800, 1200, 1200]


def answer_in_turn(answers, monkeypatch):
    """Each solve returns or raises the next of these."""
    waiting = iter(answers)

    def answer(*_):
        if isinstance(found := next(waiting), BaseException):
            raise found
        return found

    monkeypatch.setattr(workflow, "best_plan", answer)


def plan_of(status, cost=None, sign=1):
    cost = None if cost is None else Fraction(sign * cost)
    return Plan("p", "purchase", status, cost, maximise=sign < 0, timed_out=status in ("feasible", "unknown"))


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    ("second", "kept", "is_disproved"),
    [
        (("feasible", 7), ("feasible", 7), False),
        (("feasible", 9), ("feasible", 8), False),
        (("unknown", None), ("feasible", 8), False),
        (("optimal", 8), ("optimal", 8), False),
        (("optimal", 9), ("feasible", 8), True),
        (("infeasible", None), ("feasible", 8), True),
    ],
)
def test_the_better_of_two_tries_is_kept(second, kept, is_disproved, sign, monkeypatch):
    plans = plan_of("feasible", 8, sign), plan_of("optimal", 20, sign), plan_of(*second, sign)
    answer_in_turn(plans, monkeypatch)
    first, _ = mpsgen.what_if(TWO_VENDORS, scale=[2], time_limit=900)
    assert ((first.status, sign * first.cost), bool(first.warnings)) == (kept, is_disproved)


@pytest.mark.parametrize(("cost", "kept"), [(7, 7), (9, 8)])
def test_ctrl_c_in_a_second_try_keeps_the_better_plan(cost, kept, monkeypatch):
    interruption = workflow.InterruptedSolve(plan_of("feasible", cost))
    answer_in_turn([plan_of("feasible", 8), plan_of("optimal", 20), interruption], monkeypatch)
    with pytest.raises(KeyboardInterrupt) as caught:
        mpsgen.what_if(TWO_VENDORS, scale=[2], time_limit=900)
    assert caught.value.scenarios[0].cost == kept


@pytest.mark.parametrize("error", [mpsgen.SolverError("crashed"), mpsgen.InputError("disk full"), MemoryError()])
def test_no_failure_after_the_first_solve_loses_a_plan(error, monkeypatch):
    answer_in_turn([plan_of("feasible", 8), error, plan_of("optimal", 20), error], monkeypatch)
    scenarios = mpsgen.what_if(TWO_VENDORS, scale=[2, 3], time_limit=900)
    assert [(each.status, each.cost) for each in scenarios] == [("feasible", 8), ("unknown", None), ("optimal", 20)]


def test_a_failure_or_ctrl_c_keeps_what_is_known(monkeypatch):
    answer_in_turn([plan_of("optimal", 8), mpsgen.SolverError("crashed"), KeyboardInterrupt()], monkeypatch)
    with pytest.raises(KeyboardInterrupt) as caught:
        mpsgen.what_if(TWO_VENDORS, scale=[2, 3], report="w.csv")
    assert [each.cause for each in caught.value.scenarios] == [None, "crashed", "It was not solved."]
    assert Path("w.csv").read_text(encoding="utf-8").count("unknown") == 2


def test_the_command_prints_json_and_writes_the_three_reports():
    reports = [word for suffix in ("csv", "xlsx", "html") for word in ("--report", f"w.{suffix}")]
    result = run("what-if", "workshop", "--without", "Mill", "--max-vendors", 0, "--json", *reports)
    entries = [(each["name"], each["status"], each["cost"]) for each in json.loads(result.stdout)]
    assert (result.returncode, [status for _, status, _ in entries]) == (0, ["optimal", "optimal", "infeasible"])
    with Path("w.csv").open(encoding="utf-8-sig") as stream:
        assert [row["cost"] for row in csv.DictReader(stream)] == [str(cost or "") for *_, cost in entries]
    assert [row[:3] for row in openpyxl.load_workbook("w.xlsx")["Variations"].values][1:] == entries
    assert "without Mill" in Path("w.html").read_text(encoding="utf-8")
