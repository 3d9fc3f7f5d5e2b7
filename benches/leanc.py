"""Runs Lean on a text, and reads off the time of each theorem."""

import os
import re
import shlex
import tempfile
from dataclasses import dataclass
from pathlib import Path

import measure

LEAN = shlex.split(os.environ.get("POSICERT_LEAN", "lean"))


@dataclass(frozen=True)
class Elaborated:
    whole: measure.Measurement
    theorems: dict[str, float]
    """The wall time of each that is accepted, on one thread. It leaves out parsing, but not a program that runs."""


def build_library(folder: Path) -> Path:
    return measure.library("lean", folder / "lean")


def elaborate(source: str, path: str, limit: float = 3600) -> Elaborated:
    """`path` is for LEAN_PATH."""
    with tempfile.TemporaryDirectory() as scratch:
        Path(scratch, "Goals.lean").write_text(re.sub(r"^theorem ", "#time theorem ", source, flags=re.M))
        command, env = [*LEAN, "-DElab.async=false", "Goals.lean"], {"LEAN_PATH": path, "POSICERT": measure.posicert()}
        whole = measure.run(command, cwd=Path(scratch), env=env, limit=limit, allowed=(0, 1))
    # What Lean says of a theorem comes before its time.
    said = re.findall(r"(.*?)^time: (\d+)ms$", whole.stdout, re.M | re.S)
    pairs = zip(re.findall(r"^theorem (\S+)", source, re.M), said, strict=False)
    return Elaborated(whole, {name: int(time) / 1e3 for name, (before, time) in pairs if ": error" not in before})
