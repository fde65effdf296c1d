"""Where a model file has its decisions, so that they can be read without building the model again."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from mpsgen.arrays import Floats, Ints
from mpsgen.errors import CheckError, quoted
from mpsgen.model.binary import digit_family, digits_of, general_integers
from mpsgen.model.families import Family
from mpsgen.model.model import Model
from mpsgen.writers.formats import Format
from mpsgen.writers.names import name_columns
from mpsgen.writers.numbers import exact_text

_ENTRY = re.compile(
    r"decision (?P<name>[\w-]+): first (?P<first>\d+), count (?P<count>\d+), unit (?P<units>[^,]+)"
    r"(?:, binaries from (?P<first_digit>\d+) for (?P<ranges>.+))?"
)


@dataclass(frozen=True)
class Decision:
    """A family of `count` decisions. Columns count from 1 in the header, and from 0 here.

    Attributes:
        first: The first of the columns that hold one decision each.
        units: What 1 in each decision's column stands for, as runs: `3*1000 1` is three thousands and a one. A single
            number holds for all.
        first_digit: The first of the binaries that `--binary` put in the place of integers.
        ranges: Each such integer's bounds, and `-` for a decision that kept its column, as runs: `2*0..5 -`.
    """

    name: str
    first: int
    count: int
    units: str = "1"
    first_digit: int = 0
    ranges: str = ""

    def __str__(self) -> str:
        entry = f"decision {self.name}: first {self.first + 1}, count {self.count}, unit {self.units}"
        return entry + (f", binaries from {self.first_digit + 1} for {self.ranges}" if self.ranges else "")

    @classmethod
    def parse(cls, entry: str) -> "Decision":
        if not (found := _ENTRY.fullmatch(entry)):
            raise ValueError(entry)
        first, first_digit = int(found["first"]) - 1, int(found["first_digit"] or 1) - 1
        return cls(found["name"], first, int(found["count"]), found["units"], first_digit, found["ranges"] or "")


def locate(decisions: Mapping[str, range], core: Model, units: Floats | None, binary: bool) -> tuple[Decision, ...]:
    """Returns where the file has the `decisions`, which are columns of `core`, the model before binary expansion."""
    general = general_integers(core) if binary else np.zeros(0, np.int64)
    digit_owners = general[digits_of(core.lower[general], core.upper[general]).owner]
    found = []
    for name, columns in decisions.items():
        start, stop = int(columns.start), int(columns.stop)
        before, end = np.searchsorted(general, [start, stop]).tolist()
        unit = "1" if units is None else _unit_runs(units[start:stop])
        if before == end:
            found.append(Decision(name, start - before, len(columns), unit))
            continue
        bounds = ["-"] * len(columns)
        for column in general[before:end].tolist():
            bounds[column - start] = f"{int(core.lower[column])}..{int(core.upper[column])}"
        first_digit = len(core.cost) - len(general) + int(np.searchsorted(digit_owners, start))
        found.append(Decision(name, start - before, len(columns), unit, first_digit, _as_runs(bounds)))
    return tuple(found)


def _unit_runs(units: Floats) -> str:
    if len(set(units.tolist())) <= 1:
        return exact_text(units[0]) if len(units) else "1"
    return _as_runs(map(exact_text, units.tolist()))


def _as_runs(words: Iterable[str]) -> str:
    runs = ((word, len(list(run))) for word, run in groupby(words))
    return " ".join(word if length == 1 else f"{length}*{word}" for word, length in runs)


def _from_runs(runs: str) -> list[str]:
    words: list[str] = []
    for run in runs.split():
        length, _, word = run.rpartition("*")
        words += [word] * int(length or 1)
    return words


class DecisionReader:
    """Takes one family of decisions out of a solution. `column_names` are the file's, in the order of its reader."""

    def __init__(self, decision: Decision, family: Family, format: Format, column_names: Sequence[str]) -> None:
        if len(family) != decision.count:
            raise CheckError(f"it has {decision.count} columns for {decision.name}, but the instance has {len(family)}")
        self.units = np.broadcast_to(np.array(_from_runs(decision.units), float), decision.count)
        bounds = _from_runs(decision.ranges) or ["-"] * decision.count
        is_plain = np.array([each == "-" for each in bounds], bool)
        self._plain, self._expanded = np.flatnonzero(is_plain), np.flatnonzero(~is_plain)
        ranges = np.array([each.split("..") for each in bounds if each != "-"], float).reshape(-1, 2)
        self._lower = ranges[:, 0]
        self._digits = digits_of(ranges[:, 0], ranges[:, 1])
        if format.algebraic:  # an LP file has no order of columns
            digits = digit_family(family.subset(self._expanded[self._digits.owner]), self._digits.place)
            columns = _by_name([family.subset(self._plain), digits], format, column_names)
            self._plain_columns, self._digit_columns = np.split(columns, [len(self._plain)])
        else:
            self._plain_columns = decision.first + np.arange(len(self._plain))
            self._digit_columns = decision.first_digit + np.arange(len(self._digits.owner))

    def read(self, values: Floats) -> Floats:
        """The decisions, each in its column's unit."""
        decided = np.zeros(len(self.units))
        decided[self._plain] = values[self._plain_columns]
        spelled = self._digits.weight * values[self._digit_columns]
        decided[self._expanded] = self._lower + np.bincount(self._digits.owner, spelled, len(self._expanded))
        return decided


def _by_name(families: Sequence[Family], format: Format, column_names: Sequence[str]) -> Ints:
    position = {name: index for index, name in enumerate(column_names)}
    wanted = [name.decode() for name in name_columns([each for each in families if len(each)], format).tolist()]
    for name in wanted:
        if name not in position:
            raise CheckError(f"column {quoted(name)} is missing from the file")
    return np.array([position[name] for name in wanted], np.int64)
