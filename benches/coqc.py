"""Runs Coq on a text, and reads off the CPU time of each theorem."""

import re
import tempfile
from dataclasses import dataclass
from pathlib import Path

import measure


@dataclass(frozen=True)
class Compiled:
    accepted: bool
    whole: measure.Measurement
    theorems: dict[str, float]
    """From each statement to its `Qed`, as `coqc -time` gives it: this leaves out starting, loading and saving."""


def build_library(folder: Path) -> Path:
    return measure.library("coq", folder / "lib", "POSICERT_COQ=coqc")


def collected(source: str) -> str:
    """With a collection before each theorem.

    OCaml moves what was loaded only when its nursery fills, which takes 0.1 s in whichever sentence that is.
    """
    return source.replace("\nTheorem ", "\nOptimize Heap.\nTheorem ")


def compile_text(source: str, library: Path, limit: float = 600) -> Compiled:
    """Each run has a new folder, so no tactic finds a cache."""
    with tempfile.TemporaryDirectory() as scratch:
        folder, encoded = Path(scratch), source.encode()
        (folder / "Goals.v").write_bytes(encoded)
        command: list[str | Path] = ["coqc", "-q", "-time", "-Q", library, "Posicert", "Goals.v"]
        whole = measure.run(command, cwd=folder, limit=limit, allowed=(0, 1, 129))
        accepted = whole.finished and (folder / "Goals.vo").exists()
    theorems: dict[str, float] = {}
    name = None
    for start, user, system in re.findall(r"^Chars (\d+) .* secs \(([\d.]+)u,([\d.]+)s\)$", whole.stdout, re.M):
        if stated := re.compile(rb"Theorem (\S+)").match(encoded, int(start)):
            name = stated[1].decode()
        if name:
            theorems[name] = theorems.get(name, 0) + float(user) + float(system)
    return Compiled(accepted, whole, theorems)
