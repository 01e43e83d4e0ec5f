//! What a build script tells Cargo. Each directive is a line, so no text in one may hold a line end.

use std::collections::BTreeSet;
use std::fmt;
use std::path::Path;

#[derive(Default)]
pub struct Directives {
    watched: BTreeSet<String>,
    warnings: Vec<String>,
}

impl Directives {
    /// A folder is watched with all that is in it. For a path that Cargo cannot be told, that is
    /// the nearest folder above it; one that is not there would make every build run the script.
    pub fn watch(&mut self, path: &Path) {
        let is_plain = |text: &&str| !text.contains(char::is_control) && text.trim() == *text;
        let plain = path.ancestors().filter_map(Path::to_str).find(is_plain);
        if path.exists() {
            self.watched.insert(plain.filter(|text| !text.is_empty()).unwrap_or(".").to_owned());
        }
    }

    /// Cargo puts a `warning:` of its own before each line.
    pub fn warn(&mut self, rendered: &str) {
        let warning = rendered.strip_prefix("warning: ").unwrap_or(rendered).to_owned();
        if !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }
}

impl fmt::Display for Directives {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        for path in &self.watched {
            writeln!(formatter, "cargo:rerun-if-changed={path}")?;
        }
        let lines = self.warnings.iter().flat_map(|warning| warning.split(['\n', '\r']));
        lines.filter(|line| !line.is_empty()).try_for_each(|line| writeln!(formatter, "cargo:warning={line}"))
    }
}
