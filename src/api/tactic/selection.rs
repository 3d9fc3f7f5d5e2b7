//! Finds a proof from the facts of a question, and cuts it down to those that it needs.

use std::collections::BTreeSet;

use super::finding::Finding;
use super::question::{Origin, Question};
use super::searcher::Searcher;
use crate::certificate::Rule;
use crate::check::{Fault, rules};
use crate::goal::Condition;
use crate::reduce::Context;
use crate::search::case::written_variables;
use crate::search::{Cause, Unsettled};
use crate::work::{with_budget, with_extra_budget};

/// The work for each version of the question in its first turn, and the factor from one turn to the next.
const FIRST_TURN: u64 = 1 << 24;
const GROWTH: u64 = 16;

/// The work for finding the facts that a proof does not look at.
const PRUNING_WORK: u64 = 1 << 27;

/// The work for a proof without one more hypothesis, and how many hypotheses get that.
const RETRY_WORK: u64 = 1 << 23;
const RETRIES: usize = 8;

/// The indices of some facts, and a proof that they imply the conclusion.
pub type Selection = (Vec<usize>, Vec<Rule>);

/// How much of what the prover knows is taken.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Version {
    /// The conclusion has only numbers and their names, and is tried with no hypothesis.
    Closed,
    Folded,
    /// Only the names of numbers are unfolded, so the hypotheses still bound the other names.
    Numbers,
    Unfolded,
    WithEdges,
}

/// The case in which the conclusion fails, once the equations have replaced their unknowns.
struct Denial<'a> {
    question: &'a Question,
    equations: Vec<usize>,
    context: Context,
    /// For each of its facts, the question's fact that it is a part of. The last have none: they deny the conclusion.
    sources: Vec<Option<usize>>,
}

/// A proof of the case that has the facts at these positions.
struct Proof {
    kept: Vec<usize>,
    rules: Vec<Rule>,
}

/// The versions take turns, with more work each time, until one is proved or the unfolded one is refuted.
pub fn select(question: &Question, searcher: &mut Searcher) -> Result<Selection, Finding> {
    let has = |origin| question.facts.iter().any(|fact| fact.origin == origin);
    let mut versions = vec![Version::Unfolded];
    let (numbers, constants) = numbers(question);
    let defines = |is_number| {
        let mut all = question.facts.iter().enumerate();
        all.any(|(index, fact)| fact.origin == Origin::Definition && numbers.contains(&index) == is_number)
    };
    versions.splice(0..0, (defines(true) && defines(false)).then_some(Version::Numbers));
    versions.splice(0..0, has(Origin::Definition).then_some(Version::Folded));
    let is_closed = written_variables(Condition::from(&question.conclusion).terms())
        .iter()
        .all(|one| constants.contains(one));
    versions.splice(0..0, (is_closed && has(Origin::Given)).then_some(Version::Closed));
    versions.extend(has(Origin::Edge).then_some(Version::WithEdges));
    let (mut work, mut reason) = (FIRST_TURN, None);
    while !versions.is_empty() {
        for version in versions.clone() {
            let allowed = if versions.len() == 1 && !question.is_brief { u64::MAX } else { work };
            let Some(result) = with_budget(allowed, || attempt(question, version, searcher)) else {
                continue;
            };
            match (result, version) {
                (Ok(selection), _) => return Ok(selection),
                (Err(finding), Version::Unfolded | Version::WithEdges) if finding.is_false => {
                    return Err(finding);
                }
                (Err(finding), Version::Unfolded) => reason = Some(finding),
                (Err(_), _) => {}
            }
            versions.retain(|other| *other != version);
        }
        versions.retain(|_| !question.is_brief);
        work = work.saturating_mul(GROWTH);
    }
    Err(reason.unwrap_or_else(|| Finding::unknown("a brief look found no proof".into())))
}

/// The equations that give an unknown a constant value, alone or by way of others, and those unknowns.
fn numbers(question: &Question) -> (BTreeSet<usize>, BTreeSet<usize>) {
    let (mut equations, mut constants) = (BTreeSet::new(), BTreeSet::new());
    loop {
        let count = equations.len();
        for (index, fact) in question.facts.iter().enumerate() {
            let Some(unknown) = fact.replaced() else { continue };
            if written_variables(fact.condition.terms().skip(1)).iter().all(|other| constants.contains(other))
            {
                equations.insert(index);
                constants.insert(unknown);
            }
        }
        if equations.len() == count {
            return (equations, constants);
        }
    }
}

fn attempt(question: &Question, version: Version, searcher: &mut Searcher) -> Result<Selection, Finding> {
    let denial = Denial::new(question, version).map_err(|fault| {
        searcher.finding(Some(Unsettled { cause: Cause::Limit, reason: format!("once unfolded, {fault}") }))
    })?;
    let mut proof = denial
        .prove((0..denial.sources.len()).collect(), searcher)
        .map_err(|stuck| searcher.finding(stuck))?;
    let sources = denial.sources_of(&proof.kept);
    with_extra_budget(PRUNING_WORK, || denial.prune(&mut proof, &sources));
    // These leaves read every fact of their case, so only a new search shows that one is spare.
    let reads_all = |rule: &Rule| {
        matches!(
            rule,
            Rule::Univariate(..) | Rule::Boxes(..) | Rule::Models(_) | Rule::Enclosures(_) | Rule::Both(_)
        )
    };
    let sources = if proof.rules.iter().any(reads_all) { denial.sources_of(&proof.kept) } else { Vec::new() };
    for source in sources
        .into_iter()
        .rev()
        .filter(|&source| question.facts[source].origin == Origin::Given)
        .take(RETRIES)
    {
        let others =
            BTreeSet::from_iter(denial.sources_of(&proof.kept).into_iter().filter(|&other| other != source));
        let kept = (0..denial.sources.len())
            .filter(|&at| denial.sources[at].is_none_or(|own| others.contains(&own)));
        if let Some(Ok(shorter)) = with_extra_budget(RETRY_WORK, || denial.prove(kept.collect(), searcher)) {
            proof = shorter;
        }
    }
    Ok(denial.selection(proof))
}

