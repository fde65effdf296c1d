"""Explains an infeasible instance of any kind: the least that must go unmet, and a sentence for each conflict."""

import time
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import cached_property
from itertools import islice, pairwise

from mpsgen.errors import InputError, shown
from mpsgen.kinds.common.conflicts import Lifted, correction_sets, remedies
from mpsgen.kinds.common.elastic import Elastic, UndecidedError
from mpsgen.kinds.common.plan import Plan
from mpsgen.kinds.common.plan_fields import Shortfall
from mpsgen.model.model import TooLargeError
from mpsgen.progress import Deadline, OutOfTimeError
from mpsgen.tariffs.values import text

_MOST_SECONDS = 60.0  # for the shortfalls. It is the time that `verify` gives a solve by default
_MOST_SEARCH_SECONDS = 30.0  # for the conflicts. Halving the wait costs little, since the search can end at any step
_LEAST_BUDGET = 2.5  # CPU seconds for the conflicts: hundreds of small solves, and hardly a wait
_BUDGETED_BUILDS = 20  # enough to single out a conflict among the few restrictions that are suspected
_BUDGETED_SOLVES = 2  # as hard as that of the shortfalls: one for the suspects, one for the easier proofs together
_SHARE_OF_TIME_LEFT = 0.6  # for each of the two steps. The rest is for the next, and for the report
_MOST_SENTENCES = 20  # about a screenful
_MOST_NAMED = 8  # restrictions, or shortfalls, in one sentence, which then fills a few lines
_MOST_TO_LIFT = 50  # restrictions in a sentence that is of use only if it names all
_NO_ANSWER = (UndecidedError, InputError, TooLargeError)  # as when lifting a limit leaves a quantity with no bound

_NOT_LEAST = "Time ran out before the shortfalls were proved least. A plan exists if these go unmet, but less may do."
_OUT_OF_TIME = "Time ran out before the search for causes had ended. There may be more."
_UNDECIDED = "Not every cause could be singled out."
_TOO_MANY = f"There are more conflicts than these {_MOST_SENTENCES}."

Shortfalls = tuple[Shortfall, ...]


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

    def suspects(self, shortfalls: Shortfalls, deadline: Deadline) -> list[Lifted]:
        """Growing sets of restrictions that are likely to hold the causes. They only guide the search."""
        return []

    def parts(self, shortfalls: Shortfalls, deadline: Deadline) -> Iterable[tuple["Restrictions", Shortfalls]]:
        """The parts of the instance that have the shortfalls, each with its own; or else that no shortfall helps."""
        return [(self, shortfalls)]


def explanation(name: str, kind: str, restrictions: Restrictions, deadline: Deadline) -> Plan:
    """Its status is `unknown` if the instance turns out to be feasible."""
    shortfalls: Shortfalls = ()
    sentences: list[str] = []
    notes: list[str] = []
    with _noting_failure(notes):
        began, cpu_began = time.monotonic(), time.thread_time()
        elastic = restrictions.elastic(frozenset())
        to_build = time.thread_time() - cpu_began
        unmet = elastic.least_unmet(_within(deadline, _MOST_SECONDS))
        if unmet and not (shortfalls := unmet.shortfalls):
            return Plan(name, kind, "unknown")
        in_all = time.thread_time() - cpu_began
        seconds = max(_LEAST_BUDGET, _BUDGETED_BUILDS * to_build + _BUDGETED_SOLVES * (in_all - to_build))
        slowdown = (time.monotonic() - began) / in_all if in_all else 1.0
        budget = _Budget(seconds, slowdown, _within(deadline, _MOST_SEARCH_SECONDS))
        if may_be_spurious := bool(unmet and not unmet.is_least):
            notes.append(_NOT_LEAST)
        for part, own in restrictions.parts(shortfalls, budget.deadline):
            if may_be_spurious and part.elastic(frozenset()).is_feasible(budget.deadline, may_fall_short=False):
                continue
            notes += part.notes
            sentences += islice(_Search(part, own, budget, notes).sentences(), _MOST_SENTENCES + 1 - len(sentences))
            if len(sentences) > _MOST_SENTENCES:
                notes.append(_TOO_MANY)
                break
    limits = tuple(sentences[:_MOST_SENTENCES])
    return Plan(name, kind, "infeasible", shortfalls=shortfalls, limits=limits, notes=tuple(dict.fromkeys(notes)))


def _within(deadline: Deadline, seconds: float) -> Deadline:
    left = deadline.left()
    return Deadline(seconds if left is None else min(seconds, _SHARE_OF_TIME_LEFT * left))


@contextmanager
def _noting_failure(notes: list[str]) -> Iterator[None]:
    """A step that fails only leaves a note, so that what is proved without it can still be told."""
    try:
        yield
    except OutOfTimeError:
        notes.append(_OUT_OF_TIME)
    except _NO_ANSWER:
        notes.append(_UNDECIDED)


class _Budget:
    """The CPU time that the search may take, so that a busy machine gets as far as an idle one.

    `slowdown` is the seconds on the clock for each second of CPU time.
    """

    def __init__(self, seconds: float, slowdown: float, deadline: Deadline) -> None:
        self._end, self._for_a_solve, self.deadline = time.thread_time() + seconds, seconds * slowdown, deadline

    def check(self) -> None:
        if time.thread_time() >= self._end or self.deadline.has_passed():
            raise OutOfTimeError

    def for_a_solve(self) -> Deadline:
        """One solve may take a whole budget, converted to the clock that HiGHS goes by."""
        return _within(self.deadline, self._for_a_solve)


