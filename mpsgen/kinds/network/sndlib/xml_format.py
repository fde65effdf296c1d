"""Reads an SNDlib network in XML."""

import re
from decimal import Decimal
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException, ElementTree

from mpsgen import limits
from mpsgen.errors import InputError, warn
from mpsgen.kinds.network.sndlib.records import SndDemand, SndLink, SndNetwork, parse_limit, parse_number


class XmlReader:
    """`lines` has the line on which each element starts, and `unread` the values that nothing has asked for yet."""

    def __init__(self, text: str, path: Path) -> None:
        self.path = path
        self.lines: dict[Element, int] = {}
        self.unread: dict[Element, None] = {}
        self.depth = 0
        self.root = self._parse(text)

    def _parse(self, text: str) -> Element:
        """Drops namespaces, notes each element's line, and refuses deep nesting."""
        path = self.path
        parser: Any = ElementTree.XMLParser(forbid_dtd=True)
        expat = parser.parser
        start, end = expat.StartElementHandler, expat.EndElementHandler

        def opened(tag: str, attributes: Any) -> None:
            self.depth += 1
            if self.depth > limits.NESTING:
                raise InputError(f"{path}:{expat.CurrentLineNumber}: nested more than {limits.NESTING} deep")
            self.lines[start(tag.rpartition("}")[2], attributes)] = expat.CurrentLineNumber

        def closed(tag: str) -> None:
            self.depth -= 1
            end(tag.rpartition("}")[2])

        expat.StartElementHandler, expat.EndElementHandler = opened, closed
        try:
            parser.feed(re.sub(r"<\?xml .*?\?>", "", text, count=1))
            root: Element = parser.close()
        except ParseError as error:
            raise InputError(f"{path}:{error.position[0]}: not valid XML: {str(error).partition(':')[0]}") from error
        except DefusedXmlException as error:
            raise InputError(f"{path}:{expat.CurrentLineNumber}: XML with a DOCTYPE is refused. Remove it") from error
        return root

    def place(self, element: Element) -> str:
        return f"{self.path}:{self.lines[element]}"

    def text(self, element: Element, tag: str, default: str | None = None) -> str:
        """The text of the one child with this tag. Without a `default`, there must be one."""
        found = element.findall(tag)
        if len(found) > 1 or (not found and default is None):
            raise InputError(f"{self.place(element)}: <{element.tag}> needs one <{tag}>")
        for child in found:
            self.unread.pop(child, None)
        if not found:
            return default or ""
        return (found[0].text or "").strip()

    def number(self, element: Element, tag: str, default: str | None = None) -> Decimal:
        return parse_number(self.text(element, tag, default), self.place(element), tag)

    def start(self, element: Element) -> tuple[str, str, str, str]:
        """Marks a link's or demand's values as unread, and returns its place, name, source and target."""
        for child in element.iter():
            if not len(child) and (child.text or "").strip():
                self.unread[child] = None
        return self.place(element), element.get("id", ""), self.text(element, "source"), self.text(element, "target")

    def network(self) -> SndNetwork:
        if self.root.tag != "network":
            raise InputError(f"{self.place(self.root)}: not an SNDlib network: the root is not <network>")
        network = SndNetwork()
        for node in self.root.iterfind("networkStructure/nodes/node"):
            at = node.find("coordinates")
            network.nodes[node.get("id", "")] = None if at is None else (self.number(at, "x"), self.number(at, "y"))
        network.links = [self.link(link) for link in self.root.iterfind("networkStructure/links/link")]
        network.demands = [self.demand(demand) for demand in self.root.iterfind("demands/demand")]
        one_for_each_tag = {element.tag: element for element in self.unread if element.tag != "linkId"}
        for element in one_for_each_tag.values():
            warn(f"{self.place(element)}: <{element.tag}> is not known here, and was ignored")
        return network

    def link(self, link: Element) -> SndLink:
        start = self.start(link)
        installed_capacity = self.number(link, "preInstalledModule/capacity", "0")
        installed_cost = self.number(link, "preInstalledModule/cost", "0")
        modules = [
            (parse_limit(self.text(module, "capacity"), self.place(module), "capacity"), self.number(module, "cost"))
            for module in link.iterfind("additionalModules/addModule")
        ]
        costs = self.number(link, "routingCost", "0"), self.number(link, "setupCost", "0")
        return SndLink(*start, installed_capacity, installed_cost, *costs, modules)

    def demand(self, demand: Element) -> SndDemand:
        start = self.start(demand)
        paths = [
            [(link.text or "").strip() for link in path.iterfind("linkId")]
            for path in demand.iterfind("admissiblePaths/admissiblePath")
        ]
        hops = parse_limit(self.text(demand, "maxPathLength", "UNLIMITED"), start[0], "maxPathLength")
        unit, value = self.number(demand, "routingUnit", "1"), self.number(demand, "demandValue")
        return SndDemand(*start, unit, value, hops, paths)
