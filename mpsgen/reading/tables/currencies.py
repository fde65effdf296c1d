"""The codes, signs and names of currencies."""

import re

from mpsgen.reading.tables.words import SIGNS

# ISO 4217 codes. Those that are also everyday words, such as ALL, TOP and CUP, count only in a currency column.
CODES = frozenset(
    """AED ARS AUD BDT BGN BHD BRL CAD CHF CLP CNY COP CRC CZK DKK DOP DZD EGP EUR GBP GHS GTQ HKD HUF IDR ILS INR ISK
    JOD JPY KES KRW KWD KZT LKR MAD MXN MYR NGN NOK NPR NZD OMR PEN PHP PKR PLN QAR RON RSD RUB SAR SEK SGD THB TND TRY
    TWD TZS UAH UGX USD UYU VND XAF XOF ZAR""".split()  # noqa: SIM905
)
_WORDLIKE = frozenset(("MAD", "PEN", "RON", "RUB", "TRY", "COP"))  # codes only when they are in capitals
_OTHER_NAMES = {
    "EUR": "€ euro euros",
    "GBP": "£ sterling",
    "USD": "us$",
    "CAD": "c$ ca$",
    "AUD": "a$ au$",
    "NZD": "nz$",
    "HKD": "hk$",
    "SGD": "s$",
    "BRL": "r$",
    "MXN": "mx$",
    "CHF": "sfr franken",
    "CNY": "rmb yuan 元 人民币",
    "JPY": "yen 円",
    "INR": "₹",
    "KRW": "₩ 원",
    "PLN": "zł zl zloty",
    "CZK": "kč",
    "HUF": "forint",
    "RON": "lei",
    "BGN": "лв",
    "RUB": "₽ руб",
    "UAH": "₴ грн",
    "KZT": "₸",
    "TRY": "₺",
    "ILS": "₪",
    "NGN": "₦",
    "KES": "ksh kshs",
    "IDR": "rupiah",
    "PHP": "₱",
    "THB": "฿ baht",
    "VND": "₫ vnđ",
    "TWD": "nt$",
    "$": "dollar dollars",
    "¥": "\uffe5",
    "Rs": "₨ rupee rupees",
    "kr": "kr",
}
_BY_NAME = {name: code for code, names in _OTHER_NAMES.items() for name in names.split()}
# These count only as they are spelled here, since RS is a vendor and MRP is no million rupiah.
_BY_SPELLING = {"Rp": "IDR", "Rs": "Rs", "RM": "MYR", "TL": "TRY", "Kc": "CZK", "TSh": "TZS", "USh": "UGX"}
# These count only where nothing but a currency can stand. Elsewhere Ft is a foot, and R or Fr may be anything.
IF_CURRENCY = {"Ft": "HUF", "R": "ZAR", "Fr": "CHF", "đ": "VND"}
# Signs that several currencies share.
SHARED_SIGNS = {
    "$": ("USD", "CAD", "AUD", "NZD", "SGD", "HKD", "MXN", "ARS", "CLP", "COP", "TWD", "UYU", "DOP"),
    "¥": ("JPY", "CNY"),
    "kr": ("NOK", "SEK", "DKK", "ISK"),
    "Rs": ("INR", "PKR", "LKR", "NPR"),
}


def currency_of(word: str) -> str | None:
    """The code that a word or sign stands for; a sign such as `$` where that leaves it open."""
    word = word.rstrip(".")
    if word.upper() in CODES and (word.isupper() or word.upper() not in _WORDLIKE):
        return word.upper()
    known = _BY_SPELLING.get(word) or _BY_NAME.get(word.lower())
    return known or (word if re.fullmatch(f"[A-Z]{{0,2}}[{SIGNS}]", word) else None)


def named_currency(text: str) -> str:
    """The currency in a place that can hold nothing else, such as `usd`, `Euro` or `GBP (£)`."""
    found = [
        code
        for word in re.findall(r"[^\s()/]+", text)
        if (code := currency_of(word) or IF_CURRENCY.get(word.rstrip(".")))
    ]
    if re.fullmatch(r"(?i)u\.?s\.? dollars?", text):
        return "USD"
    exact = [code for code in found if code not in SHARED_SIGNS]
    return exact[0] if exact else found[0] if len(found) == len(text.split()) == 1 else text.upper()
