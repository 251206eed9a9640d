"""The solvers beside nec2c and openEMS."""
import shutil
import sys
from pathlib import Path

import numpy as np

from measure import KEILA, ROOT, as_complex, in_process, process, result, results, row

PATCHES = "simulate --element patch:1.524mm,15.4mm,20.1mm --permittivity 2.94 --loss-tangent 0.0012 --inset 4.5mm --spacing 28.3mm".split()


def wires():
    rng = np.random.default_rng(1999)
    table = [(n + 1, 70 * (n % 10) + rng.uniform(-8, 8), 70 * (n // 10) + rng.uniform(-8, 8), rng.uniform(-20, 20), rng.uniform(0, 180)) for n in range(100)]
    np.savetxt("positions.csv", table, "%.6g", ",", header="element,x_mm,y_mm,z_mm,roll_deg", comments="")
    job = [KEILA, *"simulate --element dipole:47mm,0.15mm --positions positions.csv --frequency 3GHz".split()]
    process(*job, "--out", "array.nec")
    ours, _ = process(*job, "--json", runs=3)
    s = as_complex(result("out.txt")["matrix"])
    theirs, _ = process(shutil.which("nec2c"), "-i", "array.nec", "-o", "array.out")
    process(KEILA, "network", "--network", "array.out", "--json")
    difference = np.abs(s - as_complex(result("out.txt")["matrix"])).max()
    if not difference <= 0.05:
        raise SystemExit(f"The S-matrices differ by {difference:.3f}.")
    row(f"100 scattered dipoles, patterns on a 5° grid; whole process (S differs by {difference:.3f})", ours, "`nec2c`", theirs)


def patches():
    small, _ = process(KEILA, *PATCHES, *"--elements 4 --columns 2 --frequency 5.25GHz".split(), runs=3)
    large, _ = process(KEILA, *PATCHES, *"--elements 64 --columns 8 --frequency 5.25GHz".split(), runs=3)
    row("8 × 8 patches, patterns on a 5° grid; whole process", large, "2 × 2 patches", small)
    times = in_process("move")
    row("Six patches, after one has moved", times["moved"], "The first time", times["first"])


def openems():
    theirs, _ = process(sys.executable, "-B", ROOT / "releng/benchmarks/peer_openems.py")
    ours, _ = process(KEILA, *PATCHES, *"--elements 4 --columns 2 --frequency 5GHz:5.5GHz:101 --json".split())
    row("2 × 2 patches, 101 frequencies; whole process. Keila gives all of S and the patterns", ours, "openEMS, one column of S", theirs)
    columns = {"Keila": np.array([as_complex(each["matrix"])[:, 0] for each in results("out.txt")]).T, "openEMS": np.load(Path("peer.npy"))}
    print("\n| At its best match | Frequency | S11 | E-plane | H-plane | Diagonal |\n|---|---|---|---|---|---|")
    for name, column in columns.items():
        best = np.abs(column[0]).argmin()
        entries = " | ".join(f"{20 * np.log10(abs(entry)):.1f} dB, {np.degrees(np.angle(entry)):.0f}°" for entry in column[:, best])
        print(f"| {name} | {5 + 0.005 * best:.3f} GHz | {entries} |")
