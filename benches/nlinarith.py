"""The Lean tactic beside `nlinarith` with no hints, on Mathlib and in one run.

$MATHLIB_PATH is the LEAN_PATH of a project that has Mathlib built, as `lake env printenv LEAN_PATH` prints it.
"""

import argparse
import os
import re
import tempfile
from pathlib import Path

import groups
import leanc
import measure

HEADER = "import Posicert.Real\nimport Posicert.Tactic\nimport Mathlib.Tactic.Linarith\nnamespace Goals\n"
TACTICS = ("nlinarith", "posicert")


def statement(goal: str) -> str | None:
    """That of a goal which posicert proves."""
    found = groups.search(goal, "--to", "lean", "--mathlib", "--shared-lib")
    stated = re.search(r"^theorem \S+ (.*?) := by$", found.output, re.M | re.S)
    return stated[1] if stated else None


def with_reals(library: Path, mathlib: str) -> str:
    """Builds the layer for Mathlib, and gives the LEAN_PATH."""
    path, layer = f"{library}:{mathlib}", library / "Posicert" / "Real"
    measure.run([*leanc.LEAN, "-R", library, "-o", f"{layer}.olean", f"{layer}.lean"], env={"LEAN_PATH": path})
    return path


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    groups.add_arguments(parser)
    chosen, mathlib, rows = groups.chosen(parser.parse_args()), os.environ.get("MATHLIB_PATH"), []
    if not mathlib:
        print("`nlinarith` is missing, and is left out. Set MATHLIB_PATH to the LEAN_PATH of a project with Mathlib.\n")
        return
    with tempfile.TemporaryDirectory() as scratch:
        path = with_reals(leanc.build_library(Path(scratch)), mathlib)
        for group in chosen:
            # The first theorem pays for what each tactic sets up once.
            stated = [": ∀ x : ℝ, 0 ≤ x * x", *filter(None, map(statement, group.goals().values()))]
            tries = ((by, k, one) for k, one in enumerate(stated) for by in TACTICS)
            theorems = (f"theorem {by}_{k} {one} := by intros; {by}\n" for by, k, one in tries)
            times = leanc.elaborate(HEADER + "".join(theorems), path).theorems
            closed = [{k for k in range(1, len(stated)) if f"{by}_{k}" in times} for by in TACTICS]
            sums = [f"{sum(times[f'{by}_{k}'] for k in closed[0] & closed[1]):.2f}" for by in TACTICS]
            rows.append([group.name, len(stated) - 1, *map(len, closed), len(closed[0] & closed[1]), *sums])
    header = ["goals", "true", *(f"`{by}`" for by in TACTICS), "both", *(f"`{by}` on those, s" for by in TACTICS)]
    print(measure.table(header, rows), end="\n\n")


if __name__ == "__main__":
    main()
