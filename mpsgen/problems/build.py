"""An instance and options in; a model, and what is needed to read its solutions, out."""

from dataclasses import dataclass, replace
from typing import TypeAlias

import numpy as np

from mpsgen import limits
from mpsgen.errors import InputError, shown, warn
from mpsgen.instance.base_model import read_base
from mpsgen.instance.descriptions import Instance, Network, Purchase
from mpsgen.model.binary import Expansion, expand, general_integers
from mpsgen.model.families import meaning_of
from mpsgen.model.model import Builder, Model, TooLargeError
from mpsgen.problems import network, overlay, purchase
from mpsgen.problems.lines import FormRefusedError, Options, Progress, silent

Layout: TypeAlias = network.NetworkLayout | purchase.PurchaseLayout | overlay.OverlayLayout


@dataclass(frozen=True, eq=False)
class Built:
    """`layout` refers to `core`. `model` is `core` after any binary expansion. `cuts` has the recipes of added rows."""

    instance: Instance
    options: Options
    layout: Layout
    core: Model
    model: Model
    expansion: Expansion | None
    cuts: tuple[str, ...]

    @property
    def sign(self) -> int:
        """-1 where the user maximises, so that the model's objective is the negative of theirs."""
        return -1 if isinstance(self.layout, overlay.OverlayLayout) and self.layout.base.maximise else 1

    def fingerprint(self) -> str:
        base = overlay.digest(self.layout.base) if isinstance(self.layout, overlay.OverlayLayout) else b""
        return self.instance.fingerprint(base)


def formulate(instance: Instance, options: Options, progress: Progress = silent) -> tuple[Model, Layout]:
    builder = Builder()
    layout: Layout
    if isinstance(instance, Network):
        layout = network.formulate(builder, instance, options, progress)
    elif isinstance(instance, Purchase):
        layout = purchase.formulate(builder, instance, options, progress)
    else:
        layout = overlay.formulate(builder, instance, read_base(instance.model), options, progress)
    return builder.finish(), layout


def build(
    instance: Instance, options: Options, progress: Progress = silent, cuts: tuple[str, ...] | None = None
) -> Built:
    """`cuts` repeats the rows that an earlier --tighten chose, instead of choosing anew."""
    try:
        return _build(instance, options, progress, cuts)
    except TooLargeError as error:
        raise FormRefusedError(instance.tell((), str(error))) from error


def _build(instance: Instance, options: Options, progress: Progress, cuts: tuple[str, ...] | None) -> Built:
    core, layout = formulate(instance, options, progress)
    if isinstance(instance, Purchase):
        purchase.refuse_shortfalls(instance, layout.lines)
    if options.tighten and isinstance(instance, Network) and isinstance(layout, network.NetworkLayout):
        from mpsgen.problems.tighten import tighten

        core, cuts = tighten(instance, layout, core, cuts, progress)
    elif options.tighten:
        warn(instance.tell((), "--tighten has rows only for networks, so it adds none here"))
    model, expansion = expand(_bounded(instance, core)) if options.binary else (core, None)
    _check_magnitudes(instance, model)
    return Built(instance, options, layout, core, model, expansion, cuts or ())


def _bounded(instance: Instance, model: Model) -> Model:
    """With finite bounds on every general integer, taken from the LP relaxation where they are missing."""
    extremes = overlay.Extremes(model)
    lower, upper = model.lower.copy(), model.upper.copy()
    general = general_integers(model)
    for direction, side in ((-1, lower), (1, upper)):
        for column in general[np.isinf(side[general])]:
            side[column] = extremes.of(column, direction)
            if np.isinf(side[column]):
                subject = shown(meaning_of(model.columns, column), 200)
                cause = f"--binary needs bounds on every integer, and none follows for {subject}. Give one, or a max"
                raise FormRefusedError(instance.tell((), cause))
    return replace(model, lower=lower, upper=np.maximum(lower, upper))


def _check_magnitudes(instance: Instance, model: Model) -> None:
    """Refuses coefficients that a solver would drop or refuse, and warns of a span that its tolerances blur."""
    values = model.entry_value[(model.entry_value != 1) & (model.entry_value != -1)]
    sizes = np.append(np.abs(values), 1.0)
    small, large = sizes.min(), sizes.max()

    def told(size: float) -> str:
        entries = np.flatnonzero(np.abs(model.entry_value) == size)
        where = f" ({shown(meaning_of(model.columns, model.entry_column[entries[0]]), 200)})" if size != 1 else ""
        return f"{size:g}{where}"

    if small <= limits.SMALLEST_NUMBER or large >= limits.LARGEST_NUMBER:
        size = told(large if large >= limits.LARGEST_NUMBER else small)
        raise InputError(instance.tell((), f"a coefficient of {size} is outside 1e-9 to 1e15. Use other units"))
    if max(model.cost.max(initial=0), -model.cost.min(initial=0), abs(model.constant)) >= limits.LARGEST_COST:
        raise InputError(
            instance.tell((), "a cost in the model reaches 1e20, which solvers take as infinite. Use other units")
        )
    if large / small >= limits.SAFE_COEFFICIENT_SPAN:
        cause = f"coefficients range from {told(small)} to {told(large)}, too wide for solvers' tolerances"
        warn(instance.tell((), f"{cause}. Use units that bring them closer, and check answers with mpsgen plan"))
