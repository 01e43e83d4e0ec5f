//! How values and effects flow through the control operators.
//!
//! An operator can reach any delimiter whose tag may be its own. So the walk records both, and they
//! are joined when the classes of the tags are known, in `prompts`.

use super::classes::{Class, Classes, Members, Slot};
use super::effects::Effects;
use super::flow::{Flow, Value};
use super::graph::{Graph, Passage, Region};
use crate::core::{Expression, Kind, Operator, OperatorPair, Prompt};
use crate::source::Span;
use crate::variable::Variable;

/// The tag of a delimiter or of an operator, where it is written.
#[derive(Clone, Copy)]
pub struct TagUse {
    pub class: Class,
    pub written: Written,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Written {
    /// The untagged forms are level 1.
    Level(u32),
    Variable(Variable),
    Otherwise,
}

pub struct Delimiter {
    pub tag: TagUse,
    pub inside: Region,
    pub outside: Region,
}

pub struct Capture {
    pub tag: TagUse,
    pub region: Region,
    pub span: Span,
}

pub struct Controls {
    /// The class of the default tag, of levels, and in the end of any tag that may be an atom.
    pub shared: Class,
    /// The inside of the `prompt` of every top-level form, and of every call from outside.
    pub top_level: Region,
    /// What `%entries` gives.
    entries: Class,
    pub delimiters: Vec<Delimiter>,
    pub captures: Vec<Capture>,
    /// The bodies of operators, which run just inside a delimiter of the tag.
    pub bodies: Vec<(TagUse, Region)>,
    /// The regions that go on with what was captured up to a delimiter of the tag.
    pub resumptions: Vec<(TagUse, Region)>,
    /// The class of each continuation that the program is given.
    pub continuations: Vec<Class>,
    /// The classes of the thunks that the equations make or call.
    pub thunks: Vec<Class>,
    pub marks: Vec<Region>,
}

impl Controls {
    pub fn new(classes: &mut Classes, graph: &mut Graph) -> Controls {
        Controls {
            shared: classes.fresh(Members::Any),
            top_level: graph.region(),
            entries: classes.fresh(Members::Any),
            delimiters: Vec::new(),
            captures: Vec::new(),
            bodies: Vec::new(),
            resumptions: Vec::new(),
            continuations: Vec::new(),
            thunks: Vec::new(),
            marks: Vec::new(),
        }
    }
}

impl Flow<'_> {
    pub(super) fn level(&self, level: u32) -> TagUse {
        TagUse { class: self.controls.shared, written: Written::Level(level) }
    }

    fn prompt(&mut self, prompt: &Prompt) -> TagUse {
        match prompt {
            Prompt::Default => self.level(1),
            Prompt::Level(level) => self.level(*level),
            Prompt::Tag(tag) => TagUse { class: self.class_of(tag), written: written(Some(tag)) },
        }
    }

    /// The form in hand runs inside a `prompt` of its own.
    pub(super) fn top_level(&mut self, value: Value) {
        let tag = self.level(1);
        self.put_in(tag.class, Slot::Answer, value);
        self.graph.connect(self.controls.top_level, self.here, Passage::Call);
    }

    pub(super) fn top_level_handler(&mut self) {
        let (tag, inside, outside) = (self.level(1), self.controls.top_level, self.graph.region());
        self.controls.delimiters.push(Delimiter { tag, inside, outside });
        self.call_thunk(tag, inside);
    }

    pub(super) fn delimit(&mut self, pair: OperatorPair, prompt: &Prompt, body: &Expression) -> Value {
        let (tag, inside) = (self.prompt(prompt), self.graph.region());
        let value = self.within(inside, |this| this.value(body));
        let outside = self.delimiter(tag, inside);
        self.call_thunk(tag, if is_zero(pair) { outside } else { inside });
        self.put_in(tag.class, Slot::Answer, value);
        Some(self.classes.slot(tag.class, Slot::Answer))
    }

