"""The keys of an overlay."""

from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import Discriminator, Field, Tag, model_validator

from mpsgen.kinds.common.description import Description, Priced
from mpsgen.tariffs.values import Name, Signed


def _shape(value: object) -> str:
    return "<name>" if isinstance(value, str) else "<keys>" if isinstance(value, Mapping) else "<list>"


Summands = Annotated[
    Annotated[Name, Tag("<name>")]
    | Annotated[tuple[Name, ...], Field(min_length=1), Tag("<list>")]
    | Annotated[Mapping[Name, Signed], Field(min_length=1), Tag("<keys>")],
    Discriminator(_shape),
]


class Cost(Priced):
    """A tariff on a column of the user's model, or on a sum of columns. Give one of `column` and `sum`.

    Wherever a column is named, a text that is no column's name is a glob, such as `ship_*`.

    Attributes:
        tariff: A `Tariff`, or the name of one under the instance's `tariffs`.
        form: The form of this tariff, whichever form a command is given.
        column: The column to price. Each column that a glob matches is priced by itself.
        sum: The columns whose total is priced as one quantity: a list, or a mapping from each to its weight.
        name: What plans call the quantity. Without it, they use the column's name, or spell out the sum.
        replace: Whether the priced columns' own objective coefficients are set to 0, so that the tariff is their whole
            price. If it is not stated either way, they are paid too, with a warning.

    Example:
        >>> Cost(name="freight", sum={"steel": 7.8, "oak": 0.7}, tariff={"packs": [{"size": 1000, "price": 180}]}).name
        'freight'
    """

    column: Name | None = None
    sum: Summands | None = None
    name: Name | None = None
    replace: bool = False

    @model_validator(mode="after")
    def _prices_one_thing(self) -> Self:
        if (self.column is None) == (self.sum is None):
            raise ValueError("a cost needs exactly one of column and sum")
        if isinstance(self.sum, Mapping) and not any(self.sum.values()):
            raise ValueError("every weight of the sum is 0")
        return self


class Overlay(Description):
    """Tariffs laid over the user's own MPS or LP file.

    Attributes:
        model: The path of that file, which may be gzipped. In an instance file it is relative to that file.
        costs: The tariffs, and the columns or sums that they price. Each comes on top of the model's own objective.
        sense: `minimize` or `maximize`, where the file does not say. It cannot overrule a file that does.
        constant: The constant of the model's objective, in place of the file's. Some tools leave it out.
        name: Starts the names of emitted files, and heads plans.
        tariffs: Tariffs by name, for costs to refer to.

    Example:
        >>> overlay = Overlay(model="plant.lp", costs=[{"column": "power_*", "tariff": {"price": 4, "setup": 30}}])
        >>> overlay.costs[0].column
        'power_*'
    """

    priced_section = "costs"
    naming_keys = ("column",)
    # The fingerprint has the base model as it is read, which covers these three.
    cosmetic_keys = (*Description.cosmetic_keys, "model", "sense", "constant")
    path_keys = ("model",)

    kind: Literal["overlay"] = "overlay"
    model: Path
    costs: tuple[Cost, ...] = ()
    sense: Literal["minimize", "maximize"] | None = None
    constant: Signed | None = None

    def input_files(self) -> tuple[Path, ...]:
        return (*self._source.paths, self.model)

    def priced(self) -> tuple[Cost, ...]:
        return self.costs
