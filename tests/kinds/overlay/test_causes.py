"""Explanations of random infeasible overlays, tested by lifting what they name."""

import mpsgen
from tests.kinds.causes import PENALTY, Case, check_explanation, infeasible_cases, removing, some, tight_tariff
from tests.support import sweeping, write


class OverlayCase(Case):
    """`relief` has the bound and the price of a column that is taken off a cost's quantity, by the cost's name."""

    def instance(self):
        data, costs = self.data, []
        objective = [f"+ 0 {name}" for name in "xyzw"]
        rows = [f"{name}: {_sum(weights)} {sense} {side}" for name, (weights, sense, side) in data["rows"].items()]
        bounds = [f"{low} <= {name} <= {high}" for name, (low, high) in data["ranges"].items()]
        for name, (weights, tariff) in data["costs"].items():
            if name in data["relief"]:
                most, price = data["relief"][name]
                weights = weights | {f"less_{name}": -1}
                objective.append(f"+ {price} less_{name}")
                rows.append(f"rest_{name}: {_sum(weights)} >= 0")
                bounds.append(f"less_{name} <= {most}")
            costs.append(
                {"tariff": tariff} | ({"column": name} if weights == {name: 1} else {"sum": weights, "name": name})
            )
        sections = [
            "Minimize",
            *objective,
            "Subject To",
            *rows,
            "Bounds",
            *bounds,
            "Generals",
            *data["integers"],
            "End",
        ]
        return mpsgen.Overlay(model=write("base.lp", "\n".join(sections) + "\n"), costs=costs)

    def with_penalties(self):
        return OverlayCase(self.data | {"relief": dict.fromkeys(self.data["costs"], (1000, PENALTY))})

    def lifts(self):
        lifts = {f'row "{name}"': removing("rows", name) for name in self.data["rows"]}
        for name in self.data["costs"]:
            lifts[f'tariff of {"column" if name in "xyzw" else "sum"} "{name}"'] = removing("costs", name)
        for name in "xyz":
            lifts[f'range of column "{name}"'] = lambda data, name=name: data["ranges"].update({name: ("-inf", "inf")})
            lifts[f'integrality of column "{name}"'] = removing("integers", name)
        return lifts


def _sum(weights):
    return " ".join(f"{weight:+} {name}" for name, weight in weights.items())


def draw(rng):
    """The column w takes all that its own tariff allows."""

    def weights(choices):
        return {name: rng.choice(choices) for name in rng.sample("xyz", rng.randint(1, 3))}

    rows = {f"r{n}": (weights([1, 1, 2, -1]), rng.choice([">=", ">=", "=", "<="]), rng.randint(0, 9)) for n in range(3)}
    rows |= {"all": (dict.fromkeys("xyz", 1), "<=", 20), "aside": ({"w": 1}, ">=", 3)}
    costs = {name: ({name: 1}, tight_tariff(rng)) for name in rng.sample("xyz", rng.randint(1, 3))}
    costs |= some(rng, 0.5, total=(weights([1, 2]), tight_tariff(rng)))
    costs["w"] = ({"w": 1}, {"price": 1, "max_quantity": 3})
    ranges = {name: (rng.randint(0, 2), rng.randint(2, 9)) for name in "xyz" if rng.random() < 0.3}
    integers = some(rng, 0.3, x=True, y=True, z=True)
    base = {"rows": rows, "ranges": ranges, "integers": integers, "costs": {}, "relief": {}}
    return OverlayCase(base | {"costs": costs}) if rng.random() < 0.2 or OverlayCase(base).is_feasible() else draw(rng)


def check(case, plan):
    assert not any(word in str([plan.shortfalls, plan.limits]) for word in ('"w"', "'w'", "aside")), case.data
    base = OverlayCase(case.data | {"costs": {}})
    assert any("even without the tariffs" in note for note in plan.notes) != base.is_feasible(), case.data
    check_explanation(case if base.is_feasible() else base, plan)
    relief = {each.name: (float(each.short) + 1e-5, 0) for each in plan.shortfalls}  # thirds are rounded
    assert OverlayCase(case.data | {"relief": relief}).is_feasible() == bool(relief), case.data


@sweeping("seeds", range(10), range(10, 200))
def test_an_overlay_is_explained_by_true_causes(seeds):
    for case, plan in infeasible_cases(draw, seeds):
        check(case, plan)
