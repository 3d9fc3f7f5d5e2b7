//! A formula with its `let` names left in it, for theorems that are stated with definitions.

use super::error::Span;
use super::names::Variables;
use super::tree::{Budget, Id, Scope};
use super::unfold::Unfolder;
use crate::goal::written::{Call, Definition, Folded};
use crate::work::recurse;

pub fn fold(
    scope: &Scope,
    mut budget: Budget,
    variables: &Variables,
    formula: Id,
    span: Span,
) -> Option<Folded> {
    let mut unfolder = Unfolder::new(scope, &mut budget, variables, span.clone());
    unfolder.calls = Some(Vec::new());
    let (formula, calls, mut definitions) = (unfolder.formula(formula).ok()?, unfolder.calls?, Vec::new());
    define(scope, &mut budget, &calls, &span, &mut definitions)?;
    Some(Folded { definitions, formula, calls })
}

/// Adds the definitions that the calls need, each after those that it uses.
fn define(
    scope: &Scope,
    budget: &mut Budget,
    calls: &[Call],
    span: &Span,
    found: &mut Vec<Definition>,
) -> Option<()> {
    for (name, _) in calls {
        if found.iter().any(|known| known.name == *name) {
            continue;
        }
        let written = &scope.definitions[&**name];
        let places = vec![span.clone(); written.parameters.len()];
        let parameters = Variables { names: written.parameters.clone(), places, are_bound: true };
        let mut unfolder = Unfolder::new(scope, budget, &parameters, span.clone());
        unfolder.calls = Some(Vec::new());
        let (body, calls) = (unfolder.body(written.body).ok()?, unfolder.calls?);
        recurse(|| define(scope, budget, &calls, span, found))?;
        let parameters = written.parameters.iter().map(ToString::to_string).collect();
        found.push(Definition { name: name.clone(), parameters, body, calls });
    }
    Some(())
}
