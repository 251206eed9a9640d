"""Finds the product, starts Java on it, and turns its exceptions into Python's."""
from __future__ import annotations

import contextlib
import ctypes
import functools
import os
import shlex
import shutil
import sys
import threading
from pathlib import Path
from typing import Any, Iterator

import jpype

_STARTING = threading.Lock()


class KeilaError(RuntimeError):
    """A fault in Keila, in a plug-in or in their installation."""


class InputError(ValueError):
    """Input that Keila cannot use. The message gives the place, the cause and the remedy."""


class KeilaWarning(UserWarning):
    """Something that makes a result doubtful."""


def _jar() -> Path:
    home = os.environ.get("KEILA_HOME") or Path(shutil.which("keila") or "nowhere").resolve().parent
    # A checkout keeps the product that it has built in .tools.
    for jar in (Path(home, "keila.jar"), Path(home, ".tools", "keila", "keila.jar")):
        if jar.is_file() and (os.environ.get("KEILA_HOME") or shutil.which("keila")):
            return jar.resolve()
    raise KeilaError("Keila is not found. Unpack its package, and put that folder on the PATH or in KEILA_HOME.")


@functools.lru_cache(maxsize=None)
def _start() -> None:
    jpype.addClassPath(_jar())
    if not jpype.isJVMStarted():
        # Debian's JPype does not find its own jar.
        if jpype.__file__.startswith("/usr/lib/python3/dist-packages"):
            jpype.addClassPath("/usr/share/java/org.jpype.jar")
        options = ["-Djava.awt.headless=true", "-XX:MaxRAMPercentage=50", "--enable-native-access=ALL-UNNAMED"]
        # Java would cut this thread's stack to 1 MB, and NumPy's inverse needs more.
        options += ["-Xss8m"]
        # On Windows a backslash parts folders, and escapes nothing.
        words = os.environ.get("KEILA_JAVA_OPTS", "")
        options += shlex.split(words.replace("\\", "\\\\") if os.name == "nt" else words)
        try:
            jpype.startJVM(*options, convertStrings=False, interrupt=False)
        except (OSError, RuntimeError, ValueError) as error:
            raise KeilaError("Java 17 or later is not found. Install it, or set JAVA_HOME.") from error
    jpype.JClass("org.keila.cli.launch.Launcher").offerPlugins()
    if sys.platform == "linux":
        _prefer_own_openblas()


def _prefer_own_openblas() -> None:
    """Debian's NumPy loads an OpenBLAS of the same name without LAPACKE, to which Keila's calls would be bound."""
    try:
        loaded = ctypes.CDLL("libopenblas.so.0", os.RTLD_NOLOAD)
    except OSError:
        return
    if not hasattr(loaded, "LAPACKE_zpotrf"):
        # Where Keila's own cannot load at all, it says so and uses Colt.
        with contextlib.suppress(jpype.JException):
            # JPype would take seconds to wrap the thousands of methods of this class.
            loader = jpype.JClass("org.bytedeco.javacpp.Loader")
            preset = loader.class_.getClassLoader().loadClass("org.bytedeco.openblas.global.openblas")
            binding = Path(str(loader.load(preset)))
            ctypes.CDLL(str(binding.with_name("libopenblas.so.0")), os.RTLD_GLOBAL)


@functools.lru_cache(maxsize=None)
def java(name: str) -> Any:
    """Returns a class: one of Java's own, or one of Keila's by its name after ``org.keila``."""
    with _STARTING:
        _start()
    return jpype.JClass(name if name.startswith("java.") else "org.keila." + name)


@contextlib.contextmanager
def translated() -> Iterator[None]:
    """Raises what Java throws as an InputError or a KeilaError."""
    try:
        yield
    except jpype.JException as error:
        if isinstance(error, java("core.InputException")):
            raise InputError(str(error.getMessage())) from None
        if isinstance(error, java("java.lang.OutOfMemoryError")):
            raise MemoryError("Java is out of memory. Give it more in KEILA_JAVA_OPTS, such as -Xmx16g.") from None
        plugin = java("core.extension.Plugins").blame(error)
        culprit = f"The plug-in {plugin.get()}" if plugin.isPresent() else "Keila itself"
        raise KeilaError(f"{culprit} failed: {error}") from error


def listed(items: Any) -> Any:
    """Returns a Java list."""
    return java("java.util.ArrayList")(list(items))
