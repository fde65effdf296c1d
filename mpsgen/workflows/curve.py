"""mpsgen curve: the paper's theory for the tariffs of an instance."""

from fractions import Fraction
from pathlib import Path

from mpsgen import limits
from mpsgen.errors import InputError, did_you_mean, quoted
from mpsgen.files import PathLike
from mpsgen.forms.curve_report import CurveReport, curve_report
from mpsgen.kinds.base import problem_of
from mpsgen.kinds.common.description import Description
from mpsgen.kinds.common.lines import Line
from mpsgen.kinds.extensions import WithBaseModel
from mpsgen.tariffs.tariff import Tariff
from mpsgen.tariffs.terms import TariffError
from mpsgen.tariffs.values import Amount, exact
from mpsgen.workflows.load import Loadable, read

_SHOWN_WITHOUT_NAME = 12  # more reports than this are too long to read, and too many for one plot


def curve(
    source: Loadable | Tariff,
    *,
    of: str | None = None,
    up_to: Amount | None = None,
    plot: PathLike | None = None,
) -> list[CurveReport]:
    """Returns the cost, the convex envelope and the short form's LP relaxation of tariffs.

    Args:
        source: A `Tariff`, an instance, or a file that holds only `tariffs`.
        of: The link, offer, column or named tariff to report on. Without it, all are, if there are at most 12.
        up_to: The end of the range. Without it, the range is the one that the model uses.
        plot: A .png or .svg file to draw them in.

    Example:
        >>> curve("dozen")[0].relaxation_optimal
        True
    """
    top = None if up_to is None else _range_end(up_to)
    if plot is not None and Path(plot).suffix.lower() not in (".png", ".svg"):
        raise InputError(f"{plot}: a plot's name must end in .png or .svg")
    if isinstance(source, Tariff):
        source = Description(tariffs={"tariff": source})
    description = source if isinstance(source, Description) else read(source)
    reports = []
    for line in _chosen_lines(description, of):
        try:
            reports.append(curve_report(line.name, line.tariff, top or line.up_to))
        except TariffError as error:
            raise InputError(description.tell(line.location, f"{error} (--up-to)")) from error
    if plot is not None:
        from mpsgen.reports import plots  # Matplotlib takes a third of a second to import

        plots.plot(reports, Path(plot))
    return reports


def _range_end(up_to: Amount) -> Fraction:
    try:
        top = exact(float(up_to) if isinstance(up_to, str) else up_to)
    except (ValueError, OverflowError):
        top = Fraction(0)
    if not limits.SMALLEST_NUMBER < top < limits.LARGEST_NUMBER:
        raise InputError(f"--up-to must be a number above 0 and below 1e15, got {up_to}")
    return top


def _chosen_lines(description: Description, of: str | None) -> list[Line]:
    named = {name: Line(name, ("tariffs", name), t, None, None, "column") for name, t in description.tariffs.items()}
    if of in named:
        return [named[of]]
    problem = None if type(description) is Description else problem_of(description)
    if of is not None and isinstance(problem, WithBaseModel) and (found := problem.line_named(of)):
        return [found]
    lines = {line.name: line for line in problem.lines()} if problem else {}
    if of in lines:
        return [lines[of]]
    if of is not None:
        known = lines | named
        hint = did_you_mean(of, known) or f". There are: {', '.join(map(quoted, list(known)[:20]))}"
        raise InputError(description.tell((), f"no link, offer, column or tariff {quoted(of)}{hint}"))
    chosen = list((lines or named).values())
    if not 0 < len(chosen) <= _SHOWN_WITHOUT_NAME:
        example = f". Choose one, as in --of {quoted(chosen[0].name)}" if chosen else ""
        raise InputError(description.tell((), f"it has {len(chosen)} tariffs{example}"))
    return chosen
