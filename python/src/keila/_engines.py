"""Derives a function from each engine's declaration, and hands it its arguments."""
from __future__ import annotations

import contextlib
import csv
import functools
import inspect
import keyword
import os
import tempfile
import textwrap
import warnings
from pathlib import Path
from typing import Any, Callable, Mapping

import numpy as np

from . import _arrays
from ._arrays import Patterns
from ._java import InputError, KeilaWarning, java, listed, translated
from ._outcome import Outcome


def _spelt(name: object) -> str:
    word = str(name).replace("-", "_").replace(".", "_")
    return word + "_" if keyword.iskeyword(word) else word


@functools.lru_cache(maxsize=None)
def names() -> dict[str, str]:
    """Returns the id of each engine, by the name of its function."""
    return {_spelt(name): str(name) for name in java("core.engine.Engine").CATALOGUE.ids()}


@functools.lru_cache(maxsize=None)
def _inputs(engine_id: str) -> dict[str, Any]:
    engine = java("core.engine.Engine").CATALOGUE.get(engine_id)
    return {_spelt(each.name()): each for each in java("core.engine.Engines").inputs(engine)}


def _beside_plugins(engine_id: str, options: Mapping[str, Any], start: Any) -> dict[str, Any]:
    """Returns the inputs under the names that they have beside the plug-ins that a method or a file brings in."""
    for name, value in options.items():
        words = value if isinstance(value, (list, tuple)) else [value]
        start = start.with_(name, listed(_word(each) for each in words if isinstance(each, (str, os.PathLike))))
    engine = java("core.engine.Engine").CATALOGUE.get(engine_id)
    return {_spelt(each.name()): each for each in java("core.engine.Engines").inputs(engine, start, listed([]))}


def _word(value: Any) -> str:
    if isinstance(value, (bool, np.bool_)):
        return str(bool(value)).lower()
    if isinstance(value, (str, os.PathLike)):
        return str(os.fspath(value))
    if np.ndim(value):
        return ",".join(map(_word, value))
    number = complex(value)
    real = repr(number.real).removesuffix(".0")
    return f"{real}{number.imag:+}j" if number.imag else real


def _ready(kind: Any, value: Any, source: str) -> Any:
    """Returns data that is in memory as the value of an input, or None for what is given in words."""
    types, data = java("core.engine.DataTypes"), java("core.format.Dataset")
    if isinstance(value, Patterns):
        sweep = _arrays.patterns(value, source)
        choices = [(types.PATTERNS, sweep), (types.TARGET, java("core.ideal.Target").of(sweep)),
                   (types.ANY, data.from_(source).withPatterns(sweep))]
    elif _arrays.is_network(value):
        sweep = _arrays.network(value, source)
        choices = [(types.NETWORK, sweep), (types.ANY, data.from_(source).withNetwork(sweep))]
    elif isinstance(value, Outcome):
        choices = [(types.FEED, value._applied_feed(source))]
    elif kind == types.POSITIONS and np.ndim(value):
        return _arrays.positions(value, source)
    else:
        return None
    for accepted, ready in choices:
        if kind == accepted:
            return ready
    raise InputError(f"{source} does not take a {type(value).__name__}. See the engine's help.")


def _table(columns: Mapping[str, Any], name: str, stack: contextlib.ExitStack) -> Path:
    """Keila's readers know the columns of a bench's table, so it is handed to them as a passing file."""
    if len({len(column) for column in columns.values()}) != 1:
        raise InputError(f"{name}: The columns differ in length.")
    path = Path(stack.enter_context(tempfile.TemporaryDirectory()), name + ".csv")
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([columns, *zip(*(map(_word, column) for column in columns.values()))])
    return path


def _given(arguments: Any, declared: Any, name: str, value: Any, stack: contextlib.ExitStack) -> Any:
    ready = _ready(declared.type(), value, name)
    if ready is not None:
        return arguments.withValue(declared, ready)
    value = _table(value, name, stack) if isinstance(value, Mapping) else value
    several = declared.type().kind().isFiles() and np.ndim(value)
    if several and not all(isinstance(each, (str, os.PathLike)) for each in value):
        raise InputError(f"{name} takes files. Give fields as keila.Patterns, and S as an skrf.Network.")
    return arguments.with_(declared.name(), listed(map(_word, value if several else [value])))


def _run(engine_id: str, options: Mapping[str, Any]) -> Outcome:
    with translated(), contextlib.ExitStack() as stack:
        arguments = java("core.input.Arguments").in_(java("java.io.File")(os.getcwd()).toPath())
        inputs = _inputs(engine_id)
        if "method" in options or not options.keys() <= inputs.keys():
            inputs = _beside_plugins(engine_id, options, arguments)
        for name, value in options.items():
            if name not in inputs:
                raise TypeError(f"{engine_id} has no option {name!r}. See help(keila.{_spelt(engine_id)}).")
            if value is not None and value is not False:
                arguments = _given(arguments, inputs[name], name, value, stack)
        outcome = Outcome(java("core.engine.Engines").run(engine_id, arguments))
    for text in outcome.warnings:
        warnings.warn(text, KeilaWarning, stacklevel=3)
    return outcome


def run(engine: str, /, **options: Any) -> Outcome:
    """Runs an engine by the name of its command."""
    return _run(engine, options)


def _help(name: str, declared: Any) -> str:
    parts = [str(declared.help())]
    parts += [f"In {declared.unit()}."] if str(declared.unit()) else []
    parts += [f"Default: {declared.defaultText()}."] if str(declared.defaultText()) else []
    parts += [f"{choice}: {text}" for choice, text in declared.type().explanations().items()]
    text = textwrap.fill(" ".join(parts), 100, initial_indent="    ", subsequent_indent="    ")
    return f"{name} : {declared.type().placeholder() or 'bool'}\n{text}"


@functools.lru_cache(maxsize=None)
def function(engine_id: str) -> Callable[..., Outcome]:
    """Returns the function of an engine. Its first input may be given without a keyword."""
    with translated():
        inputs = _inputs(engine_id)
        summary = java("core.engine.Engine").CATALOGUE.get(engine_id).summary()
    first = next(iter(inputs))

    def call(data: Any = None, /, **options: Any) -> Outcome:
        if data is not None and first in options:
            raise TypeError(f"{first} is given twice.")
        return _run(engine_id, options if data is None else {first: data, **options})

    kinds = inspect.Parameter
    call.__name__ = call.__qualname__ = _spelt(engine_id)
    call.__module__ = "keila"
    call.__doc__ = "\n".join([str(summary), "", *(_help(name, each) for name, each in inputs.items())])
    setattr(call, "__signature__", inspect.Signature(
        [kinds(name, kinds.POSITIONAL_OR_KEYWORD if name == first else kinds.KEYWORD_ONLY, default=None)
         for name in inputs], return_annotation=Outcome))
    return call
