//! Runs a prover so that neither its processes nor its files outlive posicert.
//!
//! A [`Watcher`] is a shell that waits for the end of a pipe which only posicert holds open, and then
//! cleans up. The kernel closes that pipe however posicert ends, so this covers Ctrl-C, SIGTERM and
//! SIGKILL alike, with no signal handler.

use std::collections::VecDeque;
use std::ffi::OsStr;
use std::io::{self, BufRead, BufReader, Read, Write};

use std::path::{self, Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, RecvTimeoutError, SyncSender};
use std::thread;
use std::time::{Duration, Instant};

use super::ProverError;
use crate::platform::join_group;

/// The last lines of output that a rejection keeps.
const KEPT_LINES: usize = 40;

/// The bytes after which a line is cut in two.
const LONGEST_LINE: u64 = 1 << 24;

/// The time between two looks at whether a silent prover has ended.
const POLL: Duration = Duration::from_millis(50);

/// The time that children may outlive the prover: a wrapper's filter may still hold some of its output.
const LINGER: Duration = Duration::from_secs(2);

/// Runs `command` in a process group of its own, with `input` on its standard input, and passes each line
/// of its standard output and standard error to `on_line`.
///
/// Only exit status 0 is `Ok`. Another status is [`ProverError::Rejected`], with the last lines.
pub fn run(
    mut command: Command,
    input: &str,
    limit: Option<Duration>,
    mut on_line: impl FnMut(&str),
) -> Result<(), ProverError> {
    let program = Path::new(command.get_program()).file_name().unwrap_or_default().display().to_string();
    let cannot_start = |source| ProverError::Start { program: program.clone(), source };
    let deadline = limit.and_then(|limit| Instant::now().checked_add(limit));

    let watcher = Watcher::start("kill -s KILL 0", OsStr::new("")).map_err(cannot_start)?;
    let (output, writer) = io::pipe()?;
    join_group(&mut command, Some(watcher.0.id()))
        .stdin(Stdio::piped())
        .stdout(writer.try_clone()?)
        .stderr(writer);
    let mut child = command.spawn().map_err(cannot_start)?;
    // The command holds the pipe's writing ends.
    drop(command);

    let (mut stdin, input) = (child.stdin.take().expect("standard input is piped"), input.to_owned());
    // A prover that stops reading is judged by its status and its output.
    thread::Builder::new().spawn(move || stdin.write_all(input.as_bytes()))?;
    let (sender, lines) = mpsc::sync_channel(KEPT_LINES);
    thread::Builder::new().spawn(move || send_lines(output, sender))?;

    let mut watcher = Some(watcher);
    let (mut kept, mut ended) = (VecDeque::new(), None);
    let status = loop {
        let status = child.try_wait()?;
        let lingers = status.is_some() && ended.get_or_insert_with(Instant::now).elapsed() > LINGER;
        if lingers {
            watcher.take();
        }
        if let Some(limit) = limit.filter(|_| deadline.is_some_and(|end| Instant::now() >= end)) {
            watcher.take();
            child.kill()?;
            child.wait()?;
            return Err(ProverError::TimedOut { program, limit });
        }
        match (lines.recv_timeout(POLL), status) {
            (Ok(line), _) => {
                on_line(&line);
                kept.push_back(line);
                kept.drain(..kept.len().saturating_sub(KEPT_LINES));
            }
            (Err(RecvTimeoutError::Disconnected), Some(status)) => break status,
            (Err(RecvTimeoutError::Disconnected), None) => thread::sleep(POLL / 10),
            // A child that has left the group can hold the pipe open for ever.
            (Err(RecvTimeoutError::Timeout), Some(status)) if lingers => break status,
            (Err(RecvTimeoutError::Timeout), _) => {}
        }
    };
    match status.code() {
        Some(0) => Ok(()),
        Some(code) if kept.is_empty() => Err(ProverError::Rejected {
            prover: program,
            output: format!("exit status {code}, and no message"),
        }),
        Some(_) => Err(ProverError::Rejected { prover: program, output: Vec::from(kept).join("\n") }),
        None => Err(ProverError::Killed { program, status }),
    }
}

