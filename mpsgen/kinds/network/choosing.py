"""What `--form auto` and `--tighten` do to a network: how far its flows are split, and which valid rows it gets."""

from dataclasses import replace

from mpsgen.errors import warn
from mpsgen.forms.auto import choices_phrase, form_for
from mpsgen.forms.fixed_charge import FixedCharge, as_fixed_charge
from mpsgen.kinds.common.lines import Line
from mpsgen.kinds.network.formulate import FEW_LINKS, NetworkFormulation, formulate
from mpsgen.kinds.network.routing.ways import Ways
from mpsgen.kinds.network.shapes import Shape, shape_of
from mpsgen.kinds.network.tighten.rounds import RowSearch, replayed
from mpsgen.options import FormName, Options
from mpsgen.progress import Deadline, Progress

BY_PAIR = "pairs"  # the first recipe of a model with a flow for each pair of source and target

SHARE_OF_TIME = 0.35  # of what is left of a time limit, for the search
SECONDS_TO_TRUST = 10  # under a shorter time limit the annealing may be left out, so the start may be poor
FEW_SMOOTH_LINKS = 30  # where no cost jumps, rows and a start only slow a solver down up to this size
FEW_FRACTIONS = 12  # a network is easy if no more of its integer columns are fractional in the LP solution
LITTLE_GAIN, MANY_FRACTIONS = 0.04, 30  # packs are fine if rows raise the bound less, and leave more fractions
LARGEST_MODEL = 1_000_000  # nonzeros
MOST_NODES, MOST_LINKS = 1000, 2000  # for rows on borders
PAIRS_PER_LINK = 2
FEW_PAIR_COLUMNS, MOST_PAIR_COLUMNS = 4000, 250_000


def chosen(
    ways: Ways, lines: list[Line], options: Options, deadline: Deadline, progress: Progress
) -> NetworkFormulation:
    """The model after a search for valid rows."""
    seconds = deadline.left()
    share = deadline.share(SHARE_OF_TIME)
    shape = shape_of(lines)
    forms: list[FormName] = []
    if options.form == "auto":
        lines, forms = _with_forms(lines, shape)
    formulation = _tightened(ways, lines, shape, options, share, progress)
    if options.tighten and set(formulation.recipes) <= {BY_PAIR} and not share.has_passed():
        _warn_of_no_rows(formulation)
    if formulation.has_fixed_charges and (formulation.is_easy or seconds is None or seconds >= SECONDS_TO_TRUST):
        formulation = replace(formulation, trusts_start=True)
    if options.form != "auto":
        return replace(formulation, choices=())
    return replace(formulation, choices=(choices_phrase(forms), *_in_words(formulation), *formulation.choices))


def recorded(
    ways: Ways, lines: list[Line], options: Options, recipes: tuple[str, ...], progress: Progress
) -> NetworkFormulation:
    """The model that an earlier search chose."""
    if options.form == "auto":
        lines, _ = _with_forms(lines, shape_of(lines))
    if recipes[:1] == (BY_PAIR,):
        return replayed(_by_pair(ways, lines, options, progress), recipes[1:], options.as_version_1)
    return replayed(formulate(ways, lines, options, progress), recipes, options.as_version_1)


def _with_forms(lines: list[Line], shape: Shape) -> tuple[list[Line], list[FormName]]:
    """The lines with a form for each, and the forms that were left to be chosen."""
    known: dict[tuple[object, ...], tuple[FormName, FixedCharge | None]] = {}
    settled, forms = [], []
    for line in lines:
        if line.form in (None, "auto"):
            key = id(line.tariff), line.up_to and line.up_to.as_integer_ratio(), line.mode
            if key not in known:
                fixed_charge = _fixed_charge_of(line) if shape is Shape.FIXED_CHARGE else None
                known[key] = "short" if fixed_charge else _form_for(line), fixed_charge
            form, fixed_charge = known[key]
            forms.append(form)
            line = line._replace(form=form, fixed_charge=fixed_charge)
        settled.append(line)
    return settled, forms


def _fixed_charge_of(line: Line) -> FixedCharge | None:
    """A duplex link pays for its busier direction only, so its flows cannot pay for it."""
    return as_fixed_charge(line.tariff, line.up_to) if line.mode == "sum" and line.up_to else None


