//! Finds the globals that have one value for good, and what is known of that value.

use unshift_runtime::primitives::Primitive;

use crate::cps::{Atom, Exit, Form, Operation, Program, Statement, Term, Usage};
use crate::optimize::census::may_catch;
use crate::optimize::fold::{Type, makes_new_object};
use crate::variable::{Scope, Table, Variable};

#[derive(Clone, Default)]
pub enum Global {
    #[default]
    Changing,
    /// It only names a constant or a function.
    Constant(Atom),
    /// It is defined once, and this is known of the value.
    Fixed(Object),
}

#[derive(Clone, Copy, Default)]
pub struct Object {
    pub kind: Option<Type>,
    /// It was made for this variable, so it is `eq?` to no other such object.
    pub is_new: bool,
    /// The variable that holds its type, if it is a record.
    pub record_type: Option<Variable>,
}

#[derive(Default)]
pub struct Globals {
    pub values: Table<Global>,
    /// The index of the form that is sure to define each, unless it changes.
    turns: Table<Option<usize>>,
    /// The index of the first form that makes a call. No function runs before its turn.
    pub first_call: usize,
}

impl Globals {
    /// The definition must come before any call in its form, so that no capture can skip or repeat it.
    pub fn of(program: &Program, usage: &Table<Usage>) -> Globals {
        let mut globals = Globals::default();
        if program.uses.open_ended {
            return globals;
        }
        let is_call = |statement: &Statement| matches!(statement, Statement::Let(_, Operation::Call(..), _));
        let calls = |form: &Form| {
            let Form::Run { term, .. } = form else { return false };
            !matches!(term.exit, Exit::Answer(_))
                || term.statements.iter().any(is_call)
                || may_catch(term, &program.uses)
        };
        globals.first_call = program.forms.iter().position(calls).unwrap_or(program.forms.len());
        for (turn, form) in program.forms.iter().enumerate() {
            match form {
                Form::Function(function) => {
                    globals.values[function.name] = Global::Constant(Atom::Variable(function.name))
                }
                Form::Run { defines: Some(global), term, .. } if !program.variables[*global].assigned => {
                    let mut values = Vec::new();
                    term.for_each(&mut |term| values.extend(assigned(*global, term).cloned()));
                    // There are several once a captured continuation that ends in the definition has been copied.
                    globals.values[*global] = match (&values[..], assigned(*global, term).next()) {
                        ([Atom::Variable(local)], Some(_))
                            if program.variables[*local].scope == Scope::Local =>
                        {
                            Global::Fixed(globals.object(*local, term, usage))
                        }
                        ([atom], Some(_)) => Global::Constant(atom.clone()),
                        _ => continue,
                    };
                    globals.turns[*global] = (!may_catch(term, &program.uses)).then_some(turn);
                }
                Form::Run { .. } => {}
            }
        }
        globals
    }

    pub fn is_fixed(&self, global: Variable) -> bool {
        matches!(self.values[global], Global::Fixed(_))
    }

    pub fn is_defined_before(&self, global: Variable, turn: usize) -> bool {
        self.turns[global].is_some_and(|own| own < turn)
    }

    fn object(&self, local: Variable, term: &Term, usage: &Table<Usage>) -> Object {
        let Some(Operation::Primitive(primitive, parts, _)) = definition(local, term) else {
            return Object::default();
        };
        let record_type = match parts.first().and_then(|part| definition(part.variable()?, term)) {
            Some(Operation::Read(global)) if *primitive == Primitive::Record && self.is_fixed(*global) => {
                Some(*global)
            }
            _ => None,
        };
        let is_new = makes_new_object(*primitive, parts) && usage[local].uses == 1;
        Object { kind: Type::of_result(*primitive), is_new, record_type }
    }
}

/// What the term's own statements assign to a global.
fn assigned(global: Variable, term: &Term) -> impl Iterator<Item = &Atom> {
    term.statements.iter().filter_map(move |statement| match statement {
        Statement::Let(_, Operation::Assign(cell, atom), _) if *cell == global => Some(atom),
        _ => None,
    })
}

fn definition(local: Variable, term: &Term) -> Option<&Operation> {
    term.statements.iter().find_map(|statement| match statement {
        Statement::Let(result, operation, _) if *result == local => Some(operation),
        _ => None,
    })
}
