//! Text that has one meaning here, but that its author may have meant otherwise.

use crate::goal::Goal;

pub const DOUBLE_MINUS: &str =
    "`--` is read as two minus signs; HOL Light's `--x` is written `-x` here, and a comment starts with `#`";

/// In `x^2 + y^2 >= 2xy`, the name `xy` is a third variable.
pub fn about_names(goal: &Goal) -> Option<String> {
    let letters: Vec<&str> =
        goal.variables.iter().map(String::as_str).filter(|name| name.chars().count() == 1).collect();
    goal.variables.iter().find_map(|name| {
        let factors: Vec<&str> = name.split_inclusive(|_| true).collect();
        (factors.len() > 1 && factors.iter().all(|factor| letters.contains(factor))).then(|| {
            format!("`{name}` is a variable of its own; a product is written `{}`", factors.join("*"))
        })
    })
}
