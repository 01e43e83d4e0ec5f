//! Code that would be indented past the margin becomes a procedure of its free variables, `f/1` for
//! a part of `f`, and starts again at the left. A call in its place changes no order of evaluation.

use rustc_hash::{FxHashMap, FxHashSet};

use super::print::LONG_CHAIN;
use super::tree::{Expression, Kind};
use crate::deep::{Child, deeper};
use crate::variable::{Declaration, Origin, Scope, Variable, Variables};

/// On a narrower page, a program would be all parts.
const NARROWEST: usize = 64;
// With these two bounds, the text and the time stay linear.
const MOST_PARAMETERS: usize = 24;
const LARGEST_PART: usize = 4000;

pub fn lift_deep_code(forms: &mut Vec<Expression>, variables: &mut Variables, width: usize) {
    let margin = (width.max(NARROWEST) / 2) as isize;
    for mut form in std::mem::take(forms) {
        let outline = Ruler { variables, margin }.outline(&form, false);
        if outline.depth <= margin {
            forms.push(form);
            continue;
        }
        let (whole, is_procedure) = match form.kind() {
            Kind::Define(global, value) => (Some(*global), is_lambda(value)),
            _ => (None, false),
        };
        let mut lifter = Lifter {
            variables,
            margin,
            whole,
            count: 0,
            locals: FxHashSet::default(),
            immovable: FxHashSet::default(),
            global_parts: Vec::new(),
            local_parts: Vec::new(),
        };
        lifter.note_variables(&form);
        lifter.visit(&mut form, &outline, 0, false);
        lifter.global_parts.sort_by_key(|part| part.name);
        let mut parts: Vec<Expression> = lifter
            .global_parts
            .into_iter()
            .map(|part| Kind::Define(part.name, part.procedure).into())
            .collect();
        // A form that runs at once needs its parts before it.
        parts.insert(if is_procedure { 0 } else { parts.len() }, form);
        forms.append(&mut parts);
    }
}

/// About how the printer will lay an expression out.
#[derive(Default)]
struct Outline {
    /// How much further than its parent it is indented.
    step: isize,
    /// How much further than itself its deepest line is indented.
    depth: isize,
    /// Its length on one line.
    length: isize,
    /// How many `let`s and continuations follow one another from here.
    chain: usize,
    /// Those of its children, unless it fits a line.
    children: Option<Child<Vec<Outline>>>,
}

struct Ruler<'a> {
    variables: &'a Variables,
    margin: isize,
}

