//! Prints a goal in Lean's own vocabulary, as its author wrote it.

use super::names::escape;
use crate::goal::{Expr, Formula, Function, Goal, Op, Quantifier, Relation, Sort};
use crate::provers::sorted::{self, Form, Real, Spelling};
use crate::work::recurse;

/// Lean tries every open exponent again each time it settles that one is a `Nat`. Past this many
/// powers in a statement, the type is written out.
const UNTYPED_EXPONENTS: usize = 12;

/// Core Lean has none of these for a field. At `Rat` the last two unfold to its own.
const EXTREMA: [&str; 3] = [
    "let abs (a : K) := if 0 ≤ a then a else -a",
    "let min (a b : K) := if a ≤ b then a else b",
    "let max (a b : K) := if a ≤ b then b else a",
];

/// Lean's precedences.
mod level {
    pub const IFF: u32 = 20;
    pub const IMPLIES: u32 = 25;
    pub const OR: u32 = 30;
    pub const AND: u32 = 35;
    pub const SUM: u32 = 65;
    pub const PRODUCT: u32 = 70;
    pub const POWER: u32 = 75;
    pub const CALL: u32 = 1000;
    pub const ATOM: u32 = 1024;
}

pub struct Statement {
    /// The `let` lines that spell the `abs`, `min` and `max` of `text`.
    pub lets: Vec<&'static str>,
    pub text: String,
}

/// How a statement with definitions spells its terms.
pub(super) fn spelling(mathlib: bool) -> impl Spelling {
    let field = if mathlib { "ℝ" } else { "K" };
    Printer {
        text: String::new(),
        variables: Vec::new(),
        field,
        mathlib,
        typed_exponents: false,
        type_next_number: false,
    }
}

pub fn statement(goal: &Goal, negated: bool, mathlib: bool) -> Statement {
    let mut census = Census::default();
    goal.expressions().for_each(|expr| census.count(expr));
    let mut printer = Printer {
        text: String::new(),
        variables: goal.variables.iter().map(|name| escape(name)).collect(),
        field: if mathlib { "ℝ" } else { "K" },
        mathlib,
        typed_exponents: census.powers > UNTYPED_EXPONENTS,
        type_next_number: false,
    };
    if goal.has_integers() {
        let has_field = !mathlib && !sorted::has_only_integers(goal);
        let lets = EXTREMA
            .into_iter()
            .zip(census.extrema)
            .filter(|&(_, used)| used && has_field)
            .map(|(line, _)| line);
        return Statement {
            lets: lets.collect(),
            text: sorted::statement(&printer, goal, negated, &printer.variables),
        };
    }
    printer.goal(goal);
    let lets = EXTREMA.into_iter().zip(census.extrema).filter(|&(_, used)| used && !mathlib);
    Statement {
        lets: lets.map(|(line, _)| line).collect(),
        text: if negated { format!("¬({})", printer.text) } else { printer.text },
    }
}

#[derive(Default)]
struct Census {
    /// A variable or a function gives the numbers their type.
    is_typed: bool,
    powers: usize,
    /// In the order of [`EXTREMA`].
    extrema: [bool; 3],
}

impl Census {
    fn count(&mut self, expr: &Expr) {
        recurse(|| match expr {
            Expr::Var(_) => self.is_typed = true,
            Expr::Call(_, arguments) => {
                self.is_typed = true;
                arguments.iter().for_each(|argument| self.count(argument));
            }
            Expr::Int(_) => {}
            Expr::Neg(inner) => self.count(inner),
            Expr::Chain(first, rest) => {
                self.count(first);
                rest.iter().for_each(|(_, operand)| self.count(operand));
            }
            Expr::Pow(base, _) => {
                self.powers += 1;
                self.count(base);
            }
            Expr::Abs(inner) => {
                self.extrema[0] = true;
                self.count(inner);
            }
            Expr::Min(a, b) | Expr::Max(a, b) => {
                self.extrema[if matches!(expr, Expr::Min(..)) { 1 } else { 2 }] = true;
                self.count(a);
                self.count(b);
            }
        });
    }
}

