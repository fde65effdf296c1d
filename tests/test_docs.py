"""Runs the examples in the manual and in the docstrings, and checks the manual's links and limits.

A command in a `console` block must print exactly the lines below it. A line that holds only `...` stands for any
number of lines that the page leaves out.
"""

import doctest
import importlib
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

import mpsgen
from mpsgen import limits
from tests.support import ROOT, need, write

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
MODULES_WITH_EXAMPLES = [
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
    for path in sorted((ROOT / "mpsgen").rglob("*.py"))
    if ">>> " in path.read_text(encoding="utf-8")
]


def shows(shown, printed):
    patterns = ["(?:.*\n)*" if line.strip() == "..." else re.escape(line + "\n") for line in shown.splitlines()]
    return re.fullmatch("".join(patterns), printed) is not None


@pytest.mark.sweep
@pytest.mark.parametrize(
    "page", [page for page in PAGES if re.search("```(console|python)", page.read_text())], ids=lambda page: page.name
)
def test_commands_print_what_the_page_shows(page):
    environment = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    for name, language, block in re.findall(r"(?:as `(\S+)`:\n\n)?```(\w+)\n(.*?)```", page.read_text(), re.DOTALL):
        if name:
            write(name, block)
        if language == "python":
            for library in () if os.environ.get("CI") else re.findall(r"(?m)^import (\w+)", block):
                pytest.importorskip(library)
            exec(block, {})
        for line, shown in re.findall(r"(?m)^\$ (.*)\n((?:(?!\$ ).*\n)*)", block) if language == "console" else ():
            if line.startswith("glpsol"):
                need("glpk")
            result = subprocess.run(line, shell=True, capture_output=True, text=True, env=environment, check=False)
            assert result.returncode == 0, (line, result.stderr)
            assert shows(shown, result.stdout), f"$ {line}\nThe page shows:\n{shown}It prints:\n{result.stdout}"


@pytest.mark.parametrize(
    ("shown", "right"),
    [
        ("a\nb\nc\n", True),
        ("a\n...\n", True),
        ("a\n  ...\nc\n", True),
        ("...\n", True),
        ("a\nb\n", False),
        ("", False),
        ("a\n...\nb\n", False),
        ("...\nc\nd\n", False),
        (".\n...\n", False),
    ],
)
def test_a_page_must_show_all_output_or_mark_what_it_leaves_out(shown, right):
    assert shows(shown, "a\nb\nc\n") == right


@pytest.mark.parametrize("module", MODULES_WITH_EXAMPLES)
def test_the_examples_in_docstrings_hold(module):
    result = doctest.testmod(importlib.import_module(module))
    assert result.attempted
    assert not result.failed


def test_the_network_example_solves():
    (network,) = re.findall(r"```yaml\n(.*?)```", (ROOT / "docs/instances.md").read_text(), re.DOTALL)
    assert mpsgen.solve(write("n.yaml", network)).status == "optimal"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, _, anchor in (link.partition("#") for link in re.findall(r"\]\((.*?)\)", page.read_text())):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", path.read_text())
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def test_the_limits_page_is_current():
    page = (ROOT / "docs/limits.md").read_text()
    for name, value in vars(limits).items():
        if name.isupper() and isinstance(value, int) and name != "ERRORS_SHOWN":
            assert re.search(rf"\b({value:,}|{value >> 20} MiB|{value >> 30} GiB)\b", page), name
