//! Prints a proof by rules as an outline of its cases, with each identity written out.
//!
//! The text is valid PARI/GP: prose stands in `/* */`, a fact is named by `h1 = …;`, and each other statement
//! expands to zero.

use rug::Integer;

use super::describe::shorten;
use super::identity::relation;
use crate::certificate::{BoxNode, Cone, Proof, Rule, Script};
use crate::check::Verified;
use crate::check::rules::{premises, replay};
use crate::goal::{Condition, Node, Operator, Term};
use crate::reduce::Context;
use crate::work::recurse;

/// A longer sum gets a line for each summand.
const LINE: usize = 100;

/// The most symbols of an identity that is written out.
const MAX_SYMBOLS: u64 = 1 << 20;

/// Deeper cases are not indented further.
const MAX_INDENT: usize = 12;

/// A case that waits for its rule.
#[derive(Clone)]
struct Case {
    depth: usize,
    /// One for each variable.
    names: Vec<String>,
    /// What to say before it, and at which depth.
    heading: Option<(usize, String)>,
}

struct Outline {
    lines: Vec<String>,
    open: Vec<Case>,
    /// The goal's own names, and the variables that were added.
    taken: Vec<String>,
}

/// The lines for a proof in several variables, or `None` for any other proof.
pub fn render(proof: &Verified) -> Option<Vec<String>> {
    let certificate = proof.certificate();
    let variables = &certificate.goal().variables;
    let Proof::Script(script) = &certificate.proof else { return None };
    if variables.len() < 2 && !(certificate.goal().has_integers() && script.witness.is_some()) {
        return None;
    } else if script.witness.is_some() {
        return Some(Vec::from_iter(witness(script, variables)));
    }
    let mut outline = Outline { lines: Vec::new(), open: Vec::new(), taken: variables.clone() };
    let names = Vec::from_iter(variables.iter().map(|name| outline.plain_name(name)));
    let supposed = if certificate.refutes() { "holds" } else { "fails" };
    let heading = Some((0, format!("Suppose that the goal {supposed} at some point.")));
    outline.open.push(Case { depth: 0, names, heading });
    replay(certificate.claim(), script, &mut |rule, context| outline.rule(rule, context)).ok()?;
    Some(outline.lines)
}

fn witness(script: &Script, variables: &[String]) -> Option<String> {
    let witness = script.witness.as_ref()?;
    let unknown =
        ["t", "root"].into_iter().find(|name| variables.iter().all(|own| own != name)).unwrap_or("_t");
    let names = [unknown.to_string()];
    let value = |(name, value)| format!("{name} = {}", text(value, &names));
    let point = Vec::from_iter(variables.iter().zip(&witness.values).map(value)).join(", ");
    match &witness.setup[..] {
        [] => Some(format!("at {point}")),
        [Rule::Obtain(condition, _)] => {
            Some(format!("at {point}, for some {unknown} with {}", quoted(condition, &names)))
        }
        _ => None,
    }
}

/// GP ignores blanks, and would read `a - -b` as a decrement.
fn text(term: &Term, names: &[String]) -> String {
    term.to_expr().display(names).to_string().replace("- -", "+ ").replace("+ -", "- ")
}

fn quoted(condition: &Condition, names: &[String]) -> String {
    shorten(condition.to_formula().display(names).to_string())
}

impl Outline {
    fn push(&mut self, depth: usize, line: &str) {
        self.lines.push("  ".repeat(depth.min(MAX_INDENT)) + line);
    }

    fn say(&mut self, depth: usize, prose: &str) {
        self.push(depth, &format!("/* {prose} */"));
    }

    /// The names with this letter that are not taken.
    fn free_names(&self, letter: char) -> impl Iterator<Item = String> {
        (1u64..).map(move |number| format!("{letter}{number}")).filter(|name| !self.taken.contains(name))
    }

    fn new_variable(&mut self) -> String {
        let name = self.free_names('t').next().expect("there is no last name");
        self.taken.push(name.clone());
        name
    }

    /// Any name but a small letter with digits may mean something to the reader's system.
    fn plain_name(&mut self, name: &str) -> String {
        if matches!(name.as_bytes(), [b'a'..=b'z', digits @ ..] if digits.iter().all(u8::is_ascii_digit)) {
            return name.into();
        }
        let alias = self.new_variable();
        self.say(0, &format!("Write {alias} for {name}."));
        alias
    }

