"""A user's file, spelled so that HiGHS can read it.

The respelling calls no code of the parsers, and turns no text into a number. It replaces each name by its bytes in hex,
since HiGHS trips on many names, and undoes the habits of the file's writer by changing words.
"""

from typing import NamedTuple

from mpsgen.kinds.overlay.reader.parsed import ObjectiveSense

OTHER_SIDE = "other"  # starts the label of a row that holds one side of the range in the row after it


class Respelled(NamedTuple):
    """The copy for HiGHS. Its `lines` always minimise, and the caller must still clip `binaries` to [0, 1]."""

    lines: list[str]
    sense: ObjectiveSense | None
    binaries: set[str]


def encode_name(name: str) -> str:
    return "x" + name.encode().hex()


def decode_name(name: str) -> str:
    return bytes.fromhex(name[1:]).decode()
