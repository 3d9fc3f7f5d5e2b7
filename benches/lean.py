#!/usr/bin/env python3
"""Lean's CPU time and peak memory on posicert's output.

Usage: benches/lean.py GROUP..., where each is a goal file or a folder of them.
$POSICERT_LEAN names Lean where PATH does not, and $RUNS the runs of which the median is taken.
"""

import os
import sys
import tempfile
from pathlib import Path

import measure
from groups import Group
from leanc import LEAN

RUNS = int(os.environ.get("RUNS", "3"))
LIMIT = 1800


def check(folder: Path, goals: list[str | Path], shared: bool) -> tuple[int, measure.Measurement]:
    """The number of theorems for these arguments of `prove`, and Lean's run on them."""
    file, report = folder / "Out.lean", folder / "report.jsonl"
    options = ["--refute", "--shared-lib"] if shared else ["--refute"]
    measure.run([measure.posicert(), "prove", *goals, *options, "--keep-going", "--report", report, "-o", file],
                allowed=(0, 3))
    runs = [measure.run([*LEAN, file], env={"LEAN_PATH": str(folder)}, limit=LIMIT) for _ in range(RUNS)]
    return len(report.read_text().splitlines()), measure.median(runs)


def row(name: str, run: measure.Measurement, each: str = "") -> list[str]:
    bound = "" if run.finished else "> "
    return [name, f"{bound}{run.cpu_seconds:.1f}", each, f"{run.peak_mb:.0f}"]


def main() -> None:
    small: list[str | Path] = ["-e", "5*x^2 - 4*x + 1 > 0 on [-1, 1]"]
    batches = {group.name: [*group.files] for group in (Group(Path(path)) for path in sys.argv[1:])}
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        measure.run([measure.posicert(), "lib", "--to", "lean", "-o", folder])
        rows = [row("building the library", measure.run(["make", "-C", folder], limit=LIMIT))]
        rows.append(row("one small goal, stand-alone", check(folder, small, shared=False)[1]))
        _, start = check(folder, ["-e", "x^2 >= 0"], shared=True)
        rows.append(row("start: one trivial goal, shared library", start))
        for batch, files in batches.items():
            count, run = check(folder, files, shared=True)
            each = f"{(run.cpu_seconds - start.cpu_seconds) / count:.2f}"
            rows.append(row(f"{batch}, {count} goals, shared library", run, each))
    print(measure.table(["Lean checks", "CPU (s)", "a goal, beyond the start (s)", "peak (MB)"], rows))


if __name__ == "__main__":
    main()
