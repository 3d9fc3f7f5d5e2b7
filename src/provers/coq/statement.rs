//! Prints a goal as it was written, in the notation of Coq's real numbers.

use std::collections::HashSet;

use rug::Integer;

use super::names::escape;
use crate::certificate::Certificate;
use crate::goal::{Condition, Expr, Formula, Function, Op, Quantifier, Relation, Sort, Term};
use crate::provers::data;
use crate::provers::sorted::{self, Form, Real, Spelling};
use crate::work::recurse;

// Coq's levels. A higher one binds more loosely.
const ATOM: u8 = 0;
const POWER: u8 = 30;
const NEGATION: u8 = 35;
const PRODUCT: u8 = 40;
const SUM: u8 = 50;
const COMPARISON: u8 = 70;
const NOT: u8 = 75;
const AND: u8 = 80;
const OR: u8 = 85;
const IFF: u8 = 95;
const IMPLIES: u8 = 99;

/// Coq reads a decimal literal in quadratic time, so one with more bits is written in hexadecimal.
pub const DECIMAL_BITS: u32 = 64;

/// The proposition that the certificate proves, in a file whose theorems have the `taken` names.
pub fn print(certificate: &Certificate, taken: &HashSet<String>) -> String {
    let goal = certificate.goal();
    let variables: Vec<String> = goal.variables.iter().map(|name| escape(name)).collect();
    if goal.has_integers() {
        return sorted::statement(&Words::new(certificate, taken), goal, certificate.refutes(), &variables);
    }
    let mut printer = Printer {
        text: String::new(),
        style: Style::Statement {
            variables: &variables,
            taken,
            has_zero_powers: data::has_zero_powers(&certificate.proof),
        },
    };
    let (binder, connective, level) = match goal.quantifier {
        Quantifier::Forall => ("forall", " -> ", IMPLIES),
        Quantifier::Exists => ("exists", " /\\ ", AND),
    };
    if !variables.is_empty() {
        printer.text = format!("{binder} {} : R, ", variables.join(" "));
    }
    for (index, domain) in &goal.domains {
        let bounds = domain.comparisons_of(*index);
        printer.conjunction(&bounds);
        printer.text += connective;
    }
    let level = if is_iff(&goal.formula) { OR } else { level };
    printer.formula(&goal.formula, if goal.domains.is_empty() { IMPLIES } else { level });
    if certificate.refutes() { format!("~ ({})", printer.text) } else { printer.text }
}

/// The term as data, in `term_scope`. Those from `variables` on stand for the names `t1`, `t2` and so on.
pub fn term(term: &Term, variables: usize) -> String {
    let mut printer = Printer { text: String::new(), style: Style::Data { variables } };
    printer.expr(&term.to_expr(), SUM);
    printer.text
}

/// The condition as data, in `term_scope`.
pub fn condition(condition: &Condition, variables: usize) -> String {
    let mut printer = Printer { text: String::new(), style: Style::Data { variables } };
    printer.formula(&condition.to_formula(), OR);
    printer.text
}

/// Readers expect `a -> b <-> c` to mean what it does in a goal, but Coq's `<->` binds more tightly.
fn is_iff(formula: &Formula) -> bool {
    matches!(formula, Formula::Iff(..))
}

/// `b`, the relation and `c`, if the two comparisons are Coq's `a <= b < c` or one of its like.
fn chain(parts: &[Formula]) -> Option<(Relation, &Expr)> {
    use Relation::{Le, Lt};
    match parts {
        [Formula::Compare(_, Lt | Le, b), Formula::Compare(again, second @ (Lt | Le), c)] if b == again => {
            Some((*second, c))
        }
        _ => None,
    }
}

fn symbol(relation: Relation) -> &'static str {
    match relation {
        Relation::Lt => " < ",
        Relation::Le => " <= ",
        Relation::Gt => " > ",
        Relation::Ge => " >= ",
        Relation::Eq => " = ",
        Relation::Ne => " <> ",
    }
}

fn literal(value: &Integer) -> String {
    if value.significant_bits() <= DECIMAL_BITS { value.to_string() } else { format!("{value:#x}") }
}

struct Printer<'a> {
    text: String,
    style: Style<'a>,
}

#[derive(Clone, Copy)]
enum Style<'a> {
    Statement {
        variables: &'a [String],
        taken: &'a HashSet<String>,
        has_zero_powers: bool,
    },
    /// With indices for variables, and constructors for functions.
    Data {
        variables: usize,
    },
}

