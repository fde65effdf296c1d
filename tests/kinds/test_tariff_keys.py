"""The kinds ask a tariff questions, so that a new key is taught in `tariffs/` alone."""

import ast

import mpsgen
from tests.support import ROOT


def keys_read(source):
    """Of whatever is called a tariff, or is one of some tariffs."""
    reads = (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Attribute))
    keys = (node for node in reads if node.attr in mpsgen.Tariff.model_fields)
    return [ast.unparse(node) for node in keys if "tariff" in ast.unparse(node.value).split(".")[-1]]


def test_the_search_finds_a_key():
    assert keys_read("line.tariff.packs, tariffs[0].setup, vendor.setup, tariff.unit_price") == [
        "line.tariff.packs",
        "tariffs[0].setup",
    ]


def test_no_kind_reads_a_key_of_a_tariff():
    sources = {path: path.read_text(encoding="utf-8") for path in (ROOT / "mpsgen" / "kinds").rglob("*.py")}
    assert {str(path): found for path, source in sources.items() if (found := keys_read(source))} == {}
