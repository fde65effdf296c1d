"""The forms by name."""

from fractions import Fraction

from mpsgen.forms import auto, choice, incremental, log, long, short, sos2
from mpsgen.forms.block import Block
from mpsgen.forms.shared import ONE
from mpsgen.options import PLAIN, FormName, Options
from mpsgen.tariffs.curve import Curve, curve_of
from mpsgen.tariffs.terms import Terms, UnboundedRangeError

_CURVE_FORMS = {"long": long.block, "choice": choice.block, "incremental": incremental.block, "log": log.block}


def block_for(form: FormName, terms: Terms, up_to: Fraction | None, options: Options = PLAIN) -> Block:
    """A block that prices every x in [0, up_to] rightly, and no x too cheaply.

    Raises `UnboundedRangeError` if `up_to` is None and the form needs it, and `TariffError` if the form cannot take
    the tariff.
    """
    if form == "auto":
        form = auto.form_for(terms, up_to)
    if form == "short":
        return short.block(terms, up_to, options)
    if up_to is None and terms.program is None:
        raise UnboundedRangeError
    curve = curve_of(terms, up_to or Fraction(0), options.as_version_1)
    if form == "sos2" and curve.pieces:
        # A curve that ends at 0 says nothing of the size of the quantities around it, but its packs do.
        top = curve.pieces[-1].x1 or up_to or Fraction(max((pack.size for pack in terms.packs or ()), default=0))
        return sos2.block(curve, Fraction(1) if options.as_version_1 else sos2.shift_for(top))
    return block_on(form, curve)


def block_on(form: FormName, curve: Curve) -> Block:
    """A block that reads the cost off this curve, in any form but `short` and `auto`."""
    if not curve.pieces:
        return _impossible()
    if form == "sos2":
        return sos2.block(curve, sos2.shift_for(curve.pieces[-1].x1))
    return _CURVE_FORMS[form](curve)


def _impossible() -> Block:
    """For a tariff under which no quantity of the range can be had: the row 0 = 1."""
    block = Block()
    block.row(ONE, [], "=", 1)
    return block
