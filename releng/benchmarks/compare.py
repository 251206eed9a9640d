"""Runs each case in Keila and in its peer, checks that the answers agree, and prints a table."""
import contextlib
import json
import os
import shutil
import sys
import tempfile
import warnings
from pathlib import Path

import numpy as np
import scipy.linalg
import scipy.linalg.blas as blas
import scipy.optimize
import scipy.signal.windows
import threadpoolctl

import arrays
import peer_ffd
from measure import KEILA, ROOT, agree, answer, as_complex, best, in_process, process, result, row
from simulation import openems, patches, wires

rng = np.random.default_rng(1999)
CUT = np.arange(-179, 180)
ON_THE_GRID = "--spacing 0.6lambda@3GHz --columns 16 --target isotropic --phase-origin common".split()


def fit():
    for spacing in (0.7, 0.5):
        t = arrays.on_sphere(arrays.grid(256, 16, spacing))
        f = arrays.coupled(rng, t)
        f.tofile("f.bin")
        t.tofile("t.bin")
        ours = in_process("fit", 256)["keila"]
        theirs, (k, _, _, sigma) = best(2, lambda: np.linalg.lstsq(f.T, t.T, rcond=None))
        agree(answer(), k.T, 1e-9)
        work = f"K for 256 elements × 32,760 samples, condition number {sigma[0] / sigma[-1]:.0f}"
        row(work, ours, "`lstsq`", theirs)
        row("The same", ours, "Bare `zherk` and `zgemm`", best(5, lambda: (blas.zherk(1, f.T, trans=2), blas.zgemm(1, f.T, t.T, trans_a=2)))[0])


def hfss():
    arrays.write_ffd(Path("ffd"), arrays.coupled(rng, arrays.on_sphere(arrays.grid(128, 16, 0.6))))
    ours, _ = process(KEILA, "compensate", "--patterns", "ffd", *ON_THE_GRID, "--json", runs=3)
    k = as_complex(result("out.txt")["matrix"])
    theirs, _ = process(sys.executable, "-B", ROOT / "releng/benchmarks/peer_ffd.py", "ffd", 128, runs=2)
    agree(k, np.fromfile("peer.bin", complex), 1e-9)
    megabytes = sum(file.stat().st_size for file in Path("ffd").iterdir()) / 1e6
    row(f"128 HFSS files, {megabytes:.0f} MB, to K; whole process, no cache", ours, "`loadtxt` and `lstsq`", theirs)
    warm = in_process("command", "compensate", "--patterns", "ffd", *ON_THE_GRID, "--json")["keila"]
    agree(as_complex(result()["matrix"]), k, 1e-9)
    row("The same in process", warm, "The same in process", best(2, lambda: peer_ffd.fit("ffd", 128))[0])
    in_process("reopen", "ffd")
    parsed = answer()
    cold, warm = (in_process("reopen", "ffd", KEILA_CACHE=os.path.abspath("cache")) for _ in range(2))
    agree(answer(), parsed, 0)
    row("Opening those files again", cold["second"], "The first time", cold["first"])
    row("The same, in a new process that must first load its classes", warm["first"], "The first time", cold["first"])


def touchstone():
    with contextlib.redirect_stdout(sys.stderr):
        import skrf
    arrays.write_touchstone("array.s64p", [arrays.passive(rng, 64) for _ in range(401)])
    ours = in_process("touchstone", "array.s64p")["keila"]
    # Touchstone is the parser beneath skrf.Network.
    theirs, (_, s) = best(3, lambda: skrf.io.Touchstone("array.s64p").get_sparameter_arrays())
    agree(answer(), s[-1], 1e-15)
    row("Touchstone, 64 ports × 401 frequencies", ours, f"scikit-rf {skrf.__version__}", theirs)


def scan():
    s = arrays.passive(rng, 256)
    s.tofile("s.bin")
    axis = np.linspace(-1, 1, 100)
    for layout, places in (("an even grid", arrays.grid(256, 16, 0.5)), ("random positions", 2 * arrays.gaussian(rng, 256))):
        places.tofile("xy.bin")

        def peer():
            feeds = (np.exp(-2j * np.pi * np.outer(places.imag, axis))[:, :, None] * np.exp(-2j * np.pi * np.outer(places.real, axis))[:, None]).reshape(256, -1)
            waves = s @ feeds
            return (waves.real ** 2 + waves.imag ** 2).sum(0) / 256

        ours = in_process("scan", 256, 100)["keila"]
        theirs, shares = best(10, peer)
        agree(answer(), shares, 1e-10)
        row(f"Reflected power, 256 ports × 10,000 directions, {layout}", ours, "Steering phases, S·A and its power", theirs)


