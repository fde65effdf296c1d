"""The XML files inside a workbook."""

import io
import re
import zipfile
from collections.abc import Iterator
from typing import IO
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from xml.parsers import expat

_CHUNK = 2**16  # bytes: larger chunks mean fewer calls, but more elements in memory


def whole(archive: zipfile.ZipFile, member: str) -> Element:
    """The root of a small file."""
    *_, root = growing(archive, member)
    return root


def parse(text: str) -> Element:
    """Returns the root of a document that has been decoded, so that the encoding it declares no longer counts."""
    data = re.sub(r"^<\?xml.*?\?>", "", text, flags=re.DOTALL).encode()
    _refuse_entities(io.BytesIO(data))
    return ElementTree.fromstring(data)


def growing(archive: zipfile.ZipFile, member: str) -> Iterator[Element]:
    """Yields the root each time that more has been read. This is twice as quick as an event for each element.

    The last child at each level may be incomplete, except the last time. The caller may remove the others.
    """
    _refuse_entities(archive.open(member))
    builder = ElementTree.TreeBuilder()
    holder = builder.start("file", {})
    parser = ElementTree.XMLParser(target=builder)
    with archive.open(member) as stream:
        while chunk := stream.read(_CHUNK):
            parser.feed(chunk)
            yield from holder
    parser.close()
    yield from holder


def children(archive: zipfile.ZipFile, member: str, parent_path: str) -> Iterator[Element]:
    """The children of one element of a large file, and then the root without them."""
    parent = None
    for root in growing(archive, member):
        parent = root.find(parent_path) if parent is None else parent
        if parent is not None:
            yield from parent[:-1]
            del parent[:-1]
    yield from () if parent is None else parent
    yield root


def elements(archive: zipfile.ZipFile, member: str) -> Iterator[Element]:
    """Each element once it is complete. The caller clears those that it is done with, which keeps memory small."""
    _refuse_entities(archive.open(member))
    with archive.open(member) as stream:
        for _, element in ElementTree.iterparse(stream):
            yield element


def local_name(tag: str) -> str:
    """A tag or attribute without its namespace."""
    return tag.rpartition("}")[2]


def attributes(element: Element) -> dict[str, str]:
    return {local_name(key): value for key, value in element.items()}


class _RootReachedError(Exception):
    """Ends the search for entities, which can be declared only before the root."""


def _refuse_entities(stream: IO[bytes]) -> None:
    def on_entity(*_: object) -> None:
        raise ValueError("the XML declares entities")

    def on_element(*_: object) -> None:
        raise _RootReachedError

    parser = expat.ParserCreate()
    parser.EntityDeclHandler = on_entity
    parser.StartElementHandler = on_element
    with stream:
        try:
            parser.ParseFile(stream)
        except _RootReachedError:
            return