impl Ruler<'_> {
    /// `is_clause` tells that a conditional goes on with a `cond`.
    fn outline(&self, expression: &Expression, is_clause: bool) -> Outline {
        let kind = &*expression.0;
        let mut children = Vec::new();
        expression.each_part(|child| {
            let is_clause = match kind {
                Kind::If(..) => children.len() == 2,
                _ => is_clause && matches!(kind, Kind::Marked(..)),
            };
            children.push(deeper(|| self.outline(child, is_clause)));
        });
        let (own_length, others, last, is_link) = match kind {
            Kind::Constant(_) => (4, 0, 0, false),
            Kind::Variable(variable) => (self.variables[*variable].name.len() + 1, 0, 0, false),
            Kind::Free(name) => (name.len() + 1, 0, 0, false),
            Kind::Marked(..) | Kind::Begin(_) => (0, 0, 0, false),
            Kind::Call(items) => match &items[..] {
                [operator, last] if matches!(operator.kind(), Kind::Call(_)) && is_lambda(last) => {
                    (2, 1, 0, true)
                }
                _ => (2, 3, 3, false),
            },
            Kind::Lambda(_, body) => (13, 0, if matches!(*body.0, Kind::Lambda(..)) { 0 } else { 2 }, false),
            Kind::Let(_, body) if matches!(body.kind(), Kind::Let(..)) => (6, 9, 0, false),
            Kind::Let(..) => (12, 9, 2, true),
            Kind::Letrec(..) => (12, 3, 1, false),
            Kind::If(_, _, otherwise) if matches!(otherwise.kind(), Kind::If(..)) => (5, 7, 0, false),
            Kind::If(..) => (5, if is_clause { 7 } else { 4 }, if is_clause { 7 } else { 4 }, false),
            Kind::Assign(..) | Kind::Define(..) | Kind::Special { .. } => (12, 2, 2, false),
        };
        let passes_chain =
            is_link || matches!(kind, Kind::Marked(..) | Kind::Begin(_) | Kind::Lambda(..) | Kind::Let(..));
        let chain =
            children.last().filter(|_| passes_chain).map_or(0, |last| last.chain + usize::from(is_link));
        // A long chain is written down the page, its last few links too.
        let saved = match chain {
            LONG_CHAIN if is_link => 2 * LONG_CHAIN as isize,
            _ if is_link && chain > LONG_CHAIN => 2,
            _ => 0,
        };
        children.iter_mut().for_each(|child| child.step = others);
        children.last_mut().into_iter().for_each(|child| child.step = last - saved);
        let length = own_length as isize + children.iter().map(|child| child.length).sum::<isize>();
        if length < self.margin {
            return Outline { length, chain, ..Outline::default() };
        }
        let depth = children.iter().map(|child| child.step + child.depth).fold(0, isize::max);
        Outline { step: 0, depth, length, chain, children: Some(children.into()) }
    }
}

fn is_lambda(expression: &Expression) -> bool {
    matches!(expression.kind(), Kind::Lambda(..))
}

struct Part {
    name: Variable,
    procedure: Expression,
    /// The immovable variables that it mentions. It is defined where the innermost of them is.
    anchors: Vec<Variable>,
}

struct Lifter<'a> {
    variables: &'a mut Variables,
    margin: isize,
    /// What the form defines.
    whole: Option<Variable>,
    count: usize,
    locals: FxHashSet<Variable>,
    /// The variables that cannot be passed as arguments, as their values may change.
    immovable: FxHashSet<Variable>,
    global_parts: Vec<Part>,
    /// Those whose anchors are still further out.
    local_parts: Vec<Part>,
}

