//! Numbers the places in the user's source at which code can fail, or wait for a value.

use std::fmt::Write;

use rustc_hash::FxHashMap;
use unshift_runtime::backtrace::Role;
use unshift_runtime::lexer::write_symbol;
use unshift_runtime::machine::Site;

use crate::cps::{Position, Positions, What};
use crate::source::{Inlining, Span};

#[derive(Default)]
pub struct Sites {
    spans: Vec<Span>,
    sites: FxHashMap<Span, Site>,
    /// For the first so many sites, where each stands and the next site out.
    positions: Vec<(Option<Position>, Site)>,
}

impl Sites {
    pub fn site(&mut self, span: Span) -> Site {
        if !span.is_reportable() {
            return 0;
        }
        *self.sites.entry(span).or_insert_with(|| {
            self.spans.push(span);
            self.spans.len() as Site
        })
    }

    /// That of site 1 comes first.
    pub fn span(&self, site: Site) -> Option<Span> {
        self.spans().get((site as usize).checked_sub(1)?).copied()
    }

    pub fn spans(&self) -> &[Span] {
        &self.spans
    }

    /// Looks up the sites of a unit that has been numbered, and numbers what is around them.
    pub fn locate(&mut self, positions: &Positions) {
        while let Some(&span) = self.spans.get(self.positions.len()) {
            let outer = positions.outer(span).map_or(0, |outer| self.site(outer));
            self.positions.push((positions.get(span).cloned(), outer));
        }
    }

    /// The table that the runtime reads for a backtrace.
    pub fn table(&self) -> String {
        let mut table = String::new();
        for (site, (position, outer)) in (1..).zip(&self.positions) {
            let _ = match position {
                Some(position) => {
                    writeln!(table, "{site} {} {outer} {}", position.role.letter(), words(position))
                }
                None if *outer != 0 || self.spans[site - 1].inlining == Inlining::BORROWED => {
                    writeln!(table, "{site} {} {outer}", Role::Tail.letter())
                }
                None => Ok(()),
            };
        }
        table
    }
}

fn words(position: &Position) -> String {
    let spelt = |name: &str| {
        let mut text = String::new();
        let _ = write_symbol(&mut text, name);
        text
    };
    let what = match &position.what {
        What::Call(Some(callee)) => format!("call of {}", spelt(callee)),
        What::Call(None) => "call".to_owned(),
        What::Operator(keyword) if position.role == Role::Delimiter => format!("delimiter {keyword}"),
        What::Operator(keyword) => (*keyword).to_owned(),
        What::Other if position.role == Role::Tail => return String::new(),
        What::Other => "conditional".to_owned(),
    };
    position.owner.as_ref().map_or(what.clone(), |owner| format!("{what}, in {}", spelt(owner)))
}
