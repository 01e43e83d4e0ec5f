//! The forms of a program or a library, one after the other.

use std::mem;

use unshift_runtime::primitives::Output;

use super::body::Value;
use super::environment::{Meaning, Module, System};
use super::scan::{Item, Scan};
use super::syntax::Syntax;
use super::{Expander, Runner};
use crate::core::{At, Constant, Expression, Form, Kind};
use crate::diagnostic::Diagnostic;
use crate::library::KnownName;
use crate::read::{Case, Datum};
use crate::source::File;

impl Expander<'_> {
    /// The forms of a program's main file, after those of the libraries that it imports.
    pub fn program(&mut self, file: File, runner: Runner) -> Vec<Form> {
        self.runner = runner;
        self.is_interactive = false;
        match self.read_program(file) {
            Ok(forms) => self.top_level(forms),
            Err(error) => self.report(error),
        }
        mem::take(&mut self.forms)
    }

    fn read_program(&mut self, file: File) -> Result<Vec<Syntax>, Diagnostic> {
        let (language, forms) = self.read_source(file, Case::Kept)?;
        self.modules.begin(self.sources.path(file));
        self.speak(language.as_deref());
        self.read_script_header(file);
        Ok(forms)
    }

    /// Further forms, at the program's top level.
    pub fn interaction(&mut self, data: Vec<Datum>) -> Vec<Form> {
        let forms = self.admit(data);
        self.top_level(forms);
        mem::take(&mut self.forms)
    }

    /// Takes in what was read, which allows for more expansion.
    pub(super) fn admit(&mut self, data: Vec<Datum>) -> Vec<Syntax> {
        let admit = |datum: Datum| {
            self.budget.allow(datum.span);
            Syntax::new(datum, self.environment)
        };
        data.into_iter().map(admit).collect()
    }

    pub(super) fn top_level(&mut self, forms: Vec<Syntax>) {
        let mut scan = Scan::default();
        self.scan(&forms, &mut scan);
        drop(forms);
        scan.last.extend(self.call_of_main());
        while !scan.last.is_empty() {
            self.scan(&mem::take(&mut scan.last), &mut scan);
        }
        self.finish_macros();
        // Go back to the start, so that each form sees the names as they are when its turn comes.
        let module = self.viewpoint.module;
        let top_level = self.environment.top_level_mut(module);
        for (identifier, earlier) in scan.replaced.into_iter().rev() {
            if let Some(Meaning::Own(binding)) = top_level.meanings.remove(&identifier) {
                top_level.upcoming.insert(identifier, binding);
            }
            top_level.meanings.extend(earlier.map(|earlier| (identifier, earlier)));
        }
        for item in scan.items {
            match item {
                Item::Bind(identifier, binding) => {
                    let top_level = self.environment.top_level_mut(module);
                    top_level.upcoming.remove(&identifier);
                    top_level.meanings.insert(identifier, Meaning::Own(binding));
                }
                Item::Declare(variable, span) => {
                    self.forms.push(Form::Define(variable, At(span).constant(Constant::Undefined)));
                }
                Item::Define(variable, value) => {
                    self.withdraw_from_macros(variable);
                    match self.resume(&value, |this, form| this.value(variable, form)) {
                        Value::Other(value) => self.forms.push(Form::Define(variable, value)),
                        Value::Procedures(procedures) => {
                            for (variable, lambda) in procedures {
                                self.forms.push(Form::Define(variable, lambda.into()));
                            }
                        }
                    }
                }
                Item::Expression(form) => {
                    self.modules.has_program |= module == Module::PROGRAM;
                    let expression = self.resume(&form, Self::expression);
                    let expression = self.printing(expression);
                    self.forms.push(Form::Expression(expression));
                }
            }
        }
    }

    /// Racket splices a top-level `begin`, so that each of its forms has a prompt. Other Schemes do not,
    /// and a continuation holds the rest of it. `first` is the first item that `begin` added.
    pub(super) fn join_expressions(&mut self, begin: &Syntax, first: usize, scan: &mut Scan) {
        let head = begin.pair().and_then(|pair| pair.head.identifier());
        let is_whole = self.viewpoint.depth == 0
            && head.is_some_and(|head| self.environment.origin(head).is_none())
            && self.system() != System::Racket
            && self.here().printer.is_none()
            && self.mentions_any(["call/cc", "call-with-current-continuation", "let/cc"])
            && (self.system() == System::Guile
                || !self.mentions_any(["shift", "control", "shift0", "control0", "abort"]));
        // An open term is one expression. So is one whose forms share what their equations pass along.
        let is_term = self.free_names == super::FreeNames::Variables || !self.own_forms.is_empty();
        if !(is_whole || (is_term && self.viewpoint.depth == 0)) {
            return;
        }
        let mut items = scan.items.split_off(first).into_iter().peekable();
        while let Some(mut item) = items.next() {
            if let Item::Expression(joined) = &mut item {
                let mut forms = vec![joined.form.clone()];
                while let Some(Item::Expression(next)) =
                    items.next_if(|next| matches!(next, Item::Expression(_)))
                {
                    forms.push(next.form);
                }
                joined.form = self.library_form(KnownName::Begin, forms, begin.span);
            }
            scan.items.push(item);
        }
    }

    /// Under `#lang`, an expression prints its values, inside its prompt.
    fn printing(&mut self, expression: Expression) -> Expression {
        let is_silent = match &*expression.kind {
            Kind::Primitive(primitive, _) => primitive.output() == Output::Unspecified,
            kind => matches!(kind, Kind::Assign(..)),
        };
        let Some(printer) = self.here().printer.filter(|_| !is_silent && !self.is_interactive) else {
            return expression;
        };
        let print = self.library_name(printer, expression.span);
        At(expression.span).call(self.expression(&print), [expression])
    }
}