def start():
    home = next((ROOT / "releng/org.keila.product/target/products/keila-headless").rglob("keila.jar")).parent
    bare, _ = process("java", "-jar", *home.glob("plugins/org.eclipse.equinox.launcher_*.jar"), "-data", "@none", "--", "--version", runs=10)
    job = [ROOT / "keila", "compensate", "--patterns", ROOT / "examples/dipoles/data/matched.csv", *"--spacing 0.3lambda --target isotropic --sector -90:90".split()]
    row("The main job on the example, warm; whole process", process(*job, runs=10)[0], "Equinox printing a version", bare)
    row("The same with `--plot`", process(*job, "--plot", "chart.png", runs=5)[0], "The same", bare)
    row("The same inside Equinox, as with a plug-in that needs it", process(*job, runs=5, KEILA_JAVA_OPTS="-Dkeila.equinox=true")[0], "The same", bare)
    example = ROOT / "examples/plugin/org.example.lab"
    process(shutil.which("javac"), "-cp", f"{KEILA}.jar", "-d", "classes", *example.glob("src/**/*.java"))
    process(shutil.which("jar"), "cfm", "lab.jar", example / "META-INF/MANIFEST.MF", "-C", "classes", ".", "-C", example, "plugin.xml")
    row("The main job with the example plug-in installed", process(*job, runs=10, KEILA_DROPINS="lab.jar")[0], "With none", process(*job, runs=10)[0])


def python():
    os.environ["KEILA_HOME"] = str(KEILA.parent)
    sys.path.insert(0, str(ROOT / "python/src"))
    import keila
    warnings.simplefilter("ignore", keila.KeilaWarning)
    degrees = np.linspace(-90, 90, 181)
    t = arrays.on_cut(8, 0.5, degrees)
    small = [arrays.coupled(rng, t) for _ in range(200)]
    theirs, k = best(3, lambda: [np.linalg.lstsq(f.T, t.T, rcond=None)[0].T for f in small])
    ours, found = best(3, lambda: [keila.least_squares(f, t) for f in small])
    agree(found, k, 1e-9)
    row("200 fits of 8 elements × 181 samples, from Python", ours, "`lstsq`", theirs)
    ours, _ = best(3, lambda: [keila.compensate(keila.Patterns(f, 3e9, degrees), spacing="0.5lambda", target="isotropic")["feed"] for f in small])
    row("The same through `compensate`, with the figures of its beams", ours, "The same", theirs)
    t = arrays.on_sphere(arrays.grid(256, 16, 0.7))
    f = arrays.coupled(rng, t)
    theirs, k = best(2, lambda: np.linalg.lstsq(f.T, t.T, rcond=None)[0].T)
    ours, found = best(5, lambda: keila.least_squares(f, t))
    agree(found, k, 1e-9)
    row("K for 256 elements × 32,760 samples from NumPy arrays, copying included", ours, "`lstsq`", theirs)


