//! Checks `.lean` files, on copies in a temporary folder.
//!
//! A file passes if Lean reaches its end with no error, no `sorry` and no axiom beyond its own three.

use std::collections::BTreeSet;
use std::path::{self, Path};
use std::process::Command;
use std::time::Duration;
use std::{env, fs, io};

use serde::Deserialize;

use super::library::{beyond_the_root, joined_library};
use super::source::{Source, stated};
use crate::provers::contract::{File, TRIAL, Unaudited, locate};
use crate::provers::process::{self, Scratch};
use crate::provers::version::TOOLCHAIN;
use crate::provers::{CheckOptions, Prover, ProverError};

const LIBRARY: &str = "Posicert";
const ALLOWED_AXIOMS: [&str; 3] = ["propext", "Classical.choice", "Quot.sound"];
const END_MARK: &str = "posicert: end of file";

const NO_ANSWER: &str =
    "this Lean did not answer `#print axioms`, which it refuses in a `module` before 4.30";
const NO_NAME: &str = "Lean cannot list those of an `example`";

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
    let lean = Lean::new(&sources, options)?;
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
    Lean::new(&[Source::new(&file.text)], options)?.elaborate(file, "", None, &mut |message| {
        on_message(&message.data);
        None
    })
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
    /// The answer to `#print axioms`: the name that it was asked about, and the list.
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
}

impl Lean {
    /// Its folder holds the library, if a source imports that.
    fn new(sources: &[Source], options: &CheckOptions) -> Result<Lean, ProverError> {
        Prover::Lean.command()?;
        let lean = Lean { scratch: visible_scratch()?, limit: options.limit };
        let imports = || sources.iter().flat_map(Source::imported);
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
        self.elaborate(&File::new(Path::new(module), text), "", Some(module), &mut |_| None)
    }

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

    /// Asks for the axioms of each declaration, which finds those that it imports. The lemmas of a copy of the
    /// library are reached through the theorems that use them.
    fn check(&self, file: &File, source: &Source, module: Option<&str>) -> Result<Unaudited, ProverError> {
        let declarations = source.declarations();
        let names: Vec<&String> = declarations.iter().filter_map(|one| one.name.as_ref()).collect();
        let query = |name| format!("#guard_msgs (drop error) in #print axioms {name}\n");
        let (lines, mut answers) = (file.text.lines().count(), 0);
        self.elaborate(file, &names.iter().map(query).collect::<String>(), module, &mut |message| {
            answers += usize::from(message.pos.line > lines && message.axioms().is_some());
            message.gap()
        })?;
        Ok((answers < names.len())
            .then_some(NO_ANSWER)
            .or((names.len() < declarations.len()).then_some(NO_NAME)))
    }

    /// Runs the file and then `appendix`, and keeps it for later imports if it has a `module` name. It fails at
    /// an error, and at a message in which `fault_in` finds one.
    fn elaborate(
        &self,
        file: &File,
        appendix: &str,
        module: Option<&str>,
        fault_in: &mut dyn FnMut(&Message) -> Option<String>,
    ) -> Result<(), ProverError> {
        let (lines, mut reached_end, mut faults) = (file.text.lines().count(), false, Vec::new());
        let result =
            self.run(&format!("{}\n{appendix}#print \"{END_MARK}\"\n", file.text), module, |message| {
                reached_end |= message.pos.line > lines && message.data.trim() == END_MARK;
                let fault =
                    fault_in(&message).or_else(|| (message.severity == "error").then(|| message.summary()));
                faults.extend(
                    fault.filter(|_| faults.len() < SHOWN_ERRORS).map(|fault| (message.pos.line, fault)),
                );
            });
        let failure = match result {
            Ok(()) | Err(ProverError::Rejected { .. }) if !faults.is_empty() => {
                let stated = stated(&file.text);
                let place = |(line, fault)| format!("{}\n{fault}", locate(file, &stated, Some(line)));
                Prover::Lean.rejected(faults.into_iter().map(place).collect::<Vec<_>>().join("\n"))
            }
            Ok(()) if reached_end => return Ok(()),
            Ok(()) => Prover::Lean.stopped_early(file.path),
            Err(failure) => failure,
        };
        if reached_end || file.text.is_empty() {
            return Err(failure);
        }
        let trial = || self.elaborate(&File::new(Path::new(TRIAL), String::new()), "", None, &mut |_| None);
        Err(Prover::Lean.blame(failure, trial))
    }

    fn run(
        &self,
        text: &str,
        module: Option<&str>,
        mut on_message: impl FnMut(Message),
    ) -> Result<(), ProverError> {
        let folder = self.scratch.path();
        let copy = folder.join(format!("{}.lean", module.unwrap_or("Checked").replace('.', "/")));
        fs::create_dir_all(copy.parent().unwrap_or(folder))?;
        fs::write(&copy, text)?;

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
        process::run(command, "", self.limit, |line| {
            serde_json::from_str(line).into_iter().for_each(&mut on_message)
        })
    }
}
