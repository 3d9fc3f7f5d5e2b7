//! Asks a prover for its version, without loading it.

use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{env, fs};

use super::{Prover, ProverError, process};

/// The file by which elan picks its Lean.
pub const TOOLCHAIN: &str = "lean-toolchain";

/// elan may first have to fetch a toolchain.
const LIMIT: Duration = Duration::from_secs(300);

/// The first version of Lean whose kernel has no known soundness bug.
pub const SOUND_LEAN: [u32; 3] = [4, 34, 1];

impl Prover {
    /// In the prover's own words. `None` if it does not tell.
    pub fn version(self) -> Result<Option<String>, ProverError> {
        let mut command = self.command()?;
        if self == Prover::Hol {
            return Ok(hol_version(Path::new(command.get_program())));
        }
        command.arg("--version");
        let mut version = None;
        let result = process::run(command, "", Some(LIMIT), |line| {
            let mut words = line.split([' ', '(']).skip_while(|&word| word != "version");
            if version.is_none()
                && words.nth(1).is_some_and(|word| word.starts_with(|c: char| c.is_ascii_digit()))
            {
                version = Some(line.trim().to_owned());
            }
        });
        match result {
            Err(ProverError::Rejected { output, .. }) => Err(ProverError::Unusable { prover: self, output }),
            other => other.map(|()| version),
        }
    }
}

/// HOL Light takes minutes to answer, so this reads the hol.ml that its script names or stands beside.
/// Its number stayed the same for years, so the count of its theorems comes with it.
fn hol_version(program: &Path) -> Option<String> {
    let program = program.canonicalize().ok()?;
    let script = fs::read_to_string(&program).unwrap_or_default();
    let named =
        script.split(|c: char| c.is_whitespace() || "=\"'".contains(c)).filter(|word| word.starts_with('/'));
    let named = named.map(|word| PathBuf::from(word.trim_end_matches("hol.ml")));
    let mut folders = named
        .chain(program.parent().map(Path::to_owned))
        .chain(env::var_os("HOLLIGHT_DIR").map(PathBuf::from));
    folders.find_map(|folder| {
        let text = fs::read_to_string(folder.join("hol.ml")).ok()?;
        let number = text.split_once("let hol_version = \"")?.1.split('"').next()?;
        let database = fs::read_to_string(folder.join("database.ml")).unwrap_or_default();
        let theorems = database.lines().filter(|line| line.starts_with('"')).count();
        Some(format!(
            "HOL Light {number}, with {theorems} theorems in {}",
            folder.components().as_path().display()
        ))
    })
}

/// From `Lean (version 4.33.1-rc2, …)`: the numbers, and what follows them.
pub fn lean_number(version: &str) -> Option<([u32; 3], &str)> {
    let word = version.split_once("version ")?.1.split([',', ')', ' ']).next()?;
    let (number, suffix) = word.split_once('-').unwrap_or((word, ""));
    let parts: Vec<u32> = number.split('.').map(|part| part.parse().ok()).collect::<Option<_>>()?;
    let is_plain = suffix.chars().all(|c| c.is_ascii_alphanumeric() || c == '-');
    Some((parts.try_into().ok()?, suffix)).filter(|_| is_plain)
}

/// elan's name for a version. A build that was never published gets the release that it led to.
pub fn lean_toolchain(version: &str) -> Option<String> {
    let ([major, minor, patch], suffix) = lean_number(version)?;
    Some(match suffix {
        _ if suffix.starts_with("nightly-") => format!("leanprover/lean4:{suffix}"),
        _ if suffix.starts_with("rc") => format!("leanprover/lean4:v{major}.{minor}.{patch}-{suffix}"),
        _ => format!("leanprover/lean4:v{major}.{minor}.{patch}"),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_kind_of_lean_has_its_toolchain() {
        let table = [
            ("4.33.1", Some("v4.33.1")),
            ("4.37.0-rc1", Some("v4.37.0-rc1")),
            ("4.35.0-nightly-2026-07-01", Some("nightly-2026-07-01")),
            ("4.28.0-pre", Some("v4.28.0")),
            ("4.28", None),
            ("4.28.0-rc1;x", None),
        ];
        for (number, name) in table {
            let found =
                lean_toolchain(&format!("Lean (version {number}, x86_64-unknown-linux-gnu, Release)"));
            assert_eq!(found, name.map(|name| format!("leanprover/lean4:{name}")));
        }
    }
}
