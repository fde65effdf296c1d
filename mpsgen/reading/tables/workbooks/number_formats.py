"""What a cell's number format says about its value. The codes are those of ECMA-376, part 1, section 18.8.31."""

import datetime
import operator
import re
from functools import lru_cache
from typing import NamedTuple

from mpsgen.errors import quoted
from mpsgen.reading.tables.cells import MarkedNumber, TypedNumber, Unusable, date_cell
from mpsgen.reading.tables.currencies import IF_CURRENCY, currency_of
from mpsgen.reading.tables.units import units_in
from mpsgen.reading.tables.workbooks.locales import LocalMoney, local_currency

_PART = re.compile(
    r"""\[(?P<comparison><[=>]?|>=?|=)\ *(?P<bound>[-+]?\d*\.?\d+(?:E[-+]?\d+)?)\ *\]
    | \[\$(?P<symbol>[^\]-]*)-?(?P<locale>[^\]]*)\]
    | \[(?P<elapsed>h+|m+|s+)\] | \[[^\]]*\] | [_*].                    # colours and padding show nothing
    | (?P<number>General | E[+-]0* | @ | (?<![.0#?])[0#?]+\ */\ *[\d#?]+)  # the last is a fraction
    | "(?P<quoted>[^"]*)" | \\(?P<escaped>.) | (?P<sign>[1-9]\d*|.)""",
    re.IGNORECASE | re.DOTALL | re.VERBOSE,
)
_SECTION = re.compile(r';((?:"[^"]*"|[\\_*].|\[[^\]]*\]|[^;])*)', re.DOTALL)
_COMPARISONS = {"<": "lt", "<=": "le", "=": "eq", "<>": "ne", ">=": "ge", ">": "gt"}
_DIGIT = "\0"  # the place of a digit in the text that a section shows
# By the number of commas that scale it, what a format may call its scale. Elsewhere `m` and `mm` are lengths.
_SCALE_WORDS = {
    1: "(?-i:M)|k|tsd|thousands?|tys|tis|тыс|千",
    2: "m|mm|mn|mi[lo]l?|ml[nj]|millions?|млн|百万",
    3: "b|bn|bil|mrd|mld|md|billions?|млрд",
}


class Section(NamedTuple):
    """How a format shows the numbers that meet a condition.

    Attributes:
        condition: A function of `operator`, and what it compares the number with.
        label: The text shown beside the number, such as `£` or `/100`.
        power: The number is shown times ten to this power.
        width: Zeros are put in front up to this many digits, as in part numbers.
        mask: The text that is shown instead of a number, with a place for each digit, as in `123-4567` or `n/a`.
        dash_for_zero: It shows 0 as a dash, as accounting formats do, or not at all.
        money: A currency sign in the label, and the code that its locale gives it.
        in_doubt: What it shows could mean two numbers.
    """

    condition: tuple[str, float] | None = None
    label: str = ""
    power: int = 0
    width: int = 0
    mask: str = ""
    is_date: bool = False
    dash_for_zero: bool = False
    money: tuple[str, str] | None = None
    in_doubt: bool = False


NumberFormat = tuple[Section, ...]
PLAIN: NumberFormat = ()
# Excel's own formats, which files give by number. Their currency is that of whoever opens the file, so it says nothing.
BUILT_IN: dict[int, NumberFormat] = {
    **dict.fromkeys((9, 10), (Section(label="%", power=2),)),
    **dict.fromkeys((*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)), (Section(is_date=True),)),
    **dict.fromkeys(range(41, 45), (Section(dash_for_zero=True),)),
}


@lru_cache(maxsize=1000)
def from_code(code: str) -> NumberFormat:
    """Returns the sections of a format code such as `[$£-809]#,##0.00`, in the order in which they are tried."""
    codes = _SECTION.findall(f";{code or 0}")[:3]
    if len(codes) > 1 and "@" in codes[-1]:  # the section for text
        codes.pop()
    conditions = ([None], [("ge", 0), None], [("gt", 0), ("lt", 0), None])[len(codes) - 1]
    sections = [_section(each, condition) for each, condition in zip(codes, conditions, strict=True)]
    usual = next((section for section in sections if not section.dash_for_zero), sections[0])
    sections = [  # a dash or a blank is in the units of the other numbers
        usual._replace(condition=section.condition, dash_for_zero=True) if section.dash_for_zero else section
        for section in sections
    ]
    return PLAIN if all(section[1:] == Section()[1:] for section in sections) else tuple(sections)