struct Printer {
    text: String,
    variables: Vec<String>,
    field: &'static str,
    mathlib: bool,
    typed_exponents: bool,
    type_next_number: bool,
}

impl Printer {
    fn goal(&mut self, goal: &Goal) {
        let (symbol, joint, body) = match goal.quantifier {
            Quantifier::Forall => ("∀", " → ", level::IMPLIES),
            Quantifier::Exists => ("∃", " ∧ ", level::AND),
        };
        if !self.variables.is_empty() {
            self.text += &format!("{symbol} {} : {}, ", self.variables.join(" "), self.field);
        }
        for (index, domain) in &goal.domains {
            let bounds = &domain.comparisons_of(*index);
            let grouped = bounds.len() > 1 && goal.quantifier == Quantifier::Exists;
            self.bracketed(grouped, |printer| printer.parts(bounds, " ∧ ", level::AND));
            self.text += joint;
        }
        self.formula(&goal.formula, if goal.domains.is_empty() { 0 } else { body });
    }

    fn bracketed(&mut self, needed: bool, print: impl FnOnce(&mut Printer)) {
        self.text += if needed { "(" } else { "" };
        recurse(|| print(self));
        self.text += if needed { ")" } else { "" };
    }

    fn parts(&mut self, parts: &[Formula], connective: &str, own: u32) {
        for (index, part) in parts.iter().enumerate() {
            self.text += if index > 0 { connective } else { "" };
            self.formula(part, own + 1);
        }
    }

    fn formula(&mut self, formula: &Formula, context: u32) {
        let own = match formula {
            Formula::Compare(..) | Formula::Not(_) => level::AND + 1,
            Formula::And(_) => level::AND,
            Formula::Or(_) => level::OR,
            Formula::Implies(..) => level::IMPLIES,
            Formula::Iff(..) => level::IFF,
        };
        self.bracketed(own < context, |printer| match formula {
            Formula::Compare(left, relation, right) => {
                printer.type_if_constant(&[left, right]);
                printer.expr(left, 0);
                printer.text += relation_symbol(*relation);
                printer.expr(right, 0);
            }
            Formula::Not(inner) => {
                printer.text += "¬";
                printer.formula(inner, level::ATOM);
            }
            Formula::And(parts) => printer.parts(parts, " ∧ ", own),
            Formula::Or(parts) => printer.parts(parts, " ∨ ", own),
            Formula::Implies(a, b) | Formula::Iff(a, b) => {
                printer.formula(a, own + 1);
                printer.text += if own == level::IFF { " ↔ " } else { " → " };
                printer.formula(b, level::IMPLIES);
            }
        });
    }

    /// Without a variable or a function to give them a type, Lean would take the numbers for naturals.
    fn type_if_constant(&mut self, operands: &[&Expr]) {
        let mut census = Census::default();
        operands.iter().for_each(|operand| census.count(operand));
        self.type_next_number = !census.is_typed;
    }

