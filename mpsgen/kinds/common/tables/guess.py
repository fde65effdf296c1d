"""The rule on tariffs in columns that purchases and networks share."""

import re
from collections.abc import Iterator

from mpsgen.errors import quoted
from mpsgen.reading.tables.guess.draft import Draft
from mpsgen.reading.tables.guess.findings import Finding, doubt, question
from mpsgen.reading.tables.layout import LEAVE_OUT


def discount_on_a_net_price(draft: Draft) -> Iterator[Finding]:
    """A discount is taken off the price in its row. Beside a net price, it may have been taken off already."""
    for percent in draft.having("percent"):
        prices = [c for c in draft.having("price") if c.fixed.get("vendor") == percent.fixed.get("vendor")]
        if not prices or not any(re.search("[1-9]", cell) for cell in draft.filled(percent, None)):
            continue
        price = prices[0].text
        if re.search("(?i)net|final|after|your|ihr|discounted", price) and not percent.units.scale:
            saw = f"{quoted(percent.text)}: is this already taken off {quoted(price)}?"
            yield question([percent], saw, LEAVE_OUT, "key: percent")
        elif re.search("(?i)quot|offer|contract|agreed|angebot|ek", price):
            yield doubt(percent, f"{quoted(percent.text)} is taken off {quoted(price)}", LEAVE_OUT)
