//! A proof by rules in terms that all provers share. Each spells these in its own syntax, so a new rule is
//! one arm here.

use rug::Integer;

use crate::certificate::{Certificate, Cover, Proof, Rule, Script, Univariate};
use crate::goal::{Condition, Expr, Term};
use crate::reduce::Law;

pub enum Data<'a> {
    Natural(usize),
    Integer(&'a Integer),
    Term(&'a Term),
    Condition(&'a Condition),
    Law(Law),
    Leaf(&'a Univariate),
    Cover(&'a Cover),
    List(Vec<Data<'a>>),
    /// A constructor, by its name in Rust, and its arguments.
    Node(&'static str, Vec<Data<'a>>),
}

impl<'a> Data<'a> {
    fn list<T>(items: &'a [T], each: impl Fn(&'a T) -> Data<'a>) -> Data<'a> {
        Data::List(items.iter().map(each).collect())
    }

    /// `Everywhere` or `Witness`, and its arguments.
    pub fn of_script(script: &'a Script) -> (&'static str, Vec<Data<'a>>) {
        let rules = Data::list(&script.rules, Data::rule);
        match &script.witness {
            None => ("Everywhere", vec![rules]),
            Some(witness) => {
                let (setup, values) =
                    (Data::list(&witness.setup, Data::rule), Data::list(&witness.values, Data::Term));
                ("Witness", vec![setup, values, rules])
            }
        }
    }

    fn rule(rule: &'a Rule) -> Data<'a> {
        let (name, arguments) = match rule {
            Rule::Both(index) => ("Both", vec![Data::Natural(*index)]),
            Rule::Cases(condition) => ("Cases", vec![Data::Condition(condition)]),
            Rule::Keep(indices) => ("Keep", vec![Data::list(indices, |index| Data::Natural(*index))]),
            Rule::Generalize(terms) => ("Generalize", vec![Data::list(terms, Data::Term)]),
            Rule::Rewrite(index) => ("Rewrite", vec![Data::Natural(*index)]),
            Rule::Law(law, arguments) => ("Law", vec![Data::Law(*law), Data::list(arguments, Data::Term)]),
            Rule::Obtain(condition, leaf) => ("Obtain", vec![Data::Condition(condition), Data::Leaf(leaf)]),
            Rule::Univariate(bounds, leaf) => ("Univariate", vec![Data::Natural(*bounds), Data::Leaf(leaf)]),
        };
        Data::Node(name, arguments)
    }
}

/// The part that gives the functions their meaning.
pub const ANALYSIS: &str = "Analysis";

/// The parts of a prover's library that a proof by rules needs, beside those of its leaves in one variable.
/// They have the same names in each prover.
pub fn parts(certificate: &Certificate) -> Vec<&'static str> {
    let Proof::Script(script) = &certificate.proof else { return Vec::new() };
    let part = |rule: &Rule| match rule {
        Rule::Both(_) | Rule::Cases(_) | Rule::Keep(_) | Rule::Generalize(_) | Rule::Rewrite(_) => "Rules",
        Rule::Law(..) => "Laws",
        Rule::Obtain(..) | Rule::Univariate(..) => "Leaves",
    };
    let mut parts: Vec<&str> = script.all_rules().map(part).chain(["Term", "Rules", "Script"]).collect();
    parts.extend(certificate.goal.expressions().any(Expr::has_function).then_some(ANALYSIS));
    parts.sort_unstable();
    parts.dedup();
    parts
}

/// The leaves in one variable.
pub fn leaves(proof: &Proof) -> Vec<&Univariate> {
    match proof {
        Proof::Univariate(leaf) => vec![leaf],
        Proof::Script(script) => script
            .all_rules()
            .filter_map(|rule| match rule {
                Rule::Obtain(_, leaf) | Rule::Univariate(_, leaf) => Some(leaf),
                _ => None,
            })
            .collect(),
    }
}
