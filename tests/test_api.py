"""A program written against a release keeps working. Each stored api.json lists what that release offered."""

import inspect
import json

import pytest

import mpsgen
from tests.support import ROOT

RELEASED = {
    f"{path.parent.name}/{name}": (name, offered)
    for path in sorted(ROOT.glob("tests/stored/*/api.json"))
    for name, offered in json.loads(path.read_text()).items()
}


@pytest.mark.parametrize(("name", "offered"), RELEASED.values(), ids=RELEASED)
def test_a_released_name_takes_what_it_took(name, offered):
    found = getattr(mpsgen, name)
    assert name in mpsgen.__all__
    if "keys" in offered:
        assert set(offered["keys"]) <= found.model_fields.keys()
        assert set(offered["methods"]) <= set(dir(found))
    elif offered:
        parameters = list(inspect.signature(found).parameters)
        assert parameters[: len(offered["positional"])] == offered["positional"]
        assert set(offered["keywords"]) <= set(parameters)


@pytest.mark.parametrize("name", mpsgen.__all__)
def test_a_docstring_names_every_parameter(name):
    found = getattr(mpsgen, name)
    if isinstance(found, type) and issubclass(found, BaseException):
        parameters = set()
    else:
        parameters = set(getattr(found, "model_fields", None) or inspect.signature(found).parameters)
    assert found.__doc__
    common_to_all_files = {"kind", "version", "tables", "layout", "currency", "rates"}
    assert [each for each in sorted(parameters - common_to_all_files) if f"{each}:" not in found.__doc__] == []
