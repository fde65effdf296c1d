"""Files that users stored with a release must open in every later one. Never refresh tests/stored/."""

import pytest

import mpsgen
from tests.support import ROOT, need

MODELS = sorted(path for path in (ROOT / "tests" / "stored").glob("*/*--*"))


@pytest.mark.parametrize("model", MODELS, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_a_stored_model_still_verifies_against_its_stored_instance(model):
    if "sos2" in model.name:
        need("scip")
    assert mpsgen.verify(model.with_name(model.name.partition("--")[0] + ".yaml"), file=model).status == "pass"
