//! Runs the table in rounds of growing effort, and remembers what each row did on each case.
//!
//! A failure is final if nothing was withheld on the way to it: no row for a later round, no setback, and no work that
//! a later round would grant. The search ends when the goal's own failure is final.

use std::any::Any;
use std::borrow::Cow;
use std::collections::HashMap;
use std::rc::Rc;

use super::rows::{Action, Budget, Look, Row};
use super::table::{CASE, GOAL, LOOKS, UNEXPANDED};
use super::trace::Trace;
use crate::algebra::Interval;
use crate::certificate::{Rule, Script};
use crate::goal::Term;
use crate::reduce::Context;
use crate::search::Method;
use crate::search::case::{
    Attempt, Case, Course, Effort, Failure, Hint, Progress, Solve, applies, pruned, stretch,
    written_variables,
};
use crate::search::tuning::{CLIMB_WORK, DEEPEST_CASE, LAST_ROUND};
use crate::search::witness::Query;
use crate::work::{note_progress, recurse, remaining, with_budget};

/// How a search ends if it does not give up.
pub enum Ending<T> {
    Closed(Vec<Rule>),
    /// What a look has found.
    Seen(T),
}

pub struct Solver {
    /// Whether it goes on after the full effort, for as long as a move is left.
    is_patient: bool,
    memos: Vec<Memo>,
    /// The place of a case's memo, by its facts and by whether it is a goal's own.
    places: HashMap<(Context, bool), usize>,
    /// The memos of the cases that are being worked on, from the outermost.
    path: Vec<usize>,
    has_withheld: bool,
    /// Why the last whole round has failed.
    pub failure: Failure,
    pub trace: Trace,
}

#[derive(Default)]
struct Memo {
    closings: HashMap<Method, Vec<Rule>>,
    failures: HashMap<(*const Row, Method), Tried>,
    /// The most climbs that were made, and whether they found a point.
    climbs: (usize, bool),
    notes: Option<Rc<dyn Any>>,
}

struct Tried {
    course: Course,
    is_final: bool,
    /// The work that it was allowed. A move may leave out what it does not expect to finish with that.
    work: u64,
    failure: Failure,
}

impl Tried {
    /// Whether the row would do no better on this course, with so much work.
    fn covers(&self, now: &Course, work: u64) -> bool {
        let then = &self.course;
        let had_as_much = self.is_final || then.effort >= now.effort && then.setbacks >= now.setbacks;
        had_as_much
            && (self.is_final || work / 2 <= self.work)
            && then.near == now.near
            && then.is_reduced <= now.is_reduced
            && (then.progress == Progress::Start || now.progress != Progress::Start)
    }
}

impl Solver {
    pub fn new(is_patient: bool, traces: bool) -> Solver {
        let (memos, places, path) = Default::default();
        Solver {
            is_patient,
            memos,
            places,
            path,
            has_withheld: false,
            failure: Failure::stuck(),
            trace: Trace::new(traces),
        }
    }

    /// Takes turns between rounds on the goal's case and looks. `look` runs one, given the place where the last round
    /// came to a halt. It may drop facts that it has found to be satisfiable on their own.
    pub fn run<T>(
        &mut self,
        given: Case,
        mut look: impl FnMut(&mut Solver, &Look, &mut Case) -> Option<T>,
    ) -> Result<Ending<T>, Failure> {
        let mut goal = given.without_rules();
        let facts = goal.context().clone();
        let (last, mut is_open) = (if self.is_patient { LAST_ROUND } else { Effort::FULL.0 }, true);
        for effort in (0..=last).map(Effort) {
            if is_open {
                goal.course.set_effort(effort);
                self.has_withheld = false;
                let name = ROUND_NAMES[(effort.0 as usize).min(ROUND_NAMES.len() - 1)];
                match self.traced(name, u64::MAX, "closed", |solver| solver.on_goal(&GOAL, &goal)) {
                    Ok(rules) => return Ok(Ending::Closed(given.then(pruned(&rules, &facts)))),
                    Err(failure) => (self.failure, is_open) = (failure, self.has_withheld),
                }
            }
            if let Some(seen) =
                LOOKS.iter().filter(|each| each.after == effort).find_map(|each| look(self, each, &mut goal))
            {
                return Ok(Ending::Seen(seen));
            }
        }
        Err(self.failure.clone())
    }

