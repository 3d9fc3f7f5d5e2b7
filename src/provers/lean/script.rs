//! Writes a claim in any number of variables, and its proof by rules.

use super::proof::{Writer, checker};
use crate::certificate::Script;
use crate::goal::{Condition, Quantifier};
use crate::provers::data::Data;
use crate::reduce::Claim;

pub fn claim(claim: Claim) -> String {
    let mut out = Writer::of_terms();
    out.group("⟨", "⟩", |out| {
        let quantifier = if claim.goal.quantifier == Quantifier::Forall { "all" } else { "some" };
        out.word(format_args!("{}, .{quantifier}, {},", claim.negated, claim.goal.variables.len()));
        out.formula(&claim.goal.matrix());
    });
    out.text
}

pub fn certificate(script: &Script) -> String {
    let (head, arguments) = Data::of_script(script);
    let mut out = Writer::of_terms();
    data(&mut out, &Data::Node(head, arguments));
    out.text
}

/// `.absCases` for `AbsCases`.
fn dotted(name: &str) -> String {
    format!(".{}{}", name[..1].to_lowercase(), &name[1..])
}

fn data(out: &mut Writer, part: &Data) {
    match part {
        Data::Natural(value) => out.word(value),
        Data::Integer(value) => out.integers(&[value]),
        Data::Integers(values) => out.list(*values, Writer::word),
        Data::Term(term) => out.expr(&term.to_expr()),
        Data::Condition(inner) => condition(out, inner),
        Data::Law(law) => out.word(dotted(&format!("{law:?}"))),
        Data::Leaf(leaf) => out.call(dotted(checker(leaf).1), |out| out.leaf(leaf)),
        Data::Cover(cover) => out.cover(cover),
        Data::List(items) => out.list(items, data),
        Data::Node(name, arguments) => {
            out.call(dotted(name), |out| arguments.iter().for_each(|one| data(out, one)))
        }
    }
}

fn condition(out: &mut Writer, whole: &Condition) {
    match whole {
        Condition::Compare(order, a, b) => {
            out.call(dotted(&format!("{order:?}")), |out| {
                [a, b].iter().for_each(|side| out.expr(&side.to_expr()))
            });
        }
        Condition::And(pair) | Condition::Or(pair) => {
            let head = if matches!(whole, Condition::And(_)) { ".and" } else { ".or" };
            out.call(head, |out| pair.parts().iter().for_each(|part| condition(out, part)));
        }
    }
}
