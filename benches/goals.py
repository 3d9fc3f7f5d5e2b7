"""How many goals are settled, and what the search and Coq take.

Each goal is searched in a process of its own. Coq checks a group's theorems in one file, with the library
prebuilt.
"""

import argparse
import statistics
import tempfile
from collections import Counter
from pathlib import Path

import coqc
import measure
from groups import Group, search

COQ_LIMIT_SECONDS = 3600


def spread(seconds: dict[str, float]) -> list[str]:
    slowest = max(seconds, key=lambda name: seconds[name])
    return [f"{statistics.median(seconds.values()):.2f}", f"{seconds[slowest]:.1f} (`{slowest}`)"]


def measure_group(group: Group, library: Path) -> list[list[str]]:
    goals = group.goals()
    searches = {name: search(goal, "--refute", "--to", "coq") for name, goal in goals.items()}
    unknown = [name for name, found in searches.items() if found.status == "unknown"]
    counts = Counter(found.status for found in searches.values())
    print(f"{group.name}: {dict(counts)}; unknown: {', '.join(unknown) or 'none'}\n", flush=True)

    settled = "".join(goal for name, goal in goals.items() if name not in unknown)
    command = [measure.posicert(), "prove", "-", "--refute", "--shared-lib", "--to", "coq"]
    checked = coqc.compile_text(measure.run(command, stdin=settled).stdout, library, COQ_LIMIT_SECONDS)
    if not checked.accepted:
        raise SystemExit(f"Coq did not accept the theorems of {group.name}")
    times = {name: found.cost.cpu_seconds for name, found in searches.items()}
    peak, whole = max(found.cost.peak_mb for found in searches.values()), checked.whole
    return [
        [f"{group.name}, search", *spread(times), f"{sum(times.values()):.0f}", f"{peak:.0f}"],
        [f"{group.name}, Coq", *spread(checked.theorems), f"{whole.cpu_seconds:.0f}", f"{whole.peak_mb:.0f}"],
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("groups", nargs="+", type=Path, help="goal files, or folders of them")
    groups = [Group(path) for path in parser.parse_args().groups]
    with tempfile.TemporaryDirectory() as scratch:
        library = coqc.build_library(Path(scratch))
        rows = [row for group in groups for row in measure_group(group, library)]
    print(measure.table(["CPU time", "median s", "longest s", "all s", "peak MB"], rows), end="\n\n")


if __name__ == "__main__":
    main()
