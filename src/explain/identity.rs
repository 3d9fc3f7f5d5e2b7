//! Prints an identity so that a person can read it and a computer algebra system expands it to zero.
//!
//! The text is valid PARI/GP: prose stands in `/* */`, a named step is `t1 = …;`, and the last line
//! is the expression.

use rug::Integer;

use crate::algebra::{RatPoly, SignSet};
use crate::certificate::{Identity, Proof, Rule, Step, Univariate};
use crate::check::Verified;
use crate::check::rules::replay;
use crate::reduce::Claim;
use crate::reduce::constant_signs;
use crate::reduce::{Fact, facts};

/// An identity that fits in this many characters is one formula.
const ONE_FORMULA: usize = 1000;
/// In a longer one, a step gets a name from this length on,
const LONG_STEP: usize = 90;
/// or from this length if it is used more than once.
const LONG_SHARED_STEP: usize = 24;

/// The identities of the proof as text, if it has any.
pub fn render(proof: &Verified) -> Option<String> {
    let identities = identities(proof);
    let texts = identities.iter().map(|(identity, facts)| render_one(proof, identity, facts));
    let texts: Vec<String> = texts.collect::<Option<_>>()?;
    let case = |(text, number)| format!("/* Case {number} of {}. */\n{text}", texts.len());
    match texts.as_slice() {
        [] => None,
        [only] => Some(only.clone()),
        all => Some(all.iter().zip(1..).map(case).collect()),
    }
}

fn render_one(proof: &Verified, identity: &Identity, facts: &[Fact]) -> Option<String> {
    let given = proof.certificate().goal().variable().unwrap_or("x");
    // Longer names, e and i may mean something to the reader's system, or clash with a step's name.
    let plain =
        matches!(given.as_bytes(), [letter] if letter.is_ascii_lowercase() && !b"ei".contains(letter));
    let variable = if plain { given } else { "x" };
    let failure = if proof.certificate().refutes() { "held" } else { "failed" };
    let alias = if plain { String::new() } else { format!(" (written for {given})") };
    let opening = format!("If the goal {failure} at {variable}{alias}");
    let printer = Printer { identity, facts, variable, opening };
    printer.print(false).or_else(|| printer.print(true))
}

/// The highest degree of a term before anything cancels (Warou, Definition 6), if the proof is an identity.
pub fn degree(proof: &Verified) -> Option<usize> {
    identities(proof).iter().filter_map(|(identity, facts)| degree_of(identity, facts)).max()
}

fn degree_of(identity: &Identity, facts: &[Fact]) -> Option<usize> {
    let mut degrees: Vec<usize> = Vec::new();
    for step in &identity.steps {
        degrees.push(match *step {
            Step::Poly(ref poly) => poly.degree(),
            Step::Fact(index) => facts[index].poly.degree(),
            Step::Neg(a) => degrees[a],
            Step::Add(a, b) => degrees[a].max(degrees[b]),
            Step::Mul(a, b) => degrees[a].saturating_add(degrees[b]),
            Step::Pow(a, exponent) => degrees[a].saturating_mul(exponent as usize),
        });
    }
    degrees.pop()
}

/// Each identity with its facts, if the proof only takes the goal apart and closes each case by one.
fn identities(proof: &Verified) -> Vec<(&Identity, Vec<Fact>)> {
    let claim = proof.certificate().claim();
    let with_facts = |identity, claim: Claim| Some((identity, facts(claim).ok()?.list));
    let mut found = Vec::new();
    match &proof.certificate().proof {
        Proof::Univariate(Univariate::Identity(identity)) => found.push(with_facts(identity, claim)),
        Proof::Univariate(_) => {}
        Proof::Script(script) => {
            let replayed = replay(claim, script, &mut |rule, context| match rule {
                Rule::Both(_) | Rule::Law(..) | Rule::Rewrite(_) => {}
                Rule::Univariate(bounds, Univariate::Identity(identity)) => {
                    let goal = context.as_goal(*bounds).ok();
                    found.push(
                        goal.and_then(|goal| with_facts(identity, Claim { goal: &goal, negated: false })),
                    );
                }
                _ => found.push(None),
            });
            replayed.expect("the proof has been verified");
        }
    }
    found.into_iter().collect::<Option<_>>().unwrap_or_default()
}

