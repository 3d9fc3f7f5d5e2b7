//! A goal as a HOL Light term.

use super::library::Layer;
use super::names;
use crate::certificate::Certificate;
use crate::goal::{Expr, Formula, Function, Nature, Op, Quantifier, Relation, Sort};
use crate::provers::data;
use crate::provers::sorted::{self, Form, Real, Spelling};
use crate::work::recurse;

/// How tightly a term binds, from loose to tight. Prefix `--` and `~` bind tighter than every infix.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Level {
    Iff,
    Implies,
    Or,
    And,
    Sum,
    Product,
    Power,
    Prefix,
    Application,
    Atom,
}

struct Term {
    text: String,
    level: Level,
    has_variable: bool,
    /// Some divisor holds the variable.
    has_denominator: bool,
}

impl Term {
    fn new(text: String, level: Level, parts: &[&Term]) -> Term {
        let has_variable = parts.iter().any(|part| part.has_variable);
        Term { text, level, has_variable, has_denominator: parts.iter().any(|part| part.has_denominator) }
    }

    /// The text for a place that needs at least this level.
    fn at(&self, level: Level) -> String {
        if self.level >= level { self.text.clone() } else { format!("({})", self.text) }
    }
}

struct Names {
    variables: Vec<String>,
    /// Whether a power has its value at the base 0 written out.
    has_zero_powers: bool,
}

/// How a statement with definitions spells its terms.
pub fn spelling(certificate: &Certificate) -> impl Spelling {
    Names { variables: Vec::new(), has_zero_powers: data::has_zero_powers(&certificate.proof) }
}

/// The claim, without the backquotes around it.
pub fn statement(certificate: &Certificate, layer: Layer) -> String {
    let (claim, goal) = (certificate.claim(), certificate.goal());
    let variables = goal.variables.iter().map(|name| names::variable(name, layer)).collect();
    let names = Names { variables, has_zero_powers: data::has_zero_powers(&certificate.proof) };
    if goal.has_integers() {
        return sorted::statement(&names, goal, claim.negated, &names.variables);
    }
    let (symbol, joint, level) = match goal.quantifier {
        Quantifier::Forall => ("!", " ==> ", Level::Implies),
        Quantifier::Exists => ("?", " /\\ ", Level::And),
    };
    let mut text = match &names.variables[..] {
        [] => String::new(),
        [x] => format!("{symbol}{x}:real. "),
        _ => {
            format!(
                "{symbol}{}. ",
                names.variables.iter().map(|x| format!("({x}:real)")).collect::<Vec<_>>().join(" ")
            )
        }
    };
    for (index, domain) in &goal.domains {
        let bounds = domain.comparisons_of(*index);
        text += &bounds.iter().map(|bound| formula(bound, &names).text).collect::<Vec<_>>().join(" /\\ ");
        text += joint;
    }
    text += &formula(&goal.formula, &names).at(if goal.domains.is_empty() { Level::Iff } else { level });
    if claim.negated { format!("~({text})") } else { text }
}