    /// The handler of `reset` calls a thunk inside the delimiter again, and that of `reset0` outside.
    fn call_thunk(&mut self, tag: TagUse, region: Region) {
        let thunk = self.classes.slot(tag.class, Slot::Message);
        self.controls.thunks.push(thunk);
        self.classes.traits_mut(thunk).has_other_calls = true;
        let answer = self.pass(thunk, &[]);
        self.put_in(tag.class, Slot::Answer, Some(answer));
        self.callers.push((region, thunk));
    }

    /// Puts a delimiter around a region. Gives the region just outside it, in which a handler runs.
    fn delimiter(&mut self, tag: TagUse, inside: Region) -> Region {
        let outside = self.graph.region();
        self.controls.delimiters.push(Delimiter { tag, inside, outside });
        self.graph.add(outside, Effects::FRAMES | Effects::DELIMITS);
        self.border(outside);
        outside
    }

    pub(super) fn capture(
        &mut self,
        pair: OperatorPair,
        prompt: &Prompt,
        k: Variable,
        body: &Expression,
        form: &Expression,
    ) -> Value {
        let (tag, continuation, region) = (self.prompt(prompt), self.variable(k), self.graph.region());
        let answer = self.within(region, |this| this.value(body));
        self.put_in(tag.class, Slot::Answer, answer);
        if is_zero(pair) {
            // The body is a thunk, which the delimiter's handler is given.
            let thunk = self.classes.slot(tag.class, Slot::Message);
            self.put_in(thunk, Slot::Result, answer);
            self.member(thunk, region);
            self.controls.thunks.push(thunk);
        } else {
            self.controls.bodies.push((tag, region));
        }
        let (hole, mut resumption) = self.take(tag, continuation, form);
        if matches!(pair, OperatorPair::Shift | OperatorPair::Shift0) {
            let inside = std::mem::replace(&mut resumption, self.graph.region());
            self.controls.delimiters.push(Delimiter { tag, inside, outside: resumption });
            self.call_thunk(tag, if is_zero(pair) { resumption } else { inside });
        }
        let is_plain = pair == OperatorPair::Shift && !self.program.variables[k].assigned;
        self.graph
            .add(resumption, Effects::DELIMITS | if is_plain { Effects::RESUMES } else { Effects::FRAMES });
        self.member(continuation, resumption);
        Some(hole)
    }

    /// Captures into a class of continuations. Gives the class of the value that they are resumed with,
    /// and the region that goes on from there.
    fn take(&mut self, tag: TagUse, continuation: Class, form: &Expression) -> (Class, Region) {
        self.reach(tag, form);
        self.controls.continuations.push(continuation);
        let (hole, resumption) = (self.classes.fresh(Members::None), self.graph.region());
        let arguments = self.one_or_several(hole);
        self.put_in(continuation, Slot::Arguments, Some(arguments));
        let answer = self.classes.slot(tag.class, Slot::Answer);
        self.put_in(continuation, Slot::Result, Some(answer));
        self.controls.resumptions.push((tag, resumption));
        (hole, resumption)
    }

    fn reach(&mut self, tag: TagUse, form: &Expression) {
        self.does(Effects::FAILS | Effects::ACTS | Effects::DELIMITS);
        self.controls.captures.push(Capture { tag, region: self.here, span: form.span });
    }

    /// A call that an equation makes, and so passes a continuation.
    fn equation_calls(&mut self, callee: Value, arguments: &[Value]) -> Class {
        let (callee, convention) = (self.class(callee), self.graph.region());
        self.graph.add(convention, Effects::FRAMES);
        self.member(callee, convention);
        self.classes.traits_mut(callee).has_other_calls |= arguments.len() != 1;
        self.callers.push((self.here, callee));
        self.pass(callee, arguments)
    }

