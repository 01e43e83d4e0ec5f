//! The right-hand side of an equation as Scheme, with translated expressions put in for `[E]`.
//!
//! In direct style `(λ (c) …)` becomes `(shift c …)`, `([E] C)` becomes `(reset (C E))`, and a
//! computation that is passed along becomes a thunk. Nothing else differs.

use unshift_runtime::primitives::Primitive;

use super::Writer;
use super::written::Given;
use crate::core::{self, Constant, Kind as Core, Prompt};
use crate::cps::Family;
use crate::cps::equations::{Helpers, Node, Role};
use crate::emit::scheme::{Expression, Formals, Kind, Style, checks};
use crate::variable::{Name, Variable};

/// What the variables of an equation stand for. The innermost is last.
type Bindings<'a> = Vec<(&'a str, Meaning)>;

pub enum Meaning {
    /// A variable or a constant.
    Atom(Expression),
    /// `[E]`, which is put in once.
    Translation(Expression),
    /// The `f` of `(shift f E)`, until the equation binds it.
    Binder(Variable),
}

impl<'a> Writer<'a> {
    /// A computation as a top-level form.
    pub(super) fn result(&mut self, computation: Expression) -> Expression {
        self.equation("result", [Meaning::Translation(computation)])
    }

    /// A delimiter, a capture or an operator. The tag, if it has one, is evaluated already.
    pub(super) fn control_form(&mut self, form: &core::Expression, tag: Option<Expression>) -> Expression {
        let name = self.plan.equation_of(form).expect("a control form has an equation");
        let (prompt, k, body) = match &*form.kind {
            Core::Delimit(_, prompt, body) => (prompt, None, body),
            Core::Capture(_, prompt, k, body) => (prompt, Some(*k), body),
            _ => return self.equation(name, []),
        };
        let tag = match prompt {
            Prompt::Level(level) => Some(Constant::Integer((*level).into()).into()),
            Prompt::Default if self.plan.family == Family::General => {
                Some(self.plan.equations.default_tag().into())
            }
            _ => tag,
        };
        let meanings = [
            tag.map(Meaning::Atom),
            k.map(Meaning::Binder),
            Some(Meaning::Translation(self.translate(body))),
        ];
        self.equation(name, meanings.into_iter().flatten())
    }

    pub(super) fn equation(&mut self, name: &str, meanings: impl IntoIterator<Item = Meaning>) -> Expression {
        if let Some((written, _)) = self.written {
            let given = |meaning| match meaning {
                Meaning::Translation(translation) => Some(Given::Translation(Vec::new(), translation)),
                _ => None,
            };
            return self.instance(written, name, meanings.into_iter().filter_map(given));
        }
        let definition = self.plan.equations.get(name);
        let mut bindings = definition.parameters.iter().map(|name| &**name).zip(meanings).collect();
        self.node(&definition.body, &mut bindings)
    }

    pub(super) fn helper(&mut self, name: &str) -> Variable {
        let legal = || name.trim_start_matches('%').replace('/', "");
        self.helpers
            .get(name)
            .unwrap_or_else(|| self.helpers.want(name, self.variables.fresh_global(legal())))
    }

    pub(super) fn helpers(&mut self) -> Vec<Expression> {
        if let Some((written, _)) = self.written {
            return self.written_helpers(written);
        }
        let equations = &self.plan.equations;
        let define = |this: &mut Self, name: &Name| {
            let (names, body) = equations.function(name);
            let (parameters, body) = this.binding(names, body, &mut Vec::new());
            Kind::Define(this.helper(name), Expression::lambda(parameters, body)).into()
        };
        Helpers::define_all(equations, self, |this| &mut this.helpers, define)
    }

    /// `(λ items (let ((x (apply values items))) body))`
    pub(super) fn of_any_values(&mut self, x: Variable, body: Expression) -> Expression {
        let items = self.variables.fresh("items");
        let packed = Expression::free("apply").call([Primitive::Values.into(), items.into()]);
        Kind::Lambda(Formals::bare(items), Expression::bind(x, packed, body)).into()
    }

