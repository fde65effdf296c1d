"""Past a limit the refusal must come before memory or time run out, so each runs under a cap on both."""

import gzip
import itertools
import resource
import zipfile
from pathlib import Path

import pytest

from tests.support import run, write

TABLES = "kind: network\nlinks: [{from: A, to: B, tariff: {price: 1}}]\ndemands: "


def capped():
    resource.setrlimit(resource.RLIMIT_DATA, (2**30, 2**30))
    resource.setrlimit(resource.RLIMIT_CPU, (20, 20))


def grid(side, demands, top=""):
    steps = [
        ((x, y), end)
        for x, y in itertools.product(range(side), repeat=2)
        for end in ((x + 1, y), (x, y + 1))
        if max(end) < side
    ]
    write("links.csv", "from,to,price\n" + "".join(f"{a[0]}/{a[1]},{b[0]}/{b[1]},1\n" for a, b in steps))
    write(
        "demands.csv",
        "from,to,amount\n"
        + "".join(f"{x}/{y},0/0,1\n" for x, y in itertools.islice((end for _, end in steps[::-1]), demands)),
    )
    return f"kind: network\nlinks: links.csv\ndemands: demands.csv\n{top}"


def aliases():
    return "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(30))


def large_file():
    with Path("big.csv").open("wb") as stream:
        stream.truncate(2**32)
    return TABLES + "big.csv"


def gzip_bomb():
    Path("big.csv").write_bytes(gzip.compress(b"0" * 2**24) * 200)
    return TABLES + "big.csv"


def zip_bomb():
    with (
        zipfile.ZipFile("big.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("xl/sheet.xml", "w") as member,
    ):
        for _ in range(17):
            member.write(b" " * 2**24)
    return TABLES + "big.xlsx"


def breakpoints():
    offer = "{vendor: v, item: i, form: long, tariff: {packs: [{size: 3, price: 4}, {size: 7, price: 9}]}}"
    return f"kind: purchase\nitems: [{{name: i, need: 1e14}}]\noffers: [{offer}]"


def purchase(offers, periods, tiers=1):
    write("offers.csv", "vendor,item,tariff\n" + "".join(f"v{n},i,t\n" for n in range(offers)))
    tariff = {"discount": "all_units", "tiers": [{"from": n, "price": 999 - n} for n in range(tiers)]}
    top = f"kind: purchase\nperiods: {periods}\ntariffs: {{t: {tariff}}}\n"
    return top + "items: [{name: i, need: 5}]\noffers: offers.csv"


@pytest.mark.parametrize(
    ("size", "message"),
    [((10_000, 5000), "50,005,000 orders and stock levels"), ((100, 5000, 200), "about 400,500,000 nonzeros")],
)
def test_a_purchase_is_refused_from_an_estimate(size, message, monkeypatch):
    monkeypatch.setenv("OPENBLAS_NUM_THREADS", "1")
    result = run("solve", write("p.yaml", purchase(*size)), preexec_fn=capped)
    assert (result.returncode, message in result.stderr) == (2, True), result.stderr
    assert "longer periods" in " ".join(result.stderr.split())


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("make", "message"),
    [
        (aliases, "aliases expand to more than"),
        (lambda: "a: " + "[" * 100 + "]" * 100, "nested more than 32 deep"),
        (large_file, "larger than the limit of 256 MiB"),
        (gzip_bomb, "larger than the limit of 256 MiB"),
        (zip_bomb, "unpacks to more than 256 MiB"),
        pytest.param(lambda: grid(8, 1, "routing: paths"), "routing: flow", marks=pytest.mark.sweep),
        pytest.param(lambda: grid(70, 9000), "nonzeros or more, over the limit", marks=pytest.mark.sweep),
        (breakpoints, "--form short"),
    ],
)
def test_a_quick_refusal(make, message, monkeypatch):
    monkeypatch.setenv("OPENBLAS_NUM_THREADS", "1")
    result = run("emit", write("n.yaml", make()), preexec_fn=capped)
    assert (result.returncode, message in result.stderr) == (2, True), result.stderr
