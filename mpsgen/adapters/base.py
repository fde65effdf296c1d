"""What a library's adapter provides."""

import math
import operator
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
from typing import Any, ClassVar

from mpsgen import limits
from mpsgen.adapters.fragment import Fragment
from mpsgen.errors import InputError
from mpsgen.tariffs.orders import Order

RELATIONS = {">=": operator.ge, "<=": operator.le, "=": operator.eq}  # which every library overloads to make a row


class Adapter(ABC):
    """One quantity in one model. The constructor raises `InputError` unless it is linear, and of that model.

    Nothing but `add` may change the model.
    """

    library: ClassVar[str]
    why_no_sets: ClassVar[str | None] = None  # None if the library can hold an SOS2

    def __init__(self, model: Any, quantity: Any) -> None:
        self.model, self.quantity = model, quantity

    @abstractmethod
    def bounds(self) -> tuple[float, float]:
        """Returns the least and the most that the quantity can be, by the bounds of its variables."""

    @abstractmethod
    def names(self) -> Iterable[str]:
        """Returns the names in the model that a new column or row could clash with."""

    @abstractmethod
    def add(self, fragment: Fragment, prefix: str) -> Any:
        """Adds all of the fragment, or nothing if that fails, and returns its cost. Each name starts with `prefix`."""

    @abstractmethod
    def value(self, expression: Any) -> Any:
        """Returns the value of the quantity or of a cost in the model's solution, or None if there is none."""

    def for_each(self, order_for: Callable[[float, float, str], Order], quantity: Any, paid: Any) -> Any:
        """Applies `order_for` to the values of the quantity and of its cost, and to words that place an element."""
        return order_for(float(quantity), float(paid), "")

    def not_linear(self) -> InputError:
        found = type(self.quantity).__name__
        return InputError(f"the quantity must be a variable or a linear expression of {self.library}, got {found}")

    def not_in_the_model(self) -> InputError:
        return InputError("the quantity has a variable that is not in this model")


def range_of(constant: float, terms: Iterable[tuple[float, float | None, float | None]]) -> tuple[float, float]:
    """Returns the range of a constant plus some terms. Each term is a factor and the bounds of its variable."""
    least = most = constant
    for factor, lower, upper in terms:
        if factor:
            # Each library has its own large number for no bound.
            low = -math.inf if lower is None or lower <= -limits.LARGEST_NUMBER else lower
            high = math.inf if upper is None or upper >= limits.LARGEST_NUMBER else upper
            least, most = least + min(factor * low, factor * high), most + max(factor * low, factor * high)
    return least, most


def finite(bound: float) -> float | None:
    return bound if math.isfinite(bound) else None
