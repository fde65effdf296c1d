"""The JSON Schema of an instance file, for editors."""

from typing import Any

from pydantic.json_schema import models_json_schema

from mpsgen.kinds.base import KINDS, problem_class
from mpsgen.kinds.common.description import Description
from mpsgen.kinds.common.tables.read_by_layout import tables_of

_TABLE = {"type": "string", "description": "The path of a CSV or TSV file, or of a workbook"}
_TABLES = {"type": "array", "items": _TABLE, "minItems": 1}


def schema() -> dict[str, Any]:
    """Returns the JSON Schema of an instance file, for editors."""
    descriptions = {name: problem_class(name).description for name in KINDS}
    kinds: list[type[Description]] = [*descriptions.values(), Description]
    references, result = models_json_schema([(kind, "validation") for kind in kinds], title="mpsgen instance")
    for name, kind in descriptions.items():
        definition = result["$defs"][kind.__name__]
        definition["required"].insert(0, "kind")
        tables = tables_of(name)
        keys = [section.key for section in tables.sections if not section.has_needs_and_offers] if tables else []
        for key in keys:
            definition["properties"][key] = {"anyOf": [definition["properties"][key], _TABLE, _TABLES]}
        if lists := [key for key in definition["required"] if key in keys]:  # a layout stands in for them
            definition["required"] = [key for key in definition["required"] if key not in lists]
            definition["anyOf"] = [{"required": lists}, {"required": ["layout"]}]
    result["$defs"]["Description"]["required"] = ["tariffs"]
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **result, "anyOf": list(references.values())}
