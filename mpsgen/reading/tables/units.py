"""What is said beside a number: its currency, its unit, its scale, and how many units a price is for."""

import re
from decimal import Decimal
from typing import NamedTuple

from mpsgen.reading.tables.currencies import currency_of
from mpsgen.reading.tables.unit_names import CENTS, EVERY, OF_WORDS, PACKS, PER_WORDS, PERCENT_WORDS, SCALE, UNITS
from mpsgen.reading.tables.words import Token, tokens

EACH = "each"
# In a price list, a capital M may be a metre, a thousand or a million.
CAPITAL_M = "M"


class Unit(NamedTuple):
    symbol: str
    dimension: str
    size: Decimal = Decimal(1)

    @property
    def is_pack(self) -> bool:
        return self.symbol in PACKS

    @property
    def is_unknown(self) -> bool:
        return self.dimension not in UNITS and not self.is_pack and self.symbol != CAPITAL_M


_KNOWN = {
    name: Unit(symbol, dimension, Decimal(size))
    for dimension, units in UNITS.items()
    for symbol, size, names in units
    for name in (symbol if "/" in symbol else symbol.lower(), *names.split())
} | {name: Unit(symbol, symbol) for symbol, names in PACKS.items() for name in (symbol, f"{symbol}s", *names.split())}
_BIT_RATE_LETTERS = {"M": "mbps", "G": "gbps", "T": "tbps", "Mb": "mbps", "Gb": "gbps"}


class Qualifiers(NamedTuple):
    """The units that a header or a cell gives to a number.

    Attributes:
        scale: The number counts thousands, cents or the like. It is to be multiplied by this.
        unit: The unit that it is in. With `per`, it is the pack that holds so many, as in `per box of 50`.
        per: It is for this many of `per_unit`, as in `per 100 kg`.
        every: It recurs in this time, as in `per month`.
    """

    currency: str | None = None
    scale: Decimal | None = None
    unit: Unit | None = None
    per: Decimal | None = None
    per_unit: Unit | None = None
    every: Unit | None = None
    percent: bool = False

    def over(self, other: "Qualifiers") -> "Qualifiers":
        """Returns these units, with those that they leave open taken from `other`."""
        return Qualifiers(*(mine or theirs for mine, theirs in zip(self, other, strict=True)))  # type: ignore[arg-type]

    def in_words(self) -> str:
        per = " ".join(filter(None, (f"{self.per:f}" if self.per else "", self.per_unit and self.per_unit.symbol)))
        parts = (
            self.scale and f"times {self.scale:f}",
            self.currency and f"in {self.currency}",
            self.unit and (EACH if self.unit.symbol == EACH else f"in {self.unit.symbol}"),
            per and (EACH if per == EACH else f"per {per}"),
            self.every and f"per {self.every.symbol}",
            self.percent and "in percent",
        )
        return ", ".join(part for part in parts if isinstance(part, str) and part)


NO_UNITS = Qualifiers()


class QualifiedNumber(Decimal):
    """A number that came with units. Its scale has been applied."""

    __slots__ = ("units",)
    units: Qualifiers


def amount(value: Decimal, units: Qualifiers) -> Decimal:
    if units == NO_UNITS:
        return value
    result = QualifiedNumber(value)
    result.units = units
    return result


def scaled(value: Decimal, factor: Decimal | None) -> Decimal:
    """Multiplies by the factor, if any. A number far beyond all limits is left for validation to refuse."""
    return value if factor is None or abs(value.adjusted()) > 1000 else value * factor


def units_of(value: object) -> Qualifiers:
    return value.units if isinstance(value, QualifiedNumber) else NO_UNITS


def unit_named(name: str) -> Unit:
    """Returns the unit of this name. One that is not known gets a dimension of its own."""
    return _KNOWN.get(name) or _KNOWN.get(name.lower()) or Unit(name, name.lower().removesuffix("s"))


def label_number(text: str) -> Decimal:
    """A number in a heading or a range, where `1,000` and `1.000` are both a thousand."""
    if re.fullmatch(r"[1-9]\d{0,2}(?:\D\d{3})+", text):
        return Decimal(re.sub(r"\D", "", text))
    return Decimal(text.replace(",", "."))


def units_in(text: str, bit_rates: bool = False) -> Qualifiers | None:
    """The units that a text states; None if it holds anything else."""
    units, others = read_units(tokens(text), bit_rates)
    return None if others else units


def read_units(words: list[Token], bit_rates: bool = False, wary: bool = False) -> tuple[Qualifiers, list[Token]]:
    """The units among some words, and the other words.

    With `bit_rates`, `10G` is 10 Gbps. If `wary`, a bare `Box` or `kg` outside brackets is taken as part of a name.
    """
    return _Scan(words, bit_rates, wary).run()


