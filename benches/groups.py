"""Groups of goals for the benchmarks: a goal file, or a folder of them.

Two tables may stand beside the files. `expected.tsv` gives a `name` its `class`. `interval-hints.tsv` gives
it a `tactic`, or gives a `goal` of the form `p >= 0` its `i_degree` and `i_prec`.
"""

import argparse
import csv
import json
import os
import re
import tempfile
from dataclasses import dataclass
from pathlib import Path

import measure

SEARCH_LIMIT_SECONDS = int(os.environ.get("SEARCH_LIMIT", "60"))


def read_tsv(file: Path) -> list[dict[str, str]]:
    return list(csv.DictReader(file.read_text().splitlines(), delimiter="\t")) if file.is_file() else []


@dataclass(frozen=True)
class Group:
    path: Path
    every: int = 1
    """A sample takes only each so many goals."""

    @property
    def name(self) -> str:
        return self.path.stem

    @property
    def files(self) -> list[Path]:
        return sorted(self.path.glob("*.goals")) if self.path.is_dir() else [self.path]

    def table(self, name: str) -> list[dict[str, str]]:
        return read_tsv((self.path if self.path.is_dir() else self.path.parent) / name)

    def goals(self) -> dict[str, str]:
        """By its name, each goal that has a line of its own."""
        lines = (line for file in self.files for line in file.read_text().splitlines())
        goals = [line for line in lines if re.match(r"\w+:", line)]
        return {line.split(":")[0]: line + "\n" for line in goals[:: self.every]}

    def kinds(self) -> dict[str, str]:
        """The group's name, with the goal's class if it has one."""
        classes = {row["name"]: f", {row['class']}" for row in self.table("expected.tsv") if "class" in row}
        return {name: self.name + classes.get(name, "") for name in self.goals()}

    def hints(self) -> dict[str, str]:
        by_numbers = "apply Rle_ge; interval with (i_bisect x, i_taylor x, i_degree {i_degree}, i_prec {i_prec}, "
        return {
            row.get("name") or row["goal"]: row.get("tactic") or by_numbers.format(**row) + "i_depth 30)"
            for row in self.table("interval-hints.tsv")
        }


@dataclass(frozen=True)
class Search:
    status: str
    """As in a report."""
    output: str
    price: tuple[float, float]
    """The seconds and the megabytes that the prover is expected to take."""
    cost: measure.Measurement


def search(goal: str, *options: str) -> Search:
    """One goal, in a process of its own and on one thread."""
    with tempfile.TemporaryDirectory() as scratch:
        report = Path(scratch, "report")
        limits = ["-j1", "--timeout", str(SEARCH_LIMIT_SECONDS), "--report", str(report)]
        cost = measure.run([measure.posicert(), "prove", "-", *limits, *options], stdin=goal, allowed=(0, 1, 3))
        line = json.loads(report.read_text())
        price = line.get("price", {"time": 0, "memory": 0})
        return Search(line["status"], cost.stdout, (price["time"] / 1e6, price["memory"] / 1e3), cost)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("groups", nargs="+", type=Path, help="goal files, or folders of them")
    parser.add_argument("--every", type=int, default=1, help="take only each so many goals")


def chosen(arguments: argparse.Namespace) -> list[Group]:
    return [Group(path, arguments.every) for path in arguments.groups]
