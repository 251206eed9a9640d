"""Keila's engines for coupled antenna arrays, run in this process.

Every command is a function whose keywords are its options:
``keila.compensate(patterns="exports", spacing="0.5lambda")``.
``dir(keila)`` lists them, a plug-in's too, and ``help(keila.compensate)`` explains one.
"""
from __future__ import annotations

from typing import Callable

from . import _engines
from ._arrays import Patterns, least_squares
from ._engines import run
from ._java import InputError, KeilaError, KeilaWarning
from ._outcome import Chart, Outcome

__all__ = ["Chart", "InputError", "KeilaError", "KeilaWarning", "Outcome", "Patterns", "least_squares", "run"]


def __getattr__(name: str) -> Callable[..., Outcome]:
    if name.startswith("_") or name not in _engines.names():
        raise AttributeError(f"Keila has no engine {name!r}. dir(keila) lists them.")
    return _engines.function(_engines.names()[name])


def __dir__() -> list[str]:
    return [*__all__, *_engines.names()]