class _Scan:
    """Goes through words from left to right. A word that contradicts what was said before it counts as unknown."""

    def __init__(self, words: list[Token], bit_rates: bool, wary: bool) -> None:
        self.words = list(reversed(words))  # the next word is last
        self.bit_rates = bit_rates
        self.wary = wary
        self.units = NO_UNITS

    def run(self) -> tuple[Qualifiers, list[Token]]:
        others = []
        while self.words:
            token = self.words.pop()
            before = list(self.words)
            said = self._said_by(token)
            if said is None or any(a and b and a != b for a, b in zip(said[1:], self.units[1:], strict=True)):
                self.words = before
                others.append(token)
            else:
                self.units = self.units.over(said) if self.units.currency != "$" else said.over(self.units)
        return self.units, others

    def _said_by(self, token: Token) -> Qualifiers | None:
        if token.word in PER_WORDS:
            return self._after_per(token)
        if money := self._money(token):
            return money
        if token.word == "‰":
            return Qualifiers(per=SCALE["k"])
        if token.word in PERCENT_WORDS:
            return Qualifiers(percent=True)
        if self.wary and not token.bracketed:
            return None
        if token.word in EVERY:
            return Qualifiers(every=_KNOWN[EVERY[token.word]])
        if scale := self._scale(token):
            return Qualifiers(scale=scale)
        return Qualifiers(unit=unit) if (unit := self._unit(token)) else None

    def _money(self, token: Token) -> Qualifiers | None:
        typed = token.typed
        if typed in ("GBp", "GBX", "p") or token.word == "pence":
            return Qualifiers("GBP", Decimal("0.01")) if typed != "p" or token.bracketed else None
        if token.word in CENTS:
            return Qualifiers(scale=Decimal("0.01"))
        if currency := currency_of(typed):
            if self._next_word() == "m" and self.words[-1].start == token.end:  # $M
                self.words.pop()
                return Qualifiers(currency, SCALE["million"])
            return Qualifiers(currency)
        scale = {"k": SCALE["k"], "t": SCALE["k"], "m": SCALE["million"]}.get(token.word[0])
        if scale and (currency := currency_of(typed[1:])):  # kEUR, TEUR
            return Qualifiers(currency, scale)
        is_adjacent = self.words and self.words[-1].start <= token.end + 1
        if scale and len(typed) == 1 and is_adjacent and (currency := currency_of(self.words[-1].typed)):  # M€
            self.words.pop()
            return Qualifiers(currency, scale)
        return None

    def _scale(self, token: Token) -> Decimal | None:
        """Reads a scale, as in `thousands`, `'000s`, `x 1000` and `in 1000`."""
        if token.word in ("x", "in", "en") and re.fullmatch(r"1\D?0[0\D]+", self._next_word()):
            token = self.words.pop()
        elif token.word == "en" and self._next_word() == "miles":
            self.words.pop()
            return SCALE["k"]
        elif not (re.fullmatch(r"1\D?0[0\D]+", token.word) and self._next_word() == "s") and token.word != "000":
            return SCALE.get(token.word)
        if self._next_word() == "s":
            self.words.pop()
        return label_number(token.typed) or SCALE["k"]

    def _unit(self, token: Token) -> Unit | None:
        if self.bit_rates and token.typed in _BIT_RATE_LETTERS:
            return _KNOWN[_BIT_RATE_LETTERS[token.typed]]
        if token.typed == CAPITAL_M:
            return Unit(CAPITAL_M, CAPITAL_M)
        if token.word == "metric" and self._next_word() in ("ton", "tons", "tonne", "tonnes"):
            self.words.pop()
            return _KNOWN["t"]
        return _KNOWN.get(token.typed) or _KNOWN.get(token.word.removesuffix("ec") if "/" in token.word else token.word)

    def _after_per(self, per: Token) -> Qualifiers | None:
        """Reads what follows `per`, as in `per 100`, `/kg`, `per thousand pieces`, `per box of 50` and `per month`."""
        count = self._count()
        unit = self._unit(self.words[-1]) if self.words else None
        if unit:
            self.words.pop()
        elif self.words and not count and per.typed.lower() in ("per", "pro", "je", "par", "por"):
            unit = unit_named(self.words.pop().word)
        if unit and unit.dimension in ("time", "period") and not count:
            return Qualifiers(every=unit)
        if unit and unit.is_pack and not count and self._next_word() in OF_WORDS:
            self.words.pop()
            content = self._after_per(per)
            return content and content._replace(unit=unit, per_unit=content.per_unit or _KNOWN[EACH])
        pack = self._unit(self.words[-1]) if count and unit and not unit.is_pack and self.words else None
        if pack and pack.is_pack:  # per 25 kg bag
            self.words.pop()
            return Qualifiers(unit=pack, per=count, per_unit=unit)
        return Qualifiers(per=count, per_unit=unit) if count or unit else None

    def _count(self) -> Decimal | None:
        count = None
        if self._next_word()[:1].isdigit() and label_number(self.words[-1].word):
            count = label_number(self.words.pop().word)
        word = self._next_word()
        if scale := SCALE.get(word) or (SCALE["hundred"] if word in ("c", "cent") else None):
            self.words.pop()
            count = (count or 1) * scale
        return count

    def _next_word(self) -> str:
        return self.words[-1].word if self.words else ""
