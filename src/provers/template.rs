//! Fills in the templates of `templates/`, which are part of the binary.

use rayon::prelude::*;
use serde::Serialize;
use tera::{Context, Tera};

/// Enough theorems for one task that reading the template again costs little.
const CHUNK: usize = 256;

/// Renders `source`, escaping nothing. `name` only labels the message about a faulty template.
///
/// A user's text enters as values of `context` and is never read as a template, so no input can make
/// this fail.
pub fn render(name: &str, source: &str, context: &Context) -> String {
    Tera::one_off(source, context, false)
        .unwrap_or_else(|error| panic!("the template {name} is faulty: {error}"))
}

/// Renders a template that is a loop over `theorems`, many of them side by side.
pub fn render_theorems(
    name: &str,
    source: &str,
    context: &Context,
    theorems: &[impl Serialize + Sync],
) -> String {
    let render_chunk = |chunk| {
        let mut context = context.clone();
        context.insert("theorems", chunk);
        render(name, source.trim_end(), &context)
    };
    theorems.par_chunks(CHUNK).map(render_chunk).collect::<Vec<_>>().concat()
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

    #[test]
    fn theorems_keep_their_order_across_chunks() {
        let numbers: Vec<usize> = (0..3 * CHUNK + 1).collect();
        let text = render_theorems(
            "test",
            "{% for n in theorems %}{{ n }},{% endfor %}\n",
            &Context::new(),
            &numbers,
        );
        assert_eq!(text, numbers.iter().map(|n| format!("{n},")).collect::<String>());
    }
}