    /// Runs a look, with what the last round has found.
    pub fn look(&mut self, look: &Look, query: &mut Query) -> Option<Script> {
        query.near = self.failure.hint().near;
        self.traced(look.name, look.work, "found", |solver| (look.find)(query, solver)).ok()
    }

    /// Tries the moves that spare the complete engine an expansion of high powers.
    pub fn unexpanded(&mut self, goal: &Case) -> Attempt {
        self.on_goal(&UNEXPANDED, goal)
    }

    /// Runs a task with at most so much work, as a line of the trace.
    pub fn traced<T>(
        &mut self,
        name: &'static str,
        work: u64,
        success: &'static str,
        task: impl FnOnce(&mut Solver) -> Result<T, Failure>,
    ) -> Result<T, Failure> {
        let mark = self.trace.mark();
        self.trace.begin(name);
        let result = self.bounded(work, task);
        self.trace.end(mark, &result, success);
        result
    }

    fn bounded<T>(
        &mut self,
        work: u64,
        task: impl FnOnce(&mut Solver) -> Result<T, Failure>,
    ) -> Result<T, Failure> {
        if work == u64::MAX {
            return task(self);
        }
        let (mark, depth, had_withheld) = (self.trace.mark(), self.path.len(), self.has_withheld);
        with_budget(work, || task(self)).unwrap_or_else(|| {
            self.trace.interrupt(mark, "out of work");
            self.path.truncate(depth);
            self.has_withheld = had_withheld;
            Err(Failure::OutOfWork)
        })
    }

    /// What a search aside withholds is no reason for another round.
    fn aside_if(&mut self, is_aside: bool, task: impl FnOnce(&mut Solver) -> Attempt) -> Attempt {
        let had_withheld = self.has_withheld;
        let attempt = task(self);
        self.has_withheld &= had_withheld || !is_aside;
        attempt
    }

    fn memo(&mut self, case: &Case) -> usize {
        let is_goal = case.course.depth == 0 || case.course.conclusion > 0;
        let place = *self.places.entry((case.context().clone(), is_goal)).or_insert(self.memos.len());
        self.memos.extend((place == self.memos.len()).then(Memo::default));
        place
    }

    fn on_goal(&mut self, row: &Row, goal: &Case) -> Attempt {
        goal.clone().then_with(|mut case| {
            case.course.conclusion = goal.course.conclusion;
            let memo = self.memo(&case);
            self.row(row, &case, memo)
        })
    }

    /// Closes a case that has no rules yet.
    fn on_case(&mut self, mut case: Case) -> Attempt {
        case.course.depth += 1;
        let (memo, method) = (self.memo(&case), case.course.method);
        if let Some(rules) = self.memos[memo].closings.get(&method) {
            return Ok(rules.clone());
        }
        // No proof waits for itself, except that a named method may take over a case.
        let turns = self.path.iter().filter(|waiting| **waiting == memo).count();
        if turns > usize::from(case.course.is_aside && method != Method::Auto)
            || case.course.depth > DEEPEST_CASE
        {
            return Err(Failure::stuck());
        }
        let mut on = None;
        if case.context().variables() <= 1 {
            case.frame();
            on = Some(case.range().interval()).filter(|on| *on != Interval::LINE);
            on.iter()
                .filter(|_| !case.course.is_renamed)
                .for_each(|on| note_progress(format!("the search was {}", stretch(on))));
        }
        self.path.push(memo);
        let attempt = recurse(|| self.row(&CASE, &case, memo));
        self.path.pop();
        self.memos[memo].closings.extend(attempt.clone().ok().map(|rules| (method, rules)));
        attempt.map_err(|failure| failure.in_parent(|hint| Hint { on: hint.on.or(on), ..hint }))
    }

