//! Checks `.lean` files, on copies in a temporary folder.
//!
//! A file passes if Lean reaches its end with no error, no `sorry` and no axiom beyond its own three.

use std::path::{self, Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{env, fs, io};

use serde::Deserialize;

use super::library::joined_library;
use super::source::Source;
use crate::provers::process::{self, Scratch};
use crate::provers::{CheckOptions, Prover, ProverError};

const LIBRARY: &str = "Posicert";
const TOOLCHAIN: &str = "lean-toolchain";
const ALLOWED_AXIOMS: [&str; 3] = ["propext", "Classical.choice", "Quot.sound"];
const END_MARK: &str = "posicert: end of file";

/// How much is shown of the errors. Lean may print a whole certificate.
const SHOWN_ERRORS: usize = 10;
const ERROR_LINES: usize = 6;
const ERROR_COLUMNS: usize = 160;

/// Checks the files in order, so a file may import those before it.
pub fn check(files: &[PathBuf], options: &CheckOptions) -> Result<(), ProverError> {
    let sources = files.iter().map(|file| read(file)).collect::<io::Result<Vec<_>>>()?;
    Prover::Lean.command()?;
    for (file, source) in files.iter().zip(&sources) {
        if let Some((line, word)) = source.forbidden() {
            return Err(rejected(format!(
                "{}\n`{word}` is no proof for the kernel",
                locate(file, source, line)
            )));
        }
    }
    let lean = Lean { scratch: visible_scratch()?, limit: options.limit };
    if sources.iter().any(|source| source.imports(LIBRARY)) {
        match &options.library {
            Some(folder) => copy_library(folder, lean.scratch.path())?,
            None => lean.run(Path::new(LIBRARY), &Source::new(joined_library()), Some(LIBRARY))?,
        }
    }
    for (index, (file, source)) in files.iter().zip(&sources).enumerate() {
        let is_imported = |stem: &&str| sources[index + 1..].iter().any(|later| later.imports(stem));
        lean.run(file, source, file.file_stem().and_then(|stem| stem.to_str()).filter(is_imported))?;
    }
    Ok(())
}

fn read(file: &Path) -> io::Result<Source> {
    let named = |error: io::Error| io::Error::new(error.kind(), format!("{}: {error}", file.display()));
    Ok(Source::new(String::from_utf8_lossy(&fs::read(file).map_err(named)?).into_owned()))
}

/// Lean compiled to WebAssembly sees only /tmp and /home.
fn visible_scratch() -> io::Result<Scratch> {
    let usual = env::temp_dir();
    if usual.starts_with("/tmp") || usual.starts_with("/home") {
        Scratch::new()
    } else {
        Scratch::new_in(Path::new("/tmp")).or_else(|_| Scratch::new())
    }
}

/// Copies what `make` or `lake build` made in `folder`.
fn copy_library(folder: &Path, scratch: &Path) -> io::Result<()> {
    let mut builds = [folder.to_owned(), folder.join(".lake/build/lib/lean")].into_iter();
    let Some(built) = builds.find(|built| built.join(LIBRARY).with_extension("olean").exists()) else {
        let folder = folder.display();
        let advice = format!("{folder} holds no built Lean library: run `make -C {folder}`");
        return Err(io::Error::new(io::ErrorKind::NotFound, advice));
    };
    for part in ["", LIBRARY].into_iter().filter(|part| built.join(part).is_dir()) {
        fs::create_dir_all(scratch.join(part))?;
        for entry in fs::read_dir(built.join(part))? {
            let name = entry?.file_name();
            if [".olean", ".ir"].iter().any(|kind| name.to_string_lossy().contains(kind)) {
                fs::copy(built.join(part).join(&name), scratch.join(part).join(&name))?;
            }
        }
    }
    Ok(())
}

/// A line of `lean --json`.
#[derive(Deserialize)]
struct Message {
    severity: String,
    pos: Position,
    data: String,
}

#[derive(Deserialize)]
struct Position {
    line: usize,
}

impl Message {
    fn is_failure(&self) -> bool {
        let axioms = self.data.split_once("depends on axioms: [").map_or("", |(_, list)| list);
        let mut axioms = axioms.split([',', ']', ' ', '\n']).filter(|name| !name.is_empty());
        self.severity == "error"
            || self.data.starts_with("declaration uses") && self.data.contains("sorry")
            || axioms.any(|name| !ALLOWED_AXIOMS.contains(&name))
    }

    fn summary(&self) -> String {
        if self.data.contains("`decide`") && self.data.contains(LIBRARY) {
            return "the certificate does not prove the goal".to_owned();
        }
        let lines = self.data.lines().take(ERROR_LINES);
        lines.map(|line| line.chars().take(ERROR_COLUMNS).collect()).collect::<Vec<String>>().join("\n")
    }
}

struct Lean {
    scratch: Scratch,
    limit: Option<Duration>,
}

impl Lean {
    /// A plain `lean` runs in the temporary folder, as the WebAssembly build cannot start in most others
    /// and leaves a file behind. Any other command, such as `lake env lean`, needs the user's project.
    fn command(&self) -> Result<Command, ProverError> {
        let mut command = Prover::Lean.command()?;
        if Path::new(command.get_program()).ends_with("lean") && command.get_args().len() == 0 {
            command.current_dir(self.scratch.path());
            // elan picks its Lean by the nearest such file.
            let here = env::current_dir()?;
            let mut toolchains = here.ancestors().map(|folder| folder.join(TOOLCHAIN));
            if let Some(toolchain) = toolchains.find(|file| file.is_file()) {
                fs::write(self.scratch.path().join(TOOLCHAIN), fs::read(toolchain)?)?;
            }
        }
        Ok(command)
    }

    /// Checks `source`, and keeps it for later imports if it has a `module` name. Errors are placed in `file`.
    fn run(&self, file: &Path, source: &Source, module: Option<&str>) -> Result<(), ProverError> {
        let folder = self.scratch.path();
        let copy = folder.join(format!("{}.lean", module.unwrap_or("Checked")));
        fs::write(&copy, format!("{}\n{}", source.text, audit(source)))?;

        let inherited = env::var_os("LEAN_PATH").filter(|path| !path.is_empty());
        let inherited =
            inherited.iter().flat_map(env::split_paths).filter_map(|one| path::absolute(one).ok());
        let path = [folder.to_owned()].into_iter().chain(inherited);
        let mut command = self.command()?;
        command.env("LEAN_PATH", env::join_paths(path).map_err(io::Error::other)?).arg("--json");
        if module.is_some() {
            command.arg("-R").arg(folder).arg("-o").arg(copy.with_extension("olean"));
        }
        command.arg(&copy);

        let (mut failures, mut reached_end) = (Vec::new(), false);
        let result = process::run(command, "", self.limit, |line| {
            let Ok(message) = serde_json::from_str::<Message>(line) else { return };
            reached_end |= message.data.trim() == END_MARK;
            if message.is_failure() && failures.len() < SHOWN_ERRORS {
                failures.push(format!("{}\n{}", locate(file, source, message.pos.line), message.summary()));
            }
        });
        match result {
            Ok(()) | Err(ProverError::Rejected { .. }) if !failures.is_empty() => {
                Err(rejected(failures.join("\n")))
            }
            Ok(()) if !reached_end => {
                Err(rejected(format!("{}: the prover did not reach the end of the file", file.display())))
            }
            other => other,
        }
    }
}

/// Asks for the axioms of each theorem, which finds those that it imports. A `module` may refuse to tell.
/// The library's lemmas are reached through the theorems that use them.
fn audit(source: &Source) -> String {
    let theorems = source.theorems().into_iter().filter(|(_, name)| !name.contains(LIBRARY));
    let queries: String =
        theorems.map(|(_, name)| format!("#guard_msgs (drop error) in #print axioms {name}\n")).collect();
    format!("{queries}#print \"{END_MARK}\"\n")
}

fn rejected(output: String) -> ProverError {
    ProverError::Rejected { prover: Prover::Lean.to_string(), output }
}

/// `file:line:`, and the last theorem that starts at or before the line.
fn locate(file: &Path, source: &Source, line: usize) -> String {
    if line > source.text.lines().count() {
        return format!("{}:", file.display());
    }
    let theorem = source.theorems().into_iter().take_while(|&(start, _)| start <= line).last();
    let theorem = theorem.map(|(_, name)| format!(" in theorem {name}")).unwrap_or_default();
    format!("{}:{line}:{theorem}", file.display())
}