def _section(code: str, condition: tuple[str, float] | None) -> Section:
    """Returns the meaning of one section. `condition` holds unless it states its own."""
    text, signs, money, own_condition = _scan(code)
    condition = own_condition or condition
    if re.search("[dmyhs]", signs, re.IGNORECASE) and not re.search("[0#?]", re.sub(r"s\.0+", "s", signs)):
        return Section(condition, is_date=True)
    label = " ".join(text.replace(_DIGIT, " ").split()).strip("()- ")
    has_dash = bool(re.search("[-\u2013\u2014]", text))
    if not re.search("[0#]", signs) and (has_dash or ("?" not in signs and (not label or currency_of(label)))):
        return Section(condition, label, dash_for_zero=True)
    commas = sum(map(len, re.findall(r"(?<=[0#?]),+(?![,0#?])", signs)))
    if not commas and _is_mask(text, signs, label):
        return Section(condition, width=signs.count("0"), mask=text.strip())
    power, is_named = 2 * ("%" in signs) - 3 * commas, 0
    if words := _SCALE_WORDS.get(commas):
        name = " thousand " if commas == 1 else " million "
        label, is_named = re.subn(rf"(?i)(?<![a-z])(?:{words})(?![a-z])\.?", name, label, count=1)
        power += 3 * (is_named and commas == 3)
    hides_scale = bool(commas) and not is_named and units_in(label) is None
    may_be_cents = bool(own_condition) and label == "¢" and "." in signs  # `.50¢` is mostly meant as 50 cents
    width = len(signs) if re.fullmatch("00+", signs) and not label else 0
    return Section(condition, " ".join(label.split()), power, width, money=money, in_doubt=hides_scale or may_be_cents)


def _scan(code: str) -> tuple[str, str, tuple[str, str] | None, tuple[str, float] | None]:
    """Returns the text that a section shows, its signs outside quotes, its `money`, and the condition it states."""
    text, signs, money, condition = "", "", None, None
    for part in _PART.finditer(code):
        sign = "#.#" if part["number"] else part["sign"] or part["elapsed"] or ""
        if part["comparison"]:
            condition = _COMPARISONS[part["comparison"]], float(part["bound"])
        elif symbol := part["symbol"]:
            text += symbol
            money = (symbol, currency) if (currency := local_currency(symbol, part["locale"])) else None
        elif part["quoted"] in IF_CURRENCY:  # Excel quotes the currency of its own country with no space inside
            text += f" {IF_CURRENCY[part['quoted']]} "
        elif sign in ("0", "#", "?", "#.#"):
            text += _DIGIT
        elif sign not in (".", ","):
            text += part["quoted"] or part["escaped"] or sign
        signs += "" if sign[:1] in tuple("123456789") else sign
    return text, signs, money, condition


def _is_mask(text: str, signs: str, label: str) -> bool:
    """Returns whether a section shows a word or a code, as `"n/a"`, `000-0000` and `"P-"0000` do."""
    between = re.findall(f"(?<={_DIGIT})[^{_DIGIT}]+(?={_DIGIT})", text)
    in_thousands = re.search(rf"{_DIGIT}[\s,.'\u2019]{_DIGIT * 3}(?!{_DIGIT})", text) and re.search("[#?]", signs)
    has_prefix = signs.endswith("000") and "#" not in signs and text.endswith(_DIGIT) and re.match(r"[^\W\d]", label)
    is_code = (between and not in_thousands) or (has_prefix and not currency_of(label))
    return _DIGIT not in text or (bool(is_code) and not re.search("[.,%]", signs))


def number_cell(value: float, format: NumberFormat = PLAIN, epoch: int = 1900) -> str:
    """Returns the cell for a stored number, to a spreadsheet's 15 digits. Dates count from the year `epoch`."""
    for section in format:
        if not section.condition or getattr(operator, section.condition[0])(value, section.condition[1]):
            return date_cell(_day(value, epoch)) if section.is_date else _shown(value, section)
    return TypedNumber(f"{value:.15g}")


def _shown(value: float, section: Section) -> str:
    digits = f"{value * 10**section.power if section.power >= 0 else value / 10**-section.power:.15g}"
    digits = digits.zfill(section.width)
    as_dash = section.dash_for_zero and not value
    if section.in_doubt or (_DIGIT in section.mask and not digits.isdigit()):
        shown = quoted(section.label or section.mask.replace(_DIGIT, "0"))
        return Unusable(f"holds {value:.15g}, but is formatted with {shown}: what does that mean? Remove the format")
    if section.mask and not as_dash:
        first, *rest = section.mask.split(_DIGIT)
        places = [digits[: 1 - len(rest)], *digits[1 - len(rest) :]] if len(rest) > 1 else [digits]
        places = [""] * (len(rest) - len(places)) + places
        return first + "".join(map(operator.add, places, rest))
    if not (section.label or as_dash):
        return TypedNumber(digits)
    cell = LocalMoney(digits) if section.money else MarkedNumber(digits)
    cell.label, cell.as_dash = section.label, as_dash
    if isinstance(cell, LocalMoney) and section.money:
        cell.sign, cell.code = section.money
    return cell


def _day(serial: float, epoch: int) -> datetime.date | None:
    start = datetime.date(1904, 1, 1) if epoch == 1904 else datetime.date(1899, 12, 30)
    return start + datetime.timedelta(int(serial)) if 61 <= serial < 2_900_000 else None
