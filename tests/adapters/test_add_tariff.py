"""A tariff in the user's own model, in each of the six libraries."""

import math
import random
import subprocess
import sys
import warnings
from fractions import Fraction as F

import numpy as np
import pytest

import mpsgen
from mpsgen import add_tariff
from mpsgen.adapters.fragment import Row, Sum
from mpsgen.adapters.pricing import fragment_for
from tests import oracle
from tests.adapters.libraries import Gurobipy, Highspy, Linopy, Pulp, Pyomo, Pyscipopt, each_library, imported
from tests.kinds.everything import Swarm
from tests.support import FORMS, about, sweeping

pytestmark = pytest.mark.filterwarnings("error::mpsgen.MpsgenWarning")
COILS = {"packs": [{"size": 1, "price": 60}, {"size": 20, "price": 900}]}
CHARGED = {"price": 2, "setup": 30}
RISING = [{"from": 0, "price": 1}, {"from": 20, "price": 4}]


@each_library
def test_one_call_prices_a_variable(library):
    own = library()
    steel = own.variable("steel", 0, 500)
    own.require(steel >= 130)
    priced = add_tariff(own.model, steel, mpsgen.Tariff(**COILS))
    assert own.minimise(priced.cost) == about(6000)
    assert (priced.bought().cost, priced.bought().counts) == (6000, (10, 6))


@each_library
@sweeping("rounds", 8, 120)
def test_every_tariff_costs_in_every_form_what_it_costs_alone(library, rounds):
    rng = random.Random(f"{library.__name__} {rounds}")
    for _ in range(rounds):
        keys = Swarm(rng).tariff()
        tariff, x = mpsgen.Tariff(**keys), F(rng.randint(0, 28), 2)
        forms = [form for form in ("auto", *FORMS) if library.has_sets or form != "sos2"]
        form = rng.choice(forms[:2] if "program" in keys else forms)
        expected = tariff.cost(x)
        assert "program" in keys or expected == oracle.cost(keys, x)

        own = library()
        a, b = own.variable("a", 0, 5), own.variable("b", 1, 9)
        quantity = 2 * a + b - 1
        own.require(quantity == float(x))
        try:
            priced = add_tariff(own.model, quantity, {"exact": False} | keys, form=form)
        except mpsgen.InputError:
            assert all(tariff.cost(F(half, 2)) is None for half in range(37)), (keys, form)
            continue
        found = own.minimise(priced.cost + 0.001 * (2 * a + b))  # so that no objective is empty
        if expected is None:
            assert found is None, (keys, x, form)
        else:
            assert found == pytest.approx(expected + (x + 1) / 1000, abs=1e-4), (keys, x, form)
            assert priced.bought().cost == about(expected), (keys, x, form)


@each_library
def test_a_constant_cost_reaches_the_objective(library):
    own = library()
    priced = add_tariff(own.model, own.variable("x", 3, 9) + 1, {"price": 2, "installed": {"size": 1, "price": 50}})
    assert own.minimise(priced.cost) == about(56)


@each_library
def test_a_bound_is_asked_for_only_where_the_form_needs_one(library):
    own = library()
    x = own.variable("x", 25)
    before = own.names()
    with pytest.raises(mpsgen.InputError, match=r'add_tariff for "ore": this tariff needs an upper bound.*up_to'):
        add_tariff(own.model, x, CHARGED, name="ore")
    assert own.names() == before
    costs = [add_tariff(own.model, x, COILS), add_tariff(own.model, x, CHARGED, up_to=40)]
    costs.append(add_tariff(own.model, x, CHARGED | {"max_quantity": 99}))
    assert own.minimise(sum(each.cost for each in costs)) == about(1200 + 80 + 80)


@each_library
@pytest.mark.parametrize(("tariff", "up_to"), [({"price": 1}, 7), (COILS, 7), ({"price": 1, "max_quantity": 7}, None)])
def test_the_quantity_keeps_to_up_to_and_to_the_capacity(library, tariff, up_to):
    own = library()
    x = own.variable("x", 0, 100)
    priced = add_tariff(own.model, x, tariff, up_to=up_to)
    own.minimise(priced.cost - 1000 * x)
    assert priced.bought().quantity == 7


