"""The digest by which a model file recognises its instance.

Stored files hold it, so it must never change for an instance that could already be written. It therefore hashes each
key by name, in sorted order, and leaves out a key that has its default everywhere. Keys may be added and reordered.
"""

import hashlib
import json
from collections.abc import Collection, Iterator, Mapping, Sequence
from decimal import Decimal
from typing import Any

from pydantic import BaseModel
from pydantic.fields import FieldInfo


def fingerprint(description: BaseModel, left_out: Collection[str], tariffs: Mapping[str, Any], extra: bytes) -> str:
    """Returns the digest. A tariff that is given by name counts as if it were written in place."""
    digest = hashlib.sha256()
    for piece in _Walk(tariffs).records([description], left_out):
        digest.update(json.dumps(piece, default=str).encode())
    digest.update(extra)
    return digest.hexdigest()[:32]  # 128 bits rule out a chance match, and fit on a line of a model file


class _Walk:
    """Goes through all records of a list together, one key at a time, which is far quicker than record by record."""

    def __init__(self, tariffs: Mapping[str, Any]) -> None:
        self.tariffs = tariffs

    def records(self, records: Sequence[BaseModel], left_out: Collection[str] = ()) -> Iterator[object]:
        keys_of_records = list(map(vars, records))
        for key, field in sorted(type(records[0]).model_fields.items()):
            values = [each[key] for each in keys_of_records]
            if key in left_out or _all_default(values, field):
                continue
            if key == "tariff":
                values = [self.tariffs[value] if isinstance(value, str) else value for value in values]
            yield {"key": key}
            yield from self.values(values)
        yield {"end": True}

    def values(self, values: list[Any]) -> Iterator[object]:
        """Yields the shape of each value, and then what the lists and records among them hold.

        `[n]` is a tuple of n items, `[]` a record, and `[keys]` a mapping. The first two branches are fast paths for
        values that are all plain or all records. Stored files rest on their bytes too.
        """
        types = set(map(type, values))
        if not any(issubclass(each, BaseModel | tuple | Mapping) for each in types):
            yield list(map(str, values)) if types == {Decimal} else values
            return
        if all(issubclass(each, BaseModel) for each in types):
            yield [[]] * len(values)
            yield from self.records(values)
            return
        shapes: list[object] = []
        items: list[Any] = []
        records: list[BaseModel] = []
        for value in values:
            if value is None:
                shapes.append(None)
            elif isinstance(value, tuple):
                shapes.append([len(value)])
                items += value
            elif isinstance(value, BaseModel):
                shapes.append([])
                records.append(value)
            elif isinstance(value, Mapping):
                shapes.append([sorted(value)])
                items += [value[key] for key in sorted(value)]
            else:
                shapes.append(value)
        yield shapes
        if items:
            yield from self.values(items)
        if records:
            yield from self.records(records)


def _all_default(values: list[Any], field: FieldInfo) -> bool:
    if field.is_required():
        return False
    default = field.get_default(call_default_factory=True)
    return all(value is default or value == default for value in values)