    fn node(&mut self, node: &'a Node, bindings: &mut Bindings<'a>) -> Expression {
        let is_direct = self.style == Style::Direct;
        match node {
            Node::Local(name) | Node::Body(name) => match meaning(name, bindings) {
                Some(Meaning::Translation(translation)) => translation.take(),
                Some(Meaning::Atom(thunk)) if is_direct && matches!(node, Node::Body(_)) => {
                    thunk.clone().call([])
                }
                Some(Meaning::Atom(atom)) => atom.clone(),
                _ => panic!("`{name}` is unbound in an equation"),
            },
            Node::Defined(name) if self.plan.equations.get(name).role == Role::Equation => {
                self.equation(name, [])
            }
            Node::Defined(name) => self.helper(name).into(),
            Node::Constant(constant) => constant.clone().into(),
            Node::Fail(primitive, operands) if self.is_checked => {
                checks::primitive(*primitive).call(self.nodes(operands, bindings))
            }
            Node::Primitive(primitive, operands) | Node::Fail(primitive, operands) => {
                Expression::from(*primitive).call(self.nodes(operands, bindings))
            }
            Node::Use(name, operands) if self.plan.equations.get(name).role == Role::Equation => {
                let parameters = &self.plan.equations.get(name).parameters;
                let variables: Vec<_> =
                    parameters.iter().map(|name| self.variables.fresh(name.clone())).collect();
                let body =
                    self.equation(name, variables.iter().map(|&variable| Meaning::Atom(variable.into())));
                Kind::Let(variables.into_iter().zip(self.nodes(operands, bindings)).collect(), body).into()
            }
            Node::Use(name, operands) => {
                Expression::from(self.helper(name)).call(self.nodes(operands, bindings))
            }
            Node::Procedure(names, body) => self.procedure(names, body, None, bindings),
            Node::Continuation(v, term) => {
                let (v, term) = self.binding(std::slice::from_ref(v), term, bindings);
                Expression::lambda(v, term)
            }
            Node::Delayed(computation) if is_direct => {
                Expression::lambda([], self.node(computation, bindings))
            }
            Node::Delayed(inner) | Node::Answer(inner) => self.node(inner, bindings),
            Node::Computation(c, term) => match returned(c, term) {
                // (shift c (c x)) is x.
                Some(value) if is_direct => self.node(value, bindings),
                _ => {
                    let (c, term) = self.binding(std::slice::from_ref(c), term, bindings);
                    if is_direct { shift(c[0], term) } else { Expression::lambda(c, term) }
                }
            },
            Node::Call(operator, operands) => {
                let (procedure, operands) = (self.node(operator, bindings), self.nodes(operands, bindings));
                if let Node::Defined(_) = **operator {
                    procedure.call(operands)
                } else {
                    self.call(procedure, operands)
                }
            }
            Node::Run(computation, c) if is_direct => {
                reset(self.node(c, bindings).call([self.node(computation, bindings)]))
            }
            Node::Run(first, second) | Node::Return(first, second) => {
                self.node(first, bindings).call([self.node(second, bindings)])
            }
            Node::Take(names, term) => {
                let (pending, term) = self.binding(names, term, bindings);
                pending.into_iter().rfold(term, |term, each| Expression::lambda([each], term))
            }
            Node::Give(term, values) => {
                let term = self.node(term, bindings);
                self.nodes(values, bindings).into_iter().fold(term, |term, each| term.call([each]))
            }
            Node::If(parts) => {
                let [test, then, otherwise] = parts.each_ref().map(|part| self.node(part, bindings));
                Kind::If(test, then, otherwise).into()
            }
            Node::Let(name, value, body) => {
                let value = match (&**value, meaning(name, bindings)) {
                    (Node::Procedure(names, body), Some(&mut Meaning::Binder(k))) => {
                        self.procedure(names, body, Some(k), bindings)
                    }
                    _ => self.node(value, bindings),
                };
                let (variable, body) = self.binding(std::slice::from_ref(name), body, bindings);
                Expression::bind(variable[0], value, body)
            }
            Node::Loop(..) | Node::Again(..) => panic!("only the tail-calling equations have loops"),
        }
    }

    fn nodes(&mut self, nodes: &'a [Node], bindings: &mut Bindings<'a>) -> Vec<Expression> {
        nodes.iter().map(|node| self.node(node, bindings)).collect()
    }

    fn procedure(
        &mut self,
        names: &'a [Name],
        body: &'a Node,
        k: Option<Variable>,
        bindings: &mut Bindings<'a>,
    ) -> Expression {
        let (parameters, body) = self.binding(names, body, bindings);
        if self.plan.equations.takes_values(names) && !self.survey.gets_one_value(k) {
            self.of_any_values(parameters[0], body)
        } else {
            Expression::lambda(parameters, body)
        }
    }

    /// Variables for the names, and the body in their scope. The `f` of an equation is the program's own.
    fn binding(
        &mut self,
        names: &'a [Name],
        body: &'a Node,
        bindings: &mut Bindings<'a>,
    ) -> (Vec<Variable>, Expression) {
        let variable = |name: &Name| match meaning(name, bindings) {
            Some(Meaning::Binder(variable)) => *variable,
            _ => self.variables.fresh(name.clone()),
        };
        let variables: Vec<_> = names.iter().map(variable).collect();
        bindings.extend(
            names.iter().zip(&variables).map(|(name, &variable)| (&**name, Meaning::Atom(variable.into()))),
        );
        let body = self.node(body, bindings);
        bindings.truncate(bindings.len() - names.len());
        (variables, body)
    }
}

fn meaning<'b>(name: &str, bindings: &'b mut Bindings) -> Option<&'b mut Meaning> {
    bindings.iter_mut().rev().find(|(bound, _)| *bound == name).map(|(_, meaning)| meaning)
}

/// The `x` of `(c x)`.
fn returned<'a>(c: &Name, term: &'a Node) -> Option<&'a Node> {
    match term {
        Node::Return(continuation, value) if matches!(&**continuation, Node::Local(name) if name == c) => {
            Some(value)
        }
        _ => None,
    }
}

pub fn shift(k: Variable, body: Expression) -> Expression {
    Kind::Special { keyword: "shift", operands: Vec::new(), formals: Some(Formals::bare(k)), body }.into()
}

pub fn reset(body: Expression) -> Expression {
    Kind::Special { keyword: "reset", operands: Vec::new(), formals: None, body }.into()
}
