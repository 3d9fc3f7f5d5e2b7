#!/usr/bin/env python3
"""Sizes of the sos1 and sos2 certificates beside those that Magron, Safey El Din and Schweighofer print.

Usage: benches/sizes.py GOALS

GOALS holds chjl.goals, families.goals and published-sizes.tsv. As in the paper, a size is the bits of every
numerator and of every denominator other than 1, in the sum of squares written out.
"""

import csv
import json
import sys
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

import measure

COLUMNS = {"sos1": "univsos1_bits", "sos2": "univsos2_bits"}
# Rows on which the paper's univsos2 ran out of time, and which are measured all the same.
BEYOND_THE_PAPER = {("powersum_500", "sos2"), ("wilkinson_100", "sos2")}


@dataclass(frozen=True)
class Result:
    bits: int | None
    """None if a goal was not proved within the default time limit."""
    cost: measure.Measurement


def read_goals(directory: Path) -> dict[str, str]:
    """The line of each goal, by its name."""
    lines = [
        line
        for name in ("chjl.goals", "families.goals")
        for line in (directory / name).read_text().splitlines()
        if line and not line.startswith("#")
    ]
    return {line.partition(":")[0]: line for line in lines}


def written_bits(steps: list[dict]) -> int:
    """A step counts each time that it is used. The variable and the facts are free."""
    sizes: list[int] = []
    for step in steps:
        ((kind, value),) = step.items()
        if kind == "poly":
            numbers = [Fraction(int(c), int(value["over"])) for c in value["coefficients"]]
            bits = (q.numerator.bit_length() + (q.denominator > 1) * q.denominator.bit_length() for q in numbers)
            sizes.append(0 if numbers == [0, 1] else sum(bits))
        else:
            operands = [] if kind == "fact" else [value] if kind == "neg" else value[:1] if kind == "pow" else value
            sizes.append(sum(sizes[operand] for operand in operands))
    return sizes[-1]


def prove(goals: list[str], method: str) -> Result:
    """The total size of the certificates of some goals."""
    command = [measure.posicert(), "prove", "-", "--method", method, "--to", "json"]
    cost = measure.run(command, stdin="\n".join(goals), allowed=(0, 3))
    found = json.loads(cost.stdout)["certificates"] if cost.stdout else []
    bits = sum(written_bits(certificate["proof"]["identity"]["steps"]) for certificate in found)
    return Result(bits if len(found) == len(goals) else None, cost)


def main() -> int:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    sys.set_int_max_str_digits(0)
    directory = Path(sys.argv[1])
    try:
        goals = read_goals(directory)
        published = list(csv.DictReader((directory / "published-sizes.tsv").read_text().splitlines(), delimiter="\t"))
    except OSError as error:
        print(f"{error}\n\n{__doc__}", file=sys.stderr)
        return 2

    rows: list[list[str]] = []
    missed: list[str] = []
    peak_mb = 0.0
    for entry in published:
        names = entry["goal"].split("+")
        label = names[0].removesuffix("_f")
        row = [label]
        for method, column in COLUMNS.items():
            bound = None if entry[column] == "-" else int(entry[column])
            if bound is None and (label, method) not in BEYOND_THE_PAPER:
                row += ["", "", ""]
                continue
            result = prove([goals[name] for name in names], method)
            if result.bits is None or (bound is not None and result.bits > bound):
                missed.append(f"{label} with {method}")
            peak_mb = max(peak_mb, result.cost.peak_mb)
            size = "unknown" if result.bits is None else f"{result.bits:,}"
            row += [size, "timed out" if bound is None else f"{bound:,}", f"{result.cost.cpu_seconds:.2f}"]
        if any(row[1:]):
            rows.append(row)

    header = [title for method in COLUMNS for title in (f"`{method}` bits", "published", "CPU s")]
    print(measure.table(["goal", *header], rows))
    print(f"\nThe largest run took {peak_mb:.0f} MB.")
    print(f"Larger than published: {', '.join(missed) or 'none'}.\n")
    return 0


if __name__ == "__main__":
    sys.exit(main())
