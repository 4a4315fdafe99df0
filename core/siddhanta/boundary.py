"""The one boundary between a text's code and everything that calls it.

Every method that an interface declares is wrapped when a text's class is made. Arguments are read
on the way in. For the texts of `Registry.checking`, which every command uses, the answer is checked
on the way out, and any failure becomes a `TextFault` that names the text.
"""

import inspect
import math
from collections.abc import Callable
from enum import Enum, auto
from functools import cached_property, wraps
from typing import Any

import numpy as np

from siddhanta.answers import Checker, Shape, WrongAnswer, check_numbers, checker_for
from siddhanta.arguments import read_arguments, readers_for
from siddhanta.errors import NO_ANSWER, InputError, OutOfRange, TextFault

Method = Callable[..., Any]

# One number for many instants is accepted from these, if it really is the same at both ends.
_MAY_BE_CONSTANT = {
    "ayanamsa", "nutation", "delta_t_seconds", "delta_t_doubt", "mean_speed", "apogee", "node",
    "latitude", "speed", "distance", "diameter", "horizontal_parallax", "shadow_diameter",
}  # fmt: skip


class Checks(Enum):
    """What becomes of a fault in a text's code."""

    NONE = auto()
    """Nothing is checked: the text was called directly."""
    REASON = auto()
    """It becomes a `TextFault`, which a table shows as a dash with a reason."""
    TRACEBACK = auto()
    """It is raised as it is, for the text's author to read."""


class Declaration:
    """One method or property of an interface, and the wrapping of whatever implements it."""

    def __init__(self, name: str, declared: Method, *, may_be_nan: bool) -> None:
        self._name, self._may_be_nan = name, may_be_nan
        self._readers = readers_for(declared)
        self._returns = inspect.signature(declared).return_annotation
        self._instants = next((each for each in self._readers if each.name in ("jd", "jdn")), None)

    def wrap(self, method: Method) -> Method:
        """The method behind the boundary."""
        # This runs at every call, and a plain tuple is unpacked faster than a named one.
        readers, unchecked = [each[:] for each in self._readers], Checks.NONE

        @wraps(method)
        def at_boundary(text: Any, /, *arguments: Any, **keywords: Any) -> Any:
            arguments = read_arguments(readers, arguments, keywords)
            if text._checks is unchecked:
                return method(text, *arguments, **keywords)
            try:
                return self._checked(method, text, arguments, keywords)
            except (*NO_ANSWER, OutOfRange):
                raise
            except (Exception, SystemExit) as error:
                if text._checks is Checks.TRACEBACK:
                    error.add_note(f"This came from {self._name} of the text {text.about.name}.")
                    raise
                raise TextFault(self._reason(text.about.name, error)) from error

        vars(at_boundary)["is_at_boundary"] = True
        return at_boundary

    def _checked(
        self, method: Method, text: Any, arguments: tuple[Any, ...], keywords: dict[str, Any]
    ) -> Any:
        where = self._instants
        if where is None:
            return self._check(method(text, *arguments, **keywords), 0.0)

        given = arguments[where.position] if where.position < len(arguments) else None
        given = keywords.get(where.name) if given is None else given
        if not isinstance(given, np.ndarray):
            return self._check(method(text, *arguments, **keywords), given)

        def ask(instants: Any) -> Any:
            if where.position >= len(arguments):
                return method(text, *arguments, **{**keywords, where.name: instants})
            before, after = arguments[: where.position], arguments[where.position + 1 :]
            return method(text, *before, instants, *after, **keywords)

        answer = ask(given.copy())  # a text that changes its argument must not spoil the next text
        is_one_number = self._name in _MAY_BE_CONSTANT and given.size and np.ndim(answer) == 0
        if is_one_number and ask(given.flat[0].item()) == answer == ask(given.flat[-1].item()):
            answer = np.full(given.shape, answer)
        return self._check(answer, given)

    @cached_property
    def _checker(self) -> Checker:
        return checker_for(self._returns)

    def _check(self, answer: Any, instants: Any) -> Any:
        shape: Shape = ()
        if isinstance(instants, np.ndarray):
            shape, asked_for_nan = instants.shape, bool(np.count_nonzero(np.isnan(instants)))
        else:
            asked_for_nan = math.isnan(instants)
        may_be_nan = self._may_be_nan or asked_for_nan
        if self._name == "rising_times":
            return check_numbers(answer, (12, *shape), may_be_nan=may_be_nan)
        return self._checker(answer, shape, may_be_nan)

    def _reason(self, text: str, error: BaseException) -> str:
        said = " ".join(str(error).split())[:300].rstrip(".")
        if isinstance(error, InputError):
            return f"{text} refuses this: {said}"
        if isinstance(error, WrongAnswer):
            return f"{text} is faulty: its {self._name} {said}"
        cause = f"{type(error).__name__}: {said}" if said else type(error).__name__
        return f"{text} is faulty: its {self._name} raised {cause}"


def put_behind_boundary(cls: type, declarations: dict[str, Declaration]) -> None:
    """Wrap the class's implementations of what is declared, also those from a plain base class."""
    for name, declaration in declarations.items():
        member: Any = inspect.getattr_static(cls, name, None)
        if _needs_wrapping(member):
            setattr(cls, name, declaration.wrap(member))
        elif isinstance(member, property) and member.fget and _needs_wrapping(member.fget):
            setattr(cls, name, member.getter(declaration.wrap(member.fget)))


def _needs_wrapping(member: object) -> bool:
    return inspect.isfunction(member) and "is_at_boundary" not in vars(member)
