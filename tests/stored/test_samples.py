"""Files that users stored with a release must work in every later one. Never refresh the numbered folders."""

import re
from fractions import Fraction as F
from pathlib import Path

import pytest

import mpsgen
from mpsgen.tariffs.values import Record
from mpsgen.workflows.steps import model_files
from tests.support import about, need, write

MODELS = sorted(path for path in Path(__file__).parent.glob("[0-9]*/*--*") if path.suffix != ".sol")
OPTIMA = {"duplex": 44, "fjords": 7510, "grams": 9605, "meyer-1": F("52129.87"), "plant": 2781, "routes": 64}
OPTIMA |= {"workshop": 3298, "depots": 314, "seasons": F("627.65")}
# The optima of files that were written by other rules than today's, and the true ones.
SUPERSEDED = {"spares": (42, 24), "bins": (49, F("49.6"))}
OPTIMA |= {name: then for name, (then, _) in SUPERSEDED.items()}
each_model = pytest.mark.parametrize("model", MODELS, ids=lambda path: f"{path.parent.name}/{path.name}")


def instance_of(model):
    return model.with_name(model.name.partition("--")[0] + ".yaml")


def planned(model):
    return mpsgen.plan(instance_of(model), model, model.with_name(f"{model.name}.sol"))


@pytest.mark.sweep
@each_model
def test_a_stored_model_still_verifies(model):
    need("scip" if "sos2" in model.name else "highs")
    name, result = instance_of(model).stem, mpsgen.verify(instance_of(model), file=model)
    if name in SUPERSEDED:
        (failed,) = (check for check in result.checks if check.status != "pass")
        optima = [F(line.rpartition(" ")[2]) for line in failed.detail.splitlines()]
        assert (failed.check, *optima) == ("optimum", *SUPERSEDED[name])
    else:
        assert result.optimum == about(OPTIMA[name])


@each_model
def test_a_stored_solution_still_gives_its_plan(model):
    assert planned(model).cost == OPTIMA[instance_of(model).stem]


@pytest.mark.parametrize("model", [path for path in MODELS if path.parent.name != "1"], ids=lambda path: path.name)
def test_a_stored_solution_needs_no_builder(model, monkeypatch):
    monkeypatch.setattr(model_files, "_built_again", lambda *_: None)
    assert planned(model).cost == OPTIMA[instance_of(model).stem]


@pytest.mark.parametrize("model", [path for path in MODELS if "spares" in path.name], ids=lambda path: path.name)
def test_an_optimum_by_other_rules_is_said_to_be_one(model):
    assert any(note.startswith("An earlier mpsgen wrote the model") for note in planned(model).notes)


def records(base=Record):
    for record in base.__subclasses__():
        yield record
        yield from records(record)


@each_model
def test_reordering_the_fields_of_the_descriptions_locks_nobody_out(model, monkeypatch):
    mpsgen.load(instance_of(model))
    for record in set(records()):
        monkeypatch.setattr(record, "__pydantic_fields__", dict(reversed(record.model_fields.items())))
    assert next(iter(mpsgen.Pack.model_fields)) != "size"
    assert planned(model).cost == OPTIMA[instance_of(model).stem]


def test_damage_to_a_file_of_version_1_is_named():
    model = Path(__file__).parent / "1" / "meyer-1--binary.mps"
    damaged = write("m.mps", model.read_text().replace("789.75", "789.76"))
    (check,) = mpsgen.verify(instance_of(model), file=damaged).checks
    assert re.match(r"the cost of column a_AB_1 .* is 789.76 in the file, but should be 789.75", check.detail)
    with pytest.raises(mpsgen.CheckError, match="another instance"):
        mpsgen.plan("meyer-2", model, model.with_name(f"{model.name}.sol"))
