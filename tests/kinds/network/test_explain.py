import mpsgen


def test_an_infeasible_network_names_the_demand_and_the_cut():
    links = [
        {"from": a, "to": b, "tariff": {"price": 1, "max_quantity": most}}
        for a, b, most in (("A", "B", 3), ("A", "C", 4), ("B", "C", 99), ("C", "D", 2))
    ]
    plan = mpsgen.solve(
        mpsgen.Network(
            links=links, demands=[{"from": "A", "to": "B", "amount": 10}, {"from": "C", "to": "D", "amount": 2}]
        )
    )
    assert (plan.status, [(each.name, each.short) for each in plan.shortfalls]) == ("infeasible", [("A-B", 3)])
    assert plan.limits == (
        "link A-B's tariff (a capacity of 3) and link A-C's tariff (a capacity of 4) leave 3 of demand A-B uncovered",
    )


def test_links_in_series_are_two_conflicts_since_lifting_one_is_not_enough():
    links = [{"from": a, "to": b, "tariff": {"price": 1, "max_quantity": most}} for a, b, most in ("AB3", "BC4")]
    plan = mpsgen.solve(mpsgen.Network(links=links, demands=[{"from": "A", "to": "C", "amount": 10}]))
    assert plan.limits == (
        "link A-B's tariff (a capacity of 3) leaves 7 of demand A-C uncovered",
        "link B-C's tariff (a capacity of 4) leaves 6 of demand A-C uncovered",
    )


def test_a_wide_cut_is_named_in_part():
    links = [{"from": "A", "to": "B", "name": f"L{n}", "tariff": {"price": 1, "max_quantity": 1}} for n in range(20)]
    (limit,) = mpsgen.solve(mpsgen.Network(links=links, demands=[{"from": "A", "to": "B", "amount": 30}])).limits
    assert limit.endswith(
        "L6's tariff (a capacity of 1), others and link L19's tariff (a capacity of 1) leave 10 of demand A-B uncovered"
    )
