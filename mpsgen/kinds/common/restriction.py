"""A restriction that is one key of an instance, and the instance without it."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple, TypeVar

from mpsgen.kinds.common.description import Description

Instance = TypeVar("Instance", bound=Description)


class Restriction(NamedTuple):
    """A key of the record at `position` in a section, and the value that lifts it. The section "" is the top level."""

    words: str
    section: str
    position: int
    key: str
    lifted: object


def without(instance: Instance, restrictions: Iterable[Restriction]) -> Instance:
    top_level: dict[str, object] = {}
    sections: defaultdict[str, list[Restriction]] = defaultdict(list)
    for each in restrictions:
        if each.section:
            sections[each.section].append(each)
        else:
            top_level[each.key] = each.lifted
    for section, own in sections.items():
        records = list(getattr(instance, section))
        for each in own:
            records[each.position] = records[each.position].model_copy(update={each.key: each.lifted})
        top_level[section] = tuple(records)
    return instance.model_copy(update=top_level)
