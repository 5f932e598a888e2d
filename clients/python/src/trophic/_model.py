"""A model, with an analysis as each of its methods."""

import os
from collections.abc import Callable, Mapping
from typing import TypedDict

from . import _analyses, _engine, _options
from ._errors import InputError, WarningJson, warn
from ._result import Result


class _Description(TypedDict):
    name: str
    text: str
    title: str
    kind: str
    parameters: dict[str, float]
    states: dict[str, float]
    warnings: list[WarningJson]


class Model:
    """A model's text, with values for its parameters and start values for its states. It is immutable.

    Each installed analysis is a method, such as `model.equilibria()` or `model.continuation(vary={"h": (0, 2)})`.
    """

    _description: _Description
    _values: Mapping[str, float]
    _starts: Mapping[str, float]

    def __init__(self, text: str, name: str = "model") -> None:
        """Reads model text. The name appears in messages."""
        self._read({"text": text, "name": name})

    @classmethod
    def open(cls, source: str | os.PathLike[str]) -> "Model":
        """Opens a bundled model by its id, or a file such as prey.model or lecar.ode."""
        model = cls.__new__(cls)
        model._read({"open": source if isinstance(source, str) else os.path.abspath(source)})
        return model

    def _read(self, source: Mapping[str, str]) -> None:
        self._values = {}
        self._starts = {}
        self._description = _engine.call({"method": "model", "model": source})
        warn(self._description["warnings"])

    def _request(self) -> dict[str, object]:
        return {
            "name": self._description["name"],
            "text": self.text,
            "set": _options.assignments(self._values),
            "start": _options.assignments(self._starts),
        }

    def _with(self, values: Mapping[str, float], starts: Mapping[str, float]) -> "Model":
        model = type(self).__new__(type(self))
        model._description = self._description
        model._values = {**self._values, **values}
        model._starts = {**self._starts, **starts}
        model._description = _engine.call({"method": "model", "model": model._request()})
        return model

    def set(self, values: Mapping[str, float] | None = None, /, **more: float) -> "Model":
        """Returns the model with other values of parameters. A mapping can name one such as lambda."""
        return self._with({**(values or {}), **more}, {})

    def start(self, values: Mapping[str, float] | None = None, /, **more: float) -> "Model":
        """Returns the model with other start values."""
        return self._with({}, {**(values or {}), **more})

    @property
    def text(self) -> str:
        """The text that was read, without the values that were set since."""
        return self._description["text"]

    @property
    def kind(self) -> str:
        """Either "map" or "flow"."""
        return self._description["kind"]

    @property
    def parameters(self) -> dict[str, float]:
        return dict(self._description["parameters"])

    @property
    def states(self) -> dict[str, float]:
        """The start values."""
        return dict(self._description["states"])

    def derive(self, form: str, name: str | None = None) -> "Model":
        """Returns a model in another form, such as "euler". The name is that of the new parameter."""
        derived = _engine.call({"method": "derive", "model": self._request(), "as": form, "name": name})
        if not derived["model"]:
            raise InputError(f"The form {form} is not a model. For its text, call as_text({form!r}).")
        return Model(derived["text"], f"{self._description['name']} as {form}")

    def as_text(self, form: str = "model") -> str:
        """Returns the model at its present values as model text, or in a form such as "latex" or "python"."""
        return str(_engine.call({"method": "derive", "model": self._request(), "as": form})["text"])

    def run(self, analysis: str, /, *, progress: _engine.Progress | None = None, **options: object) -> Result:
        """Runs an analysis by its name. `progress` is called with the stage and the fraction done."""
        declared = _analyses.installed().get(_options.python_name(analysis))
        own = declared["options"] if declared else []
        repeatable = [option["name"] for option in own if option["repeatable"]]
        request = {
            "analysis": declared["id"] if declared else analysis,
            "model": self._request(),
            "options": _options.encode(options, (option["name"] for option in own), repeatable),
        }
        answer = _engine.call({**request, "method": "run", "binary": True}, progress)
        # The text's own warnings were given when it was read.
        warn([each for each in answer["warnings"] if each not in self._description["warnings"]])
        return Result(request, answer)

    def __getattr__(self, name: str) -> Callable[..., Result]:
        analysis = None if name.startswith("_") else _analyses.installed().get(name)
        if analysis is None:
            raise AttributeError(f"There is no analysis {name}. trophic.analyses() lists them.", name=name, obj=self)

        def method(*, progress: _engine.Progress | None = None, **options: object) -> Result:
            return self.run(name, progress=progress, **options)

        method.__name__ = method.__qualname__ = name
        method.__doc__ = _analyses.documentation(analysis)
        method.__dict__["__signature__"] = _analyses.signature(analysis)
        return method

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *_analyses.installed()]

    def __repr__(self) -> str:
        values = ", ".join(f"{name} = {value:g}" for name, value in list(self.parameters.items())[:20])
        return f"<{self.kind} {self._description['title']!r} in {len(self.states)} states: {values}>"


def models() -> list[str]:
    """Lists the ids of the bundled models, for Model.open."""
    return list(_engine.call({"method": "models"})["ids"])