    fn expr(&mut self, expr: &Expr, context: u32) {
        let own = match expr {
            Expr::Var(_) | Expr::Int(_) | Expr::Call(Function::Pi, _) => level::ATOM,
            Expr::Call(Function::RealPow, _) if self.mathlib => level::POWER,
            Expr::Abs(_) | Expr::Min(..) | Expr::Max(..) | Expr::Call(..) => level::CALL,
            Expr::Pow(..) => level::POWER,
            Expr::Neg(_) => level::PRODUCT,
            Expr::Chain(_, rest) if matches!(rest[0].0, Op::Mul | Op::Div) => level::PRODUCT,
            Expr::Chain(..) => level::SUM,
        };
        self.bracketed(own < context, |printer| match expr {
            Expr::Var(index) => printer.text += &printer.variables[*index],
            Expr::Call(Function::RealPow, operands) if printer.mathlib => {
                printer.type_if_constant(&[&operands[0]]);
                printer.expr(&operands[0], level::ATOM);
                printer.text += " ^ (";
                printer.expr(&operands[1], 0);
                printer.text += " : ℝ)";
            }
            Expr::Call(function, arguments) => {
                printer.call(&format!("Real.{}", function.row().lean), &arguments.iter().collect::<Vec<_>>());
            }
            Expr::Int(value) if std::mem::take(&mut printer.type_next_number) => {
                printer.text += &format!("({value} : {})", printer.field);
            }
            Expr::Int(value) => printer.text += &value.to_string(),
            Expr::Neg(inner) => {
                printer.text += "-";
                printer.expr(inner, level::POWER);
            }
            Expr::Chain(first, rest) => {
                printer.expr(first, own);
                for (op, operand) in rest {
                    printer.text += operator_symbol(*op);
                    printer.expr(operand, own + 1);
                }
            }
            Expr::Pow(base, exponent) => {
                let has_bars = printer.mathlib && matches!(**base, Expr::Abs(_));
                printer.expr(base, if has_bars { level::CALL } else { level::ATOM });
                printer.text += &if printer.typed_exponents {
                    format!(" ^ ({exponent} : Nat)")
                } else {
                    format!(" ^ {exponent}")
                };
            }
            Expr::Abs(inner) if printer.mathlib => printer.bars(inner),
            Expr::Abs(inner) => printer.call("abs", &[inner]),
            Expr::Min(a, b) => printer.extremum("min", a, b),
            Expr::Max(a, b) => printer.extremum("max", a, b),
        });
    }

    fn extremum(&mut self, function: &str, a: &Expr, b: &Expr) {
        if self.mathlib {
            self.type_if_constant(&[a, b]);
        }
        self.call(function, &[a, b]);
    }

    fn call(&mut self, function: &str, arguments: &[&Expr]) {
        self.text += function;
        for argument in arguments {
            self.text += " ";
            self.expr(argument, level::ATOM);
        }
    }

    /// `|e|`. Bars inside bars get brackets, as `||` is another symbol.
    fn bars(&mut self, inner: &Expr) {
        let mut census = Census::default();
        census.count(inner);
        self.type_next_number = !census.is_typed;
        self.text += "|";
        self.bracketed(census.extrema[0], |printer| printer.expr(inner, 0));
        self.text += "|";
    }
}

