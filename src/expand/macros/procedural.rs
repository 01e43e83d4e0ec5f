//! Macros that are procedures. The code of one is expanded as any other is, and is then run at once.
//!
//! That code may mention the program's top-level definitions. Each is expanded a second time for it,
//! when it is first reached, so macros have copies of their own: Ghuloum and Dybvig, *Implicit
//! phasing for R6RS libraries*.

use std::cell::RefCell;
use std::mem;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use unshift_runtime::heap::Root;
use unshift_runtime::machine::Stop;

use super::Macro;
use super::helpers::Helpers;
use super::objects::{Invocation, Objects};
use crate::core::Form;
use crate::diagnostic::Diagnostic;
use crate::expand::environment::{Binding, Identifier, Module, System, TopLevel, Viewpoint, Visibility};
use crate::expand::expression::Use;
use crate::expand::keyword::{ExpressionForm, Keyword};
use crate::expand::scan::{Item, Scan};
use crate::expand::syntax::Syntax;
use crate::expand::{Expander, Result};
use crate::library::KnownName;
use crate::read::Shape;
use crate::source::Span;
use crate::variable::Variable;

/// So many steps of a macro count as one node of an expansion.
const STEPS_PER_NODE: u64 = 200;
/// How many characters of what a macro prints are shown.
const PRINTED: usize = 2000;

/// Runs code while the program is expanded. That code asks [`Expander::answer`] for what it needs.
pub trait Evaluator {
    fn run(&mut self, forms: Vec<Form>, expander: &mut Expander) -> Run;
    fn call(&mut self, thunk: Root, expander: &mut Expander) -> Run;
}

pub struct Run {
    pub halt: Option<Halt>,
    pub steps: u64,
    pub printed: Vec<u8>,
}

pub struct Halt {
    pub stop: Stop,
    pub place: Option<Span>,
}

/// All that the expander keeps for procedural macros.
#[derive(Default)]
pub struct Procedural {
    /// `None` while it runs.
    evaluator: Option<Box<dyn Evaluator>>,
    /// While the code of a macro is expanded: where its templates stand.
    pub boundary: Option<Viewpoint>,
    /// For a top level, the one that has its definitions and imports for syntax. Each is also its own.
    companions: FxHashMap<Module, [Module; 2]>,
    /// Some identifier may be a macro's use all by itself.
    pub has_macros: bool,
    /// Those whose code has not been looked at.
    waiting: Vec<Rc<Macro>>,
    pub(super) helpers: Helpers,
    pub(super) objects: Objects,
    pub(super) warnings: Vec<Diagnostic>,
}

impl Procedural {
    pub fn new(evaluator: Box<dyn Evaluator>) -> Procedural {
        Procedural { evaluator: Some(evaluator), ..Procedural::default() }
    }

    /// How many syntax objects macros may hold.
    pub fn handles(&self) -> usize {
        self.objects.handles.len()
    }

    /// Macros are not to see the present definition of a global.
    pub fn forget(&mut self, variable: Variable) {
        self.helpers.definitions.remove(&variable);
    }

    /// The top levels in which a name of this one is looked for, if the code in hand is a macro's.
    pub fn top_levels(&self, module: Module) -> Option<[Module; 2]> {
        self.boundary.and_then(|_| self.companions.get(&module).copied())
    }
}

pub struct Procedure {
    viewpoint: Viewpoint,
    state: RefCell<State>,
}

#[derive(Clone)]
enum State {
    Waiting(Syntax),
    /// Its code is being expanded.
    Begun,
    Ready(Transformer),
    Failed(Diagnostic),
}

/// What the code of a macro has given.
#[derive(Clone, Copy)]
pub struct Transformer {
    pub value: Root,
    /// Applies it to the use in hand.
    pub thunk: Root,
}

impl Procedure {
    pub(super) fn value(&self) -> Option<Root> {
        if let State::Ready(transformer) = *self.state.borrow() { Some(transformer.value) } else { None }
    }
}

