//! Syntax objects, and what a running macro asks of the expander.
//!
//! A syntax object is a record of `library/syntax/syntax-objects.scm`: its content, and the handle of
//! what it stands for here. A list is opened only when the macro looks into it, so to pass a form on
//! takes constant time. The identifiers of templates are renamed when they come back, once for each use.

use rustc_hash::FxHashMap;
use unshift_runtime::data::Walk;
use unshift_runtime::heap::{Kind, Machine, Value};
use unshift_runtime::machine::{Failure, Outcome, Stop};

use super::Macro;
use super::procedural::Transformer;
use crate::deep::deeper;
use crate::expand::Expander;
use crate::expand::environment::{Binding, Environment, Identifier, Module, Viewpoint};
use crate::expand::syntax::{Node, Syntax};
use crate::expand::values::{Converter, Reading, Unfit};
use crate::library::KnownName;
use crate::source::Span;

#[derive(Default)]
pub struct Objects {
    /// By handle. A macro may keep one for as long as it likes.
    pub(super) handles: Vec<Handled>,
    /// The uninterned symbols that stand for identifiers, both ways.
    identifiers: FxHashMap<u32, Identifier>,
    symbols: FxHashMap<Identifier, u32>,
    pub invocation: Option<Invocation>,
}

pub(super) enum Handled {
    Form(Syntax),
    /// An identifier of a template.
    Introduced(Identifier, Viewpoint),
}

/// One run of a macro.
pub struct Invocation {
    pub form: Syntax,
    keyword: Identifier,
    /// Where the macro was defined.
    viewpoint: Viewpoint,
    /// The first of the aliases of this use.
    stamp: Identifier,
    /// The identifier of the use that each plain symbol was made from, for `define-macro`.
    plain: FxHashMap<u32, Identifier>,
    /// Where each list that was handed out as data was written, by its identity.
    places: FxHashMap<u64, Span>,
    pub result: Option<Syntax>,
    pub transformer: Option<Transformer>,
    /// The part of the use that the macro complains of.
    pub blamed: Option<Span>,
}

/// Which identifiers become uninterned symbols when a form is handed out as data.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Hidden {
    /// Those that are spelt as an earlier one is.
    Clashes,
    Aliases,
    All,
}

/// What a plain symbol means in what a macro hands in.
#[derive(Clone, Copy)]
enum Context {
    /// What it would in one of the macro's templates.
    Template,
    /// What it would if it stood beside this identifier.
    Beside(Identifier),
    Source,
}

impl Invocation {
    pub fn new(
        form: Syntax,
        keyword: Identifier,
        viewpoint: Viewpoint,
        environment: &mut Environment,
    ) -> Self {
        let stamp = environment.aliases(&[keyword], viewpoint)[0];
        let (plain, places) = Default::default();
        Invocation {
            form,
            keyword,
            viewpoint,
            stamp,
            plain,
            places,
            result: None,
            transformer: None,
            blamed: None,
        }
    }
}

impl Objects {
    /// The handle of an identifier in a template.
    pub fn introduce(&mut self, identifier: Identifier, viewpoint: Viewpoint) -> usize {
        self.handle(Handled::Introduced(identifier, viewpoint))
    }

    fn handle(&mut self, handled: Handled) -> usize {
        self.handles.push(handled);
        self.handles.len() - 1
    }
}

/// A request in hand.
struct Request<'r, 'a, 'h> {
    expander: &'r mut Expander<'a>,
    m: &'r mut Machine<'h>,
    invocation: &'r mut Invocation,
    /// The record type of syntax objects.
    of: Value<'h>,
}

impl Expander<'_> {
    /// `(%compile (name argument …) type)`
    pub fn answer<'h>(&mut self, m: &mut Machine<'h>, [request, of]: [Value<'h>; 2]) -> Outcome<'h> {
        let items: Vec<Value> =
            of.as_object(Kind::RecordType).map_or(Vec::new(), |_| Walk::new(request).items().collect());
        let name =
            items.first().and_then(|name| name.as_symbol()).map(|name| m.state.symbols.shared_name(name));
        let Some((name, mut invocation)) =
            name.and_then(|name| Some((name, self.procedural.objects.invocation.take()?)))
        else {
            return Err(failure("a macro cannot call `eval` or `load`".into()));
        };
        let answer =
            Request { expander: self, m, invocation: &mut invocation, of }.answer(&name, &items[1..]);
        self.procedural.objects.invocation = Some(invocation);
        answer
    }
}

fn failure<'h>(message: String) -> Failure<'h> {
    Failure::new(message, Vec::new())
}

