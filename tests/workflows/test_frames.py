"""pandas DataFrames as an instance."""

import re
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import mpsgen
from mpsgen import InputError, limits
from mpsgen.errors import collected_warnings

NEEDS = pd.DataFrame({"Item": ["nut", "pin"], "Qty": [2, 3]})
QUOTES = pd.DataFrame(
    {"Vendor": ["Acme", "Acme", "Bolt Co", "Bolt Co"], "Item": ["nut", "pin"] * 2, "Price": [1, 2, 3, 1.5]}
)
LINKS = pd.DataFrame({"source": [0, 1], "target": [1, 2], "price": [1, 2]})


def book(needs=NEEDS, quotes=QUOTES, **more):
    return {"Needs": needs, "Quotes": quotes, **more}


def error_of(frames):
    with pytest.raises(InputError) as raised:
        mpsgen.load(frames)
    return str(raised.value)


@pytest.mark.parametrize("header", [0, None])
@pytest.mark.parametrize("kind", ["purchase", "network"])
def test_a_starter_read_through_pandas_gives_the_plan_of_its_file(kind, header):
    path = mpsgen.new(kind, "model.xlsx")
    frames = pd.read_excel(path, sheet_name=None, header=header, engine="openpyxl")
    assert mpsgen.load(frames).fingerprint() == mpsgen.load(path).fingerprint()
    assert mpsgen.solve(frames) == mpsgen.solve(path)


def test_a_title_and_repeated_headers_survive_pandas():
    text = "Bids,,,,,\n,,Acme,,Bolt Co,\nItem,Qty,Unit Price,Amount,Unit Price,Amount\nnut,2,1,2,3,6\npin,3,2,6,1,3\n"
    Path("bids.csv").write_text(text)
    frame = pd.read_csv("bids.csv")
    assert "Unnamed: 3" in frame.columns
    assert mpsgen.load(frame).fingerprint() == mpsgen.load("bids.csv").fingerprint()
    assert mpsgen.load(pd.read_csv("bids.csv", header=[1, 2])).fingerprint() == mpsgen.load(frame).fingerprint()

    Path("twice.csv").write_text("Vendor,Item,Price,Price\nAcme,nut,1,2\nAcme,pin,3,4\n")
    assert 'column "Price" is repeated' in error_of(book(quotes=pd.read_csv("twice.csv")))


SHAPES = {
    "filtered": book(NEEDS.set_axis([17, 4]), QUOTES.set_axis([9, 8, 3, 3])),
    "named index": book(NEEDS.set_index("Item"), QUOTES.set_index("Vendor")),
    "index that is also a column": book(NEEDS.set_index("Item", drop=False)),
    "index of items": book(NEEDS.set_index("Item").rename_axis(None), QUOTES.set_index("Item").rename_axis(None)),
    "index of vendors": book(quotes=QUOTES.set_index("Vendor").rename_axis(None)),
    "index of other labels": book(NEEDS.set_axis(["first", "second"])),
    "rows in levels": book(quotes=QUOTES.set_index(["Vendor", "Item"])),
    "concatenated": book(
        quotes=pd.concat({v: f.drop(columns="Vendor") for v, f in QUOTES.groupby("Vendor")}, names=["Vendor"])
    ),
    "pivot": book(quotes=QUOTES.pivot(index="Item", columns="Vendor", values="Price")),
    "columns in levels": book(quotes=QUOTES.pivot(index="Item", columns="Vendor", values=["Price"])),
    "no header": book(pd.DataFrame([["Item", "Qty"], ["nut", 2], ["pin", 3]])),
    "categorical": book(NEEDS.astype("category"), QUOTES.astype("category")),
    "nullable": book(NEEDS.convert_dtypes(), QUOTES.convert_dtypes()),
    "blanks": book(quotes=QUOTES.assign(MOQ=[None, np.nan, pd.NA, pd.NaT]).reindex([0, 1, 7, 2, 3])),
    "no limit": book(quotes=QUOTES.assign(Stock=np.inf)),
    "dates aside": book(quotes=QUOTES.assign(Date=pd.Timestamp("2026-01-05", tz="UTC"))),
    "keys of any name": {"first": NEEDS.set_index("Item").rename_axis(None), 2: QUOTES},
}


