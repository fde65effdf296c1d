"""`verify` gives an explanation the time limit of one solve, wherever the instance turns out to be infeasible."""

import pytest

import mpsgen
from mpsgen.kinds.common.elastic import Elastic

SMALL = {"price": 1, "max_quantity": 1}
NETWORK = mpsgen.Network(
    links=[{"from": "A", "to": "B", "tariff": SMALL}], demands=[{"from": "A", "to": "B", "amount": 2}]
)
PLAINLY_SHORT = mpsgen.Purchase(
    periods=2, items=[{"name": "x", "need": 2}], offers=[{"vendor": "A", "item": "x", "tariff": SMALL}]
)


@pytest.mark.parametrize("instance", [NETWORK, PLAINLY_SHORT], ids=["after a solve", "while building"])
def test_verify_limits_the_time_for_an_explanation(instance, monkeypatch):
    allowed, least_unmet = [], Elastic.least_unmet

    def recording(elastic, deadline):
        allowed.append(deadline.left())
        return least_unmet(elastic, deadline)

    monkeypatch.setattr(Elastic, "least_unmet", recording)
    assert mpsgen.verify(instance, time_limit=20).status == "fail"
    assert max(allowed) <= 20