impl<'h> Request<'_, '_, 'h> {
    fn answer(&mut self, name: &str, arguments: &[Value<'h>]) -> Outcome<'h> {
        self.spend(1)?;
        Ok(match (name, arguments) {
            ("keep", &[value, thunk]) => {
                let [value, thunk] = [value, thunk].map(|kept| self.m.roots.keep(kept));
                self.invocation.transformer = Some(Transformer { value, thunk });
                Value::UNSPECIFIED
            }
            ("use", []) => self.wrapped(self.invocation.form.clone())?,
            ("return", &[form]) => {
                self.invocation.result = Some(self.syntax(form, Context::Template)?);
                Value::UNSPECIFIED
            }
            ("open", &[object]) => {
                let syntax = self.syntax(object, Context::Template)?;
                self.opened(&syntax, &mut |this, part| this.wrapped(part))?
            }
            ("close", &[model, datum]) => {
                let context = self.context_of(model)?;
                let syntax = self.syntax(datum, context)?;
                self.wrapped(syntax)?
            }
            ("hide-clashes", &[form]) => self.as_data(form, Hidden::Clashes)?,
            ("hide-aliases", &[form]) => self.as_data(form, Hidden::Aliases)?,
            ("hide-all", &[form]) => self.as_data(form, Hidden::All)?,
            ("same-identifier?", &[left, right]) => {
                Value::boolean(self.identifier(left)? == self.identifier(right)?)
            }
            ("same-binding?", &[left, right]) => {
                let (left, right) = (self.identifier(left)?, self.identifier(right)?);
                Value::boolean(self.expander.is_literal(left, right, self.expander.viewpoint))
            }
            ("value", &[name, otherwise]) => {
                let name = self.identifier(name)?;
                let Ok(Binding::Macro(definition)) = self.expander.resolve(name) else {
                    return Ok(otherwise);
                };
                Macro::in_force(definition).value().map_or(otherwise, |root| self.m.roots.kept(root))
            }
            ("place", &[form]) => {
                let span = self.syntax(form, Context::Template)?.span;
                let place = self.expander.sources.location(span);
                let file = self.m.string(place.file)?;
                let [line, column] = [place.line, place.column - 1].map(|count| Value::fixnum(count as i64));
                self.m.list([file, line, column].into_iter())
            }
            ("blame", &[form]) => {
                let part = self.syntax(form, Context::Template).ok();
                self.invocation.blamed = Some(part.map_or(self.invocation.form.span, |part| part.span));
                Value::UNSPECIFIED
            }
            _ => return Err(failure(format!("the expander has no request `{name}`"))),
        })
    }

    fn spend(&mut self, nodes: usize) -> Result<(), Stop> {
        self.expander.budget.spend(nodes, Span::NOWHERE).map_err(|_| Stop::StepLimit)
    }

    fn syntax(&mut self, value: Value<'h>, context: Context) -> Result<Syntax, Failure<'h>> {
        let (span, room) = (self.invocation.form.span, self.expander.budget.room());
        let objects = &mut self.expander.procedural.objects;
        let reading = &mut Returned { objects, invocation: self.invocation, of: self.of, context };
        let mut converter = Converter { environment: self.expander.environment, m: self.m, reading, room };
        let syntax = converter.syntax(value, span);
        let made = room - converter.room;
        self.spend(made)?;
        syntax.map_err(|unfit| match unfit {
            Unfit::Circular => failure("its result is circular".into()),
            Unfit::TooLarge => Stop::StepLimit.into(),
            Unfit::Holds(object) => {
                failure(format!("its result holds {object:.80}, which cannot be written as code"))
            }
        })
    }

    fn identifier(&mut self, value: Value<'h>) -> Result<Identifier, Failure<'h>> {
        let identifier = self.syntax(value, Context::Template)?.identifier();
        identifier.ok_or_else(|| Failure::new("expected an identifier, got".into(), vec![value]))
    }

    /// A list has the context of its first identifier.
    fn context_of(&mut self, model: Value<'h>) -> Result<Context, Failure<'h>> {
        if !model.is_true() {
            return Ok(Context::Source);
        }
        let model = self.syntax(model, Context::Template)?;
        let first = std::iter::successors(Some(&model), |form| Some(&form.pair()?.head)).last();
        Ok(Context::Beside(first.and_then(Syntax::identifier).unwrap_or(self.invocation.keyword)))
    }

    /// Until it is opened, the content of a list or a vector is the record type.
    fn wrapped(&mut self, syntax: Syntax) -> Outcome<'h> {
        let content = match syntax.node {
            Node::Pair(_) | Node::Vector(_) => self.of,
            _ => self.opened(&syntax, &mut |_, _| Ok(Value::UNSPECIFIED))?,
        };
        let handle = self.expander.procedural.objects.handle(Handled::Form(syntax));
        Ok(self.m.object(Kind::Record, &[self.of, content, Value::fixnum(handle as i64)])?)
    }

    /// The outermost level of a form as a value, with `part` for what is in it.
    fn opened(
        &mut self,
        syntax: &Syntax,
        part: &mut dyn FnMut(&mut Self, Syntax) -> Outcome<'h>,
    ) -> Outcome<'h> {
        let list = if let Node::Vector(items) = &syntax.node { items } else { syntax };
        self.spend(list.length())?;
        let (items, tail) = list.split();
        let items = items.into_iter().map(|item| part(self, item)).collect::<Result<Vec<_>, _>>()?;
        Ok(match &syntax.node {
            Node::Null => Value::NULL,
            Node::Identifier(name) => {
                Value::symbol(self.m.state.symbols.intern(self.expander.environment.name(*name)))
            }
            // An object of the running program cannot be shown to a macro.
            Node::Literal(datum) => self
                .m
                .read_data(&datum.to_string())
                .ok()
                .and_then(|mut data| data.pop())
                .unwrap_or(Value::UNSPECIFIED),
            Node::Vector(_) => self.m.object(Kind::Vector, &items)?,
            Node::Pair(_) => {
                let tail = if tail.is_null() { Value::NULL } else { part(self, tail.clone())? };
                items.into_iter().rfold(tail, |tail, item| self.m.pair(item, tail))
            }
        })
    }

    fn as_data(&mut self, form: Value<'h>, hidden: Hidden) -> Outcome<'h> {
        let syntax = self.syntax(form, Context::Template)?;
        self.data(syntax, hidden)
    }

    fn data(&mut self, syntax: Syntax, hidden: Hidden) -> Outcome<'h> {
        if let Some(identifier) = syntax.identifier() {
            return Ok(Value::symbol(self.symbol_for(identifier, hidden)));
        }
        let data = deeper(|| self.opened(&syntax, &mut |this, part| this.data(part, hidden)))?;
        match syntax.node {
            Node::Pair(_) => _ = self.invocation.places.insert(self.m.identity(data), syntax.span),
            Node::Literal(_) if data == Value::UNSPECIFIED => return self.wrapped(syntax),
            _ => {}
        }
        Ok(data)
    }

    fn symbol_for(&mut self, identifier: Identifier, hidden: Hidden) -> u32 {
        let name = self.expander.environment.name(identifier).clone();
        let plain = self.m.state.symbols.intern(&name);
        let is_plain = match hidden {
            Hidden::All => false,
            Hidden::Aliases => self.expander.environment.origin(identifier).is_none(),
            Hidden::Clashes => {
                let first = *self.invocation.plain.entry(plain).or_insert(identifier);
                // Two of `else` are one word, and two of `x` are two variables.
                first == identifier
                    || matches!((self.expander.resolve(first), self.expander.resolve(identifier)),
                        (Ok(word @ Binding::Keyword(_)), Ok(other)) if word == other)
            }
        };
        if is_plain {
            return plain;
        }
        let objects = &mut self.expander.procedural.objects;
        let symbol =
            *objects.symbols.entry(identifier).or_insert_with(|| self.m.state.symbols.uninterned(&name));
        objects.identifiers.insert(symbol, identifier);
        symbol
    }
}

/// Reads what a macro hands in.
struct Returned<'r, 'h> {
    objects: &'r mut Objects,
    invocation: &'r Invocation,
    of: Value<'h>,
    context: Context,
}

impl<'h> Reading<'h> for Returned<'_, 'h> {
    fn symbol(&mut self, environment: &mut Environment, m: &mut Machine<'h>, symbol: u32) -> Identifier {
        if let Some(&identifier) =
            self.objects.identifiers.get(&symbol).or(self.invocation.plain.get(&symbol))
        {
            return identifier;
        }
        let name = m.state.symbols.shared_name(symbol);
        let source = environment.symbol(&name);
        if m.state.symbols.intern(&name) != symbol {
            let fresh = environment.alias(source, self.invocation.viewpoint);
            self.objects.identifiers.insert(symbol, fresh);
            self.objects.symbols.insert(fresh, symbol);
            return fresh;
        }
        match self.context {
            Context::Template => {
                environment.renamed(self.invocation.stamp, source, self.invocation.viewpoint)
            }
            Context::Beside(model) => environment.sibling(model, &name),
            Context::Source => source,
        }
    }

    fn object(
        &mut self,
        environment: &mut Environment,
        m: &mut Machine<'h>,
        value: Value<'h>,
        span: Span,
    ) -> Result<Syntax, Unfit> {
        if value == Value::UNSPECIFIED {
            let void = environment.symbol(KnownName::Void.spelling());
            return Ok(Syntax::list([environment.alias(void, Module::LIBRARY.top()).at(span)], span));
        }
        let slots = value.as_object(Kind::Record).filter(|slots| slots.get(0) == Some(self.of));
        let handle = slots.and_then(|slots| self.objects.handles.get(slots.get(2)?.as_fixnum()? as usize));
        match handle.ok_or_else(|| Unfit::Holds(m.report("", &[value]).trim().into()))? {
            Handled::Form(syntax) => Ok(syntax.clone()),
            &Handled::Introduced(original, viewpoint) => {
                Ok(environment.renamed(self.invocation.stamp, original, viewpoint).at(span))
            }
        }
    }

    fn content(&self, value: Value<'h>) -> Option<Value<'h>> {
        let slots = value.as_object(Kind::Record).filter(|slots| slots.get(0) == Some(self.of))?;
        slots.get(1).filter(|_| slots.get(2) == Some(Value::FALSE))
    }

    fn place(&mut self, m: &mut Machine<'h>, list: Value<'h>) -> Option<Span> {
        let places = &self.invocation.places;
        if places.is_empty() { None } else { places.get(&m.identity(list)).copied() }
    }
}
