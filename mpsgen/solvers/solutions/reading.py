"""Finds the solution in a file: unpacks it, and tries the reader of each layout."""

import codecs
import html
import io
import lzma
import re
import zipfile
import zlib
from pathlib import Path

from mpsgen import files, limits
from mpsgen.errors import CheckError, InputError, shown
from mpsgen.solvers.base import Solution
from mpsgen.solvers.solutions import cbc, cplex, glpk, gurobi, highs, lp_solve, miplib, scip
from mpsgen.solvers.solutions.lines import UnreadableError

# The layouts with the most distinct headings come first.
_READERS = (
    cplex.read_xml,
    gurobi.read_json,
    highs.read_raw,
    highs.read_pretty,
    cplex.read_display,
    gurobi.read_sol,
    gurobi.read_mst,
    glpk.read_raw,
    glpk.read_report,
    scip.read,
    cbc.read_csv,
    cbc.read_plain,
    lp_solve.read,
    miplib.read,
    miplib.read_without_objective,
)
_WRITERS = "HiGHS, CPLEX, Gurobi, CBC, SCIP, GLPK or lp_solve"
_NOT_SOLUTIONS = (".mps", ".lp")


def read_solution(path: Path) -> Solution:
    """The solution in a file of any known layout, which may be compressed, or hold a log around the solution.

    Raises:
        InputError: The file is no solution file.
        CheckError: It is one, but damaged.
    """
    data = files.read_bytes(path, limits.MODEL_BYTES)
    if data.startswith(b"PK\x03\x04"):
        return _solution_in_zip(data, path)
    text = files.decode(data, path)
    if solution := _solution_in(text, path):
        return solution
    if "NEOS Server" in text[:5000]:
        cause = "this NEOS result has no values. Submit the job with the option that returns the solution file"
        raise InputError(f"{path}: {cause}")
    found = "not a solution file that" if text.strip() else "the file is empty, so not a solution that"
    raise InputError(f"{path}:1: {found} {_WRITERS} writes")


def _solution_in(text: str, path: Path) -> Solution | None:
    if re.match(r"(?i)\s*<(?:!doctype html|html|pre)", text):  # a result page that was saved from a browser
        text = html.unescape(re.sub(r"<[^<>\n]*>", "", text))
    text = "\n".join(line.rstrip() for line in text.split("\n"))
    try:
        return next((solution for read in _READERS if (solution := read(text))), None)
    except UnreadableError as error:
        place = f"{path}:{error.line}" if error.line else path
        raise CheckError(f"{place}: {error}") from error


def _solution_in_zip(data: bytes, path: Path) -> Solution:
    """Returns the one solution in an archive, which may also hold other files, such as the model and a log."""
    found = {}
    for name, content in _members(data, path).items():
        member = Path(f"{path}/{shown(name)}")
        if solution := _solution_in(files.decode(content, member), member):
            found[name] = solution
    if not found:
        raise InputError(f"{path}: it holds no solution file that {_WRITERS} writes")
    if len(found) > 1:
        raise InputError(f"{path}: it holds several solutions ({shown(', '.join(found), 200)}). Unpack it and name one")
    return next(iter(found.values()))


def _members(data: bytes, path: Path) -> dict[str, bytes]:
    """The files of a zip archive that might be solutions, by name."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            wanted = [each for each in archive.infolist() if _might_be_a_solution(each.filename)]
            if sum(each.file_size for each in wanted) > limits.MODEL_BYTES:
                raise InputError(f"{path}: larger than the limit of {limits.MODEL_BYTES // 2**20} MiB")
            members = {each.filename: archive.read(each) for each in wanted}
    except (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, OSError, RuntimeError, ValueError) as error:
        raise InputError(f"{path}: the zip archive is damaged, cut short or locked with a password") from error
    return {name: content for name, content in members.items() if _is_text(content)}


def _is_text(content: bytes) -> bool:
    return b"\0" not in content or content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))


def _might_be_a_solution(name: str) -> bool:
    is_hidden = name.rpartition("/")[2].startswith(".")  # as are the companions that macOS adds
    return not is_hidden and not name.lower().endswith(("/", *_NOT_SOLUTIONS))
