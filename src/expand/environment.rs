//! Identifiers, and what they are bound to.
//!
//! Hygiene is by renaming, as in Clinger and Rees, *Macros that work*: each use of a macro replaces
//! the identifiers of its template by fresh aliases. An alias that nothing binds means what its
//! original means where the macro was defined. Scopes are expanded in the order in which they nest,
//! so each identifier keeps a stack of its own bindings, and a look-up does not depend on the depth.

use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use unshift_runtime::primitives::Primitive;

use super::Need;
use super::evaluation::StandIns;
use super::forms::Record;
use super::keyword::Keyword;
use super::library::Namespace;
use super::macros::Macro;
use crate::core::{Operator, OwnForm};
use crate::deep::deeper;
use crate::library::{BuiltIn, KnownName};
use crate::source::Span;
use crate::variable::{Name, Variable};

/// A symbol of the source, or an alias.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Identifier(u32);

#[derive(Clone, PartialEq)]
pub enum Binding {
    Variable(Variable),
    Primitive(Primitive),
    Operator(Operator),
    Keyword(Keyword),
    Macro(Rc<Macro>),
    OwnForm(Rc<OwnForm>),
}

impl Binding {
    pub fn need(&self) -> Option<Need> {
        match *self {
            Binding::Variable(variable) => Some(Need::Variable(variable)),
            Binding::Primitive(primitive) => Some(Need::Primitive(primitive)),
            Binding::Operator(operator) => Some(Need::Operator(operator)),
            Binding::Keyword(_) | Binding::Macro(_) | Binding::OwnForm(_) => None,
        }
    }
}

/// What a name means at a top level.
#[derive(Clone, PartialEq)]
pub enum Meaning {
    Own(Binding),
    Imported(Binding),
    /// What the library calls so, which is not looked for until it is used.
    Library(Namespace, Identifier),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Module(u32);

impl Module {
    pub const LIBRARY: Module = Module(0);
    pub const PROGRAM: Module = Module(1);

    pub fn top(self) -> Viewpoint {
        Viewpoint { module: self, depth: 0 }
    }
}

/// A top level, and how many of the open scopes are visible within it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Viewpoint {
    pub module: Module,
    pub depth: u32,
}

#[derive(Default)]
pub struct TopLevel {
    pub meanings: FxHashMap<Identifier, Meaning>,
    /// The definitions that come later than the form that is being expanded.
    pub upcoming: FxHashMap<Identifier, Binding>,
    pub visibility: Visibility,
    /// Each name that has been defined, and where.
    pub definitions: Vec<(Identifier, Span)>,
    pub system: System,
    /// The module whose names it has without an import.
    pub language: Option<BuiltIn>,
    pub imported: Vec<BuiltIn>,
    pub has_wright_patterns: bool,
    /// Nothing can be defined in it.
    pub is_immutable: bool,
    /// The procedure that is given the values of each expression.
    pub printer: Option<KnownName>,
}

impl TopLevel {
    /// Where a name that it neither defines nor imports is looked for.
    pub fn namespace(&self) -> Namespace {
        match self.visibility {
            Visibility::Library(namespace) => namespace,
            _ => self.language.map_or(Namespace::Borrowing, Namespace::Language),
        }
    }

    pub fn is_library(&self) -> bool {
        matches!(self.visibility, Visibility::Library(_))
    }
}

/// The Scheme that a file is written for, where that changes more than what its names mean.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum System {
    #[default]
    Unknown,
    Racket,
    Guile,
    Gauche,
}

/// Whether a top level sees the public names of the library that it has not imported.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Visibility {
    /// It does, until it imports a standard library.
    #[default]
    Default,
    Imports,
    Everything,
    /// It is itself part of the library, and sees the hidden names too.
    Library(Namespace),
}

struct Entry {
    name: Name,
    origin: Option<(Identifier, Viewpoint)>,
    /// The aliases that were made together with it.
    expansion: Range<u32>,
    /// Each with the depth of its scope, innermost last.
    locals: Vec<(u32, Binding)>,
}

pub struct ClosedScopes(Vec<(Identifier, (u32, Binding))>);

pub struct Environment {
    entries: Vec<Entry>,
    symbols: FxHashMap<Name, Identifier>,
    /// The aliases that have joined an expansion since it was made, by its first alias and their origin.
    late_aliases: FxHashMap<(u32, Identifier, Viewpoint), Identifier>,
    top_levels: Vec<TopLevel>,
    /// The identifiers that the open scopes bind, innermost last.
    bound: Vec<Identifier>,
    /// By the variable that is named as the type.
    pub records: FxHashMap<Variable, Record>,
    pub stand_ins: StandIns,
    /// The unbound names of later code, by their places. Few will ever need an explanation.
    pub unexplained: FxHashMap<Span, (Identifier, Module)>,
}

impl Default for Environment {
    fn default() -> Self {
        Environment {
            entries: Vec::new(),
            symbols: FxHashMap::default(),
            top_levels: vec![
                TopLevel { visibility: Visibility::Library(Namespace::Shared), ..TopLevel::default() },
                TopLevel::default(),
            ],
            late_aliases: FxHashMap::default(),
            bound: Vec::new(),
            records: FxHashMap::default(),
            stand_ins: StandIns::default(),
            unexplained: FxHashMap::default(),
        }
    }
}

impl Environment {
    pub fn symbol(&mut self, name: &str) -> Identifier {
        if let Some(&symbol) = self.symbols.get(name) {
            return symbol;
        }
        let name = Name::from(name);
        let symbol = self.add(name.clone(), None);
        self.symbols.insert(name, symbol);
        symbol
    }