    pub(super) fn operator(&mut self, operator: Operator, values: &[Value], call: &Expression) -> Value {
        let operands = if let Kind::Call(_, operands) = &*call.kind { &operands[..] } else { &[] };
        let tag = |this: &mut Self, position: usize| TagUse {
            class: this.class(values[position]),
            written: written(operands.get(position)),
        };
        self.does(Effects::FAILS | Effects::DELIMITS);
        Some(match (operator, values) {
            (Operator::CallCc, &[receiver] | &[receiver, _]) => {
                let tag = if values.len() == 2 { tag(self, 1) } else { self.level(1) };
                let (hole, resumption) = self.take_for(receiver, tag, call);
                self.within(resumption, |this| this.reach(tag, call));
                hole
            }
            (Operator::Take, &[_, receiver]) => {
                let tag = tag(self, 0);
                self.take_for(receiver, tag, call).0
            }
            (Operator::Leave, &[_, message]) => {
                let tag = tag(self, 0);
                self.reach(tag, call);
                self.put_in(tag.class, Slot::Message, message);
                self.classes.fresh(Members::None)
            }
            (Operator::Push, &[_, handler, thunk]) => {
                let (tag, inside) = (tag(self, 0), self.graph.region());
                let value = self.within(inside, |this| this.equation_calls(thunk, &[]));
                let (outside, message) =
                    (self.delimiter(tag, inside), self.classes.slot(tag.class, Slot::Message));
                let handled = self.within(outside, |this| this.equation_calls(handler, &[Some(message)]));
                self.classes.unify(value, handled);
                self.put_in(tag.class, Slot::Answer, Some(value));
                value
            }
            (Operator::Mark, &[_, datum, thunk]) => {
                let (inside, entry) = (self.graph.region(), self.entry());
                self.put_in(entry, Slot::Cdr, datum);
                if self.program.uses.winders {
                    let winder = self.class(datum);
                    let thunks = [Slot::Car, Slot::Cdr].map(|slot| self.classes.slot(winder, slot));
                    thunks.iter().for_each(|thunk| self.classes.traits_mut(*thunk).has_other_calls = true);
                    self.controls.thunks.extend(thunks);
                }
                self.controls.marks.push(inside);
                let outside = self.graph.region();
                self.graph.connect(outside, inside, Passage::Mark);
                self.border(outside);
                self.within(inside, |this| this.equation_calls(thunk, &[]))
            }
            (Operator::Nearest, [_]) => {
                self.does(Effects::MARKS);
                self.entry()
            }
            (Operator::Entries, [_]) => {
                self.does(Effects::MARKS);
                self.entry();
                self.controls.entries
            }
            _ => self.classes.fresh(Members::None),
        })
    }

    /// Gives a receiver the continuation, and gives what [`Self::take`] does.
    fn take_for(&mut self, receiver: Value, tag: TagUse, call: &Expression) -> (Class, Region) {
        let continuation = self.classes.fresh(Members::None);
        let (hole, resumption) = self.take(tag, continuation, call);
        self.graph.add(resumption, Effects::FRAMES);
        self.member(continuation, resumption);
        let result = self.equation_calls(receiver, &[Some(continuation)]);
        self.classes.unify(hole, result);
        (hole, resumption)
    }

    /// The class of the `(key . datum)` of every mark. The library uses no key that it finds as a tag.
    fn entry(&mut self) -> Class {
        let entries = self.controls.entries;
        self.put_in(entries, Slot::Cdr, Some(entries));
        let entry = self.classes.slot(entries, Slot::Car);
        self.classes.slot(entry, Slot::Car)
    }

    pub(super) fn operator_as_value(&mut self, operator: Operator, expression: &Expression) -> Class {
        let (class, region) = (self.classes.fresh(Members::None), self.graph.region());
        let parameters: Vec<Value> =
            (0..operator.arity()).map(|_| Some(self.classes.fresh(Members::None))).collect();
        let result = self.within(region, |this| this.operator(operator, &parameters, expression));
        let own = self.pass(class, &parameters);
        self.put(own, result);
        self.graph.add(region, Effects::FRAMES);
        self.member(class, region);
        class
    }
}

fn is_zero(pair: OperatorPair) -> bool {
    matches!(pair, OperatorPair::Shift0 | OperatorPair::Control0)
}

fn written(tag: Option<&Expression>) -> Written {
    match tag.map(|tag| &*tag.kind) {
        Some(Kind::Variable(variable) | Kind::Checked(variable)) => Written::Variable(*variable),
        _ => Written::Otherwise,
    }
}
