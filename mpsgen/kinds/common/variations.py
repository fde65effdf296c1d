"""The questions that `what-if` can ask of an instance. Each kind answers those that make sense for it."""

from collections.abc import Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from typing import ClassVar, Generic, NamedTuple, TypeVar

from pydantic import ValidationError

from mpsgen.errors import InputError, did_you_mean, quoted
from mpsgen.kinds.common.description import Description, Priced
from mpsgen.kinds.common.plan import Plan
from mpsgen.tariffs.values import Record

AnyDescription = TypeVar("AnyDescription", bound=Description)
AnyPriced = TypeVar("AnyPriced", bound=Priced)
AnyRecord = TypeVar("AnyRecord", bound=Record)

COSTLIEST = 5  # how many links or tariffs the usual questions leave out; each takes a solve of its own
USUAL_SCALES = (Decimal("0.9"), Decimal("1.1"))


class Variation(NamedTuple):
    """A changed instance. With `same_plan`, the plan of the unchanged instance is known to be its answer too."""

    name: str
    instance: Description
    same_plan: bool = False


class Place(NamedTuple):
    """Where a plan puts a quantity: an item at a vendor, or the load of a link or column, which has no item."""

    name: str
    item: str | None = None


class Variations(Generic[AnyDescription]):
    """The changes that can be made to an instance. A kind overrides those that it has."""

    # What a `Place` names, for the heading of a column.
    place_noun: ClassVar[str] = "line"

    def __init__(self, instance: AnyDescription) -> None:
        self.instance = instance

    def without(self, name: str) -> Variation:
        raise self._refusal("--without")

    def with_max_vendors(self, count: int) -> Variation:
        raise self._refusal("--max-vendors")

    def scaled(self, factor: Decimal) -> Variation:
        raise self._refusal("--scale")

    def usual(self, plan: Plan) -> list[Variation]:
        """Returns what a planner would ask after seeing the instance's own plan, which may be no solution."""
        return []

    def quantities(self, plan: Plan) -> Mapping[Place, Fraction]:
        """Returns the quantities by which two plans are compared."""
        return {Place(line.name): line.load for line in plan.lines}

    def _refusal(self, flag: str) -> InputError:
        return InputError(f"{flag} does not apply to an instance of kind {vars(self.instance)['kind']}")


def left_out(instance: Description, record: AnyPriced) -> AnyPriced:
    """Returns the link, offer or cost with a tariff that supplies nothing. What is installed is still paid for."""
    return record.model_copy(update={"tariff": instance.tariff_of(record).with_nothing_for_sale(), "form": None})


def refuse_unknown(noun: str, name: str, known: Iterable[str]) -> None:
    names = list(dict.fromkeys(known))
    if name not in names:
        some = ", ".join(map(quoted, names[:8])) + (", ..." if len(names) > 8 else "")
        hint = did_you_mean(name, names) or (f". There are {some}" if names else "")
        raise InputError(f"--without: there is no {noun} {quoted(name)}{hint}")


def scale_in_words(noun: str, factor: Decimal) -> str:
    """Returns a phrase such as `needs 10% higher`."""
    if factor == 1 or factor >= 2:
        return f"{noun} x {factor.normalize():f}"
    return f"{noun} {(abs(factor - 1) * 100).normalize():f}% {'higher' if factor > 1 else 'lower'}"


def with_scaled(record: AnyRecord, key: str, value: object) -> AnyRecord:
    """Returns the record with a scaled value, checked as if it had been read from a file."""
    try:
        return record.model_validate({**dict(record), key: value})
    except ValidationError as error:
        cause = error.errors()[0]["msg"].removeprefix("Value error, ")
        raise InputError(f"--scale: a scaled {key} {cause}") from error
