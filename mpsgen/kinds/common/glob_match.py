"""What `check` reports of a glob."""

from dataclasses import dataclass


@dataclass(frozen=True)
class GlobMatch:
    """The columns of the user's model that a glob matches.

    Attributes:
        cost: The position of the glob's cost under `costs`, from 0.
        name: The `name` of that cost, if it has one.
        glob: The glob as it is written.
        count: How many columns it matches.
        columns: Their names, in the order of the model.
    """

    cost: int
    name: str | None
    glob: str
    count: int
    columns: tuple[str, ...]
