import dataclasses
import re
from decimal import Decimal
from fractions import Fraction

import pytest

import mpsgen
from mpsgen.forms import registry as forms
from mpsgen.kinds.network import problem as network_problem
from mpsgen.kinds.overlay.bounds import QuantityBounds
from mpsgen.kinds.purchase.modelling.bounds import Bounds
from mpsgen.solvers import registry
from mpsgen.tariffs import packs
from tests.support import FORMATS, about, need, write


def failures(result):
    assert (result.status, result.optimum) == ("fail", None)
    return "\n".join(f"{check.check}: {check.detail}" for check in result.checks if check.status == "fail")


def test_the_three_checks_run_on_three_forms():
    result = mpsgen.verify("meyer-1")
    assert (result.status, result.optimum) == ("pass", about(52129.87))
    assert [check.subject for check in result.checks if check.check == "plan"][:3] == [
        "short, highs",
        "short-binary, highs",
        "long, highs",
    ]
    assert sum(check.check == "read-back" for check in result.checks) == 9
    assert {"optimum", "assumption", "bounds"} < {check.check for check in result.checks}


@pytest.mark.parametrize(
    ("format", "old", "new", "message"),
    [
        (
            "mps",
            r"7028\.77",
            "7028.78",
            r"cost of column b_AB_12 \(A-B: number of whole packs of 12\) is 7028.78 .* 7028.77",
        ),
        ("lp", r"42512\.54", "42512.53", "cost of column buy_C_D_60"),
        ("free-mps", "cover_A_B 12", "cover_A_B 13", "coefficient of column buy_A_B_12 .* in row cover_A_B .* is 13"),
        ("free-mps", r" path_A_B_1 cover_A_B -1\n", "", "coefficient of column path_A_B_1 .* is 0 in the file"),
        ("free-mps", "buy_A_B_12 2", "buy_A_B_12 3", "upper bound of column buy_A_B_12"),
        ("free-mps", "demand_C_D 46", "demand_C_D 45", "side of row demand_C_D"),
        ("mps", r" +MARKER .*\n", "", "b_AB_12 .* has lost its integrality"),
        ("lp", r" buy_D_A_60\nbuy|(?<=\n) buy_D_A_60\n", "", "buy_D_A_60 .* has lost its integrality"),
        ("free-mps", r".* demand_D_B\b.*\n", "", "row demand_D_B .* is missing"),
        ("lp", "Minimize", "Maximize", "maximises"),
        ("lp", "Bounds", " extra: path_A_B_1 >= 0\nBounds", 'row "extra" is in the file but not in the model'),
        ("mps", r"(?s)BOUNDS.*", "", "cut short"),
        ("mps", r"\A", "\ufeff", "byte-order mark"),
    ],
)
def test_each_kind_of_damage_fails_and_is_named(format, old, new, message):
    path = mpsgen.emit("meyer-1", f"m.{FORMATS[format]}", format=format).path
    write(path, re.sub(old, new, path.read_text()))
    assert re.search(message, failures(mpsgen.verify("meyer-1", file=path)))


@pytest.mark.parametrize("format", FORMATS)
def test_damage_to_an_sos_section_fails(format):
    path = mpsgen.emit("dozen", f"m.{FORMATS[format]}", format=format, form="sos2").path
    write(path, re.sub(r"(?m)^   .*[ :]3\n(?=(.*\n){5}\Z)", "", path.read_text()))
    assert "SOS2 set" in failures(mpsgen.verify("dozen", file=path))


def test_a_changed_instance_is_noticed_and_the_entry_named():
    path = mpsgen.emit("meyer-1", "m.mps.gz").path
    assert mpsgen.verify("meyer-1", file=path).status == "pass"
    changed = write("m.yaml", mpsgen.examples()["meyer-1"].read_text().replace("789.75", "789.76"))
    assert re.search("(?s)fingerprints differ.*a_AB_1 .* should be 789.76", failures(mpsgen.verify(changed, file=path)))


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("limit", "message"), [(45, "83346.27 without it, but [0-9.]+ with it"), (5, "too low.* but infeasible with it")]
)
def test_a_too_low_assumption_fails(limit, message):
    network = mpsgen.load("meyer-2").model_copy(update={"assume_load_at_most": Decimal(limit)})
    assert re.search(message, failures(mpsgen.verify(network)))


