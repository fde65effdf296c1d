"""Meyer's Figure 1 for any tariff."""

import math
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure

from mpsgen import files
from mpsgen.errors import shown
from mpsgen.forms.curve_report import CurveReport
from mpsgen.tariffs.curve import Point

_COST, _ENVELOPE, _RELAXATION = "#1f5fa8", "#1a9e6e", "#d9622b"
_MARKED_JUMPS = 80  # more dots than this would hide the curve


def plot(reports: Sequence[CurveReport], path: Path) -> None:
    """Writes a picture with one panel for each tariff. The suffix of `path` is .png or .svg."""
    across = 1 if len(reports) == 1 else 2 if len(reports) in (2, 4) else 3
    down = math.ceil(len(reports) / across)
    size = (5.6, 3.7) if across == 1 else (4.2 * across, 3.0 * down + 0.3)
    style: Any = {"text.parse_math": False, "svg.hashsalt": "mpsgen", "font.size": 9}
    with matplotlib.rc_context(style), warnings.catch_warnings(), files.replacing(path) as stream:
        warnings.filterwarnings("ignore", "Glyph")
        figure = Figure(size, layout="constrained")
        for index, report in enumerate(reports, 1):
            _draw(figure.add_subplot(down, across, index), report)
        labels = {
            label: handle
            for axes in figure.axes
            for handle, label in zip(*axes.get_legend_handles_labels(), strict=True)
        }
        figure.legend(labels.values(), labels, loc="outside lower center", ncols=4, frameon=False)
        kind = path.suffix.lower()[1:]
        figure.savefig(stream, format=kind, dpi=110, metadata={"Date": None} if kind == "svg" else {"Software": None})


def _xy(points: Sequence[Point]) -> tuple[list[float], list[float]]:
    return [float(x) for x, _ in points], [float(y) for _, y in points]


def _draw(axes: Axes, report: CurveReport) -> None:
    pieces = report.cost.pieces
    lines = [((float(p.x0), float(p.y0)), (float(p.x1), float(p.y1))) for p in pieces if p.x1 > p.x0]
    points = [(p.x0, p.y0) for p in pieces if p.x1 == p.x0]
    if report.exact:
        axes.add_collection(LineCollection(lines, colors=_COST, linewidths=2, label="cost", zorder=3))
    dots: dict[str, Any] = {"linestyle": "none", "marker": "o", "color": _COST, "zorder": 4}
    axes.plot(
        *_xy(points), markersize=4.5 if report.exact else 2, label=None if report.exact else "cost (sampled)", **dots
    )
    if len(report.jumps) <= _MARKED_JUMPS:  # a full dot holds at the jump; an open one does not
        axes.plot(*_xy([(x, min(a, b)) for x, a, b in report.jumps]), markersize=4.5, **dots)
        axes.plot(*_xy([(x, max(a, b)) for x, a, b in report.jumps]), markersize=4.5, markerfacecolor="white", **dots)
    axes.plot(*_xy(report.envelope), color=_ENVELOPE, linewidth=3.5, alpha=0.45, label="convex envelope")
    axes.plot(
        *_xy(report.relaxation), color=_RELAXATION, linestyle="--", linewidth=1.3, label="LP relaxation (short form)"
    )
    axes.set(title=shown(report.name, 50), xlabel="quantity x", ylabel="cost")
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(alpha=0.2)
