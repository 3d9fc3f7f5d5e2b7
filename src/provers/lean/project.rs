//! Where Lean finds the other modules of the Lake project that a file belongs to.

use std::env;
use std::path::{self, Path, PathBuf};
use std::process::Command;

use crate::provers::version::TOOLCHAIN;
use crate::provers::{Prover, process};

/// Lake writes it on its first run. Without one, to ask Lake would change the project.
const MANIFEST: &str = "lake-manifest.json";

/// The folders of `LEAN_PATH` or, if that is not set, those that Lake gives the project round the file.
pub fn search_path(file: &Path) -> Vec<PathBuf> {
    let given =
        env::var_os("LEAN_PATH").filter(|path| !path.is_empty()).or_else(|| by_lake(file).map(Into::into));
    given.iter().flat_map(env::split_paths).filter_map(|folder| path::absolute(folder).ok()).collect()
}

fn by_lake(file: &Path) -> Option<String> {
    let lean = Prover::Lean.command().ok().filter(|lean| lean.get_args().len() == 0)?;
    let (mut lake, mut folders) = (Command::new(Path::new(lean.get_program()).with_file_name("lake")), None);
    lake.current_dir(nearest(file, MANIFEST)?.parent()?).args(["env", "printenv", "LEAN_PATH"]);
    process::run(lake, "", None, |line| folders = Some(line.to_owned())).ok().and(folders)
}

/// The file by which elan picks the Lean for this one, or else for the working directory.
pub fn toolchain(file: &Path) -> Option<PathBuf> {
    nearest(file, TOOLCHAIN).or_else(|| nearest(Path::new(TOOLCHAIN), TOOLCHAIN))
}

fn nearest(file: &Path, name: &str) -> Option<PathBuf> {
    path::absolute(file).ok()?.ancestors().skip(1).map(|folder| folder.join(name)).find(|file| file.is_file())
}