def _form_for(line: Line) -> FormName:
    """Valid rows rest on the short form's columns, so it is kept where the cost jumps up and they can bite."""
    form = form_for(line.tariff, line.up_to)
    if form != "short" and any(after > before for _, before, after in line.tariff.curve(line.up_to or 0).jumps):
        return "short"
    return form


def _tightened(
    ways: Ways, lines: list[Line], shape: Shape, options: Options, deadline: Deadline, progress: Progress
) -> NetworkFormulation:
    is_small = len(lines) <= (FEW_SMOOTH_LINKS if shape is Shape.SMOOTH else FEW_LINKS)
    has_traffic = bool(ways.commodities or ways.paths)
    if not has_traffic or (is_small and not options.tighten):
        return replace(formulate(ways, lines, options, progress), is_easy=True)

    by_pair = _pairs_may_pay(ways, len(lines), shape)
    plain = _by_pair(ways, lines, options, progress) if by_pair else formulate(ways, lines, options, progress)
    if not plain.model.integer.any() and not len(plain.model.sets.sizes):
        return replace(plain, is_easy=True)
    if len(plain.model.entry_row) > LARGEST_MODEL:
        return plain

    # Where each flow is one pair's, linking rows do nearly all that can be done for fixed charges.
    flows_are_pairs = bool(ways.commodities) and len(plain.ways.commodities) == len(ways.by_pair.commodities)
    has_fixed_charges = flows_are_pairs and shape is Shape.FIXED_CHARGE
    is_small_enough_for_cuts = len(ways.graph.nodes) <= MOST_NODES and len(lines) <= MOST_LINKS
    search = RowSearch(plain, deadline, progress)
    if search.is_infeasible:
        return replace(plain, is_easy=True)
    if by_pair or has_fixed_charges or not is_small_enough_for_cuts:
        search.run(borders=False)
    if is_small_enough_for_cuts and (options.tighten or not has_fixed_charges):
        search.run(borders=True)
    return _with_rows_that_pay(search, has_fixed_charges, options)


def _with_rows_that_pay(search: RowSearch, has_fixed_charges: bool, options: Options) -> NetworkFormulation:
    """Also records what the search has shown of the network, which decides how a start is sought."""
    fractions = search.fractional() if search.is_finished else None
    is_easy = search.formulation.is_easy or (fractions is not None and fractions <= FEW_FRACTIONS)
    if has_fixed_charges:  # a linking row that is slack now binds again once the solver branches
        tightened = search.tightened(search.rows)
        return replace(tightened, is_easy=is_easy, has_fixed_charges=True, is_slow=not search.is_finished)
    # Rows that gain this little only delay a solver's search for plans, which does well on such a network.
    has_fine_packs = fractions is not None and fractions > MANY_FRACTIONS and search.gain() < LITTLE_GAIN
    kept = [] if has_fine_packs and not options.tighten else search.nearly_binding()
    return replace(search.tightened(kept), is_easy=is_easy, has_fine_packs=has_fine_packs)


def _warn_of_no_rows(formulation: NetworkFormulation) -> None:
    cause = "it found none that raises the LP bound"
    if len(formulation.model.entry_row) > LARGEST_MODEL:
        cause = f"the model has over {LARGEST_MODEL:,} nonzeros"
    warn(formulation.ways.network.tell((), f"--tighten adds no rows: {cause}"))


def _by_pair(ways: Ways, lines: list[Line], options: Options, progress: Progress) -> NetworkFormulation:
    return replace(formulate(ways.by_pair, lines, options, progress), recipes=(BY_PAIR,))


def _pairs_may_pay(ways: Ways, links: int, shape: Shape) -> bool:
    """A flow for each pair pays where pairs are few. Without unit prices its LP is slow, so it must be small too."""
    if shape is Shape.SMOOTH:
        return False
    pairs = len(ways.by_pair.commodities)
    if pairs == len(ways.commodities) or pairs > PAIRS_PER_LINK * links:
        return False
    return ways.by_pair.has_at_most(MOST_PAIR_COLUMNS if shape is Shape.FIXED_CHARGE else FEW_PAIR_COLUMNS)


def _in_words(formulation: NetworkFormulation) -> list[str]:
    phrases = ["unit prices on the routes"] if formulation.unit_prices else []
    if formulation.ways.commodities:
        phrases.append("a flow for each demand" if BY_PAIR in formulation.recipes else "flows shared by source")
    return phrases