def extraction():
    s, u = arrays.passive(rng, 64), arrays.on_cut(64, 0.5, CUT)
    arrays.write_cut("matched.csv", u, CUT)
    idle = 1 - np.eye(64)
    for name, x in (("shorted", -1), ("open", 1)):
        arrays.write_cut(f"{name}.csv", [np.linalg.inv(np.eye(64) - x * idle[i][:, None] * s)[:, i] @ u for i in range(64)], CUT)

    def peer():
        matched, *sets = (arrays.read_cut(name, 64) for name in ("matched.csv", "shorted.csv", "open.csv"))
        inverse = np.linalg.pinv(matched)
        waves = np.vstack(sets) @ inverse
        residual = np.vstack(sets) - waves @ matched
        noise = (residual.real ** 2 + residual.imag ** 2).sum(1) / (len(CUT) - 64) + 1e-30
        # Half of the noise is taken to be that of the matched patterns, which all equations share.
        shared = waves @ waves.conj().T
        between_rows = (np.diag(noise) + shared * (noise / np.diag(shared).real).min()) / 2
        between_columns = inverse.conj().T @ inverse
        rows, variances, loads = [], [], np.array([-1, 1])
        for j in range(64):
            used = np.flatnonzero(np.arange(128) % 64 != j)
            a, b, kind = waves[used] * loads[used // 64, None], waves[used, j], used // 64
            rough = a.conj().T / noise[used]
            m = np.eye(64)[j] - np.outer(loads, np.linalg.solve(rough @ a, rough @ b))
            covariance = between_rows[np.ix_(used, used)] * (m @ between_columns.T @ m.conj().T)[np.ix_(kind, kind)]
            weighted = scipy.linalg.cho_solve(scipy.linalg.cho_factor(covariance), a).conj().T
            spread = np.linalg.inv(weighted @ a)
            rows.append(spread @ (weighted @ b))
            variances.append(np.diag(spread).real)
        rows = np.array(rows)
        found = rows * np.sqrt(rows.T / rows)
        json.dumps([found.view(float).tolist(), np.sqrt(variances).tolist()])
        return found

    ours = in_process("command", *"extract --matched matched.csv --shorted shorted.csv --open open.csv --json".split())["keila"]
    theirs, found = best(3, peer)
    agree(as_complex(result()["matrix"]), found, 1e-9)
    row("Exact extraction, 64 elements, with drift and uncertainties", ours, "Weighted least squares a row, with both", theirs)


def aperture():
    s, t = arrays.passive(rng, 16), arrays.on_cut(16, 0.5, CUT)

    def model(first, second, scale):
        d = np.diag(scale * np.exp(1j * first) * np.diag(s))
        one = np.eye(16)
        return (one + d) @ (one + np.linalg.inv(one + d) @ (np.exp(1j * second) * (s - np.diag(np.diag(s)))) @ np.linalg.inv(one - d))

    f = model(0.7, -1.9, 0.8) @ t + 0.02 * arrays.gaussian(rng, *t.shape)
    arrays.write_cut("f.csv", f, CUT)
    arrays.write_touchstone("s.s16p", [s])

    def correlation(parameters):
        pattern, wanted = np.linalg.inv(model(*parameters)).sum(0) @ f, t.sum(0)
        return abs(np.vdot(pattern, wanted)) / np.linalg.norm(pattern) / np.linalg.norm(wanted)

    ours = in_process("command", *"compensate --patterns f.csv --network s.s16p --spacing 0.5lambda --target isotropic --method aperture --json".split())["keila"]
    theirs, found = best(3, lambda: scipy.optimize.differential_evolution(lambda p: -correlation(p), [(-np.pi, np.pi)] * 2 + [(0, 1.1)], seed=1, tol=1e-6))
    agree(result()["correlation"]["after"], -found.fun, 1e-4)
    row("Aperture search, 16 elements", ours, "`differential_evolution`", theirs)


def tolerance():
    degrees = np.linspace(-90, 90, 3601)
    f = arrays.on_cut(64, 0.5, degrees)
    arrays.write_cut("f.csv", f, degrees)

    def peer():
        errors = 10 ** (0.5 * rng.standard_normal((10000, 64)) / 20) * np.exp(1j * np.radians(5) * rng.standard_normal((10000, 64)))
        fields = arrays.read_cut("f.csv", 64).T @ (scipy.signal.windows.taylor(64, 4, 30) * errors).T
        levels = fields.real ** 2 + fields.imag ** 2
        sidelobes = levels[np.abs(degrees) >= 3].max(0) / levels.max(0)
        return np.mean(sidelobes <= 10 ** -2.5), levels.mean(1), np.percentile(levels, [5, 50, 95], axis=1, overwrite_input=True)

    ours = in_process("command", *"tolerance --patterns f.csv --spacing 0.5lambda --feed taylor:30,4 --gain-error 0.5 --phase-error 5 --trials 10000 --sidelobe 25 --main-lobe 6 --json".split())["keila"]
    theirs, (share, means, _) = best(2, peer)
    # Keila would add directions if these were too few for the lobes.
    agree(len(result()["bands"]), len(means), 0)
    agree(result()["yield"], share, 0.05)
    row("Monte Carlo, 10,000 trials × 64 elements × 3,601 directions", ours, "A product and `percentile`", theirs)


def calibration():
    process(KEILA, *"calibrate --plan 256 --elements 64 --out plan.csv".split())
    settings = as_complex(np.loadtxt("plan.csv", delimiter=",", skiprows=1)[:, -2:]).reshape(256, 64)

    def peer(amplitudes):
        starts = np.random.default_rng(1)
        for _ in range(200):
            fit = scipy.optimize.least_squares(
                lambda x: abs(settings @ x.view(complex)) - amplitudes,
                starts.normal(size=128),
                lambda x: (settings.conj() * np.exp(1j * np.angle(settings @ x.view(complex)))[:, None]).view(float),
                method="lm")
            if np.linalg.norm(fit.fun) < 0.02 * np.linalg.norm(amplitudes):
                return fit.x.view(complex)
        raise SystemExit("The peer found no answer.")

    # How often either side starts again is a matter of luck, so one array would say little.
    ours = theirs = 0
    for _ in range(5):
        gains = 10 ** (rng.normal(0, 1, 64) / 20) * np.exp(2j * np.pi * rng.random(64))
        levels = 20 * np.log10(abs(settings @ gains)) + rng.normal(0, 0.1, 256)
        np.savetxt("readings.csv", np.c_[1:257, levels], "%.10g", ",", header="beam,power_dB", comments="")
        ours += in_process("command", *"calibrate --settings plan.csv --readings readings.csv --json".split())["keila"] / 5
        seconds, found = best(2, lambda: peer(10 ** (levels / 20)))
        theirs += seconds / 5
        for each in (found, as_complex(result()["gains"])):
            agree(each * np.vdot(each, gains) / np.vdot(each, each), gains, 0.05)
    row("Calibration, 64 channels from 256 powers, with uncertainties; the mean of five arrays", ours, "`least_squares`, restarted", theirs)


def beam():
    arrays.write_ffd(Path("ffd"), arrays.coupled(rng, arrays.on_sphere(arrays.grid(64, 8, 0.5))))
    job = "--patterns ffd --spacing 0.5lambda@3GHz --columns 8 --phase-origin common --steer 35/40".split()
    whole, _ = process(KEILA, "compensate", *job, "--feed", "chebyshev:30", "--json", runs=3)
    figures = in_process("figures", "ffd")["keila"]
    agree(answer().real, result("out.txt")["peaks"][0]["sidelobeDb"], 1e-6)
    row("The figures of three beams, 64 elements on a 2° sphere, in a new process", figures, "The rest of `compensate`", whole - figures)
    masked, _ = process(KEILA, "synthesize", *job, *"--method mask --sidelobe 25 --json".split(), runs=2)
    agree(result("out.txt")["sidelobeDb"], -25, 0.01)
    row("The narrowest beam under a mask on that array; whole process", masked, "`compensate`", whole)


def drawing():
    arrays.write_cut("f.csv", arrays.coupled(rng, arrays.on_cut(16, 0.5, CUT)), CUT)
    live, trace = in_process("live", "f.csv"), in_process("trace", 1_000_000)
    row("A live update, 16 elements: the engine and two charts", live["keila"], "Stock JFreeChart, one chart alone", live["peer"])
    sphere = in_process("sphere")
    row("Turning a beam on a 2° sphere, a frame", sphere["turn"], "The same", live["peer"])
    row("Steering 256 elements: the figures, 3D and u-v", sphere["steer"], "The same", live["peer"])
    row("Drawing a million-point trace", trace["keila"], "Stock JFreeChart", trace["peer"])


def scale():
    def run(name, count, frequencies, step):
        theta, phi = (np.radians(a).ravel() for a in np.meshgrid(np.arange(0, 180.1, step), np.arange(0, 360, step), indexing="ij"))
        arrays.write_ffd(Path(name), arrays.coupled(rng, arrays.on_sphere(arrays.grid(count, 16, 0.6), theta, phi)), frequencies, step)
        seconds, memory = process(KEILA, "compensate", "--patterns", name, *ON_THE_GRID, "--out", "feeds.csv")
        print(f"| {count} | {len(theta):,} | {frequencies} | {seconds:.3g} s | {memory:.2f} GB |", flush=True)

    print("\n| Elements | Directions | Frequencies | Whole process | Peak resident memory |\n|---|---|---|---|---|")
    for case in (("base", 32, 2, 2), ("frequencies", 32, 20, 2), ("directions", 32, 2, 0.625), ("elements", 1024, 1, 2)):
        run(*case)


CASES = {case.__name__: case for case in (fit, hfss, touchstone, scan, start, extraction, aperture, tolerance, calibration, beam, drawing, wires, patches, openems, python, scale)}


def main(names):
    if not set(names) <= set(CASES):
        raise SystemExit("The cases are " + ", ".join(CASES) + ".")
    libraries = [pool for pool in threadpoolctl.threadpool_info() if pool["internal_api"] == "openblas"]
    if not libraries:
        raise SystemExit("NumPy is not on OpenBLAS, so the comparison would not be fair.")
    print("NumPy {} on OpenBLAS {version}, kernel {architecture}, {num_threads} threads.\n".format(np.__version__, **libraries[0]))
    print("| Work | Keila | Peer | Its time | Times as fast |\n|---|---|---|---|---|")
    os.environ["KEILA_CACHE"] = "off"
    for name in names or CASES:
        # A case has the same data whichever others run.
        rng.bit_generator.state = np.random.default_rng(1999).bit_generator.state
        with tempfile.TemporaryDirectory() as folder:
            os.chdir(folder)
            CASES[name]()
            os.chdir(ROOT)


if __name__ == "__main__":
    main(sys.argv[1:])
