"""What an analysis gives: tables, findings and figures."""

import base64
import os
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import TypedDict

import numpy as np
import numpy.typing as npt
import pandas as pd

from . import _engine, _options
from ._errors import TrophicWarning, WarningJson, warn


class _Column(TypedDict):
    name: str
    type: str
    words: list[str]
    bits: list[str]


class _Table(TypedDict):
    name: str
    columns: list[_Column]


class _Answer(TypedDict):
    complete: bool
    settings: dict[str, list[str]]
    findings: list[str]
    warnings: list[WarningJson]
    figures: list[str]
    tables: list[_Table]


class Figure:
    """A drawn figure, which a notebook shows."""

    def __init__(self, png: bytes) -> None:
        self.png = png

    def _repr_png_(self) -> bytes:
        return self.png


class Result:
    """The result of an analysis. Each table is an attribute, such as `result.points`, and a pandas data frame."""

    def __init__(self, request: Mapping[str, object], answer: _Answer) -> None:
        self._request = request
        self.tables: dict[str, pd.DataFrame] = {table["name"]: _frame(table) for table in answer["tables"]}
        self.findings: list[str] = answer["findings"]
        self.warnings = [TrophicWarning(each["message"], each["code"]) for each in answer["warnings"]]
        self.complete: bool = answer["complete"]
        self.settings: dict[str, list[str]] = answer["settings"]
        self.figures: list[str] = answer["figures"]

    def __getitem__(self, name: str) -> pd.DataFrame:
        return self.tables[name]

    def __getattr__(self, name: str) -> pd.DataFrame:
        tables: dict[str, pd.DataFrame] = self.__dict__.get("tables", {})
        for key, table in tables.items():
            if _options.python_name(key) == name:
                return table
        raise AttributeError(f"There is no table {name}. The tables are: {', '.join(tables)}.", name=name, obj=self)

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *map(_options.python_name, self.tables)]

    def save(self, file: str | os.PathLike[str], **options: object) -> None:
        """Writes a figure, a table or a report, as the file's ending says. The options are those of --out."""
        export = _options.encode(options, (), ("edit",))
        warn(_engine.call({**self._request, "method": "write", "file": os.fspath(file), "export": export})["warnings"])

    def figure(self, name: str | None = None, **options: object) -> Figure:
        """Draws one of the `figures`, by default the first."""
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder, "figure.png")
            self.save(file, **{"figure": name, "size": "140x100mm", "dpi": 130, **options})
            return Figure(file.read_bytes())

    def _repr_png_(self) -> bytes | None:
        return self.figure().png if self.figures else None

    def __repr__(self) -> str:
        tables = ", ".join(f"{name} ({len(table)} rows)" for name, table in self.tables.items())
        doubt = [] if self.complete else ["The result may be incomplete: see its warnings."]
        return "\n".join([*self.findings, *doubt, f"Tables: {tables}"])


def _frame(table: _Table) -> pd.DataFrame:
    return pd.DataFrame({column["name"]: _cells(column) for column in table["columns"]}, copy=False)


def _cells(column: _Column) -> npt.NDArray[np.generic] | pd.api.extensions.ExtensionArray:
    """Whole numbers and truth values take pandas' nullable types only if a cell is undefined."""
    values = np.frombuffer(bytearray().join(map(base64.b64decode, column["bits"])), dtype="<f8")
    missing = np.isnan(values)
    match column["type"]:
        case "text":
            words = np.array([*column["words"], None], dtype=object)
            return words[np.where(missing, -1, values).astype(np.intp)]
        case "boolean":
            return pd.arrays.BooleanArray(values == 1, missing) if missing.any() else values.astype(np.bool_)
        case "integer" if not np.isinf(values).any():
            whole = np.where(missing, 0, values).astype(np.int64)
            return pd.arrays.IntegerArray(whole, missing) if missing.any() else whole
        case _:
            return values
