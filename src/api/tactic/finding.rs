//! Why a question has no proof, and what the user is told of that.
//!
//! To print terms is slow in a prover. So a tactic first asks without them, and after a failure sends the finding back
//! with the user's text for each unknown and for each hypothesis that it could not read.

use std::collections::BTreeSet;

use super::Failure;
use super::question::{Question, Reading};
use super::searcher::as_operand;
use crate::syntax::quote;

/// The first word of a finding's line.
const MARK: &str = "found";

/// The most unknowns and hypotheses that a message names.
const MAX_NAMED: usize = 6;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Finding {
    /// The checker has confirmed a point at which each fact holds and the conclusion fails.
    pub is_false: bool,
    /// The unknowns that facts link to the conclusion. If there are none, every hypothesis may matter.
    pub unknowns: Vec<usize>,
    /// The verdict or the reason, with `x0`, `x1` and so on for the unknowns.
    pub text: String,
}

impl Finding {
    pub fn unknown(text: String) -> Finding {
        Finding { is_false: false, unknowns: Vec::new(), text }
    }

    pub fn line(&self) -> String {
        let unknowns = String::from_iter(self.unknowns.iter().map(|index| format!("{index},")));
        format!("{MARK} {} {unknowns}. {}", self.is_false, self.text.replace('\n', " "))
    }

    pub fn of_line(line: &str) -> Option<Finding> {
        let [MARK, is_false, unknowns, text] = line.splitn(4, ' ').collect::<Vec<_>>()[..] else {
            return None;
        };
        let unknowns = unknowns.strip_suffix('.')?.split_terminator(',').map(|index| index.parse().ok());
        Some(Finding {
            is_false: is_false.parse().ok()?,
            unknowns: unknowns.collect::<Option<_>>()?,
            text: text.into(),
        })
    }

    /// The message. The `labels` are those of the unknowns, and then the hypotheses that were not read. `with_facts` is
    /// the prover's form of the tactic that takes more.
    pub fn told(&self, question: &Question, labels: &[String], with_facts: &str) -> Failure {
        let (names, unread) = labels.split_at(labels.len().min(question.is_free.len()));
        let text = in_users_terms(&self.text, names);
        let subject = match question.reading {
            Reading::Read if self.is_false => {
                return self.verdict(question, names, unread, &text, with_facts);
            }
            Reading::Read => return Failure::Unknown(text),
            Reading::Other => {
                "the goal is not read, as posicert proves comparisons of real numbers, joined by connectives"
            }
            Reading::MathComp => {
                "the goal is not read, as it is MathComp's: state it with the standard library's `Rle` and `Rplus`"
            }
        };
        Failure::Unknown(format!("{subject}; and no contradiction was found among the hypotheses"))
    }

    /// The point refutes the goal only if each unknown can have its value, and no hypothesis may forbid that.
    fn verdict(
        &self,
        question: &Question,
        names: &[String],
        unread: &[String],
        text: &str,
        with_facts: &str,
    ) -> Failure {
        let name = |index: usize| names.get(index).map_or("", String::as_str);
        let words = BTreeSet::from_iter(self.unknowns.iter().flat_map(|&index| identifiers(name(index))));
        let is_about =
            |label: &str| self.unknowns.is_empty() || identifiers(label).any(|word| words.contains(word));
        let is_replaced = |index: usize| question.facts.iter().any(|fact| fact.replaced() == Some(index));
        // Two calls of one function must agree where their arguments do.
        let is_repeated = |index: usize| {
            let head = |index: usize| identifiers(name(index)).next().filter(|_| question.is_free[index]);
            head(index).is_some()
                && (0..names.len()).any(|other| other != index && head(other) == head(index))
        };
        let is_doubtful = |index: &usize| {
            let matters = self.unknowns.contains(index) || !is_replaced(*index) && is_about(name(*index));
            matters && (!question.is_free[*index] || is_repeated(*index))
        };
        let terms = Vec::from_iter(
            (0..question.is_free.len())
                .filter(is_doubtful)
                .map(|index| in_users_terms(&format!("x{index}"), names)),
        );
        let passed = Vec::from_iter(unread.iter().filter(|label| is_about(label)).map(|label| quote(label)));
        if terms.is_empty() && passed.is_empty() {
            return Failure::False(text.into());
        }
        let mut message = format!("does not follow from what was read, which is {text}.");
        if !terms.is_empty() {
            message += &format!(" Taken for unknowns: {}.", listed(&terms));
        }
        if !passed.is_empty() {
            message += &format!(" Not read: {}.", listed(&passed));
        }
        Failure::False(format!("{message} Try `{with_facts}` with comparisons that hold of them"))
    }
}

fn listed(items: &[String]) -> String {
    let more = (items.len() > MAX_NAMED).then(|| format!("{} more", items.len() - MAX_NAMED));
    Vec::from_iter(items.iter().take(MAX_NAMED).map(|item| format!("`{item}`")).chain(more)).join(", ")
}

fn is_in_name(c: char) -> bool {
    c.is_alphanumeric() || "_'".contains(c)
}

fn identifiers(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c| !is_in_name(c)).filter(|word| word.starts_with(|c: char| !c.is_numeric()))
}

/// The text with the user's for each `x0`, `x1` and so on. That has brackets where an operator stands beside it.
pub fn in_users_terms(text: &str, names: &[String]) -> String {
    let (mut result, mut rest) = (String::new(), text);
    while !rest.is_empty() {
        let length = rest.find(|c| !is_in_name(c)).unwrap_or(rest.len());
        let (word, after) = rest.split_at(length.max(rest.chars().next().map_or(0, char::len_utf8)));
        let name = word.strip_prefix('x').and_then(|index| names.get(index.parse::<usize>().ok()?));
        let is_operand =
            after.starts_with(['^', '*', '/']) || result.ends_with(['*', '/', '-']) || result.ends_with("- ");
        result += &name
            .map_or(word.to_owned(), |name| if is_operand { as_operand(&quote(name)) } else { quote(name) });
        rest = after;
    }
    result
}
