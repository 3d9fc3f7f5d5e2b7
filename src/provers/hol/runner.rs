//! Checks files in HOL Light, which exits with 0 whatever failed.
//!
//! HOL Light loads once. Each file is then loaded in a fork of that process, so it sees nothing that
//! another file left. A file passes only if the fork reports that it loaded to its end, that each of its
//! theorems exists with its statement and no hypotheses, and that no axiom was added.

use std::path::{self, Path, PathBuf};
use std::{fs, io};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use serde_json::json;
use tera::Context;

use super::library::{LIBRARY_FILE, library};
use super::source::{self, Theorem};
use super::transcript::Transcript;
use crate::provers::contract::{File, unreadable};
use crate::provers::process::{self, Scratch};
use crate::provers::template;
use crate::provers::{CheckOptions, Prover, ProverError};

struct Job<'a> {
    shown: &'a Path,
    path: PathBuf,
    theorems: Vec<Theorem>,
}

/// Fails with a line for each file that does not pass.
pub fn check(files: &[File], options: &CheckOptions) -> Result<(), ProverError> {
    let (mut jobs, mut failures) = (Vec::new(), Vec::new());
    for file in files {
        if let Some(folder) = options.library.as_ref().filter(|_| source::needs_library(&file.text)) {
            let library = folder.join(LIBRARY_FILE);
            fs::metadata(&library).map_err(|error| unreadable(&library, error))?;
        }
        jobs.push(Job {
            shown: file.path,
            path: path::absolute(file.path)?,
            theorems: source::theorems(&file.text),
        });
    }
    let transcripts = load(&jobs, options)?;
    for (job, transcript) in jobs.iter().zip(transcripts) {
        if let Some((line, fault)) = transcript.failure(&job.path.to_string_lossy(), &job.theorems) {
            let line = line.map(|line| format!(":{line}")).unwrap_or_default();
            failures.push(format!("{}{line}: {fault}", job.shown.display()));
        }
    }
    if failures.is_empty() { Ok(()) } else { Err(Prover::Hol.rejected(failures.join("\n"))) }
}

/// Runs HOL Light, and returns a transcript for each job.
fn load(jobs: &[Job], options: &CheckOptions) -> Result<Vec<Transcript>, ProverError> {
    let mut command = Prover::Hol.command()?;
    // hol.sh would start ledit, which need not be installed.
    command.env("LINE_EDITOR", "env");
    let scratch = Scratch::new()?;
    // A line editor may echo the input, but no line of it starts with the marker.
    let marker = format!("[{}]", scratch.path().file_name().unwrap_or_default().display());
    let script = write_script(scratch.path(), &marker, jobs, options)?;

    let progress = ProgressBar::new_spinner().with_finish(ProgressFinish::AndClear);
    progress
        .set_style(ProgressStyle::with_template("{spinner} {elapsed} {prefix}: {wide_msg}").expect("valid"));
    progress.set_prefix("loading HOL Light, which takes about two minutes");
    if progress.is_hidden() {
        anstream::eprintln!("{}", progress.prefix());
    }
    let (mut transcripts, mut loading) = (Vec::<Transcript>::new(), Transcript::default());
    let result = process::run(command, &format!("#use {};;\n", quote_path(&script)), options.limit, |line| {
        match line.strip_prefix(&marker).map(str::trim) {
            Some("file") => {
                if let Some(job) = jobs.get(transcripts.len()) {
                    progress.set_prefix(format!("checking {}", job.shown.display()));
                }
                transcripts.push(Transcript::default());
            }
            Some(word) => transcripts.last_mut().into_iter().for_each(|last| last.report(word)),
            None => transcripts.last_mut().unwrap_or(&mut loading).output(line),
        }
        if let Some((name, _)) = line.strip_prefix("val ").and_then(|binding| binding.split_once(" :")) {
            progress.set_message(name.to_owned());
        }
    });
    let output = match result {
        Ok(()) if transcripts.is_empty() => {
            Some(loading.explain("HOL Light did not load; on Debian it also needs libnum-ocaml-dev"))
        }
        Err(ProverError::Rejected { output, .. }) if transcripts.is_empty() => Some(output),
        other => other.map(|()| None)?,
    };
    if let Some(output) = output {
        return Err(ProverError::Unusable { prover: Prover::Hol, output });
    }
    transcripts.resize_with(jobs.len(), Transcript::default);
    Ok(transcripts)
}

/// Writes the script that checks the jobs, and the files that it reads.
fn write_script(folder: &Path, marker: &str, jobs: &[Job], options: &CheckOptions) -> io::Result<PathBuf> {
    if options.library.is_none() {
        library().iter().try_for_each(|file| file.write_in(folder))?;
    }
    let mut files = Vec::new();
    for (index, job) in jobs.iter().enumerate() {
        let expect = |theorem: &Theorem| {
            format!("Posicert_check.theorem {} {};;\n", quote(theorem.statement.as_bytes()), theorem.name)
        };
        let expectations = folder.join(format!("expected_{index}.ml"));
        fs::write(&expectations, job.theorems.iter().map(expect).collect::<String>())?;
        files.push(json!({ "path": quote_path(&job.path), "expectations": quote_path(&expectations) }));
    }
    let mut context = Context::new();
    context.insert("marker", &quote(marker.as_bytes()));
    context.insert("library", &quote_path(&path::absolute(options.library.as_deref().unwrap_or(folder))?));
    context.insert("files", &files);
    let script = folder.join("check.ml");
    fs::write(
        &script,
        template::render("check.ml", include_str!("../../../templates/hol/check.ml.tera"), &context),
    )?;
    Ok(script)
}

/// An OCaml string. Rust escapes bytes in a way that OCaml reads.
fn quote(bytes: &[u8]) -> String {
    format!("\"{}\"", bytes.escape_ascii())
}

fn quote_path(path: &Path) -> String {
    quote(path.as_os_str().as_encoded_bytes())
}
