"""The fingerprint in model files of version 1. It hashed an instance as JSON, with its keys in the order below.

Such a file does not say where its decisions are, and has no checksum. So it is compared with the model that
`Options(as_version_1=True)` gives, and a change to that model must keep the old one under this option.
"""

import hashlib
import json
from collections.abc import Collection, Mapping
from typing import Any

from pydantic import BaseModel

_ORDERS = {
    "Network": "version kind routing assume_load_at_most links demands",
    "Link": "form from_ to name direction",
    "Demand": "from_ to amount name paths max_hops split unit",
    "Purchase": "version kind items offers vendors max_vendors",
    "Item": "name need",
    "Offer": "form vendor item name",
    "Vendor": "name setup",
    "Overlay": "version kind costs",
    "Cost": "form column",
    "Tariff": "price packs choose_one tiers discount points program setup min_quantity max_quantity exact "
    "usage_price installed",
    "Pack": "size price divisible min max",
    "Tier": "from_ price",
    "Installed": "size price",
    "Program": "variables rows",
    "Variable": "name price min max free integer",
    "Row": "terms sense x constant",
}


def fingerprint(description: BaseModel, left_out: Collection[str], tariffs: list[Any], extra: bytes) -> str:
    """Returns the hash that version 1 gave an instance. `tariffs` has the tariff of each link, offer or cost."""
    digest = hashlib.sha256()
    for part in (_plain(description, left_out), *map(_plain, tariffs)):
        digest.update(json.dumps(part, default=str, ensure_ascii=False, separators=(",", ":")).encode())
    digest.update(extra)
    return digest.hexdigest()[:32]


def _plain(value: object, left_out: Collection[str] = ("tariff",)) -> object:
    """Returns plain data without the keys that have their default. Keys added after version 1 come last."""
    if isinstance(value, BaseModel):
        fields = type(value).model_fields
        order = next((_ORDERS[base.__name__] for base in type(value).__mro__ if base.__name__ in _ORDERS), "")
        return {
            key: _plain(getattr(value, key))
            for key in dict.fromkeys([*order.split(), *fields])
            if key not in left_out and getattr(value, key) != fields[key].get_default(call_default_factory=True)
        }
    if isinstance(value, tuple):
        return [_plain(item) for item in value]
    return dict(value) if isinstance(value, Mapping) else value
