"""NumPy arrays and scikit-rf networks as Keila's values, and back."""
from __future__ import annotations

import dataclasses
from typing import Any, Optional, Sequence

import jpype
import jpype.nio
import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._java import InputError, java, listed, translated


@dataclasses.dataclass(frozen=True)
class Patterns:
    """Element patterns, for exp(+jωt) and about one common phase origin.

    fields: complex, as (element, angle) on a cut, or as (element, direction, 2) with Eθ and Eφ on a sphere.
        With several frequencies, those are a further first axis.
    frequency: in hertz, one or a rising list.
    theta: in degrees, the signed angles of a cut, or θ of each direction.
    phi: in degrees, φ of each direction; None for a cut.
    incident_power: in watts, if the fields are r·E in peak volts.
    names: those of the ports.
    """

    fields: ArrayLike
    frequency: ArrayLike
    theta: ArrayLike
    phi: Optional[ArrayLike] = None
    incident_power: Optional[float] = None
    names: Sequence[str] = ()


def doubles(values: ArrayLike, kind: type = float) -> Any:
    """Returns a Java array, with the real and the imaginary part of each complex number in turn."""
    if kind is float and np.iscomplexobj(values):
        raise InputError("Angles, frequencies, positions and weights must be real.")
    flat: NDArray[Any] = np.require(values, kind, ("C", "W")).reshape(-1).view(float)
    # A sum is quicker than a test of each number, and is finite only if they all are.
    if not np.isfinite(flat.sum()):
        raise InputError("An array holds NaN or infinity. Leave out those directions or frequencies.")
    order = java("java.nio.ByteOrder").nativeOrder()
    copy = jpype.JArray(jpype.JDouble)(flat.size)
    if flat.size:
        jpype.nio.convertToDirectBuffer(flat.view(np.uint8)).order(order).asDoubleBuffer().get(copy)
    return copy


def matrix(values: ArrayLike) -> Any:
    if np.ndim(values) != 2:
        raise InputError(f"A matrix has two axes, but this has the shape {np.shape(values)}.")
    return java("numerics.ComplexMatrix").wrap(*np.shape(values), doubles(values, complex))


def from_matrix(value: Any) -> NDArray[np.complex128]:
    return np.array(value.toArray(), float).view(complex).reshape(value.rows(), value.columns())


def _frequencies(hertz: ArrayLike) -> list[Any]:
    values = np.atleast_1d(np.asarray(hertz, float))
    if values.ndim != 1 or not values.size or not (np.diff(values, prepend=-1) > 0).all():
        raise InputError("The frequencies must be in hertz, and rise.")
    return [java("core.units.Frequency")(float(value)) for value in values]


def patterns(given: Patterns, source: str) -> Any:
    frequencies = _frequencies(given.frequency)
    fields = np.asarray(given.fields)
    fields = fields if np.ndim(given.frequency) else fields[None]
    samples = (np.size(given.theta),) if given.phi is None else (np.size(given.theta), 2)
    if fields.shape[:1] + fields.shape[2:] != (len(frequencies), *samples) or not fields.size:
        raise InputError(f"{source}: The fields have the shape {np.shape(given.fields)}. After any axis of the "
                         f"frequencies and that of the elements, it must end in {samples}.")
    if given.phi is not None and np.size(given.phi) != samples[0] or len(given.names) not in (0, fields.shape[1]):
        raise InputError(f"{source}: Give one φ for each θ, and one name for each element.")
    kind = java("core.pattern.Directions")
    theta = doubles(given.theta)
    directions = kind.cut(theta) if given.phi is None else kind.sphere(theta, doubles(given.phi))
    conditions = java("core.pattern.Conditions").UNKNOWN
    if len(given.names):
        conditions = conditions.withNames(listed(map(str, given.names)))
    if given.incident_power is not None:
        conditions = conditions.withIncidentWatts(float(given.incident_power))
    kind = java("core.pattern.PatternSet")
    sets = (kind(f, directions, matrix(one.reshape(len(one), -1)), conditions) for f, one in zip(frequencies, fields))
    return kind.sweep(source, listed(sets))


def from_patterns(value: Any) -> Patterns:
    directions, fields = value.directions(), from_matrix(value.fields())
    watts = value.conditions().incidentWatts()
    return Patterns(
        fields.reshape(len(fields), -1, 2) if directions.isSphere() else fields,
        float(value.frequency().hertz()),
        np.array(directions.thetas()),
        np.array(directions.phis()) if directions.isSphere() else None,
        float(watts.getAsDouble()) if watts.isPresent() else None,
        [str(name) for name in value.names()])


def is_network(value: object) -> bool:
    return all(hasattr(value, name) for name in ("s", "f", "z0"))


def network(given: Any, source: str) -> Any:
    kind = java("core.network.Network")
    waves = java("core.network.Waves").valueOf(getattr(given, "s_def", "power").upper().replace("ELING", "ELLING"))
    names = getattr(given, "port_names", None)
    ports = listed(map(str, names)) if names else kind.numbered(given.s.shape[1])
    return kind.sweep(source, listed(
        kind(frequency, matrix(s), matrix([ohms]).row(0), waves, ports)
        for frequency, s, ohms in zip(_frequencies(given.f), given.s, given.z0)))


def from_networks(values: Sequence[Any]) -> Any:
    import skrf

    values = [value.inPowerWaves() for value in values]
    return skrf.Network(
        frequency=skrf.Frequency.from_f([float(value.frequency().hertz()) for value in values], unit="hz"),
        s=np.array([from_matrix(value.s()) for value in values]),
        z0=np.array([from_matrix(value.referenceOhms().asRow())[0] for value in values]))


def positions(metres: ArrayLike, source: str) -> Any:
    if np.ndim(metres) != 2 or np.shape(metres)[1] not in (2, 3) or not np.isfinite(metres).all():
        raise InputError(f"{source}: Give a row of x, y or of x, y, z for each element, in metres.")
    rows = np.asarray(metres, float).tolist()
    return java("core.array.Positions")(listed(java("core.array.Position")(*(row + [0.0])[:3]) for row in rows))


def least_squares(measured: ArrayLike, target: ArrayLike, weights: ArrayLike | None = None) -> NDArray[np.complex128]:
    """Returns the K that brings K @ measured nearest to the target, and none of the figures of ``compensate``.

    The patterns have a row for each element, and there is one weight for each of their columns.
    """
    columns = np.shape(measured)[1:]
    if np.shape(target)[1:] != columns or weights is not None and np.shape(weights) != columns:
        raise InputError("The measured patterns, the target and the weights must have the same columns.")
    if weights is not None and np.min(weights) < 0:
        raise InputError("A weight is negative.")
    with translated():
        rest = () if weights is None else (doubles(weights),)
        return from_matrix(java("numerics.LeastSquares").fit(matrix(target), matrix(measured), *rest).solution())
