"""Chooses a network's model under `--form auto` and `--tighten`: its forms, its commodities and its cuts."""

from collections.abc import Iterable
from dataclasses import replace

from mpsgen.errors import warn
from mpsgen.forms.auto import choices_phrase, form_for
from mpsgen.forms.fixed_charge import FixedCharge, as_fixed_charge
from mpsgen.kinds.common.lines import Line
from mpsgen.kinds.network.formulate import FEW_LINKS, Diagnosis, NetworkFormulation, formulate
from mpsgen.kinds.network.routing.routing_columns import RoutingColumns
from mpsgen.kinds.network.shapes import Shape, shape_of
from mpsgen.kinds.network.tighten.cutting_planes import CuttingPlaneLoop, add_recorded
from mpsgen.kinds.network.tighten.recipes import Recipe
from mpsgen.options import FormName, Options
from mpsgen.progress import Deadline, Progress

BY_PAIR = "pairs"  # the first recipe of a model with a flow for each pair of source and target
_EASY = Diagnosis(is_easy=True)

# These were tuned on the `networks` benchmark. Each trades a better bound against the time that it takes.
SHARE_OF_TIME = 0.35  # of what is left of a time limit, for the cutting-plane loop
SECONDS_TO_TRUST = 10  # under a shorter time limit the annealing may be left out, so the start may be poor
FEW_SMOOTH_LINKS = 30  # where no cost jumps, rows and a start made networks up to this size slower
FEW_FRACTIONS = 12  # a network is easy if no more of its integer columns are fractional in the LP solution
LITTLE_GAIN, MANY_FRACTIONS = 0.04, 30  # packs are fine if rows raise the bound less, and leave more fractions
LARGEST_MODEL = 1_000_000  # nonzeros, for the loop, which solves the relaxation in every round
MOST_NODES, MOST_LINKS = 1000, 2000  # for cut-set separation, whose dense arrays grow with nodes and links
PAIRS_PER_LINK = 2  # with more pairs of source and target, flows stay aggregated by source
FEW_PAIR_COLUMNS, MOST_PAIR_COLUMNS = 4000, 250_000  # for flows by pair: without unit prices, and with them


def choose(
    routing: RoutingColumns, lines: list[Line], options: Options, deadline: Deadline, progress: Progress
) -> NetworkFormulation:
    """Returns the model after the cutting-plane loop."""
    seconds = deadline.left()
    share = deadline.share(SHARE_OF_TIME)
    shape = shape_of(lines)
    forms: list[FormName] = []
    if options.form == "auto":
        lines, forms = _choose_forms(lines, shape)
    has_ample_time = seconds is None or seconds >= SECONDS_TO_TRUST
    formulation = _tighten(routing, lines, shape, options, share, progress, has_ample_time)
    if options.tighten and set(formulation.recipes) <= {BY_PAIR} and not share.has_passed():
        _warn_of_no_rows(formulation)
    if options.form != "auto":
        return replace(formulation, choices=())
    return replace(formulation, choices=(choices_phrase(forms), *_in_words(formulation), *formulation.choices))


def replay(
    routing: RoutingColumns, lines: list[Line], options: Options, recipes: tuple[str, ...], progress: Progress
) -> NetworkFormulation:
    """Returns the model that was chosen when these recipes were recorded."""
    if options.form == "auto":
        lines, _ = _choose_forms(lines, shape_of(lines))
    by_pair = recipes[:1] == (BY_PAIR,)
    plain = _formulate(routing, by_pair, lines, options, progress)
    return add_recorded(plain, recipes[1:] if by_pair else recipes, options.as_version_1)


def _formulate(
    routing: RoutingColumns, by_pair: bool, lines: list[Line], options: Options, progress: Progress
) -> NetworkFormulation:
    formulation = formulate(routing.by_pair if by_pair else routing, lines, options, progress)
    return replace(formulation, recipes=(BY_PAIR,)) if by_pair else formulation


def _choose_forms(lines: list[Line], shape: Shape) -> tuple[list[Line], list[FormName]]:
    """Returns the lines with a form for each, and the forms that were left to be chosen."""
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
    """Returns the line's fixed charge, if any. A duplex link has none, as its flows pay only in one direction."""
    return as_fixed_charge(line.tariff, line.up_to) if line.mode == "sum" and line.up_to else None


def _form_for(line: Line) -> FormName:
    """Returns the usual form, but `short` where the cost jumps up, since the cuts rest on that form's columns."""
    form = form_for(line.tariff, line.up_to)
    if form != "short" and any(after > before for _, before, after in line.tariff.curve(line.up_to or 0).jumps):
        return "short"
    return form


