//! Datums as the expander holds them. Lists are made of shared pairs, so a macro that passes on
//! the rest of a form does so in constant time.

use std::mem;
use std::rc::Rc;

use super::environment::{Environment, Identifier};
use crate::deep::deeper;
use crate::read::{Datum, Shape};
use crate::source::Span;

#[derive(Clone)]
pub struct Syntax {
    pub node: Node,
    pub span: Span,
}

#[derive(Clone)]
pub enum Node {
    Identifier(Identifier),
    Null,
    Pair(Rc<Pair>),
    /// The list of its items.
    Vector(Rc<Syntax>),
    /// What has no identifier in it. A `#:keyword` and a labelled datum count as such.
    Literal(Rc<Datum>),
}

pub struct Pair {
    pub head: Syntax,
    pub tail: Syntax,
    /// The number of pairs from this one on.
    length: usize,
    is_list: bool,
}

impl Syntax {
    pub fn new(datum: Datum, environment: &mut Environment) -> Syntax {
        let span = datum.span;
        let mut list = |items: Vec<Datum>, tail: Option<Datum>| {
            deeper(|| {
                let mut list = tail.map_or(Syntax::null(span), |tail| Syntax::new(tail, environment));
                for item in items.into_iter().rev() {
                    list = Syntax::cons(Syntax::new(item, environment), list, span);
                }
                list
            })
        };
        match datum.shape {
            Shape::List(items) => list(items.into_inner(), None),
            Shape::Dotted(items, tail) => list(items.into_inner(), Some(tail.into_inner())),
            Shape::Vector(items) => Syntax::vector(list(items.into_inner(), None)),
            Shape::Symbol(name) if !name.starts_with("#:") => environment.symbol(&name).at(span),
            shape => Syntax::literal(shape, span),
        }
    }

    pub fn null(span: Span) -> Syntax {
        Syntax { node: Node::Null, span }
    }

    pub fn literal(shape: Shape, span: Span) -> Syntax {
        Syntax { node: Node::Literal(Rc::new(Datum { shape, span })), span }
    }

    pub fn integer(value: usize, span: Span) -> Syntax {
        Syntax::literal(Shape::Number((value as i64).into()), span)
    }

    pub fn vector(items: Syntax) -> Syntax {
        Syntax { span: items.span, node: Node::Vector(Rc::new(items)) }
    }

    pub fn cons(head: Syntax, tail: Syntax, span: Span) -> Syntax {
        let pair = Pair { length: tail.length() + 1, is_list: tail.is_list(), head, tail };
        Syntax { node: Node::Pair(Rc::new(pair)), span }
    }

    pub fn dotted(items: impl Into<Vec<Syntax>>, tail: Syntax, span: Span) -> Syntax {
        items.into().into_iter().rfold(tail, |tail, head| Syntax::cons(head, tail, span))
    }

    pub fn list(items: impl Into<Vec<Syntax>>, span: Span) -> Syntax {
        Syntax::dotted(items, Syntax::null(span), span)
    }

    pub fn identifier(&self) -> Option<Identifier> {
        if let Node::Identifier(identifier) = self.node { Some(identifier) } else { None }
    }

    pub fn pair(&self) -> Option<&Pair> {
        if let Node::Pair(pair) = &self.node { Some(pair) } else { None }
    }

    pub fn shape(&self) -> Option<&Shape> {
        if let Node::Literal(datum) = &self.node { Some(&datum.shape) } else { None }
    }

    /// The name of a `#:keyword`, with its prefix.
    pub fn option(&self) -> Option<&str> {
        if let Shape::Symbol(name) = self.shape()? { Some(name) } else { None }
    }

    /// What tells it from its copies, unless it is an identifier or the empty list.
    pub fn address(&self) -> Option<*const ()> {
        match &self.node {
            Node::Pair(pair) => Some(Rc::as_ptr(pair).cast()),
            Node::Vector(items) => Some(Rc::as_ptr(items).cast()),
            Node::Literal(datum) => Some(Rc::as_ptr(datum).cast()),
            Node::Identifier(_) | Node::Null => None,
        }
    }

    pub fn is_null(&self) -> bool {
        matches!(self.node, Node::Null)
    }

    pub fn is_list(&self) -> bool {
        self.pair().map_or(self.is_null(), |pair| pair.is_list)
    }

    /// The number of its pairs.
    pub fn length(&self) -> usize {
        self.pair().map_or(0, |pair| pair.length)
    }

    /// The heads of its pairs, and the last one's tail.
    pub fn split(&self) -> (Vec<Syntax>, &Syntax) {
        let mut items = Vec::with_capacity(self.length());
        let mut rest = self;
        while let Node::Pair(pair) = &rest.node {
            items.push(pair.head.clone());
            rest = &pair.tail;
        }
        (items, rest)
    }

    /// Its items, if it is a list.
    pub fn items(&self) -> Option<Vec<Syntax>> {
        self.is_list().then(|| self.split().0)
    }
}

impl Identifier {
    pub fn at(self, span: Span) -> Syntax {
        Syntax { node: Node::Identifier(self), span }
    }
}

impl Drop for Pair {
    fn drop(&mut self) {
        if let Node::Pair(_) | Node::Vector(_) = self.head.node {
            deeper(|| self.head.node = Node::Null);
        }
        let mut tail = mem::replace(&mut self.tail.node, Node::Null);
        while let Node::Pair(pair) = &mut tail {
            let Some(pair) = Rc::get_mut(pair) else { return };
            tail = mem::replace(&mut pair.tail.node, Node::Null);
        }
        if let Node::Vector(_) = tail {
            deeper(|| drop(tail));
        }
    }
}
