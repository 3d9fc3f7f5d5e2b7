//! The shape of an identity Σ gⱼ · bⱼᵀXⱼbⱼ ≡ 0 modulo the equations, whose Gram matrices Xⱼ are sought. Each
//! gⱼ is a product of inequalities, and each bⱼ a vector of polynomials.

use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

use rug::Rational;

use super::scaling::in_units;
use crate::algebra::{Monomial, SparsePoly, log2, power_of_two};
use crate::goal::Order;
use crate::linear::Echelon;
use crate::search::case::{FactId, System};
use crate::search::polynomial::products;
use crate::search::polynomial::products::Product;
use crate::search::tuning::{PROGRAM_BASIS, PROGRAM_ENTRIES, PROGRAM_PRODUCTS};
use crate::work::spend;

/// Which products of inequalities an identity has.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Products {
    /// Single ones, and the two bounds of a variable.
    Few,
    Pairs,
    Many,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Block {
    pub factors: Vec<FactId>,
    /// `weight` is the product of the factors times this, so that its largest coefficient is near 1.
    pub scale: Rational,
    pub weight: SparsePoly,
    pub basis: Vec<SparsePoly>,
}

/// What all the faces of a program share.
pub struct Setting {
    /// The program's variables are the facts' divided by these.
    pub units: Vec<Rational>,
    /// An equation and a monomial for each label of `ideal`.
    pub multiples: Vec<(FactId, Monomial)>,
    pub ideal: Echelon,
}

#[derive(Clone)]
pub struct Program {
    pub setting: Rc<Setting>,
    pub blocks: Vec<Block>,
}

/// A place on or above the diagonal of a Gram matrix, and which polynomial it multiplies.
#[derive(Clone, Copy)]
pub struct Entry {
    pub block: usize,
    pub row: usize,
    pub column: usize,
    pub poly: usize,
}

/// The linear map from Gram matrices to polynomials modulo the equations.
pub struct Expansion {
    pub polys: Vec<SparsePoly>,
    pub entries: Vec<Entry>,
}

impl Program {
    /// With all terms up to the degree. `None` past the limits.
    pub fn new(system: &System, units: &[Rational], products: Products, degree: u32) -> Option<Program> {
        let system = &in_units(system, units);
        let (variables, is_homogeneous) = (system.variables(), system.is_homogeneous());
        let mut setting = Setting { units: units.to_vec(), multiples: Vec::new(), ideal: Echelon::default() };
        for (index, monomial, multiple) in products::multiples(system, degree)? {
            setting.ideal.insert(setting.multiples.len(), &multiple, Monomial::degree);
            setting.multiples.push((index, monomial));
        }
        let (symmetries, mut blocks) = (Parities::new(system, &variables)?, Vec::new());
        for Product { factors, poly } in products.of(system, degree)? {
            let room = degree - poly.degree();
            let mut classes: BTreeMap<u128, Vec<SparsePoly>> = BTreeMap::new();
            // Forms need only an identity of forms. The constant comes last, where it gets its own square.
            for half in (0..=room / 2).rev().filter(|half| !is_homogeneous || 2 * half == room) {
                for monomial in Monomial::all(&variables, half, PROGRAM_BASIS)? {
                    if setting.ideal.pivot_number(&monomial).is_none() || half == 0 {
                        classes
                            .entry(symmetries.class(&monomial))
                            .or_default()
                            .push(SparsePoly::from(&monomial));
                    }
                }
            }
            let scale = power_of_two(-poly.terms().map(|(_, c)| log2(c)).max().unwrap_or(0));
            let block = Block { factors, weight: poly.scaled(&scale), scale, basis: Vec::new() };
            blocks.extend(classes.into_values().map(|basis| Block { basis, ..block.clone() }));
            if entries(&blocks) > PROGRAM_ENTRIES {
                return None;
            }
        }
        Some(Program { setting: setting.into(), blocks })
    }

    pub fn entries(&self) -> usize {
        entries(&self.blocks)
    }

    /// With a new basis for each block. A block that has none is dropped.
    pub fn with_bases(&self, bases: impl IntoIterator<Item = Vec<SparsePoly>>) -> Program {
        let kept = self.blocks.iter().zip(bases).filter(|(_, basis)| !basis.is_empty());
        let blocks = kept.map(|(block, basis)| Block { basis, ..block.clone() }).collect();
        Program { setting: self.setting.clone(), blocks }
    }

    pub fn expansion(&self) -> Expansion {
        let (mut polys, mut entries) = (Vec::new(), Vec::new());
        for (block, Block { weight, basis, .. }) in self.blocks.iter().enumerate() {
            let mut known: HashMap<SparsePoly, usize> = HashMap::new();
            for (row, column) in (0..basis.len()).flat_map(|row| (row..basis.len()).map(move |c| (row, c))) {
                spend(128);
                let poly = *known.entry(&basis[row] * &basis[column]).or_insert_with_key(|product| {
                    polys.push(self.setting.ideal.remainder(product * weight));
                    polys.len() - 1
                });
                entries.push(Entry { block, row, column, poly });
            }
        }
        Expansion { polys, entries }
    }

