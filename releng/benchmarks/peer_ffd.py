"""What an engineer would write in NumPy: a folder of .ffd files to K. Takes the folder and the count."""
import sys

import numpy as np

import arrays


def fit(folder, count):
    f = np.array([np.loadtxt(f"{folder}/port_{n + 1}.ffd", skiprows=4).ravel().view(complex) for n in range(count)])
    t = arrays.on_sphere(arrays.grid(count, 16, 0.6))
    half = np.radians(1)
    root = np.repeat(np.sqrt(np.cos(np.maximum(arrays.THETA - half, 0)) - np.cos(np.minimum(arrays.THETA + half, np.pi))), 2)
    return np.linalg.lstsq((f * root).T, (t * root).T, rcond=None)[0].T


if __name__ == "__main__":
    fit(sys.argv[1], int(sys.argv[2])).tofile("peer.bin")
