//! Distinguishes the orders of some variables. Orders that a symmetry of the facts exchanges share one proof.

use crate::algebra::{Monomial, SparsePoly};
use crate::goal::{Condition, Order, Term};
use crate::search::case::{Attempt, Case, Fact, FactId, Failure, Lemma, Solve, condition};

/// Facts in which variable i stands for item i. The first `sorted` items are those to be ordered.
pub struct Orders<'a> {
    pub items: Vec<Term>,
    pub sorted: usize,
    pub facts: &'a [Fact],
}

/// The facts of one order, whose variables ascend, and each order that has them.
struct Class {
    facts: Vec<(Order, SparsePoly)>,
    orders: Vec<Vec<usize>>,
}

/// The same polynomial, with variable k for that of index `order[k]`.
pub fn renamed(poly: &SparsePoly, order: &[usize]) -> SparsePoly {
    let monomial = |old: &Monomial| Monomial::new(order.iter().map(|&index| old.exponent(index)).collect());
    poly.terms().map(|(old, c)| (monomial(old), c.clone())).collect()
}

/// For each two items, the fact that the first is at most the second, if that is known.
type Known = Vec<Vec<Option<FactId>>>;

/// The places among the ordered items that the next may take.
fn places(known: &Known, order: &[usize]) -> std::ops::RangeInclusive<usize> {
    let first = order.iter().rposition(|&item| known[item][order.len()].is_some()).map_or(0, |last| last + 1);
    first..=(first..order.len()).find(|&at| known[order.len()][order[at]].is_some()).unwrap_or(order.len())
}

fn inserted(order: &[usize], place: usize) -> Vec<usize> {
    [&order[..place], &[order.len()], &order[place..]].concat()
}

impl Orders<'_> {
    /// `close` gets a case for each class: its variables ascend from variable 0, and those facts come first.
    pub fn close(
        &self,
        case: &Case,
        solver: &mut dyn Solve,
        close: &mut dyn FnMut(Case, &mut dyn Solve) -> Attempt,
    ) -> Attempt {
        let mut case = case.clone();
        let is_linear = |fact: &&Fact| fact.poly.degree() == 1 && fact.poly.terms().len() <= 2;
        let linear = Vec::from_iter(case.system()?.facts.iter().filter(is_linear).map(|fact| fact.id));
        let mut below = |i: usize, j: usize| {
            (i != j).then(|| {
                case.derive_linearly(&Condition::le(&self.items[i], &self.items[j]), &linear, solver).ok()
            })?
        };
        let known: Known =
            (0..self.sorted).map(|i| (0..self.sorted).map(|j| below(i, j)).collect()).collect();
        let mut instances = Vec::new();
        for Class { facts, orders } in self.classes(&known) {
            let ascending = (1..self.sorted).map(|k| Condition::le(Term::var(k - 1), Term::var(k)));
            let mut premises =
                Vec::from_iter(ascending.chain(facts.iter().map(|(order, poly)| condition(*order, poly))));
            let conclusion = premises.pop().expect("there are facts").negate();
            let lemma = Lemma::new(&case, &premises, &conclusion, |sorted| close(sorted, solver))?;
            let terms =
                orders.iter().map(|order| order.iter().map(|&item| self.items[item].clone()).collect());
            for (instance, order) in case.instances(&lemma, terms.collect()).into_iter().zip(orders) {
                let source = |wanted: &(Order, SparsePoly)| {
                    self.facts
                        .iter()
                        .find(|fact| (fact.order, renamed(&fact.poly, &order)) == *wanted)
                        .expect("it is of this class")
                        .id
                };
                instances.push((instance, facts.iter().map(source).collect(), order));
            }
        }
        self.sort(case, &known, &instances, Vec::new())
    }

    fn classes(&self, known: &Known) -> Vec<Class> {
        let longer = |orders: Vec<Vec<usize>>, _| {
            orders.iter().flat_map(|order| places(known, order).map(|place| inserted(order, place))).collect()
        };
        let mut classes: Vec<Class> = Vec::new();
        for mut order in (0..self.sorted).fold(vec![Vec::new()], longer) {
            order.extend(self.sorted..self.items.len());
            let facts =
                Vec::from_iter(self.facts.iter().map(|fact| (fact.order, renamed(&fact.poly, &order))));
            match classes.iter_mut().find(|class| class.facts.iter().all(|fact| facts.contains(fact))) {
                Some(class) => class.orders.push(order),
                None => classes.push(Class { facts, orders: vec![order] }),
            }
        }
        classes
    }

    /// Sorts by insertion, and refutes each order by its instance of a lemma.
    fn sort(
        &self,
        mut case: Case,
        known: &Known,
        instances: &[(FactId, Vec<FactId>, Vec<usize>)],
        order: Vec<usize>,
    ) -> Attempt {
        if order.len() < self.sorted {
            let places = places(known, &order);
            for place in *places.start()..*places.end() {
                let is_below = Condition::le(&self.items[order.len()], &self.items[order[place]]);
                case.rule_out(&is_below, |below, _| {
                    self.sort(below, known, instances, inserted(&order, place))
                })?;
            }
            return self.sort(case, known, instances, inserted(&order, *places.end()));
        }
        let (instance, sources, _) =
            instances.iter().find(|(.., whole)| whole.starts_with(&order)).expect("each order has one");
        let ascends = |pair: &[usize]| {
            let [a, b] = [0, 1].map(|at| &self.items[pair[at]]);
            case.find(&Condition::le(a, b))
                .or_else(|| case.find(&Condition::lt(a, b)))
                .ok_or_else(Failure::stuck)
        };
        let mut premises = order.windows(2).map(ascends).collect::<Result<Vec<_>, _>>()?;
        premises.extend(sources);
        let last = premises.pop().expect("there are facts");
        let conclusion = case.discharge(*instance, &premises)?;
        case.keep([last, conclusion[0]]);
        case.by_clash()
    }
}
