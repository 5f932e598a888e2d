"""The package's exceptions and warnings."""

import inspect
import warnings
from typing import TypedDict


class TrophicError(Exception):
    """An analysis failed."""


class InputError(TrophicError, ValueError):
    """A model, an option or a table of data is invalid."""


class EngineError(TrophicError):
    """The engine was not found, or has stopped. The next call starts another."""


class TrophicWarning(UserWarning):
    """A doubt about a model or a result. Its `code` names the kind of doubt."""

    def __init__(self, message: str, code: str = "") -> None:
        super().__init__(message)
        self.code = code


class WarningJson(TypedDict):
    code: str
    message: str


def warn(doubts: list[WarningJson]) -> None:
    """Issues warnings at the first caller outside this package."""
    level = 1
    frame = inspect.currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame = frame.f_back
        level += 1
    for doubt in doubts:
        warnings.warn(TrophicWarning(doubt["message"], doubt["code"]), stacklevel=level)
