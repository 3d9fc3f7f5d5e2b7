//! The commands as users run them. The provers' own tests are in the files beside this folder.

#[path = "../common/mod.rs"]
mod common;

mod batches;
mod checks;
mod documents;
mod files;
mod processes;
mod projects;
mod prove;
mod saved;
mod tactics;
mod terminal;
mod verdicts;

use std::fs::{self, Permissions};
use std::os::unix::fs::PermissionsExt;

use serde_json::Value;

use self::common::Sandbox;

const TRUE_GOAL: &str = "p: 5*x^2 - 4*x + 1 > 0 on [-1, 1]";
const FALSE_GOAL: &str = "f: x^2 - 2 > 0 on [0, 2]";

/// True, and with a root that `--method polya` cannot pass.
const TOUCHING_GOAL: &str = "t: x^2 - 2*x + 1 >= 0 on [0, 2]";

/// Its expansion alone takes far longer than any time limit of these tests.
const SLOW_GOAL: &str = "slow: (x^2 - 3*x + 1)^4000 - (2*x + 1)^7999 + x^17 >= 5*x";

impl Sandbox {
    fn report(&self, name: &str) -> Vec<Value> {
        self.read(name).lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    /// The values of one key in a report.
    fn column(&self, name: &str, key: &str) -> Vec<String> {
        self.report(name).iter().map(|line| line[key].as_str().unwrap().to_owned()).collect()
    }

    /// Another process writes the script: a thread that forks while we hold it open would make it "busy".
    fn script(&self, name: &str, body: &str) {
        self.write(".script", format!("#!/bin/sh\n{body}\n"));
        common::Run::of(self.command("cp").args([".script", name])).exits(0);
        fs::remove_file(self.path(".script")).unwrap();
        fs::set_permissions(self.path(name), Permissions::from_mode(0o755)).unwrap();
    }
}
