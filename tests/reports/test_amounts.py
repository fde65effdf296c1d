from fractions import Fraction

import pytest

from mpsgen.reports.amounts import Style, percentage
from mpsgen.reports.content import Column, Presentation, Table


def style_for(currency, meaning, amounts, grouped=False):
    table = Table("", [Column("amount", meaning)], [[Fraction(each)] for each in amounts])
    return Style.of(Presentation("", "", [], table, currency), grouped)


@pytest.mark.parametrize(
    ("currency", "value", "text"),
    [
        (None, "63277.951", "63,277.95"),
        (None, "1400", "1,400"),
        (None, "7.5", "7.50"),
        (None, "0.123456", "0.1235"),
        ("EUR", "1400", "1,400.00 EUR"),
        ("EUR", "2.675", "2.68 EUR"),
        ("EUR", "0.0004", "0.0004 EUR"),
        ("$", "-12.5", "-$12.50"),
        ("JPY", "1234.5", "1,235 JPY"),
        ("KWD", "1.2345", "1.235 KWD"),
        ("EUR", "123456789012345678.01", "123,456,789,012,345,678.01 EUR"),
    ],
)
def test_money_has_its_currency_and_usual_decimals(currency, value, text):
    assert style_for(currency, "money", [value], grouped=True).money(Fraction(value)) == text
    assert style_for(currency, "money", [value]).money(Fraction(value)) == text.replace(",", "")


@pytest.mark.parametrize(
    ("prices", "texts"),
    [
        (["23", "0.172"], ["23.000", "0.172"]),
        (["1234.567"], ["1234.567"]),
        (["85/3"], ["28.33"]),
        (["0.000012"], ["0.000012"]),
    ],
)
def test_a_column_of_prices_has_the_decimals_that_they_need(prices, texts):
    style = style_for("EUR", "price", prices)
    assert [style.cell(Fraction(each), "price") for each in prices] == texts


@pytest.mark.parametrize(("currency", "large"), [(None, "1400.00"), ("EUR", "1400.00 EUR")])
def test_a_tiny_sum_has_the_decimals_of_the_others(currency, large):
    style = style_for(currency, "money", ["1400", "-0.0004"])
    assert (style.money(1400), style.cell(Fraction("-0.0004"), "money")) == (large, "0.00")


def test_a_small_share_is_not_shown_as_none():
    assert [percentage(share, signed=True) for share in (0, 0.00004, -0.25)] == ["0.0%", "+0.004%", "-25.0%"]
