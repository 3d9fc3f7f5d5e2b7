"""Which statements HOL Light's `REAL_SOS` proves, in one run of HOL Light."""

import os
import re
import shlex
import tempfile
from pathlib import Path

import measure

MEMORY_LIMIT_BYTES = 4 << 30
"""For each process, so that one try cannot take the whole machine. HOL Light itself needs a tenth of it."""

# Each try is a fork with its own process group, so that the time limit stops CSDP too.
PRELUDE = """
#load "unix.cma";;
needs "Examples/sos.ml";;
let attempt limit name text =
  Format.print_flush ();
  match Unix.fork () with
    0 -> ignore (Unix.setsid ()); ignore (Unix.alarm limit);
         (try ignore (REAL_SOS (snd (strip_forall (parse_term text))));
              Printf.printf "\\nproved %s\\n%!" name with _ -> ());
         Unix.kill (Unix.getpid ()) Sys.sigkill
  | child -> ignore (Unix.waitpid [] child);
             (try Unix.kill (- child) Sys.sigkill with _ -> ());;
"""


def proved(goals: dict[str, str], limit: int) -> set[str]:
    """Of these true goals, the names of those that it proves within the limit, in seconds."""
    command = [measure.posicert(), "prove", "-", "--to", "hol", "--shared-lib"]
    tries = []
    for name, goal in goals.items():
        statement = re.findall(r"`([^`]*)`", measure.run(command, stdin=goal).stdout.split(" = prove\n")[-1])[0]
        text = " ".join(statement.replace("\\", "\\\\").split())
        tries.append(f'attempt {limit} "{name}" "{text}";;\n')
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "tries.ml").write_text(PRELUDE + "".join(tries) + 'print_string "\\ntried all\\n";;\n')
        limited = ["prlimit", f"--data={MEMORY_LIMIT_BYTES}"]
        hol_light = limited + shlex.split(os.environ.get("POSICERT_HOL", "hol-light"))
        time = 900 + (limit + 1) * len(goals)
        run = measure.run(hol_light, stdin='#use "tries.ml";;\n', cwd=Path(folder), env={"TMPDIR": folder}, limit=time)
    if "tried all" not in run.stdout.splitlines():
        raise SystemExit(f"HOL Light did not try every goal:\n{run.stdout[-2000:]}")
    return set(re.findall(r"^proved (\w+)$", run.stdout, re.M))
