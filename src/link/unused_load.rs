//! Only the interpreter has `load`. A program that names it only where no call can lead is still whole.

use rustc_hash::FxHashMap;

use crate::core::{Expression, Form, Kind};
use crate::expand::{Expander, Need};
use crate::library::KnownName;
use crate::variable::Variable;

/// In the procedures that the program cannot reach, `load` becomes a procedure that fails.
pub fn disarm_unused_load(forms: &mut [Form], expander: &mut Expander) {
    let Some(Need::Variable(load)) = expander.library_need(KnownName::Load) else { return };
    let (mut unreached, mut pending) = (FxHashMap::default(), Vec::new());
    for (index, form) in forms.iter().enumerate() {
        match form {
            Form::Define(variable, value)
                if matches!(*value.kind, Kind::Lambda(_)) && !expander.variables[*variable].assigned =>
            {
                _ = unreached.insert(*variable, index)
            }
            _ => pending.push(index),
        }
    }
    while let Some(index) = pending.pop() {
        forms[index].expression().for_each_part(&mut |part| {
            if let Kind::Variable(variable) = *part.kind {
                pending.extend(unreached.remove(&variable));
            }
        });
    }
    let Some(Need::Variable(failing)) = expander.library_need(KnownName::CannotLoad) else { return };
    unreached.into_values().for_each(|index| replace(forms[index].expression_mut(), load, failing));
}

fn replace(expression: &mut Expression, old: Variable, new: Variable) {
    match &mut *expression.kind {
        Kind::Variable(variable) if *variable == old => *variable = new,
        _ => expression.for_each_child_mut(|child| replace(child, old, new)),
    }
}