    fn row(&mut self, row: &Row, case: &Case, memo: usize) -> Attempt {
        let (course, key) = (&case.course, (std::ptr::from_ref(row), case.course.method));
        let work = row.work(course.effort).min(remaining());
        if let Some(tried) = self.memos[memo].failures.get(&key).filter(|tried| tried.covers(course, work)) {
            self.has_withheld |= !tried.is_final;
            return Err(tried.failure.clone());
        }
        applies(row.except != Some(course.method) && (row.applies)(case))?;
        if course.effort < row.from {
            self.has_withheld = true;
            return Err(Failure::stuck());
        }
        let had_withheld = std::mem::take(&mut self.has_withheld);
        let attempt = self.act(row, case, memo);
        let is_final = match &attempt {
            Ok(_) | Err(Failure::Satisfiable(_)) => true,
            Err(Failure::OutOfWork) => matches!(row.budget, Budget::Fixed(all) if work == all),
            Err(Failure::NotApplicable | Failure::Stuck(_)) => !self.has_withheld,
        };
        self.has_withheld = had_withheld || !is_final;
        if let Err(failure) = &attempt {
            self.memos[memo]
                .failures
                .insert(key, Tried { course: course.clone(), is_final, work, failure: failure.clone() });
        }
        attempt
    }

    fn act(&mut self, row: &Row, case: &Case, memo: usize) -> Attempt {
        let (mut case, work) = (Cow::Borrowed(case), row.work(case.course.effort));
        if let Some(enter) = row.enter {
            case.to_mut().course = enter(&case, self)?;
        }
        match row.action {
            Action::Move(action) => self.traced(row.name, work, "closed", |solver| action(&case, solver)),
            Action::Group(rows) => self.bounded(work, |solver| solver.group(rows, case, memo)),
        }
    }

    fn group(&mut self, rows: &[Row], mut case: Cow<Case>, memo: usize) -> Attempt {
        let mut failure = Failure::NotApplicable;
        for row in rows {
            if row.is_fallback && failure == Failure::NotApplicable {
                continue;
            }
            match self.row(row, &case, memo) {
                Err(Failure::NotApplicable) => continue,
                Err(reason) if row.commits || matches!(reason, Failure::Satisfiable(_)) => {
                    return Err(reason.or(failure));
                }
                Err(reason) => failure = failure.or(reason),
                closing => return closing,
            }
            if let Some(near) = failure.hint().near {
                case.to_mut().course.near = Some(near);
            }
        }
        Err(failure)
    }
}

impl Solve for Solver {
    fn close(&mut self, mut case: Case) -> Attempt {
        let variables = written_variables(case.terms());
        if variables.len() <= 1 {
            case.name(variables.into_iter().map(Term::var).collect());
            case.frame();
        }
        case.then_with(|case| self.on_case(case))
    }

    fn close_goal(&mut self, mut case: Case) -> Attempt {
        case.course.conclusion = 1;
        case.course.depth += 1;
        self.aside_if(case.course.is_aside, |solver| solver.on_goal(&GOAL, &case))
    }

    fn close_aside(&mut self, mut case: Case, effort: Effort) -> Attempt {
        case.course.set_effort(effort);
        case.course.is_aside = true;
        self.aside_if(true, |solver| solver.close(case))
    }

    fn step(
        &mut self,
        name: &'static str,
        work: u64,
        task: &mut dyn FnMut(&mut dyn Solve) -> Attempt,
    ) -> Attempt {
        self.traced(name, work, "closed", |solver| task(solver))
    }

    fn is_satisfiable(&mut self, case: &Case, climbs: usize) -> bool {
        let memo = self.memo(&case.with_facts(case.context().clone()));
        let (made, was_found) = self.memos[memo].climbs;
        if !was_found && made < climbs {
            let is_found = self
                .bounded(CLIMB_WORK * climbs as u64, |solver| Query::glimpse(case, made..climbs, solver))
                .is_ok();
            self.memos[memo].climbs = (climbs, is_found);
        }
        self.memos[memo].climbs.1
    }

    fn withhold(&mut self) {
        self.has_withheld = true;
    }

    fn notes(&mut self, case: &Case) -> &mut Option<Rc<dyn Any>> {
        let memo = self.memo(case);
        &mut self.memos[memo].notes
    }
}

const ROUND_NAMES: [&str; 5] =
    ["a glance", "a quick round", "a moderate round", "a full round", "a longer round"];
