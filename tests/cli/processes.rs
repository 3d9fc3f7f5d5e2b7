//! A prover that fails in any way is no success, and none outlives posicert. The provers here are mocks.

use std::fs::File;
use std::io::{BufRead, BufReader, Read};
use std::process::{Command, Stdio};

use rustix::process::{Pid, Signal, kill_process};

use crate::common::{POSICERT, Run, Sandbox};
use crate::{FALSE_GOAL, TRUE_GOAL};

const PROVERS: [(&str, &str); 3] =
    [("POSICERT_COQ", "p.v"), ("POSICERT_LEAN", "p.lean"), ("POSICERT_HOL", "p.ml")];

fn prove_and_check(sandbox: &Sandbox, (variable, file): (&str, &str), prover: &str) -> Command {
    let mut command = sandbox.command(POSICERT);
    command.env(variable, prover).args(["prove", "-e", TRUE_GOAL, "-o", file, "--check"]);
    command
}

#[test]
fn a_missing_failing_or_killed_prover_exits_4_and_nothing_is_written() {
    let sandbox = Sandbox::new();
    sandbox.script("failing", "exit 1");
    sandbox.script("killed", "kill -s KILL $$");
    for prover in PROVERS {
        for (mock, message) in
            [("./absent", prover.0), ("./failing", "could not start"), ("./killed", "was killed")]
        {
            Run::of(&mut prove_and_check(&sandbox, prover, mock)).exits(4).says(message);
        }
        Run::of(prove_and_check(&sandbox, prover, "").env("PATH", sandbox.root()))
            .exits(4)
            .says("install it");
    }
    assert_eq!(sandbox.list("."), ["failing", "killed"]);
}

#[test]
fn a_rejection_comes_before_a_false_goal() {
    let sandbox = Sandbox::new();
    let mut command = prove_and_check(&sandbox, PROVERS[0], "false");
    Run::of(command.args(["-e", FALSE_GOAL, "--keep-going", "--report", "report"])).exits(4);
    assert_eq!(sandbox.column("report", "status"), ["proved", "false"]);
}

#[test]
fn the_variable_may_hold_a_path_with_spaces_and_arguments() {
    let sandbox = Sandbox::new();
    sandbox.script("my coq", r#"echo "first argument: $1"; exit 1"#);
    Run::of(&mut prove_and_check(&sandbox, PROVERS[0], "./my coq")).exits(4).says("first argument");
    Run::of(&mut prove_and_check(&sandbox, PROVERS[0], "'./my coq' 'a b'"))
        .exits(4)
        .says("first argument: a b");
}

/// The mock and a child of it hold a named pipe open, so the pipe's end shows that both have ended.
#[test]
fn a_signal_or_a_time_limit_ends_the_prover_and_its_children() {
    for signal in [Some(Signal::INT), Some(Signal::TERM), Some(Signal::KILL), None] {
        let sandbox = Sandbox::new();
        sandbox.write("p.v", "old");
        sandbox.shell("mkfifo alive && mkdir tmp").exits(0);
        sandbox.script(
            "stubborn",
            r#"trap '' INT TERM; exec > "$ALIVE"; sleep 600 & echo started; wait; echo late"#,
        );
        // A background job, as in `make test &`, inherits an ignored SIGINT. Perl comes with Debian and Ubuntu.
        let mut command = sandbox.command("perl");
        command.args(["-e", "$SIG{INT} = $SIG{TERM} = 'DEFAULT'; exec @ARGV", POSICERT]);
        command.env("POSICERT_COQ", "./stubborn").args(["prove", "-e", TRUE_GOAL, "-o", "p.v", "--check"]);
        command.env("ALIVE", sandbox.path("alive")).env("TMPDIR", sandbox.path("tmp")).stderr(Stdio::piped());
        if signal.is_none() {
            command.args(["--check-timeout", "3"]);
        }
        let posicert = command.spawn().unwrap();
        let mut alive = BufReader::new(File::open(sandbox.path("alive")).unwrap());
        let mut said = String::new();
        alive.read_line(&mut said).unwrap();
        if let Some(signal) = signal {
            kill_process(Pid::from_child(&posicert), signal).unwrap();
        }
        alive.read_to_string(&mut said).unwrap();
        assert_eq!(said, "started\n");
        let ended = posicert.wait_with_output().unwrap();
        assert!(!ended.status.success());
        if signal.is_none() {
            assert_eq!(ended.status.code(), Some(4));
            assert!(String::from_utf8_lossy(&ended.stderr).contains("time limit of 3 s"));
        }
        assert_eq!(sandbox.read("p.v"), "old");
        sandbox.shell("for _ in $(seq 300); do rmdir tmp && exit; sleep 0.1; done; exit 1").exits(0);
    }
}
