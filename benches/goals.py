"""Real goals with functions or several variables: how many are settled, and what the search and Coq take.

Each goal is searched in a process of its own. Coq checks a folder's theorems in one file, with the library
prebuilt, and reports the time of each sentence.
"""

import argparse
import json
import re
import statistics
import tempfile
from collections import Counter
from pathlib import Path

import measure
from coq import Bench, named_goals, read_tsv

SEARCH_LIMIT_SECONDS = 60
COQ_LIMIT_SECONDS = 3600


def coq_seconds(bench: Bench, certificates: list[Path]) -> tuple[dict[str, float], measure.Measurement]:
    """The CPU time of each theorem, from its statement to its `Qed`, and the whole run."""
    measure.run([measure.posicert(), "export", *certificates, "--shared-lib", "-o", bench.folder / "Goals.v"])
    command = ["coqc", "-q", "-time", "-Q", "lib", "Posicert", "Goals.v"]
    whole = measure.run(command, cwd=bench.folder, limit=COQ_LIMIT_SECONDS)
    source = (bench.folder / "Goals.v").read_bytes()
    seconds: dict[str, float] = {}
    name = None
    for start, user, system in re.findall(r"^Chars (\d+) .* secs \(([\d.]+)u,([\d.]+)s\)$", whole.stdout, re.M):
        if stated := re.compile(rb"Theorem (\S+)").match(source, int(start)):
            name = stated[1].decode()
        if name:
            seconds[name] = seconds.get(name, 0) + float(user) + float(system)
    return seconds, whole


def spread(seconds: dict[str, float]) -> list[str]:
    slowest = max(seconds, key=lambda name: seconds[name])
    return [f"{statistics.median(seconds.values()):.2f}", f"{seconds[slowest]:.1f} ({slowest})"]


def measure_folder(bench: Bench, folder: Path) -> None:
    goals = named_goals(*sorted(folder.glob("*.goals")))
    expected = read_tsv(folder / "expected.tsv")
    searches: dict[str, measure.Measurement] = {}
    unknown: list[str] = []
    for name, goal in goals.items():
        options = ["--refute", "-j1", "--timeout", str(SEARCH_LIMIT_SECONDS), "--report", "report"]
        command = [measure.posicert(), "prove", "-", *options, "-o", f"{name}.json"]
        searches[name] = measure.run(command, stdin=goal, cwd=bench.folder, allowed=(0, 3))
        if json.loads((bench.folder / "report").read_text())["status"] == "unknown":
            unknown.append(name)
    kinds = {row["name"]: row["class"] if row["verdict"] == "true" else "false" for row in expected}
    totals, missed = Counter(kinds.values()), Counter(kinds[name] for name in unknown)
    counts = [[kind, total, total - missed[kind]] for kind, total in sorted(totals.items())]
    print(f"{folder.name}\n\n{measure.table(['class', 'goals', 'settled'], counts)}\n")
    print(f"Unknown: {', '.join(unknown) or 'none'}\n", flush=True)

    checks, whole = coq_seconds(bench, [bench.folder / f"{name}.json" for name in goals if name not in unknown])
    times = {name: search.cpu_seconds for name, search in searches.items()}
    peak = max(search.peak_mb for search in searches.values())
    rows = [
        ["search", *spread(times), f"{sum(times.values()):.0f}", f"{peak:.0f}"],
        ["Coq", *spread(checks), f"{whole.cpu_seconds:.0f}", f"{whole.peak_mb:.0f}"],
    ]
    print(measure.table(["CPU time", "median s", "longest s", "all s", "peak MB"], rows), end="\n\n", flush=True)


def main() -> None:
    shared = measure.REPOSITORY.parent / "shared" / "goals"
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="*", type=Path, default=[shared / "elementary", shared / "several"])
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(Path(scratch))
        for folder in parser.parse_args().folders:
            if folder.is_dir():
                measure_folder(bench, folder)
            else:
                print(f"{folder} is missing.\n")


if __name__ == "__main__":
    main()
