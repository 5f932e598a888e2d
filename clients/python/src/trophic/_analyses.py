"""The installed analyses, as the engine declares them."""

import functools
import inspect
import textwrap
from typing import TypedDict

import pandas as pd

from . import _engine
from ._options import python_name


class Option(TypedDict):
    name: str
    repeatable: bool
    help: str
    choices: list[str]


class Analysis(TypedDict):
    id: str
    title: str
    description: str
    options: list[Option]


@functools.lru_cache(maxsize=1)
def _declared(engine: _engine.Engine) -> dict[str, Analysis]:
    return {python_name(each["id"]): each for each in _engine.call({"method": "analyses"})}


def installed() -> dict[str, Analysis]:
    """Returns the declarations by their names in Python."""
    return _declared(_engine.current())


def analyses() -> pd.DataFrame:
    """Lists the installed analyses, those of plug-ins too. Each name is a method of a model."""
    rows = [(name, each["title"], each["description"]) for name, each in installed().items()]
    return pd.DataFrame(rows, columns=["name", "title", "description"])


def documentation(analysis: Analysis) -> str:
    """Returns the text that help() shows."""
    lines = [analysis["description"], "", "Options:"]
    for option in analysis["options"]:
        choices = f" One of: {', '.join(option['choices'])}." if option["choices"] else ""
        text = f"{python_name(option['name'])}: {option['help']}{choices}"
        lines.append(textwrap.fill(text, 100, initial_indent="    ", subsequent_indent="        "))
    return "\n".join(lines)


def signature(analysis: Analysis) -> inspect.Signature:
    """Returns the keywords that an editor offers."""
    names = [*(python_name(option["name"]) for option in analysis["options"]), "threads", "progress"]
    return inspect.Signature(
        [inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=None) for name in dict.fromkeys(names)]
    )
