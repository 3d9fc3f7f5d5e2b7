//! Orders the variables and takes their differences as new ones, which are not negative (Yang, *Solving
//! harder problems with lesser mathematics*, 2005). A symmetric form often has coefficients of one sign then.

use super::system::System;
use super::{Effort, Search, open};
use crate::certificate::Rule;
use crate::goal::{Condition, Order, Term};
use crate::reduce::Context;
use crate::search::rules::{Closing, Derivation, cases};

/// n variables have n! orders.
const MAX_ORDERED: usize = 5;

impl Search<'_> {
    /// Orders the variables that have the lower bound 0, and closes each order with this effort.
    pub(super) fn by_differences(&mut self, context: &Context, system: &System, effort: Effort) -> Closing {
        let signed = system.signed_variables().into_iter();
        let variables: Vec<usize> =
            signed.filter(|(_, fact)| fact.monic_signs().positive).map(|(v, _)| v).collect();
        if !(2..=MAX_ORDERED).contains(&variables.len()) {
            return Err(open());
        }
        self.insert(context, &variables[..1], &variables[1..], 0, effort)
    }

    /// Sorts by insertion: the first of `rest` is known to be above `sorted[..place]`.
    fn insert(
        &mut self,
        context: &Context,
        sorted: &[usize],
        rest: &[usize],
        place: usize,
        effort: Effort,
    ) -> Closing {
        let Some((&next, later)) = rest.split_first() else { return self.ascending(context, sorted, effort) };
        let longer = [&sorted[..place], &[next], &sorted[place..]].concat();
        let Some(&above) = sorted.get(place) else { return self.insert(context, &longer, later, 0, effort) };
        cases(
            context,
            Condition::le(Term::var(next), Term::var(above)),
            &mut |case| match case[context.len()] {
                Condition::Compare(Order::Le, ..) => self.insert(case, &longer, later, 0, effort),
                _ => self.insert(case, sorted, rest, place + 1, effort),
            },
        )
    }

    fn ascending(&mut self, context: &Context, sorted: &[usize], effort: Effort) -> Closing {
        let mut derivation = Derivation::new(context);
        // Each new variable moves the others up by one.
        for (shift, pair) in sorted.windows(2).rev().enumerate() {
            let (lower, upper) = (Term::var(pair[0] + shift), Term::var(pair[1] + shift));
            // Written so that no fact has it already.
            let difference = (&upper - &lower).pow(1);
            let index =
                derivation.have(&Condition::equal(upper, lower + &difference), |case| self.by_clash(case))?;
            derivation.apply(Rule::Generalize(vec![difference]));
            derivation.apply(Rule::Rewrite(index));
        }
        derivation.finish(|case| self.close(case, effort))
    }
}
