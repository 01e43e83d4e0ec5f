//! Each global is defined once, and before any mention that a host could take for something else.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Program, Style, support};
use crate::core::Constant;
use crate::deep::deeper;
use crate::emit::scheme::checks;
use crate::emit::scheme::tree::{Expression, Kind};
use crate::variable::Variable;

/// Declares a global as undefined where that is needed, and turns later definitions into assignments.
/// Returns the global that each form defines.
pub fn before_use(program: &mut Program) -> Vec<Option<Variable>> {
    declare_checked(&mut program.forms);
    let mut undefined: FxHashMap<Variable, usize> = FxHashMap::default();
    for (index, form) in program.forms.iter().enumerate() {
        if let Kind::Define(variable, _) = form.kind() {
            undefined.entry(*variable).or_insert(index);
        }
    }
    let mut predefined = None;
    let mut defined = FxHashSet::default();
    let mut forms: Vec<(Option<Variable>, Expression)> = Vec::new();
    for mut form in std::mem::take(&mut program.forms) {
        let own = if let Kind::Define(variable, _) = form.kind() { Some(*variable) } else { None };
        let is_declaration = matches!(form.kind(), Kind::Define(_, value) if is_undefined(value));
        let mut early = Vec::new();
        form.each_variable(&mut |variable| early.extend(undefined.remove(&variable).map(|_| variable)));
        // Only Racket's top level takes a mention inside the definition for an early one.
        for variable in
            early.into_iter().filter(|&early| program.style == Style::Direct || Some(early) != own)
        {
            let predefined = predefined.get_or_insert_with(|| support::names("predefined"));
            let name = &mut program.variables[variable].name;
            if !support::is_among(name, predefined) {
                continue;
            }
            if program.style == Style::Direct {
                // The simulation adds no assignment.
                *name = format!("{name}_1").into();
            } else {
                forms.push((None, Kind::Define(variable, Constant::Undefined.into()).into()));
                defined.insert(variable);
            }
        }
        if let Some(variable) = own {
            undefined.remove(&variable);
            if !defined.insert(variable) {
                if is_declaration {
                    continue;
                }
                assign_instead(&mut form);
            }
        }
        forms.push((own, form));
    }
    let defines;
    (defines, program.forms) = forms.into_iter().unzip();
    defines
}

/// A global whose reads are checked starts as what the check looks for.
fn declare_checked(forms: &mut Vec<Expression>) {
    fn gather(expression: &Expression, checked: &mut FxHashSet<Variable>) {
        checked.extend(checks::checked_variable(expression));
        expression.each_part(|part| deeper(|| gather(part, checked)));
    }
    let mut checked = FxHashSet::default();
    forms.iter().for_each(|form| gather(form, &mut checked));
    let defined =
        |form: &Expression| if let Kind::Define(global, _) = form.kind() { Some(*global) } else { None };
    let early: Vec<Variable> =
        forms.iter().filter_map(defined).filter(|global| checked.remove(global)).collect();
    forms.splice(
        ..0,
        early.into_iter().map(|global| Kind::Define(global, Expression::free("%undefined")).into()),
    );
}

fn is_undefined(value: &Expression) -> bool {
    match value.kind() {
        Kind::Free(name) => **name == *"%undefined",
        kind => matches!(kind, Kind::Constant(Constant::Undefined)),
    }
}

fn assign_instead(form: &mut Expression) {
    match &mut *form.0 {
        Kind::Define(variable, value) => *form = Kind::Assign(*variable, value.take()).into(),
        _ => form.each_child(assign_instead),
    }
}
