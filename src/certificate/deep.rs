//! The traits that walk a whole tree. Derived, they would overflow the stack on a deep one.

use std::fmt;
use std::mem::replace;

use super::json::tree::flatten;
use super::{CellTree, Cover, Pieces};
use crate::work::recurse;

/// Compares and shows trees as their lists of nodes.
macro_rules! by_nodes {
    ($($tree:ty),*) => {$(
        impl PartialEq for $tree {
            fn eq(&self, other: &Self) -> bool {
                flatten(self) == flatten(other)
            }
        }

        impl fmt::Debug for $tree {
            fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
                flatten(self).fmt(f)
            }
        }
    )*};
}

by_nodes!(CellTree, Cover, Pieces);

impl Clone for CellTree {
    fn clone(&self) -> CellTree {
        recurse(|| match self {
            Self::Done => Self::Done,
            Self::Cut { at, left, right } => {
                Self::Cut { at: at.clone(), left: left.clone(), right: right.clone() }
            }
            &Self::Signed { factor, positive, ref cover, ref then } => {
                Self::Signed { factor, positive, cover: cover.clone(), then: then.clone() }
            }
            Self::Split { factor, branches } => Self::Split { factor: *factor, branches: branches.clone() },
        })
    }
}

impl Clone for Cover {
    fn clone(&self) -> Cover {
        recurse(|| match self {
            Self::Ray => Self::Ray,
            Self::Mirror(inner) => Self::Mirror(inner.clone()),
            Self::Join { at, left, right } => {
                Self::Join { at: at.clone(), left: left.clone(), right: right.clone() }
            }
            Self::Frame { offset, width, denom, pieces } => {
                let [offset, width, denom] = [offset, width, denom].map(Clone::clone);
                Self::Frame { offset, width, denom, pieces: pieces.clone() }
            }
        })
    }
}

impl Clone for Pieces {
    fn clone(&self) -> Pieces {
        recurse(|| match self {
            Self::Bernstein => Self::Bernstein,
            Self::Outside => Self::Outside,
            Self::Divide { at, left, right } => {
                Self::Divide { at: at.clone(), left: left.clone(), right: right.clone() }
            }
            Self::Round { bits, then } => Self::Round { bits: *bits, then: then.clone() },
        })
    }
}

/// Drops the subtrees on a stack that has room, and puts leaves in their place.
fn prune<T: Clone, const N: usize>(subtrees: [&mut T; N], leaf: T) {
    recurse(|| subtrees.into_iter().for_each(|subtree| drop(replace(subtree, leaf.clone()))));
}

impl Drop for CellTree {
    fn drop(&mut self) {
        match self {
            Self::Done => {}
            Self::Cut { left, right, .. } => prune([&mut **left, &mut **right], Self::Done),
            Self::Signed { then, .. } => prune([&mut **then], Self::Done),
            Self::Split { branches, .. } => prune(branches.each_mut(), Self::Done),
        }
    }
}

impl Drop for Cover {
    fn drop(&mut self) {
        match self {
            Self::Ray | Self::Frame { .. } => {}
            Self::Mirror(inner) => prune([&mut **inner], Self::Ray),
            Self::Join { left, right, .. } => prune([&mut **left, &mut **right], Self::Ray),
        }
    }
}

impl Drop for Pieces {
    fn drop(&mut self) {
        match self {
            Self::Bernstein | Self::Outside => {}
            Self::Divide { left, right, .. } => prune([&mut **left, &mut **right], Self::Outside),
            Self::Round { then, .. } => prune([&mut **then], Self::Outside),
        }
    }
}