impl Printer<'_> {
    fn is_statement(&self) -> bool {
        matches!(self.style, Style::Statement { .. })
    }

    /// Coq's own power of 0 is 1.
    fn has_zero_powers(&self) -> bool {
        matches!(self.style, Style::Statement { has_zero_powers: true, .. })
    }

    /// With its module, if a variable or a theorem hides it.
    fn function_name(&self, function: Function) -> String {
        let name = function.row().coq;
        match self.style {
            Style::Statement { variables, taken, .. }
                if taken.contains(name) || variables.iter().any(|v| v == name) =>
            {
                format!("{}.{name}", function.coq_module())
            }
            _ => name.to_owned(),
        }
    }

    fn bracketed_if(&mut self, needed: bool, print: impl FnOnce(&mut Self)) {
        self.text += if needed { "(" } else { "" };
        recurse(|| print(self));
        self.text += if needed { ")" } else { "" };
    }

    /// Prints the formula where the grammar allows levels up to `allowed`.
    fn formula(&mut self, formula: &Formula, allowed: u8) {
        let level = match formula {
            Formula::Compare(..) => COMPARISON,
            Formula::And(parts) if self.is_statement() && chain(parts).is_some() => COMPARISON,
            Formula::Not(_) => NOT,
            Formula::And(_) => AND,
            Formula::Or(_) => OR,
            Formula::Iff(..) => IFF,
            Formula::Implies(..) => IMPLIES,
        };
        self.bracketed_if(level > allowed, |printer| match formula {
            Formula::Compare(left, relation, right) => {
                printer.expr(left, SUM);
                printer.text += symbol(*relation);
                printer.expr(right, SUM);
            }
            Formula::Not(inner) => {
                printer.text += "~ ";
                printer.formula(inner, ATOM);
            }
            Formula::And(parts) => printer.conjunction(parts),
            Formula::Or(parts) => printer.joined(parts, " \\/ ", AND),
            Formula::Iff(a, b) => printer.joined([&**a, b], " <-> ", OR),
            Formula::Implies(a, b) => {
                printer.formula(a, OR);
                printer.text += " -> ";
                printer.formula(b, if is_iff(b) { OR } else { IMPLIES });
            }
        });
    }

    fn conjunction(&mut self, parts: &[Formula]) {
        let Some((relation, last)) = chain(parts).filter(|_| self.is_statement()) else {
            return self.joined(parts, " /\\ ", NOT);
        };
        self.formula(&parts[0], COMPARISON);
        self.text += symbol(relation);
        self.expr(last, SUM);
    }

    fn joined<'f>(&mut self, parts: impl IntoIterator<Item = &'f Formula>, connective: &str, allowed: u8) {
        for (index, part) in parts.into_iter().enumerate() {
            self.text += if index > 0 { connective } else { "" };
            self.formula(part, allowed);
        }
    }

    fn expr(&mut self, expr: &Expr, allowed: u8) {
        let level = match expr {
            Expr::Var(index) if matches!(self.style, Style::Data { variables } if *index < variables) => {
                ATOM + 1
            }
            Expr::Var(_) | Expr::Int(_) | Expr::Call(Function::Pi, _) => ATOM,
            Expr::Call(Function::RealPow, _) if self.has_zero_powers() => ATOM,
            Expr::Abs(_) | Expr::Min(..) | Expr::Max(..) | Expr::Call(..) => ATOM + 1,
            Expr::Pow(..) => POWER,
            Expr::Neg(_) => NEGATION,
            Expr::Chain(_, rest) if matches!(rest[0].0, Op::Mul | Op::Div) => PRODUCT,
            Expr::Chain(..) => SUM,
        };
        self.bracketed_if(level > allowed, |printer| match expr {
            Expr::Var(index) => match printer.style {
                Style::Statement { variables, .. } => printer.text += &variables[*index],
                Style::Data { variables } if *index < variables => printer.text += &format!("Var {index}"),
                Style::Data { variables } => printer.text += &format!("t{}", index - variables + 1),
            },
            Expr::Call(Function::RealPow, arguments) if printer.has_zero_powers() => {
                printer.text += "(if Req_EM_T ";
                printer.expr(&arguments[0], ATOM);
                printer.text += " 0 then 0 else ";
                printer.call([&printer.function_name(Function::RealPow); 2].map(String::as_str), arguments);
                printer.text += ")";
            }
            Expr::Call(function, arguments) => {
                let wrapper = if arguments.len() == 1 && !function.is_of_integers() { "Call " } else { "" };
                printer
                    .call([&printer.function_name(*function), &format!("{wrapper}{function:?}")], arguments);
            }
            Expr::Int(value) => printer.text += &literal(value),
            Expr::Abs(inner) => printer.call(["Rabs", "Abs"], [&**inner]),
            Expr::Min(a, b) => printer.call(["Rmin", "Minimum"], [&**a, b]),
            Expr::Max(a, b) => printer.call(["Rmax", "Maximum"], [&**a, b]),
            Expr::Pow(base, exponent) => {
                printer.expr(base, POWER - 1);
                printer.text += &format!(" ^ {exponent}");
            }
            Expr::Neg(inner) => {
                // Coq reads `-0` as 0, and in data `-1` as one node.
                let is_number = matches!(**inner, Expr::Int(_));
                let is_literal =
                    printer.is_statement() && matches!(&**inner, Expr::Int(value) if *value != 0);
                printer.text += if is_literal { "-" } else { "- " };
                printer.bracketed_if(is_number && !is_literal, |printer| printer.expr(inner, POWER));
            }
            Expr::Chain(first, rest) => {
                printer.expr(first, level);
                for (op, operand) in rest {
                    printer.text += match op {
                        Op::Add => " + ",
                        Op::Sub => " - ",
                        Op::Mul => " * ",
                        Op::Div => " / ",
                    };
                    printer.expr(operand, level - 1);
                }
            }
        });
    }

    fn call<'e>(&mut self, [function, as_data]: [&str; 2], arguments: impl IntoIterator<Item = &'e Expr>) {
        self.text += if self.is_statement() { function } else { as_data };
        for argument in arguments {
            self.text += " ";
            self.expr(argument, ATOM);
        }
    }
}

