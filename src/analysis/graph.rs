//! The call graph, and the two sets that travel over it: effects go outward, from a callee to its
//! callers, and what lies around goes inward. A set only grows, and has 64 members at most, so the
//! time is linear.

use std::collections::VecDeque;

use super::effects::Effects;
use crate::source::Span;

/// Code that has one set of effects: the body of a procedure or of a delimiter, a top-level form, or
/// all the procedures of a class together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Region(u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct EdgeId(u32);

/// `outer` runs `inner`.
#[derive(Clone, Copy)]
struct Edge {
    outer: Region,
    inner: Region,
    passage: Passage,
}

#[derive(Clone, Copy)]
pub enum Passage {
    Call,
    /// The call of a procedure that never returns, and whose handlers are counted at their marks.
    Raise,
    /// Into a delimiter with this tag, at which these captures certainly end.
    Delimiter {
        tag: Effects,
        stops: Effects,
    },
    Mark,
    /// A place at which a translation may start afresh, if nothing inside needs what is outside.
    Border,
}

/// Why a region has an effect.
#[derive(Clone, Copy)]
pub enum Cause {
    /// It has the operator at this place.
    Operator(Span),
    Runs(Region),
}

#[derive(Default)]
struct Node {
    effects: Effects,
    around: Effects,
    /// The first cause of each of its captures.
    causes: Vec<(Effects, Cause)>,
}

#[derive(Default)]
pub struct Graph {
    nodes: Vec<Node>,
    edges: Vec<Edge>,
    /// The tags for which a delimiter may be anywhere.
    pub everywhere: Effects,
    /// The effects by which code depends on the marks around it.
    pub seeking_marks: Effects,
}

impl Graph {
    pub fn region(&mut self) -> Region {
        self.nodes.push(Node::default());
        Region(self.nodes.len() as u32 - 1)
    }

    pub fn connect(&mut self, outer: Region, inner: Region, passage: Passage) {
        self.edges.push(Edge { outer, inner, passage });
    }

    pub fn add(&mut self, region: Region, effects: Effects) {
        self.nodes[region.0 as usize].effects |= effects;
    }

    /// Tells whether any of the effects is new.
    pub fn add_because(&mut self, region: Region, effects: Effects, cause: Cause) -> bool {
        let node = &mut self.nodes[region.0 as usize];
        let new = effects - node.effects;
        node.effects |= new;
        if new.captures() {
            node.causes.push((new, cause));
        }
        !new.is_empty()
    }

    pub fn surround(&mut self, region: Region, around: Effects) {
        self.nodes[region.0 as usize].around |= around;
    }

    pub fn effects(&self, region: Region) -> Effects {
        self.nodes[region.0 as usize].effects
    }

    pub fn around(&self, region: Region) -> Effects {
        self.nodes[region.0 as usize].around | self.everywhere
    }

    pub fn cause(&self, region: Region, capture: Effects) -> Option<Cause> {
        let causes = &self.nodes[region.0 as usize].causes;
        causes.iter().find(|(effects, _)| effects.meets(capture)).map(|(_, cause)| *cause)
    }

    /// The effects that an edge brings to its outer region.
    fn passing(&self, edge: EdgeId) -> Effects {
        let Edge { outer, inner, passage } = self.edges[edge.0 as usize];
        let inside = self.effects(inner);
        match passage {
            Passage::Call | Passage::Mark => inside,
            Passage::Delimiter { stops, .. } => inside - stops - Effects::RESUMES - Effects::FRAMES,
            Passage::Raise => Effects::FAILS | Effects::ACTS | Effects::DELIMITS,
            Passage::Border => {
                // With no delimiter outside, a capture ends inside or is a failure.
                let around = self.around(outer);
                let captures = inside & around & Effects::CAPTURES;
                let plain = inside & (Effects::FAILS | Effects::ACTS | Effects::MARKS | Effects::DELIMITS);
                let is_open =
                    captures.captures() || around.meets(Effects::MARKS) && inside.meets(self.seeking_marks);
                captures | plain | Effects::FRAMES.when(is_open && inside != plain)
            }
        }
    }

    pub fn solve(&mut self) {
        self.propagate(
            |edge| edge.outer,
            |graph, id| {
                let Edge { outer, inner, passage } = graph.edges[id.0 as usize];
                let adds = match passage {
                    Passage::Delimiter { tag, .. } => tag,
                    Passage::Mark => Effects::MARKS,
                    _ => Effects::NONE,
                };
                let new = (graph.around(outer) | adds) - graph.around(inner);
                graph.surround(inner, new);
                (!new.is_empty()).then_some(inner)
            },
        );
        self.propagate(
            |edge| edge.inner,
            |graph, id| {
                let Edge { outer, inner, .. } = graph.edges[id.0 as usize];
                graph.add_because(outer, graph.passing(id), Cause::Runs(inner)).then_some(outer)
            },
        );
    }

    /// Follows every edge, and then again those from each region that `follow` says it has changed.
    fn propagate(
        &mut self,
        source: impl Fn(&Edge) -> Region,
        follow: impl Fn(&mut Graph, EdgeId) -> Option<Region>,
    ) {
        // For each region the last edge from it, and for each edge the one before.
        let mut last = vec![None; self.nodes.len()];
        let link = |(index, edge)| last[source(edge).0 as usize].replace(EdgeId(index));
        let earlier: Vec<Option<EdgeId>> = (0..).zip(&self.edges).map(link).collect();
        let mut pending: VecDeque<Region> = (0..self.nodes.len() as u32).map(Region).collect();
        while let Some(region) = pending.pop_front() {
            for edge in std::iter::successors(last[region.0 as usize], |edge| earlier[edge.0 as usize]) {
                pending.extend(follow(self, edge));
            }
        }
    }
}
