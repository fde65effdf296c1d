"""The answers of `what-if`, side by side."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from mpsgen.kinds.common.scenarios import Move, Scenario
from mpsgen.reports.amounts import counted
from mpsgen.reports.content import Column, Fact, Phrase, Presentation, Table
from mpsgen.reports.figures import Bar, BarChart, Figures

_CHANGES_IN_WORDS = 2  # the rest are only counted, to keep a cell short
_IN_WORDS = {"optimal": "optimal", "feasible": "not proved optimal", "infeasible": "infeasible", "unknown": "undecided"}


def present_scenarios(scenarios: Sequence[Scenario], place_noun: str) -> Presentation:
    """Returns the scenarios as tables. The first is the instance as it is. `place_noun` says what a move names."""
    base, others = scenarios[0], scenarios[1:]
    value = "objective (maximised)" if base.plan.maximise else "cost"
    counts = Counter(_IN_WORDS[each.status] for each in others)
    tally = ", ".join(f"{count} {status}" for status, count in counts.items())
    variations = counted(len(others), "variation")

    headline: Phrase = [f"{_IN_WORDS[base.status]} as it is, and {variations}"]
    facts = [Fact("As it is", _IN_WORDS[base.status], detail=[base.cause or ""])]
    if base.cost is not None:
        headline = [f"{value} ", base.cost, f" as it is ({_IN_WORDS[base.status]}), and {variations}"]
        facts = [Fact(f"{value.capitalize()} as it is", base.cost, "money", [_IN_WORDS[base.status]])]
    facts.append(Fact("Variations", len(others), "quantity", [tally]))

    bars = [Bar(each.name, each.cost, muted=each is not base) for each in scenarios if each.cost is not None]
    return Presentation(
        base.plan.instance,
        "What if",
        headline,
        _side_by_side(scenarios),
        base.currency,
        facts=facts,
        details=[_moves(others, place_noun)],
        notes=_notes(scenarios),
        warnings=base.warnings,
        draw=lambda: Figures([BarChart(value.capitalize(), bars)] if len(bars) > 1 else []),
    )


def _side_by_side(scenarios: Sequence[Scenario]) -> Table:
    columns = [
        Column("name"),
        Column("status"),
        Column("cost", "money"),
        Column("difference", "change"),
        Column("change", "share_change"),
        Column("gap", "share", optional=True),
        Column("what moves", when_narrow="{}"),
    ]
    base, rows = scenarios[0], []
    for each in scenarios:
        difference = None if each is base else each.difference
        change = difference / abs(base.cost) if difference is not None and base.cost else None
        moves = each.cause or (None if difference is None else _moves_in_words(each.moves))
        if each.status == "unknown":
            moves = f"Undecided. {moves}"
        rows.append((each.name, each.status, each.cost, difference, change, each.gap or None, moves))
    return Table("Side by side", columns, rows, sheet="Variations", always_whole=True)


def _moves(scenarios: Sequence[Scenario], place_noun: str) -> Table:
    columns = [Column("variation"), Column("item", optional=True), Column(place_noun)]
    columns += [Column("as it is", "quantity"), Column("then", "quantity")]
    rows = [
        (each.name, move.item, move.name, move.before, move.after)
        for each in scenarios
        for move in sorted(each.moves, key=lambda move: move.item or "")
    ]
    return Table("What moves", columns, rows)


def _moves_in_words(moves: Sequence[Move]) -> str:
    """Returns what changes hands, opens or closes. Subjects with the same change go together, the most first."""
    subjects: defaultdict[str, list[Move]] = defaultdict(list)
    for move in moves:
        subjects[move.name if move.item is None else move.item].append(move)
    going: defaultdict[str, list[str]] = defaultdict(list)
    for subject, own in subjects.items():
        if change := _change_in_words(own):
            going[change].append(subject)
    if not going:
        return "only quantities change" if moves else "nothing changes"

    changes = sorted(going, key=lambda change: -len(going[change]))
    parts = [f"{_some(going[change])} {change}" for change in changes[:_CHANGES_IN_WORDS]]
    others = sum(len(going[change]) for change in changes[_CHANGES_IN_WORDS:])
    return "; ".join([*parts, counted(others, "more move")] if others else parts)


def _change_in_words(moves: Sequence[Move]) -> str | None:
    """Returns in words how one item, link or column changes, or None if only a quantity does."""
    if moves[0].item is None:
        return "dropped" if not moves[0].after else "added" if not moves[0].before else None
    losers = [move.name for move in moves if move.after < move.before]
    gainers = [move.name for move in moves if move.after > move.before]
    return f"from {_some(losers)} to {_some(gainers)}" if losers and gainers else None


def _some(names: Sequence[str]) -> str:
    return " and ".join(names) if len(names) <= 2 else f"{names[0]} and {len(names) - 1:,} more"


def _notes(scenarios: Sequence[Scenario]) -> list[str]:
    statuses, notes = {each.status for each in scenarios}, []
    if "feasible" in statuses:
        notes.append("A feasible plan is not proved optimal, so a difference to or from it may be off by its gap.")
    if "unknown" in statuses:
        notes.append("An unknown case is undecided: no plan was found, but there may be one.")
    if len(scenarios) == 1:
        notes.append("There is no usual question to ask of this result. Name a variation, such as --without NAME.")
    return notes
