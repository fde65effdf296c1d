"""The comment at the top of a model file: its instance, its options, where its decisions are, and a checksum.

docs/files.md describes the lines. A file of version 1 has only the first two, and its cuts.
"""

import re
import textwrap
from dataclasses import dataclass
from pathlib import Path
from typing import cast

from mpsgen.errors import CheckError, InputError
from mpsgen.options import FormName, Options
from mpsgen.stored.decisions import Decision
from mpsgen.writers.formats import FORMATS, Format

# Raise this only when the header itself changes. A formulation may change without it.
FILE_VERSION = 2
_WIDTH = 72  # with its prefix, a line fits the 80 columns of fixed MPS
_CONTINUATION = "+ "
_START = re.compile(
    r"(?m)^[*\\] mpsgen file (?P<version>\d{1,6}), instance (?P<fingerprint>\w+) *\n"
    r"[*\\] emit --form (?P<form>\S+) --format (?P<format>\S+)(?P<flags>.*)\n(?P<rest>(?:[*\\].*\n)*+)"
)


@dataclass(frozen=True)
class Header:
    """A top comment. `layout` hashes the families of columns and rows, and `checksum` the numbers and other lines."""

    options: Options
    format: Format
    fingerprint: str
    recipes: tuple[str, ...]
    decisions: tuple[Decision, ...] = ()
    layout: str = ""
    checksum: str = ""

    def lines(self) -> list[str]:
        return [*self.checked_lines(), f"checksum {self.checksum}"]

    def checked_lines(self) -> list[str]:
        flags = {
            "binary": self.options.binary,
            "surplus-rows": self.options.surplus_rows,
            "tighten": self.options.tighten,
        }
        words = [
            f"--form {self.options.form} --format {self.format.name}",
            *(f"--{f}" for f, on in flags.items() if on),
        ]
        lines = [f"mpsgen file {FILE_VERSION}, instance {self.fingerprint}", f"emit {' '.join(words)}"]
        for decision in self.decisions:
            lines += textwrap.wrap(
                str(decision), _WIDTH, subsequent_indent=_CONTINUATION, break_on_hyphens=False, break_long_words=False
            )
        recipes = ";".join(self.recipes)
        lines += [f"cuts: {recipes[start : start + _WIDTH]}" for start in range(0, len(recipes), _WIDTH)]
        return [*lines, f"layout {self.layout}"]


def read_header(text: str, path: Path) -> Header:
    start = _START.search(text)
    if not start:
        raise InputError(f"{path}:1: not a file from mpsgen emit: it lacks the comment that records its options")
    version = int(start["version"])
    if version > FILE_VERSION or start["format"] not in FORMATS:
        later = f"file version {version}, format {start['format']}"
        raise InputError(f"{path}:1: written by a later mpsgen ({later}). Upgrade")
    flags = start["flags"].split()
    chosen = ("--binary" in flags, "--surplus-rows" in flags, "--tighten" in flags)
    options = Options(cast(FormName, start["form"]), *chosen, as_version_1=version == 1)

    comments = "\n".join(line[1:].strip() for line in start["rest"].split("\n")).replace(f"\n{_CONTINUATION}", " ")
    recipes = "".join(re.findall(r"(?m)^cuts: (\S+)", comments))
    try:
        decisions = tuple(map(Decision.parse, re.findall(r"(?m)^decision .*", comments)))
    except ValueError as error:
        raise CheckError(f"{path}: a `decision` line of its top comment is damaged. Emit it again") from error
    digests = dict(re.findall(r"(?m)^(layout|checksum) (\w+)$", comments))
    recorded = tuple(filter(None, recipes.split(";")))
    return Header(options, FORMATS[start["format"]], start["fingerprint"], recorded, decisions, **digests)