pub struct Words<'a> {
    taken: &'a HashSet<String>,
    variables: &'a [String],
    has_zero_powers: bool,
}

impl<'a> Words<'a> {
    pub fn new(certificate: &'a Certificate, taken: &'a HashSet<String>) -> Words<'a> {
        Words {
            taken,
            variables: &certificate.goal.variables,
            has_zero_powers: data::has_zero_powers(&certificate.proof),
        }
    }

    /// With its module, if a variable or a theorem hides it.
    fn name(&self, module: &str, name: &str) -> String {
        if self.taken.contains(name) || self.variables.iter().any(|variable| variable == name) {
            format!("{module}.{name}")
        } else {
            name.into()
        }
    }
}

impl Spelling for Words<'_> {
    const CONNECTIVES: [&'static str; 5] = ["~ ", " /\\ ", " \\/ ", " -> ", " <-> "];

    fn spell(&self, form: Form) -> String {
        match form {
            Form::Numeral(digits, _) => digits,
            Form::Cast(a, _, Sort::Integer) => format!("Z.of_nat {a}"),
            Form::Cast(a, Sort::Natural, _) => format!("{} {a}", self.name("Raxioms", "INR")),
            Form::Cast(a, ..) => format!("{} {a}", self.name("Rdefinitions", "IZR")),
            Form::Rounded(a, false) => format!("{} {a}", self.name("R_Ifp", "Int_part")),
            Form::Rounded(a, true) => format!("- {} (- {a})", self.name("R_Ifp", "Int_part")),
            Form::Neg(a) => format!("- {a}"),
            Form::Abs(a) => format!("Z.abs {a}"),
            Form::Extremum(a, b, is_max) => format!("Z.{} {a} {b}", if is_max { "max" } else { "min" }),
            Form::Power(a, n, Sort::Natural, _) => format!("Nat.pow {a} {n}"),
            Form::Power(a, n, Sort::Integer, false) => format!("{a} ^ Z.of_nat {n}"),
            Form::Power(a, n, ..) => format!("{a} ^ {n}"),
            Form::Division(a, b, is_remainder, _) => {
                format!("{a} {} {b}", if is_remainder { "mod" } else { "/" })
            }
            Form::Comparison(a, relation, b) => format!("({a}{}{b})%Z", symbol(relation)),
        }
    }

    fn binder(&self, quantifier: Quantifier, groups: &[(Vec<&str>, Sort)]) -> String {
        let group = |(names, sort): &(Vec<&str>, Sort)| {
            let kind = match sort {
                Sort::Natural => self.name("Datatypes", "nat"),
                Sort::Integer => self.name("BinNums", "Z"),
                Sort::Real => "R".into(),
            };
            format!(" ({} : {kind})", names.join(" "))
        };
        let word = if quantifier == Quantifier::Forall { "forall" } else { "exists" };
        format!("{word}{}, ", String::from_iter(groups.iter().map(group)))
    }

    fn in_reals(&self, real: Real, variables: &[String]) -> String {
        let style = Style::Statement { variables, taken: self.taken, has_zero_powers: self.has_zero_powers };
        let mut printer = Printer { text: String::new(), style };
        match real {
            Real::Comparison(formula) => printer.formula(formula, COMPARISON),
            Real::Term(expr) => printer.expr(expr, SUM),
        }
        printer.text
    }
}