@pytest.mark.parametrize("frames", SHAPES.values(), ids=SHAPES)
def test_the_shape_of_a_frame_does_not_change_the_instance(frames):
    purchase = mpsgen.load(frames)
    assert [(item.name, item.need) for item in purchase.items] == [("nut", 2), ("pin", 3)]
    offers = {(offer.vendor, offer.item): offer.tariff for offer in purchase.offers}
    assert offers == {(vendor, item): mpsgen.Tariff(price=price) for vendor, item, price in QUOTES.to_numpy()}


@pytest.mark.parametrize(
    "prices",
    [
        pd.Series([0.1, 0.3], dtype="float32"),
        pd.Series([0.1, 0.3], dtype="Float32"),
        pd.Series([0.1, 0.3], dtype="float32").astype("category"),
        [0.1, 0.1 + 0.2],
        [Decimal("0.10"), Fraction(3, 10)],
        ["0.10", " 0.30 "],
    ],
)
def test_numbers_are_read_as_they_were_typed(prices):
    purchase = mpsgen.load(pd.DataFrame({"Part No": [1001.0, 1002.0], "Qty": 1, "Price": prices}))
    assert [(each.item, str(each.tariff.price)) for each in purchase.offers] == [("1001", "0.1"), ("1002", "0.3")]


def test_flags_dates_and_settings():
    needs = NEEDS.assign(Period=pd.to_datetime(["2026-01-01", "2026-02-01"]))
    quotes = QUOTES.assign(size=10, divisible=[True, False] * 2)
    purchase = mpsgen.load(book(needs, quotes, Settings=pd.DataFrame([["currency", "EUR"], ["name", "spring"]])))
    assert (purchase.name, purchase.currency, purchase.periods) == ("spring", "EUR", ("2026-01-01", "2026-02-01"))
    assert [offer.tariff.packs[0].divisible for offer in purchase.offers] == [True, False] * 2


def test_settings_may_have_their_keys_in_the_index():
    purchase = mpsgen.load(book(Settings=pd.DataFrame([{"currency": "EUR", "max_vendors": 1}]).T))
    assert (purchase.currency, purchase.max_vendors) == ("EUR", 1)


def test_a_matrix_keeps_its_numbered_nodes():
    network = mpsgen.load({"Links": LINKS, "Demands": pd.DataFrame([[0, 1, 2], [0, 0, 3], [0, 0, 0]])})
    assert [(d.from_, d.to, d.amount) for d in network.demands] == [("0", "1", 1), ("0", "2", 2), ("1", "2", 3)]


def test_every_function_takes_frames_and_leaves_them_as_they_are():
    frames = book(NEEDS.set_index("Item").rename_axis(None))
    before = {key: frame.copy() for key, frame in frames.items()}
    assert mpsgen.solve(frames).cost == 6.5
    assert mpsgen.verify(frames, file=mpsgen.emit(frames, "frames.lp").path, solvers=["highs"]).status == "pass"
    assert len(mpsgen.curve(frames)) == 4
    sheets = mpsgen.check(frames, report="reading.html").sheets
    assert [(each.sheet, each.role) for each in sheets] == [
        ('DataFrame "Needs"', "items"),
        ('DataFrame "Quotes"', "offers"),
    ]
    assert all(frame.equals(before[key]) for key, frame in frames.items())
    with pytest.raises(InputError, match="DataFrames have none"):
        mpsgen.check(frames, layout="mine.yaml")


def test_a_note_names_a_row_by_its_label():
    frame = pd.DataFrame({"Item": ["nut", "pin"], "Qty": [2, 3], "Price": [1, None]}, index=[70, 80])
    assert mpsgen.solve(frame).notes[0] == '1 line has no price, so it is not in the plan: "pin" (row 80).'


