//! Fills in the templates of `templates/`, which are part of the binary.

use tera::{Context, Tera};

/// Renders `source`, escaping nothing. `name` only labels the message about a faulty template.
///
/// A user's text enters as values of `context` and is never read as a template, so no input can make
/// this fail.
pub fn render(name: &str, source: &str, context: &Context) -> String {
    Tera::one_off(source, context, false)
        .unwrap_or_else(|error| panic!("the template {name} is faulty: {error}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_are_copied_as_they_are() {
        let mut context = Context::new();
        context.insert("goal", "x < 1 /\\ {{ y }} & \"z\"");
        assert_eq!(render("test", "({{ goal }})\n", &context), "(x < 1 /\\ {{ y }} & \"z\")\n");
    }
}
