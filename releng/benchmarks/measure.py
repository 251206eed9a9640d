"""Timing, and the rows of the report."""
import json
import os
import re
import subprocess
import time
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parents[2]
KEILA = ROOT / ".tools/keila/keila"
# Work in process is compiled as a command's is.
COMPILER = re.findall(r"-XX:Tier4\w+=\d+", (ROOT / "releng/org.keila.product/start/keila").read_text())


def best(runs, work):
    """The shortest time of several runs, and the last answer."""
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        answer = work()
        times.append(time.perf_counter() - start)
    return min(times), answer


def process(*words, runs=1, **environment):
    """The shortest wall time of a whole process, and its peak resident memory in GB."""
    def run():
        # GNU time is not everywhere, and a forked child would count this process's own memory.
        meter = "import os,sys;s=os.wait4(os.spawnv(os.P_NOWAIT,sys.argv[1],sys.argv[1:]),0);print(s[2].ru_maxrss,file=open('rss','w'));sys.exit(s[1]!=0)"
        command = [str(word) for word in words]
        with open("out.txt", "w") as out:
            subprocess.run(command if runs > 1 else ["python3", "-S", "-c", meter, *command], stdout=out, check=True, env={**os.environ, **environment})
    seconds, _ = best(runs, run)
    return seconds, int(Path("rss").read_text()) * 1024 / 1e9 if runs == 1 else None


def in_process(*words, **environment):
    """The times that the Java side reports, by name."""
    jar = next((ROOT / "bundles/org.keila.benchmarks/target").glob("org.keila.benchmarks-*.jar"))
    command = ["java", "-XX:+UseSerialGC", "-Xms2g", "-Xmn64m", "-XX:+IgnoreUnrecognizedVMOptions", "-XX:+UseTransparentHugePages", *COMPILER, "-Djava.awt.headless=true", "-cp", f"{KEILA}.jar:{jar}", "org.keila.benchmarks.Benchmarks"]
    lines = subprocess.check_output(command + [str(word) for word in words], text=True, env={**os.environ, **environment})
    return {name: float(seconds) for name, seconds in map(str.split, lines.splitlines())}


def answer():
    return np.fromfile("answer.bin", complex)


def results(name):
    return json.loads(Path(name).read_text())["results"]


def result(name="answer.json"):
    return results(name)[0]


def as_complex(pairs):
    return np.array(pairs, float).view(complex)[..., 0]


def agree(ours, theirs, tolerance):
    """Stops the run unless the answers agree, relative to the largest entry."""
    error = np.abs(np.ravel(ours) - np.ravel(theirs)).max() / np.abs(theirs).max()
    if not error <= tolerance:
        raise SystemExit(f"The answers differ by {error:.1e}, more than {tolerance:.0e}.")


def row(work, ours, peer, theirs):
    print(f"| {work} | {ours:.3g} s | {peer} | {theirs:.3g} s | {theirs / ours:.3g} |", flush=True)
