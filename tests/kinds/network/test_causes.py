"""Explanations of random infeasible networks, tested by lifting what they name."""

import mpsgen
from tests import oracle
from tests.kinds.causes import PENALTY, Case, check_explanation, infeasible_cases, removing, some, tight_tariff
from tests.kinds.network.oracle import random_network
from tests.support import sweeping


class NetworkCase(Case):
    def instance(self):
        demands = [each if each.get("split") == "whole" else each | {"unit": 1} for each in self.data["demands"]]
        return mpsgen.Network(**self.data | {"demands": demands})

    def with_penalties(self):
        """Each demand starts at a node of its own, from which a dear link leads straight to a target of its own."""
        links, demands = list(self.data["links"]), []
        for demand in self.data["demands"]:
            start, end, bypass = (f"{demand['name']} {word}" for word in ("start", "end", "bypass"))
            links += [
                _one_way(start, start, demand["from"], 0),
                _one_way(end, demand["to"], end, 0),
                _one_way(bypass, start, end, PENALTY),
            ]
            longer = {"max_hops": demand["max_hops"] + 2} if "max_hops" in demand else {}
            if "paths" in demand:
                longer["paths"] = [{"links": [bypass]}, *({"links": [start, *path, end]} for path in demand["paths"])]
            demands.append(demand | longer | {"from": start, "to": end})
        return NetworkCase(self.data | {"links": links, "demands": demands})

    def lifts(self):
        lifts = {}
        for index, link in enumerate(self.data["links"]):
            lifts[f"link {link['name']}'s"] = lambda data, index=index: data["links"][index].update(tariff={"price": 1})
        keys = {"single path": "split", "lots": "split", "max_hops": "max_hops", "listed paths": "paths"}
        for index, demand in enumerate(self.data["demands"]):
            lifts |= {f"{demand['name']}'s {words}": removing("demands", index, key) for words, key in keys.items()}
        return lifts


def _one_way(name, start, end, price):
    return {"name": name, "from": start, "to": end, "direction": "directed", "tariff": {"price": price}}


def draw(rng):
    """The demand `aside` fills a link of its own."""
    data = random_network(
        rng, oracle.KINDS, True, ("any", "any", "whole", "none"), ("undirected", "duplex", "directed")
    )
    for link in data["links"]:
        link |= some(rng, 0.7, tariff=tight_tariff(rng))
    for number, demand in enumerate(data["demands"]):
        unit = rng.randint(1, 2)
        demand |= {"name": f"D{number}", "amount": unit * demand["amount"], "unit": unit}
    data["links"].append({"name": "aside", "from": "A", "to": "Z", "tariff": {"price": 1, "max_quantity": 3}})
    data["demands"].append({"name": "aside", "from": "A", "to": "Z", "amount": 3})
    return NetworkCase(data | some(rng, 0.5, routing=rng.choice(["flow", "paths"])))


def check(case, plan):
    check_explanation(case, plan)
    short = {each.name: each.short for each in plan.shortfalls}
    assert "aside" not in str([short, plan.limits]), case.data
    demands = [each | {"amount": float(each["amount"] - short.get(each["name"], 0))} for each in case.data["demands"]]
    assert NetworkCase(case.data | {"demands": demands}).is_feasible() == bool(short), case.data


@sweeping("seeds", range(10), range(10, 200))
def test_a_network_is_explained_by_true_causes(seeds):
    for case, plan in infeasible_cases(draw, seeds):
        check(case, plan)
