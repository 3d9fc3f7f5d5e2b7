"""HOL Light, loaded once: the CPU time of its arithmetic, of our library and of each goal.

usage: hol.py GROUP...    Each is a goal file, or a folder of them.
"""

import json
import os
import shlex
import statistics
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

import measure
from groups import Group
from prices import share_within

BITS = (64, 256, 1024)

# A lap is the CPU time since the last one, so that of a theorem includes parsing and printing it.
PRELUDE = """
let lap_start = ref 0.0;;
let lap group count =
  let now = Sys.time () in
  Format.print_flush ();
  Printf.printf "\\nlap %s %f\\n%!" group ((now -. !lap_start) /. float_of_int count); lap_start := now;;
lap "load" 1;;
needs "posicert_library.ml";;
lap "library" 1;;
Posicert_library.load_analysis ();;
lap "analysis" 1;;
let lap_repeated group count action =
  lap_start := Sys.time (); for i = 1 to count do ignore (action ()) done; lap group count;;
let plain_prove = prove;;
"""


def arithmetic(bits: int) -> str:
    """Times a sum and a product of two numerals with about as many ones as zeros, and parsing one."""
    a, b = (pow(base, 2 * bits, 1 << bits) | 1 << (bits - 1) for base in (3, 7))
    return f"""
let term = `{a} + {b}` in lap_repeated "sum{bits}" 200 (fun () -> NUM_ADD_CONV term);;
let term = `{a} * {b}` in lap_repeated "product{bits}" 5 (fun () -> NUM_MULT_CONV term);;
lap_repeated "numeral{bits}" 20 (fun () -> `{a}`);;
"""


def theorems(group: str, goals: list[Path], folder: Path) -> tuple[str, list[float]]:
    """Exports the goals. Returns the script that loads them, and the seconds that each is expected to take."""
    file, report = folder / f"{group}.ml", folder / "report"
    measure.run([measure.posicert(), "prove", *goals, "--refute", "--shared-lib", "--keep-going", "-o", file,
                 "--report", report], allowed=(0, 3))
    script = f"""
let prove goal = let th = plain_prove goal in lap "{group}" 1; th;;
lap_start := Sys.time ();;
loadt "{file.name}";;
"""
    lines = map(json.loads, report.read_text().splitlines())
    return script, [line["price"]["time"] / 1e6 for line in lines if "price" in line]


def main() -> None:
    groups = {group.name: group.files for group in (Group(Path(path)) for path in sys.argv[1:])}
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        measure.run([measure.posicert(), "lib", "--to", "hol", "-o", folder])
        exported = {group: theorems(group, files, folder) for group, files in groups.items() if files}
        scripts = [PRELUDE, *map(arithmetic, BITS), *(script for script, _ in exported.values())]
        (folder / "bench.ml").write_text("".join(scripts))
        command = shlex.split(os.environ.get("POSICERT_HOL", "hol-light"))
        run = measure.run(command, stdin='#use "bench.ml";;\n', cwd=folder, limit=3600)

    laps: dict[str, list[float]] = defaultdict(list)
    for line in run.stdout.splitlines():
        if line.startswith("lap "):
            _, group, seconds = line.split()
            laps[group].append(float(seconds))
    counts = {"library": 1, "analysis": 1} | {group: len(prices) for group, (_, prices) in exported.items()}
    if short := [f"{group} ({len(laps[group])} of {n})" for group, n in counts.items() if len(laps[group]) != n]:
        errors = [line for line in run.stdout.splitlines() if line.startswith(("Exception", "Error", "Stack overflow"))]
        sys.exit("\n".join([f"HOL Light did not prove every theorem of {', '.join(short)}:", *errors]))

    print(f"HOL Light, CPU time in one run; peak memory {run.peak_mb:.0f} MB\n")
    rows = [[f"loading {what}", "", f"{laps[group][0]:.1f}", "", "", ""]
            for what, group in (("HOL Light", "load"), ("the library", "library"), ("the functions", "analysis"))]
    for group, (_, prices) in exported.items():
        times = laps[group]
        rows.append([group, str(len(times)), f"{sum(times):.1f}", f"{statistics.median(times):.3f}",
                     f"{max(times):.2f}", share_within(list(zip(prices, times)))])
    print(measure.table(["work", "goals", "total s", "median s", "slowest s", "price within 3 times"], rows), end="\n\n")
    operations = ("sum", "product", "numeral")
    costs = [[bits, *(f"{1000 * laps[f'{name}{bits}'][0]:.2f}" for name in operations)] for bits in BITS]
    print(measure.table(["bits", "sum, ms", "product, ms", "parsing a numeral, ms"], costs))


if __name__ == "__main__":
    main()