    fn rule(&mut self, rule: &Rule, context: &Context) {
        let Some(mut case) = self.open.pop() else { return };
        if let Some((depth, heading)) = case.heading.take() {
            self.say(depth, &heading);
        }
        let (depth, quote) = (case.depth, |condition: &Condition| quoted(condition, &case.names));
        match rule {
            Rule::Both(index) => {
                let Condition::Or(pair) = &context[*index] else { return };
                let [first, second] = pair.parts().each_ref().map(quote);
                return self.branch(case, vec![format!("If {first}:"), format!("Otherwise {second}.")]);
            }
            Rule::Cases(condition) => {
                let headings =
                    vec![format!("If {}:", quote(condition)), format!("So {}.", quote(&condition.negate()))];
                return self.branch(case, headings);
            }
            Rule::Cut(term, at) => {
                let [below, above] =
                    [Condition::le(term, at), Condition::le(at + 1, term)].each_ref().map(quote);
                return self
                    .branch(case, vec![format!("If {below}:"), format!("These are integers, so {above}.")]);
            }
            Rule::Derivative | Rule::Crossing(..) => {
                let theorem = if *rule == Rule::Derivative { "mean value" } else { "intermediate value" };
                self.say(depth, &format!("By the {theorem} theorem, one of these cases occurs."));
                let facts = |premise: &Context| Vec::from_iter(premise.iter().map(quote)).join(" and ");
                let cases = premises(rule, context).unwrap_or_default();
                let headings = cases.iter().map(|premise| format!("Case {}:", facts(premise))).collect();
                return self.branch(case, headings);
            }
            Rule::Lemma(condition, instances) => {
                let own = Vec::from_iter(
                    (0..condition.terms().map(Term::variables).max().unwrap_or(0))
                        .map(|_| self.new_variable()),
                );
                let conclusions =
                    instances.iter().map(|arguments| quote(&condition.negate().substitute(arguments)));
                let conclusion = format!("So {}.", Vec::from_iter(conclusions).join(", and "));
                self.branch(
                    case,
                    vec![format!("Lemma. Suppose that {}:", quoted(condition, &own)), conclusion],
                );
                return self.open.last_mut().into_iter().for_each(|lemma| lemma.names = own.clone());
            }
            Rule::Enclosures(leaf) => {
                let place = match leaf.parts.len() / 2 + 1 {
                    1 => "the box".into(),
                    parts => format!("each of {parts} parts of the box"),
                };
                return self.say(
                    depth,
                    &format!("On {place}, Taylor polynomials with bounded errors refute one of the facts."),
                );
            }
            Rule::Keep(_) => {}
            Rule::Generalize(terms) => {
                let new = Vec::from_iter(terms.iter().map(|term| self.name_for(term, &case)));
                case.names.splice(0..0, new);
            }
            Rule::Rewrite(index) => self.say(depth, &format!("Substitute {}.", quote(&context[*index]))),
            Rule::Law(law, arguments) => {
                self.say(depth, &format!("Always {}.", quote(&law.statement().substitute(arguments))));
            }
            Rule::Obtain(condition, _) => {
                case.names = vec![self.new_variable()];
                self.say(
                    depth,
                    &format!("Take some {} with {}.", case.names[0], quoted(condition, &case.names)),
                );
            }
            Rule::SparseIdentity(steps) => return self.identity(steps, context, &case),
            Rule::Boxes(_, nodes) => {
                let refuted =
                    Vec::from_iter((0..context.len()).filter(|i| nodes.contains(&BoxNode::Refute(*i))));
                let facts = Vec::from_iter(refuted.iter().map(|index| quote(&context[*index]))).join(", or ");
                let place = match nodes.len() / 2 + 1 {
                    1 => "the box".into(),
                    parts => format!("each of {parts} parts of the box"),
                };
                return self.say(depth, &format!("On {place}, Bernstein coefficients refute {facts}."));
            }
            Rule::Univariate(..) | Rule::Models(_) => {
                let facts = Vec::from_iter(context.iter().map(quote)).join(" and ");
                return self.say(depth, &format!("A proof in one variable refutes {facts}."));
            }
        }
        self.open.push(case);
    }

    /// The last case goes on at the same depth, so that a chain of lemmas does not drift to the right.
    fn branch(&mut self, case: Case, headings: Vec<String>) {
        for (place, heading) in headings.into_iter().rev().enumerate() {
            let (depth, heading) = (case.depth + place.min(1), Some((case.depth, heading)));
            self.open.push(Case { depth, names: case.names.clone(), heading });
        }
    }

