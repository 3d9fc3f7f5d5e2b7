//! Where Coq finds the other modules of the development that a file belongs to.

use std::ffi::OsString;
use std::path::{self, Path, PathBuf};
use std::{fs, io};

const PROJECT_FILES: [&str; 2] = ["_RocqProject", "_CoqProject"];
const LIBRARY: &str = "Posicert";

/// What a project file passes to Coq.
#[derive(Debug, Default, PartialEq)]
pub struct Project {
    /// `-Q` or `-R`, an absolute folder, and its logical name.
    bindings: Vec<(String, PathBuf, String)>,
    others: Vec<OsString>,
}

impl Project {
    /// By the nearest project file above the file.
    pub fn around(file: &Path) -> Option<Project> {
        path::absolute(file).ok()?.ancestors().skip(1).find_map(|folder| {
            let bytes = PROJECT_FILES.iter().find_map(|name| fs::read(folder.join(name)).ok())?;
            Some(Project::read(&String::from_utf8_lossy(&bytes), folder))
        })
    }

    fn read(text: &str, folder: &Path) -> Project {
        let (mut project, mut words) =
            (Project::default(), shlex::Shlex::new(text).filter(|word| word != "\r"));
        let mut next = || words.next().map(|word| word.trim_end_matches('\r').to_owned());
        while let Some(word) = next() {
            let mut value = || next().unwrap_or_default();
            match word.as_str() {
                "-Q" | "-R" => project.bindings.push((word, folder.join(value()), value())),
                "-I" => project.others.extend([word.into(), folder.join(value()).into()]),
                "-package" => project.others.extend([word.into(), value().into()]),
                "-arg" => project.others.extend(shlex::Shlex::new(&value()).map(OsString::from)),
                _ => {}
            }
        }
        project
    }

    /// The folder of posicert's library, if the project names one and it is built.
    pub fn library(&self) -> Option<PathBuf> {
        let is_compiled = |entry: fs::DirEntry| entry.path().extension() == Some("vo".as_ref());
        self.binding().filter(|folder| fs::read_dir(folder).into_iter().flatten().flatten().any(is_compiled))
    }

    fn binding(&self) -> Option<PathBuf> {
        self.bindings.iter().find(|(.., name)| name == LIBRARY).map(|(_, folder, _)| folder.clone())
    }

    /// Those for everything but posicert's library, which the caller names.
    pub fn arguments(self) -> Vec<OsString> {
        let bindings = self.bindings.into_iter().filter(|(.., name)| name != LIBRARY);
        bindings
            .flat_map(|(flag, folder, name)| [flag.into(), folder.into(), name.into()])
            .chain(self.others)
            .collect()
    }
}

/// Coq finds the modules of the folder in which it runs. This shows those beside `file` in `folder`.
pub fn link_neighbours(file: &Path, module: &str, folder: &Path) -> io::Result<()> {
    let Some(home) = path::absolute(file)?.parent().map(Path::to_owned) else { return Ok(()) };
    for path in fs::read_dir(home).into_iter().flatten().flatten().map(|entry| entry.path()) {
        let is_other_module =
            path.extension() == Some("vo".as_ref()) && path.file_stem() != Some(module.as_ref());
        if let Some(name) = path.file_name().filter(|_| is_other_module) {
            crate::platform::link(&path, &folder.join(name))?;
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_project_file_gives_absolute_folders() {
        let text =
            "# -Q no No\r\n-Q \"my lib\" Posicert\r\n-R theories Mine\n-I /ml\n-arg \"-w -all\"\nA.v\n";
        let project = Project::read(text, Path::new("/p"));
        assert_eq!(project.binding(), Some("/p/my lib".into()));
        assert_eq!(project.arguments(), ["-R", "/p/theories", "Mine", "-I", "/ml", "-w", "-all"]);
    }
}
