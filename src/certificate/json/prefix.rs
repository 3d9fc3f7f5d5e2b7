//! Terms and conditions as text in prefix order: `<= 0 + ^2 x0 sin x1`.
//!
//! Rules compare terms node by node, so this spells the very tree, and has no second way to write one.

use super::number::Whole;
use crate::goal::limits::MAX_RULE_VARIABLES;
use crate::goal::{Condition, Function, Node, Operator, Order, Term};
use crate::syntax::quote;
use crate::work::recurse;

fn operator_word(operator: Operator) -> &'static str {
    match operator {
        Operator::Add => "+",
        Operator::Sub => "-",
        Operator::Mul => "*",
        Operator::Div => "/",
        Operator::Min => "min",
        Operator::Max => "max",
    }
}

pub fn write_term(term: &Term) -> String {
    let (mut words, mut pending) = (Vec::new(), vec![term]);
    while let Some(term) = pending.pop() {
        words.push(match term.node() {
            Node::Var(index) if *index >= MAX_RULE_VARIABLES => format!("t{}", index - MAX_RULE_VARIABLES),
            Node::Var(index) => format!("x{index}"),
            Node::Int(value) => value.to_string(),
            Node::Neg(_) => "neg".into(),
            Node::Abs(_) => "abs".into(),
            Node::Pow(_, exponent) => format!("^{exponent}"),
            Node::Apply(operator, ..) => operator_word(*operator).into(),
            Node::Call(function, _) => function.row().name.into(),
        });
        pending.extend(term.node().operands().rev());
    }
    words.join(" ")
}

pub fn write_condition(condition: &Condition) -> String {
    let (mut words, mut pending) = (Vec::new(), vec![condition]);
    while let Some(condition) = pending.pop() {
        match condition {
            Condition::Compare(order, a, b) => {
                words.extend([order.relation().to_string(), write_term(a), write_term(b)]);
            }
            Condition::And(pair) | Condition::Or(pair) => {
                words.push(if matches!(condition, Condition::And(_)) { "and" } else { "or" }.into());
                pending.extend(pair.parts().iter().rev());
            }
        }
    }
    words.join(" ")
}

pub fn read_term(text: &str) -> Result<Term, String> {
    whole(text, term)
}

pub fn read_condition(text: &str) -> Result<Condition, String> {
    whole(text, condition)
}

pub type Words<'a> = std::str::Split<'a, char>;

fn whole<T>(text: &str, read: fn(&mut Words) -> Result<T, String>) -> Result<T, String> {
    let mut words = text.split(' ');
    let value = read(&mut words)?;
    words.next().map_or(Ok(value), |word| Err(format!("`{}` follows a complete term", quote(word))))
}

fn condition(words: &mut Words) -> Result<Condition, String> {
    let word = words.next().ok_or("a condition ends too early")?;
    let orders = [Order::Lt, Order::Le, Order::Eq, Order::Ne];
    recurse(|| match (word, orders.into_iter().find(|order| order.relation().to_string() == word)) {
        ("and", _) => Ok(condition(words)?.and(condition(words)?)),
        ("or", _) => Ok(condition(words)?.or(condition(words)?)),
        (_, Some(order)) => Ok(Condition::Compare(order, term(words)?, term(words)?)),
        (_, None) => Err(format!("`{}` does not start a condition", quote(word))),
    })
}

pub fn term(words: &mut Words) -> Result<Term, String> {
    use Operator::*;
    let word = words.next().ok_or("a term ends too early")?;
    let mut operand = || recurse(|| term(words));
    let variable = word.strip_prefix('x').and_then(|index| index.parse().ok());
    Ok(if word.starts_with(|c: char| c.is_ascii_digit()) {
        Term::from(Whole::try_from(word.to_owned())?.0)
    } else if let Some(index) = variable.filter(|&index| index < MAX_RULE_VARIABLES) {
        Term::var(index)
    } else if let Some(entry) = word.strip_prefix('t').and_then(|entry| entry.parse::<u32>().ok()) {
        Term::var(MAX_RULE_VARIABLES + entry as usize)
    } else if let Some(exponent) = word.strip_prefix('^').and_then(|exponent| exponent.parse().ok()) {
        operand()?.pow(exponent)
    } else if let Some(operator) =
        [Add, Sub, Mul, Div, Min, Max].into_iter().find(|&o| operator_word(o) == word)
    {
        Term::apply(operator, operand()?, operand()?)
    } else if let Some(function) = Function::named(word) {
        Term::call(function, (0..function.row().arity).map(|_| operand()).collect::<Result<_, _>>()?)
    } else if word == "neg" {
        -operand()?
    } else if word == "abs" {
        operand()?.abs()
    } else {
        return Err(format!("`{}` does not start a term", quote(word)));
    })
}
