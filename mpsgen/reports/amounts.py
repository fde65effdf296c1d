"""Numbers as people read them: money with its currency and usual decimals, quantities, and percentages."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Self

from mpsgen.errors import shown
from mpsgen.reports.content import Cell, Column, Fact, Meaning, Numeric, Phrase, Presentation, is_unlimited

# The currencies of ISO 4217 whose smallest unit is not a hundredth, and the signs that only such currencies have.
_WHOLE = "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF ₩ ₫ 円"
_THOUSANDTHS = "BHD IQD JOD KWD LYD OMR TND"
_USUAL_DECIMALS = dict.fromkeys(_WHOLE.split(), 0) | dict.fromkeys(_THOUSANDTHS.split(), 3)
_SIGNIFICANT_DIGITS = 4  # of a computed price: more would tell closer prices apart, but be harder to read
_MOST_DECIMALS = 12  # a float's further decimals are mostly noise
_LONGEST_CURRENCY = 20  # a currency is free text, and stands beside every sum


def number(value: Numeric | None, places: int = 4) -> str:
    """Formats a number with at most `places` decimals, or with three digits if it would round to 0."""
    if value is None:
        return "-"
    rounded = round(float(value), places) or float(f"{float(value):.3g}")
    return f"{Decimal(f'{rounded + 0.0:.15g}'):f}"


def counted(count: int, noun: str) -> str:
    """As in `1 vendor` and `12 vendors`."""
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def percentage(share: Numeric, signed: bool = False) -> str:
    """Formats a share with one decimal, or with as many as it takes to show a small one."""
    value = 100 * float(share)
    digits = f"{abs(value):.1f}" if abs(value) >= 0.1 or not value else number(float(f"{abs(value):.1g}"), 9)
    return f"{_sign(value, signed)}{digits}%"


@dataclass(frozen=True)
class Style:
    """How a report writes its numbers.

    Attributes:
        currency: The currency of all money, if it is known.
        grouped: Thousands are set apart, which suits people but not programs.
        sum_decimals: The decimals of every sum of money.
        price_decimals: The decimals of every unit price.
    """

    currency: str | None = None
    grouped: bool = False
    sum_decimals: int = 2
    price_decimals: int = 2

    @classmethod
    def of(cls, content: Presentation, grouped: bool) -> Self:
        """Returns the style whose decimals suit all the money in the content."""
        sums, prices = _sizes(content.amounts("money", "change")), _sizes(content.amounts("price"))
        price_decimals = max([_usual_decimals(content.currency), *map(_decimals_of_price, prices)])
        return cls(content.currency, grouped, _decimals_of_sums(sums, content.currency), price_decimals)

    def decimals(self, meaning: Meaning) -> int:
        return self.price_decimals if meaning == "price" else self.sum_decimals

    def money(self, value: Numeric, meaning: Meaning = "money") -> str:
        """A sum on its own, with the currency: `12.50 EUR`, or `$12.50`."""
        sign, digits = self._sign_and_digits(value, meaning)
        if not self.currency:
            return sign + digits
        currency = shown(self.currency, _LONGEST_CURRENCY)
        return f"{sign}{currency}{digits}" if self.currency_leads else f"{sign}{digits} {currency}"

    @property
    def currency_leads(self) -> bool:
        """Whether the currency stands before the digits, as a sign does and a code does not."""
        return self.currency is not None and not self.currency[-1:].isalpha()

    def quantity(self, value: Numeric) -> str:
        if is_unlimited(value):
            return "no limit"
        digits = number(value, 6 if isinstance(value, float) else 4)
        return f"{Decimal(digits):,f}" if self.grouped else digits

    def phrase(self, parts: Phrase) -> str:
        return "".join(part if isinstance(part, str) else self.money(part) for part in parts)

    def fact(self, fact: Fact) -> str:
        if fact.meaning in ("money", "change") and not isinstance(fact.value, str | None):
            return self.money(fact.value, fact.meaning)
        return self.cell(fact.value, fact.meaning)

    def heading(self, column: Column) -> str:
        return f"{column.title} ({shown(self.currency)})" if column.is_money and self.currency else column.title

    def cell(self, cell: Cell, meaning: Meaning) -> str:
        """Formats a cell for a table, whose heading has the currency."""
        if cell is None or isinstance(cell, str):
            return cell or ""
        if meaning in ("share", "share_change"):
            return percentage(cell, signed=meaning == "share_change")
        if meaning in ("money", "price", "change"):
            return "".join(self._sign_and_digits(cell, meaning))
        return self.quantity(cell)

    def _sign_and_digits(self, value: Numeric, meaning: Meaning) -> tuple[str, str]:
        """Returns the sign and digits of a sum. Halves round up, as on an invoice, and 0 has no sign."""
        decimals = self.decimals(meaning)
        units = math.floor(abs(Fraction(value)) * 10**decimals + Fraction(1, 2))
        whole, rest = divmod(units, 10**decimals)
        digits = f"{whole:,}" if self.grouped else str(whole)
        sign = _sign(value, signed=meaning == "change") if units else ""
        return sign, f"{digits}.{rest:0{decimals}}" if decimals else digits


def _sign(value: Numeric, signed: bool) -> str:
    return "-" if value < 0 else "+" if signed and value > 0 else ""


def _sizes(amounts: Iterable[Numeric]) -> set[float]:
    return {abs(float(amount)) for amount in amounts if amount}


def _usual_decimals(currency: str | None) -> int:
    return _USUAL_DECIMALS.get((currency or "").upper(), 2)


def _decimals_of_sums(sizes: set[float], currency: str | None) -> int:
    """Returns the currency's usual decimals, or more if even the largest sum is below its smallest coin.

    With no currency the unit may be anything, so whole sums get none, and small sums get more.
    """
    usual, largest = _usual_decimals(currency), max(sizes, default=0.0)
    if currency and not 0 < largest < 10**-usual:
        return usual
    if all(size.is_integer() for size in sizes):
        return 0
    return max(usual, _decimals_needed(largest))


def _decimals_of_price(size: float) -> int:
    """Returns the decimals that show a listed price in full, and round a quotient such as 28.333..."""
    listed = len(number(size, _MOST_DECIMALS).partition(".")[2])
    return listed if listed <= _SIGNIFICANT_DIGITS else _decimals_needed(size)


def _decimals_needed(size: float) -> int:
    """Returns the decimals that four significant digits take, without trailing zeros."""
    rounded = Decimal(f"{size:.{_SIGNIFICANT_DIGITS}g}")
    return min(_MOST_DECIMALS, len(f"{rounded:f}".partition(".")[2]))
