//! Which definitions of `library/host/` a program needs on a host, and what it imports there.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::{FxHashMap, FxHashSet};
use unshift_runtime::primitives::{self, Library, Primitive};

use super::support::{self, Definition, Portability, Support};
use super::{FAILED, Program, Style};
use crate::core::Constant;
use crate::deep::deeper;
use crate::emit::scheme::checks;
use crate::emit::scheme::tree::{Expression, Kind};
use crate::variable::{Name, Variable};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Host {
    /// Chez Scheme, Guile and CHICKEN, with no import.
    R5rs,
    R7rs,
    Racket,
    /// Only a module is for one of these alone.
    Guile,
    Chez,
    Chicken,
}

impl Host {
    pub fn has_r7rs(self) -> bool {
        matches!(self, Host::R7rs | Host::Guile)
    }

    pub fn name(self) -> &'static str {
        match self {
            Host::R5rs => "R5RS",
            Host::R7rs => "R7RS",
            Host::Racket => "Racket",
            Host::Guile => "Guile",
            Host::Chez => "Chez Scheme",
            Host::Chicken => "CHICKEN",
        }
    }
}

/// Names that support uses and no list of R7RS has.
const RACKETS: &[&str] = &["void", "gensym", "getenv", "flush-output"];

/// What all the hosts of [`Host::R5rs`] have beyond R5RS, well enough for the support but not for a program.
const COMMON: &[&str] = &["open-output-string", "get-output-string"];

/// How many arguments a free name gets.
#[derive(Clone, Copy, Default)]
struct Arguments {
    /// The most in any call.
    most: usize,
    /// It is passed as a value, and so may get any number.
    may_be_more: bool,
}

/// The free names of a program.
#[derive(Default)]
pub struct Mentions {
    names: BTreeMap<Name, Arguments>,
    checked: BTreeMap<Primitive, Variable>,
    /// The program may print a value that its host does not know. Prompt tags do not count.
    shows_records: bool,
    /// It is in direct style, and something may catch its failures.
    throws: bool,
    /// It makes a character from a number that may be beyond ASCII.
    computes_characters: bool,
}

impl Mentions {
    /// Also defines the checked primitives that the program calls.
    pub fn gather(program: &mut Program, support: &Support) -> Mentions {
        let throws =
            program.style == Style::Module || program.style == Style::Selective && program.failed.is_some();
        let mut mentions =
            Mentions { shows_records: program.failed.is_some(), throws, ..Mentions::default() };
        let mut forms = std::mem::take(&mut program.forms);
        forms.iter_mut().for_each(|form| mentions.visit(form, program));
        for (primitive, variable) in mentions.checked.clone() {
            let attempt = attempt(primitive.name());
            let procedure =
                if support.defines(&attempt) { Expression::free(attempt) } else { primitive.into() };
            let mut form = Kind::Define(variable, checks::definition(primitive, procedure)).into();
            mentions.visit(&mut form, program);
            program.forms.push(form);
        }
        program.forms.extend(forms);
        // The printer is there in any case, so `display` and `write` may as well agree with it.
        mentions.shows_records |= mentions.has(Primitive::Print);
        mentions
    }

    fn visit(&mut self, expression: &mut Expression, program: &mut Program) {
        match &mut *expression.0 {
            Kind::Free(name) => match checks::checked_by(name) {
                Some(primitive) => {
                    let declare = || program.variables.fresh(name.clone());
                    *expression = (*self.checked.entry(primitive).or_insert_with(declare)).into();
                }
                None => self.note(name, None),
            },
            Kind::Call(items) => {
                let count = items.len() - 1;
                self.shows_records |= makes_users_type(items);
                self.computes_characters |= computes_character(items);
                for (index, item) in items.iter_mut().enumerate() {
                    if let (0, Kind::Free(name)) = (index, item.kind()) {
                        let Some(checked) = checks::checked_by(name) else {
                            self.note(name, Some(count));
                            continue;
                        };
                        if matches!(checked.host(), primitives::Host::UpTo(..)) {
                            self.note(&checked.name().into(), Some(count));
                        }
                    }
                    deeper(|| self.visit(item, program));
                }
            }
            kind => {
                if let Kind::Special { keyword, .. } = kind {
                    self.note(&(*keyword).into(), None);
                }
                expression.each_child(|child| deeper(|| self.visit(child, program)));
            }
        }
    }

    fn note(&mut self, name: &Name, count: Option<usize>) {
        let arguments = self.names.entry(name.clone()).or_default();
        arguments.most = arguments.most.max(count.unwrap_or_default());
        arguments.may_be_more |= count.is_none();
    }

