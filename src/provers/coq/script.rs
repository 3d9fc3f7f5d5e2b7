//! Prints a proof by rules, after the tactic that checks it.

use super::{proof, statement};
use crate::certificate::Script;
use crate::provers::data::Data;
use crate::provers::layout::Term;
use crate::work::recurse;

pub fn tactic(script: &Script) -> Term {
    let (head, arguments) = Data::of_script(script);
    let arguments = [Term::word("no_functions")].into_iter().chain(arguments.iter().map(data));
    Term::group("", vec![Term::word("by_rules"), Term::call(head, arguments)], "", "")
}

fn data(part: &Data) -> Term {
    let scoped = |text: String| Term::group("(", Term::phrases(&text, &["^", "/", "Var"]), "", ")%term");
    recurse(|| match part {
        Data::Natural(value) => Term::word(format!("{value}%nat")),
        Data::Integer(value) => Term::group("(", vec![proof::integer(value)], "", ")%Z"),
        Data::Integers(values) => proof::integers(values),
        Data::Term(term) => scoped(statement::term(term)),
        Data::Condition(condition) => scoped(statement::condition(condition)),
        Data::Law(law) => Term::word(format!("{law:?}")),
        Data::Leaf(leaf) => {
            let (checker, argument) =
                (proof::checker(leaf).1, proof::leaf(leaf).unwrap_or_else(|| Term::word("tt")));
            Term::group("", vec![Term::word(format!("check_{checker}_sound")), argument], "", "")
        }
        Data::Cover(cover) => proof::cover(cover),
        Data::List(items) => proof::list(items.iter().map(data)),
        Data::Node(name, arguments) if arguments.is_empty() => Term::word(name),
        Data::Node(name, arguments) => Term::call(name, arguments.iter().map(data)),
    })
}
