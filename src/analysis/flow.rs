//! The one walk of the program. It unifies the classes of values that meet, and records who calls whom.

use rustc_hash::FxHashMap;
use unshift_runtime::primitives::{Effect, Primitive};

use super::classes::{Class, Classes, Members, Slot};
use super::control::Controls;
use super::effects::Effects;
use super::graph::{Graph, Passage, Region};
use crate::core::{Constant, Expression, ExpressionId, Form, Kind, Lambda, Program};
use crate::deep::deeper;
use crate::expand::Arity;
use crate::source::Span;
use crate::variable::{Origin, Scope, Table, Variable};

/// The class of an expression's value. An atom that is no symbol needs none.
pub type Value = Option<Class>;

/// A `lambda` of the program.
#[derive(Clone, Copy)]
pub struct Procedure {
    pub region: Region,
    pub class: Class,
    /// The variable that it is first given to.
    pub name: Option<Variable>,
    pub span: Span,
}

#[derive(Clone, Copy, Default)]
pub struct Binding {
    pub class: Option<Class>,
    /// The body and the arity of its `lambda`, if it is bound to one for good.
    pub known: Option<(Region, Arity)>,
    /// It occurs as the operator of a call.
    pub is_called: bool,
    /// It occurs otherwise.
    pub is_passed: bool,
}

pub struct Flow<'p> {
    pub program: &'p Program,
    pub classes: Classes,
    pub graph: Graph,
    pub bindings: Table<Binding>,
    /// Each by its body.
    pub procedures: FxHashMap<ExpressionId, Procedure>,
    /// The class of the operator, for each call whose callee is not known.
    pub callees: FxHashMap<ExpressionId, Class>,
    /// Which regions call a class, and which are the bodies of its procedures.
    pub callers: Vec<(Region, Class)>,
    pub members: Vec<(Class, Region)>,
    pub controls: Controls,
    /// All that code outside the program can give or be given.
    pub outside: Class,
    /// That code runs in its caller's context, and can capture it.
    pub outside_captures: bool,
    /// All that has passed through a primitive of which nothing is known.
    pub hidden: Class,
    /// The region of the expression in hand.
    pub here: Region,
    /// Who wrote the top-level form in hand.
    origin: Origin,
}

impl<'p> Flow<'p> {
    /// Also gives the region of each top-level form.
    pub fn of(program: &'p Program) -> (Flow<'p>, Vec<Region>) {
        let (mut classes, mut graph) = (Classes::default(), Graph::default());
        let mut flow = Flow {
            program,
            controls: Controls::new(&mut classes, &mut graph),
            outside: classes.shapeless(),
            outside_captures: program.uses.open_ended,
            hidden: classes.shapeless(),
            here: graph.region(),
            classes,
            graph,
            bindings: Table::default(),
            procedures: FxHashMap::default(),
            callees: FxHashMap::default(),
            callers: Vec::new(),
            members: Vec::new(),
            origin: Origin::User,
        };
        for form in &program.forms {
            if let Form::Define(global, value) = form {
                flow.declare(*global, value);
            }
        }
        let forms: Vec<Region> = program.forms.iter().map(|form| flow.form(form)).collect();
        flow.top_level_handler();
        flow.meet_the_outside();
        (flow, forms)
    }

    fn form(&mut self, form: &Form) -> Region {
        (self.here, self.origin) = (self.graph.region(), form.origin(&self.program.variables));
        let value = match form {
            Form::Define(global, value) => {
                self.define(*global, value);
                None
            }
            Form::Expression(expression) => self.value(expression),
        };
        self.top_level(value);
        self.here
    }

    fn meet_the_outside(&mut self) {
        let Program { variables, exports, hosts, .. } = self.program;
        let supplied: Vec<Variable> = hosts
            .iter()
            .map(|host| host.variable)
            .filter(|host| self.bindings[*host].known.is_none())
            .collect();
        let shared = (exports.iter().map(|export| export.variable))
            .chain(supplied)
            .chain(variables.free().iter().copied());
        for variable in shared {
            let class = self.variable(variable);
            self.classes.unify(class, self.outside);
            self.bindings[variable].is_passed = true;
        }
        self.outside_captures |= !variables.free().is_empty();
        self.classes.traits_mut(self.outside).has_other_calls = true;
    }

    fn declare(&mut self, variable: Variable, value: &Expression) {
        if let Some(lambda) = value.as_procedure_of(variable, &self.program.variables) {
            self.know(variable, lambda);
        }
    }

