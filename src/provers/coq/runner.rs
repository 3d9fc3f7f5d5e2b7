//! Checks `.v` files with Coq or Rocq, on copies in a temporary folder.
//!
//! A file passes if it compiles and its theorems rest on no axiom but those of the real numbers.

use std::fmt::Write;
use std::path::{self, Path, PathBuf};
use std::time::Duration;
use std::{fs, io};

use crate::provers::process::{self, Scratch};
use crate::provers::{CheckOptions, Prover, ProverError};

const ALLOWED_AXIOMS: [&str; 3] = [
    "ClassicalDedekindReals.sig_forall_dec",
    "ClassicalDedekindReals.sig_not_dec",
    "FunctionalExtensionality.functional_extensionality_dep",
];

/// How much of an error is shown. Coq may print a whole certificate.
const ERROR_LINES: usize = 12;
const ERROR_COLUMNS: usize = 160;

/// The theorems under one definition of [`audit`]; more would nest too deeply.
const AUDIT_GROUP: usize = 200;

/// Compiles the files in order, so a file may import those before it.
pub fn check(files: &[PathBuf], options: &CheckOptions) -> Result<(), ProverError> {
    let scratch = Scratch::new()?;
    let mut coq = Compiler { folder: scratch.path(), library: None, limit: options.limit };
    coq.library = options.library.as_deref().map(path::absolute).transpose()?;
    let library_scratch = Scratch::new()?;
    for file in files {
        let named = |error: io::Error| io::Error::new(error.kind(), format!("{}: {error}", file.display()));
        let source = String::from_utf8_lossy(&fs::read(file).map_err(named)?).into_owned();
        if coq.library.is_none() && imports_library(&source) {
            build_library(library_scratch.path(), options.limit)?;
            coq.library = Some(library_scratch.path().to_owned());
        }
        coq.check(file, &source)?;
    }
    Ok(())
}

fn imports_library(source: &str) -> bool {
    source.lines().any(|line| line.contains("Require") && line.contains("Posicert"))
}

fn build_library(folder: &Path, limit: Option<Duration>) -> Result<(), ProverError> {
    let coq = Compiler { folder, library: Some(folder.to_owned()), limit };
    let files = super::library();
    let mut sources = files.iter().filter(|file| file.path.ends_with(".v"));
    sources.try_for_each(|file| coq.compile(Path::new(&file.path), &file.text, ""))
}

struct Compiler<'a> {
    folder: &'a Path,
    library: Option<PathBuf>,
    limit: Option<Duration>,
}

impl Compiler<'_> {
    fn check(&self, file: &Path, source: &str) -> Result<(), ProverError> {
        self.compile(file, source, &audit(source))?;
        let report = self.folder.join("assumptions.out");
        let Ok(assumptions) = fs::read_to_string(&report) else {
            return Err(rejected(format!(
                "{}: the prover did not reach the end of the file",
                file.display()
            )));
        };
        fs::remove_file(report)?;
        match foreign_axioms(&assumptions, source).join(", ") {
            axioms if axioms.is_empty() => Ok(()),
            axioms => {
                Err(rejected(format!("{}: admitted or assumed without proof: {axioms}", file.display())))
            }
        }
    }

    /// Compiles `source` and then `appendix`. Errors are placed in `file`.
    fn compile(&self, file: &Path, source: &str, appendix: &str) -> Result<(), ProverError> {
        let copy = format!("{}.v", module_name(file));
        fs::write(self.folder.join(&copy), format!("{source}\n{appendix}"))?;
        let mut command = Prover::Coq.command()?;
        command.current_dir(self.folder).args(["-q", "-noglob"]);
        if let Some(library) = &self.library {
            command.arg("-Q").arg(library).arg("Posicert");
        }
        command.arg(&copy);

        let (mut place, mut error) = (None, Vec::new());
        let result = process::run(command, "", self.limit, |line| {
            if error.is_empty() && !line.starts_with("Error") {
                place = line_number(line).or(place);
            } else if error.len() < ERROR_LINES {
                error.push(line.chars().take(ERROR_COLUMNS).collect::<String>());
            }
        });
        match result {
            Err(ProverError::Rejected { .. }) if !error.is_empty() => {
                if error.iter().any(|line| line.contains("Stack overflow")) {
                    error.push("Coq needs a larger stack for this file: try `ulimit -s unlimited`".into());
                }
                Err(rejected(format!("{}\n{}", locate(file, source, place), error.join("\n").trim_end())))
            }
            other => other,
        }
    }
}

