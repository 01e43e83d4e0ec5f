//! Gives each call of a library procedure a copy of its own, so that the analysis keeps the callers of
//! `map` apart, and what is in one box from what is in another.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::core::{Expression, Form, Kind, Program};
use crate::variable::{Origin, Variable};

/// Sizes are in nodes. A procedure that calls nothing unknown is copied if it is this small.
const TINY: usize = 24;
/// Copies of this size, with all that they call, are always made, which keeps the program linear.
const SMALL: usize = 160;
/// What larger copies may add in all.
const ALLOWANCE: usize = 100_000;

/// The procedure that each copy is a copy of.
pub type Originals = FxHashMap<Variable, Variable>;

struct Template {
    form: usize,
    size: usize,
    /// The library's procedures that it calls by name.
    callees: Vec<Variable>,
    /// It calls what it is given, or has an operator; or something that it calls does.
    is_higher_order: bool,
}

/// Each copy follows its original among the forms.
pub fn copy_library(program: &mut Program) -> Originals {
    let templates = templates(program);
    let (mut originals, mut copies) = (Originals::default(), FxHashMap::<usize, Vec<Form>>::default());
    let mut families: FxHashMap<Variable, (Vec<Variable>, usize)> = FxHashMap::default();
    let mut allowance = ALLOWANCE;
    let Program { variables, forms, .. } = program;
    for index in 0..forms.len() {
        if matches!(forms[index], Form::Define(global, _) if templates.contains_key(&global)) {
            continue;
        }
        let mut expression = forms[index].expression_mut().take();
        for_each_callee(&mut expression, &mut |callee| {
            if !templates.contains_key(callee) {
                return;
            }
            let (family, size) = families.entry(*callee).or_insert_with(|| family(*callee, &templates));
            if *size > SMALL {
                let Some(left) = allowance.checked_sub(*size) else { return };
                allowance = left;
            }
            let names: FxHashMap<_, _> =
                family.iter().map(|&member| (member, variables.copy_of(member))).collect();
            for member in family {
                let mut copy = forms[templates[member].form].expression().fresh_copy(variables);
                for_each_callee(&mut copy, &mut |inner| *inner = names.get(inner).copied().unwrap_or(*inner));
                originals.insert(names[member], *member);
                copies.entry(templates[member].form).or_default().push(Form::Define(names[member], copy));
            }
            *callee = names[callee];
        });
        *forms[index].expression_mut() = expression;
    }
    let with_copies = |(index, form)| std::iter::once(form).chain(copies.remove(&index).unwrap_or_default());
    *forms = std::mem::take(forms).into_iter().enumerate().flat_map(with_copies).collect();
    originals
}

/// The library's procedures that are worth copying.
fn templates(program: &Program) -> FxHashMap<Variable, Template> {
    let procedure = |(index, form): (usize, &Form)| match form {
        Form::Define(global, value) if program.variables[*global].origin == Origin::Library => {
            value.as_procedure_of(*global, &program.variables).map(|_| (*global, index))
        }
        _ => None,
    };
    let library: FxHashMap<Variable, usize> =
        program.forms.iter().enumerate().filter_map(procedure).collect();
    let template = |(&global, &form)| (global, Template::new(form, program, &library));
    let mut templates: FxHashMap<Variable, Template> = library.iter().map(template).collect();
    program.uses.failed.and_then(|failed| templates.remove(&failed));
    let mut callers: FxHashMap<Variable, Vec<Variable>> = FxHashMap::default();
    for (&caller, template) in &templates {
        template.callees.iter().for_each(|&callee| callers.entry(callee).or_default().push(caller));
    }
    let mut pending: Vec<Variable> =
        templates.iter().filter(|it| it.1.is_higher_order).map(|it| *it.0).collect();
    while let Some(callee) = pending.pop() {
        templates.entry(callee).and_modify(|template| template.is_higher_order = true);
        pending.extend(callers.remove(&callee).unwrap_or_default());
    }
    templates.retain(|_, template| template.is_higher_order || template.size <= TINY);
    templates
}

impl Template {
    fn new(form: usize, program: &Program, library: &FxHashMap<Variable, usize>) -> Template {
        let mut template = Template { form, size: 0, callees: Vec::new(), is_higher_order: false };
        let mut loops = FxHashSet::default();
        program.forms[form].expression().for_each_part(&mut |part| {
            template.size += 1;
            match &*part.kind {
                Kind::Letrec(procedures, _) => loops.extend(procedures.iter().map(|procedure| procedure.0)),
                Kind::Call(operator, _) | Kind::Apply(operator, _) => match *operator.kind {
                    Kind::Variable(callee) if library.contains_key(&callee) => template.callees.push(callee),
                    Kind::Variable(callee) if loops.contains(&callee) => {}
                    _ => template.is_higher_order = true,
                },
                Kind::Delimit(..) | Kind::Capture(..) => template.is_higher_order = true,
                _ => {}
            }
        });
        template
    }
}

/// A procedure and all that it calls, which are copied together; and their size.
fn family(first: Variable, templates: &FxHashMap<Variable, Template>) -> (Vec<Variable>, usize) {
    let (mut members, mut seen, mut size) = (vec![first], FxHashSet::from_iter([first]), 0);
    let mut next = 0;
    while let Some(member) = members.get(next) {
        let template = &templates[member];
        members.extend(
            template.callees.iter().filter(|callee| templates.contains_key(callee) && seen.insert(**callee)),
        );
        (next, size) = (next + 1, size + template.size);
    }
    (members, size)
}

fn for_each_callee(expression: &mut Expression, visit: &mut impl FnMut(&mut Variable)) {
    if let Kind::Call(operator, _) | Kind::Apply(operator, _) = &mut *expression.kind
        && let Kind::Variable(callee) = &mut *operator.kind
    {
        visit(callee);
    }
    expression.for_each_child_mut(|child| for_each_callee(child, visit));
}
