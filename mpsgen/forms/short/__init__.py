"""The short form: each tariff's own compact model, whose size does not depend on the range of x.

`packs` has Meyer's model (3.1), `options` the choice among tiers or other options, and `program` a program as it is.
In all three, `need` is the most that must be bought: the end of the range less what is installed, or None.
"""

from fractions import Fraction

from mpsgen.forms.block import Block
from mpsgen.forms.short.modifiers import USE, top_up_from_installed
from mpsgen.forms.short.options import PICK, add_options
from mpsgen.forms.short.packs import BUY, add_packs
from mpsgen.forms.short.program import add_program
from mpsgen.options import PLAIN, Options
from mpsgen.tariffs.menu import is_menu
from mpsgen.tariffs.terms import Terms

__all__ = ["BUY", "PICK", "USE", "block"]


def block(terms: Terms, up_to: Fraction | None, options: Options = PLAIN) -> Block:
    if terms.buys_before_installed and not options.as_version_1:
        result = block(terms.of_orders_alone(), up_to, options)
        top_up_from_installed(result, terms)
        return result
    result = Block()
    if terms.installed:
        result.constant = float(terms.installed.price)
    if terms.usage_price:
        result.load_price = float(terms.usage_price)
    need = None if up_to is None else terms.beyond_installed(up_to)
    if terms.program is not None:
        add_program(result, terms, terms.program, need)
    elif is_menu(terms):
        add_options(result, terms, need)
    else:
        add_packs(result, terms, need, options)
    return result
