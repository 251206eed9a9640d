"""Simulated arrays, and the files that hold them."""
import os

import numpy as np

HERTZ = 3e9
THETA, PHI = (np.radians(a).ravel() for a in np.meshgrid(np.arange(0, 181, 2), np.arange(0, 360, 2), indexing="ij"))


def gaussian(rng, *shape):
    return rng.standard_normal(shape) + 1j * rng.standard_normal(shape)


def grid(count, columns, spacing):
    """Positions x + jy in wavelengths, numbered along x first."""
    n = np.arange(count)
    places = spacing * (n % columns + 1j * (n // columns))
    return places - places.mean()


def on_sphere(places, theta=THETA, phi=PHI):
    """Isotropic elements polarised along x, with Eθ and Eφ interleaved."""
    factors = np.exp(2j * np.pi * np.sin(theta) * (np.outer(places.real, np.cos(phi)) + np.outer(places.imag, np.sin(phi))))
    return np.stack([factors * np.cos(phi), -factors * np.sin(phi)], axis=2).reshape(len(places), -1)


def on_cut(count, spacing, degrees):
    return np.exp(2j * np.pi * np.outer(grid(count, count, spacing).real, np.sin(np.radians(degrees))))


def passive(rng, ports, strength=0.6):
    s = gaussian(rng, ports, ports)
    return strength * (s + s.T) / np.linalg.norm(s + s.T, 2)


def coupled(rng, ideal):
    return (np.eye(len(ideal)) + passive(rng, len(ideal))) @ ideal


def write_ffd(folder, fields, frequencies=1, step=2):
    folder.mkdir()
    for n, row in enumerate(fields):
        block = ("%.15e %.15e %.15e %.15e\n" * (row.size // 2)) % tuple(row.view(float))
        with open(folder / f"port_{n + 1}.ffd", "w") as file:
            file.write(f"0 180 {round(180 / step) + 1}\n0 {360 - step} {round(360 / step)}\nFrequencies {frequencies}\n")
            for f in range(frequencies):
                file.write(f"Frequency {HERTZ + 1e6 * f:.9e}\n{block}")
    # Otherwise the first program to run shares its cores with the writing.
    os.sync()


def write_cut(path, fields, degrees):
    rows = [(n + 1, HERTZ, angle, value.real, value.imag) for n, row in enumerate(fields) for angle, value in zip(degrees, row)]
    np.savetxt(path, rows, "%.15g", ",", header="element,frequency_hz,angle_deg,re,im", comments="")


def read_cut(path, count):
    table = np.loadtxt(path, delimiter=",", skiprows=1)
    return (table[:, 3] + 1j * table[:, 4]).reshape(count, -1)


def write_touchstone(path, matrices):
    """The port count must be a multiple of four."""
    with open(path, "w") as file:
        file.write("# Hz S RI R 50\n")
        for f, s in enumerate(matrices):
            file.write(f"{HERTZ + 1e6 * f:.0f}" + ((" %.9e" * 8 + "\n") * (s.size // 4)) % tuple(s.ravel().view(float)))