@each_library
def test_a_quantity_that_could_go_below_0_is_held_there_with_a_warning(library):
    own = library()
    with pytest.warns(mpsgen.MpsgenWarning, match="a row holds it at 0 or above"):
        priced = add_tariff(own.model, own.variable("x", -math.inf, 9), {"price": 3})
    assert own.minimise(priced.cost) == about(0)


@each_library
def test_names_never_clash(library):
    first, own = library(), library()
    add_tariff(first.model, first.variable("x", 0, 9), CHARGED, name="a")
    x = own.variable("x", 1, 9)
    for name in {"a_1", *first.names()[0]} - {"x"}:
        if name.isidentifier():
            own.require(own.variable(name, 0, 1) >= 0)
    names = [None, None, "a", "a", "a_1", "ship[Köln, DC1]", "ship(Köln DC1)", "1st", "e5", "", "x" * 300]
    costs = [add_tariff(own.model, x, CHARGED, name=name).cost for name in names]
    assert [len(set(each)) for each in own.names()] == [len(each) for each in own.names()]
    assert own.minimise(sum(costs)) == about(32 * len(names))


def test_a_copy_of_a_model_gets_new_names_too():
    own = Pyomo()
    add_tariff(own.model, own.variable("x", 1, 9), CHARGED)
    copy = own.model.clone()
    add_tariff(copy, copy.x, CHARGED)
    assert [name[:8] for name in copy.mpsgen_tariffs.column] == ["tariff_1"] * 2 + ["tariff_2"] * 2


def test_an_abstract_model_is_refused():
    pyo = Pyomo().pyo
    model = pyo.AbstractModel()
    model.x = pyo.Var()
    with pytest.raises(mpsgen.InputError, match="create_instance"):
        add_tariff(model, model.x, COILS)


@each_library
@pytest.mark.parametrize(
    ("tariff", "more", "message"),
    [
        ({"packs": [{"size": -1, "price": 1}]}, {}, "tariff.packs.0.size"),
        ("coils", {}, "a Tariff or a dictionary"),
        (COILS, {"form": "lonng"}, 'Did you mean "long"'),
        (COILS, {"up_to": -1}, "up_to must be one number"),
        (COILS, {"up_to": math.nan}, "up_to must be one number"),
        (COILS, {"up_to": 1}, "allow none of the quantity's values, from 2 to 9"),
        ({"program": {"variables": [{"name": "n"}], "rows": [{"terms": {"n": 1}, "x": 1}]}}, {"form": "log"}, "short"),
    ],
)
def test_a_refused_call_leaves_the_model_as_it_was(library, tariff, more, message):
    own = library()
    x = own.variable("x", 2, 9)
    own.require(x >= 3)
    before = own.names()
    with pytest.raises(mpsgen.InputError, match=message):
        add_tariff(own.model, x, tariff, **more)
    assert own.names() == before


@each_library
def test_a_call_that_fails_halfway_leaves_the_model_as_it_was(library, monkeypatch):
    def with_a_bad_row(*given):
        found, _ = fragment_for(*given)
        return found._replace(rows=[*found.rows, Row("bad", Sum([(99, 1.0)], 0.0), "=", 0.0)]), ()

    own = library()
    x = own.variable("x", 0, 9)
    own.require(x >= 3)
    before = own.names()
    with monkeypatch.context() as patch:
        patch.setattr("mpsgen.workflows.add_tariff.fragment_for", with_a_bad_row)
        with pytest.raises((IndexError, mpsgen.InputError)):
            add_tariff(own.model, x, CHARGED)
    assert own.names() == before
    assert own.minimise(add_tariff(own.model, x, CHARGED).cost) == about(36)


@each_library
def test_what_is_no_linear_quantity_of_the_model_is_refused(library):
    own, other = library(), library()
    x = own.variable("x", 0, 9)
    quantities = [3, "x", x >= 1, (Highspy if library is Pulp else Pulp)().variable("y")]
    for quantity in quantities + ([] if library in (Pulp, Highspy) else [x * x]):
        with pytest.raises(mpsgen.InputError, match="must be a variable or a linear expression of"):
            add_tariff(own.model, quantity, COILS)
    if library is not Pulp:  # whose variables belong to no model
        with pytest.raises(mpsgen.InputError, match="not in this model"):
            add_tariff(own.model, other.variable("z", 0, 9), COILS)


