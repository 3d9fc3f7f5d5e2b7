//! A proof by rules as a value of the types in `hol/script_data.ml`.

use super::proof::Ml;
use crate::certificate::Script;
use crate::certificate::json::prefix::{write_condition, write_term};
use crate::provers::data::Data;
use crate::reduce::Claim;
use crate::work::recurse;

pub fn tactic(claim: Claim, script: &Script) -> String {
    let (head, arguments) = Data::of_script(script);
    let failure = write_condition(&claim.condition().negate());
    format!("Posicert.(by_rules \"{failure}\" Script.({}))", data(&Data::Node(head, arguments)))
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
        Data::Law(law) => format!("\"{law:?}\""),
        Data::Leaf(leaf) => Ml(*leaf).to_string(),
        Data::Cover(cover) => Ml(*cover).to_string(),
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