    fn know(&mut self, variable: Variable, lambda: &Lambda) {
        self.bindings[variable].known = Some((self.graph.region(), lambda.into()));
    }

    fn define(&mut self, variable: Variable, value: &Expression) {
        let class = self.variable(variable);
        match &*value.kind {
            Kind::Lambda(lambda) => self.lambda(lambda, class, Some(variable)),
            _ => {
                let value = self.value(value);
                self.put(class, value);
            }
        }
    }

    pub fn variable(&mut self, variable: Variable) -> Class {
        // Earlier and later units of an open-ended program have its globals too.
        if self.program.uses.open_ended && self.program.variables[variable].scope == Scope::Global {
            return self.outside;
        }
        *self.bindings[variable].class.get_or_insert_with(|| self.classes.fresh(Members::None))
    }

    pub fn value(&mut self, expression: &Expression) -> Value {
        deeper(|| match &*expression.kind {
            Kind::Constant(constant) => self.constant(constant),
            Kind::Variable(variable) | Kind::Checked(variable) => {
                self.bindings[*variable].is_passed = true;
                self.does(Effects::FAILS.when(matches!(*expression.kind, Kind::Checked(_))));
                Some(self.variable(*variable))
            }
            Kind::Assign(variable, value) => {
                self.does(Effects::ACTS);
                self.define(*variable, value);
                None
            }
            Kind::Lambda(lambda) => {
                let class = self.classes.fresh(Members::None);
                self.lambda(lambda, class, None);
                Some(class)
            }
            Kind::If(test, then, otherwise) => {
                self.value(test);
                let (then, otherwise) = (self.value(then), self.value(otherwise));
                self.either(then, otherwise)
            }
            Kind::Sequence(items) => items.iter().fold(None, |_, item| self.value(item)),
            Kind::Let(bindings, body) => {
                for (variable, value) in bindings {
                    self.declare(*variable, value);
                    self.define(*variable, value);
                }
                self.value(body)
            }
            Kind::Letrec(procedures, body) => {
                procedures.iter().for_each(|(name, lambda)| self.know(*name, lambda));
                for (name, lambda) in procedures {
                    let class = self.variable(*name);
                    self.lambda(lambda, class, Some(*name));
                }
                self.value(body)
            }
            Kind::Call(operator, operands) => {
                if let Kind::Operator(operator) = *operator.kind {
                    let operands = self.values(operands);
                    return self.operator(operator, &operands, expression);
                }
                let callee = self.callee(operator, Some(operands.len()), expression);
                let operands = self.values(operands);
                Some(self.pass(callee, &operands))
            }
            Kind::Apply(procedure, list) => {
                let (callee, list) = (self.callee(procedure, None, expression), self.value(list));
                self.put_in(callee, Slot::Arguments, list);
                Some(self.classes.slot(callee, Slot::Result))
            }
            Kind::Primitive(primitive, operands) => {
                let values = self.values(operands);
                self.does(effects_of(*primitive));
                self.primitive(*primitive, &values, operands)
            }
            Kind::ApplyPrimitive(primitive, list) => {
                let list = self.class_of(list);
                self.does(effects_of(*primitive) | Effects::FAILS);
                self.applied_primitive(*primitive, list)
            }
            Kind::Delimit(pair, prompt, body) => self.delimit(*pair, prompt, body),
            Kind::Capture(pair, prompt, k, body) => self.capture(*pair, prompt, *k, body, expression),
            Kind::Operator(operator) => Some(self.operator_as_value(*operator, expression)),
        })
    }

    fn values(&mut self, expressions: &[Expression]) -> Vec<Value> {
        expressions.iter().map(|expression| self.value(expression)).collect()
    }

    pub fn class_of(&mut self, expression: &Expression) -> Class {
        let value = self.value(expression);
        self.class(value)
    }

    pub fn class(&mut self, value: Value) -> Class {
        value.unwrap_or_else(|| self.classes.fresh(Members::Any))
    }

    fn constant(&mut self, constant: &Constant) -> Value {
        match constant {
            Constant::Undefined => Some(self.classes.fresh(Members::None)),
            Constant::Symbol(name) => Some(self.classes.fresh(Members::Symbol(name.clone()))),
            Constant::Quoted(_) => Some(self.data()),
            _ => None,
        }
    }

