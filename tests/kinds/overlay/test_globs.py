import json
import subprocess
import sys

import pytest

import mpsgen
from tests.support import write

LANES = [f"ship_DC{number}_{plant}" for number in range(1, 13) for plant in "ab"]
TAKEN = [lane for lane in LANES if lane.startswith("ship_DC1")]


def instance(*costs):
    write("b.lp", f"Minimize\n obj: z\nSubject To\n c: {' + '.join(LANES)} >= 1\nEnd\n")
    costs = [cost | {"tariff": {"price": 1}} for cost in costs]
    return write("o.yaml", json.dumps({"kind": "overlay", "model": "b.lp", "costs": costs}))


def check(*arguments):
    command = [sys.executable, "-m", "mpsgen", "check", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def test_each_glob_is_listed_with_its_cost_but_a_plain_name_is_not():
    path = instance({"column": "ship_DC1*"}, {"name": "dock", "sum": {"ship_DC2_?": 2, "ship_DC3_a": 1, "*9_b": 1}})
    assert [(each.cost, each.name, each.glob, each.count, list(each.columns)) for each in mpsgen.check(path).globs] == [
        (0, None, "ship_DC1*", 8, TAKEN),
        (1, "dock", "ship_DC2_?", 2, ["ship_DC2_a", "ship_DC2_b"]),
        (1, "dock", "*9_b", 1, ["ship_DC9_b"]),
    ]


def test_the_terminal_shows_both_ends_of_a_long_list_and_json_all_of_it():
    path = instance({"name": "DC1", "sum": "ship_DC1*"})
    names = "ship_DC1_a, ship_DC1_b, ship_DC10_a, ..., ship_DC11_b, ship_DC12_a, ship_DC12_b"
    assert f"Globs\n  costs[0] (DC1)  ship_DC1*  8 columns: {names}\n" in check(path)
    assert json.loads(check(path, "--json"))["globs"] == [
        {"cost": 0, "name": "DC1", "glob": "ship_DC1*", "count": 8, "columns": TAKEN}
    ]


def test_check_refuses_a_glob_that_matches_nothing():
    with pytest.raises(mpsgen.InputError, match=r'o\.yaml:1:.*no column "shop_\*" in b\.lp'):
        mpsgen.check(instance({"column": "shop_*"}))
