//! All calls that only Unix has. A port to another system starts here.

#[cfg(not(unix))]
compile_error!("posicert needs a Unix system; on Windows, build and run it under WSL");

use std::ffi::{OsStr, OsString};
use std::fs::{File, Metadata, Permissions};
use std::io;
use std::os::fd::AsFd;
use std::os::unix::ffi::{OsStrExt, OsStringExt};
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::Command;

use rustix::fs::{Access, access};
use rustix::process::{Resource, getrlimit};
use tempfile::{Builder, TempPath};

/// The permissions of a new file, before the umask.
const NEW_FILE_MODE: u32 = 0o666;

/// The words of a command line, split as a shell would.
pub fn shell_words(line: &OsStr) -> Option<Vec<OsString>> {
    Some(shlex::bytes::split(line.as_bytes())?.into_iter().map(OsString::from_vec).collect())
}

pub fn is_executable(file: &Path) -> bool {
    file.metadata().is_ok_and(|data| data.is_file() && data.permissions().mode() & 0o111 != 0)
}

pub fn check_writable(path: &Path) -> io::Result<()> {
    Ok(access(path, Access::WRITE_OK)?)
}

/// Compares inodes, which sees through both kinds of link.
pub fn is_same_file(a: &Metadata, b: &Metadata) -> bool {
    (a.dev(), a.ino()) == (b.dev(), b.ino())
}

pub fn standard_input() -> io::Result<File> {
    io::stdin().as_fd().try_clone_to_owned().map(File::from)
}

pub fn link(target: &Path, name: &Path) -> io::Result<()> {
    std::os::unix::fs::symlink(target, name)
}

/// Gives a file the owner and the permissions of another, as far as the system allows.
pub fn inherit(file: &File, old: &Metadata) {
    // Only root may give a file away, and some file systems have no permissions.
    let _ = std::os::unix::fs::fchown(file, Some(old.uid()), Some(old.gid()));
    let _ = file.set_permissions(old.permissions());
}

pub fn new_file_permissions() -> Permissions {
    Permissions::from_mode(NEW_FILE_MODE)
}

/// Puts the command's process into the group of this leader or, without one, into a group of its own.
pub fn join_group(command: &mut Command, leader: Option<u32>) -> &mut Command {
    command.process_group(leader.unwrap_or(0).cast_signed())
}

/// The bytes of address space that this process may use.
pub fn address_space() -> Option<u64> {
    getrlimit(Resource::As).current
}

/// Fills a file that has no name until it is whole, so that a kill leaves nothing behind. `None` if the
/// file system cannot do that.
#[cfg(target_os = "linux")]
pub fn fill_unnamed(
    folder: &Path,
    names: &Builder,
    fill: impl Fn(&File) -> io::Result<()>,
) -> io::Result<Option<TempPath>> {
    use std::os::fd::AsRawFd;

    use rustix::fs::{AtFlags, CWD, OFlags, linkat, open};

    let flags = OFlags::TMPFILE | OFlags::WRONLY | OFlags::CLOEXEC;
    let Ok(file) = open(folder, flags, NEW_FILE_MODE.into()).map(File::from) else { return Ok(None) };
    fill(&file)?;
    let source = format!("/proc/self/fd/{}", file.as_raw_fd());
    let link = |name: &Path| Ok(linkat(CWD, &source, CWD, name, AtFlags::SYMLINK_FOLLOW)?);
    Ok(names.make_in(folder, link).ok().map(|named| named.into_temp_path()))
}

#[cfg(not(target_os = "linux"))]
pub fn fill_unnamed(
    _: &Path,
    _: &Builder,
    _: impl Fn(&File) -> io::Result<()>,
) -> io::Result<Option<TempPath>> {
    Ok(None)
}
