"""A network's demands, and the directions of its links, in words."""

from collections.abc import Iterator

from mpsgen.kinds.network.description import Network
from mpsgen.tariffs.wording import figure


def terms_in_words(network: Network) -> Iterator[tuple[str, str]]:
    for link, name in zip(network.links, network.link_names(), strict=True):
        if link.direction != "undirected":
            yield name, f"a {link.direction} link"
    for demand, name in zip(network.demands, network.demand_names(), strict=True):
        terms = [
            f"carry {figure(demand.amount)} from {demand.from_} to {demand.to}",
            f"on {len(demand.paths)} listed paths" if demand.paths else "",
            f"in at most {demand.max_hops} hops" if demand.max_hops else "",
            {"any": "", "whole": f"in lots of {figure(demand.unit)}", "none": "on one route"}[demand.split],
        ]
        yield name, ", ".join(filter(None, terms))
