"""No derived bound cuts off a plan that the rules allow, on instances that draw all keys together."""

import math
import random
from contextlib import suppress
from fractions import Fraction as F

import numpy as np
import pytest

import mpsgen
from mpsgen.errors import CheckError, InfeasibleError, InputError
from mpsgen.kinds.base import problem_class, problem_of
from mpsgen.kinds.common.audit import Precision
from mpsgen.kinds.network import audit as network_audit
from mpsgen.kinds.network.plan import Route
from mpsgen.kinds.overlay import audit as overlay_audit
from mpsgen.kinds.overlay.quantities import priced_quantities
from mpsgen.kinds.purchase import audit as purchase_audit
from mpsgen.kinds.purchase.billing.orders import Orders
from mpsgen.kinds.purchase.decode import decode
from mpsgen.model.relaxation import Relaxation
from mpsgen.options import Options
from tests.kinds import everything
from tests.kinds.network.oracle import paths_of
from tests.support import FORMS, about, emitted_optimum, sweeping

pytestmark = pytest.mark.filterwarnings("ignore::mpsgen.MpsgenWarning")
each_kind = pytest.mark.parametrize("kind", ["purchase", "network", "overlay"])


def drawn(kind, rounds, first=0):
    for seed in range(first, first + rounds):
        rng = random.Random(f"{kind} {seed}")
        yield rng, getattr(everything, kind)(rng)


def problem_for(data):
    return problem_of(problem_class(data["kind"]).description(**data))


def solved(problem, **options):
    """The model's optimum, which is infinite if it has no solution, and its decisions."""
    try:
        formulation = problem.formulate(Options(**options))
    except InfeasibleError:
        return math.inf, None
    model = formulation.model
    solver = Relaxation(model)
    solver.highs.setOptionValue("mip_feasibility_tolerance", 1e-8)
    solver.make_whole(np.flatnonzero(model.integer))
    solver.highs.setOptionValue("mip_heuristic_run_feasibility_jump", False)  # it takes most of the time
    if math.isinf(value := solver.minimum()):
        return value, None
    return value + model.constant, {name: solver.values()[at] for name, at in formulation.decisions.items()}


def allowance(data):
    """Under a threshold on spend, a divisible item stops a little short of each jump. See "The true bill"."""
    is_divisible = data["kind"] == "purchase" and not all(item.get("whole") for item in data["items"])
    return 0.02 if is_divisible else 1e-5


def check_restriction(rng, data):
    before, _ = solved(problem_for(data))
    for _ in range(3):
        narrower = everything.restricted(rng, data)
        with suppress(InputError):  # the restriction may leave a demand no route at all
            after, _ = solved(problem_for(narrower))
            assert after >= before - allowance(data), (data, narrower)


def check_widening(rng, data):
    problem = problem_for(data)
    has_program = "program" in str(data)
    form = rng.choice(["short", "auto"] + ["long", "incremental"] * (not has_program))
    expected = pytest.approx(solved(problem, widened=True)[0], abs=allowance(data))
    assert solved(problem, form=form)[0] == expected, (form, data)


def check_audit(rng, data):
    """The optimum is a plan of that cost, and a random walk among the plans that the audit accepts finds no better."""
    problem = problem_for(data)
    optimum, decided = solved(problem)
    if decided is not None:
        names = frozenset(line.name for line in problem.audit(decided, Precision()).lines)
        plan = problem.audit(decided, Precision(at_an_edge=names))  # as for a solver's answer that lies at a jump
        assert problem.sign * float(plan.cost) == pytest.approx(optimum, abs=1e-4), data
    values, priced = WALKS[data["kind"]](rng, data, problem, decided)
    best = math.inf
    for _ in range(80):
        trial = everything.nearby(rng, values, whole=rng.random() < 0.7)
        with suppress(CheckError):
            cost = problem.sign * priced(trial).cost
            assert cost >= optimum - allowance(data), (data, trial)
            if cost <= best + 3:
                values, best = trial, min(best, cost)


def among_orders(rng, data, problem, decided):
    schedule = problem.schedule
    start = decode(schedule, decided, Precision()) if decided else Orders({})
    places = [range(len(schedule)), schedule.drawing_lines, schedule.unmet_places]
    chosen = [start.quantities, start.drawn, start.unmet]

    def priced(values):
        values = iter(values)
        return purchase_audit.audit(schedule, Orders(*({key: next(values) for key in keys} for keys in places)))

    return [own.get(key, F(0)) for own, keys in zip(chosen, places, strict=True) for key in keys] or [F(0)], priced


def among_routes(rng, data, problem, decided):
    """Each value is what one path carries. A demand's first path takes the rest."""
    links, names = data["links"], problem.instance.demand_names()
    paths = [paths_of(links, demand) for demand in data["demands"]]

    def priced(values):
        values, routes = iter(values), []
        for name, demand, own in zip(names, data["demands"], paths, strict=True):
            amounts = [min(next(values), demand["amount"]) for _ in own[1:]]
            for path, amount in zip(own, [demand["amount"] - sum(amounts), *amounts], strict=True):
                nodes = (demand["from"], *(links[link]["from" if back else "to"] for link, back in path))
                steps = tuple(links[link]["name"] for link, _ in path)
                routes += [Route(name, F(amount), nodes, steps)] if amount else []
        return network_audit.audit(problem.instance, routes, Precision())

    return [F(0)] * max(1, sum(len(own) - 1 for own in paths)), priced


