//! `posicert init`.

use std::path::PathBuf;

use tera::Context;

use super::{Error, Status, console, destination};
use crate::provers::Prover;
use crate::provers::template;
use crate::provers::version::{self, TOOLCHAIN};

/// Start a project in which `make` proves and checks every goals/*.goals
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  posicert init bounds && make -j -C bounds\n  posicert init bounds --to coq,lean,hol"
)]
pub struct InitArgs {
    /// The project's folder; it is made if need be, and nothing in it is overwritten
    #[arg(value_name = "DIR")]
    folder: PathBuf,

    /// The provers, separated by commas
    #[arg(long, value_name = "PROVERS", value_delimiter = ',', default_value = "coq")]
    to: Vec<Prover>,
}

pub fn run(InitArgs { folder, to: mut provers }: InitArgs) -> Result<Status, Error> {
    provers.sort();
    provers.dedup();
    let mut files = files(&provers);
    // A pin that is there already is the user's choice.
    if provers.contains(&Prover::Lean) && folder.join(TOOLCHAIN).symlink_metadata().is_err() {
        files.extend(lean_pin().map(|text| (TOOLCHAIN, text)));
    }
    let paths = files.iter().map(|(name, _)| folder.join(name));
    let taken: Vec<_> =
        paths.filter(|path| path.symlink_metadata().is_ok()).map(|path| console::file_name(&path)).collect();
    if !taken.is_empty() {
        return Err(Error::Usage(format!(
            "nothing was written, so as not to overwrite {}",
            taken.join(", ")
        )));
    }
    for (name, text) in files {
        destination::write_in(&folder, name, text)?;
        console::say(format!("wrote {}", console::file_name(&folder.join(name))));
    }
    Ok(Status::Done)
}

/// Without one, elan takes its `stable`, which moves.
fn lean_pin() -> Option<String> {
    let toolchain = Prover::Lean.version().ok().flatten().as_deref().and_then(version::lean_toolchain);
    if toolchain.is_none() {
        console::note(format!("no Lean told its version, so the project gets no {TOOLCHAIN}"));
    }
    toolchain.map(|name| name + "\n")
}

/// None of them holds the folder's name or any other text of the user's.
fn files(provers: &[Prover]) -> Vec<(&'static str, String)> {
    let mut context = Context::new();
    context.insert("provers", provers);
    let makefile = template::render("Makefile", include_str!("../../templates/init/Makefile.tera"), &context);
    let project_file = |prover: &Prover| match prover {
        Prover::Coq => Some(("_CoqProject", include_str!("../../templates/init/_CoqProject").into())),
        Prover::Lean => Some(("lakefile.toml", include_str!("../../templates/init/lakefile.toml").into())),
        Prover::Hol => None,
    };
    let example = include_str!("../../templates/init/example.goals").into();
    let common = [("goals/example.goals", example), ("Makefile", makefile)];
    common.into_iter().chain(provers.iter().filter_map(project_file)).collect()
}
