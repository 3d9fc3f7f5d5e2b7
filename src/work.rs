//! Time limits and counted work.
//!
//! Long loops call [`spend`]. When a limit has passed it unwinds to the [`with_deadline`] or
//! [`with_budget`] that set the limit, so the algebra needs no error type for running out of time.
//! A budget counts units, not seconds: a choice made by budget is the same on every run.

use std::cell::{Cell, RefCell};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::time::Instant;

/// Units between two looks at the clock.
const CLOCK_INTERVAL: u64 = 1 << 16;

#[derive(Clone, Copy)]
struct Limits {
    deadline: Option<Instant>,
    /// The value of `SPENT` at which the innermost budget ends.
    budget_end: u64,
    parallel: bool,
}

thread_local! {
    static LIMITS: Cell<Limits> =
        const { Cell::new(Limits { deadline: None, budget_end: u64::MAX, parallel: false }) };
    static SPENT: Cell<u64> = const { Cell::new(0) };
    /// The work that no budget was charged with.
static EXTRA: Cell<u64> = const { Cell::new(0) };
static PROGRESS: RefCell<Option<String>> = const { RefCell::new(None) };
}

struct DeadlinePassed;
struct BudgetSpent;

/// Records work. One unit is about one operation on a machine word.
pub fn spend(units: u64) {
    let before = SPENT.get();
    let after = before.saturating_add(units);
    SPENT.set(after);
    let limits = LIMITS.get();
    if after > limits.budget_end {
        resume_unwind(Box::new(BudgetSpent));
    }
    if before / CLOCK_INTERVAL != after / CLOCK_INTERVAL
        && limits.deadline.is_some_and(|end| Instant::now() >= end)
    {
        resume_unwind(Box::new(DeadlinePassed));
    }
}

/// The work on this thread since [`with_deadline`] began.
pub fn spent() -> u64 {
    SPENT.get().saturating_add(EXTRA.get())
}

/// The work that the innermost budget has left.
pub fn remaining() -> u64 {
    LIMITS.get().budget_end.saturating_sub(SPENT.get())
}

/// Records where a search is, as a clause for the user in case its time runs out.
pub fn note_progress(place: String) {
    PROGRESS.set(Some(place));
}

/// What this thread last noted since [`with_deadline`] began.
pub fn progress() -> Option<String> {
    PROGRESS.with_borrow(Clone::clone)
}

/// Runs `task`, or gives `None` once `deadline` has passed.
pub fn with_deadline<T>(deadline: Option<Instant>, task: impl FnOnce() -> T) -> Option<T> {
    SPENT.set(0);
    EXTRA.set(0);
    PROGRESS.set(None);
    let limits = Limits { deadline, budget_end: u64::MAX, ..LIMITS.get() };
    catch::<DeadlinePassed, T>(|| under(limits, task))
}

/// Runs `task` on this thread, or gives `None` once it has spent `units`.
pub fn with_budget<T>(units: u64, task: impl FnOnce() -> T) -> Option<T> {
    let outer = LIMITS.get();
    let budget_end = SPENT.get().saturating_add(units).min(outer.budget_end);
    let limits = Limits { budget_end, parallel: false, ..outer };
    let result = catch::<BudgetSpent, T>(|| under(limits, task));
    // An enclosing budget may be the one that ended.
    spend(0);
    result
}

/// Runs `task` with a budget of its own, of which the enclosing budgets are not charged a unit. A search that has
/// a proof already can thus look for a better one, and not lose the first.
pub fn with_extra_budget<T>(units: u64, task: impl FnOnce() -> T) -> Option<T> {
    let start = SPENT.get();
    let limits = Limits { budget_end: start.saturating_add(units), parallel: false, ..LIMITS.get() };
    let result = catch::<BudgetSpent, T>(|| under(limits, task));
    EXTRA.set(EXTRA.get().saturating_add(SPENT.replace(start) - start));
    result
}

/// Lets [`join`] inside `task` use rayon's threads.
pub fn in_parallel<T>(task: impl FnOnce() -> T) -> T {
    under(Limits { parallel: true, ..LIMITS.get() }, task)
}

/// Runs both tasks under the current deadline, side by side if [`in_parallel`] allows it.
pub fn join<A: Send, B: Send>(left: impl FnOnce() -> A + Send, right: impl FnOnce() -> B + Send) -> (A, B) {
    let limits = LIMITS.get();
    if limits.parallel {
        rayon::join(|| under(limits, left), || under(limits, right))
    } else {
        (left(), right())
    }
}

/// Runs one level of a recursion whose depth the input decides, on a new stack if need be.
pub fn recurse<T>(level: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(256 << 10, 8 << 20, level)
}

fn under<T>(limits: Limits, task: impl FnOnce() -> T) -> T {
    struct Restore(Limits);
    impl Drop for Restore {
        fn drop(&mut self) {
            LIMITS.set(self.0);
        }
    }
    let _restore = Restore(LIMITS.replace(limits));
    task()
}

fn catch<Signal: 'static, T>(task: impl FnOnce() -> T) -> Option<T> {
    match catch_unwind(AssertUnwindSafe(task)) {
        Ok(value) => Some(value),
        Err(payload) if payload.is::<Signal>() => None,
        Err(payload) => resume_unwind(payload),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn endless() {
        loop {
            spend(1000);
        }
    }

    #[test]
    fn a_budget_stops_only_its_own_task() {
        let result = with_budget(1_000_000, || (with_budget(5000, endless), 7));
        assert_eq!(result, Some((None, 7)));
    }

    #[test]
    fn an_outer_budget_ends_the_inner_task_too() {
        assert_eq!(with_budget(5000, || with_budget(1_000_000, endless)), None);
    }

    #[test]
    fn an_extra_budget_is_counted_but_not_charged() {
        let task = || (with_extra_budget(1_000_000, endless), remaining(), spent());
        assert_eq!(with_deadline(None, || with_budget(5000, task)), Some(Some((None, 5000, 1_001_000))));
    }

    #[test]
    fn a_deadline_passes_through_budgets_and_threads() {
        let now = Some(Instant::now());
        assert_eq!(with_deadline(now, || with_budget(u64::MAX, endless)), None);
        assert_eq!(with_deadline(now, || in_parallel(|| join(endless, endless))), None);
    }
}
