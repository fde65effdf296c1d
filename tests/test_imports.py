"""No modules import each other in a circle, not even inside a function or for a type checker."""

import ast
from graphlib import TopologicalSorter

from tests.support import ROOT


def imported_by(path):
    """Every name that may be a module: `from a import b` gives both a and a.b."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (node.module, *(f"{node.module}.{alias.name}" for alias in node.names))


def test_the_modules_have_an_order():
    paths = {".".join(path.relative_to(ROOT).with_suffix("").parts): path for path in ROOT.glob("mpsgen/**/*.py")}
    imports = {name: paths.keys() & set(imported_by(path)) for name, path in paths.items()}
    assert "mpsgen.tariffs.terms" in imports["mpsgen.tariffs.tariff"]
    assert len(list(TopologicalSorter(imports).static_order())) == len(paths)  # a circle raises CycleError