def among_columns(rng, data, problem, decided):
    quantities = priced_quantities(problem.instance, problem.base.column_names)
    start = [F(round(value)) for value in decided["column"]] if decided else [F(0)] * 3
    return start, lambda values: overlay_audit.audit(problem.instance, problem.base, quantities, values, Precision())


WALKS = {"purchase": among_orders, "network": among_routes, "overlay": among_columns}


@each_kind
@sweeping("rounds", 20, 200)
def test_a_restriction_never_lowers_the_optimum(kind, rounds):
    for rng, data in drawn(kind, rounds, first=rounds):
        check_restriction(rng, data)


@each_kind
@sweeping("rounds", 80, 400)
def test_widening_every_derived_bound_leaves_the_optimum(kind, rounds):
    for rng, data in drawn(kind, rounds, first=1000 + rounds):
        check_widening(rng, data)


@each_kind
@sweeping("rounds", 15, 200)
def test_no_plan_that_the_audit_accepts_beats_the_optimum(kind, rounds):
    for rng, data in drawn(kind, rounds, first=2000 + rounds):
        check_audit(rng, data)


def purchase(items, offers, vendors=(), **top):
    offers = [
        {"vendor": vendor, "item": item, "tariff": tariff} | dict(*more) for vendor, item, tariff, *more in offers
    ]
    return mpsgen.Purchase(items=items, offers=offers, vendors=vendors, **top)


FOURS = {"packs": [{"size": 4, "price": 3}], "installed": {"size": 7, "price": 1}, "exact": True}
FALLING = {"points": [[0, 9], [6, 3]]}
# Each with its optimum, worked out by hand.
ONCE_CUT_OFF = {
    "a share covers a need that the opening stock could": (
        purchase(
            [{"name": "x", "need": 12, "opening_stock": 12}],
            [("a", "x", {"price": 3})],
            [{"name": "a", "min_share": 0.5}],
        ),
        6 * 3,
    ),
    "another vendor's share leaves a need that the least stock could cover": (
        purchase(
            [{"name": "x", "need": [0, 8], "min_stock": [8, 0]}],
            [("a", "x", {"price": 1}), ("b", "x", {"price": 2}, {"lead_time": 1})],
            [{"name": "a", "max_share": 0.25}],
            periods=2,
        ),
        8 * 1 + 6 * 2,
    ),
    "an exact offer leaves installed stock unused": (purchase([{"name": "x", "need": 9}], [("a", "x", FOURS)]), 3 + 1),
    "an exact link leaves installed capacity unused": (
        mpsgen.Network(links=[{"from": 1, "to": 2, "tariff": FOURS}], demands=[{"from": 1, "to": 2, "amount": 13}]),
        2 * 3 + 1,
    ),
    "points fall where nothing is needed": (
        purchase([{"name": "x", "need": 0, "whole": True}], [("a", "x", FALLING)]),
        3,
    ),
    "falling points are not worth their vendor's setup": (
        purchase([{"name": "x", "need": 0}], [("a", "x", FALLING)], [{"name": "a", "setup": 7}]),
        9,
    ),
    "falling points do not use up max_vendors": (
        purchase([{"name": "x", "need": 1}], [("a", "x", FALLING), ("b", "x", FALLING)], max_vendors=1),
        3 + 9,
    ),
}


@pytest.mark.parametrize("case", ONCE_CUT_OFF)
def test_every_form_lets_the_optimum_through(case):
    instance, cost = ONCE_CUT_OFF[case]
    plan = mpsgen.solve(instance)
    assert (plan.status, plan.cost) == ("optimal", cost)
    assert [emitted_optimum(instance, form=form) for form in FORMS] == [about(cost)] * len(FORMS)


def test_installed_stock_that_stays_unused_is_no_extra():
    (line,) = mpsgen.solve(ONCE_CUT_OFF["an exact offer leaves installed stock unused"][0]).lines
    assert (line.load, line.bought, line.spare, line.extra) == (9, 4, 2, 0)


def test_installed_stock_of_a_whole_item_is_drawn_in_whole_units():
    tariff = {"packs": [{"size": 1, "price": 9, "min": 1}], "usage_price": 2, "installed": {"size": 5}}
    terms = {"name": "a", "shipping": {"price": 7, "free_from": 18}}
    problem = problem_of(purchase([{"name": "x", "need": 2, "whole": True}], [("a", "x", tariff)], [terms]))
    plan = mpsgen.solve(problem.instance)
    assert plan.cost == 9 + 2 * (1 + 4)  # 3.5 units would just reach free shipping
    assert plan.lines[0].reason == "to reach free shipping (spend of 18)"
    with pytest.raises(CheckError, match=r"draws 3\.5 from what is installed"):
        purchase_audit.audit(problem.schedule, Orders({0: F(1)}, {0: F(7, 2)}))


def test_a_bill_below_0_is_not_below_a_min_spend_that_nobody_set():
    refund = {"variables": [{"name": "n", "price": -2, "max": 4}], "rows": [{"terms": {"n": 1}, "x": 1}]}
    assert mpsgen.solve(purchase([{"name": "x", "need": 3}], [("a", "x", {"program": refund})])).cost == -8