impl Spelling for Names {
    const CONNECTIVES: [&'static str; 5] = ["~", " /\\ ", " \\/ ", " ==> ", " <=> "];

    fn spell(&self, form: Form) -> String {
        match form {
            Form::Numeral(digits, Sort::Natural) => digits,
            Form::Numeral(digits, _) => format!("&{digits}"),
            Form::Cast(a, _, Sort::Integer) => format!("&{a}"),
            Form::Cast(a, Sort::Natural, _) => format!("(&{a}:real)"),
            Form::Cast(a, ..) => match a.strip_prefix("(int_of_real") {
                Some(floor) => format!("({floor}"),
                None => format!("real_of_int {a}"),
            },
            Form::Rounded(a, false) => format!("int_of_real(floor {a})"),
            Form::Rounded(a, true) => format!("--int_of_real(floor(--{a}))"),
            Form::Neg(a) => format!("--{a}"),
            Form::Abs(a) => format!("abs {a}"),
            Form::Extremum(a, b, is_max) => format!("{} {a} {b}", if is_max { "max" } else { "min" }),
            Form::Power(a, n, Sort::Natural, _) => format!("{a} EXP {n}"),
            Form::Power(a, n, ..) => format!("{a} pow {n}"),
            // HOL Light's remainder is never negative, so a negative divisor needs a case of its own.
            Form::Division(a, b, false, true) => format!("{a} div {b}"),
            Form::Division(a, b, true, true) => format!("{a} rem {b}"),
            Form::Division(a, b, false, false) => {
                format!("(if ({b}:int) < &0 then --{a} div --{b} else {a} div {b})")
            }
            Form::Division(a, b, true, false) => {
                format!("(if ({b}:int) < &0 then --(--{a} rem --{b}) else {a} rem {b})")
            }
            Form::Comparison(a, Relation::Ne, b) => format!("~((({a}):int) = {b})"),
            Form::Comparison(a, relation, b) => format!("(({a}):int) {relation} {b}"),
        }
    }

    fn binder(&self, quantifier: Quantifier, groups: &[(Vec<&str>, Sort)]) -> String {
        let typed = groups.iter().flat_map(|(names, sort)| {
            names.iter().map(|name| format!("({name}:{})", ["num", "int", "real"][*sort as usize]))
        });
        format!(
            "{}{}. ",
            if quantifier == Quantifier::Forall { "!" } else { "?" },
            Vec::from_iter(typed).join(" ")
        )
    }

    fn in_reals(&self, real: Real, variables: &[String]) -> String {
        let names = Names { variables: variables.to_vec(), ..*self };
        match real {
            Real::Comparison(whole) => formula(whole, &names).text,
            Real::Term(whole) => expr(whole, &names).text,
        }
    }
}

fn formula(whole: &Formula, names: &Names) -> Term {
    let part = |part: &Formula, level| recurse(|| formula(part, names)).at(level);
    let list = |parts: &[Formula], separator, level| {
        parts.iter().map(|each| part(each, level)).collect::<Vec<_>>().join(separator)
    };
    let (text, level) = match whole {
        Formula::Compare(left, relation, right) => return comparison(left, *relation, right, names),
        Formula::Not(inner) => (format!("~{}", part(inner, Level::Atom)), Level::Prefix),
        Formula::And(parts) => (list(parts, " /\\ ", Level::Sum), Level::And),
        Formula::Or(parts) => (list(parts, " \\/ ", Level::And), Level::Or),
        Formula::Implies(a, b) => {
            (format!("{} ==> {}", part(a, Level::Or), part(b, Level::Implies)), Level::Implies)
        }
        Formula::Iff(a, b) => (format!("{} <=> {}", part(a, Level::Or), part(b, Level::Or)), Level::Iff),
    };
    Term::new(text, level, &[])
}

fn comparison(left: &Expr, relation: Relation, right: &Expr, names: &Names) -> Term {
    let (left, right) = (expr(left, names), expr(right, names));
    // With no variable to fix the type, HOL Light would take the one that the user has prioritised.
    let is_typed = left.has_variable || right.has_variable;
    let left = if is_typed { left.text } else { format!("({}:real)", left.at(Level::Prefix)) };
    let symbol = match relation {
        Relation::Lt => "<",
        Relation::Le => "<=",
        Relation::Gt => ">",
        Relation::Ge => ">=",
        Relation::Eq => "=",
        Relation::Ne => return Term::new(format!("~({left} = {})", right.text), Level::Prefix, &[]),
    };
    Term::new(format!("{left} {symbol} {}", right.text), Level::Sum, &[])
}

fn expr(whole: &Expr, names: &Names) -> Term {
    let part = |part: &Expr| recurse(|| expr(part, names));
    let argument = |term: &Term| term.at(Level::Atom);
    match whole {
        Expr::Var(index) => {
            Term { has_variable: true, ..Term::new(names.variables[*index].clone(), Level::Atom, &[]) }
        }
        Expr::Call(function, arguments) => {
            match (function.row().hol, function.row().nature, &arguments[..]) {
                (Some(name), _, [inner]) => {
                    let inner = part(inner);
                    Term::new(format!("{name}({})", inner.text), Level::Application, &[&inner])
                }
                (Some(name), ..) => Term::new(name.to_owned(), Level::Atom, &[]),
                (None, Nature::Derived(define), _) => {
                    let value =
                        part(&define(&arguments.iter().map(Into::into).collect::<Vec<_>>()).to_expr());
                    if *function != Function::RealPow || !names.has_zero_powers {
                        return value;
                    }
                    let is_zero = comparison(&arguments[0], Relation::Eq, &Expr::Int(0.into()), names);
                    Term::new(
                        format!("(if {} then &0 else {})", is_zero.text, value.text),
                        Level::Atom,
                        &[&value],
                    )
                }
                (None, ..) => unreachable!("HOL Light has each function that is not derived"),
            }
        }
        Expr::Int(value) => Term::new(format!("&{value}"), Level::Application, &[]),
        Expr::Neg(inner) => {
            let inner = part(inner);
            // `--&` would be one token.
            let gap = if inner.text.starts_with('&') && inner.level >= Level::Application { " " } else { "" };
            Term::new(format!("--{gap}{}", inner.at(Level::Application)), Level::Prefix, &[&inner])
        }
        Expr::Pow(base, exponent) => {
            let base = part(base);
            Term::new(format!("{} pow {exponent}", base.at(Level::Application)), Level::Power, &[&base])
        }
        Expr::Abs(inner) => {
            let inner = part(inner);
            Term::new(format!("abs({})", inner.text), Level::Application, &[&inner])
        }
        Expr::Min(a, b) | Expr::Max(a, b) => {
            let (name, a, b) = (if matches!(whole, Expr::Min(..)) { "min" } else { "max" }, part(a), part(b));
            Term::new(format!("{name} {} {}", argument(&a), argument(&b)), Level::Application, &[&a, &b])
        }
        Expr::Chain(first, rest) => chain(part(first), rest.iter().map(|(op, e)| (*op, part(e))).collect()),
    }
}

/// HOL Light groups `a + b - c` as `a + (b - c)`, and `a * b / c` as `a * (b / c)`. That changes
/// neither the value nor the numerator that the checker expands, except in a sum with denominators,
/// where we therefore write the grouping out.
fn chain(first: Term, rest: Vec<(Op, Term)>) -> Term {
    let is_sum = matches!(rest.first(), Some((Op::Add | Op::Sub, _)));
    let (level, operand) = if is_sum { (Level::Sum, Level::Product) } else { (Level::Product, Level::Power) };
    let parts: Vec<&Term> = [&first].into_iter().chain(rest.iter().map(|(_, term)| term)).collect();
    let mut whole = Term::new(String::new(), level, &parts);
    whole.has_denominator |= rest.iter().any(|(op, term)| *op == Op::Div && term.has_variable);
    let (mut text, mut groups) = (first.at(operand), 0);
    for (index, (op, term)) in rest.iter().enumerate() {
        text += match op {
            Op::Add => " + ",
            Op::Sub => " - ",
            Op::Mul => " * ",
            Op::Div => " / ",
        };
        text += &term.at(operand);
        if *op == Op::Add && whole.has_denominator && index + 1 < rest.len() {
            text.push(')');
            groups += 1;
        }
    }
    Term { text: "(".repeat(groups) + &text, ..whole }
}
