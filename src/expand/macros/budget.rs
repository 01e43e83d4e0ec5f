//! Stops an endless macro, whether it grows or not.

use crate::deep::deeper;
use crate::diagnostic::Diagnostic;
use crate::expand::syntax::{Node, Syntax};
use crate::expand::{Expander, Result};
use crate::source::Span;

/// How many macro uses may each come from the one before.
const DEEPEST: usize = 100_000;
/// How many nodes the expander may make or visit: so many, and more for each byte of source.
const NODES: usize = 5_000_000;
const NODES_PER_BYTE: usize = 32;

pub struct Budget {
    /// How many macro uses the form in hand came through.
    pub depth: usize,
    /// `None` once a limit is passed: from then on every form is refused.
    nodes: Option<usize>,
    /// The reason has been reported, so further refusals say nothing new.
    has_refused: bool,
}

impl Default for Budget {
    fn default() -> Budget {
        Budget { depth: 0, nodes: Some(NODES), has_refused: false }
    }
}

impl Budget {
    /// Makes room for the expansion of some more source.
    pub fn allow(&mut self, source: Span) {
        let more = (source.end.saturating_sub(source.start) as usize).saturating_mul(NODES_PER_BYTE);
        self.nodes = self.nodes.map(|nodes| nodes.saturating_add(more));
    }

    pub fn cancel(&mut self) {
        self.nodes = None;
    }

    pub fn refuse(&mut self) {
        (self.nodes, self.has_refused) = (None, true);
    }

    pub fn has_refused(&self) -> bool {
        self.has_refused
    }

    pub fn room(&self) -> usize {
        self.nodes.unwrap_or(0)
    }

    pub fn is_spent(&self) -> bool {
        self.nodes.is_none()
    }

    pub fn spend(&mut self, nodes: usize, span: Span) -> Result<()> {
        match &mut self.nodes {
            Some(left) if *left >= nodes => *left -= nodes,
            _ => return Err(self.stop("it has grown past the limit on the size of an expansion", span)),
        }
        Ok(())
    }

    pub fn descend(&mut self, span: Span) -> Result<()> {
        self.depth += 1;
        if self.depth > DEEPEST {
            return Err(self.stop(&format!("it has passed the limit of {DEEPEST} nested uses"), span));
        }
        Ok(())
    }

    fn stop(&mut self, reason: &str, span: Span) -> Diagnostic {
        self.cancel();
        Diagnostic::error(format!("this macro expansion does not seem to end: {reason}"), span).with_note(
            "a recursive macro needs a rule that does not use it again, and must come nearer to that rule",
        )
    }
}

impl Expander<'_> {
    /// Pays for going through all of `syntax`, which sharing can make far larger than it is in memory.
    pub fn measure(&mut self, syntax: &Syntax) -> Result<()> {
        self.budget.spend(syntax.length() + 1, syntax.span)?;
        let mut rest = syntax;
        while let Some(pair) = rest.pair() {
            if let Node::Pair(_) | Node::Vector(_) = pair.head.node {
                deeper(|| self.measure(&pair.head))?;
            }
            rest = &pair.tail;
        }
        if let Node::Vector(items) = &rest.node { deeper(|| self.measure(items)) } else { Ok(()) }
    }
}
