"""The paper's theory for one tariff: its cost, its envelope, and how close the short form's relaxation comes."""

from dataclasses import dataclass, field
from fractions import Fraction

from mpsgen.errors import InputError, did_you_mean, quoted
from mpsgen.instance.base_model import read_base
from mpsgen.instance.descriptions import Description, Network, Overlay, Purchase
from mpsgen.instance.faults import Location
from mpsgen.plans.program_curves import program_curves
from mpsgen.problems import network, overlay, purchase
from mpsgen.problems.lines import Line, silent
from mpsgen.tariffs.curve import Curve, Point, curve_of
from mpsgen.tariffs.relaxation import short_relaxation
from mpsgen.tariffs.tariff import Tariff
from mpsgen.tariffs.terms import TariffError

_SHOWN_WITHOUT_NAME = 12


@dataclass(frozen=True)
class Difference:
    """At x, or as near to it as one likes where the cost jumps there, `value` lies `error` above the relaxation."""

    x: Fraction
    value: Fraction
    relaxation: Fraction
    error: Fraction
    attained: bool = True


@dataclass(frozen=True)
class CurveReport:
    """`witness` is where the relaxation lies furthest below the envelope, if it does anywhere.

    Unless `exact`, the tariff is a program: its cost is sampled, and the rest comes from HiGHS in floating point.
    """

    name: str
    up_to: Fraction
    exact: bool
    breakpoints: tuple[Point, ...]
    jumps: tuple[tuple[Fraction, Fraction, Fraction], ...]
    gaps: tuple[Point, ...]
    envelope: tuple[Point, ...]
    relaxation: tuple[Point, ...]
    largest_error: Difference
    relaxation_optimal: bool
    witness: Difference | None
    never_worth_buying: tuple[tuple[Fraction, Fraction], ...]
    cost: Curve = field(repr=False)


def curve_reports(description: Description, of: str | None, up_to: Fraction | None) -> list[CurveReport]:
    """For the link, offer, column or named tariff `of`; without one, for all of them if they are few."""
    named = {name: Line(name, ("tariffs", name), t, None, None, "column") for name, t in description.tariffs.items()}
    lines = {} if of in named else {line.name: line for line in _lines(description)}
    known = lines | named
    if of is not None and of not in known:
        hint = did_you_mean(of, known) or f". There are: {', '.join(map(quoted, list(known)[:20]))}"
        raise InputError(description.tell((), f"no link, offer, column or tariff {quoted(of)}{hint}"))
    chosen = [known[of]] if of else list((lines or named).values())
    if not 0 < len(chosen) <= _SHOWN_WITHOUT_NAME:
        example = f". Choose one, as in --of {quoted(chosen[0].name)}" if chosen else ""
        raise InputError(description.tell((), f"it has {len(chosen)} tariffs{example}"))
    return [_report(description, line.name, line.location, line.tariff, up_to or line.up_to) for line in chosen]


def _lines(description: Description) -> list[Line]:
    if isinstance(description, Network):
        return network.link_lines(description)
    if isinstance(description, Purchase):
        return purchase.offer_lines(description)
    if isinstance(description, Overlay):
        return overlay.cost_lines(description, read_base(description.model), silent)[0]
    return []


def _natural_range(tariff: Tariff) -> Fraction:
    """Far enough to show every feature, and for packs a whole number of the best."""
    rows = tariff.program.rows if tariff.program else ()
    marks = [
        *(pack.size * (pack.min + 1) for pack in tariff.packs or ()),
        *(tier.from_ for tier in tariff.tiers or ()),
        *(abs(value / row.x) for row in rows if row.x for value in (row.constant, *row.terms.values())),
        tariff.min_quantity,
    ]
    reach = Fraction(2 * max(marks) or 10)
    if tariff.packs:
        best = Fraction(min(tariff.packs, key=lambda pack: pack.price / pack.size).size)
        reach = -(-reach // best) * best
    return reach + tariff.installed_size


def _report(
    description: Description, name: str, location: Location, tariff: Tariff, up_to: Fraction | None
) -> CurveReport:
    capacity = tariff.capacity()
    up_to = min((x for x in (up_to, capacity) if x is not None), default=None) or capacity or _natural_range(tariff)
    try:
        if tariff.program:
            cost, envelope, relaxation = program_curves(tariff, up_to)
        else:
            cost, relaxation = curve_of(tariff, up_to), short_relaxation(tariff, up_to)
            envelope = cost.envelope()
        unneeded = _never_worth_buying(tariff, up_to, cost)
    except TariffError as error:
        raise InputError(description.tell(location, f"{error} (--up-to)")) from error
    if not cost.pieces:
        raise InputError(description.tell(location, "no quantity on this range can be had. Try a larger --up-to"))
    noise = max(abs(y) for _, y in envelope.breakpoints) / 10**7 if tariff.program else Fraction(0)
    shortfall = _largest_difference(envelope, relaxation, noise)
    return CurveReport(
        name=name,
        up_to=up_to,
        exact=tariff.program is None,
        breakpoints=tuple(cost.breakpoints),
        jumps=tuple(cost.jumps),
        gaps=() if tariff.program else tuple(cost.gaps),
        envelope=tuple(envelope.breakpoints),
        relaxation=tuple(relaxation.breakpoints),
        largest_error=_largest_difference(cost, relaxation, noise),
        relaxation_optimal=shortfall.error <= noise,
        witness=shortfall if shortfall.error > noise else None,
        never_worth_buying=unneeded,
        cost=cost,
    )


def _largest_difference(upper: Curve, relaxation: Curve, noise: Fraction) -> Difference:
    """Both are straight between their breakpoints, so it is at one of those. Of equal ones, the first."""
    points = upper.breakpoints + [(x, y) for x, _ in relaxation.breakpoints if (y := upper.at(x)) is not None]
    found = [(x, y, below) for x, y in sorted(points) if (below := relaxation.at(x)) is not None]
    largest = max(y - below for _, y, below in found)
    x, y, below = next(entry for entry in found if entry[1] - entry[2] >= largest - noise)
    return Difference(x, y, below, y - below, attained=upper.at(x) == y)


def _never_worth_buying(tariff: Tariff, up_to: Fraction, cost: Curve) -> tuple[tuple[Fraction, Fraction], ...]:
    """(size, price) of packs that can all be struck off the list without changing any cost on the range."""
    kept, struck = list(tariff.packs or ()), []
    for pack in sorted(kept, key=lambda pack: -pack.price / pack.size):
        others = [other for other in kept if other is not pack]
        if not pack.min and curve_of(tariff.model_copy(update={"packs": tuple(others)}), up_to) == cost:
            kept = others
            struck.append((Fraction(pack.size), Fraction(pack.price)))
    return tuple(sorted(struck))
