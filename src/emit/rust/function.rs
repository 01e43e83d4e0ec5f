//! One function: its signature, its entry check, and the transfers that end its blocks.
//!
//! Four values travel in registers: a closure, and the first three parameters. A direct function
//! has no closure, so its fourth parameter takes that place. Further ones go through the machine.

use rustc_hash::FxHashMap;
use unshift_runtime::heap::Value;

use super::guesses::Guesses;
use super::layout::{Document, Layout};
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
    locals: FxHashMap<Variable, String>,
    /// The words that the path at hand has taken from the reservation.
    pub(super) reserved: usize,
    /// The most that any jump to each join point has taken.
    reserved_at: FxHashMap<Variable, usize>,
    loops: bool,
}

/// Where values go in a call: in the four registers, or in the machine.
fn arrange<T>(closure: Option<T>, parameters: Vec<T>) -> ([Option<T>; 4], Vec<T>) {
    let mut parameters = parameters.into_iter();
    let [first, second, third] = std::array::from_fn(|_| parameters.next());
    ([closure.or_else(|| parameters.next()), first, second, third], parameters.collect())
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
        }
    }

    /// The function, after its statics if it is a closure's.
    pub fn items(mut self) -> Document<'a> {
        let (out, function, name) = (self.out, self.function, self.names.function(self.id));
        let mut items = Vec::new();
        if let Some(closure) = &function.closure {
            let (code, size) = (self.names.code(self.id), closure.free.len());
            items.push(out.text(if function.is_procedure {
                let (spelling, arity) = (string(&function.name), closure.arity);
                format!(
                    "pub static {code}: Code<{size}> = Code::procedure({name}, {spelling}, Arity::{arity:?});"
                )
            } else {
                format!("pub static {code}: Code<{size}> = Code::continuation({name});")
            }));
            if size == 0 {
                items.push(out.text(format!(
                    "pub static {}: Closed = Closed::new(&{code});",
                    self.names.closure(self.id)
                )));
            }
        }

        let parameters: Vec<String> =
            function.parameters.iter().map(|parameter| self.local(*parameter)).collect();
        let mut body = Vec::new();
        self.block(&function.body.instructions, &function.body.transfer, &mut body);

        let binding = if self.loops { "mut " } else { "" };
        let own = function.closure.as_ref().map(|closure| format!("own: Frame<'h, {}>", closure.free.len()));
        let (registers, _) =
            arrange(own, parameters.iter().map(|name| format!("{binding}{name}: Value<'h>")).collect());
        let mut signature = vec!["m: &mut Machine<'h>".to_string(), format!("{binding}at: Cursor<'h>")];
        signature.extend(registers.map(|register| register.unwrap_or_else(|| "_: Value<'h>".to_string())));
        let head = out.list(&format!("pub fn {name}<'h>("), &signature, ")");
        items.push(out.block(head, self.entry(parameters, body)));
        out.lines(items)
    }

    /// The entry check and the loading of variables, around `body`.
    fn entry(&mut self, parameters: Vec<String>, mut body: Vec<Document<'a>>) -> Vec<Document<'a>> {
        let (out, closure) = (self.out, self.function.closure.as_ref());
        let (registers, spilled) = arrange(closure.map(|_| "own".to_string()), parameters);
        let spilled: Vec<(&String, usize)> = spilled.iter().zip(FIRST_SPILLED..).collect();

        let binding = if self.loops { "mut " } else { "" };
        let load =
            |(name, index): &_| out.text(format!("let {binding}{name} = m.roots.arguments.get({index});"));
        let mut lines: Vec<Document> = spilled.iter().map(load).collect();
        if let Some(closure) = closure.filter(|closure| !closure.free.is_empty()) {
            let free: Vec<String> = closure.free.iter().map(|variable| self.local(*variable)).collect();
            lines.push(out.list("let [", &free, "] = own.free();"));
            lines.extend(
                self.locals.get(&closure.own).map(|own| out.text(format!("let {own} = own.value();"))),
            );
        }

        if self.loops {
            body.insert(0, self.check(registers, &spilled));
            lines.push(out.block(out.text("'again: loop"), body));
            return lines;
        }
        if !self.only_forwards() {
            lines.insert(0, self.check(registers, &spilled));
        }
        lines.append(&mut body);
        lines
    }

    /// The entry check, which parks the function's arguments if it has to wait for the driver.
    fn check(&self, registers: [Option<String>; 4], spilled: &[(&String, usize)]) -> Document<'a> {
        let out = self.out;
        let [a, b, c, d] = registers.each_ref().map(|register| register.as_deref().unwrap_or(NONE));
        let count = spilled.last().map_or(0, |(_, index)| index + 1);
        let call = match (&self.function.closure, self.function.parameters.len()) {
            (Some(_), 1) => format!("enter_frame(at, own, {b})"),
            (Some(_), _) => format!("enter_closure(at, own, [{b}, {c}, {d}], {count})"),
            (None, _) => {
                format!("enter(at, {}, [{a}, {b}, {c}, {d}], {count})", self.names.function(self.id))
            }
        };
        let head = out.text(format!("let Some(mut room) = m.{call} else"));
        if !self.loops || spilled.is_empty() {
            return head + " { return };";
        }
        let save = |(name, index): &_| out.text(format!("m.roots.arguments.set({index}, {name});"));
        out.block(head, spilled.iter().map(save).chain([out.text("return;")]).collect()) + ";"
    }

    /// A closure that does nothing but call a direct function leaves the entry check to that.
    fn only_forwards(&self) -> bool {
        let Block { instructions, transfer } = &self.function.body;
        self.function.closure.is_some()
            && instructions.is_empty()
            && matches!(transfer, Transfer::Direct { closure: None, .. })
    }

    pub(super) fn local(&mut self, variable: Variable) -> String {
        let (number, name) = (self.locals.len(), &self.program.variables[variable].name);
        self.locals.entry(variable).or_insert_with(|| numbered(name, number)).clone()
    }

    pub(super) fn site(&mut self, span: Span) -> String {
        self.tables.places.site(span).to_string()
    }

    pub(super) fn operand(&mut self, operand: &Operand) -> String {
        match operand {
            Operand::Local(variable) => self.local(*variable),
            Operand::Static(function) => self.names.closure(*function) + ".value()",
            Operand::Global(global) => format!("m.roots.globals.get({})", self.tables.global(*global)),
            Operand::Constant(constant) => self.constant(constant),
        }
    }

    pub(super) fn operands(&mut self, operands: &[Operand]) -> Vec<String> {
        operands.iter().map(|operand| self.operand(operand)).collect()
    }

    pub(super) fn constant(&mut self, constant: &Constant) -> String {
        match constant {
            Constant::Unspecified => "Value::UNSPECIFIED".into(),
            Constant::Undefined => "Value::UNDEFINED".into(),
            Constant::Null => "Value::NULL".into(),
            Constant::Boolean(true) => "Value::TRUE".into(),
            Constant::Boolean(false) => "Value::FALSE".into(),
            Constant::Integer(integer) => format!("Value::fixnum({integer})"),
            Constant::Character(character) => format!("Value::character('{}')", character.escape_default()),
            Constant::Symbol(name) => format!("Value::symbol({})", self.tables.symbol(name)),
            Constant::Quoted(datum) => match datum.float() {
                Some(float) if float.is_finite() && Value::immediate_float(float).is_some() => {
                    format!("float({float:?})")
                }
                _ => format!("m.roots.globals.get({})", self.tables.datum(datum)),
            },
        }
    }

    fn block(&mut self, instructions: &[Instruction], transfer: &Transfer, lines: &mut Vec<Document<'a>>) {
        let out = self.out;
        for (index, instruction) in instructions.iter().enumerate() {
            let Instruction::Join { label, parameters, body } = instruction else {
                self.instruction(instruction, lines);
                continue;
            };
            let label_name = self.local(*label);
            let results: Vec<String> = parameters.iter().map(|parameter| self.local(*parameter)).collect();
            let head = self.tuple("let ", &results, &format!(" = '{label_name}:"));
            let mut scope = Vec::new();
            deeper(|| self.block(&instructions[index + 1..], transfer, &mut scope));
            lines.push(out.block(head, scope) + ";");
            self.reserved = self.reserved_at.get(label).copied().unwrap_or(0);
            return deeper(|| self.block(&body.instructions, &body.transfer, lines));
        }
        self.transfer(transfer, lines);
    }

    /// A tuple, or its only item, between two texts.
    fn tuple(&self, before: &str, items: &[String], after: &str) -> Document<'a> {
        match items {
            [only] => self.out.text([before, only, after].concat()),
            _ => self.out.list(&format!("{before}("), items, &format!("){after}")),
        }
    }

    /// Puts `values` among the machine's arguments, from `first` on.
    pub(super) fn spill(&self, values: Vec<String>, first: usize, lines: &mut Vec<Document<'a>>) {
        let set = |(value, index)| self.out.text(format!("m.roots.arguments.set({index}, {value});"));
        lines.extend(values.into_iter().zip(first..).map(set));
    }

    fn transfer(&mut self, transfer: &Transfer, lines: &mut Vec<Document<'a>>) {
        let or_none = |register: Option<String>| register.unwrap_or_else(|| NONE.to_string());
        let at = if self.only_forwards() { "at" } else { "room.leave()" }.to_string();
        let (callee, arguments) = match transfer {
            Transfer::Call { procedure, continuation, arguments, span } => {
                let mut parameters = vec![self.operand(continuation)];
                parameters.extend(self.operands(arguments));
                let (registers, spilled) = arrange(Some(self.operand(procedure)), parameters);
                self.spill(spilled, FIRST_SPILLED, lines);
                let [f, c, x, y] = registers.map(or_none);
                (
                    "m.call",
                    vec![at, f, c, format!("[{x}, {y}]"), arguments.len().to_string(), self.site(*span)],
                )
            }
            Transfer::Apply { procedure, continuation, list, span } => {
                let [f, c, list] = [procedure, continuation, list].map(|operand| self.operand(operand));
                ("m.apply", vec![at, f, c, list, self.site(*span)])
            }
            Transfer::Return { continuation, value } => {
                let (c, v) = (self.operand(continuation), self.operand(value));
                lines.extend(
                    self.guesses.of(continuation).iter().map(|&frame| self.guess(frame, &at, &c, &v)),
                );
                ("m.resume", vec![at, c, v])
            }
            Transfer::Answer(value) => ("m.answer", vec![at, self.operand(value)]),
            Transfer::Direct { function, closure, arguments, caller } => {
                let closure = closure.as_ref().map(|closure| match closure {
                    Operand::Static(_) => self.names.closure(*function) + ".frame()",
                    value => format!("{}.open({})", self.names.code(*function), self.operand(value)),
                });
                let (registers, spilled) = arrange(closure, self.operands(arguments));
                self.spill(spilled, FIRST_SPILLED, lines);
                lines
                    .extend(caller.map(|span| self.out.text(format!("m.state.reach({});", self.site(span)))));
                let arguments = ["m".to_string(), at].into_iter().chain(registers.map(or_none));
                (self.names.function(*function), arguments.collect())
            }
            Transfer::Loop { arguments } => return self.again(arguments, lines),
            Transfer::Jump { label, arguments } => {
                let most = self.reserved_at.entry(*label).or_default();
                *most = self.reserved.max(*most);
                let (label, values) = (self.local(*label), self.operands(arguments));
                return lines.push(self.tuple(&format!("break '{label} "), &values, ";"));
            }
            Transfer::If { test, then, otherwise } => return self.conditional(test, then, otherwise, lines),
        };
        lines.push(self.out.list(&format!("return {callee}("), &arguments, ");"));
    }

    /// Returns `v` straight to the code of `frame`, if that is what `c` is.
    fn guess(&self, frame: FunctionId, at: &str, c: &str, v: &str) -> Document<'a> {
        let test = self.out.text(format!("if let Some(own) = {}.recognize({c})", self.names.code(frame)));
        let callee = format!("return {}(", self.names.function(frame));
        self.out.block(test, vec![self.out.list(&callee, &["m", at, "own", v, NONE, NONE], ");")])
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
            (self.out.text(format!("{head}{}.is_true()", self.operand(test))), self.reserved, Vec::new());
        deeper(|| self.block(&nested.instructions, &nested.transfer, &mut scope));
        lines.push(self.out.block(head, scope));
        self.reserved = reserved;
        deeper(|| self.block(&rest.instructions, &rest.transfer, lines));
    }
}