    fn has(&self, primitive: Primitive) -> bool {
        self.names.contains_key(primitive.name())
    }

    fn has_any(&self, primitives: &[Primitive]) -> bool {
        primitives.iter().any(|&primitive| self.has(primitive))
    }

    pub fn changes_pairs(&self) -> bool {
        self.has_any(&[Primitive::SetCar, Primitive::SetCdr, Primitive::ListSet])
    }

    /// Whether `equal?` can meet a cycle, or a procedure that is data.
    fn misleads_equality(&self) -> bool {
        use Primitive::*;
        self.changes_pairs()
            || self.has_any(&[VectorSet, VectorFill, VectorCopyInto, RecordSet])
            || ["%tie!", "%closure"].iter().any(|name| self.names.contains_key(*name))
    }

    /// Whether it can tell a character beyond ASCII from its bytes, which is all that CHICKEN's strings hold.
    fn has_wide_text(&self) -> bool {
        use Primitive::*;
        let is_passed = self.names.get(IntegerToChar.name()).is_some_and(|arguments| arguments.may_be_more);
        self.computes_characters
            || is_passed
            || self.has_any(&[ReadChar, PeekChar])
            || self.has_any(&[Read, ReadLine])
                && self.has_any(&[StringLength, StringRef, StringToList, Substring])
    }

    /// Whether a record or an error object can exist.
    fn has_records(&self) -> bool {
        self.shows_records
            || self.has(Primitive::Record)
            || self.has(Primitive::MakeError)
            || ["%checked", "%closure"].iter().any(|name| self.names.contains_key(*name))
    }
}

/// The name of the support that finds the failures of a procedure.
fn attempt(name: &str) -> Name {
    format!("%try-{}", name.trim_start_matches('%')).into()
}

fn makes_users_type(call: &[Expression]) -> bool {
    let [operator, name, ..] = call else { return false };
    matches!(operator.kind(), Kind::Free(operator) if **operator == *Primitive::MakeRecordType.name())
        && !matches!(name.kind(), Kind::Constant(Constant::Symbol(name)) if **name == *"continuation-prompt-tag")
}

fn computes_character(call: &[Expression]) -> bool {
    let [operator, code] = call else { return false };
    matches!(operator.kind(), Kind::Free(operator) if **operator == *Primitive::IntegerToChar.name())
        && !matches!(code.kind(), Kind::Constant(Constant::Integer(0..128)))
}

pub struct Linked {
    pub host: Host,
    pub has_wide_text: bool,
    /// The libraries of R7RS that have what the program uses, each by what follows `scheme`.
    pub imports: BTreeSet<&'static str>,
    /// What neither the host nor the support has.
    pub lacking: BTreeSet<Name>,
    /// Each comes after those that it needs.
    definitions: Vec<Definition>,
    /// The names that the definitions have or rely on.
    taken: FxHashSet<Name>,
    substitutes: FxHashMap<Name, Name>,
}

impl Linked {
    pub fn new(host: Host, mentions: &Mentions, support: &Support) -> Linked {
        let linked = Linked {
            host,
            has_wide_text: mentions.has_wide_text(),
            imports: BTreeSet::from([Library::Base.name()]),
            lacking: BTreeSet::new(),
            definitions: Vec::new(),
            taken: FxHashSet::default(),
            substitutes: FxHashMap::default(),
        };
        let (base, extra) = (support::names("base"), support::host_names(host, "has"));
        let predefined =
            if support.style == Style::Module { support::names("predefined") } else { FxHashSet::default() };
        let mut linker = Linker { linked, support, mentions, base, extra, predefined };
        if support.style == Style::Module && host == Host::Racket {
            linker.require(&"if".into(), Arguments::default());
        }
        for (name, &count) in &mentions.names {
            let attempt = Some(attempt(name)).filter(|attempt| mentions.throws && support.defines(attempt));
            let chosen = attempt.or_else(|| linker.substitute(Primitive::named(name)?, count));
            linker.require(chosen.as_ref().unwrap_or(name), count);
            linker.linked.substitutes.extend(chosen.map(|chosen| (name.clone(), chosen)));
        }
        linker.linked
    }

    pub fn is_whole(&self) -> bool {
        self.lacking.is_empty()
    }

    pub fn definitions(&self) -> &[Definition] {
        &self.definitions
    }

    pub fn mentions_guile(&self) -> bool {
        self.definitions.iter().any(|definition| definition.mentions().iter().any(|name| **name == *"@"))
    }

