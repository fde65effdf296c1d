"""The file formats, and what sets them apart outside their templates."""

from pathlib import Path
from typing import Literal, NamedTuple, TypeAlias

from mpsgen.errors import InputError, did_you_mean, quoted

FormatName: TypeAlias = Literal["mps", "free-mps", "lp"]


class Format(NamedTuple):
    """`fixed` means 8-character names and 12-character numbers. `algebraic` means the rules of LP files."""

    name: FormatName
    template: str
    suffix: str
    fixed: bool
    algebraic: bool


FORMATS: dict[str, Format] = {
    "mps": Format("mps", "fixed.mps.j2", ".mps", fixed=True, algebraic=False),
    "free-mps": Format("free-mps", "free.mps.j2", ".mps", fixed=False, algebraic=False),
    "lp": Format("lp", "model.lp.j2", ".lp", fixed=False, algebraic=True),
}


def choose(name: str | None, output: Path | None = None) -> Format:
    """The format by its name, or else by the output's suffix. Solvers go by the suffix, so the two must agree."""
    suffix = Path(output.name.lower().removesuffix(".gz")).suffix if output else ""
    name = name or ("lp" if suffix == ".lp" else "mps")
    if name not in FORMATS:
        raise InputError(f"no format {quoted(name)}; there are {', '.join(FORMATS)}{did_you_mean(name, FORMATS)}")
    if suffix in (".lp", ".mps") and suffix != FORMATS[name].suffix:
        raise InputError(
            f"{output}: solvers would misread format {name} under this name. End it in {FORMATS[name].suffix}"
        )
    return FORMATS[name]