impl Spelling for Printer {
    const CONNECTIVES: [&'static str; 5] = ["¬", " ∧ ", " ∨ ", " → ", " ↔ "];

    fn spell(&self, form: Form) -> String {
        match form {
            Form::Numeral(digits, _) => digits,
            Form::Cast(a, _, Sort::Integer) => format!("({a} : Int)"),
            Form::Cast(a, Sort::Integer, _) if a.starts_with('(') => {
                format!("(({a} : Int) : {})", self.field)
            }
            Form::Cast(a, ..) => format!("({a} : {})", self.field),
            Form::Rounded(a, false) if self.mathlib => format!("⌊({a} : ℝ)⌋"),
            Form::Rounded(a, true) if self.mathlib => format!("⌈({a} : ℝ)⌉"),
            Form::Rounded(a, false) => format!("floor {a}"),
            Form::Rounded(a, true) => format!("-floor (-{a})"),
            Form::Neg(a) => format!("-{a}"),
            Form::Abs(a) => format!("(Int.natAbs {a} : Int)"),
            Form::Extremum(a, b, is_max) => {
                format!("({} {a} {b} : Int)", if is_max { "Max.max" } else { "Min.min" })
            }
            Form::Power(a, n, Sort::Real, _) => format!("({a} : {}) ^ ({n} : Nat)", self.field),
            Form::Power(a, n, _, true) => format!("{a} ^ {n}"),
            Form::Power(a, n, ..) => format!("{a} ^ ({n} : Nat)"),
            Form::Division(a, b, is_remainder, _) => {
                format!("Int.{} {a} {b}", if is_remainder { "fmod" } else { "fdiv" })
            }
            Form::Comparison(a, relation, b) => format!("({a} : Int){}{b}", relation_symbol(relation)),
        }
    }

    fn binder(&self, quantifier: Quantifier, groups: &[(Vec<&str>, Sort)]) -> String {
        let group = |(names, sort): &(Vec<&str>, Sort)| {
            format!(" ({} : {})", names.join(" "), ["Nat", "Int", self.field][*sort as usize])
        };
        format!(
            "{}{}, ",
            if quantifier == Quantifier::Forall { "∀" } else { "∃" },
            String::from_iter(groups.iter().map(group))
        )
    }

    fn in_reals(&self, real: Real, names: &[String]) -> String {
        let mut printer = Printer { text: String::new(), variables: names.to_vec(), ..*self };
        match real {
            Real::Comparison(formula) => printer.formula(formula, 0),
            Real::Term(expr) => printer.expr(expr, 0),
        }
        printer.text
    }
}

fn relation_symbol(relation: Relation) -> &'static str {
    match relation {
        Relation::Lt => " < ",
        Relation::Le => " ≤ ",
        Relation::Gt => " > ",
        Relation::Ge => " ≥ ",
        Relation::Eq => " = ",
        Relation::Ne => " ≠ ",
    }
}

fn operator_symbol(op: Op) -> &'static str {
    match op {
        Op::Add => " + ",
        Op::Sub => " - ",
        Op::Mul => " * ",
        Op::Div => " / ",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn printed(goal: &str, mathlib: bool) -> String {
        statement(&crate::parse(goal).unwrap()[0], false, mathlib).text
    }

    #[test]
    fn goals_are_printed_as_written() {
        let table = [
            ("5*x^2 - 4*x + 1 > 0 on [-1, 1]", "∀ x : K, -1 ≤ x ∧ x ≤ 1 → 5 * x ^ 2 - 4 * x + 1 > 0"),
            ("exists t on (1, 2): t^2 = 2", "∃ t : K, (1 < t ∧ t < 2) ∧ t ^ 2 = 2"),
            ("x > 0 <-> not x <= 0 on [0, inf)", "∀ x : K, 0 ≤ x → (x > 0 ↔ ¬(x ≤ 0))"),
            ("-x^2 <= (-x)^2 - (1 - -(-x))", "∀ x : K, -x ^ 2 ≤ (-x) ^ 2 - (1 - -(-x))"),
            ("1/2 > 0", "(1 : K) / 2 > 0"),
            ("x = x or 1/2 > 0", "∀ x : K, x = x ∨ (1 : K) / 2 > 0"),
            ("exp(1/2) < 2^pi", "Real.exp (1 / 2) < Real.rpow 2 Real.pi"),
            ("x*y <= 1 on x in [0, 1], y in (0, 1)", "∀ x y : K, 0 ≤ x ∧ x ≤ 1 → 0 < y ∧ y < 1 → x * y ≤ 1"),
            ("max(abs(K), -1) >= 0", "∀ K_ : K, max (abs K_) (-1) ≥ 0"),
        ];
        for (goal, expected) in table {
            assert_eq!(printed(goal, false), expected);
        }
    }

    #[test]
    fn mathlib_has_bars_and_reals() {
        let expected = "∀ x : ℝ, |(|x| - 1)| ≥ min ((1 : ℝ) / 2) 0";
        assert_eq!(printed("abs(abs(x) - 1) >= min(1/2, 0)", true), expected);
        assert_eq!(
            printed("2^x > atan(x)^(1/3)", true),
            "∀ x : ℝ, (2 : ℝ) ^ (x : ℝ) > (Real.arctan x) ^ (1 / 3 : ℝ)"
        );
    }
}
