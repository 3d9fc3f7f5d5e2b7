//! Checks `.lean` files, on copies in a temporary folder.
//!
//! A file passes if Lean reaches its end with no error, no `sorry` and no axiom beyond its own three.

use std::collections::{BTreeSet, HashSet};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{env, fs, io};

use serde::Deserialize;

use super::library::{beyond_the_root, joined_library};
use super::project;
use super::source::{EXAMPLE, Source, stated};
use crate::provers::contract::{File, Stated, TRIAL, Unaudited, locate};
use crate::provers::process::{self, Scratch};
use crate::provers::version::TOOLCHAIN;
use crate::provers::{CheckOptions, Prover, ProverError};

const LIBRARY: &str = "Posicert";
const ALLOWED_AXIOMS: [&str; 3] = ["propext", "Classical.choice", "Quot.sound"];
const END_MARK: &str = "posicert: end of file";

const AUDIT: &str = include_str!("../../../lean/Audit.lean");
const AUDIT_MARK: &str = "posicert: audited";
const NO_ANSWER: &str = "this Lean could not run the audit";
/// The module of a file that no other imports.
const CHECKED: &str = "Checked";

/// How much is shown of the errors. Lean may print a whole certificate.
const SHOWN_ERRORS: usize = 10;
const ERROR_LINES: usize = 6;
const ERROR_COLUMNS: usize = 160;

/// Checks the files in order, so a file may import those before it.
pub fn check(files: &[File], options: &CheckOptions) -> Result<Vec<Unaudited>, ProverError> {
    let sources: Vec<Source> = files.iter().map(|file| Source::new(&file.text)).collect();
    for (file, source) in files.iter().zip(&sources) {
        if let Some((line, word)) = source.forbidden() {
            let place = locate(file, &stated(&file.text), Some(line));
            return Err(ProverError::Refused(format!("{place}\n`{word}` is no proof for the kernel")));
        }
    }
    let lean = Lean::new(files[0].path, &sources, options)?;
    let check_one = |(index, file): (usize, &File)| {
        let is_imported = |stem: &&str| sources[index + 1..].iter().any(|later| later.imports(stem));
        lean.check(
            file,
            &sources[index],
            file.path.file_stem().and_then(|stem| stem.to_str()).filter(is_imported),
        )
    };
    files.iter().enumerate().map(check_one).collect()
}

/// Elaborates a file, with no audit.
pub fn read(
    file: &File,
    options: &CheckOptions,
    mut on_message: impl FnMut(&str),
) -> Result<(), ProverError> {
    Lean::new(file.path, &[Source::new(&file.text)], options)?.elaborate(file, None, &mut |message| {
        on_message(&message.data);
        None
    })
}

/// Whether Lean, in the project round this file, finds the tactic by itself.
pub fn finds_library(file: &Path) -> bool {
    Lean::bare(file, None).is_ok_and(|lean| lean.has_tactic())
}

