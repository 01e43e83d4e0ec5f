//! One function: its signature, its entry check, and the transfers that end its blocks.
//!
//! Four values travel in registers: a closure, and the first three parameters. A direct function
//! has no closure, so its fourth parameter takes that place. Further ones go through the machine.

use rustc_hash::FxHashMap;
use unshift_runtime::heap::Value;

use super::guesses::Guesses;
use super::layout::{Document, Layout, spell, text};
use super::names::{Names, numbered};
use super::tables::{Tables, string};
use crate::closure::{Block, Function, FunctionId, Instruction, Operand, Program, Transfer};
use crate::core::Constant;
use crate::deep::deeper;
use crate::source::Span;
use crate::variable::Variable;

/// The position among the machine's arguments of the first that has no register.
const FIRST_SPILLED: usize = 2;
const NONE: &str = "Value::NONE";

pub struct Emitter<'a> {
    pub(super) program: &'a Program,
    pub(super) names: &'a Names,
    guesses: &'a Guesses,
    pub(super) tables: &'a mut Tables,
    pub(super) out: Layout<'a>,
    id: FunctionId,
    function: &'a Function,
    locals: FxHashMap<Variable, &'a str>,
    /// The words that the path at hand has taken from the reservation.
    pub(super) reserved: usize,
    /// The most that any jump to each join point has taken.
    reserved_at: FxHashMap<Variable, usize>,
    loops: bool,
    pub(super) can_fail: bool,
    /// The stretch of source that holds all that has been marked.
    extent: Option<Span>,
}

/// Where values go in a call: in the four registers, or in the machine.
fn arrange<T>(closure: Option<T>, parameters: Vec<T>) -> ([Option<T>; 4], Vec<T>) {
    let mut parameters = parameters.into_iter();
    let [first, second, third] = std::array::from_fn(|_| parameters.next());
    ([closure.or_else(|| parameters.next()), first, second, third], parameters.collect())
}

fn or_none(register: Option<&str>) -> &str {
    register.unwrap_or(NONE)
}

impl<'a> Emitter<'a> {
    pub fn new(
        program: &'a Program,
        names: &'a Names,
        guesses: &'a Guesses,
        tables: &'a mut Tables,
        out: Layout<'a>,
        id: FunctionId,
    ) -> Self {
        let (function, locals, reserved_at) =
            (&program.functions[id.0], FxHashMap::default(), FxHashMap::default());
        Emitter {
            program,
            names,
            guesses,
            tables,
            out,
            id,
            function,
            locals,
            reserved: 0,
            reserved_at,
            loops: false,
            can_fail: false,
            extent: None,
        }
    }

    /// The function, after its statics if it is a closure's, and under the line that it comes from.
    pub fn items(mut self, source_line: Option<String>) -> Document<'a> {
        let (out, function, name) = (self.out, self.function, self.names.function(self.id));
        let mut items = Vec::from_iter(source_line.map(|line| text!(out, "{line}")));
        if let Some(closure) = &function.closure {
            let (code, size) = (self.names.code(self.id), closure.free.len());
            items.push(out.text(if function.is_procedure {
                let (spelling, arity) = (string(&function.name), closure.arity);
                spell!(
                    out,
                    "pub static {code}: Code<{size}> = Code::procedure({name}, {spelling}, Arity::{arity:?});"
                )
            } else {
                let (site, holds) = (self.site(function.span), self.tables.unwinding.holds(function));
                spell!(
                    out,
                    "pub static {code}: Code<{size}> = Code::continuation({name}, {site}, Holds::{holds:?});"
                )
            }));
            if size == 0 {
                items.push(text!(
                    out,
                    "pub static {}: Closed = Closed::new(&{code});",
                    self.names.closure(self.id)
                ));
            }
        }

        let parameters: Vec<&str> =
            function.parameters.iter().map(|parameter| self.local(*parameter)).collect();
        let mut body = Vec::new();
        self.block(&function.body.instructions, &function.body.transfer, &mut body);

