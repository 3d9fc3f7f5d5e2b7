"""What a stand-alone Coq file costs, which holds its own checker, beside one that only loads `Reals`."""

import tempfile
from pathlib import Path

import coqc
import measure
from groups import search

RUNS = 7
GOALS = ["5*x^2 - 4*x + 1 > 0 on [-1, 1]", "x^2 + y^2 >= 2*x*y", "exp(x) <= 3 on [0, 1]"]


def main() -> None:
    sources = {"`Require Import Reals.`": "Require Import Reals.\n"}
    sources |= {f"`{goal}`": search(goal, "--to", "coq").output for goal in GOALS}
    rows = []
    with tempfile.TemporaryDirectory() as no_library:
        for name, source in sources.items():
            runs = [coqc.compile_text(source, Path(no_library)) for _ in range(RUNS)]
            if not all(run.accepted for run in runs):
                raise SystemExit(f"Coq did not accept the file for {name}")
            whole = measure.median(run.whole for run in runs)
            rows.append([name, f"{whole.cpu_seconds:.2f}", f"{whole.peak_mb:.0f}"])
    print(measure.table([f"stand-alone file, median of {RUNS} runs", "CPU s", "peak MB"], rows), end="\n\n")


if __name__ == "__main__":
    main()