FAULTS = [
    (
        book(quotes=QUOTES.assign(Price=[1, 2, -3, 1]).set_axis([10, 20, 30, 40])),
        'DataFrame "Quotes", row 30, column "Price": offers[2] (Bolt Co-nut): price must be at least 0, got -3',
    ),
    (book(quotes=QUOTES.assign(Price=[1, 2, -3, 1]).set_axis([0, 1, 0, 1])), 'row 0 (position 2), column "Price"'),
    (
        book(quotes=QUOTES.assign(Price=[1, np.inf, 3, 1]).set_index(["Vendor", "Item"])),
        'row ("Acme", "pin"), column "Price": price "∞" is not a number. Correct this value',
    ),
    (book(NEEDS.assign(Qty=[1, pd.Timestamp("2026-01-01")])), 'row 1, column "Qty": need holds a date'),
    (book(NEEDS.assign(Qty=[1, [2, 3]])), 'row 1, column "Qty": need holds a value of type list'),
    (book(quotes=pd.concat([QUOTES, QUOTES[["Price"]] * 2], axis=1)), 'Name one of them "price", and drop the others'),
    (book(quotes=QUOTES.assign(Price="1,234")), "1234 or 1.234? Convert the column to numbers"),
    (book(quotes=QUOTES.assign(Discount=0.05)), 'Write it as text with its sign, as in "5%"'),
    (book(quotes=QUOTES.assign(Currency=["EUR", "GBP"] * 2)), '"Settings", in a row with the key rates.GBP'),
    (book(quotes=QUOTES.rename(columns={"Price": "Price per box"})), '"(per COUNT)" into the name of column "Price'),
    (
        pd.DataFrame({"Item": ["Beans", "Leeks"], "Spring": [12, 30], "Price": [2.4, 1.15]}),
        'DataFrame, column "Spring": is "Spring" the quantity to buy? Rename column "Spring" to "need", or drop it',
    ),
    (
        pd.DataFrame({"Item": ["nut", "nut", "pin"], "Vendor": "Acme", "Qty": [1, 2, 1], "Price": [1, 2, None]}),
        "DataFrame: most items have several rows. Is each a line to buy, or are they rival offers? Name the lines",
    ),
    (book(Settings=pd.DataFrame([{"currency": "EUR", "max_vendors": 1}])), "Transpose it with .T"),
    (pd.DataFrame(), "no table holds the items"),
    ({}, "the dictionary holds no pandas DataFrame"),
    ({"kind": "network", "links": []}, "call mpsgen.Network(**keys)"),
    (book(currency="EUR"), '"currency" must be a pandas DataFrame, got str'),
    (book(NEEDS["Qty"]), '"Needs" must be a pandas DataFrame, got Series. Call its to_frame()'),
    ([NEEDS, QUOTES], "a dictionary of DataFrames, got list"),
]


@pytest.mark.parametrize(("frames", "expected"), FAULTS, ids=range(len(FAULTS)))
def test_messages_speak_of_frames_and_not_of_files(frames, expected):
    with collected_warnings() as warnings:
        message = error_of(frames)
    assert expected in message
    assert not re.search(r"layout|mpsgen check|cell [A-Z]|column [A-Z]\b|instance file", " ".join([message, *warnings]))


def test_frames_keep_the_limit_of_cells(monkeypatch):
    monkeypatch.setattr(limits, "TABLE_CELLS", 15)
    assert "more than the limit of 15 cells" in error_of(book())


def test_pandas_and_networkx_are_not_imported():
    code = """
import sys, mpsgen
mpsgen.from_networkx, mpsgen.Plan("", "")._repr_html_()
try:
    mpsgen.load({})
except mpsgen.InputError:
    print(sorted({"pandas", "networkx"} & set(sys.modules)))
"""
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout == "[]\n"
