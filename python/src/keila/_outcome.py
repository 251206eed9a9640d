"""Results and charts, which stay in Java until they are asked for."""
from __future__ import annotations

import os
import tempfile
from pathlib import Path
from typing import Any, Iterator, Mapping, Union

import numpy as np
from numpy.typing import NDArray

from . import _arrays
from ._arrays import Patterns
from ._java import InputError, java, listed, translated

File = Union[str, "os.PathLike[str]"]


def _path(file: File) -> Any:
    return java("java.io.File")(os.path.abspath(file)).toPath()


def _plain(cell: Any) -> Any:
    if isinstance(cell, java("java.util.List")):
        return np.array([_plain(each) for each in cell])
    if isinstance(cell, java("numerics.Complex")):
        return complex(cell.re(), cell.im())
    for name, kind in (("Boolean", bool), ("Integer", int), ("Number", float)):
        if isinstance(cell, java("java.lang." + name)):
            return kind(cell)
    return str(cell)


def _value(value: Any) -> Any:
    kinds = java("core.result.Value")
    if isinstance(value, java("core.result.Table")):
        return {str(column.key()): _plain(column.cells()) for column in value.columns()}
    if isinstance(value, kinds.OfPatterns):
        return _arrays.from_patterns(value.patterns())
    if isinstance(value, (kinds.OfMatrix, kinds.OfNetwork)):
        return _arrays.from_matrix(value.matrix() if isinstance(value, kinds.OfMatrix) else value.network().s())
    return _plain(value.plain())


class Chart:
    """A chart, which a notebook shows."""

    def __init__(self, chart: Any) -> None:
        self._chart = chart

    def save(self, file: File) -> None:
        """Draws it in a .png or .svg file."""
        with translated():
            java("charts.ChartFiles").save(self._chart, _path(file))

    def _repr_png_(self) -> bytes:
        with tempfile.TemporaryDirectory() as folder:
            self.save(Path(folder, "chart.png"))
            return Path(folder, "chart.png").read_bytes()

    def __repr__(self) -> str:
        return f"<Chart: {self._chart.title()}>"


class Outcome(Mapping[str, Any]):
    """What an engine gave, under the keys of its JSON, such as "feed" or "correlation.after".

    Numbers and arrays of a run over several frequencies have those as their first axis. A table is a dict of
    columns, or a list of such. What is undefined is NaN.
    """

    def __init__(self, outcome: Any) -> None:
        self._outcome = outcome
        self._entries = [{str(entry.key()): entry for entry in each.entries()} for each in outcome.results()]
        self.warnings = [str(text) for text in outcome.warnings()]

    @property
    def frequencies(self) -> NDArray[np.float64]:
        """In hertz."""
        return np.array([result.frequency().hertz() for result in self._outcome.results()], float)

    @property
    def overview(self) -> dict[str, Any]:
        """What holds across the frequencies."""
        return {str(entry.key()): _value(entry.value()) for entry in self._outcome.overview().entries()}

    @property
    def charts(self) -> dict[str, Chart]:
        """By name: those across the frequencies, and then those of the middle one."""
        middle = self._outcome.results().get(len(self._entries) // 2)
        return {str(chart.id()): Chart(chart) for chart in [*self._outcome.overview().charts(), *middle.charts()]}

    def network(self, key: str = "matrix") -> Any:
        """Returns an S-matrix of the results as an skrf.Network, with its reference impedances."""
        values = [entries[key].value() for entries in self._entries]
        if not isinstance(values[0], java("core.result.Value").OfNetwork):
            raise KeyError(f"{key!r} is not a network.")
        return _arrays.from_networks([value.network() for value in values])

    def _applied_feed(self, source: str) -> Any:
        """The first feed, as a saved file gives it: with the signs of reversed elements already in it."""
        kind = java("core.result.Value").OfFeed
        feeds = [[each.value().feed() for each in entries.values() if isinstance(each.value(), kind)]
                 for entries in self._entries]
        if not all(feeds):
            raise InputError(f"{source}: That result has no feed.")
        frequencies = listed(result.frequency() for result in self._outcome.results())
        sweep = java("core.array.Feed").sweep(source, frequencies, listed(each[0] for each in feeds))
        data = java("core.format.Dataset").from_(source).withFeed(sweep)
        return java("core.engine.DataTypes").feedOf(data, True, java("core.Warnings").IGNORED)

    def save(self, file: File, key: str = "") -> None:
        """Saves as --out and --save do: the extension picks the format."""
        with translated():
            sink = java("core.format.FileSink")(_path(file), key)
            try:
                inputs = java("core.input.Inputs")(java("core.input.Arguments").NONE, java("core.Warnings").IGNORED)
                self._outcome.sendTo(sink, inputs)
            finally:
                sink.close()

    def __getitem__(self, key: str) -> Any:
        if all(key not in entries for entries in self._entries):
            raise KeyError(f"There is no {key!r}. Choose from {', '.join(self)}.")
        values: list[Any] = [_value(entries[key].value()) if key in entries else np.nan for entries in self._entries]
        if len(values) == 1:
            return values[0]
        if all(isinstance(each, Patterns) for each in values):
            one = values[0]
            fields = np.array([each.fields for each in values])
            return Patterns(fields, self.frequencies, one.theta, one.phi, one.incident_power, one.names)
        alike = len({np.shape(each) for each in values}) == 1 and not any(isinstance(each, dict) for each in values)
        return np.array(values) if alike else values

    def __iter__(self) -> Iterator[str]:
        return iter(dict.fromkeys(key for entries in self._entries for key in entries))

    def __len__(self) -> int:
        return len(list(iter(self)))

    def _repr_png_(self) -> bytes | None:
        return next((chart._repr_png_() for chart in self.charts.values()), None)

    def __repr__(self) -> str:
        return f"<Outcome: {', '.join(self)}; charts: {', '.join(self.charts)}>"