fn send_lines(output: io::PipeReader, sender: SyncSender<String>) {
    let mut output = BufReader::new(output);
    let mut line = Vec::new();
    while output.by_ref().take(LONGEST_LINE).read_until(b'\n', &mut line).is_ok_and(|length| length > 0) {
        let text = String::from_utf8_lossy(&line).trim_end_matches(['\n', '\r']).to_owned();
        if sender.send(text).is_err() {
            return;
        }
        line.clear();
    }
}

/// A temporary folder that is removed when it is dropped, and also when posicert is killed.
pub struct Scratch {
    path: PathBuf,
    _watcher: Watcher,
}

impl Scratch {
    /// In the system's folder for temporary files.
    pub fn new() -> io::Result<Scratch> {
        let folder =
            tempfile::Builder::new().prefix("posicert-").tempdir_in(path::absolute(std::env::temp_dir())?)?;
        // A prover that is being killed may write one more file.
        let cleanup = r#"rm -rf -- "$1" || { sleep 1; rm -rf -- "$1"; }"#;
        let watcher = Watcher::start(cleanup, folder.path().as_os_str())?;
        Ok(Scratch { path: folder.keep(), _watcher: watcher })
    }

    /// An absolute path.
    pub fn path(&self) -> &Path {
        &self.path
    }
}

/// The leader of a new process group, which runs a shell command once it is dropped or posicert ends.
struct Watcher(Child);

impl Watcher {
    fn start(cleanup: &str, argument: &OsStr) -> io::Result<Watcher> {
        let mut shell = Command::new("/bin/sh");
        shell.arg("-c").arg(format!("trap '' HUP INT TERM; read -r _; {cleanup}")).arg("sh").arg(argument);
        // The user's PATH may hold nothing but a prover.
        let mut folders = std::env::var_os("PATH").unwrap_or_default();
        folders.push(":/usr/bin:/bin");
        shell.env("PATH", folders).stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null());
        join_group(&mut shell, None).spawn().map(Watcher)
    }
}

impl Drop for Watcher {
    fn drop(&mut self) {
        // Waiting closes the pipe first. If it fails, the shell has already ended.
        let _ = self.0.wait();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shell(script: &str, input: &str, limit: Option<Duration>) -> (Result<(), ProverError>, Vec<String>) {
        let mut command = Command::new("sh");
        command.args(["-c", script]);
        let mut lines = Vec::new();
        (run(command, input, limit, |line| lines.push(line.to_owned())), lines)
    }

    #[test]
    fn input_goes_in_and_both_streams_come_out() {
        let (result, lines) = shell("cat; printf end >&2", &"line\n".repeat(100_000), None);
        assert!(result.is_ok());
        assert_eq!((lines.len(), lines[0].as_str(), lines[100_000].as_str()), (100_001, "line", "end"));
    }

    #[test]
    fn only_status_zero_is_success() {
        let message = |script| shell(script, "", None).0.unwrap_err().to_string();
        assert_eq!(message("echo wrong; exit 1"), "sh rejected the proof:\nwrong");
        assert_eq!(message("exit 3"), "sh rejected the proof:\nexit status 3, and no message");
        assert!(message("kill -s KILL $$").starts_with("sh crashed or was killed"));
        let missing = run(Command::new("/nonexistent/prover"), "", None, |_| {});
        assert!(matches!(missing, Err(ProverError::Start { .. })));
    }

    #[test]
    fn a_time_limit_stops_a_silent_prover_and_a_talkative_one() {
        for script in ["sleep 1000", "yes", "exec >&- 2>&-; sleep 1000"] {
            let (result, _) = shell(script, "", Some(Duration::from_millis(100)));
            assert!(matches!(result, Err(ProverError::TimedOut { .. })), "{script}");
        }
    }

    #[test]
    fn children_left_behind_are_heard_but_not_waited_for() {
        let (result, lines) =
            shell("sleep 1000 & { sleep 0.1; echo late; } &", "", Some(Duration::from_secs(500)));
        assert!(result.is_ok());
        assert_eq!(lines, ["late"]);
    }

    #[test]
    fn a_scratch_folder_goes_with_its_contents() {
        let scratch = Scratch::new().unwrap();
        let path = scratch.path().to_owned();
        std::fs::write(path.join("file"), "text").unwrap();
        drop(scratch);
        assert!(!path.exists());
    }
}