/// Copies what `make` or `lake build` made in `folder`.
fn copy_library(folder: &Path, scratch: &Path) -> io::Result<()> {
    let mut builds = [folder.to_owned(), folder.join(".lake/build/lib/lean")].into_iter();
    let Some(built) = builds.find(|built| built.join(LIBRARY).with_extension("olean").exists()) else {
        let folder = folder.display();
        let advice = format!("{folder} holds no built Lean library: run `make -C {folder}`");
        return Err(io::Error::new(io::ErrorKind::NotFound, advice));
    };
    let subjects =
        BTreeSet::from_iter(Prover::Lean.parts().map(|part| format!("{LIBRARY}/{:?}", part.folder)));
    for part in ["", LIBRARY]
        .into_iter()
        .chain(subjects.iter().map(String::as_str))
        .filter(|part| built.join(part).is_dir())
    {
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
    /// A line of the audit, or the answer to `#print axioms`: a name, and the list.
    fn axioms(&self) -> Option<(&str, Vec<&str>)> {
        let none = || Some((self.data.trim_end().strip_suffix(" does not depend on any axioms")?, ""));
        let (name, list) = self.data.split_once(" depends on axioms: [").or_else(none)?;
        Some((name, list.split([',', ']', ' ', '\n']).filter(|name| !name.is_empty()).collect()))
    }

    /// What it shows to be taken without proof.
    fn gap(&self) -> Option<String> {
        if self.data.starts_with("declaration uses") && self.data.contains("sorry") {
            return Some(self.summary());
        }
        let (name, mut axioms) = self.axioms()?;
        axioms.retain(|axiom| !ALLOWED_AXIOMS.contains(axiom));
        (!axioms.is_empty())
            .then(|| format!("{name} rests on what is admitted or assumed: {}", axioms.join(", ")))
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
    search_path: Vec<PathBuf>,
}

impl Lean {
    fn bare(file: &Path, limit: Option<Duration>) -> Result<Lean, ProverError> {
        Prover::Lean.command()?;
        let lean = Lean { scratch: Scratch::new()?, limit, search_path: project::search_path(file) };
        if let Some(toolchain) = project::toolchain(file) {
            fs::write(lean.scratch.path().join(TOOLCHAIN), fs::read(toolchain)?)?;
        }
        Ok(lean)
    }

    fn has_tactic(&self) -> bool {
        self.run("import Posicert.Tactic\n", None, drop).is_ok()
    }

    /// For the project round `file`. Its folder holds the library, if a source imports that and the project has none.
    fn new(file: &Path, sources: &[Source], options: &CheckOptions) -> Result<Lean, ProverError> {
        let lean = Lean::bare(file, options.limit)?;
        let imports = || sources.iter().flat_map(Source::imported);
        if options.library.is_none()
            && imports().any(|name| !beyond_the_root(name).is_empty())
            && lean.has_tactic()
        {
            return Ok(lean);
        }
        if imports().any(|name| name.split('.').next() == Some(LIBRARY)) {
            match &options.library {
                Some(folder) => copy_library(folder, lean.scratch.path())?,
                None => lean.build(LIBRARY, joined_library())?,
            }
        }
        for (module, text) in imports().flat_map(beyond_the_root) {
            if !lean.scratch.path().join(module.replace('.', "/")).with_extension("olean").exists() {
                lean.build(&module, text.to_owned())?;
            }
        }
        Ok(lean)
    }

    fn build(&self, module: &str, text: String) -> Result<(), ProverError> {
        self.elaborate(&File::new(Path::new(module), text), Some(module), &mut |_| None)
    }

    /// A plain `lean` runs in the temporary folder, where elan finds the copy of the project's toolchain file. Any
    /// other command, such as `lake env lean`, needs the user's project.
    fn command(&self) -> Result<Command, ProverError> {
        let mut command = Prover::Lean.command()?;
        if Path::new(command.get_program()).ends_with("lean") && command.get_args().len() == 0 {
            command.current_dir(self.scratch.path());
        }
        Ok(command)
    }

    /// Compiles the file, and audits every constant that its module holds.
    fn check(&self, file: &File, source: &Source, module: Option<&str>) -> Result<Unaudited, ProverError> {
        let module = module.unwrap_or(CHECKED);
        self.elaborate(
            &File::new(file.path, source.with_named_examples(&file.text)),
            Some(module),
            &mut Message::gap,
        )?;
        let usual = ALLOWED_AXIOMS.map(|axiom| format!("`{axiom}")).join(", ");
        let audit = format!("{AUDIT}#eval audit (.mkSimple {module:?}) [{usual}]\n");
        let (mut held, mut faults, mut has_ended) = (HashSet::new(), Vec::new(), false);
        let result = self.run(&audit, None, |message| {
            has_ended |= message.data == AUDIT_MARK;
            if let Some((name, _)) = message.axioms() {
                let name = last_part(
                    name.strip_prefix('\'').and_then(|name| name.strip_suffix('\'')).unwrap_or(name),
                );
                faults.extend(message.gap().map(|gap| (name.to_owned(), gap)));
                held.insert(name.to_owned());
            }
        });
        let theorems = stated(&file.text);
        let held_as = |theorem: &Stated| match &*theorem.name {
            EXAMPLE => format!("{EXAMPLE}_{}", theorem.line),
            name => last_part(name).to_owned(),
        };
        let line_of =
            |name: &str| theorems.iter().find(|theorem| held_as(theorem) == name).map(|theorem| theorem.line);
        if !faults.is_empty() {
            return Err(rejection(
                file,
                faults.into_iter().map(|(name, gap)| (line_of(&name), gap)).collect(),
            ));
        }
        match (result, theorems.iter().find(|theorem| !held.contains(&held_as(theorem)))) {
            (Ok(()) | Err(ProverError::Rejected { .. }), _) if !has_ended => Ok(Some(NO_ANSWER)),
            (Ok(()), Some(theorem)) => Err(Prover::Lean.lacks(file, theorem)),
            (result, _) => result.map(|()| None),
        }
    }

    /// Runs the file, and keeps it for later imports if it has a `module` name. It fails at an error, and at a message
    /// in which `fault_in` finds one.
    fn elaborate(
        &self,
        file: &File,
        module: Option<&str>,
        fault_in: &mut dyn FnMut(&Message) -> Option<String>,
    ) -> Result<(), ProverError> {
        let (lines, mut reached_end, mut faults) = (file.text.lines().count(), false, Vec::new());
        let result = self.run(&format!("{}\n#print \"{END_MARK}\"\n", file.text), module, |message| {
            reached_end |= message.pos.line > lines && message.data.trim() == END_MARK;
            let fault =
                fault_in(&message).or_else(|| (message.severity == "error").then(|| message.summary()));
            faults.extend(fault.map(|fault| (Some(message.pos.line), fault)));
        });
        let failure = match result {
            Ok(()) | Err(ProverError::Rejected { .. }) if !faults.is_empty() => rejection(file, faults),
            Ok(()) if reached_end => return Ok(()),
            Ok(()) => Prover::Lean.stopped_early(file.path),
            Err(failure) => failure,
        };
        if reached_end || file.text.is_empty() {
            return Err(failure);
        }
        let trial = || self.elaborate(&File::new(Path::new(TRIAL), String::new()), None, &mut |_| None);
        Err(Prover::Lean.blame(failure, trial))
    }

    fn run(
        &self,
        text: &str,
        module: Option<&str>,
        mut on_message: impl FnMut(Message),
    ) -> Result<(), ProverError> {
        let folder = self.scratch.path();
        let copy = folder.join(format!("{}.lean", module.unwrap_or("Script").replace('.', "/")));
        fs::create_dir_all(copy.parent().unwrap_or(folder))?;
        fs::write(&copy, text)?;

        let path = [folder].into_iter().chain(self.search_path.iter().map(PathBuf::as_path));
        let mut command = self.command()?;
        command.env("LEAN_PATH", env::join_paths(path).map_err(io::Error::other)?).arg("--json");
        if module.is_some() {
            command.arg("-R").arg(folder).arg("-o").arg(copy.with_extension("olean"));
        }
        command.arg(&copy);
        process::run(command, "", self.limit, |line| {
            serde_json::from_str(line).into_iter().for_each(&mut on_message)
        })
    }
}

/// The first few faults, each after its place.
fn rejection(file: &File, faults: Vec<(Option<usize>, String)>) -> ProverError {
    let (stated, more) = (stated(&file.text), faults.len().saturating_sub(SHOWN_ERRORS));
    let place = |(line, fault)| format!("{}\n{fault}", locate(file, &stated, line));
    let rest = (more > 0).then(|| format!("{}: and {more} more", file.path.display()));
    Prover::Lean
        .rejected(Vec::from_iter(faults.into_iter().take(SHOWN_ERRORS).map(place).chain(rest)).join("\n"))
}

/// A name without its namespaces and its quotes.
fn last_part(name: &str) -> &str {
    name.rsplit('.').next().unwrap_or(name).trim_matches(['«', '»'])
}
