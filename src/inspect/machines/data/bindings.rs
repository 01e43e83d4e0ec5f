//! What variables stand for: an environment, or a substitution. It shares its parts with its copies.

use std::rc::Rc;

use super::Stack;
use crate::variable::Variable;

const BRANCHES: usize = 4;

pub struct Bindings<T> {
    all: Stack<(Variable, T)>,
    /// A search tree over the digits of a variable's index, since a body can bind thousands.
    root: Option<Rc<Node<T>>>,
}

struct Node<T> {
    /// The binding is on top of this.
    entry: Stack<(Variable, T)>,
    branches: [Option<Rc<Node<T>>>; BRANCHES],
}

impl<T> Node<T> {
    fn value_of(&self, wanted: Variable) -> Option<&T> {
        self.entry.iter().next().filter(|(variable, _)| *variable == wanted).map(|(_, value)| value)
    }
}

impl<T> Bindings<T> {
    pub fn is_empty(&self) -> bool {
        self.all.is_empty()
    }

    /// The newest comes first.
    pub fn iter(&self) -> impl Iterator<Item = &(Variable, T)> {
        self.all.iter()
    }

    pub fn get(&self, variable: Variable) -> Option<&T> {
        let (mut node, mut digits) = (self.root.as_ref()?, variable.index());
        loop {
            if let Some(value) = node.value_of(variable) {
                return Some(value);
            }
            (node, digits) = (node.branches[digits % BRANCHES].as_ref()?, digits / BRANCHES);
        }
    }

    pub fn bind(&mut self, variable: Variable, value: T) {
        self.all.push((variable, value));
        let (mut branch, mut digits) = (&mut self.root, variable.index());
        while let Some(node) = branch {
            let node = Rc::make_mut(node);
            if node.value_of(variable).is_some() {
                node.entry = self.all.clone();
                return;
            }
            (branch, digits) = (&mut node.branches[digits % BRANCHES], digits / BRANCHES);
        }
        *branch = Some(Rc::new(Node { entry: self.all.clone(), branches: Default::default() }));
    }
}

impl<T> Default for Bindings<T> {
    fn default() -> Self {
        Bindings { all: Stack::default(), root: None }
    }
}

impl<T> Clone for Bindings<T> {
    fn clone(&self) -> Self {
        Bindings { all: self.all.clone(), root: self.root.clone() }
    }
}

impl<T> Clone for Node<T> {
    fn clone(&self) -> Self {
        Node { entry: self.entry.clone(), branches: self.branches.clone() }
    }
}
