"""Writes Python values as the options of the command line."""

import keyword
import numbers
import os
from collections.abc import Collection, Iterable, Mapping

import numpy as np
import pandas as pd

from ._errors import InputError


def python_name(name: str) -> str:
    """Returns the name that an analysis or an option has in Python."""
    plain = "continuation" if name == "continue" else name.replace("-", "_").replace(".", "_")
    return plain + "_" if keyword.iskeyword(plain) else plain


def encode(given: Mapping[str, object], known: Iterable[str], repeatable: Collection[str]) -> dict[str, list[str]]:
    """Returns each option's texts. An option that is None keeps its default."""
    names = {python_name(name): name for name in known}
    options = {names.get(key, key.rstrip("_").replace("_", "-")): value for key, value in given.items()}
    return {name: _texts(name, value, name in repeatable) for name, value in options.items() if value is not None}


def _texts(name: str, value: object, repeatable: bool) -> list[str]:
    if isinstance(value, pd.DataFrame):
        return [_table(value)]
    if isinstance(value, Mapping):
        parts = assignments(value)
        # The values of several states make up one start.
        return parts if repeatable and name != "start" else [",".join(parts)]
    if _is_collection(value):
        assert isinstance(value, Iterable)
        parts = [text for each in value for text in _texts(name, each, False)]
        return parts if repeatable else [",".join(parts)]
    return [_text(value)]


def assignments(values: Mapping[str, object]) -> list[str]:
    """Writes a tuple as a range, from:to[:count], and any other collection as a list of values."""
    texts = []
    for name, value in values.items():
        if value is None:
            texts.append(name)
        elif isinstance(value, tuple):
            texts.append(f"{name}={':'.join('' if end is None else _text(end) for end in value)}")
        elif _is_collection(value):
            assert isinstance(value, Iterable)
            # With a point in each number, no comma can be taken for a decimal one.
            listed = (_text(float(each) if isinstance(each, numbers.Real) else each) for each in value)
            texts.append(f"{name}={','.join(listed)}")
        else:
            texts.append(f"{name}={_text(value)}")
    return texts


def _is_collection(value: object) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, str | bytes)


def _text(value: object) -> str:
    if isinstance(value, bool | np.bool_):
        return "true" if value else "false"
    if isinstance(value, numbers.Integral):
        return str(int(value))
    if isinstance(value, numbers.Real):
        return repr(float(value))
    if isinstance(value, str | os.PathLike):
        return str(os.fspath(value))
    raise InputError(f"Trophic cannot take a {type(value).__name__} as a value. Give a number or a text.")


def _table(frame: pd.DataFrame) -> str:
    """An index is a column of the data if it has a name or holds dates."""
    if isinstance(frame.index, pd.DatetimeIndex) and frame.index.name is None:
        frame = frame.rename_axis("date")
    named = any(name is not None for name in frame.index.names)
    return "# file: the data frame\n" + frame.to_csv(index=named, na_rep="NA", lineterminator="\n")
