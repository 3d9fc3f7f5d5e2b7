//! Where a result is written. A file is replaced whole or not at all, and is never an input.

use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind, Write};

use std::path::{Path, PathBuf};

use tempfile::Builder;

use super::input::is_dash;
use super::{Error, console};
use crate::platform;

/// The symbolic links that are followed, as in Linux.
const MAX_LINKS: usize = 40;

pub enum Destination {
    Stdout,
    /// A device, a pipe or an open descriptor: it is appended to, never replaced.
    Stream(PathBuf),
    /// `real` is the absolute path that `given` leads to, with no symbolic link.
    File {
        given: PathBuf,
        real: PathBuf,
    },
}

impl Destination {
    /// Standard output if there is no `path`. What would surely fail later fails here, before any work.
    pub fn new(path: Option<&Path>, inputs: &[PathBuf]) -> Result<Destination, Error> {
        let Some(path) = path.filter(|&path| !is_dash(path) && path != Path::new("/dev/stdout")) else {
            return Ok(Destination::Stdout);
        };
        if fs::metadata(path)
            .is_ok_and(|file| file.is_file() && inputs.iter().any(|input| is_input(&file, input)))
        {
            let name = console::file_name(path);
            return Err(Error::Usage(format!("{name} is an input, and will not be overwritten")));
        }
        resolve(path).map_err(Error::file("write", path))
    }

    /// The name that the user gave to a regular file.
    pub fn file(&self) -> Option<&Path> {
        match self {
            Destination::File { given, .. } => Some(given),
            _ => None,
        }
    }

    pub fn is_same_file(&self, other: &Destination) -> bool {
        matches!((self, other), (Destination::File { real: a, .. }, Destination::File { real: b, .. }) if a == b)
    }

    pub fn write(&self, contents: impl AsRef<[u8]>) -> Result<(), Error> {
        let bytes = contents.as_ref();
        match self {
            Destination::Stdout => console::print(bytes),
            Destination::Stream(path) => append(path, bytes).map_err(Error::file("write", path)),
            Destination::File { given, real } => replace(real, bytes).map_err(Error::file("write", given)),
        }
    }
}

/// Writes one of the files that a command puts in a folder, and the folders that lead to it.
pub fn write_in(folder: &Path, name: impl AsRef<Path>, contents: impl AsRef<[u8]>) -> Result<(), Error> {
    let path = folder.join(name);
    let parent = path.parent().unwrap_or(folder);
    fs::create_dir_all(parent).map_err(Error::file("create", parent))?;
    Destination::new(Some(&path), &[])?.write(contents)
}

/// It sees through links and through `< file`.
fn is_input(file: &Metadata, input: &Path) -> bool {
    let input = if is_dash(input) {
        platform::standard_input().and_then(|stdin| stdin.metadata())
    } else {
        fs::metadata(input)
    };
    input.is_ok_and(|input| platform::is_same_file(&input, file))
}

fn resolve(given: &Path) -> io::Result<Destination> {
    match fs::metadata(given) {
        Ok(file) if file.is_dir() => return Err(ErrorKind::IsADirectory.into()),
        Ok(file) if !file.is_file() => return Ok(Destination::Stream(given.into())),
        Ok(_) => platform::check_writable(given)?,
        Err(error) if error.kind() != ErrorKind::NotFound => return Err(error),
        Err(error) if given.to_string_lossy().ends_with('/') => return Err(error),
        Err(_) => {}
    }
    // One link at a time, because the last may lead to a file that is yet to be made.
    let mut path = std::path::absolute(given)?;
    for _ in 0..MAX_LINKS {
        let (Some(folder), Some(name)) = (path.parent(), path.file_name()) else { break };
        let folder = folder.canonicalize()?;
        if folder.starts_with("/proc") || folder.starts_with("/dev/fd") {
            return Ok(Destination::Stream(given.into()));
        }
        let real = folder.join(name);
        let Ok(target) = fs::read_link(&real) else {
            platform::check_writable(&folder)?;
            return Ok(Destination::File { given: given.into(), real });
        };
        path = folder.join(target);
    }
    Err(ErrorKind::NotFound.into())
}

fn append(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let result = if path == Path::new("/dev/stderr") {
        io::stderr().write_all(bytes)
    } else {
        File::options().append(true).open(path)?.write_all(bytes)
    };
    result.or_else(|error| if error.kind() == ErrorKind::BrokenPipe { Ok(()) } else { Err(error) })
}

/// Fills a new file beside `path`, and renames it.
fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let folder = path.parent().expect("a resolved file has a folder");
    let fill = |mut file: &File| {
        if let Ok(old) = fs::metadata(path) {
            platform::inherit(file, &old);
        }
        file.write_all(bytes)?;
        // Some file systems report a full disk only now.
        file.sync_data()
    };
    let mut names = Builder::new();
    names.prefix(".posicert-");
    let filled = match platform::fill_unnamed(folder, &names, fill)? {
        Some(filled) => filled,
        None => {
            let file = names.permissions(platform::new_file_permissions()).tempfile_in(folder)?;
            fill(file.as_file())?;
            file.into_temp_path()
        }
    };
    Ok(filled.persist(path)?)
}