    /// If only diagonal entries give some monomial, and all with one sign, their rows are zero. For a plain
    /// sum of squares this leaves at most half the Newton polytope (Löfberg, *Pre- and post-processing
    /// sum-of-squares programs in practice*, 2009). Also gives the number of monomials that remain.
    pub fn pruned(&self) -> (Program, usize) {
        const BOTH_SIGNS: u8 = 3;
        let Expansion { polys, mut entries } = self.expansion();
        let mut numbers: HashMap<&Monomial, usize> = HashMap::new();
        let mut signs: Vec<Vec<(usize, u8)>> = vec![Vec::new(); polys.len()];
        for (poly, signs) in polys.iter().zip(&mut signs) {
            for (monomial, c) in poly.terms() {
                let next = numbers.len();
                signs.push((*numbers.entry(monomial).or_insert(next), if *c > 0 { 1 } else { 2 }));
            }
        }
        let mut is_kept = Vec::from_iter(self.blocks.iter().map(|block| vec![true; block.basis.len()]));
        loop {
            let (mut seen, count) = (vec![0; numbers.len()], entries.len());
            for entry in &entries {
                spend(4 + signs[entry.poly].len() as u64);
                for &(monomial, sign) in &signs[entry.poly] {
                    seen[monomial] |= if entry.row == entry.column { sign } else { BOTH_SIGNS };
                }
            }
            for entry in entries.iter().filter(|entry| entry.row == entry.column) {
                is_kept[entry.block][entry.row] =
                    signs[entry.poly].iter().all(|(m, _)| seen[*m] == BOTH_SIGNS);
            }
            entries.retain(|entry| is_kept[entry.block][entry.row] && is_kept[entry.block][entry.column]);
            if entries.len() == count {
                let basis = |(block, is_kept): (&Block, Vec<bool>)| {
                    block.basis.iter().zip(is_kept).filter(|pair| pair.1).map(|pair| pair.0.clone()).collect()
                };
                let monomials = seen.iter().filter(|signs| **signs != 0).count();
                return (self.with_bases(self.blocks.iter().zip(is_kept).map(basis)), monomials);
            }
        }
    }
}

fn entries(blocks: &[Block]) -> usize {
    blocks.iter().map(|block| block.basis.len() * (block.basis.len() + 1) / 2).sum()
}

impl Products {
    fn of(self, system: &System, degree: u32) -> Option<Vec<Product>> {
        let count = match self {
            Products::Few => 1,
            Products::Pairs => 2,
            Products::Many => 5,
        };
        let mut found = products::products(system, count, degree, false, PROGRAM_PRODUCTS)?;
        let bounds = system.facts.iter().filter(|_| self == Products::Few && degree >= 2);
        let bounds = Vec::from_iter(bounds.filter_map(|fact| Some((fact, fact.bound()?))));
        for (place, (first, bound)) in bounds.iter().enumerate() {
            let opposite = bounds[place..]
                .iter()
                .filter(|(_, other)| other.variable == bound.variable && other.side != bound.side);
            found.extend(opposite.map(|(second, _)| Product {
                factors: vec![first.id, second.id],
                poly: &first.poly * &second.poly,
            }));
        }
        Some(found)
    }
}

/// The parities of the facts' monomials, as a basis over GF(2). Two monomials whose product is outside its
/// span differ under a change of signs that keeps the facts, so no square needs both.
struct Parities<'a> {
    variables: &'a [usize],
    basis: Vec<u128>,
}

impl<'a> Parities<'a> {
    fn new(system: &System, variables: &'a [usize]) -> Option<Parities<'a>> {
        let mut parities = (variables.len() <= 128).then_some(Parities { variables, basis: Vec::new() })?;
        for fact in system.facts.iter().filter(|fact| fact.order != Order::Ne) {
            // An equation may also change its sign as a whole.
            let first = fact.poly.terms().next().filter(|_| fact.order == Order::Eq);
            let first = first.map_or(Monomial::default(), |(monomial, _)| monomial.clone());
            for (monomial, _) in fact.poly.terms() {
                let class = parities.class(&(monomial * &first));
                parities.basis.extend((class != 0).then_some(class));
            }
        }
        Some(parities)
    }

    fn class(&self, monomial: &Monomial) -> u128 {
        let odd = monomial.powers().filter(|(_, exponent)| exponent % 2 == 1);
        let parity = odd.map(|(variable, _)| 1 << self.variables.partition_point(|v| *v < variable)).sum();
        self.basis.iter().fold(parity, |parity: u128, row| parity.min(parity ^ row))
    }
}