impl Expander<'_> {
    /// A `lambda` at a top level waits for its first use, so that it can mention what is defined after it.
    pub(super) fn procedural_macro(&mut self, code: &Syntax) -> Binding {
        self.procedural.has_macros = true;
        let state = RefCell::new(State::Waiting(code.clone()));
        let definition = Rc::new(Macro::Procedure(Procedure { viewpoint: self.viewpoint, state }));
        if self.viewpoint.depth == 0 && self.is_lambda(code) {
            self.procedural.waiting.push(definition.clone());
        } else if let Macro::Procedure(procedure) = &*definition
            && let Err(error) = self.transformer_of(procedure, code.span)
        {
            self.report(error);
        }
        Binding::Macro(definition)
    }

    pub(super) fn is_lambda(&mut self, code: &Syntax) -> bool {
        let head = code.pair().and_then(|pair| self.binding(&pair.head));
        matches!(
            head,
            Some(Binding::Keyword(Keyword::Expression(ExpressionForm::Lambda | ExpressionForm::CaseLambda)))
        )
    }

    /// Finds the errors in the macros of this top level that nothing has used so far.
    pub(in crate::expand) fn finish_macros(&mut self) {
        for definition in mem::take(&mut self.procedural.waiting) {
            let Macro::Procedure(procedure) = &*definition else { continue };
            if procedure.viewpoint != self.viewpoint {
                self.procedural.waiting.push(definition);
            } else if let Err(error) = self.transformer_of(procedure, Span::NOWHERE) {
                self.report(error);
            }
        }
    }

    fn transformer_of(&mut self, procedure: &Procedure, used_at: Span) -> Result<Transformer> {
        let state = procedure.state.borrow().clone();
        let code = match state {
            State::Ready(transformer) => return Ok(transformer),
            State::Failed(error) => return Err(error),
            State::Begun => {
                return Err(Diagnostic::error("this macro is used in its own code", used_at)
                    .with_note("only its templates can use it"));
            }
            State::Waiting(code) => code,
        };
        procedure.state.replace(State::Begun);
        // In Racket a keyword can stand for any value.
        let is_racket = self.environment.top_level(procedure.viewpoint.module).system == System::Racket;
        let operands = [code.clone(), Syntax::literal(Shape::Boolean(is_racket), code.span)];
        let keeping = self.library_form(KnownName::KeepTransformer, operands, code.span);
        let made =
            self.evaluate_now(&keeping, procedure.viewpoint, procedure.viewpoint).and_then(|invocation| {
                invocation
                    .transformer
                    .ok_or_else(|| Diagnostic::error("the code of this macro does not return", code.span))
            });
        procedure.state.replace(made.clone().map_or_else(State::Failed, State::Ready));
        made
    }

    /// Expands `code` at `viewpoint`, with its templates at `boundary`, and runs it.
    fn evaluate_now(
        &mut self,
        code: &Syntax,
        viewpoint: Viewpoint,
        boundary: Viewpoint,
    ) -> Result<Invocation> {
        self.companion(viewpoint.module);
        let forms = self.forms_for_macros(code, viewpoint, boundary)?;
        let connect = self.library_form(KnownName::ConnectToExpander, [], code.span);
        let forms = [vec![Form::Expression(self.expression(&connect))], forms].concat();
        let keyword = self.environment.symbol("define-syntax");
        let invocation = Invocation::new(code.clone(), keyword, boundary, self.environment);
        self.invoke(invocation, "the code of this macro", |evaluator, this| {
            this.aside(Module::LIBRARY.top(), None, |this| evaluator.run(forms, this))
        })
    }

    /// Runs `expand` at another place, whose scopes are among those that are open.
    pub(super) fn aside<T>(
        &mut self,
        viewpoint: Viewpoint,
        boundary: Option<Viewpoint>,
        expand: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let scopes = self.environment.close_scopes_below(viewpoint.depth);
        let outer = (mem::replace(&mut self.viewpoint, viewpoint), mem::take(&mut self.forms));
        let outer_boundary = mem::replace(&mut self.procedural.boundary, boundary);
        let result = expand(self);
        self.procedural.boundary = outer_boundary;
        (self.viewpoint, self.forms) = outer;
        self.environment.reopen(scopes);
        result
    }

    /// One step of expansion.
    pub(super) fn call_macro(
        &mut self,
        procedure: &Procedure,
        keyword: Identifier,
        form: &Syntax,
    ) -> Result<Syntax> {
        let Transformer { thunk, .. } = self.transformer_of(procedure, form.span)?;
        let invocation = Invocation::new(form.clone(), keyword, procedure.viewpoint, self.environment);
        let what = format!("the macro `{}`", self.environment.name(keyword));
        let invocation = self.invoke(invocation, &what, |evaluator, this| evaluator.call(thunk, this))?;
        invocation.result.ok_or_else(|| Diagnostic::error(format!("{what} does not return"), form.span))
    }

    fn invoke(
        &mut self,
        invocation: Invocation,
        what: &str,
        start: impl FnOnce(&mut dyn Evaluator, &mut Self) -> Run,
    ) -> Result<Invocation> {
        let span = invocation.form.span;
        let missing = || Diagnostic::error("a procedural macro cannot be used here", span);
        let mut evaluator = self.procedural.evaluator.take().ok_or_else(missing)?;
        self.procedural.objects.invocation = Some(invocation);
        let Run { halt, steps, printed } = start(&mut *evaluator, self);
        self.procedural.evaluator = Some(evaluator);
        let invocation = self.procedural.objects.invocation.take().ok_or_else(missing)?;
        if !printed.is_empty() {
            let text: String = String::from_utf8_lossy(&printed).trim_end().chars().take(PRINTED).collect();
            let warning = Diagnostic::warning(format!("{what} prints while the program is compiled"), span);
            self.procedural.warnings.push(warning.with_note(text));
        }
        let Some(Halt { stop, place }) = halt else {
            return self.budget.spend((steps / STEPS_PER_NODE) as usize, span).map(|()| invocation);
        };
        let error = match (&stop, invocation.blamed) {
            (Stop::Uncaught { message, .. }, Some(blamed)) => return Err(Diagnostic::error(message, blamed)),
            (Stop::StepLimit | Stop::OutOfMemory(_), _) => {
                self.budget.cancel();
                Diagnostic::error(format!("{what} does not seem to end: {stop}"), span)
            }
            _ => Diagnostic::error(format!("{what} failed: {stop}"), span),
        };
        Err(match place.filter(|place| *place != span) {
            Some(place) => error.with_label(place, "it failed here"),
            None => error,
        })
    }

    /// The top level for the definitions and imports that only the macros of `module` see.
    pub(in crate::expand) fn companion(&mut self, module: Module) -> Module {
        if let Some([companion, _]) = self.procedural.companions.get(&module) {
            return *companion;
        }
        let &TopLevel { system, language, .. } = self.environment.top_level(module);
        // Racket's macros see the names of the language, whatever the module itself defines.
        let visibility = if system == System::Racket { Visibility::Default } else { Visibility::Imports };
        let companion = self.environment.add_module(visibility);
        *self.environment.top_level_mut(companion) =
            TopLevel { system, language, visibility, ..TopLevel::default() };
        self.procedural.companions.extend([module, companion].map(|key| (key, [companion, module])));
        companion
    }

    /// `(begin-for-syntax form …)`
    pub(in crate::expand) fn for_syntax(&mut self, form: &Use) -> Result<()> {
        let (companion, boundary) = (self.companion(self.viewpoint.module).top(), self.viewpoint);
        form.operands.iter().try_for_each(|form| {
            let mut scan = Scan::default();
            self.aside(companion, Some(boundary), |this| this.scan(std::slice::from_ref(form), &mut scan));
            self.run_items(&scan.items, companion, boundary)
        })
    }

    /// `(eval-when (situation …) form …)`, as Guile and Chez Scheme have it.
    pub(in crate::expand) fn eval_when(&mut self, form: &Use, scan: &mut Scan) -> Result<()> {
        let [situations, forms @ ..] = &form.operands[..] else { return Err(form.malformed()) };
        let (mut is_now, mut is_later) = (false, false);
        for situation in situations.items().ok_or_else(|| form.malformed())? {
            match self.spelling(&situation).as_deref() {
                Some("expand" | "compile" | "visit") => is_now = true,
                Some("load" | "eval" | "revisit") => is_later = true,
                _ => return Err(form.expected("`expand`, `compile`, `load` or `eval`", &situation)),
            }
        }
        let first = scan.items.len();
        self.scan(forms, scan);
        let mut items = scan.items.split_off(first);
        if is_now {
            self.run_items(&items, self.viewpoint, self.viewpoint)?;
        }
        items.retain(|item| is_later || !matches!(item, Item::Expression(_)));
        scan.items.append(&mut items);
        Ok(())
    }

    /// Runs what has an effect. A procedure is defined when something reaches it.
    fn run_items(&mut self, items: &[Item], viewpoint: Viewpoint, boundary: Viewpoint) -> Result<()> {
        for item in items {
            let code = match item {
                Item::Expression(expression) => expression.form.clone(),
                Item::Define(variable, value) => {
                    self.procedural.helpers.intend(*variable);
                    if self.is_lambda(&value.form) {
                        continue;
                    }
                    let name = self.variables[*variable].name.clone();
                    self.environment.fixed(name, Binding::Variable(*variable)).at(value.form.span)
                }
                Item::Declare(variable, _) => {
                    self.procedural.helpers.intend(*variable);
                    continue;
                }
                Item::Bind(..) => continue,
            };
            self.evaluate_now(&code, viewpoint, boundary)?;
        }
        Ok(())
    }
}
