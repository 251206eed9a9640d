"""Simulates 2 × 2 of the 1999 patches with openEMS, and saves the first column of S against frequency."""
import os

import numpy as np

# Debian's openEMS still uses names that NumPy has dropped.
np.float, np.int, np.complex = float, int, complex

from CSXCAD import ContinuousStructure  # noqa: E402
from openEMS import openEMS  # noqa: E402

# In millimetres. The probe is the square that stands for a wire of 1.3 mm.
LENGTH, WIDTH, HEIGHT, INSET, PROBE, SPACING = 15.4, 20.1, 1.524, 4.5, 1.1, 28.3
FINE, COARSE, SIDE, TOP = 0.3, 1.5, 60, 40
HERTZ = np.linspace(5e9, 5.5e9, 101)


def main():
    solver = openEMS(EndCriteria=3e-5, NrTS=200_000)
    solver.SetGaussExcite(5.25e9, 2e9)
    # The board runs into the absorbers, and so is infinite, as Keila's is.
    solver.SetBoundaryCond(["PML_8"] * 4 + ["PEC", "PML_8"])
    model = ContinuousStructure()
    solver.SetCSX(model)
    mesh = model.GetGrid()
    mesh.SetDeltaUnit(1e-3)
    loss = 0.0012 * 2 * np.pi * 5.25e9 * 8.854e-12 * 2.94
    model.AddMaterial("substrate", epsilon=2.94, kappa=loss).AddBox([-SIDE, -SIDE, 0], [SIDE, SIDE, HEIGHT], priority=0)
    metal = model.AddMetal("patches")
    ports = []
    for n in range(4):
        x, y = SPACING * (n % 2 - 0.5), SPACING * (n // 2 - 0.5)
        metal.AddBox([x - LENGTH / 2, y - WIDTH / 2, HEIGHT], [x + LENGTH / 2, y + WIDTH / 2, HEIGHT], priority=10)
        feed = x - LENGTH / 2 + INSET
        for axis, centre, size, probe in (("x", x, LENGTH, feed), ("y", y, WIDTH, y)):
            # An edge is best resolved with a third of its cell on the metal.
            edges = [centre + side * (size / 2 + third * FINE / 3) for side in (-1, 1) for third in (-1, 2)]
            mesh.AddLine(axis, edges + [probe - PROBE / 2, probe, probe + PROBE / 2])
        ports.append(solver.AddLumpedPort(n + 1, 50, [feed - PROBE / 2, y - PROBE / 2, 0], [feed + PROBE / 2, y + PROBE / 2, HEIGHT], "z", float(n == 0), priority=5))
    mesh.AddLine("x", [-SIDE, SIDE])
    mesh.AddLine("y", [-SIDE, SIDE])
    mesh.AddLine("z", [*np.linspace(0, HEIGHT, 6), HEIGHT * 1.2, TOP])
    mesh.SmoothMeshLines("all", COARSE, 1.4)
    here, folder = os.getcwd(), os.path.abspath("openems")
    solver.Run(folder, verbose=0, cleanup=True)
    for port in ports:
        port.CalcPort(folder, HERTZ)
    np.save(os.path.join(here, "peer.npy"), [port.uf_ref / ports[0].uf_inc for port in ports])


if __name__ == "__main__":
    main()