    pub fn alias(&mut self, original: Identifier, viewpoint: Viewpoint) -> Identifier {
        self.add(self.name(original).clone(), Some((original, viewpoint)))
    }

    /// The identifier of this spelling that the text or the template which wrote `identifier` has, or could have.
    pub fn sibling(&mut self, identifier: Identifier, name: &str) -> Identifier {
        let Some((original, viewpoint)) = self.origin(identifier) else { return self.symbol(name) };
        let original = deeper(|| self.sibling(original, name));
        self.renamed(identifier, original, viewpoint)
    }

    /// The alias of `original` that belongs to the same use of a macro as the alias `member`.
    pub fn renamed(&mut self, member: Identifier, original: Identifier, viewpoint: Viewpoint) -> Identifier {
        let expansion = self.entries[member.0 as usize].expansion.clone();
        let key = (expansion.start, original, viewpoint);
        let early = || {
            expansion.clone().map(Identifier).find(|&other| self.origin(other) == Some((original, viewpoint)))
        };
        if let Some(known) = self.late_aliases.get(&key).copied().or_else(early) {
            return known;
        }
        let alias = self.alias(original, viewpoint);
        self.late_aliases.extend((!expansion.is_empty()).then_some((key, alias)));
        self.entries[alias.0 as usize].expansion = expansion;
        alias
    }

    /// The aliases of one use of a macro.
    pub fn aliases(&mut self, originals: &[Identifier], viewpoint: Viewpoint) -> Vec<Identifier> {
        let start = self.entries.len() as u32;
        let aliases = originals.iter().map(|&original| self.alias(original, viewpoint)).collect();
        let expansion = start..self.entries.len() as u32;
        self.entries[start as usize..].iter_mut().for_each(|entry| entry.expansion = expansion.clone());
        aliases
    }

    /// An identifier that means this everywhere.
    pub fn fixed(&mut self, name: Name, binding: Binding) -> Identifier {
        let identifier = self.add(name, None);
        self.entries[identifier.0 as usize].locals.push((0, binding));
        identifier
    }

    fn add(&mut self, name: Name, origin: Option<(Identifier, Viewpoint)>) -> Identifier {
        self.entries.push(Entry { name, origin, expansion: 0..0, locals: Vec::new() });
        Identifier(self.entries.len() as u32 - 1)
    }

    pub fn name(&self, identifier: Identifier) -> &Name {
        &self.entries[identifier.0 as usize].name
    }

    /// For an alias, its original and the place of the macro that made it.
    pub fn origin(&self, identifier: Identifier) -> Option<(Identifier, Viewpoint)> {
        self.entries[identifier.0 as usize].origin
    }

    /// Its innermost binding among the scopes down to `depth`.
    pub fn local(&self, identifier: Identifier, depth: u32) -> Option<&(u32, Binding)> {
        let locals = &self.entries[identifier.0 as usize].locals;
        match locals.last()? {
            innermost if innermost.0 <= depth => Some(innermost),
            _ => locals[..locals.partition_point(|local| local.0 <= depth)].last(),
        }
    }

    pub fn bind(&mut self, identifier: Identifier, depth: u32, binding: Binding) {
        self.entries[identifier.0 as usize].locals.push((depth, binding));
        self.bound.push(identifier);
    }

    pub fn bound(&self) -> &[Identifier] {
        &self.bound
    }

    /// Undoes all but the first `count` of the local bindings.
    pub fn unbind(&mut self, count: usize) {
        for identifier in self.bound.drain(count..) {
            self.entries[identifier.0 as usize].locals.pop();
        }
    }

    /// Undoes the bindings of the scopes that are deeper than this, until they are reopened.
    pub fn close_scopes_below(&mut self, depth: u32) -> ClosedScopes {
        let mut closed = Vec::new();
        while let Some(&identifier) = self.bound.last()
            && let Some(local) = self.entries[identifier.0 as usize].locals.pop_if(|local| local.0 > depth)
        {
            closed.push((identifier, local));
            self.bound.pop();
        }
        ClosedScopes(closed)
    }

    pub fn reopen(&mut self, ClosedScopes(closed): ClosedScopes) {
        closed
            .into_iter()
            .rev()
            .for_each(|(identifier, (depth, binding))| self.bind(identifier, depth, binding));
    }

    pub fn identifiers(&self) -> usize {
        self.entries.len()
    }

    pub fn modules(&self) -> usize {
        self.top_levels.len()
    }

    /// Keeps the first `count` identifiers alone, unless a later one is a symbol. Tells whether it did.
    pub fn forget_aliases_since(&mut self, count: usize) -> bool {
        let are_aliases =
            self.entries[count..].iter().all(|entry| entry.origin.is_some() || !entry.locals.is_empty());
        if are_aliases {
            self.entries.truncate(count);
            self.late_aliases.retain(|_, alias| (alias.0 as usize) < count);
        }
        are_aliases
    }

    pub fn add_module(&mut self, visibility: Visibility) -> Module {
        self.top_levels.push(TopLevel { visibility, ..TopLevel::default() });
        Module(self.top_levels.len() as u32 - 1)
    }

    pub fn top_level(&self, module: Module) -> &TopLevel {
        &self.top_levels[module.0 as usize]
    }

    pub fn top_level_mut(&mut self, module: Module) -> &mut TopLevel {
        &mut self.top_levels[module.0 as usize]
    }
}
