import itertools

import pytest

import mpsgen
from mpsgen.kinds.base import problem_of
from mpsgen.kinds.network import methods
from mpsgen.kinds.network.methods import Method, usable_methods
from mpsgen.options import Options
from mpsgen.progress import Deadline


class DemandWithANewRule(mpsgen.Demand):
    max_length: int | None = None


def network(**rule):
    """Fifteen links, too many to be left alone as easy."""
    ends = [{"from": a, "to": b} for a, b in itertools.combinations("ABCDEF", 2)]
    links = [pair | {"tariff": {"packs": [{"size": 9, "price": 1}]}} for pair in ends]
    return mpsgen.Network(links=links, demands=[DemandWithANewRule(**pair, amount=2, **rule) for pair in ends])


def test_a_new_key_at_its_default_switches_nothing_off():
    assert usable_methods(network(max_hops=2, split="none")) == ~Method(0)


def test_every_cut_and_start_steps_aside_for_a_rule_that_is_not_listed():
    problem = problem_of(network(max_length=3))
    with pytest.warns(match="adds no rows"):
        formulation = problem.formulate(Options(tighten=True))
    assert problem.start(formulation, Deadline()).decided is None


def test_only_the_methods_that_are_listed_for_a_rule_are_used(monkeypatch):
    monkeypatch.setitem(methods._SERVED_BY["demands"], "max_length", Method.CUT_SET | Method.LP_ROUTING)
    problem = problem_of(network(max_length=3))
    formulation = problem.formulate(Options(tighten=True))
    assert {text.partition(",")[0] for text in formulation.recipes} - {"pairs"} == {"cut"}
    assert problem.start(formulation, Deadline()).decided is not None
