"""posicert beside `interval`, `nra`, `psatz`, `nia`, z3 and `REAL_SOS`: how many goals each proves, and how fast.

Each goal has a file and a process of its own. The peer's file has posicert's statement, so goals that posicert
does not prove are left out and named. posicert's time runs from the goal to the .vo, with the library prebuilt.
"""

import argparse
import json
import os
import re
import shlex
import shutil
import tempfile
from collections import defaultdict
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import by_z3
import coqc
import groups
import measure
import real_sos
from groups import search

HEADERS = {
    "interval": "Require Import Reals.\nFrom Interval Require Import Tactic.\nOpen Scope R_scope.\n",
    "nra": "Require Import Reals Lra.\nOpen Scope R_scope.\n",
    "psatz": "Require Import Reals Psatz.\nOpen Scope R_scope.\n",
    # With this hook `nia` knows the equations of division and remainder.
    "nia": "Require Import Reals ZArith Lia.\nOpen Scope R_scope.\n"
    "Ltac Zify.zify_post_hook ::= Z.to_euclidean_division_equations.\n",
}
HINTED_LIMIT_SECONDS = 600
NOISE = 1.1
"""Times that differ by less than this factor count as equal."""
LEAST_DIVISOR_SECONDS = 0.1
SHORT_SECONDS = 3
RERUNS = 5


@dataclass(frozen=True)
class Time:
    whole: float
    without_loading: float


@dataclass(frozen=True)
class Row:
    name: str
    kind: str
    is_polynomial: bool
    ours: Time
    peers: dict[str, Time]
    """Those that prove the goal."""


def is_polynomial(statement: str) -> bool:
    return not re.search(r"\b(sqrt|exp|ln|a?sin|a?cos|a?tan|sinh|cosh|tanh|PI|Rpower)\b", statement.split(":", 1)[1])


def has_integers(statement: str) -> bool:
    return bool(re.search(r"%Z|\b(INR|IZR|nat)\b", statement))


def tactics(statement: str, hint: str | None) -> dict[str, list[str]]:
    """For each peer that may apply, its tactics from cheap to dear. The first that succeeds is timed alone."""
    if has_integers(statement):
        return {"nia": ["nia"]}
    binders = re.search(r": forall ([^:]*) :", statement)
    variables = binders[1].split() if binders else []
    found = {"nra": ["nra"], "psatz": ["psatz R 4"]} if is_polynomial(statement) else {}
    if hint:
        found["interval"] = [hint]
    elif all(re.search(rf"<=? {variable} <=? ", " ".join(statement.split())) for variable in variables):
        bisect = [f"i_bisect {variable}" for variable in variables] + ["i_depth 30"]
        options = [bisect] if len(variables) > 1 else [["i_prec 120"]]
        if len(variables) == 1:
            options = [[*bisect, f"i_taylor {variables[0]}"], [*bisect, f"i_taylor {variables[0]}", "i_prec 90"]]
        calls = ["interval", *(f"interval with ({', '.join(each)})" for each in options)]
        turn = "try apply Rle_ge; try apply Rlt_gt"
        difference = "first [apply Rminus_le | apply Rminus_lt]"
        found["interval"] = [f"{turn}; first [{call} | {difference}; {call}]" for call in calls]
    return found


def time_coq(source: str, library: Path, limit: float) -> Time | None:
    """The time without loading has that of any solver that the tactic starts. A short proof runs once more for it."""
    first = run = coqc.compile_text(source, library, limit)
    if not first.accepted:
        return None
    if sum(first.theorems.values()) < SHORT_SECONDS:
        run = coqc.compile_text(coqc.collected(source), library)
    return Time(first.whole.cpu_seconds, sum(run.theorems.values()) + run.whole.child_seconds)


def time_ours(found: groups.Search, library: Path) -> Time | None:
    check, seconds = time_coq(found.output, library, HINTED_LIMIT_SECONDS), found.cost.cpu_seconds
    return check and Time(seconds + check.whole, seconds + check.without_loading)


