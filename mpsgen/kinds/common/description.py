"""What every instance file may hold. A description that could be built has passed every check that needs no model."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, Self

from pydantic import Discriminator, Field, PrivateAttr, Tag, ValidationError, ValidationInfo, model_validator

from mpsgen.errors import InputError, collected_warnings, quoted
from mpsgen.kinds.common.fingerprint import fingerprint
from mpsgen.options import FormName
from mpsgen.reading.faults import Fault, Location, refuse_if_any, value_of
from mpsgen.reading.references import unknown_names
from mpsgen.reading.source import Source
from mpsgen.reading.tables.layout import TableLayout
from mpsgen.reading.tables.settings import TableSettings
from mpsgen.reading.validation import faults_of
from mpsgen.tariffs.tariff import Tariff
from mpsgen.tariffs.values import Name, Positive, Record

if TYPE_CHECKING:
    from mpsgen.reading.tables.reading_log import ReadingLog

TariffOrName = Annotated[
    Annotated[Name, Tag("<name>")] | Annotated[Tariff, Tag("<keys>")],
    Discriminator(lambda value: "<name>" if isinstance(value, str) else "<keys>"),
]


class Priced(Record):
    """Something that has a tariff. Its `form` outranks the form that a command is given."""

    tariff: TariffOrName
    form: FormName | None = None


class Description(Record):
    """The keys that every kind has. A file that holds no others is a price list, for `mpsgen curve`."""

    # The section whose records have a tariff each.
    priced_section: ClassVar[str] = ""
    # In a message, a record with no name is called by these keys.
    naming_keys: ClassVar[tuple[str, ...]] = ()
    # These keys do not change which plan is best, so they are no part of the fingerprint. Tariffs count where they are
    # used, and rates through the prices that they convert.
    cosmetic_keys: ClassVar[tuple[str, ...]] = ("name", "tariffs", "tables", "layout", "currency", "rates")
    # These keys name a file, relative to the instance file.
    path_keys: ClassVar[tuple[str, ...]] = ()

    version: int = 1
    name: Name = "model"
    tariffs: Mapping[Name, Tariff] = Field(default_factory=dict)
    tables: TableSettings | None = None
    layout: tuple[TableLayout, ...] = ()
    currency: Name | None = None
    rates: Mapping[Name, Positive] = Field(default_factory=dict)
    _source: Source = PrivateAttr(default_factory=Source)

    @model_validator(mode="after")
    def _checked(self, info: ValidationInfo) -> Self:
        if isinstance(info.context, Source):
            self._source = info.context
        with collected_warnings() as warnings:
            refuse_if_any(self.tell(*fault) for fault in self.reference_faults(self))
            refuse_if_any(self.tell(*fault) for fault in self._faults())
        self._source.warnings.extend(warnings)
        return self

    @classmethod
    def from_data(cls, data: dict[str, Any], source: Source, messages: Sequence[str] = ()) -> Self:
        """Returns the description that a file holds, or raises one error with all its faults.

        `messages` tell of the faults that reading the file has already found.
        """
        try:
            description = cls.model_validate(data, context=source, by_name=False)
        except ValidationError as error:
            faults = chain(faults_of(cls, error), cls.reference_faults(data))
            refuse_if_any(chain(messages, (source.tell(data, cls.naming_keys, *fault) for fault in faults)))
            raise
        except InputError as error:
            refuse_if_any(chain(messages, str(error).split("\n")))
            raise
        refuse_if_any(messages)
        return description

    @classmethod
    def reference_faults(cls, data: object) -> Iterator[Fault]:
        """Yields names that are repeated or unknown. `data` is a description, or plain data with other faults."""
        if (version := value_of(data, "version")) not in (None, 1, "1"):
            cause = f"this mpsgen reads instance version 1, not {quoted(str(version))}. Upgrade mpsgen"
            yield Fault(("version",), cause)
        tariffs = value_of(data, "tariffs")
        known = tariffs if isinstance(tariffs, Mapping) else ()
        yield from unknown_names(data, cls.priced_section, "tariff", known, "under tariffs")

    def _faults(self) -> Iterable[Fault]:
        """Returns what is wrong once every value and name is known to be sound."""
        return ()

    def tell(self, location: Location, cause: str) -> str:
        """Returns a message that starts with the file, line and subject of a location such as `("links", 2)`."""
        return self._source.tell(self, self.naming_keys, location, cause)

    def input_files(self) -> tuple[Path, ...]:
        """Returns the files that it was read from, which no output may replace."""
        return self._source.paths

    def reading_warnings(self) -> tuple[str, ...]:
        """Returns what was warned of when it was read."""
        return tuple(dict.fromkeys(self._source.warnings))

    def reading_log(self) -> "ReadingLog | None":
        """Returns how its tables were read, if it has any."""
        return self._source.log

    def tariff_of(self, priced: Priced) -> Tariff:
        """Returns the tariff itself, also where it is given by name."""
        return self.tariffs[priced.tariff] if isinstance(priced.tariff, str) else priced.tariff

    def priced(self) -> tuple[Priced, ...]:
        """Returns the records that have a tariff: links, offers or costs."""
        return tuple(getattr(self, self.priced_section, ()))

    def fingerprint(self, extra: bytes = b"") -> str:
        """Returns a digest that changes with `extra` and with what the instance means, but not with its spelling."""
        return fingerprint(self, self.cosmetic_keys, self.tariffs, extra)


def unique_names(choices: list[tuple[str | None, str]]) -> list[str]:
    """Returns the given names, and for the rest their defaults, made unique as `A-B`, `A-B#2`, ..."""
    taken = {given for given, _ in choices if given}
    uses: Counter[str] = Counter()
    names = []
    for name, default in choices:
        if name is None:
            name = default
            while name in taken:
                uses[default] += 1
                name = f"{default}#{uses[default] + 1}"
            taken.add(name)
        names.append(name)
    return names
