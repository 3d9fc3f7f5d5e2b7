//! The two rules that rest on derivatives in variable 0, here x: the mean value theorem and the intermediate
//! value theorem. Other variables are parameters.

use super::Fault;
use crate::goal::{Condition, Order, Term};
use crate::reduce::Context;
use crate::reduce::derivative::derivative;

/// The facts are `a <= x`, `l <= r` and perhaps `x <= b`, or all three with the bounds the other way round.
/// Each may be strict, and x does not occur in a or b. Then `l − r` is too low at the anchor a already, or has no
/// derivative somewhere on the way, or has fallen on the way. Those are the premises, in this order; the second
/// is left out if no term can lack a derivative. The last has the form of the facts again.
pub fn mean_value(context: &Context) -> Result<Vec<Context>, Fault> {
    let ([near, fact] | [near, fact, _]) = &context[..] else {
        return Err(Fault::Shape(1, "the last or the last but one"));
    };
    let x = &Term::var(0);
    let bound = |fact: &Condition| {
        let (left, right) = fact.inequality()?;
        let (is_lower, end) = if right == x { (true, left) } else { (false, (left == x).then_some(right)?) };
        (!end.contains(x)).then(|| (is_lower, end.clone()))
    };
    let (is_lower, anchor) = bound(near).ok_or(Fault::Shape(0, "a bound of the first variable"))?;
    let far = context
        .get(2)
        .map(|far| bound(far).filter(|far| far.0 != is_lower).ok_or(Fault::Shape(2, "the other bound")));
    let far = far.transpose()?.map(|(_, end)| end);
    let (left, right) = fact.inequality().ok_or(Fault::Shape(1, "an inequality"))?;
    // For an upper anchor, each comparison of places or of slopes is the other way round.
    let onward = |order, a: &Term, b: &Term| {
        let (a, b) = if is_lower { (a, b) } else { (b, a) };
        Condition::Compare(order, a.clone(), b.clone())
    };
    let is_weak = |fact: &Condition| matches!(fact, Condition::Compare(Order::Le, ..));
    let weak_if = |is_weak| if is_weak { Order::Le } else { Order::Lt };
    let at_anchor = |side: &Term| side.substitute(std::slice::from_ref(&anchor));
    let start =
        Condition::Compare(weak_if(is_weak(fact) && is_weak(near)), at_anchor(left), at_anchor(right));

    let mut singular = Vec::new();
    let (dl, dr) = (derivative(left, &mut singular)?, derivative(right, &mut singular)?);
    let singular = Condition::join(singular, Condition::or).map(|singular| {
        [onward(Order::Le, &anchor, x), singular].into_iter().chain(context.get(2).cloned()).collect()
    });
    let fallen = onward(weak_if(is_weak(fact) && !is_weak(near)), &dl, &dr);
    let slope =
        [onward(Order::Lt, &anchor, x), fallen].into_iter().chain(far.map(|end| onward(Order::Lt, x, &end)));
    Ok([Some([start].into_iter().collect()), singular, Some(slope.collect())].into_iter().flatten().collect())
}

/// Whatever the facts: the ends are out of order or have the wrong signs, or the term has no derivative
/// somewhere between them, or it has a zero there. The second premise is left out if no term can lack a derivative.
pub fn crossing(term: &Term, lo: &Term, hi: &Term) -> Result<Vec<Context>, Fault> {
    let x = &Term::var(0);
    if lo.contains(x) || hi.contains(x) {
        return Err(crate::reduce::ReduceError::VariableBound.into());
    }
    let at = |end: &Term| term.substitute(std::slice::from_ref(end));
    let ends = Condition::lt(hi, lo).or(Condition::lt(0, at(lo)).or(Condition::lt(at(hi), 0)));
    let between = |fact| [Condition::le(lo, x), fact, Condition::le(x, hi)].into_iter().collect();
    let mut singular = Vec::new();
    derivative(term, &mut singular)?;
    let singular = Condition::join(singular, Condition::or).map(between);
    Ok([Some([ends].into_iter().collect()), singular, Some(between(Condition::equal(term, 0)))]
        .into_iter()
        .flatten()
        .collect())
}