    fn name_for(&mut self, term: &Term, case: &Case) -> String {
        if let Node::Var(_) = term.node() {
            return text(term, &case.names);
        }
        let name = self.new_variable();
        self.say(case.depth, &format!("Write {name} for {}.", shorten(text(term, &case.names))));
        name
    }

    fn identity(&mut self, steps: &[Cone], context: &Context, case: &Case) {
        let mut writer = Writer { first_fact: case.names.len(), used: Vec::new(), steps: Vec::new() };
        for step in steps {
            let term = writer.term(step);
            writer.steps.push(term);
        }
        let Some(formula) = writer.steps.last().filter(|formula| formula.size() <= MAX_SYMBOLS) else {
            return self.say(case.depth, "An identity that is too long to print refutes this.");
        };
        let mut names = case.names.clone();
        names.extend(self.free_names('h').take(writer.used.len()));
        for (index, name) in writer.used.iter().zip(&names[writer.first_fact..]) {
            let Some((order, left, right)) = context[*index].comparison() else { continue };
            let gap = match [left, right].map(|side| *side == Term::from(0)) {
                [true, _] => right.clone(),
                [_, true] => -left,
                _ => right - left,
            };
            let sign = relation(order.gap_signs()).expect("an order excludes a sign");
            self.push(case.depth, &format!("{name} = {};  /* {sign} */", text(&gap, &names)));
        }
        let (whole, remark) =
            (text(formula, &names), "/* is not 0 by the rule of signs, but expands to 0. */");
        if whole.len() <= LINE {
            return self.push(case.depth, &format!("{whole}  {remark}"));
        }
        self.push(case.depth, "{");
        for (sign, summand) in summands(formula) {
            self.push(case.depth, &format!("{sign} {}", text(&summand, &names)));
        }
        self.push(case.depth, "}");
        self.push(case.depth, remark);
    }
}

/// Each with the sign before it; the first has a blank.
fn summands(mut sum: &Term) -> Vec<(char, Term)> {
    let mut found = Vec::new();
    while let Node::Apply(operator @ (Operator::Add | Operator::Sub), rest, last) = sum.node() {
        found.push(match (operator, last.node()) {
            (Operator::Add, _) => ('+', last.clone()),
            (_, Node::Apply(Operator::Add | Operator::Sub, ..)) => ('+', -last),
            _ => ('-', last.clone()),
        });
        sum = rest;
    }
    found.push((' ', sum.clone()));
    found.reverse();
    found
}

/// Writes cones as terms, in which the facts are further variables.
struct Writer {
    first_fact: usize,
    used: Vec<usize>,
    steps: Vec<Term>,
}

impl Writer {
    fn term(&mut self, cone: &Cone) -> Term {
        recurse(|| match cone {
            Cone::Constant(value) => value.clone().into(),
            Cone::Expand(term) => term.clone(),
            Cone::Use(index) => {
                let place = self.used.iter().position(|known| known == index).unwrap_or(self.used.len());
                self.used.extend((place == self.used.len()).then_some(*index));
                Term::var(self.first_fact + place)
            }
            Cone::Linear(first, weights) => {
                let parts = weights.iter().zip(self.steps.iter().skip(*first)).filter(|(c, _)| !c.is_zero());
                total(parts.map(|(c, step)| product(Integer::from(c).into(), step.clone())))
            }
            Cone::Sum(parts) => {
                let mut pending = Vec::from_iter(parts.iter().rev());
                total(std::iter::from_fn(|| {
                    loop {
                        match pending.pop()? {
                            Cone::Sum(inner) => pending.extend(inner.iter().rev()),
                            part => return Some(self.term(part)),
                        }
                    }
                }))
            }
            Cone::Times(a, b) => product(self.term(a), self.term(b)),
            Cone::Raise(base, exponent) => self.term(base).pow(*exponent),
        })
    }
}

/// Without a factor 1, and with the sign in front.
fn product(a: Term, b: Term) -> Term {
    match (a.node(), b.node()) {
        (Node::Neg(a), _) => -recurse(|| product(a.clone(), b.clone())),
        (Node::Int(one), _) if *one == 1 => b,
        (_, Node::Int(one)) if *one == 1 => a,
        (_, Node::Apply(Operator::Mul, first, last)) => recurse(|| product(a.clone(), first.clone())) * last,
        _ => a * b,
    }
}

fn total(parts: impl Iterator<Item = Term>) -> Term {
    let add =
        |sum: Term, part: Term| if let Node::Neg(negated) = part.node() { sum - negated } else { sum + part };
    parts.reduce(add).unwrap_or_else(|| 0.into())
}
