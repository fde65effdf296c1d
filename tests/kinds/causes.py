"""Tests an explanation by lifting what it names. Each kind's tests say how its instances are drawn, lifted, solved."""

import copy
import itertools
import random
import re

import pytest

import mpsgen
from tests import oracle
from tests.support import emitted_optimum

PENALTY = 10**6  # on a unit that goes unmet; the rest of a small instance's cost is below a hundredth of it


class Case:
    """An instance as plain data. `lifts` maps the words of each restriction to a function that changes such data."""

    def __init__(self, data):
        self.data = data

    def lifted(self, names):
        data, lifts = copy.deepcopy(self.data), self.lifts()
        for name in dict.fromkeys(names):
            lifts[name](data)
        return type(self)(data)

    def is_feasible(self):
        return emitted_optimum(self.instance()) is not None

    def least_unmet(self):
        """None if no amount helps."""
        cost = emitted_optimum(self.with_penalties().instance())
        return None if cost is None else pytest.approx(cost / PENALTY, abs=0.01)

    def named_in(self, sentence):
        found = {name: re.search(rf"(?<![\w-])(?<!'s ){re.escape(name)}", sentence) for name in self.lifts()}
        return sorted(filter(found.get, found), key=lambda name: found[name].start())


def infeasible_cases(draw, seeds):
    """For each seed, the first infeasible case that it draws, and its plan."""
    for seed in seeds:
        rng = random.Random(seed)
        case = next(case for case in (draw(rng) for _ in itertools.count()) if not case.is_feasible())
        yield case, mpsgen.solve(case.instance())


def check_explanation(case, plan):
    context = (case.data, plan.shortfalls, plan.limits, plan.notes)
    assert (plan.status, bool(plan.limits)) == ("infeasible", True), context
    assert case.least_unmet() == (float(sum(each.short for each in plan.shortfalls)) or None), context
    assert all(0 < each.short <= each.wanted for each in plan.shortfalls), context

    named = [case.named_in(sentence) for sentence in plan.limits]
    last = [names[-1] for names in named]

    def is_settled_by(names):
        """Where no shortfall helps, the explanation is only of that."""
        lifted = case.lifted(names)
        return (lifted if plan.shortfalls else lifted.with_penalties()).is_feasible()

    assert is_settled_by(last), context
    for place, (sentence, names) in enumerate(zip(plan.limits, named, strict=True)):
        others = last[:place] + last[place + 1 :]
        if "exact (" in others:  # it is lifted for the items of its own sentence only, which no key can do
            continue
        assert not is_settled_by(others), (sentence, context)
        assert case.lifted(others).least_unmet() == _amount_in(sentence), (sentence, context)
        for name in names:
            assert is_settled_by([*others, name]), (name, context)


def _amount_in(sentence):
    if "cannot hold" in sentence:
        return None
    amounts = re.sub(r"\(first in period .*?\)", "", re.split(" leaves? ", sentence)[-1])
    return sum(map(float, re.findall(r"(?<!\S)[\d.]+(?= )", amounts)))


def removing(*path):
    """The lift that deletes the key at the end of this path."""

    def lift(data):
        for step in path[:-1]:
            data = data[step]
        del data[path[-1]]

    return lift


def some(rng, chance, **keys):
    return {key: value for key, value in keys.items() if rng.random() < chance}


def tight_tariff(rng):
    """A tariff with any keys, and often a small capacity."""
    while True:
        tariff = oracle.any_tariff(rng, rng.choice(oracle.KINDS)) | some(rng, 0.4, max_quantity=rng.randint(0, 6))
        try:
            mpsgen.Tariff(**tariff)
        except ValueError:
            continue
        return tariff
