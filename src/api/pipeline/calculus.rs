//! The stages that apply equations as they are written: a user's own, the hierarchy, and the bare
//! calculus with its normal forms.

use std::fmt;
use std::rc::Rc;

use super::{Pipeline, Staged};
use crate::api::{Equations as Choice, Notation, Source};
use crate::calculus::{Strategy, are_alike, normalize};
use crate::compile_time::CompileTime;
use crate::core::{self, Kind, OperatorPair, Prompt};
use crate::cps::equations::{Equations, Extras, Sheet};
use crate::cps::{Family, Reading};
use crate::diagnostic::Diagnostic;
use crate::emit::equations::written::{self, Captures, Manner, Written};
use crate::emit::lambda::{self, Term};
use crate::emit::scheme::{self, MathStyle};
use crate::expand::Memory;
use crate::front_end::Purpose;
use crate::source::{File, Span};
use crate::types::types;

/// The equations of a level are as long as the level is high.
const MOST_LEVELS: u32 = 32;

/// What `unshift equal` says of two terms.
pub enum Verdict {
    Equal,
    /// With both normal forms.
    Distinct([String; 2]),
    Unknown,
}

impl fmt::Display for Verdict {
    fn fmt(&self, output: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Verdict::Equal => writeln!(output, "equal"),
            Verdict::Distinct([left, right]) => write!(output, "distinct\n\n{left}\n{right}"),
            Verdict::Unknown => writeln!(output, "unknown"),
        }
    }
}

/// A file of equations that has been read and checked.
struct OwnFile {
    sheet: Sheet,
    /// Its beginning.
    place: Span,
    written: Written,
}

