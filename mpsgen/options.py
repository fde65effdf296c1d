"""The choices that decide a model, besides its instance."""

from dataclasses import dataclass
from typing import Literal, TypeAlias, get_args

from mpsgen.errors import InputError, did_you_mean, quoted

FormName: TypeAlias = Literal["short", "long", "sos2", "choice", "incremental", "log", "auto"]


class FormRefusedError(InputError):
    """The instance is sound, but cannot be written with these options."""


@dataclass(frozen=True)
class Options:
    """The last two are for checks, and no kept file is written with them.

    `as_version_1` asks for the very model that a file of version 1 holds. `widened` asks for the short form with every
    derived bound far wider than its proof needs, which must leave the optimum as it is.
    """

    form: FormName = "short"
    binary: bool = False
    surplus_rows: bool = False
    tighten: bool = False
    as_version_1: bool = False
    widened: bool = False

    def __post_init__(self) -> None:
        if self.form not in (known := get_args(FormName)):
            hint = did_you_mean(self.form, known)
            raise InputError(f"no form {quoted(self.form)}; there are {', '.join(known)}{hint}")

    @property
    def label(self) -> str:
        """As in `short-binary`."""
        flags = {"binary": self.binary, "surplus": self.surplus_rows, "tight": self.tighten, "widened": self.widened}
        return "-".join([self.form, *(flag for flag, on in flags.items() if on)])


PLAIN = Options()
