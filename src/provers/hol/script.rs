//! A proof as a value of the types in `hol/Rules/ScriptData.ml` and `hol/Univariate/Certificate.ml`.

use crate::certificate::json::prefix::{write_condition, write_term};
use crate::certificate::{Script, Univariate};
use crate::goal::Domain;
use crate::provers::data::Data;
use crate::provers::sorted;
use crate::reduce::Claim;
use crate::work::recurse;

pub fn tactic(claim: Claim, script: &Script) -> String {
    let (head, arguments) = Data::of_script(script);
    let failure = write_condition(&claim.condition().negate());
    let tactic = match claim.goal.has_integers() {
        true if sorted::rounds_reals(claim.goal) => "by_sorts [FLOOR]",
        true => "by_sorts []",
        false => "by_rules",
    };
    format!("Posicert.({tactic} \"{failure}\" Script.({}))", data(&Data::Node(head, arguments)))
}

/// The tactic for a goal in one variable with one leaf.
pub fn replay(domain: &Domain, proof: &Univariate) -> String {
    let bounds = match (&domain.lower, &domain.upper) {
        (None, None) => "Line",
        (Some(_), None) => "Lower",
        (None, Some(_)) => "Upper",
        (Some(_), Some(_)) => "Both",
    };
    format!("Posicert.(replay {bounds} {})", leaf(proof))
}

/// The library numbers the steps of an identity from the first.
fn leaf(leaf: &Univariate) -> String {
    let (name, mut arguments) = Data::of_leaf(leaf);
    if let Univariate::Identity(identity) = leaf {
        arguments =
            vec![Data::List(identity.steps.iter().map(|step| Data::step(step, Data::Natural)).collect())];
    }
    format!("({})", data(&Data::Node(name, arguments)))
}

fn data(part: &Data) -> String {
    let joined =
        |parts: &[Data], separator| recurse(|| parts.iter().map(data).collect::<Vec<_>>().join(separator));
    match part {
        Data::Natural(value) => value.to_string(),
        Data::Integer(value) => format!("\"{value}\""),
        Data::Integers(values) => {
            format!("\"{}\"", values.iter().map(ToString::to_string).collect::<Vec<_>>().join(" "))
        }
        Data::Term(term) => format!("\"{}\"", write_term(term)),
        Data::Condition(condition) => format!("\"{}\"", write_condition(condition)),
        Data::Law(law) => format!("\"{}\"", law.name()),
        Data::Rational(value) => format!("\"{value}\""),
        Data::Poly(poly) => data(&Data::Integers(poly.coeffs())),
        Data::Sign(sign) => format!("{sign:?}"),
        Data::Leaf(inner) => leaf(inner),
        Data::Tuple(_, parts) => format!("({})", joined(parts, ", ")),
        Data::Node("Unused", _) => "None".into(),
        Data::Node("Product", parts) => format!("Some ({})", joined(parts, ", ")),
        Data::Node("Halve", halves) => format!("Divide (\"1/2\", {})", joined(halves, ", ")),
        Data::List(items) => format!("[{}]", joined(items, "; ")),
        Data::Node(name, arguments) if arguments.is_empty() => constructor(name),
        Data::Node(name, arguments) => format!("{} ({})", constructor(name), joined(arguments, ", ")),
    }
}

/// `Square_root` for `SquareRoot`: HOL Light takes a name with a second capital for that of a value.
fn constructor(name: &str) -> String {
    let spell = |c: char| if c.is_uppercase() { format!("_{}", c.to_lowercase()) } else { c.into() };
    name[..1].to_owned() + &name[1..].chars().map(spell).collect::<String>()
}
