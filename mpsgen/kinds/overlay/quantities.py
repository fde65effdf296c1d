"""The quantities that an overlay prices. Each is a weighted sum of columns; a plain column is a sum of one."""

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from mpsgen import limits
from mpsgen.errors import did_you_mean, quoted
from mpsgen.kinds.overlay.description import Cost, Overlay
from mpsgen.kinds.overlay.globs import names_matching
from mpsgen.reading.faults import Location, refuse_if_any
from mpsgen.tariffs.tariff import Tariff
from mpsgen.tariffs.values import text

_ONE = Fraction(1)
_SPELLED_NAME_LENGTH = 60  # a sum with a longer formula is called `sum 1`, to keep tables narrow


class Quantity(NamedTuple):
    """A priced sum. `weights` is by column of the base model, and `cost` is its position under `costs`."""

    name: str
    weights: Mapping[int, Fraction]
    tariff: Tariff
    cost: int
    key: str  # `column` or `sum`, as the instance has it

    @property
    def subject(self) -> str:
        """What a message calls the quantity, as in `column "steel"`."""
        return f"{self.key} {quoted(self.name)}"

    @property
    def location(self) -> Location:
        return "costs", self.cost, self.key

    def at(self, values: Sequence[Fraction]) -> Fraction:
        """Returns its value, given those of all columns."""
        return sum((weight * values[column] for column, weight in self.weights.items()), Fraction(0))


def priced_quantities(overlay: Overlay, column_names: Sequence[str]) -> list[Quantity]:
    """Returns the quantities in the order of the costs, and within a glob in the order of the columns."""
    finder = _Finder(overlay, column_names)
    quantities = []
    for index, cost in enumerate(overlay.costs):
        quantities += finder.columns_of(index, cost) if cost.sum is None else [finder.sum_of(index, cost)]
    refuse_if_any([*finder.faults, *_clashes(overlay, quantities, column_names)])
    return quantities


class _Finder:
    """Looks up what each cost names, and collects the faults."""

    def __init__(self, overlay: Overlay, column_names: Sequence[str]) -> None:
        self.overlay, self.names = overlay, column_names
        self.position = {name: column for column, name in enumerate(column_names)}
        self.faults: list[str] = []

    def columns_of(self, index: int, cost: Cost) -> list[Quantity]:
        columns = self.matches(cost.column or "", ("costs", index, "column"))
        if cost.name and len(columns) > 1:
            cause = f"one name cannot stand for {len(columns)} columns. To price their total, write sum for column"
            self.faults.append(self.overlay.tell(("costs", index, "name"), cause))
            return []
        tariff = self.overlay.tariff_of(cost)
        return [Quantity(cost.name or self.names[each], {each: _ONE}, tariff, index, "column") for each in columns]

    def sum_of(self, index: int, cost: Cost) -> Quantity:
        """Returns a cost's weighted sum. Patterns that match the same column must agree on its weight."""
        patterns = [cost.sum] if isinstance(cost.sum, str) else cost.sum or ()
        summands = patterns if isinstance(patterns, Mapping) else dict.fromkeys(patterns, 1)
        location = "costs", index, "sum"
        weights: dict[int, Fraction] = {}
        for pattern, given in summands.items():
            weight = Fraction(given)
            for column in self.matches(pattern, location):
                if weights.setdefault(column, weight) != weight:
                    both = f"{text(weights[column])}, and {text(weight)} from {quoted(pattern)}"
                    cause = f"column {quoted(self.names[column])} gets two weights: {both}"
                    self.faults.append(self.overlay.tell(location, cause))
                    break
        spelled = " + ".join(name if weight == 1 else f"{text(weight)} {name}" for name, weight in summands.items())
        if len(spelled) > _SPELLED_NAME_LENGTH:
            spelled = f"sum {index + 1}"
        nonzero = {column: weight for column, weight in weights.items() if weight}
        return Quantity(cost.name or spelled.replace("+ -", "- "), nonzero, self.overlay.tariff_of(cost), index, "sum")

    def matches(self, pattern: str, location: Location) -> list[int]:
        """Returns the columns that a name or glob matches. Brackets are first tried literally, as in `x[1,*]`."""
        if pattern in self.position:
            return [self.position[pattern]]
        if found := names_matching(pattern, self.names):
            return [self.position[name] for name in found]
        if len(self.faults) <= limits.ERRORS_SHOWN:  # a suggestion is slow to find
            cause = f"no column {quoted(pattern)} in {self.overlay.model.name}{did_you_mean(pattern, self.names)}"
            self.faults.append(self.overlay.tell(location, cause))
        return []


def _clashes(overlay: Overlay, quantities: Sequence[Quantity], column_names: Sequence[str]) -> Iterator[str]:
    """Yields a fault for each name that is used twice, and each column with two tariffs outside sums."""
    owner_of_column: dict[int, int] = {}
    owner_of_name: dict[str, int] = {}
    for quantity in quantities:
        if quantity.key == "column":
            (column,) = quantity.weights
            if (first := owner_of_column.setdefault(column, quantity.cost)) != quantity.cost:
                cause = f"column {quoted(column_names[column])} already has a tariff, from costs[{first}]"
                yield overlay.tell(quantity.location, cause)
                continue
        if (first := owner_of_name.setdefault(quantity.name, quantity.cost)) != quantity.cost:
            cause = f"costs[{first}] already prices something called {quoted(quantity.name)}. Give one another name"
            yield overlay.tell(quantity.location, cause)
