//! Turns facts into the programs of a leaf of enclosures, in which each value is computed once.

use std::collections::{HashMap, HashSet};

use rug::Rational;

use crate::algebra::{log2, power_of_two};
use crate::certificate::{Entry, Estimate};
use crate::goal::{Condition, Function, Node, Term};
use crate::numeric::Probe;
use crate::search::case::written_variables;
use crate::work::recurse;

pub struct Program {
    /// The largest parts of the facts that have no variable.
    constants: Vec<Term>,
    /// The entries for the variables that are only intervals. They follow the constants.
    narrow: Vec<Entry>,
    /// Each function of variable 0 that is called.
    pub shapes: Vec<Term>,
    pub tests: Vec<Test>,
}

pub struct Test {
    pub steps: Vec<Step>,
    pub fact: Condition,
    pub variables: Vec<usize>,
}

/// A `call` and an `operand` are terms of the case, and the others are those of the program.
pub enum Step {
    Computed(Term),
    Radical { call: Term, operand: Term, radicand: Term },
    Tabled { call: Term, operand: Term, argument: Term, shape: usize },
}

impl Step {
    pub fn shape(&self) -> Option<usize> {
        if let Step::Tabled { shape, .. } = self { Some(*shape) } else { None }
    }
}

/// A call as a function of its one operand that varies, and that operand.
pub fn shape(call: &Term) -> Option<(Term, &Term)> {
    let mut varying = call.node().operands().filter(|operand| operand.variables() > 0);
    let operand = varying.next().filter(|&first| varying.all(|other| other == first))?;
    Some((call.map_operands(|other| if other == operand { Term::var(0) } else { other.clone() }), operand))
}

impl Program {
    /// Each call in the facts must have a [`shape`].
    pub fn new(facts: &[&Condition], variables: usize, narrow: Vec<Entry>) -> Program {
        let mut program = Program { constants: Vec::new(), narrow, shapes: Vec::new(), tests: Vec::new() };
        let sides = || facts.iter().flat_map(|fact| fact.terms());
        let varying = sides().flat_map(Term::subterms).filter(|part| part.variables() > 0);
        for part in varying
            .filter(|part| !matches!(part.node(), Node::Call(..)))
            .flat_map(|part| part.node().operands())
            .chain(sides())
        {
            if part.variables() == 0
                && !matches!(part.node(), Node::Int(_))
                && !program.constants.contains(part)
            {
                program.constants.push(part.clone());
            }
        }
        for fact in facts {
            let known = program
                .constants
                .iter()
                .cloned()
                .chain((variables..variables + program.narrow.len()).chain(0..variables).map(Term::var));
            let names: HashMap<Term, Term> = known.zip((0..).map(Term::var)).collect();
            let mut writer =
                Writer { names, uses: uses(fact), steps: Vec::new(), shapes: &mut program.shapes };
            fact.terms().for_each(|side| _ = writer.term(side));
            let written = fact.map_terms(&|side| writer.names.get(side).unwrap_or(side).clone());
            program.tests.push(Test {
                steps: writer.steps,
                fact: written,
                variables: written_variables(fact.terms())
                    .into_iter()
                    .filter(|index| *index < variables)
                    .collect(),
            });
        }
        program
    }

    /// The entries for the constants. One with a function is estimated to so many bits.
    pub fn constant_entries(&self, precision: u32) -> Option<Vec<Entry>> {
        let entry = |term: &Term| {
            if !term.has_function() {
                return Some(Entry::Computed(term.clone()));
            }
            let value =
                Probe::with_accuracy(term, precision + 8).at(Rational::ZERO).value.ok()?.to_rational()?;
            let unit = power_of_two(if value.is_zero() { 0 } else { log2(&value) } - precision as i32);
            let (value, error) = (Term::from(&((value / &unit).round() * &unit)), Term::from(&unit));
            Some(Entry::Estimated(term.clone(), vec![Estimate { unless: Condition::lt(1, 0), value, error }]))
        };
        self.constants.iter().map(entry).chain(self.narrow.iter().cloned().map(Some)).collect()
    }
}

/// How often each subterm is used. A side of a comparison and an argument count twice, so that they get an entry.
fn uses(fact: &Condition) -> HashMap<&Term, usize> {
    let mut uses: HashMap<&Term, usize> = fact.terms().map(|side| (side, 2)).collect();
    let mut seen = HashSet::new();
    for part in fact.terms().flat_map(Term::subterms).filter(|part| seen.insert(*part)) {
        for operand in part.node().operands() {
            *uses.entry(operand).or_default() += 1 + usize::from(matches!(part.node(), Node::Call(..)));
        }
    }
    uses
}

struct Writer<'a> {
    /// The variable of the program for each term that has one.
    names: HashMap<Term, Term>,
    uses: HashMap<&'a Term, usize>,
    steps: Vec<Step>,
    shapes: &'a mut Vec<Term>,
}

impl Writer<'_> {
    fn term(&mut self, term: &Term) -> Term {
        if let Some(name) = self.names.get(term) {
            return name.clone();
        }
        let step = match (term.node(), shape(term)) {
            (Node::Int(_), _) => return term.clone(),
            (Node::Call(function, _), Some((shape, operand))) => {
                let (call, argument, operand) =
                    (term.clone(), recurse(|| self.term(operand)), operand.clone());
                if *function == Function::Sqrt {
                    Step::Radical { call, operand, radicand: argument }
                } else {
                    let known =
                        self.shapes.iter().position(|other| *other == shape).unwrap_or(self.shapes.len());
                    self.shapes.extend((known == self.shapes.len()).then_some(shape));
                    Step::Tabled { call, operand, argument, shape: known }
                }
            }
            _ => match term.map_operands(|operand| recurse(|| self.term(operand))) {
                inline if self.uses[term] < 2 => return inline,
                shared => Step::Computed(shared),
            },
        };
        self.steps.push(step);
        let name = Term::var(self.names.len());
        self.names.insert(term.clone(), name.clone());
        name
    }
}
