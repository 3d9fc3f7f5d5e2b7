#!/usr/bin/env python3
"""Holds the search to its record on a folder of goals.

`check` fails if a goal that the record has as settled is now unknown or has the other verdict, or if the
folder and the record do not have the same goals. It prints the goals whose work or price grew much, and
those that are newly settled. `record` rewrites the record.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

HEADER = "file\tname\tverdict\twork\tprice"

# The seconds for each goal. A settled one gets far more than it needs, so that a slow or busy machine does
# not fail. An open one cannot get worse, so a check gives it only a short look.
RECORD_SECONDS, SETTLED_SECONDS, OPEN_SECONDS = 3.0, 300.0, 0.2

# Growth is reported from this factor, and from these sizes: about 0.05 s of search and of Coq.
GROWTH, LEAST_WORK, LEAST_PRICE = 3, 50_000_000, 50_000


class Entry(NamedTuple):
    verdict: str
    work: int
    price: int


Record = dict[tuple[str, str], Entry]


def search(file: Path, seconds: float) -> dict[str, Entry]:
    """Searches a file of goals. The result is empty if the reader refuses the file."""
    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder, "report")
        options = ["--refute", "--timeout", str(seconds), "--to", "json", "--report", str(report)]
        command = [os.environ.get("POSICERT", "posicert"), "prove", str(file), *options]
        run = subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True, check=False)
        if run.returncode == 2:
            return {}
        if run.returncode not in (0, 3) or "a bug in posicert" in run.stderr:
            sys.exit(f"{file}: exit status {run.returncode}\n{run.stderr}")
        lines = [json.loads(line) for line in report.read_text().splitlines()]
    return {
        line["name"]: Entry("unknown", 0, 0)
        if line["status"] == "unknown"
        else Entry(line["status"], line["work"], line["price"]["time"])
        for line in lines
    }


def search_lines(file: Path, skipped: set[str], seconds: float) -> dict[str, Entry]:
    """Searches the goals of a file but those with these names. Each goal must stand on one line."""
    lines = [line for line in file.read_text().splitlines() if line.partition(":")[0].strip() not in skipped]
    with tempfile.NamedTemporaryFile("w", suffix=".goals") as part:
        print(*lines, sep="\n", file=part, flush=True)
        return search(Path(part.name), seconds)


def search_readable(file: Path, seconds: float) -> dict[str, Entry]:
    """Searches each goal of a file that the reader takes, even if it refuses others."""
    found = search(file, seconds)
    if not found:
        names = {line.partition(":")[0].strip() for line in file.read_text().splitlines() if line[:1].isalpha()}
        names = {name for name in names if name.isidentifier()}
        for name in sorted(names):
            found |= search_lines(file, names - {name}, seconds)
    return found


def read(path: Path) -> Record:
    header, *lines = path.read_text().splitlines()
    if header != HEADER:
        sys.exit(f"{path}:1: expected the header of a record")
    rows = [line.split("\t") for line in lines]
    return {(file, name): Entry(verdict, int(work), int(price)) for file, name, verdict, work, price in rows}


def files(folder: Path) -> dict[str, Path]:
    return {str(path.relative_to(folder)): path for path in sorted(folder.rglob("*.goals"))}


def survey(folder: Path, before: Record, seconds: float) -> Record:
    """Searches every goal for so long, and for much longer if it was settled before."""
    now = Record()
    for file, source in files(folder).items():
        found = search_readable(source, seconds)
        is_late = {name for name, entry in found.items() if entry.verdict == "unknown"}
        is_late &= {name for (place, name), entry in before.items() if place == file and entry.verdict != "unknown"}
        if is_late:
            names = {line.partition(":")[0].strip() for line in source.read_text().splitlines()}
            found |= search_lines(source, set(filter(str.isidentifier, names)) - is_late, SETTLED_SECONDS)
        now |= {(file, name): entry for name, entry in found.items()}
    return now


def record(folder: Path, path: Path) -> None:
    now = survey(folder, read(path) if path.exists() else Record(), RECORD_SECONDS)
    rows = ("\t".join(map(str, [*key, *entry])) for key, entry in now.items())
    path.write_text("\n".join([HEADER, *rows]) + "\n")
    print(f"{path}: {len(now)} goals")


def check(folder: Path, path: Path) -> None:
    before = read(path)
    now = survey(folder, before, OPEN_SECONDS)
    failed = 0
    for key in sorted(before.keys() | now.keys()):
        goal, old, new = ": ".join(key), before.get(key), now.get(key)
        if old is None or new is None or old.verdict not in ("unknown", new.verdict):
            failed += 1
            was, became = (entry.verdict if entry else "missing" for entry in (old, new))
            print(f"FAILED {goal} is {was} in the record, but {became} now")
        elif old.verdict != new.verdict:
            print(f"{goal} is now {new.verdict}")
        elif new.work > max(GROWTH * old.work, LEAST_WORK) or new.price > max(GROWTH * old.price, LEAST_PRICE):
            print(f"{goal} is dearer: work {old.work} -> {new.work}, price {old.price} -> {new.price}")
    print(f"gate: {len(before.keys() | now.keys()) - failed} passed, {failed} failed")
    sys.exit(1 if failed else 0)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("action", choices=["check", "record"])
    parser.add_argument("folder", type=Path, help="its .goals files, at any depth, are searched")
    parser.add_argument("record", type=Path)
    arguments = parser.parse_args()
    (check if arguments.action == "check" else record)(arguments.folder, arguments.record)
