//! A conditional that calls nothing needs no continuation:
//! `(let ((c (λ (v) rest))) (if x (c a) (c b)))` is `(let ((v (if x a b))) rest)`. Functions that
//! nothing mentions go first, so that the uses in them do not count.

use unshift_runtime::primitives::Effect;

use super::usage::Usage;
use crate::cps::{Exit, Form, Operation, Program, Sort, Statement, Term};
use crate::deep::deeper;
use crate::emit::scheme::checks;
use crate::variable::{Table, Variable};

/// In statements.
const LARGEST_TEST: usize = 16;

pub fn remove(program: &mut Program, usages: Table<Usage>) {
    let mut joins = Joins { usages, is_checked: program.uses.failed.is_some() };
    program.forms.iter_mut().map(Form::term_mut).for_each(|term| _ = joins.term(term));
}

/// Whether a statement can stand in an expression that has no continuation.
pub fn is_direct(statement: &Statement, is_checked: bool) -> bool {
    match statement {
        Statement::Take(_) | Statement::Give(_) => false,
        Statement::Functions(_) => true,
        Statement::Let(..) if !is_checked => true,
        Statement::Let(_, Operation::Primitive(primitive, atoms, effect), _) => {
            *effect == Effect::Pure || !checks::is_needed(*primitive, atoms.len())
        }
        Statement::Let(_, operation, _) => {
            !matches!(operation, Operation::ApplyPrimitive(..) | Operation::ReadChecked(_))
        }
    }
}

struct Joins {
    usages: Table<Usage>,
    is_checked: bool,
}

/// The one continuation that a direct term returns to, and on how many paths.
type Target = Option<(Variable, usize)>;

/// The end of a term. Its statements are last first, so that a long body is joined in linear time.
struct Tail {
    statements: Vec<Statement>,
    exit: Exit,
    target: Target,
}

impl Tail {
    fn into_term(mut self) -> Term {
        self.statements.reverse();
        Term::new(self.statements, self.exit)
    }
}

impl Joins {
    fn term(&mut self, term: &mut Term) -> Target {
        let tail = self.tail(term.take());
        let target = tail.target;
        *term = tail.into_term();
        target
    }

    fn tail(&mut self, Term { statements, mut exit }: Term) -> Tail {
        deeper(|| {
            let target = match &mut exit {
                Exit::Return { continuation, .. } => Some((*continuation, 1)),
                Exit::Jump { label, arguments } if arguments.len() == 1 => Some((*label, 1)),
                Exit::If { then, otherwise, .. } => match (self.term(then), self.term(otherwise)) {
                    (Some((one, these)), Some((other, those))) if one == other => Some((one, these + those)),
                    _ => None,
                },
                _ => None,
            };
            let tail = Tail { statements: Vec::new(), exit, target };
            statements.into_iter().rfold(tail, |tail, statement| self.before(statement, tail))
        })
    }

    /// Whether `statement` computes only a part of the test of a conditional that comes next.
    fn is_part_of_test(&self, statement: &Statement, conditional: &Term) -> bool {
        let (Statement::Let(variable, ..), Exit::If { .. }) = (statement, &conditional.exit) else {
            return false;
        };
        if conditional.statements.len() >= LARGEST_TEST
            || self.usages[*variable].uses != 1
            || !is_direct(statement, self.is_checked)
        {
            return false;
        }
        let mut is_used = false;
        let mut note = |used, _| is_used |= used == *variable;
        conditional.statements.iter().for_each(|later| later.occurrences(&mut note));
        conditional.exit.occurrences(&mut note);
        is_used
    }

    fn before(&mut self, mut statement: Statement, mut tail: Tail) -> Tail {
        if let Statement::Let(_, Operation::Answer(term), _) = &mut statement {
            self.term(term);
        }
        if let Some(Statement::Let(_, Operation::Answer(conditional), _)) = tail.statements.last_mut()
            && self.is_part_of_test(&statement, conditional)
        {
            conditional.statements.insert(0, statement);
            return tail;
        }
        if let Statement::Functions(group) = &mut statement {
            if group.iter().all(|function| self.usages[function.name].uses == 0) {
                group.iter().for_each(|dead| {
                    dead.body.occurrences(&mut |used, _| self.usages[used].counts.uses -= 1)
                });
                return tail;
            }
            if let [join] = &mut group[..]
                && matches!(join.sort, Sort::Continuation | Sort::Label)
                && tail.target == Some((join.name, self.usages[join.name].uses as usize))
            {
                let mut conditional = tail.into_term();
                answer_instead(&mut conditional);
                let mut rest = self.tail(join.body.take());
                rest.statements.push(Statement::Let(
                    join.parameters[0],
                    Operation::Answer(conditional.into()),
                    join.span,
                ));
                return rest;
            }
            group.iter_mut().for_each(|function| _ = self.term(&mut function.body));
            // A label is passed what a check needs, which a term that is an answer does not know.
            tail.target.take_if(|_| group.iter().any(|function| function.sort == Sort::Label));
        }
        tail.target.take_if(|_| !is_direct(&statement, self.is_checked));
        tail.statements.push(statement);
        tail
    }
}

fn answer_instead(term: &mut Term) {
    match &mut term.exit {
        Exit::If { then, otherwise, .. } => {
            [then, otherwise].into_iter().for_each(|branch| deeper(|| answer_instead(branch)))
        }
        Exit::Return { value, .. } => term.exit = Exit::Answer(value.clone()),
        Exit::Jump { arguments, .. } => term.exit = Exit::Answer(arguments[0].clone()),
        _ => unreachable!("a direct term has no other exit"),
    }
}