class _Search:
    """The search for the conflicts of one part, which does what matters most first. It adds to `notes`.

    If the part has no shortfalls, its conflicts are only those that no shortfall settles.
    """

    def __init__(self, restrictions: Restrictions, shortfalls: Shortfalls, budget: _Budget, notes: list[str]) -> None:
        self._restrictions, self._shortfalls, self._budget, self._notes = restrictions, shortfalls, budget, notes
        self._proved: dict[Lifted, bool] = {frozenset(): False}

    def sentences(self) -> Iterator[str]:
        """One for each restriction that must be lifted. Failing that, one for a set of them that is enough."""
        if (correction := next(filter(self._solves, self._suspects), None)) is None:
            raise OutOfTimeError if _OUT_OF_TIME in self._notes else UndecidedError
        words, caused = self._restrictions.words, None
        with _noting_failure(self._notes):
            for smaller in correction_sets(correction, self._is_feasible):
                correction = smaller
            culprits = sorted(correction)[: _MOST_SENTENCES + 1]
            caused = {culprit: self._left_unmet(correction - {culprit}) for culprit in culprits}
        if caused is None:
            if len(correction) < len(words):  # that lifting everything would do is no news
                yield _enough_to_lift([words[each] for each in sorted(correction)], self._amounts(self._shortfalls))
            return
        for culprit, shortfalls in caused.items():
            named = [words[each] for each in (*self._alternatives(culprit, correction), culprit)]
            yield _conflict(named, self._amounts(shortfalls))

    @cached_property
    def _suspects(self) -> list[Lifted]:
        """The last set has all restrictions. So has the first, if they are so few that guessing saves nothing."""
        everything = frozenset(range(len(self._restrictions.words)))
        if len(everything) > _MOST_NAMED:
            with suppress(OutOfTimeError, *_NO_ANSWER):
                return [*self._restrictions.suspects(self._shortfalls, self._budget.for_a_solve()), everything]
        return [everything]

    def _left_unmet(self, lifted: Lifted) -> Shortfalls:
        """What falls short with only these lifted. Raises an error unless they are proved not to be enough."""
        if not lifted:
            return self._shortfalls
        self._budget.check()
        unmet = self._restrictions.elastic(lifted).least_unmet(self._budget.for_a_solve())
        if unmet and not unmet.is_least:
            raise OutOfTimeError
        if unmet and not (unmet.shortfalls and self._shortfalls):  # two solves differ within HiGHS's tolerance
            raise UndecidedError
        return unmet.shortfalls if unmet else ()

    def _alternatives(self, culprit: int, correction: Lifted) -> list[int]:
        """Restrictions that can be lifted in place of the culprit: as many as a sentence names, and one more."""
        found: list[int] = []
        with _noting_failure(self._notes):
            for tried, suspects in pairwise([frozenset[int](), *self._suspects]):
                for each in remedies(sorted(suspects - tried - correction), correction - {culprit}, self._is_feasible):
                    found.append(each)
                    if len(found) == _MOST_NAMED:
                        return sorted(found)
        return sorted(found)

    def _is_feasible(self, lifted: Lifted) -> bool:
        if lifted not in self._proved:
            self._budget.check()
        return self._solves(lifted)

    def _solves(self, lifted: Lifted) -> bool:
        """Whether lifting these is proved to be enough. Nothing is claimed on the ground of a False."""
        if lifted not in self._proved:
            self._budget.deadline.check()
            self._proved[lifted] = False
            with _noting_failure(self._notes), suppress(*_NO_ANSWER):
                elastic, deadline = self._restrictions.elastic(lifted), self._budget.for_a_solve()
                self._proved[lifted] = elastic.is_feasible(deadline, may_fall_short=not self._shortfalls)
        return self._proved[lifted]

    def _amounts(self, shortfalls: Shortfalls) -> list[str]:
        """The largest first."""
        amounts = []
        for each in sorted(shortfalls, key=lambda each: -each.short):
            period = f"(first in period {shown(each.period)})" if each.period else ""
            phrases = text(each.short), self._restrictions.preposition, shown(each.name), period
            amounts.append(" ".join(filter(None, phrases)))
        return amounts


def _conflict(restrictions: list[str], amounts: list[str]) -> str:
    """As in: Acme's max_share of 60% and Bolt Co's max_quantity of 200 leave 40 bolts uncovered."""
    subject, is_one = _listed(restrictions[-_MOST_NAMED:]), len(restrictions) == 1
    if len(restrictions) > _MOST_NAMED:
        subject += ", among other limits,"
    if not amounts:
        return f"{subject} cannot {'hold' if is_one else 'hold together'}"
    return f"{subject} {'leaves' if is_one else 'leave'} {_listed(amounts)} uncovered"


def _enough_to_lift(restrictions: list[str], amounts: list[str]) -> str:
    aim = f"to cover {_listed(amounts)}" if amounts else "for the other limits to hold"
    return f"{aim}, it is enough to lift {_listed(restrictions, _MOST_TO_LIFT)}, though fewer may do"


def _listed(phrases: list[str], most: int = _MOST_NAMED) -> str:
    if len(phrases) > most:
        phrases = [*phrases[: most - 1], f"{len(phrases) - most + 1} more"]
    return " and ".join(filter(None, [", ".join(phrases[:-1]), phrases[-1]]))