def test_an_assumption_that_all_forms_obey_is_still_caught():
    links = [{"from": "A", "to": "B", "tariff": {"packs": [{"size": 1, "price": price}]}} for price in (1, 2)]
    network = mpsgen.Network(links=links, demands=[{"from": "A", "to": "B", "amount": 10}], assume_load_at_most=6)
    assert "assumption: it is too low: the optimum is 10 without it, but 14 with it" in failures(mpsgen.verify(network))


@pytest.mark.parametrize(("factor", "message"), [(0.999, "but the solution pays"), (1.001, "but its plan reprices to")])
def test_a_form_with_a_wrong_price_is_caught_by_the_audit(factor, message, monkeypatch):
    right = forms._CURVE_FORMS["long"]

    def wrong(curve):
        block = right(curve)
        return dataclasses.replace(
            block, columns=[column._replace(cost=column.cost * factor) for column in block.columns]
        )

    monkeypatch.setitem(forms._CURVE_FORMS, "long", wrong)
    assert message in failures(mpsgen.verify("workshop", forms=["long"]))


ONES, DEAR_ONES = ({"packs": [{"size": 1, "price": price}]} for price in (1, 2))


def ten_from(*tariffs):
    offers = [{"vendor": f"v{number}", "item": "i", "tariff": tariff} for number, tariff in enumerate(tariffs)]
    return mpsgen.Purchase(items=[{"name": "i", "need": 10}], offers=offers)


@pytest.mark.parametrize(
    ("tariffs", "message"), [((ONES, DEAR_ONES), "the optimum was 14"), ((ONES,), "none was found")]
)
def test_a_purchase_bound_that_all_forms_obey_is_caught(tariffs, message, monkeypatch):
    monkeypatch.setattr(Bounds, "_most", lambda *_: Fraction(6))
    found = failures(mpsgen.verify(ten_from(*tariffs)))
    assert found.startswith(f"bounds: a derived bound cuts off a valid plan of 10: with the bounds, {message}")
    assert "feasible" not in found


def test_a_load_bound_that_all_forms_obey_is_caught(monkeypatch):
    right = network_problem.link_lines
    wrong = lambda *given: [line._replace(up_to=Fraction(6)) for line in right(*given)]  # noqa: E731
    monkeypatch.setattr(network_problem, "link_lines", wrong)
    links = [{"from": "A", "to": "B", "tariff": tariff} for tariff in (ONES, DEAR_ONES)]
    network = mpsgen.Network(links=links, demands=[{"from": "A", "to": "B", "amount": 10}])
    assert "cuts off a valid plan of 10" in failures(mpsgen.verify(network))


def test_a_column_bound_that_all_forms_obey_is_caught(monkeypatch):
    monkeypatch.setattr(QuantityBounds, "_upper", lambda *_: Fraction(6))
    write("base.lp", "Minimize\n obj: 0 x + 2 y\nSubject To\n need: x + y >= 10\nEnd\n")
    overlay = mpsgen.Overlay(model="base.lp", costs=[{"column": "x", "tariff": ONES}])
    assert "cuts off a valid plan of 10" in failures(mpsgen.verify(overlay))


def test_a_bound_on_packs_that_all_forms_obey_is_caught(monkeypatch):
    monkeypatch.setattr(packs, "_fewest_replaced", lambda *_: 1)
    tariff = {"packs": [{"size": 12, "price": 11}, {"size": 1, "price": 1}]}
    assert "cuts off a valid plan of 10" in failures(mpsgen.verify(ten_from(tariff, {"price": "1.05"})))


def test_an_infeasible_instance_stays_so_with_wider_bounds():
    result = mpsgen.verify(ten_from({"packs": [{"size": 3, "price": 1}], "exact": True}))
    assert [(check.check, check.status) for check in result.checks[-2:]] == [("bounds", "pass"), ("feasible", "fail")]


def test_a_time_limit_is_undecided():
    assert mpsgen.verify("meyer-2", time_limit=0).status == "undecided"


def test_sos_is_solved_by_another_solver_or_said_to_be_unchecked(monkeypatch):
    need("scip")
    assert "sos2, scip" in [check.subject for check in mpsgen.verify("dozen", forms=["sos2"]).checks]
    monkeypatch.setattr(registry, "is_installed", lambda solver: solver.name == "highs")
    result = mpsgen.verify("dozen", forms=["sos2"])
    assert (result.status, [check.detail[:11] for check in result.checks if check.status != "pass"]) == (
        "undecided",
        ["not checked"],
    )
