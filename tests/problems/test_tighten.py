import random
from fractions import Fraction as F
from pathlib import Path

import pytest

import mpsgen
from mpsgen.problems.build import build
from mpsgen.problems.cuts import BOTH, Deriver, Recipe
from mpsgen.problems.lines import Options
from mpsgen.problems.tighten import _in_floats
from mpsgen.writers.document import Document
from mpsgen.writers.formats import FORMATS
from tests import networks, oracle
from tests.support import about, emitted_optimum, optimum

FOURS = {"variables": [{"name": "y", "price": 5, "integer": True}], "rows": [{"terms": {"y": 4}, "x": 1}]}


def random_case(rng, direction, splits, programs=False):
    directions = ("undirected", "directed", "duplex") if direction == "mixed" else (direction,)
    data = networks.random_network(
        rng, (*oracle.KINDS, "packs", "whole_packs", "whole_packs"), True, splits, directions
    )
    for link in data["links"]:
        link["tariff"] |= {"setup": 3} if rng.random() < 0.5 else {}
        link["tariff"]["exact"] = rng.random() < 0.05
        link["form"] = rng.choice([rng.choice(["long", "choice", "incremental", "log"]), None, None, None, None])
        if programs and rng.random() < 0.2:
            modifiers = rng.sample([("setup", 30), ("installed", {"size": 3, "price": 1})], rng.randint(0, 2))
            link |= {"tariff": {"program": FOURS, **dict(modifiers)}, "form": None}
    return data, mpsgen.Network(**data, routing=rng.choice(["flow", "paths"]))


@pytest.mark.parametrize("direction", ["undirected", "directed", "duplex", "mixed"])
def test_the_chosen_rows_keep_the_optimum_and_raise_the_bound(direction):
    rng, raised = random.Random(direction), 0
    for _ in range(25):
        data, network = random_case(rng, direction, ("none", "whole"))
        assert emitted_optimum(network, tighten=True) == about(networks.optimum(data)), data
        bounds = [emitted_optimum(network, relax=True, tighten=on) for on in (False, True)]
        raised += None not in bounds and bounds[1] > bounds[0] + 1e-6
    assert raised >= 8


@pytest.mark.parametrize("direction", ["undirected", "directed", "duplex", "mixed"])
def test_no_recipe_at_all_removes_an_optimum(direction):
    rng, kinds = random.Random(direction), set()
    for _ in range(25):
        data, network = random_case(rng, direction, ("any", "any", "whole", "none"), programs=True)
        plain = build(network, Options())
        deriver = Deriver(network, plain.layout, plain.core)
        recipes = {
            Recipe(kind, rng.randrange(3 if kind == "link" else 16), rng.randrange(top), F(rng.randint(1, 16), 2))
            for kind, top in {"cut": 3, "open": 3, "tri": 16, "link": 15}.items()
            for _ in range(40)
        }
        usable = sorted(recipe for recipe in recipes if _in_floats(deriver.derive(recipe)))
        kinds |= {recipe.kind for recipe in usable}
        with Path("all.lp").open("wb") as stream:
            Document.of(build(network, Options(tighten=True), cuts=tuple(map(str, usable))), FORMATS["lp"]).write(
                stream
            )
        assert optimum("all.lp") == about(emitted_optimum(network)), data
    assert kinds == {"cut", "open", "tri", "link"}


def test_capacity_installed_under_a_program_needs_no_setup():
    tariff = {"program": FOURS, "setup": 100, "installed": {"size": 10, "price": 1}}
    network = mpsgen.Network(
        links=[{"from": "A", "to": "B", "tariff": tariff}, {"from": "B", "to": "C", "tariff": {"program": FOURS}}],
        demands=[{"from": "A", "to": "C", "amount": 6}, {"from": "B", "to": "C", "amount": 9}],
    )
    assert emitted_optimum(network, tighten=True) == about(1 + 4 * 5)


def test_the_rounding_is_exact():
    packs = [{"size": "0.1", "price": 1}, {"size": "0.25", "price": 2}, {"size": "0.01", "price": 1, "divisible": True}]
    network = mpsgen.Network(
        links=[{"from": "A", "to": "B", "tariff": {"packs": packs}}],
        demands=[{"from": "A", "to": "B", "amount": "0.3"}],
    )
    built = build(network, Options())
    deriver = Deriver(network, built.layout, built.core)
    for size, coefficients, side in (
        ("0.1", ["0.01", "0.1", "0.25"], "0.3"),
        ("0.25", ["0.01", "0.05", "0.05"], "0.1"),
    ):
        row = deriver.derive(Recipe("cut", 1, BOTH, F(size)))
        assert (sorted(row.terms.values()), row.side) == ([F(text) for text in coefficients], F(side))


def test_a_tightened_file_is_deterministic_and_verifies_from_its_recipes():
    first, second = (mpsgen.emit("meyer-2", name, tighten=True).path.read_text() for name in ("a.mps", "b.mps"))
    assert first == second
    assert optimum("a.mps", relax=True) > 70000
    assert mpsgen.verify("meyer-2", file="a.mps").optimum == about(83346.27)
    assert mpsgen.verify("meyer-2", tighten=True).status == "pass"
    Path("b.mps").write_text(first.replace("* cuts: ", "* cuts: x", 1))
    with pytest.raises(mpsgen.CheckError, match="damaged"):
        mpsgen.verify("meyer-2", file="b.mps")