/// How tightly the outermost operator of a text binds.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    Sum,
    Product,
    Power,
    Atom,
}

/// `text`, or its negation. Keeping the sign apart lets it cancel, or turn a `+` into a `-`.
#[derive(Clone)]
struct Printed {
    negated: bool,
    text: String,
    level: Level,
    /// Of the whole value, sign included.
    signs: SignSet,
}

impl Printed {
    fn poly(poly: &RatPoly, variable: &str, signs: SignSet) -> Printed {
        let terms = poly.numer().coeffs().iter().filter(|c| !c.is_zero()).count();
        let negated = terms == 1 && *poly.numer().leading() < 0;
        let mut text = if negated { (-poly).display(variable) } else { poly.display(variable) };
        if let Some((slope, offset)) = text.strip_prefix('-').and_then(|rest| rest.split_once(" + "))
            && poly.degree() == 1
        {
            text = format!("{offset} - {slope}");
        }
        let level = match terms {
            2.. => Level::Sum,
            _ if text.contains(['*', '/']) => Level::Product,
            _ if text.contains('^') => Level::Power,
            _ => Level::Atom,
        };
        Printed { negated, text, level, signs }
    }

    /// The text without its sign, bracketed if it binds less tightly than `level`.
    fn at(&self, level: Level) -> String {
        if self.level < level { format!("({})", self.text) } else { self.text.clone() }
    }

    fn signed(&self, level: Level) -> String {
        if self.negated { format!("-{}", self.at(Level::Product)) } else { self.at(level) }
    }

    fn neg(self) -> Printed {
        Printed { negated: !self.negated, signs: -self.signs, ..self }
    }

    fn add(&self, other: &Printed, levels: [Level; 2]) -> Printed {
        let (left, right) = (self.signed(levels[0]), other.signed(levels[1]));
        let text = match right.strip_prefix('-') {
            Some(rest) => format!("{left} - {rest}"),
            None => format!("{left} + {right}"),
        };
        Printed { negated: false, text, level: Level::Sum, signs: self.signs + other.signs }
    }

    /// The text as a base and an exponent.
    fn as_power(&self) -> (String, Integer) {
        let split = self.text.rsplit_once('^').filter(|_| self.level == Level::Power);
        let power = split.and_then(|(base, exponent)| Some((base.into(), exponent.parse().ok()?)));
        power.unwrap_or_else(|| (self.at(Level::Atom), 1.into()))
    }

    fn mul(&self, other: &Printed) -> Printed {
        let (text, level) = match (self.as_power(), other.as_power()) {
            ((base, m), (same, n)) if base == same => (format!("{base}^{}", m + n), Level::Power),
            _ => (format!("{}*{}", self.at(Level::Product), other.at(Level::Product)), Level::Product),
        };
        Printed { negated: self.negated != other.negated, text, level, signs: self.signs * other.signs }
    }

    fn pow(&self, exponent: u32) -> Printed {
        let (negated, signs) = (self.negated && exponent % 2 == 1, self.signs.pow(exponent));
        let (base, inner) = self.as_power();
        Printed { negated, text: format!("{base}^{}", inner * exponent), level: Level::Power, signs }
    }

    /// Replaces the text by a name, and gives the line that defines it.
    fn define(&mut self, name: String) -> String {
        let relation = relation(if self.negated { -self.signs } else { self.signs });
        let remark = relation.map_or(String::new(), |relation| format!("  /* {relation} */"));
        let line = format!("{name} = {};{remark}", self.text);
        (self.text, self.level) = (name, Level::Atom);
        line
    }
}

