"""What the benchmarks share: CPU time and peak memory of a command, medians, Markdown tables."""

import os
import signal
import statistics
import subprocess
import tempfile
import threading
import time
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

REPOSITORY = Path(__file__).resolve().parent.parent


@dataclass(frozen=True)
class Measurement:
    """One command, with the children that it waited for."""

    cpu_seconds: float
    wall_seconds: float
    peak_mb: float
    """The largest resident set. The kernel never reports less than this script's own."""
    stdout: str
    finished: bool
    """False if the time limit stopped the command: the figures are then lower bounds."""
    child_seconds: float = 0
    """The part of the CPU time that went to its children, rounded down to the kernel's ticks."""


class CommandFailed(Exception):
    """A measured command exited with a status that was not allowed."""


def posicert() -> str:
    """The binary to measure: $POSICERT, or else the release build."""
    return os.environ.get("POSICERT", str(REPOSITORY / "target" / "release" / "posicert"))


def run(
    command: Sequence[str | Path],
    *,
    stdin: str = "",
    cwd: Path | None = None,
    env: Mapping[str, str] | None = None,
    limit: float = 600,
    allowed: Sequence[int] = (0,),
) -> Measurement:
    """Runs `command` once, for at most `limit` seconds of wall time. `env` adds to the environment."""
    with tempfile.TemporaryFile() as source, tempfile.TemporaryFile() as out, tempfile.TemporaryFile() as err:
        source.write(stdin.encode())
        source.seek(0)
        start = time.monotonic()
        child = subprocess.Popen(
            command,
            stdin=source,
            stdout=out,
            stderr=err,
            cwd=cwd,
            env={**os.environ, **(env or {})},
            start_new_session=True,
        )
        stopped = threading.Event()

        def stop() -> None:
            stopped.set()
            try:
                os.killpg(child.pid, signal.SIGKILL)
            except ProcessLookupError:
                pass

        timer = threading.Timer(limit, stop)
        timer.start()
        try:
            os.waitid(os.P_PID, child.pid, os.WEXITED | os.WNOWAIT)
            # Fields 16 and 17 of proc(5), counted from the one after the command's name.
            ticks = sum(map(int, Path(f"/proc/{child.pid}/stat").read_text().rpartition(")")[2].split()[13:15]))
            _, status, usage = os.wait4(child.pid, 0)
        except KeyboardInterrupt:
            stop()
            raise
        finally:
            timer.cancel()
        wall_seconds = time.monotonic() - start
        child.returncode = os.waitstatus_to_exitcode(status)
        out.seek(0)
        err.seek(0)
        stdout = out.read().decode(errors="replace")
        if child.returncode not in allowed and not stopped.is_set():
            output = (stdout + err.read().decode(errors="replace"))[-2000:]
            raise CommandFailed(f"{command[0]} exited with {child.returncode}:\n{output}")
    cpu_seconds, child_seconds = usage.ru_utime + usage.ru_stime, ticks / os.sysconf("SC_CLK_TCK")
    return Measurement(cpu_seconds, wall_seconds, usage.ru_maxrss / 1024, stdout, not stopped.is_set(), child_seconds)


def median(runs: Iterable[Measurement]) -> Measurement:
    """The median times and the highest peak of several runs of one command."""
    done = list(runs)
    return Measurement(
        statistics.median(one.cpu_seconds for one in done),
        statistics.median(one.wall_seconds for one in done),
        max(one.peak_mb for one in done),
        done[-1].stdout,
        all(one.finished for one in done),
    )


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """A Markdown table whose first column is aligned left and the others right."""
    lines = [header, ["---"] + ["---:"] * (len(header) - 1), *rows]
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)


def library(prover: str, folder: Path, *settings: str) -> Path:
    """Builds it in `folder`, with `settings` for make. $COQ_LIBRARY or $LEAN_LIBRARY may name one built already."""
    if built := os.environ.get(f"{prover.upper()}_LIBRARY"):
        return Path(built)
    run([posicert(), "lib", "--to", prover, "-o", folder])
    run(["make", "-C", folder, *settings], limit=1800)
    return folder
