"""The comment at the top of a model file, from which the model can be built again."""

import re
import textwrap
from dataclasses import dataclass
from pathlib import Path
from typing import cast

from mpsgen.errors import InputError
from mpsgen.instance.descriptions import FormName
from mpsgen.problems.lines import Options
from mpsgen.writers.formats import FORMATS, Format

# Raise this when the same instance and options give other columns, rows or names, and keep a way to build the old.
FILE_VERSION = 1
_WIDTH = 72


@dataclass(frozen=True)
class Header:
    options: Options
    form: Format
    fingerprint: str
    cuts: tuple[str, ...]

    def lines(self) -> list[str]:
        flags = {
            "binary": self.options.binary,
            "surplus-rows": self.options.surplus_rows,
            "tighten": self.options.tighten,
        }
        options = [
            f"--form {self.options.form} --format {self.form.name}",
            *(f"--{f}" for f, on in flags.items() if on),
        ]
        recipes = ";".join(self.cuts)
        return [
            f"mpsgen file {FILE_VERSION}, instance {self.fingerprint}",
            f"emit {' '.join(options)}",
            *(f"cuts: {part}" for part in textwrap.wrap(recipes, _WIDTH, break_on_hyphens=False)),
        ]


def read_header(text: str, path: Path) -> Header:
    first = re.search(
        r"(?m)^[*\\] mpsgen file (\d{1,6}), instance (\w+) *\n[*\\] emit --form (\S+) --format (\S+)(.*)", text
    )
    if not first:
        raise InputError(f"{path}:1: not a file from mpsgen emit: it lacks the comment that records its options")
    if int(first[1]) > FILE_VERSION or first[4] not in FORMATS:
        raise InputError(f"{path}:1: written by a later mpsgen (file version {first[1]}, format {first[4]}). Upgrade")
    flags = first[5].split()
    options = Options(cast(FormName, first[3]), "--binary" in flags, "--surplus-rows" in flags, "--tighten" in flags)
    recipes = "".join(re.findall(r"(?m)^[*\\] cuts: (\S+)", text)) if options.tighten else ""
    return Header(options, FORMATS[first[4]], first[2], tuple(filter(None, recipes.split(";"))))