fn rejected(output: String) -> ProverError {
    ProverError::Rejected { prover: Prover::Coq.to_string(), output }
}

/// The file's own name if Coq takes it for a module, so that later files can import it.
fn module_name(file: &Path) -> &str {
    let is_identifier = |stem: &&str| {
        stem.starts_with(|c: char| c.is_ascii_alphabetic())
            && stem.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
    };
    file.file_stem().and_then(|stem| stem.to_str()).filter(is_identifier).unwrap_or("Checked")
}

/// From `File "./a.v", line 12, characters 0-4:`.
fn line_number(message: &str) -> Option<usize> {
    message.strip_prefix("File ")?.split_once(", line ")?.1.split(',').next()?.parse().ok()
}

/// `file:line:`, and the theorem that holds the line.
fn locate(file: &Path, source: &str, line: Option<usize>) -> String {
    let Some(line) = line.filter(|&line| line <= source.lines().count()) else {
        return format!("{}:", file.display());
    };
    let theorem = theorems(source).into_iter().take_while(|&(start, _)| start <= line).last();
    let theorem = theorem.map(|(_, name)| format!(" in theorem {name}")).unwrap_or_default();
    format!("{}:{line}:{theorem}", file.display())
}

/// The first line and the name of each theorem that starts a line outside comments and modules.
fn theorems(source: &str) -> Vec<(usize, &str)> {
    let (mut found, mut open_modules, mut open_comments) = (Vec::new(), Vec::new(), 0usize);
    for (index, line) in source.lines().enumerate() {
        let mut words =
            line.split(|c: char| c.is_whitespace() || ":.({".contains(c)).filter(|w| !w.is_empty());
        match (words.next(), words.next()) {
            _ if open_comments > 0 => {}
            (Some("Module"), _) if line.contains(":=") => {}
            (Some("Module"), Some("Type" | "Import" | "Export")) => open_modules.extend(words.next()),
            (Some("Module"), Some(name)) => open_modules.push(name),
            (Some("End"), name) if name == open_modules.last().copied() => drop(open_modules.pop()),
            (Some("Theorem" | "Lemma" | "Corollary" | "Example"), Some(name)) if open_modules.is_empty() => {
                found.push((index + 1, name));
            }
            _ => {}
        }
        open_comments =
            (open_comments + line.matches("(*").count()).saturating_sub(line.matches("*)").count());
    }
    found
}

/// Commands that write the assumptions of all the theorems to `assumptions.out`. One query serves
/// them all, as each query walks through the construction of the reals.
fn audit(source: &str) -> String {
    let mut commands = "Definition posicert'audit0 := Set.\n".to_owned();
    let mut last = 0;
    for group in theorems(source).chunks(AUDIT_GROUP) {
        let uses: String = group.iter().map(|(_, name)| format!("let _ := @{name} in ")).collect();
        writeln!(commands, "Definition posicert'audit{} := {uses}posicert'audit{last}.", last + 1)
            .expect("a string takes any text");
        last += 1;
    }
    commands + &format!("Redirect \"assumptions\" Print Assumptions posicert'audit{last}.\n")
}

/// Each assumption starts a line with its name, which is short if the file imports its module.
fn foreign_axioms<'a>(assumptions: &'a str, source: &str) -> Vec<&'a str> {
    let is_allowed = |name: &str| {
        let is_short_form = |axiom: &str| axiom.ends_with(&format!(".{name}")) && !source.contains(name);
        ALLOWED_AXIOMS.iter().any(|&axiom| axiom == name || is_short_form(axiom))
    };
    let entries =
        assumptions.lines().filter(|line| !["Axioms:", "Closed under the global context"].contains(line));
    entries
        .filter_map(|line| line.split(' ').next())
        .filter(|name| !name.is_empty() && !is_allowed(name))
        .collect()
}