    /// Literal or read data, which hold nothing of the program's making until it is stored there.
    pub fn data(&mut self) -> Class {
        let class = self.classes.fresh(Members::Any);
        self.classes.traits_mut(class).has_data = true;
        class
    }

    fn lambda(&mut self, lambda: &Lambda, class: Class, name: Option<Variable>) {
        let region = name
            .and_then(|name| self.bindings[name].known)
            .map_or_else(|| self.graph.region(), |known| known.0);
        self.procedures.insert(lambda.body.id(), Procedure { region, class, name, span: lambda.span });
        self.member(class, region);
        let parameters: Vec<Value> =
            lambda.parameters.iter().map(|name| Some(self.variable(*name))).collect();
        let arguments = self.classes.slot(class, Slot::Arguments);
        let rest = self.fill(arguments, &parameters);
        if let Some(list) = lambda.rest {
            let list = self.variable(list);
            self.classes.unify(list, rest);
            self.classes.admit(list, Members::Any);
        }
        let result = self.within(region, |this| this.value(&lambda.body));
        self.put_in(class, Slot::Result, result);
    }

    /// Says that a procedure with this body is in the class.
    pub fn member(&mut self, class: Class, body: Region) {
        self.classes.admit(class, Members::Objects);
        self.members.push((class, body));
    }

    pub fn within<T>(&mut self, region: Region, visit: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.here, region);
        let result = visit(self);
        self.here = outer;
        result
    }

    /// Records a call, and gives the class of its operator.
    fn callee(&mut self, operator: &Expression, count: Option<usize>, call: &Expression) -> Class {
        let class = match *operator.kind {
            Kind::Variable(variable) | Kind::Checked(variable) => {
                self.bindings[variable].is_called = true;
                if let Some((body, arity)) = self.bindings[variable].known {
                    let is_early = matches!(*operator.kind, Kind::Checked(_));
                    self.does(
                        Effects::FAILS.when(is_early || count.is_none_or(|count| !arity.accepts(count))),
                    );
                    self.known_call(variable, body);
                    return self.variable(variable);
                }
                self.variable(variable)
            }
            _ => self.class_of(operator),
        };
        self.does(Effects::FAILS);
        self.classes.traits_mut(class).has_other_calls |= count != Some(1);
        self.callees.insert(call.id(), class);
        self.callers.push((self.here, class));
        class
    }

    fn known_call(&mut self, callee: Variable, body: Region) {
        if self.program.uses.failed == Some(callee) {
            self.graph.connect(self.here, body, Passage::Raise);
        } else if self.origin == Origin::User && self.program.variables[callee].origin == Origin::Library {
            self.border(body);
        } else {
            self.graph.connect(self.here, body, Passage::Call);
        }
    }

    pub fn border(&mut self, inside: Region) {
        self.graph.connect(self.here, inside, Passage::Border);
    }

    /// Gives arguments to the procedures of a class, and gives the class of their results.
    pub fn pass(&mut self, callee: Class, arguments: &[Value]) -> Class {
        let list = self.classes.slot(callee, Slot::Arguments);
        self.fill(list, arguments);
        self.classes.slot(callee, Slot::Result)
    }

    /// Puts values in the first places of a list, and gives the class of the rest.
    pub fn fill(&mut self, list: Class, items: &[Value]) -> Class {
        items.iter().fold(list, |list, item| {
            self.put_in(list, Slot::Car, *item);
            self.classes.slot(list, Slot::Cdr)
        })
    }

    pub fn does(&mut self, effects: Effects) {
        self.graph.add(self.here, effects);
    }

    pub fn put(&mut self, class: Class, value: Value) {
        match value {
            Some(value) => self.classes.unify(class, value),
            None => self.classes.admit(class, Members::Any),
        }
    }

    pub fn put_in(&mut self, class: Class, slot: Slot, value: Value) {
        let inner = self.classes.slot(class, slot);
        self.put(inner, value);
    }

    fn either(&mut self, one: Value, other: Value) -> Value {
        match (one, other) {
            (Some(class), other) | (other, Some(class)) => {
                self.put(class, other);
                Some(class)
            }
            (None, None) => None,
        }
    }
}

fn effects_of(primitive: Primitive) -> Effects {
    let is_check = matches!(primitive, Primitive::WrongType | Primitive::WrongArity);
    Effects::FAILS.when(primitive.can_fail())
        | Effects::ACTS.when(primitive.effect() >= Effect::Writes && !is_check)
}
