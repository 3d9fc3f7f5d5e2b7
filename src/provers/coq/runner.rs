//! Checks `.v` files with Coq or Rocq, on copies in a temporary folder.
//!
//! The run that compiles a file lists every constant that it declares, however and wherever. A second run
//! prints what they rest on. It imports nothing, so no name of the file can pass for one of the library's.

use std::collections::{HashMap, HashSet};
use std::ffi::OsString;
use std::path::{self, Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{fs, io};

use super::library::library;
use super::names::is_reserved;
use super::project::{Project, link_neighbours};
use super::source::{Source, UNNAMED, stated};
use crate::provers::contract::{File, Stated, TRIAL, Unaudited, locate};
use crate::provers::process::{self, Scratch};
use crate::provers::{CheckOptions, Prover, ProverError};

const AXIOMS_OF_THE_REALS: [&str; 3] = [
    "ClassicalDedekindReals.sig_forall_dec",
    "ClassicalDedekindReals.sig_not_dec",
    "FunctionalExtensionality.functional_extensionality_dep",
];

/// The standard library's analysis rests on it, so a theorem with functions may.
const CLASSIC: &str = "Classical_Prop.classic";

/// The roots of libraries, and the files that the check itself writes.
const TAKEN_MODULES: [&str; 5] = ["Coq", "Corelib", "Stdlib", "Posicert", OWN_MODULE];
const OWN_MODULE: &str = "Posicert_audit";

/// The last constant of a checked file.
const END_MARK: &str = "posicert'end";

const UNLISTED: &str = "Coq cannot list those of a theorem inside a functor or behind a signature";

/// How much of an error is shown. Coq may print a whole certificate.
const ERROR_LINES: usize = 12;
const ERROR_COLUMNS: usize = 160;

/// The constants under one definition of [`audit`]; more would nest too deeply.
const AUDIT_GROUP: usize = 200;

/// Compiles the files in order, so a file may import those before it.
pub fn check(files: &[File], options: &CheckOptions) -> Result<Vec<Unaudited>, ProverError> {
    let sources: Vec<Source> = files.iter().map(|file| Source::read(&file.text)).collect();
    for (file, source) in files.iter().zip(&sources) {
        if let Some((line, name)) = source.unproved.first() {
            return Err(unproved(format!("{}:{line}", file.path.display()), name));
        }
    }
    let coq = Compiler::new(files[0].path, &sources, options)?;
    // The modules of this run whose theorems may rest on `classic`, as may a file that names one.
    let mut analytic = Vec::new();
    let mut audits = Vec::new();
    for (file, source) in files.iter().zip(&sources) {
        let may_be_classical =
            source.has_functions || analytic.iter().any(|module| file.text.contains(module));
        analytic.extend(may_be_classical.then(|| module_name(file.path)));
        audits.push(coq.check(file, source, may_be_classical)?);
    }
    Ok(audits)
}

/// Compiles a file as a part of its development, with no audit.
pub fn read(file: &File, options: &CheckOptions, on_line: impl FnMut(&str)) -> Result<(), ProverError> {
    let coq = Compiler::new(file.path, &[Source::read(&file.text)], options)?;
    if Project::around(file.path).is_none() {
        link_neighbours(file.path, module_name(file.path), coq.scratch.path())?;
    }
    coq.compile(file, "", on_line)
}

/// Whether the project round this file names a library that is built, or Coq finds one by itself.
pub fn finds_library(file: &Path) -> bool {
    let project = Project::around(file).unwrap_or_default();
    project.library().is_some() || Compiler::bare(project.arguments(), None).is_ok_and(|coq| coq.has_tactic())
}

struct Compiler {
    scratch: Scratch,
    library: Option<PathBuf>,
    limit: Option<Duration>,
    arguments: Vec<OsString>,
    /// Holds the library, if it is a temporary one.
    _builder: Option<Box<Compiler>>,
}

impl Compiler {
    /// For the project round `file`. If the options name no library, it takes the project's, or for the tactic one that
    /// is installed. Failing those, it builds what the sources import.
    fn new(file: &Path, sources: &[Source], options: &CheckOptions) -> Result<Compiler, ProverError> {
        let imports: Vec<&str> =
            sources.iter().flat_map(|source| &source.imports).map(String::as_str).collect();
        let project = Project::around(file).unwrap_or_default();
        let library = options.library.as_deref().map(path::absolute).transpose()?.or(project.library());
        let mut coq = Compiler { library, ..Compiler::bare(project.arguments(), options.limit)? };
        let uses_tactic = imports.iter().any(|name| ["Tactic", "Filled"].contains(name));
        if coq.library.is_none() && !imports.is_empty() && !(uses_tactic && coq.has_tactic()) {
            let built = coq._builder.insert(Box::new(Compiler::with_library(&imports, options.limit)?));
            coq.library.clone_from(&built.library);
        }
        Ok(coq)
    }

    fn bare(arguments: Vec<OsString>, limit: Option<Duration>) -> io::Result<Compiler> {
        Ok(Compiler { scratch: Scratch::new()?, library: None, limit, arguments, _builder: None })
    }

    fn has_tactic(&self) -> bool {
        self.run(OWN_MODULE, "From Posicert Require Filled.\n", |_| {}).is_ok()
    }

    /// One whose folder is a library with these modules.
    fn with_library(imports: &[&str], limit: Option<Duration>) -> Result<Compiler, ProverError> {
        let mut coq = Compiler::bare(Vec::new(), limit)?;
        let folder = coq.library.insert(coq.scratch.path().to_owned()).clone();
        if imports.iter().all(|name| Prover::Coq.has_part(name)) {
            for part in Prover::Coq.needed_by(imports) {
                let path = Path::new(part.name).with_extension("v");
                coq.compile(&File::new(&path, part.source.to_owned()), "", |_| {})?;
            }
        } else {
            // Only the library's Makefile knows how to build the tactic.
            library().iter().try_for_each(|file| file.write_in(&folder))?;
            let mut make = Command::new("make");
            make.env_remove("MAKEFLAGS").arg("-C").arg(&folder);
            process::run(make, "", limit, |_| {}).map_err(|failure| coq.blame(failure))?;
        }
        Ok(coq)
    }

    fn check(&self, file: &File, source: &Source, may_be_classical: bool) -> Result<Unaudited, ProverError> {
        let module = module_name(file.path);
        let list = format!(
            "Definition {END_MARK} := Set.\nSet Printing All.\nRedirect \"report\" Print Namespace {module}.\n"
        );
        self.compile(file, &list, |_| {})?;
        let listing = self.take_report(file.path).map_err(|failure| self.blame(failure))?;
        let (marks, constants): (Vec<&str>, Vec<&str>) =
            entries(&listing).skip(1).partition(|&name| name == END_MARK);
        if marks.is_empty() {
            return Err(
                Prover::Coq.rejected(format!("{}: its constants cannot be listed", file.path.display()))
            );
        }
        let is_classical = self.audit(file, &constants, may_be_classical)?;

        let listed: HashSet<&str> = constants.iter().copied().collect();
        let is_polynomial = |theorem: &&Stated| {
            file.exports.iter().any(|lines| lines.contains(&theorem.line))
                && !source.analytic.contains(&theorem.line)
                && listed.contains(&*theorem.name)
        };
        let polynomial: Vec<&str> =
            source.stated.iter().filter(is_polynomial).map(|one| &*one.name).collect();
        if is_classical && !polynomial.is_empty() {
            self.audit(file, &polynomial, false)?;
        }
        let mut held = HashMap::<&str, usize>::new();
        for name in constants.iter().filter_map(|name| name.rsplit('.').next()) {
            *held.entry(if name.starts_with(UNNAMED) { UNNAMED } else { name }).or_default() += 1;
        }
        let (hidden, open): (Vec<&Stated>, Vec<_>) =
            source.stated.iter().partition(|one| source.hidden.contains(&one.line));
        let mut is_missing = |theorem: &&Stated| {
            held.get_mut(&*theorem.name).filter(|left| **left > 0).map(|left| *left -= 1).is_none()
        };
        match open.into_iter().find(&mut is_missing) {
            Some(theorem) => Err(Prover::Coq.lacks(file, theorem)),
            None => Ok(hidden.iter().any(is_missing).then_some(UNLISTED)),
        }
    }

    /// Fails if these constants of a compiled file rest on an extra axiom. Tells whether they use `classic`.
    fn audit(&self, file: &File, constants: &[&str], may_be_classical: bool) -> Result<bool, ProverError> {
        self.run(OWN_MODULE, &query(module_name(file.path), constants), |_| {})?;
        let assumptions = self.take_report(file.path)?;
        let is_foreign =
            |name: &&str| !["Axioms", "Closed"].contains(name) && !AXIOMS_OF_THE_REALS.contains(name);
        let foreign: Vec<&str> = entries(&assumptions).filter(is_foreign).collect();
        let place = file.path.display().to_string();
        match foreign[..] {
            [] => Ok(false),
            [CLASSIC] if may_be_classical => Ok(true),
            [CLASSIC] => {
                Err(unproved(place, &format!("{CLASSIC}, which only a theorem with functions may use")))
            }
            _ => Err(unproved(place, &foreign.join(", "))),
        }
    }

    /// What the last run redirected. No later run can pass on the strength of it.
    fn take_report(&self, file: &Path) -> Result<String, ProverError> {
        let report = self.scratch.path().join("report.out");
        let bytes = fs::read(&report).map_err(|error| match error.kind() {
            io::ErrorKind::NotFound => Prover::Coq.stopped_early(file),
            _ => error.into(),
        })?;
        fs::remove_file(report)?;
        Ok(String::from_utf8_lossy(&bytes).into_owned())
    }

    /// Compiles the file and then `appendix`.
    fn compile(&self, file: &File, appendix: &str, mut on_line: impl FnMut(&str)) -> Result<(), ProverError> {
        let (mut place, mut error) = (None, Vec::new());
        let result = self.run(module_name(file.path), &format!("{}\n{appendix}", file.text), |line| {
            on_line(line);
            if error.is_empty() && !line.starts_with("Error") {
                place = line_number(line).or(place);
            } else if error.len() < ERROR_LINES {
                error.push(line.chars().take(ERROR_COLUMNS).collect::<String>());
            }
        });
        let mut failure = match result {
            Err(failure @ ProverError::Rejected { .. }) => failure,
            other => return other,
        };
        let mut error = error.join("\n").trim_end().to_owned();
        if error.contains("Stack overflow") {
            error += "\nCoq needs a larger stack for this file: try `ulimit -s unlimited`";
        }
        if !error.is_empty() {
            failure = Prover::Coq.rejected(format!("{}\n{error}", locate(file, &stated(&file.text), place)));
        }
        let is_import = |line: usize| {
            file.text.lines().nth(line.saturating_sub(1)).is_some_and(|text| text.contains("Require"))
        };
        Err(if place.is_none_or(is_import) { self.blame(failure) } else { failure })
    }

    fn blame(&self, failure: ProverError) -> ProverError {
        Prover::Coq.blame(failure, || {
            self.run(OWN_MODULE, "From Coq Require Rbase.\nRedirect \"report\" Check Set.\n", |_| {})?;
            self.take_report(Path::new(TRIAL)).map(drop)
        })
    }

    fn run(&self, module: &str, text: &str, on_line: impl FnMut(&str)) -> Result<(), ProverError> {
        let copy = format!("{module}.v");
        fs::write(self.scratch.path().join(&copy), text)?;
        let mut command = Prover::Coq.command()?;
        command.current_dir(self.scratch.path()).args(["-q", "-noglob"]).args(&self.arguments);
        if let Some(library) = &self.library {
            command.arg("-Q").arg(library).arg("Posicert").arg("-I").arg(library);
        }
        command.arg(&copy);
        process::run(command, "", self.limit, on_line)
    }
}

fn unproved(place: String, names: &str) -> ProverError {
    ProverError::Refused(format!("{place}: admitted or assumed without proof: {names}"))
}

/// The file's own name if Coq takes it for a module, so that later files can import it.
fn module_name(file: &Path) -> &str {
    let is_free = |stem: &&str| {
        let holds_an_axiom = |axiom: &&str| axiom.split('.').next() == Some(stem);
        stem.starts_with(|c: char| c.is_ascii_alphabetic())
            && stem.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
            && !is_reserved(stem)
            && !TAKEN_MODULES.contains(stem)
            && !AXIOMS_OF_THE_REALS.iter().chain([&CLASSIC]).any(holds_an_axiom)
    };
    file.file_stem().and_then(|stem| stem.to_str()).filter(is_free).unwrap_or("Checked")
}

/// From `File "./a.v", line 12, characters 0-4:`.
fn line_number(message: &str) -> Option<usize> {
    message.strip_prefix("File ")?.split_once(", line ")?.1.split(',').next()?.parse().ok()
}

/// One query serves all the constants, as each query walks through the construction of the reals.
fn query(module: &str, constants: &[&str]) -> String {
    let mut commands = format!("Require {module}.\nDefinition all0 := {module}.{END_MARK}.\n");
    for (last, group) in constants.chunks(AUDIT_GROUP).enumerate() {
        let uses: String = group.iter().map(|name| format!("let _ := @{module}.{name} in ")).collect();
        commands += &format!("Definition all{} := {uses}all{last}.\n", last + 1);
    }
    commands
        + &format!("Redirect \"report\" Print Assumptions all{}.\n", constants.len().div_ceil(AUDIT_GROUP))
}

/// The first word of each line that is not indented. Coq starts each entry of a list so, with its name.
fn entries(report: &str) -> impl Iterator<Item = &str> {
    report.lines().filter_map(|line| line.split([' ', ':']).next()).filter(|name| !name.is_empty())
}
