"""Holds the prices that `prove` reports to what Coq and Lean take, and Lean's time to Coq's.

Each goal has a process of its own, in which a small theorem comes first. The memory is that of the whole process, and
its prediction has the memory of the small theorem's process added. `hol.py` does the same for HOL Light's times.
"""

import argparse
import os
import re
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path

import coqc
import groups
import leanc
import measure

FIRST = "first: x^2 + y^2 >= 2*x*y\n"
FACTOR = 3
TICK_SECONDS = 0.001
"""Neither prover tells a shorter time."""


@dataclass(frozen=True)
class Cost:
    seconds: float
    mb: float


@cache
def first_theorem(prover: str) -> str:
    return groups.search(FIRST, "--to", prover, "--shared-lib").output


def check(prover: str, library: Path, goal: str) -> tuple[Cost, Cost] | None:
    """The predicted cost and the measured one, if the goal is settled."""
    first, found = first_theorem(prover), groups.search(goal, "--refute", "--to", prover, "--shared-lib")
    if found.status == "unknown":
        return None
    run: coqc.Compiled | leanc.Elaborated
    if prover == "coq":
        run = coqc.compile_text(first + coqc.collected(found.output), library)
    else:
        run = leanc.elaborate(first + re.sub(r"^import .*", "", found.output, flags=re.M), str(library))
    times = list(run.theorems.values())
    if len(times) < 2 or isinstance(run, coqc.Compiled) and not run.accepted:
        raise SystemExit(f"{prover} did not accept the proof of {goal}")
    return Cost(*found.price), Cost(max(times[-1], TICK_SECONDS), run.whole.peak_mb)


def share_within(pairs: list[tuple[float, float]]) -> str:
    return f"{sum(a <= FACTOR * b and b <= FACTOR * a for a, b in pairs) / len(pairs):.0%}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    groups.add_arguments(parser)
    goals = {name: goal for group in groups.chosen(parser.parse_args()) for name, goal in group.goals().items()}
    rows, measured = [], {}
    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        for prover, build in (("coq", coqc.build_library), ("lean", leanc.build_library)):
            on_goal = partial(check, prover, build(Path(scratch)))
            start, *found = pool.map(on_goal, [FIRST.replace("first", "second"), *goals.values()])
            assert start
            costs = {name: pair for name, pair in zip(goals, found, strict=True) if pair}
            measured[prover] = {name: actual.seconds for name, (_, actual) in costs.items()}
            times = share_within([(price.seconds, actual.seconds) for price, actual in costs.values()])
            memory = share_within([(price.mb + start[1].mb, actual.mb) for price, actual in costs.values()])
            longest, most = max(measured[prover].values()), max(actual.mb for _, actual in costs.values())
            rows.append([prover, len(costs), times, memory, f"{longest:.1f}", f"{most:.0f}"])
    header = ["prover", "goals", f"time within {FACTOR} times", "memory", "longest s", "most MB"]
    print(measure.table(header, rows), end="\n\n")
    for name, seconds in measured["coq"].items():
        if seconds > 1 and name in measured["lean"]:
            print(f"- `{name}`: Coq {seconds:.1f} s, and Lean {measured['lean'][name] / seconds:.1f} times that")


if __name__ == "__main__":
    main()
