//! Options that several commands take.

use std::num::NonZeroUsize;
use std::thread;
use std::time::Duration;

use rayon::{ThreadPool, ThreadPoolBuilder};

use super::Error;

/// The time for one goal, unless `--timeout` says otherwise.
pub const DEFAULT_TIMEOUT: Duration = Duration::from_secs(60);

const STACK_BYTES: usize = 8 << 20;

/// The address space to allow for a thread under `ulimit -v`: malloc reserves up to half of it at once.
const ADDRESS_SPACE_PER_THREAD: u64 = 256 << 20;

const MAX_THREADS: usize = 1024;

/// Parses the value of a time limit.
pub fn seconds(text: &str) -> Result<Duration, String> {
    match text.parse::<f64>() {
        Ok(seconds) if seconds > 0.0 => Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX)),
        _ => Err("expected a positive number of seconds, or `inf`".into()),
    }
}

#[derive(clap::Args)]
pub struct Jobs {
    /// Threads; the output does not depend on it [default: all cores]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
}

impl Jobs {
    /// Runs one stage of a command on a [`Jobs::pool`].
    pub fn run<T: Send>(&self, tasks: usize, stage: impl FnOnce() -> T + Send) -> Result<T, Error> {
        // Where no thread can start, an earlier stage has made this thread a pool for good.
        if rayon::current_thread_index().is_some() {
            Ok(stage())
        } else {
            Ok(self.pool(tasks)?.install(stage))
        }
    }

    /// A pool for at most `tasks` tasks at a time, as large as was asked for and the system allows.
    pub fn pool(&self, tasks: usize) -> Result<ThreadPool, Error> {
        let wanted = self.jobs.or_else(|| thread::available_parallelism().ok()).map_or(1, usize::from);
        let room = crate::platform::address_space().unwrap_or(u64::MAX) / ADDRESS_SPACE_PER_THREAD;
        let threads = wanted.min(tasks).min(room.min(MAX_THREADS as u64) as usize).max(1);
        let pool = |threads| ThreadPoolBuilder::new().num_threads(threads).stack_size(STACK_BYTES);
        pool(threads)
            .build()
            .or_else(|_| pool(1).use_current_thread().build())
            .map_err(|error| Error::Usage(format!("cannot start a thread: {error}")))
    }
}
