import re

import mpsgen
from mpsgen.kinds.common import explain
from mpsgen.kinds.common.elastic import Elastic


def test_an_infeasible_network_names_the_demand_and_the_cut():
    links = [
        {"from": a, "to": b, "tariff": {"price": 1, "max_quantity": most}}
        for a, b, most in (("A", "B", 3), ("A", "C", 4), ("B", "C", 99), ("C", "D", 2))
    ]
    plan = mpsgen.solve(
        mpsgen.Network(
            links=links, demands=[{"from": "A", "to": "B", "amount": 10}, {"from": "C", "to": "D", "amount": 2}]
        )
    )
    assert (plan.status, [(each.name, each.short) for each in plan.shortfalls]) == ("infeasible", [("A-B", 3)])
    assert plan.limits == (
        "link A-B's tariff (a capacity of 3) and link A-C's tariff (a capacity of 4) leave 3 of demand A-B uncovered",
    )


def test_links_in_series_are_two_conflicts_since_lifting_one_is_not_enough():
    links = [{"from": a, "to": b, "tariff": {"price": 1, "max_quantity": most}} for a, b, most in ("AB3", "BC4")]
    plan = mpsgen.solve(mpsgen.Network(links=links, demands=[{"from": "A", "to": "C", "amount": 10}]))
    assert plan.limits == (
        "link A-B's tariff (a capacity of 3) leaves 7 of demand A-C uncovered",
        "link B-C's tariff (a capacity of 4) leaves 6 of demand A-C uncovered",
    )


def test_a_wide_cut_is_named_in_part():
    links = [{"from": "A", "to": "B", "name": f"L{n}", "tariff": {"price": 1, "max_quantity": 1}} for n in range(20)]
    (limit,) = mpsgen.solve(mpsgen.Network(links=links, demands=[{"from": "A", "to": "B", "amount": 30}])).limits
    assert limit.endswith("(a capacity of 1), among other limits, leave 10 of demand A-B uncovered")
    assert limit.count("tariff") == 8


def chain(capacities):
    """Links in series, and a demand of 10 from end to end."""
    links = [
        {"from": f"n{n}", "to": f"n{n + 1}", "name": f"L{n}", "tariff": {"price": 1, "max_quantity": most}}
        for n, most in enumerate(capacities)
    ]
    return mpsgen.Network(links=links, demands=[{"from": "n0", "to": f"n{len(links)}", "amount": 10, "name": "D"}])


def test_a_search_without_a_budget_names_the_overloaded_links_and_claims_only_that_they_are_enough(monkeypatch):
    def spent(_):
        raise explain.OutOfTimeError

    monkeypatch.setattr(explain._Budget, "check", spent)
    plan = mpsgen.solve(chain([3, *[50] * 20, 4]))
    assert plan.limits == (
        "to cover 7 of demand D, it is enough to lift link L0's tariff (a capacity of 3) and link L21's tariff "
        "(a capacity of 4), though fewer may do",
    )
    assert plan.notes[0].startswith("Time ran out")


def test_links_that_are_not_overloaded_add_no_solves(monkeypatch):
    solves, is_feasible = [], Elastic.is_feasible
    monkeypatch.setattr(
        Elastic, "is_feasible", lambda *given, **named: solves.append(1) or is_feasible(*given, **named)
    )
    (limit,) = mpsgen.solve(chain([*[50] * 60, 3])).limits
    assert (re.findall(r"L\d+", limit), len(solves)) == (["L60"], 2)