def test_an_unknown_model_is_refused():
    with pytest.raises(mpsgen.InputError, match="must be one of pulp, pyomo, gurobipy, highspy, pyscipopt or linopy"):
        add_tariff("plant.lp", "steel", COILS)


@pytest.mark.parametrize("library", [Pulp, Highspy])
def test_sos2_is_refused_where_a_solver_could_ignore_it(library):
    own = library()
    with pytest.raises(mpsgen.InputError, match=r"SOS2.*Use another form"):
        add_tariff(own.model, own.variable("x", 0, 9), COILS, form="sos2")


@each_library
def test_there_is_no_order_without_a_solution(library):
    own = library()
    x = own.variable("x", 0, 9)
    priced = add_tariff(own.model, x, COILS)
    with pytest.raises(mpsgen.CheckError, match="Solve the model"):
        priced.bought()
    own.require(x >= 10)
    assert own.minimise(priced.cost) is None
    with pytest.raises(mpsgen.CheckError, match="Solve the model"):
        priced.bought()


@each_library
def test_paying_more_is_warned_of(library):
    own = library()
    priced = add_tariff(own.model, own.variable("x", 5, 5), COILS, name="ore")
    own.minimise(-1 * priced.cost)
    with pytest.warns(mpsgen.MpsgenWarning, match='"ore" is 5, which costs 300, but the solution pays'):
        assert priced.bought().cost == 300


def solution(x, use, tariff=CHARGED):
    """The order that a solution with these values gives, for a tariff with one integer and a unit price."""
    own = Pulp()
    variable = own.variable("x", 0, 10**6)
    priced = add_tariff(own.model, variable, tariff)
    for each in own.model.variables():
        each.varValue = use if each.cat == "Integer" else x
    variable.varValue = x
    return priced.bought()


def test_a_solvers_tolerance_is_allowed_for_but_no_more():
    hundreds = {"packs": [{"size": 100, "price": 7}]}
    assert solution(129.99999996, 1).quantity == 130
    assert solution(4e-7, 0).cost == solution(-4e-7, 0).cost == 0
    assert solution(100.00005, 1.0000005, hundreds).cost == 7
    for x, use, tariff in ((0.5, 5e-7, CHARGED), (100.5, 1.005, hundreds), (50, 0.5, hundreds)):
        with pytest.raises(mpsgen.CheckError, match="but the solution pays"):
            solution(x, use, tariff)


@each_library
def test_adding_to_the_cost_or_the_quantity_in_place_changes_no_order(library):
    own = library()
    x, y = own.variable("x", 4, 9), own.variable("y", 1, 1)
    quantity = 1 * x
    priced = add_tariff(own.model, quantity, CHARGED)
    objective = priced.cost
    objective += 100 * y
    quantity += y
    assert own.minimise(objective) == about(138)
    assert priced.bought().cost == 38


def test_a_big_m_beyond_the_solvers_tolerances_is_warned_of():
    own = Highspy()
    with pytest.warns(mpsgen.MpsgenWarning, match="lower up_to than 10000000"):
        add_tariff(own.model, own.variable("x", 0, 1e7), CHARGED)


def test_a_fixed_variable_of_pyomo_counts_by_its_bounds():
    own = Pyomo()
    x = own.variable("x", 0, 50)
    x.fix(1)
    priced = add_tariff(own.model, x, COILS)
    assert x.fixed
    x.fix(45)
    assert own.minimise(priced.cost) == about(2100)


def test_gurobi_is_asked_for_the_bounds_as_they_were_last_set():
    own = Gurobipy()
    x = own.model.addMVar(2, ub=1)
    own.model.update()
    x.UB = 50
    own.require(x.sum() >= 85)
    assert own.minimise(add_tariff(own.model, x.sum(), COILS).cost) == about(3900)


def test_scip_is_told_to_free_its_solve_first():
    own = Pyscipopt()
    own.minimise(x := own.variable("x", 0, 9))
    with pytest.raises(mpsgen.InputError, match="freeTransform"):
        add_tariff(own.model, x, COILS)


