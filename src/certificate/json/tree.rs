//! A tree of cells, covers and pieces as one list: each node, then its subtrees from left to right.
//! So the JSON stays shallow however deep the tree is.

use serde::{Deserialize, Serialize};

use super::number::{Ratio, Whole};
use crate::certificate::{CellTree, Cover, Pieces};
use crate::goal::limits::MAX_TREE_DEPTH;
use crate::work::recurse;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Node {
    Done,
    /// Of cells, or of pieces.
    Cut(Ratio),
    Signed {
        factor: usize,
        positive: bool,
    },
    Split {
        factor: usize,
    },
    Ray,
    Mirror,
    Join(Ratio),
    Frame {
        offset: Whole,
        width: Whole,
        denom: Whole,
    },
    Bernstein,
    Outside,
    Round {
        bits: u32,
    },
}

pub trait Tree: Sized {
    fn write(&self, nodes: &mut Vec<Node>);
    /// The tree that starts with `node`.
    fn read(node: Node, rest: &mut Nodes) -> Result<Self, String>;
}

pub fn flatten(tree: &impl Tree) -> Vec<Node> {
    let mut nodes = Vec::new();
    tree.write(&mut nodes);
    nodes
}

pub fn build<T: Tree>(nodes: Vec<Node>) -> Result<T, String> {
    let mut nodes = Nodes { rest: nodes.into_iter(), taken: 0, depth: 0 };
    let tree = nodes.subtree()?;
    match nodes.rest.next() {
        Some(_) => Err(format!("the tree is complete after node {}, but its list goes on", nodes.taken)),
        None => Ok(tree),
    }
}

pub struct Nodes {
    rest: std::vec::IntoIter<Node>,
    taken: usize,
    depth: usize,
}

impl Nodes {
    fn subtree<T: Tree>(&mut self) -> Result<T, String> {
        if self.depth == MAX_TREE_DEPTH {
            return Err(format!("the depth of the tree is past the limit of {MAX_TREE_DEPTH} levels"));
        }
        let node = self.rest.next().ok_or("the list of nodes ends before the tree is complete")?;
        self.taken += 1;
        self.depth += 1;
        let tree = recurse(|| T::read(node, self));
        self.depth -= 1;
        tree
    }

    fn boxed<T: Tree>(&mut self) -> Result<Box<T>, String> {
        self.subtree().map(Box::new)
    }

    fn expected(&self, kinds: &str) -> String {
        format!("node {} of the tree should be one of {kinds}", self.taken)
    }
}

fn write_node<T: Tree>(node: Node, subtrees: &[&T], nodes: &mut Vec<Node>) {
    nodes.push(node);
    recurse(|| subtrees.iter().for_each(|subtree| subtree.write(nodes)));
}

impl Tree for CellTree {
    fn write(&self, nodes: &mut Vec<Node>) {
        match self {
            CellTree::Done => nodes.push(Node::Done),
            CellTree::Cut { at, left, right } => {
                write_node::<Self>(Node::Cut(Ratio(at.clone())), &[left, right], nodes)
            }
            CellTree::Signed { factor, positive, cover, then } => {
                write_node(Node::Signed { factor: *factor, positive: *positive }, &[cover], nodes);
                recurse(|| then.write(nodes));
            }
            CellTree::Split { factor, branches } => {
                write_node(Node::Split { factor: *factor }, &branches.each_ref(), nodes);
            }
        }
    }

    fn read(node: Node, rest: &mut Nodes) -> Result<CellTree, String> {
        Ok(match node {
            Node::Done => CellTree::Done,
            Node::Cut(at) => CellTree::Cut { at: at.0, left: rest.boxed()?, right: rest.boxed()? },
            Node::Signed { factor, positive } => {
                CellTree::Signed { factor, positive, cover: rest.subtree()?, then: rest.boxed()? }
            }
            Node::Split { factor } => CellTree::Split {
                factor,
                branches: [rest.subtree()?, rest.subtree()?, rest.subtree()?].into(),
            },
            _ => return Err(rest.expected("done, cut, signed, split")),
        })
    }
}

impl Tree for Cover {
    fn write(&self, nodes: &mut Vec<Node>) {
        match self {
            Cover::Ray => nodes.push(Node::Ray),
            Cover::Mirror(inner) => write_node::<Self>(Node::Mirror, &[inner], nodes),
            Cover::Join { at, left, right } => {
                write_node::<Self>(Node::Join(Ratio(at.clone())), &[left, right], nodes)
            }
            Cover::Frame { offset, width, denom, pieces } => {
                let [offset, width, denom] = [offset, width, denom].map(|n| Whole(n.clone()));
                write_node(Node::Frame { offset, width, denom }, &[pieces], nodes);
            }
        }
    }

    fn read(node: Node, rest: &mut Nodes) -> Result<Cover, String> {
        Ok(match node {
            Node::Ray => Cover::Ray,
            Node::Mirror => Cover::Mirror(rest.boxed()?),
            Node::Join(at) => Cover::Join { at: at.0, left: rest.boxed()?, right: rest.boxed()? },
            Node::Frame { offset, width, denom } => {
                Cover::Frame { offset: offset.0, width: width.0, denom: denom.0, pieces: rest.subtree()? }
            }
            _ => return Err(rest.expected("ray, mirror, join, frame")),
        })
    }
}

impl Tree for Pieces {
    fn write(&self, nodes: &mut Vec<Node>) {
        match self {
            Pieces::Bernstein => nodes.push(Node::Bernstein),
            Pieces::Outside => nodes.push(Node::Outside),
            Pieces::Divide { at, left, right } => {
                write_node::<Self>(Node::Cut(Ratio(at.clone())), &[left, right], nodes)
            }
            Pieces::Round { bits, then } => write_node::<Self>(Node::Round { bits: *bits }, &[then], nodes),
        }
    }

    fn read(node: Node, rest: &mut Nodes) -> Result<Pieces, String> {
        Ok(match node {
            Node::Bernstein => Pieces::Bernstein,
            Node::Outside => Pieces::Outside,
            Node::Cut(at) => Pieces::Divide { at: at.0, left: rest.boxed()?, right: rest.boxed()? },
            Node::Round { bits } => Pieces::Round { bits, then: rest.boxed()? },
            _ => return Err(rest.expected("bernstein, outside, cut, round")),
        })
    }
}