    pub fn takes(&self, name: &str) -> bool {
        self.taken.contains(name)
    }

    pub fn substitute(&self, expression: &mut Expression) {
        match &mut *expression.0 {
            Kind::Free(name) => *name = self.substitutes.get(name).unwrap_or(name).clone(),
            _ => expression.each_child(|child| deeper(|| self.substitute(child))),
        }
    }
}

struct Linker<'a> {
    linked: Linked,
    support: &'a Support,
    mentions: &'a Mentions,
    base: FxHashSet<&'static str>,
    /// The primitives beyond R5RS that the host has.
    extra: FxHashSet<&'static str>,
    predefined: FxHashSet<&'static str>,
}

impl Linker<'_> {
    /// The name to call a primitive by, if not its own.
    fn substitute(&self, primitive: Primitive, count: Arguments) -> Option<Name> {
        let (name, host) = (primitive.name(), self.linked.host);
        let changes_strings =
            self.mentions.has_any(&[Primitive::StringSet, Primitive::StringFill, Primitive::StringCopyInto]);
        let own = match (primitive, primitive.host()) {
            (Primitive::IsVector, _) if !self.mentions.has_records() => return None,
            (Primitive::Display | Primitive::Write, _) if !self.mentions.shows_records => return None,
            (Primitive::IsEqual | Primitive::Member | Primitive::Assoc, _)
                if !self.mentions.misleads_equality() =>
            {
                return None;
            }
            (Primitive::NumberToString | Primitive::SymbolToString, _) if !changes_strings => return None,
            (Primitive::OpenOutputFile | Primitive::FlushOutputPort, _) if host.has_r7rs() => return None,
            (Primitive::ExactToInexact, _) if host.has_r7rs() => return Some("inexact".into()),
            (Primitive::InexactToExact, _) if host.has_r7rs() => return Some("exact".into()),
            (_, primitives::Host::UpTo(most, _))
                if !host.has_r7rs() && (count.may_be_more || count.most > most) =>
            {
                format!("%{name}-range")
            }
            _ => format!("%{name}"),
        };
        self.support.defines(&own).then(|| own.into())
    }

    fn require(&mut self, name: &Name, count: Arguments) {
        let primitive = Primitive::named(name);
        let is_native = primitive.is_some_and(|primitive| self.is_native(primitive, count));
        if let Some(library) = primitive.and_then(library_of).filter(|_| is_native) {
            self.linked.imports.insert(library.name());
        }
        match &**name {
            "exit" => self.linked.imports.extend([Library::Process.name()]),
            "case-lambda" => self.linked.imports.extend(["case-lambda"]),
            FAILED if !self.support.defines(FAILED) => return,
            _ if primitive.is_some() || self.support.defines(name) => {}
            other if self.base.contains(other) || RACKETS.contains(&other) => {}
            // A module's definition would hide the host's from the support too.
            other if support::is_among(other, &self.predefined) => {}
            _ => return,
        }
        if !self.linked.taken.insert(name.clone()) || is_native {
            return;
        }
        match self.support.get(name) {
            Some((definition, portability)) => {
                for mentioned in definition.mentions() {
                    if self.linked.host != Host::R5rs || !COMMON.contains(&&*mentioned) {
                        self.require(&mentioned, Arguments::default());
                    }
                }
                self.linked.definitions.push(definition);
                if portability == Portability::R7rsOnly && !self.linked.host.has_r7rs() {
                    self.linked.lacking.insert(name.clone());
                }
            }
            None => self.linked.lacking.extend(primitive.map(|_| name.clone())),
        }
    }

    fn is_native(&self, primitive: Primitive, count: Arguments) -> bool {
        let is_extra = self.extra.contains(primitive.name());
        match (primitive.host(), self.linked.host) {
            (primitives::Host::Ours, _) => false,
            (_, Host::R7rs | Host::Guile) => true,
            (primitives::Host::R5rs(_), host) => {
                host != Host::Racket || !matches!(primitive, Primitive::SetCar | Primitive::SetCdr)
            }
            (primitives::Host::UpTo(most, _), _) => is_extra || count.most <= most,
            (primitives::Host::R7rs(_), _) => is_extra,
        }
    }
}

pub fn library_of(primitive: Primitive) -> Option<Library> {
    match primitive.host() {
        primitives::Host::R5rs(library)
        | primitives::Host::UpTo(_, library)
        | primitives::Host::R7rs(library) => Some(library),
        primitives::Host::Ours => None,
    }
}