def _tighten(
    routing: RoutingColumns,
    lines: list[Line],
    shape: Shape,
    options: Options,
    deadline: Deadline,
    progress: Progress,
    has_ample_time: bool,
) -> NetworkFormulation:
    """Returns the model with the commodities and the cuts that are likely to pay."""
    is_small = len(lines) <= (FEW_SMOOTH_LINKS if shape is Shape.SMOOTH else FEW_LINKS)
    has_traffic = bool(routing.commodities or routing.on_paths)
    if not has_traffic or (is_small and not options.tighten):
        return replace(formulate(routing, lines, options, progress), diagnosis=_EASY)

    by_pair = _pairs_may_pay(routing, len(lines), shape)
    plain = _formulate(routing, by_pair, lines, options, progress)
    if not plain.model.integer.any() and not len(plain.model.sets.sizes):
        return replace(plain, diagnosis=_EASY)
    if len(plain.model.entry_row) > LARGEST_MODEL:
        return plain

    # Where each commodity is one pair's, linking rows do nearly all that can be done for fixed charges.
    are_pairs = bool(routing.commodities) and len(plain.routing.commodities) == len(routing.by_pair.commodities)
    has_fixed_charges = are_pairs and shape is Shape.FIXED_CHARGE
    allows_cut_sets = len(routing.graph.nodes) <= MOST_NODES and len(lines) <= MOST_LINKS
    loop = CuttingPlaneLoop(plain, deadline, progress)
    if loop.is_infeasible:
        return replace(plain, diagnosis=_EASY)
    if by_pair or has_fixed_charges or not allows_cut_sets:
        loop.run(cut_sets=False)
    if allows_cut_sets and (options.tighten or not has_fixed_charges):
        loop.run(cut_sets=True)
    diagnosis = _diagnosis_of(loop, has_fixed_charges, has_ample_time)
    return replace(loop.tightened(_rows_worth_keeping(loop, diagnosis, options)), diagnosis=diagnosis)


def _diagnosis_of(loop: CuttingPlaneLoop, has_fixed_charges: bool, has_ample_time: bool) -> Diagnosis:
    is_easy = loop.formulation.diagnosis.is_easy or (loop.is_finished and loop.fractional() <= FEW_FRACTIONS)
    gains_little = loop.is_finished and loop.fractional() > MANY_FRACTIONS and loop.gain() < LITTLE_GAIN
    return Diagnosis(
        is_easy=is_easy,
        lp_solution=loop.solution if len(loop.solution) else None,
        has_fixed_charges=has_fixed_charges,
        is_slow=not loop.is_finished,
        has_fine_packs=gains_little and not has_fixed_charges,
        trusts_start=has_fixed_charges and (is_easy or has_ample_time),
    )


def _rows_worth_keeping(loop: CuttingPlaneLoop, diagnosis: Diagnosis, options: Options) -> Iterable[Recipe]:
    if diagnosis.has_fixed_charges:  # a linking row that is slack now binds again once the solver branches
        return loop.rows
    if diagnosis.has_fine_packs and not options.tighten:  # they would only delay a solver's search for plans
        return ()
    return loop.nearly_binding()


def _warn_of_no_rows(formulation: NetworkFormulation) -> None:
    cause = "it found none that raises the LP bound"
    if len(formulation.model.entry_row) > LARGEST_MODEL:
        cause = f"the model has over {LARGEST_MODEL:,} nonzeros"
    warn(formulation.routing.network.tell((), f"--tighten adds no rows: {cause}"))


def _pairs_may_pay(routing: RoutingColumns, links: int, shape: Shape) -> bool:
    """Returns whether to disaggregate. Pairs must be few, and so must columns without unit prices, whose LP is slow."""
    if shape is Shape.SMOOTH:
        return False
    pairs = len(routing.by_pair.commodities)
    if pairs == len(routing.commodities) or pairs > PAIRS_PER_LINK * links:
        return False
    return routing.by_pair.has_at_most(MOST_PAIR_COLUMNS if shape is Shape.FIXED_CHARGE else FEW_PAIR_COLUMNS)


def _in_words(formulation: NetworkFormulation) -> list[str]:
    phrases = ["unit prices on the routes"] if formulation.unit_prices else []
    if formulation.routing.commodities:
        phrases.append("a flow for each demand" if BY_PAIR in formulation.recipes else "flows shared by source")
    return phrases