@pytest.mark.parametrize("form", ["auto", "long", "sos2"])
@pytest.mark.parametrize("semantics", ["legacy", "v1"])
def test_each_element_of_an_array_gets_its_own_tariff(form, semantics, request):
    own, options = Linopy(), imported("linopy").options
    options["semantics"] = semantics
    request.addfinalizer(options.reset)
    import xarray as xr

    coords = {"port": ["Köln", "Oslo"], "dc": [1, 10, 12]}
    least = xr.DataArray([[0, 7, 21], [40, 19, 3]], coords)
    ship = own.model.add_variables(least, least + 5, name="ship", mask=least != 19)
    tariff = mpsgen.Tariff(**COILS, installed={"size": 2, "price": 5})
    priced = add_tariff(own.model, ship, tariff, form=form)
    assert len(own.names()[0]) <= 5
    expected = [[None if x == 19 else tariff.cost(x) for x in row] for row in least.values.tolist()]
    assert own.minimise(priced.cost) == about(sum(cost or 0 for row in expected for cost in row))
    with warnings.catch_warnings(action="error", category=mpsgen.MpsgenWarning):
        orders = priced.bought()
    assert [[order and order.cost for order in row] for row in orders.values] == expected
    assert orders.sel(port="Oslo", dc=1).item().counts == (0, 2)


def test_no_library_is_imported_unless_it_is_met():
    script = """
import sys, highspy, mpsgen
model = highspy.Highs()
model.silent()
mpsgen.add_tariff(model, model.addVariable(), {"price": 1})
print({"pulp", "pyomo", "gurobipy", "pyscipopt", "linopy", "pandas"} & set(sys.modules))
"""
    assert (
        subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout == "set()\n"
    )


@pytest.mark.filterwarnings("error")
def test_the_costs_of_two_selected_elements_of_linopy_can_be_added():
    linopy, pandas = imported("linopy"), imported("pandas")
    model = linopy.Model()
    need = model.add_variables(lower=pandas.Series([20, 130], pandas.Index(["a", "b"], name="site")), name="need")
    first, second = (add_tariff(model, need.sel(site=site), COILS) for site in "ab")
    model.add_objective(first.cost + second.cost)
    model.solve("highs", output_flag=False)
    assert (first.bought().cost, second.bought().cost) == (900, 6000)


@pytest.mark.parametrize("tariff", [CHARGED, {"discount": "incremental", "tiers": RISING}])
def test_up_to_holds_when_a_parameter_of_pyomo_changes(tariff):
    own = Pyomo()
    own.model.weight = own.pyo.Param(initialize=1, mutable=True)
    x = own.variable("x", 0, 10)
    priced = add_tariff(own.model, own.model.weight * x, tariff, up_to=25)
    own.model.weight = 3
    assert own.minimise(priced.cost - 300 * x) == about(mpsgen.Tariff(**tariff).cost(25) - 2500)


def test_free_shipping_is_warned_of_until_it_says_what_is_meant():
    own, shipping = Highspy(), {"points": [[0, 0], [0, 5], [50, 5], [50, 0], [100, 0]]}
    spend = own.variable("spend", 10, 10)
    with pytest.warns(mpsgen.MpsgenWarning, match="falls at 50"):
        add_tariff(own.model, spend, shipping)
    assert own.minimise(add_tariff(own.model, spend, shipping | {"exact": True}).cost) == about(5)


def test_a_tariff_may_hold_numbers_of_numpy():
    own = Highspy()
    priced = add_tariff(own.model, own.variable("x", 5, 9), {"price": np.float32(0.1), "setup": np.int64(3)})
    own.minimise(priced.cost)
    assert priced.bought().cost == F("3.5")


def test_a_clash_with_a_later_row_of_pulp_leaves_the_model_as_it_was():
    own = Pulp()
    x = own.variable("x", 20, 99)
    add_tariff(own.model, x, CHARGED, name="steel")
    own.model.addConstraint(x <= 90, own.model.constraints()[-1].name.replace("steel_1", "steel_2"))
    before = own.names()
    with pytest.raises(mpsgen.InputError, match="another name"):
        add_tariff(own.model, x, CHARGED, name="steel")
    assert own.names() == before


def test_a_factor_that_highs_would_drop_is_refused():
    own = Highspy()
    with pytest.raises(mpsgen.InputError, match="would drop"):
        add_tariff(own.model, 1e-10 * own.variable("x", 1e10, 1e11), COILS)