pub(super) fn relation(signs: SignSet) -> Option<&'static str> {
    Some(match signs {
        SignSet::POSITIVE => "> 0",
        SignSet::NON_NEGATIVE => ">= 0",
        SignSet::ZERO => "= 0",
        SignSet::NON_POSITIVE => "<= 0",
        SignSet::NEGATIVE => "< 0",
        SignSet::NON_ZERO => "!= 0",
        _ => return None,
    })
}

struct Printer<'a> {
    identity: &'a Identity,
    facts: &'a [Fact],
    variable: &'a str,
    opening: String,
}

impl Printer<'_> {
    /// Without `names`, gives `None` if the formula is too long.
    fn print(&self, names: bool) -> Option<String> {
        let steps = &self.identity.steps;
        let uses = self.identity.uses();
        let (hypotheses, stated) = self.hypotheses(names);
        let (mut values, mut definitions): (Vec<Printed>, Vec<String>) = Default::default();
        for (index, step) in steps.iter().enumerate() {
            let mut value = match *step {
                Step::Poly(ref poly) => Printed::poly(poly, self.variable, constant_signs(poly.numer())),
                Step::Fact(fact) => hypotheses[fact].clone()?,
                Step::Neg(a) => values[a].clone().neg(),
                Step::Add(a, b) => values[a].add(&values[b], [a, b].map(|side| self.summand_level(side))),
                Step::Mul(a, b) => values[a].mul(&values[b]),
                Step::Pow(a, exponent) => values[a].pow(exponent),
            };
            let limit = if uses[index] > 1 { LONG_SHARED_STEP } else { LONG_STEP };
            if !names && value.text.len() > ONE_FORMULA {
                return None;
            } else if names && value.text.len() >= limit && index + 1 < steps.len() {
                definitions.push(value.define(format!("t{}", definitions.len() + 1)));
            }
            values.push(value);
        }
        let last = values.pop()?;
        let sign = match last.signs {
            SignSet::POSITIVE => "positive",
            SignSet::NEGATIVE => "negative",
            _ => "non-zero",
        };
        let verdict = format!("the last line would be {sign} by the rule of signs. But it expands to 0.");
        let mut lines = match (stated.is_empty(), names) {
            (true, _) => vec![format!("/* {}, {verdict} */", self.opening)],
            (false, true) => {
                let opening = format!("/* {}, these signs would hold: */", self.opening);
                [vec![opening], stated, vec![format!("/* Then {verdict} */")]].concat()
            }
            (false, false) => {
                let opening = format!("/* {}, these signs would hold:", self.opening);
                [vec![opening], stated, vec![format!("   Then {verdict} */")]].concat()
            }
        };
        lines.append(&mut definitions);
        lines.push(last.signed(Level::Sum));
        Some(lines.join("\n") + "\n")
    }

    /// A fact keeps its brackets in a sum, so that the reader can find it.
    fn summand_level(&self, step: usize) -> Level {
        if matches!(self.identity.steps[step], Step::Fact(_) | Step::Neg(_)) {
            Level::Product
        } else {
            Level::Sum
        }
    }

    /// The facts that are used, and a line for each that states it, as `>` rather than `<`.
    fn hypotheses(&self, names: bool) -> (Vec<Option<Printed>>, Vec<String>) {
        let (mut hypotheses, mut lines) = (vec![None; self.facts.len()], Vec::new());
        for (index, Fact { poly, signs }) in self.facts.iter().enumerate() {
            if !self.identity.steps.contains(&Step::Fact(index)) {
                continue;
            }
            let flip = signs.negative && !signs.positive;
            let (poly, signs) = if flip { (-poly, -*signs) } else { (poly.clone(), *signs) };
            let mut printed = Printed::poly(&poly, self.variable, signs);
            if printed.negated {
                printed =
                    Printed { negated: false, text: printed.signed(Level::Sum), level: Level::Sum, signs };
            }
            lines.push(match names {
                true => printed.define(format!("h{}", lines.len() + 1)),
                false => format!("     {} {}", printed.text, relation(signs).unwrap_or("is a number")),
            });
            hypotheses[index] = Some(if flip { printed.neg() } else { printed });
        }
        (hypotheses, lines)
    }
}
