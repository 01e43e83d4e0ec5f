//! Numbers the places in the user's source at which code can fail.

use rustc_hash::FxHashMap;
use unshift_runtime::machine::Site;

use crate::source::Span;

#[derive(Default)]
pub struct Sites {
    spans: Vec<Span>,
    sites: FxHashMap<Span, Site>,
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
}
