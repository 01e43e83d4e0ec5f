//! Types as a graph, with unification, and with generalisation by levels.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::deep::deeper;

/// The level of a variable that each use replaces.
const GENERIC: u32 = u32::MAX;

/// Each `let` can square the size of a type, so there has to be a bound.
const MOST_NODES: usize = 2_000_000;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Type(usize);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Constructor {
    Number,
    Boolean,
    String,
    Symbol,
    Character,
    Void,
    List,
    /// Of the parameters, then the result, the answer type of the context, and that of the call.
    Function,
    /// Shan's recursive answer type for the program's pair of operators, of the final answer.
    Answer,
}

impl Constructor {
    pub const SIMPLE: [(Constructor, &str); 6] = [
        (Constructor::Number, "number"),
        (Constructor::Boolean, "boolean"),
        (Constructor::String, "string"),
        (Constructor::Symbol, "symbol"),
        (Constructor::Character, "char"),
        (Constructor::Void, "void"),
    ];
}

#[derive(Clone)]
enum Node {
    /// With the depth of the `let` at which it can be generalised.
    Variable(u32),
    Same(Type),
    Made(Constructor, Vec<Type>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Clash {
    Different,
    /// A type would have to contain itself.
    Infinite,
}

#[derive(Default)]
pub struct Types {
    nodes: Vec<Node>,
    /// How many initialisers the expression in hand is inside.
    pub level: u32,
}

impl Types {
    pub fn variable(&mut self) -> Type {
        self.add(Node::Variable(self.level))
    }

    pub fn generic(&mut self) -> Type {
        self.add(Node::Variable(GENERIC))
    }

    /// A variable that is never generalised.
    pub fn fixed(&mut self) -> Type {
        self.add(Node::Variable(0))
    }

    pub fn make(&mut self, constructor: Constructor, parts: impl Into<Vec<Type>>) -> Type {
        self.add(Node::Made(constructor, parts.into()))
    }

    /// `parameters / context → result / call`
    pub fn function(&mut self, parameters: &[Type], result: Type, [context, call]: [Type; 2]) -> Type {
        self.make(Constructor::Function, [parameters, &[result, context, call]].concat())
    }

    fn add(&mut self, node: Node) -> Type {
        self.nodes.push(node);
        Type(self.nodes.len() - 1)
    }

    pub fn is_too_large(&self) -> bool {
        self.nodes.len() > MOST_NODES
    }

    /// The one node that stands for all that have been unified with this.
    pub fn find(&self, mut one: Type) -> Type {
        while let Node::Same(other) = self.nodes[one.0] {
            one = other;
        }
        one
    }

    /// `None` for a variable.
    pub fn parts(&self, one: Type) -> Option<(Constructor, &[Type])> {
        if let Node::Made(constructor, parts) = &self.nodes[self.find(one).0] {
            Some((*constructor, parts))
        } else {
            None
        }
    }

    pub fn unify(&mut self, one: Type, other: Type) -> Result<(), Clash> {
        let (one, other) = (self.find(one), self.find(other));
        // The newer points to the older, which keeps the chains short.
        let (older, newer) = if one.0 < other.0 { (one, other) } else { (other, one) };
        match (self.nodes[newer.0].clone(), self.nodes[older.0].clone()) {
            _ if one == other => Ok(()),
            (Node::Variable(level), _) => self.solve(newer, level, older),
            (_, Node::Variable(level)) => self.solve(older, level, newer),
            (Node::Made(new, news), Node::Made(old, olds)) if new == old && news.len() == olds.len() => {
                news.into_iter().zip(olds).try_for_each(|(new, old)| deeper(|| self.unify(new, old)))?;
                self.nodes[newer.0] = Node::Same(older);
                Ok(())
            }
            _ => Err(Clash::Different),
        }
    }

    fn solve(&mut self, variable: Type, level: u32, solution: Type) -> Result<(), Clash> {
        let inside = self.variables_of(solution);
        if inside.contains(&variable) {
            return Err(Clash::Infinite);
        }
        self.relevel(inside, |own| own.min(level));
        self.nodes[variable.0] = Node::Same(solution);
        Ok(())
    }

    /// Of the type of an initialiser that has just been left. If it is not pure, its variables stay.
    pub fn generalise(&mut self, whole: Type, is_pure: bool) {
        let level = self.level;
        self.relevel(
            self.variables_of(whole),
            |own| if own > level && is_pure { GENERIC } else { own.min(level) },
        );
    }

    fn relevel(&mut self, variables: Vec<Type>, change: impl Fn(u32) -> u32) {
        for variable in variables {
            if let Node::Variable(level) = &mut self.nodes[variable.0] {
                *level = change(*level);
            }
        }
    }

    fn variables_of(&self, whole: Type) -> Vec<Type> {
        let (mut seen, mut waiting, mut variables) = (FxHashSet::default(), vec![whole], Vec::new());
        while let Some(part) = waiting.pop().map(|part| self.find(part)) {
            match self.parts(part) {
                _ if !seen.insert(part) => {}
                Some((_, parts)) => waiting.extend(parts),
                None => variables.push(part),
            }
        }
        variables
    }

    /// A copy with new variables in place of the generic ones.
    pub fn instance(&mut self, scheme: Type) -> Type {
        self.copy(scheme, &mut FxHashMap::default())
    }

    fn copy(&mut self, original: Type, copies: &mut FxHashMap<Type, Type>) -> Type {
        let original = self.find(original);
        if let Some(copy) = copies.get(&original) {
            return *copy;
        }
        let copy = match self.nodes[original.0].clone() {
            Node::Variable(GENERIC) => self.variable(),
            Node::Made(constructor, parts) => {
                let copied: Vec<_> = parts.iter().map(|&part| deeper(|| self.copy(part, copies))).collect();
                let is_same = parts.iter().zip(&copied).all(|(&part, &copy)| self.find(part) == copy);
                if is_same { original } else { self.make(constructor, copied) }
            }
            _ => original,
        };
        copies.insert(original, copy);
        copy
    }
}