def middle(times: list[Time | None]) -> Time:
    done = sorted((time for time in times if time), key=lambda time: time.whole)
    return done[len(done) // 2]


def compare(name: str, goal: str, kind: str, hint: str | None, library: Path, limit: int) -> Row | str:
    """A row, or the status of a goal that posicert does not prove."""
    export = partial(search, goal, "--to", "coq", "--shared-lib")
    found = export()
    if found.status != "proved":
        return found.status
    statement = re.findall(r"^Theorem .*?\.$", found.output, re.M | re.S)[-1]
    ours = time_ours(found, library)
    if not ours:
        raise SystemExit(f"Coq did not accept posicert's proof of {name}")
    peers: dict[str, Time] = {}
    for peer, calls in tactics(statement, hint).items():
        for call in calls if peer in HEADERS else []:
            source = f"{HEADERS[peer]}{statement}\nProof. intros; {call}. Qed.\n"
            run: Callable[[], Time | None] = partial(
                time_coq, source, library, HINTED_LIMIT_SECONDS if call == hint else limit
            )
            if theirs := run():
                if ours.whole > NOISE * theirs.whole and ours.whole < 2 * theirs.whole:
                    pairs = [(time_ours(export(), library), run()) for _ in range(RERUNS)]
                    ours, theirs = middle([a for a, _ in pairs]), middle([theirs, *(b for _, b in pairs)])
                peers[peer] = theirs
                break
    return Row(name, kind, is_polynomial(statement) and not has_integers(statement), ours, peers)


def ratio(theirs: float, ours: float) -> str:
    return f"{theirs / ours:.1f}" if min(theirs, ours) >= LEAST_DIVISOR_SECONDS else "under the noise"


def show_times(kinds: dict[str, list[Row]]) -> None:
    lines, slower = [], []
    for kind, rows in kinds.items():
        for peer in HEADERS:
            pairs = [(row.name, row.ours, row.peers[peer]) for row in rows if peer in row.peers]
            late = [(name, a, b) for name, a, b in pairs if a.whole > NOISE * b.whole]
            slower += [f"- `{name}`: {a.whole:.2f} s, `{peer}` {b.whole:.2f} s" for name, a, b in late]
            whole = (sum(b.whole for _, _, b in pairs), sum(a.whole for _, a, _ in pairs))
            bare = (sum(b.without_loading for _, _, b in pairs), sum(a.without_loading for _, a, _ in pairs))
            if pairs:
                seconds = [f"{whole[1]:.1f}", f"{whole[0]:.1f}"]
                lines.append([kind, f"`{peer}`", len(pairs), *seconds, ratio(*whole), ratio(*bare), len(late)])
    header = ["kind", "peer", "goals", "posicert s", "peer s", "times faster", "without loading", "goals slower"]
    print(measure.table(header, lines), "\n".join(slower) or "No goal is slower.", sep="\n\n", end="\n\n", flush=True)


def show_counts(kinds: dict[str, list[Row]], others: dict[str, set[str]]) -> None:
    """`others` has the goals that each peer outside Coq proves."""
    lines = []
    for kind, rows in kinds.items():
        by_coq = (sum(peer in row.peers for row in rows) for peer in HEADERS)
        by_others = (sum(row.name in proved for row in rows) for proved in others.values())
        by_any = sum(bool(row.peers) or any(row.name in proved for proved in others.values()) for row in rows)
        lines.append([kind, len(rows), *by_coq, *by_others, by_any])
    header = ["kind", "posicert", *(f"`{peer}`" for peer in (*HEADERS, *others)), "some peer"]
    print(measure.table(header, lines), end="\n\n")


def is_there(peer: str, found: object) -> bool:
    if not found:
        print(f"`{peer}` is missing, and is left out.\n", flush=True)
    return bool(found)


def by_z3_alone(goal: str, limit: int) -> bool:
    return by_z3.proves(json.loads(search(goal, "--to", "json").output)["certificates"][0]["goal"], limit)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    groups.add_arguments(parser)
    parser.add_argument("--limit", type=int, default=7, help="seconds for a peer's try without tuned hints")
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="goals at a time")
    parser.add_argument("--times-only", action="store_true", help="leave out the counts, which need HOL Light")
    arguments = parser.parse_args()
    kinds: dict[str, list[Row]] = defaultdict(list)
    polynomial: dict[str, str] = {}
    proved: dict[str, str] = {}
    others: dict[str, set[str]] = {}
    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(arguments.jobs) as pool:
        library = coqc.build_library(Path(scratch))
        for peer, header in list(HEADERS.items()):
            if not is_there(peer, time_coq(header, library, 60) and (peer != "psatz" or shutil.which("csdp"))):
                del HEADERS[peer]
        for group in groups.chosen(arguments):
            goals, kind, hints = group.goals(), group.kinds(), group.hints()
            tasks = {
                name: pool.submit(compare, name, goal, kind[name], hints.get(name), library, arguments.limit)
                for name, goal in goals.items()
            }
            for name, task in tasks.items():
                row = task.result()
                if isinstance(row, Row):
                    kinds[row.kind + (", tuned hints" if name in hints else "")].append(row)
                    proved[name] = goals[name]
                    polynomial |= {name: goals[name]} if row.is_polynomial else {}
                elif row == "unknown":
                    print(f"posicert leaves `{name}` ({kind[name]}) unknown.\n", flush=True)
        show_times(kinds)
        if arguments.times_only:
            return
        if is_there("z3", shutil.which("z3")):
            answers = pool.map(partial(by_z3_alone, limit=arguments.limit), proved.values())
            others["z3"] = {name for name, answer in zip(proved, answers, strict=True) if answer}
    if polynomial and is_there("REAL_SOS", shutil.which(shlex.split(os.environ.get("POSICERT_HOL", "hol-light"))[0])):
        others["REAL_SOS"] = real_sos.proved(polynomial, arguments.limit)
    show_counts(kinds, others)


if __name__ == "__main__":
    main()