impl Pipeline<'_> {
    /// Whether the options choose equations that the one-pass transformation does not read.
    pub fn is_written(&self) -> bool {
        self.options.equations_file.is_some() || self.options.equations == Some(Choice::Hierarchy)
    }

    /// The program, and the equations for it, where [`Self::is_written`].
    pub fn with_written(&mut self, purpose: Purpose) -> Staged<(core::Program, Written)> {
        let own = self.own_file()?;
        let program = self.program_under(own.as_ref(), self.file, purpose)?;
        let written = self.written_for(own, &[&program], Captures::of(&program), Equations::church)?;
        Ok((program, written))
    }

    /// The program as it is written, with the forms of a file of equations as calls.
    pub fn expanded(&mut self, purpose: Purpose) -> Staged<core::Program> {
        let own = self.own_file()?;
        self.program_under(own.as_ref(), self.file, purpose)
    }

    /// Its translation by those equations.
    pub(super) fn written_scheme(&mut self, is_literal: bool) -> Staged<scheme::Program> {
        let (program, written) = self.with_written(Purpose::Host)?;
        Ok(written.translate(program, Manner { is_literal, is_open: self.options.open, is_bare: false })?)
    }

    /// That translation as a program in its own right, which has no control operator.
    pub(super) fn translated(&mut self, purpose: Purpose) -> Staged<core::Program> {
        let (program, written) = self.with_written(purpose)?;
        if purpose == Purpose::Module {
            let message = format!("the equations of {} do not cover exports", written.name);
            return Err(Diagnostic::unplaced(message).into());
        }
        let skeleton = core::Program { uses: core::Uses::default(), ..program.clone() };
        let translation = written.translate(program, Manner::default())?;
        if translation.failed.is_none() {
            let (forms, variables) = written::to_core(translation);
            return Ok(core::Program { forms, variables, ..skeleton });
        }
        // Its checks are those of `library/host/`, which are Scheme to be read.
        let text = translation.print(self.layout()).text;
        let file = self.sources.add("<translation>", text.as_bytes()).map_err(Diagnostic::from)?;
        let warnings = std::mem::take(&mut self.warnings);
        let program = self.program_under(None, file, purpose);
        self.warnings = warnings;
        program
    }

    /// The equations alone, as a λ-term.
    pub(super) fn bare(&mut self) -> Staged<Term> {
        let (program, written) = self.with_written(Purpose::Program)?;
        let manner = Manner { is_literal: self.options.literal, is_open: self.options.open, is_bare: true };
        let mut term = lambda::whole(written.translate(program, manner)?)?;
        term.curry(self.options.name_helpers && !self.options.normalize);
        if !self.options.normalize {
            return Ok(term);
        }
        normalize(term, Strategy::Lazy, self.options.limit).ok_or_else(|| {
            Diagnostic::unplaced(format!("no normal form was found in {} steps", self.options.limit))
                .with_note(
                    "a recursion on an unknown value has none, as in `compose`; otherwise, raise --limit",
                )
                .into()
        })
    }

    pub(super) fn in_notation(&self, term: Term) -> Staged<String> {
        Ok(match self.options.notation {
            Notation::Scheme => term.into_scheme(self.layout()),
            Notation::Math => term.into_math(MathStyle::Named, self.layout()),
            Notation::DeBruijn => term.into_math(MathStyle::DeBruijn, self.layout()),
            Notation::Latex => term.into_math(MathStyle::Latex, self.layout()),
            Notation::Blc => term.as_binary()?,
        })
    }

    /// Compares the main file with another, under one family of equations. The options are to be open.
    pub fn equal(&mut self, other: &Source) -> Staged<Verdict> {
        let own = self.own_file()?;
        let other = self.sources.add(&other.path, &other.bytes).map_err(Diagnostic::from)?;
        let left = self.program_under(own.as_ref(), self.file, Purpose::Program)?;
        let right = self.program_under(own.as_ref(), other, Purpose::Program)?;
        let printed = |family| Equations::new(family, Reading::Printed, Extras::default());
        let written = self.written_for(own, &[&left, &right], Captures::ALL, printed)?;
        let manner = Manner { is_literal: false, is_open: true, is_bare: true };
        let [left, right] = [left, right].map(|program| lambda::whole(written.translate(program, manner)?));
        let normal = |term| normalize(term, Strategy::ByValue, self.options.limit);
        let (left, right) = (left?, right?);
        Ok(match normal(left).and_then(|left| Some([left, normal(right)?])) {
            None => Verdict::Unknown,
            Some([left, right]) if are_alike(&left, &right) => Verdict::Equal,
            Some(both) => Verdict::Distinct(both.map(|Term { expression, variables, .. }| {
                Term { expression: written::reduce_term(expression, &variables), variables }
                    .into_scheme(self.layout())
            })),
        })
    }

    /// The type of each form; with `only`, of the definition of that name.
    pub fn types(&mut self, only: Option<&str>) -> Staged<String> {
        if self.options.equations_file.is_some() {
            return Err(Diagnostic::unplaced("a file of equations has no typing rules").into());
        }
        let program = self.expanded(Purpose::Interpreter)?;
        Ok(types(&program, &self.sources, only, self.options.open)?)
    }

    fn own_file(&mut self) -> Staged<Option<OwnFile>> {
        let Some(source) = &self.options.equations_file else { return Ok(None) };
        let file = self.sources.add(&source.path, &source.bytes).map_err(Diagnostic::from)?;
        let sheet = Sheet::read(self.sources.name(file), self.sources.text(file).to_owned().into(), file)?;
        let place = sheet.extends.first().map_or(Span::new(file, 0, 0), |family| family.span);
        let (equations, mut warnings) = Equations::own(sheet.clone(), Extras::default())?;
        self.warnings.append(&mut warnings);
        let written = Written::new(sheet.name.to_string(), equations, place)?;
        Ok(Some(OwnFile { sheet, place, written }))
    }

    /// Each program has a top level of its own.
    fn program_under(
        &mut self,
        own: Option<&OwnFile>,
        file: File,
        purpose: Purpose,
    ) -> Staged<core::Program> {
        let memory = self.front_end.memory_mut();
        let free_names = memory.free_names;
        *memory = Memory::new(self.options.library_paths.clone(), Box::<CompileTime>::default());
        memory.free_names = free_names;
        let forms = own.into_iter().flat_map(|own| own.written.own_forms());
        memory.own_forms = forms.map(|form| (form.name.clone(), Rc::new(form))).collect();
        self.linked(file, purpose)
    }

    /// The equations that the options choose, or else the first that cover the programs. `of` gives those
    /// of a family.
    fn written_for(
        &self,
        own: Option<OwnFile>,
        programs: &[&core::Program],
        captures: Captures,
        of: fn(Family) -> Equations,
    ) -> Staged<Written> {
        let needs = Needs::of(programs);
        let extras = Extras { levels: needs.level.0 > 1, winders: needs.winders, ..Extras::default() };
        let covering = |written: Written| {
            programs.iter().try_for_each(|program| written.covers(program, captures)).map(|()| written)
        };
        let family = |family: Family| covering(Written::built_in(family.name(), of(family)));
        let hierarchy = || match needs.level {
            (level @ ..=MOST_LEVELS, _) => {
                covering(Written::built_in("hierarchy", Equations::hierarchy(level)))
            }
            (_, span) => Err(Diagnostic::error(
                format!("the hierarchy's equations go up to level {MOST_LEVELS}"),
                span,
            )),
        };
        let general = || {
            let whole = || {
                covering(Written::built_in(
                    "general",
                    Equations::new(Family::General, Reading::Printed, extras),
                ))
            };
            family(Family::General).or_else(|_| whole())
        };
        Ok(match (own, self.options.equations.map(Choice::family)) {
            (Some(OwnFile { sheet, place, .. }), _) if extras.levels || extras.winders => {
                let name = sheet.name.to_string();
                covering(Written::new(name, Equations::own(sheet, extras)?.0, place)?)
            }
            (Some(own), _) => covering(own.written),
            (None, Some(None)) => hierarchy(),
            (None, Some(Some(Family::General))) => general(),
            (None, Some(Some(chosen))) => family(chosen),
            (None, None) => {
                let smaller = Family::ALL.into_iter().filter(|family| *family != Family::General);
                let found = needs
                    .delimiter
                    .map(Family::from)
                    .into_iter()
                    .chain(smaller)
                    .find_map(|each| family(each).ok());
                found.map_or_else(|| hierarchy().or_else(|_| general()), Ok)
            }
        }?)
    }
}

/// What the choice of equations depends on, beyond their covering each operator.
struct Needs {
    /// The highest, and where it is.
    level: (u32, Span),
    winders: bool,
    /// That of an open term. A free name is taken to capture by its operator.
    delimiter: Option<OperatorPair>,
}

impl Needs {
    fn of(programs: &[&core::Program]) -> Needs {
        let mut needs = Needs { level: (1, Span::NOWHERE), winders: false, delimiter: None };
        for program in programs {
            needs.winders |= program.uses.winders;
            let mut visit = |part: &core::Expression| match *part.kind {
                Kind::Delimit(_, Prompt::Level(level), _) | Kind::Capture(_, Prompt::Level(level), ..) => {
                    needs.level = needs.level.max((level, part.span));
                }
                Kind::Delimit(pair, ..) if !program.variables.free().is_empty() => {
                    _ = needs.delimiter.get_or_insert(pair)
                }
                _ => {}
            };
            program.forms.iter().for_each(|form| form.expression().for_each_part(&mut visit));
        }
        needs
    }
}
