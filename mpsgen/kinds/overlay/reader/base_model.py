"""From the user's MPS or LP file to the base model of an overlay.

The steps: recognise the format and the tool that wrote it (`dialects`), parse it (`mps`, `lp`), check and tidy the
numbers (`parsed`), warn of what its writer may have dropped (`losses`), and settle the objective (`objective`).
`second/` checks the result by another route.
"""

import hashlib
import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from mpsgen import files, limits
from mpsgen.arrays import LpModel
from mpsgen.kinds.overlay.reader import losses
from mpsgen.kinds.overlay.reader.dialects import LP_SOLVE_LP, Dialect, recognise
from mpsgen.kinds.overlay.reader.lp import read_lp
from mpsgen.kinds.overlay.reader.lp_solve import is_lp_solve_language
from mpsgen.kinds.overlay.reader.mps import read_mps
from mpsgen.kinds.overlay.reader.objective import as_minimisation
from mpsgen.kinds.overlay.reader.parsed import ObjectiveSense, Splitting, normalised

_MPS_START = re.compile(r"\s*(?:\*|(?:NAME|ROWS|OBJSENSE|OBJNAME)(?!\S))", re.IGNORECASE)
_LP_START = re.compile(r"\s*(?:\\|/\*|min|max)", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class BaseFile:
    """The user's file, read. `stated_sense` is None if the file does not tell."""

    model: LpModel
    stated_sense: ObjectiveSense | None
    splitting: Splitting


@dataclass(frozen=True)
class ModelText:
    """A file's text, and the format and dialect that it is in."""

    text: str
    is_mps: bool
    dialect: Dialect


def model_text(path: Path) -> ModelText:
    """Reads a file and recognises its format: by how it starts, or failing that by its name."""
    text = files.read_text(path, limits.MODEL_BYTES)
    named_mps = ".mps" in [suffix.lower() for suffix in path.suffixes[-2:]]
    if _MPS_START.match(text) or (named_mps and not _LP_START.match(text)):
        return ModelText(text, True, recognise(text, is_mps=True))
    if is_lp_solve_language(text):
        return ModelText(text, False, LP_SOLVE_LP)
    return ModelText(text, False, recognise(text, is_mps=False))


def read_base(path: Path, sense: ObjectiveSense | None = None, constant: float | None = None) -> BaseFile:
    """Reads the user's model. `sense` counts if the file states none, and `constant` replaces the file's own."""
    source = model_text(path)
    parsed = (read_mps if source.is_mps else read_lp)(source.text, path, source.dialect)
    model = normalised(parsed)
    if constant is None and parsed.doubt_on_constant:
        parsed.diagnostics.note(*parsed.doubt_on_constant)
    parsed.diagnostics.warn()
    if parsed.sense is None and sense is None:
        losses.warn_of_lost_sense(path, model, source.dialect)
    if constant is None:
        losses.warn_of_lost_constant(path, model, source.dialect)
    losses.warn_of_lost_decimals(path, source.text, source.dialect)
    losses.warn_of_lost_digits(path, model, source.dialect)
    losses.warn_of_cut_names(path, source.text, model)
    return BaseFile(
        as_minimisation(model, source.dialect, parsed.sense, sense, constant), parsed.sense, parsed.splitting
    )


def digest(base: LpModel) -> bytes:
    """Returns the hash of the base model that goes into the instance's fingerprint.

    Stored files hold it. So a file that is read rightly must always give the same names, order and numbers.
    """
    order = np.lexsort((base.entry_row, base.entry_column))
    entries = base.entry_row[order], base.entry_column[order], base.entry_value[order]
    columns = base.cost, base.lower, base.upper, base.integer
    result = hashlib.sha256("\n".join([*base.column_names, "", *base.row_names]).encode())
    for numbers in (*columns, base.row_lower, base.row_upper, *entries, np.array([base.constant, base.maximise])):
        result.update((numbers + 0.0).astype("<f8").tobytes())
    return result.digest()
