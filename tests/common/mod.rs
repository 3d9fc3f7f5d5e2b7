//! What the integration tests share: an empty folder to run the real binary in.

// Each test binary uses its own part of this module.
#![allow(dead_code)]

pub mod operators;
pub mod pasted;
pub mod random;
pub mod twins;

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use tempfile::TempDir;

pub const POSICERT: &str = env!("CARGO_BIN_EXE_posicert");
pub const REPOSITORY: &str = env!("CARGO_MANIFEST_DIR");

/// The saved certificates of every version, as one file that needs the prover's shared library. They hold
/// each form, node, rule and law, whatever the searches choose today.
pub fn saved(prover: &str) -> String {
    let command = format!("posicert export '{REPOSITORY}'/tests/saved/v*/*.json --to {prover} --shared-lib");
    Sandbox::new().shell(&command).exits(0).stdout
}

/// A temporary folder in which commands run, with the binary under test first on `PATH`.
pub struct Sandbox(TempDir);

impl Sandbox {
    pub fn new() -> Sandbox {
        Sandbox(tempfile::tempdir().expect("a temporary folder"))
    }

    pub fn root(&self) -> &Path {
        self.0.path()
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.root().join(name)
    }

    /// Writes a file, and the folders that lead to it.
    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }

    #[track_caller]
    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap_or_else(|error| panic!("cannot read {name}: {error}"))
    }

    /// The sorted names in a folder; `"."` is the sandbox.
    pub fn list(&self, folder: &str) -> Vec<String> {
        let entries = fs::read_dir(self.path(folder)).unwrap();
        let mut names: Vec<_> =
            entries.map(|entry| entry.unwrap().file_name().display().to_string()).collect();
        names.sort();
        names
    }

    /// A command that runs here, untouched by the `make` that may have started the tests.
    pub fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.root()).env("PATH", search_path()).stdin(Stdio::null());
        for variable in ["MAKEFLAGS", "MAKELEVEL", "MFLAGS", "POSICERT", "CLICOLOR_FORCE"] {
            command.env_remove(variable);
        }
        command
    }

    pub fn posicert(&self, arguments: &[&str]) -> Run {
        Run::of(self.command(POSICERT).args(arguments))
    }

    pub fn shell(&self, script: &str) -> Run {
        Run::of(self.command("bash").args(["-c", script]))
    }
}

fn search_path() -> OsString {
    let own = Path::new(POSICERT).parent().unwrap().to_owned();
    let inherited = env::var_os("PATH").unwrap_or_default();
    // Where `make test` installs a Lean if there is none.
    let test_lean = PathBuf::from(format!("/tmp/posicert-test-lean-{}", rustix::process::getuid().as_raw()));
    let test_lean = [test_lean.join("official/bin")];
    env::join_paths([own].into_iter().chain(env::split_paths(&inherited)).chain(test_lean)).unwrap()
}

/// A command that has ended.
#[derive(Debug)]
pub struct Run {
    /// `None` if a signal ended it.
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    #[track_caller]
    pub fn of(command: &mut Command) -> Run {
        let output = command.output().unwrap_or_else(|error| {
            panic!(
                "cannot run {:?}: {error}; `make test` installs what the tests need",
                command.get_program()
            )
        });
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Run { code: output.status.code(), stdout: text(&output.stdout), stderr: text(&output.stderr) }
    }

    /// Asserts the exit code.
    #[track_caller]
    pub fn exits(self, code: i32) -> Run {
        assert_eq!(self.code, Some(code), "\nstdout:\n{}\nstderr:\n{}", self.stdout, self.stderr);
        self
    }

    /// Asserts that standard output holds `text`.
    #[track_caller]
    pub fn prints(self, text: &str) -> Run {
        assert!(self.stdout.contains(text), "no {text:?} in stdout:\n{}", self.stdout);
        self
    }

    /// Asserts that standard error holds `text`.
    #[track_caller]
    pub fn says(self, text: &str) -> Run {
        assert!(self.stderr.contains(text), "no {text:?} in stderr:\n{}", self.stderr);
        self
    }
}

/// The names of all that Coq's library takes from analysis.
pub fn analysis_facts() -> impl Iterator<Item = &'static str> {
    let (_, facts) = include_str!("../../coq/Analysis/Analysis.v").split_once("Lemma deriv_ext").unwrap();
    facts.lines().filter_map(|line| {
        line.strip_prefix("Lemma ").or(line.strip_prefix("Definition "))?.split(' ').next()
    })
}
