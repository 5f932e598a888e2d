"""The dynamics of population models, computed by a resident Trophic engine."""

from ._analyses import analyses
from ._engine import stop
from ._errors import EngineError, InputError, TrophicError, TrophicWarning
from ._model import Model, models
from ._result import Figure, Result

__all__ = [
    "EngineError",
    "Figure",
    "InputError",
    "Model",
    "Result",
    "TrophicError",
    "TrophicWarning",
    "analyses",
    "models",
    "stop",
]