impl Lifter<'_> {
    fn note_variables(&mut self, expression: &Expression) {
        self.locals.extend(expression.binders());
        match &*expression.0 {
            Kind::Assign(variable, _) => _ = self.immovable.insert(*variable),
            Kind::Letrec(bindings, _) if !bindings.iter().all(|(_, value)| is_lambda(value)) => {
                self.immovable.extend(expression.binders())
            }
            _ => {}
        }
        expression.each_part(|child| deeper(|| self.note_variables(child)));
    }

    /// The body of a `lambda` is the best place to cut, as the part is then that function.
    fn visit(&mut self, expression: &mut Expression, outline: &Outline, column: isize, is_body: bool) {
        let Some(children) = outline.children.as_ref().filter(|_| column + outline.depth > self.margin)
        else {
            return;
        };
        let is_far_enough = match is_body {
            true => column >= self.margin / 2,
            false => outline.step > 0 && column >= self.margin * 3 / 4,
        };
        let name = (is_far_enough && !is_lambda(expression)).then(|| self.next_name());
        let column = if name.is_some() { 2 } else { column };
        let (has_body, first_local) = (matches!(*expression.0, Kind::Lambda(..)), self.local_parts.len());
        let mut children = children.iter();
        expression.each_child(|child| {
            let outline = children.next().expect("each child has an outline");
            deeper(|| self.visit(child, outline, column + outline.step, has_body));
        });
        self.define_local_parts(expression, first_local);
        if let Some(name) = name {
            self.lift(name, expression);
        }
    }

    fn next_name(&mut self) -> Variable {
        self.count += 1;
        let whole = self.whole.map(|whole| &self.variables[whole]);
        let name = format!("{}/{}", whole.map_or("part", |whole| &whole.name), self.count);
        let origin = whole.map_or(Origin::User, |whole| whole.origin);
        let part = self.variables.fresh(name);
        self.variables[part] = Declaration { origin, scope: Scope::Global, ..self.variables[part].clone() };
        part
    }

    fn lift(&mut self, name: Variable, expression: &mut Expression) {
        let mut search =
            FreeVariables { locals: &self.locals, bound: Default::default(), found: Vec::new(), size: 0 };
        search.visit(expression);
        if search.has_given_up() {
            return;
        }
        let (anchors, mut parameters): (Vec<_>, Vec<_>) =
            search.found.into_iter().partition(|variable| self.immovable.contains(variable));
        // The source's variables come first, in its order, and the continuation after them.
        parameters.sort_unstable();
        let call = Expression::from(name).call(parameters.iter().map(|&parameter| parameter.into()));
        let procedure = Expression::lambda(parameters, std::mem::replace(expression, call));
        let part = Part { name, procedure, anchors };
        if part.anchors.is_empty() {
            return self.global_parts.push(part);
        }
        self.locals.insert(name);
        self.immovable.insert(name);
        self.local_parts.push(part);
    }

    /// Defines in `binder` the parts, from `first` on, that need one of its variables.
    fn define_local_parts(&mut self, binder: &mut Expression, first: usize) {
        let mut here: FxHashSet<Variable> =
            binder.binders().filter(|bound| self.immovable.contains(bound)).collect();
        if here.is_empty() {
            return;
        }
        let belongs = |part: &mut Part| {
            part.anchors.iter().any(|anchor| here.contains(anchor)) && here.insert(part.name)
        };
        let mut parts: Vec<_> =
            self.local_parts.extract_if(first.., belongs).map(|part| (part.name, part.procedure)).collect();
        parts.sort_by_key(|(name, _)| *name);
        match &mut *binder.0 {
            Kind::Letrec(bindings, _) => bindings.append(&mut parts),
            Kind::Lambda(_, body) | Kind::Let(_, body) | Kind::Special { body, .. } if !parts.is_empty() => {
                *body = Kind::Letrec(parts, body.take()).into()
            }
            _ => {}
        }
    }
}

struct FreeVariables<'a> {
    locals: &'a FxHashSet<Variable>,
    /// How many binders of each are open.
    bound: FxHashMap<Variable, usize>,
    found: Vec<Variable>,
    size: usize,
}

impl FreeVariables<'_> {
    fn has_given_up(&self) -> bool {
        self.size > LARGEST_PART || self.found.len() > MOST_PARAMETERS
    }

    fn visit(&mut self, expression: &Expression) {
        self.size += 1;
        if self.has_given_up() {
            return;
        }
        match &*expression.0 {
            Kind::Variable(variable) | Kind::Assign(variable, _) => {
                let is_bound = self.bound.get(variable).is_some_and(|&open| open > 0);
                if self.locals.contains(variable) && !is_bound && !self.found.contains(variable) {
                    self.found.push(*variable);
                }
            }
            Kind::Let(bindings, body) => {
                bindings.iter().for_each(|(_, value)| deeper(|| self.visit(value)));
                return self.within(expression, |this| this.visit(body));
            }
            Kind::Special { operands, body, .. } => {
                operands.iter().for_each(|operand| deeper(|| self.visit(operand)));
                return self.within(expression, |this| this.visit(body));
            }
            _ => {}
        }
        self.within(expression, |this| expression.each_part(|child| this.visit(child)));
    }

    fn within(&mut self, binder: &Expression, visit: impl FnOnce(&mut Self)) {
        binder.binders().for_each(|variable| *self.bound.entry(variable).or_default() += 1);
        deeper(|| visit(self));
        binder.binders().for_each(|variable| *self.bound.entry(variable).or_default() -= 1);
    }
}
