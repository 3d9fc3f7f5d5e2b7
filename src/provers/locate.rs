//! Finds a prover's command, in its environment variable or on `PATH`.

use std::env;
use std::ffi::{OsStr, OsString};

use std::path::{self, Path, PathBuf};
use std::process::Command;

use super::{Prover, ProverError};
use crate::platform;

impl Prover {
    /// The command that checks a file. Its program has an absolute path, so it can run in any folder.
    pub fn command(self) -> Result<Command, ProverError> {
        let variable = self.variable();
        let missing = |advice| ProverError::Missing { prover: self, advice };
        let words = match env::var_os(variable).filter(|value| !value.is_empty()) {
            Some(value) => words(&value)
                .ok_or_else(|| missing(format!("{variable} is {value:?}, which names no program")))?,
            None => {
                let program = self.programs().iter().find_map(|name| executable(name.as_ref()));
                let advice = || format!("{}, or set {variable} to its command", self.installation());
                vec![program.ok_or_else(|| missing(advice()))?.into()]
            }
        };
        let mut command = Command::new(&words[0]);
        command.args(&words[1..]);
        if words.len() == 1 && Path::new(&words[0]).ends_with("rocq") {
            command.arg("compile");
        }
        Ok(command)
    }

    fn variable(self) -> &'static str {
        match self {
            Prover::Coq => "POSICERT_COQ",
            Prover::Lean => "POSICERT_LEAN",
            Prover::Hol => "POSICERT_HOL",
        }
    }

    /// In order of preference: Rocq 9 may come without `coqc`, and only Debian calls `hol.sh` `hol-light`.
    fn programs(self) -> &'static [&'static str] {
        match self {
            Prover::Coq => &["rocq", "coqc"],
            Prover::Lean => &["lean"],
            Prover::Hol => &["hol-light", "hol.sh"],
        }
    }

    fn installation(self) -> &'static str {
        match self {
            Prover::Coq => "install it (`apt-get install coq libcoq-stdlib`)",
            Prover::Lean => "install it with elan (https://lean-lang.org/install)",
            Prover::Hol => "install it (`apt-get install hol-light libnum-ocaml-dev`)",
        }
    }
}

/// A program and its arguments: the whole value if that is a program, else split as a shell would.
fn words(value: &OsStr) -> Option<Vec<OsString>> {
    if let Some(program) = executable(value) {
        return Some(vec![program.into()]);
    }
    let mut words = platform::shell_words(value)?;
    words[0] = executable(words.first()?)?.into();
    Some(words)
}

fn executable(name: &OsStr) -> Option<PathBuf> {
    let runs = |file: &PathBuf| platform::is_executable(file);
    let found = if name.as_encoded_bytes().contains(&b'/') {
        Some(PathBuf::from(name)).filter(runs)
    } else {
        env::split_paths(&env::var_os("PATH")?).map(|folder| folder.join(name)).find(runs)
    };
    path::absolute(found?).ok()
}
