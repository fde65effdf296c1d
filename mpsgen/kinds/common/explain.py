"""Explains an infeasible instance of any kind: the least that must go unmet, and a sentence for each conflict."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import islice

from mpsgen.errors import InputError, shown
from mpsgen.kinds.common.conflicts import Lifted, correction_set, remedies
from mpsgen.kinds.common.elastic import Elastic, UndecidedError
from mpsgen.kinds.common.plan import Plan, Shortfall
from mpsgen.model.model import TooLargeError
from mpsgen.progress import Deadline, OutOfTimeError
from mpsgen.tariffs.values import text

_MOST_SECONDS = 60.0
_SHARE_OF_TIME_LEFT = 0.8  # the rest is for reporting what has been proved by then
_MOST_SENTENCES = 20
_MOST_NAMED = 8  # restrictions, or shortfalls, in one sentence
_NO_MODEL = (InputError, TooLargeError)  # as when lifting a limit leaves a quantity with no bound

_OUT_OF_TIME = "Time ran out before the search for causes had ended. What is named is proved, but there may be more."
_UNDECIDED = "Not every cause could be singled out."
_TOO_MANY = f"There are more conflicts than these {_MOST_SENTENCES}."


class Restrictions(ABC):
    """An instance's restrictions, any of which can be lifted.

    Attributes:
        words: Each restriction, as a sentence calls it. Those that are likely to settle the most at once come last.
        notes: What a reader should know if these restrictions conflict.
        preposition: Stands between an amount and the name of what falls short.
    """

    words: Sequence[str]
    notes: tuple[str, ...] = ()
    preposition = ""

    @abstractmethod
    def elastic(self, lifted: Lifted) -> Elastic:
        """The model of the instance without these restrictions."""

    def parts(self, shortfalls: Sequence[Shortfall], deadline: Deadline) -> Iterable["Restrictions"]:
        """The parts of the instance that cause the shortfalls; or, if there are none, that no shortfall helps."""
        return [self]


def explanation(name: str, kind: str, restrictions: Restrictions, deadline: Deadline) -> Plan:
    """Its status is `unknown` if the instance turns out to be feasible."""
    left = deadline.left()
    search = Deadline(_MOST_SECONDS if left is None else min(_MOST_SECONDS, _SHARE_OF_TIME_LEFT * left))
    plan = Plan(name, kind, "infeasible")
    try:
        shortfalls = restrictions.elastic(frozenset()).least_shortfalls(search)
        if shortfalls == ():
            return replace(plan, status="unknown")
        plan = replace(plan, shortfalls=shortfalls or ())
        for part in restrictions.parts(plan.shortfalls, search):
            plan = _noting(plan, *part.notes)
            for sentence in _conflicts(part, search, may_fall_short=shortfalls is None):
                if len(plan.limits) == _MOST_SENTENCES:
                    return _noting(plan, _TOO_MANY)
                plan = replace(plan, limits=(*plan.limits, sentence))
    except OutOfTimeError:
        return _noting(plan, _OUT_OF_TIME)
    except (UndecidedError, *_NO_MODEL):
        return _noting(plan, _UNDECIDED)
    return plan


def _noting(plan: Plan, *notes: str) -> Plan:
    return replace(plan, notes=(*plan.notes, *notes))


def _conflicts(restrictions: Restrictions, deadline: Deadline, may_fall_short: bool) -> Iterator[str]:
    """A sentence for each restriction that must be lifted. It names that one last, after those that would do too.

    With `may_fall_short`, the conflicts are only those that no shortfall settles.
    """

    @cache
    def is_feasible(lifted: Lifted) -> bool:
        deadline.check()
        try:
            return restrictions.elastic(lifted).is_feasible(deadline, may_fall_short=may_fall_short)
        except _NO_MODEL:  # nothing is claimed on this ground, since each conflict is solved once more below
            return False

    words = restrictions.words
    if not (correction := correction_set(len(words), is_feasible)):
        raise UndecidedError
    candidates = [each for each in range(len(words)) if each not in correction]
    for culprit in sorted(correction):
        others = correction - {culprit}
        shortfalls = restrictions.elastic(others).least_shortfalls(deadline)
        if shortfalls == () or (shortfalls and may_fall_short):  # the two solves differ within HiGHS's tolerance
            raise UndecidedError
        named = [words[each] for each in islice(remedies(candidates, others, is_feasible), _MOST_NAMED)]
        if len(named) == _MOST_NAMED:
            named[-1] = "others"
        amounts = [_amount(each, restrictions.preposition) for each in shortfalls or ()]
        yield _sentence([*named, words[culprit]], amounts)


def _sentence(restrictions: list[str], amounts: list[str]) -> str:
    """As in: Acme's max_share of 60% and Bolt Co's max_quantity of 200 leave 40 bolts uncovered."""
    subject, is_one = _listed(restrictions), len(restrictions) == 1
    if not amounts:
        return f"{subject} cannot {'hold' if is_one else 'hold together'}"
    if len(amounts) > _MOST_NAMED:
        amounts = [*amounts[: _MOST_NAMED - 1], f"{len(amounts) - _MOST_NAMED + 1} more"]
    return f"{subject} {'leaves' if is_one else 'leave'} {_listed(amounts)} uncovered"


def _amount(shortfall: Shortfall, preposition: str) -> str:
    period = f"(first in period {shown(shortfall.period)})" if shortfall.period else ""
    return " ".join(filter(None, [text(shortfall.short), preposition, shown(shortfall.name), period]))


def _listed(phrases: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(phrases[:-1]), phrases[-1]]))