        let binding = if self.loops { "mut " } else { "" };
        let own =
            function.closure.as_ref().map(|closure| spell!(out, "own: Frame<'h, {}>", closure.free.len()));
        let (registers, _) =
            arrange(own, parameters.iter().map(|name| spell!(out, "{binding}{name}: Value<'h>")).collect());
        let mut signature = vec!["m: &mut Machine<'h>", spell!(out, "{binding}at: Cursor<'h>")];
        signature.extend(registers.map(|register| register.unwrap_or("_: Value<'h>")));
        let head = out.list(spell!(out, "pub fn {name}<'h>("), &signature, ")");
        items.push(out.block(head, self.entry(parameters, body)));
        self.extent.into_iter().fold(out.lines(items), Document::annotate)
    }

    /// Marks the lines that `add` adds as the translation of `span`, if marks are asked for.
    fn translating(
        &mut self,
        span: Span,
        lines: &mut Vec<Document<'a>>,
        add: impl FnOnce(&mut Self, &mut Vec<Document<'a>>),
    ) {
        let (first, span) = (lines.len(), span.as_written());
        add(self, lines);
        if self.tables.marks.is_some() && span.is_reportable() && first < lines.len() {
            let added = self.out.lines(lines.split_off(first));
            lines.push(added.annotate(span));
            let extent = self.extent.filter(|extent| extent.file == span.file).unwrap_or(span);
            self.extent =
                Some(Span { start: extent.start.min(span.start), end: extent.end.max(span.end), ..span });
        }
    }

    /// The entry check and the loading of variables, around `body`.
    fn entry(&mut self, parameters: Vec<&'a str>, mut body: Vec<Document<'a>>) -> Vec<Document<'a>> {
        let (out, closure) = (self.out, self.function.closure.as_ref());
        let (registers, spilled) = arrange(closure.map(|_| "own"), parameters);
        let spilled: Vec<(&str, usize)> = spilled.into_iter().zip(FIRST_SPILLED..).collect();

        let binding = if self.loops { "mut " } else { "" };
        let load = |(name, index): &_| text!(out, "let {binding}{name} = m.roots.arguments.get({index});");
        let mut lines: Vec<Document> = spilled.iter().map(load).collect();
        if let Some(closure) = closure.filter(|closure| !closure.free.is_empty()) {
            let free: Vec<&str> = closure.free.iter().map(|variable| self.local(*variable)).collect();
            lines.push(out.list("let [", &free, "] = own.free();"));
            lines.extend(self.locals.get(&closure.own).map(|own| text!(out, "let {own} = own.value();")));
        }

        if self.loops {
            body.insert(0, self.check(registers, &spilled));
            body = vec![out.block(out.text("'again: loop"), body)];
        } else if !self.only_forwards() {
            lines.insert(0, self.check(registers, &spilled));
        }
        if self.can_fail {
            let (c, how) =
                (self.tables.unwinding.continuation(self.function), self.tables.unwinding.how(self.function));
            let c = c.map_or(NONE, |c| self.local(c));
            body = vec![out.block(out.text("'failed:"), body), text!(out, "m.unwind({c}, Unwind::{how:?})")];
        }
        lines.append(&mut body);
        lines
    }

    /// The entry check, which parks the function's arguments if it has to wait for the driver.
    fn check(&self, registers: [Option<&'a str>; 4], spilled: &[(&str, usize)]) -> Document<'a> {
        let out = self.out;
        let [a, b, c, d] = registers.map(or_none);
        let count = spilled.last().map_or(0, |(_, index)| index + 1);
        let call = match (&self.function.closure, self.function.parameters.len()) {
            (Some(_), 1) => spell!(out, "enter_frame(at, own, {b})"),
            (Some(_), _) => spell!(out, "enter_closure(at, own, [{b}, {c}, {d}], {count})"),
            (None, _) => {
                spell!(out, "enter(at, {}, [{a}, {b}, {c}, {d}], {count})", self.names.function(self.id))
            }
        };
        let head = text!(out, "let Some(mut room) = m.{call} else");
        if !self.loops || spilled.is_empty() {
            return head + " { return };";
        }
        let save = |(name, index): &_| text!(out, "m.roots.arguments.set({index}, {name});");
        out.block(head, spilled.iter().map(save).chain([out.text("return;")]).collect()) + ";"
    }

    /// A closure that does nothing but call a direct function leaves the entry check to that.
    fn only_forwards(&self) -> bool {
        let Block { instructions, transfer } = &self.function.body;
        self.function.closure.is_some()
            && instructions.is_empty()
            && matches!(transfer, Transfer::Direct { closure: None, .. })
    }

    pub(super) fn local(&mut self, variable: Variable) -> &'a str {
        let number = self.locals.len();
        self.locals
            .entry(variable)
            .or_insert_with(|| numbered(&self.program.variables[variable].name, number, self.out))
    }

    pub(super) fn site(&mut self, span: Span) -> &'a str {
        spell!(self.out, "{}", self.tables.places.site(span))
    }

    pub(super) fn operand(&mut self, operand: &Operand) -> &'a str {
        match operand {
            Operand::Local(variable) => self.local(*variable),
            Operand::Static(function) => spell!(self.out, "{}.value()", self.names.closure(*function)),
            Operand::Global(global) => {
                spell!(self.out, "m.roots.globals.get({})", self.tables.global(*global))
            }
            Operand::Constant(constant) => self.constant(constant),
        }
    }

    pub(super) fn operands(&mut self, operands: &[Operand]) -> Vec<&'a str> {
        operands.iter().map(|operand| self.operand(operand)).collect()
    }

    pub(super) fn constant(&mut self, constant: &Constant) -> &'a str {
        match constant {
            Constant::Unspecified => "Value::UNSPECIFIED",
            Constant::Undefined => "Value::UNDEFINED",
            Constant::Null => "Value::NULL",
            Constant::Boolean(true) => "Value::TRUE",
            Constant::Boolean(false) => "Value::FALSE",
            Constant::Integer(integer) => spell!(self.out, "Value::fixnum({integer})"),
            Constant::Character(character) => {
                spell!(self.out, "Value::character('{}')", character.escape_default())
            }
            Constant::Symbol(name) => spell!(self.out, "Value::symbol({})", self.tables.symbol(name)),
            Constant::Quoted(datum) => match datum.float() {
                Some(float) if float.is_finite() && Value::immediate_float(float).is_some() => {
                    spell!(self.out, "float({float:?})")
                }
                _ => spell!(self.out, "m.roots.globals.get({})", self.tables.datum(datum)),
            },
        }
    }

    fn block(&mut self, instructions: &[Instruction], transfer: &Transfer, lines: &mut Vec<Document<'a>>) {
        let out = self.out;
        for (index, instruction) in instructions.iter().enumerate() {
            let Instruction::Join { label, parameters, body } = instruction else {
                let span = match *instruction {
                    Instruction::Primitive { span, .. } | Instruction::ApplyPrimitive { span, .. } => span,
                    _ => Span::NOWHERE,
                };
                self.translating(span, lines, |this, lines| this.instruction(instruction, lines));
                continue;
            };
            let label_name = self.local(*label);
            let results: Vec<&str> = parameters.iter().map(|parameter| self.local(*parameter)).collect();
            let head = self.tuple("let ", &results, spell!(self.out, " = '{label_name}:"));
            let mut scope = Vec::new();
            deeper(|| self.block(&instructions[index + 1..], transfer, &mut scope));
            lines.push(out.block(head, scope) + ";");
            self.reserved = self.reserved_at.get(label).copied().unwrap_or(0);
            return deeper(|| self.block(&body.instructions, &body.transfer, lines));
        }
        let span = match *transfer {
            Transfer::Call { span, .. }
            | Transfer::Apply { span, .. }
            | Transfer::Direct { caller: Some(span), .. } => span,
            _ => Span::NOWHERE,
        };
        self.translating(span, lines, |this, lines| this.transfer(transfer, lines));
    }

    /// A tuple, or its only item, between two texts.
    fn tuple(&self, before: &str, items: &[&'a str], after: &str) -> Document<'a> {
        match items {
            [only] => text!(self.out, "{before}{only}{after}"),
            _ => self.out.list(spell!(self.out, "{before}("), items, spell!(self.out, "){after}")),
        }
    }

    /// Puts `values` among the machine's arguments, from `first` on.
    pub(super) fn spill(&self, values: Vec<&'a str>, first: usize, lines: &mut Vec<Document<'a>>) {
        let set = |(value, index)| text!(self.out, "m.roots.arguments.set({index}, {value});");
        lines.extend(values.into_iter().zip(first..).map(set));
    }

    fn transfer(&mut self, transfer: &Transfer, lines: &mut Vec<Document<'a>>) {
        let at = if self.only_forwards() { "at" } else { "room.leave()" };
        let (callee, arguments) = match transfer {
            Transfer::Call { procedure, continuation, arguments, span } => {
                let mut parameters = vec![self.operand(continuation)];
                parameters.extend(self.operands(arguments));
                let (registers, spilled) = arrange(Some(self.operand(procedure)), parameters);
                self.spill(spilled, FIRST_SPILLED, lines);
                let [f, c, x, y] = registers.map(or_none);
                let count = spell!(self.out, "{}", arguments.len());
                ("m.call", vec![at, f, c, spell!(self.out, "[{x}, {y}]"), count, self.site(*span)])
            }
            Transfer::Apply { procedure, continuation, list, span } => {
                let [f, c, list] = [procedure, continuation, list].map(|operand| self.operand(operand));
                ("m.apply", vec![at, f, c, list, self.site(*span)])
            }
            Transfer::Return { continuation, value } => {
                let (c, v) = (self.operand(continuation), self.operand(value));
                lines.extend(self.guesses.of(continuation).iter().map(|&frame| self.guess(frame, at, c, v)));
                ("m.resume", vec![at, c, v])
            }
            Transfer::Answer(value) => ("m.answer", vec![at, self.operand(value)]),
            Transfer::Direct { function, closure, arguments, caller } => {
                let closure = closure.as_ref().map(|closure| match closure {
                    Operand::Static(_) => spell!(self.out, "{}.frame()", self.names.closure(*function)),
                    value => spell!(self.out, "{}.open({})", self.names.code(*function), self.operand(value)),
                });
                let (registers, spilled) = arrange(closure, self.operands(arguments));
                self.spill(spilled, FIRST_SPILLED, lines);
                lines.extend(caller.map(|span| text!(self.out, "m.state.reach({});", self.site(span))));
                let arguments = ["m", at].into_iter().chain(registers.map(or_none));
                (self.names.function(*function), arguments.collect())
            }
            Transfer::Loop { arguments } => return self.again(arguments, lines),
            Transfer::Jump { label, arguments } => {
                let most = self.reserved_at.entry(*label).or_default();
                *most = self.reserved.max(*most);
                let (label, values) = (self.local(*label), self.operands(arguments));
                return lines.push(self.tuple(spell!(self.out, "break '{label} "), &values, ";"));
            }
            Transfer::If { test, then, otherwise } => return self.conditional(test, then, otherwise, lines),
        };
        lines.push(self.out.list(spell!(self.out, "return {callee}("), &arguments, ");"));
    }

    /// Returns `v` straight to the code of `frame`, if that is what `c` is.
    fn guess(&self, frame: FunctionId, at: &str, c: &str, v: &str) -> Document<'a> {
        let test = text!(self.out, "if let Some(own) = {}.recognize({c})", self.names.code(frame));
        let callee = spell!(self.out, "return {}(", self.names.function(frame));
        self.out.block(test, vec![self.out.list(callee, &["m", at, "own", v, NONE, NONE], ");")])
    }

    fn again(&mut self, arguments: &[Operand], lines: &mut Vec<Document<'a>>) {
        let (out, mut targets, mut values) = (self.out, Vec::new(), Vec::new());
        for (parameter, argument) in self.function.parameters.iter().zip(arguments) {
            if !matches!(argument, Operand::Local(same) if same == parameter) {
                targets.push(self.local(*parameter));
                values.push(self.operand(argument));
            }
        }
        if !targets.is_empty() {
            lines.push(self.tuple("", &targets, " = ") + self.tuple("", &values, ";"));
        }
        lines.extend([out.text("at = room.leave();"), out.text("continue 'again;")]);
        self.loops = true;
    }

    /// No branch comes back, so only one is nested: the simpler.
    fn conditional(
        &mut self,
        test: &Operand,
        then: &Block,
        otherwise: &Block,
        lines: &mut Vec<Document<'a>>,
    ) {
        let branches = |block: &Block| matches!(block.transfer, Transfer::If { .. });
        let (head, nested, rest) = match branches(then) && !branches(otherwise) {
            true => ("if !", otherwise, then),
            false => ("if ", then, otherwise),
        };
        let (head, reserved, mut scope) =
            (text!(self.out, "{head}{}.is_true()", self.operand(test)), self.reserved, Vec::new());
        deeper(|| self.block(&nested.instructions, &nested.transfer, &mut scope));
        lines.push(self.out.block(head, scope));
        self.reserved = reserved;
        deeper(|| self.block(&rest.instructions, &rest.transfer, lines));
    }
}
