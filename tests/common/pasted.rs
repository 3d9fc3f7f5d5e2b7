//! Seeded statements in the provers' own notations, each made true by our reading of it.
//!
//! A hypothesis fixes each variable. So a term has a value, and the statement says that it is the one that we find. A
//! proposition is stated or denied, as we find it. If the prover proves the statement, it has read it as we have.

use posicert::{Options, Outcome, parse, prove};

use super::random::Random;

/// A prover's spellings. `@` stands for a term, `?` for a proposition, and `$` for the number of the statement.
pub struct Notation {
    pub header: &'static str,
    pub leaves: &'static [&'static str],
    pub terms: &'static [&'static str],
    pub comparisons: &'static [&'static str],
    pub connectives: &'static [&'static str],
    /// Theorems with what stands round them. Each binds `x`, and has one `?`.
    pub frames: &'static [&'static str],
    /// That a term is not the real `y`, that it is the fraction `#`, and that a proposition fails.
    pub differs: &'static str,
    pub equals: &'static str,
    pub fails: &'static str,
}

impl Notation {
    fn fill(&self, pattern: &str, depth: u32, random: &mut Random) -> String {
        let expand = |mark: char| {
            let is_leaf = depth == 0 || random.below(4) == 0;
            let choices = match (mark, is_leaf) {
                ('@', true) => self.leaves,
                ('@', false) => self.terms,
                ('?', true) => self.comparisons,
                ('?', false) => self.connectives,
                _ => return mark.to_string(),
            };
            let depth = if (mark, is_leaf) == ('?', true) { 1 } else { depth.saturating_sub(1) };
            self.fill(choices[random.below(choices.len())], depth, random)
        };
        pattern.chars().map(expand).collect()
    }

    /// A file with so many true statements, and how many others were refused on the way.
    pub fn file(&self, count: usize) -> (String, usize) {
        let (mut random, mut file, mut accepted, mut refused) = (Random(22), self.header.to_owned(), 0, 0);
        while accepted < count {
            let frame = self.frames[random.below(self.frames.len())];
            let text = |claim: &str| frame.replace('?', claim).replace('$', &accepted.to_string());
            let settle = |claim: &str| {
                let goals = parse(&format!("{}{}", self.header, text(claim))).ok()?;
                assert_eq!(goals.len(), 1, "{}", text(claim));
                Some(prove(&goals[0], &Options::default()))
            };
            let claim = if random.below(2) == 0 {
                let claim = self.fill("?", 2, &mut random);
                settle(&claim).map(|outcome| match outcome {
                    Outcome::Proved { .. } => claim,
                    _ => self.fails.replace('?', &claim),
                })
            } else {
                let term = self.fill("@", 3, &mut random);
                settle(&self.differs.replace('@', &term)).map(|outcome| {
                    let Outcome::False(falsity) = outcome else { panic!("{term}: {outcome:?}") };
                    let (_, value) = falsity.point.iter().find(|(name, _)| name == "y").unwrap();
                    self.equals.replace('#', value).replace('@', &term)
                })
            };
            match claim {
                Some(claim) => {
                    assert!(matches!(settle(&claim), Some(Outcome::Proved { .. })), "{}", text(&claim));
                    file += &text(&claim);
                    accepted += 1;
                }
                None => refused += 1,
            }
        }
        (file, refused)
    }
}
