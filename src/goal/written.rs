//! What the author wrote, where a goal's own text would lose it: `let` names and hexadecimal numbers.

use std::sync::Arc;

use super::{Condition, Expr, Formula, Goal, Term};

/// It changes no meaning, so two goals that differ in it are the same.
#[derive(Clone, Debug, Default)]
pub struct Written {
    /// The statement, on one line and without its name.
    pub text: Option<Arc<str>>,
    pub folded: Option<Arc<Folded>>,
}

impl PartialEq for Written {
    fn eq(&self, _: &Written) -> bool {
        true
    }
}

impl Eq for Written {}

/// The name of a definition, and its arguments. The k-th call of a list stands for the k-th variable after the true ones.
pub type Call = (String, Vec<Expr>);

/// A formula with its `let` names.
#[derive(Debug)]
pub struct Folded {
    /// Each after those that it uses.
    pub definitions: Vec<Definition>,
    pub formula: Formula,
    pub calls: Vec<Call>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Definition {
    pub name: String,
    pub parameters: Vec<String>,
    pub body: Expr,
    pub calls: Vec<Call>,
}

impl Folded {
    /// These values, and then those of the calls.
    fn values(&self, mut values: Vec<Term>, calls: &[Call]) -> Vec<Term> {
        for (name, arguments) in calls {
            let definition =
                self.definitions.iter().find(|definition| definition.name == *name).expect("it is defined");
            let arguments =
                arguments.iter().map(|argument| Term::from(argument).substitute(&values)).collect();
            values.push(Term::from(&definition.body).substitute(&self.values(arguments, &definition.calls)));
        }
        values
    }

    /// Whether a prover that unfolds the names gets the goal. It does not if a parameter is an exponent.
    pub fn unfolds_to(&self, goal: &Goal) -> bool {
        let values = self.values((0..goal.variables.len()).map(Term::var).collect(), &self.calls);
        Condition::from(&self.formula).substitute(&values) == Condition::from(&goal.formula)
    }
}

impl Goal {
    /// As its author wrote it, if its own text would lose a name or a form of a number.
    pub(crate) fn as_written(&self) -> String {
        self.written.text.as_ref().map_or_else(|| self.to_string(), |text| format!("{}: {text}", self.name))
    }
}