impl Denial<'_> {
    fn new(question: &Question, version: Version) -> Result<Denial<'_>, Fault> {
        let numbers = if matches!(version, Version::Closed | Version::Numbers) {
            numbers(question).0
        } else {
            BTreeSet::new()
        };
        let is_taken = |index: &usize| match question.facts[*index].origin {
            _ if version == Version::Closed => numbers.contains(index),
            Origin::Definition => {
                matches!(version, Version::Unfolded | Version::WithEdges) || numbers.contains(index)
            }
            Origin::Edge => version == Version::WithEdges,
            Origin::Given | Origin::Law | Origin::Equal => true,
        };
        let (equations, others): (Vec<_>, Vec<_>) = (0..question.facts.len())
            .filter(is_taken)
            .partition(|&index| question.facts[index].replaced().is_some());
        let (context, sources) = Denial::assumed(question, &[&equations[..], &others].concat());
        let rewrites = vec![Rule::Rewrite(0); equations.len()];
        let context = rules::run(&rewrites, context, &mut |_, _| {})?.remove(0);
        Ok(Denial { question, sources: sources[equations.len()..].to_vec(), equations, context })
    }

    /// The case that the checker starts from for these facts, and the source of each of its own.
    fn assumed(question: &Question, facts: &[usize]) -> (Context, Vec<Option<usize>>) {
        let (mut context, mut sources) = (Context::default(), Vec::new());
        let denied = Condition::from(&question.conclusion).negate();
        for source in facts.iter().copied().map(Some).chain([None]) {
            context = context.assume(source.map_or(&denied, |index| &question.facts[index].condition));
            sources.resize(context.len(), source);
        }
        (context, sources)
    }

    fn sources_of(&self, kept: &[usize]) -> Vec<usize> {
        Vec::from_iter(BTreeSet::from_iter(kept.iter().filter_map(|&at| self.sources[at])))
    }

    fn case(&self, kept: &[usize]) -> Context {
        kept.iter().map(|&at| self.context[at].clone()).collect()
    }

    fn prove(&self, mut kept: Vec<usize>, searcher: &mut Searcher) -> Result<Proof, Option<Unsettled>> {
        let conclusion = self.sources.iter().filter(|source| source.is_none()).count();
        let mut rules = searcher.close(self.case(&kept), conclusion)?;
        while let Some(Rule::Keep(positions)) = rules.first() {
            kept = positions.iter().map(|&at| kept[at]).collect();
            rules.remove(0);
        }
        Ok(Proof { kept, rules })
    }

    /// Puts a part of the conclusion in the places of those of the `sources` without which the checker accepts the proof.
    fn prune(&self, proof: &mut Proof, sources: &[usize]) {
        let is_dropped = |at: usize| self.sources[at].is_some_and(|source| sources.contains(&source));
        let kept = Vec::from_iter(
            proof.kept.iter().map(|&at| if is_dropped(at) { self.sources.len() - 1 } else { at }),
        );
        if sources.is_empty()
            || rules::run(&proof.rules, self.case(&kept), &mut |_, _| {}).is_ok_and(|open| open.is_empty())
        {
            proof.kept = kept;
        } else if sources.len() > 1 {
            let (first, second) = sources.split_at(sources.len() / 2);
            self.prune(proof, second);
            self.prune(proof, first);
        }
    }

    /// The proof from its own facts, after the equations for the unknowns in those.
    fn selection(&self, Proof { kept, rules }: Proof) -> Selection {
        let (facts, mut equations) = (self.sources_of(&kept), Vec::new());
        let mut pending = written_variables(Denial::assumed(self.question, &facts).0.terms());
        while let Some(variable) = pending.pop() {
            let defines = |index: &&usize| self.question.facts[**index].replaced() == Some(variable);
            for &index in self.equations.iter().filter(defines) {
                if !equations.contains(&index) {
                    equations.push(index);
                    pending.extend(written_variables(self.question.facts[index].condition.terms()));
                }
            }
        }
        equations.sort_unstable();
        let remaining = Vec::from_iter(
            (0..self.sources.len()).filter(|&at| self.sources[at].is_none_or(|own| facts.contains(&own))),
        );
        let positions = Vec::from_iter(
            kept.iter().map(|at| remaining.binary_search(at).expect("its source is among the facts")),
        );
        let keep = (!positions.iter().copied().eq(0..remaining.len())).then_some(Rule::Keep(positions));
        let rules = equations.iter().map(|_| Rule::Rewrite(0)).chain(keep).chain(rules).collect();
        ([equations, facts].concat(), rules)
    }
}
