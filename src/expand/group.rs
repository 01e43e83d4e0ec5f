//! Definitions that can see each other, as `Let` and `Letrec`.
//!
//! Whatever is not a procedure keeps its turn. A procedure is bound just before the first of those
//! that can reach it, together with the procedures that it is mutually recursive with. Only a
//! variable that can be reached before its turn is bound early, and assigned when its turn comes.
//! See Ghuloum and Dybvig, *Fixing letrec (reloaded)*.

use std::mem;

use rustc_hash::FxHashMap;

use super::Expander;
use super::body::Value;
use crate::core::{At, Constant, Expression, Kind, Lambda};
use crate::deep::deeper;
use crate::variable::Variable;

/// A definition, or an expression between definitions.
pub struct Member {
    pub variable: Option<Variable>,
    pub value: Value,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Order {
    /// `letrec*`
    Sequential,
    /// `letrec`: all the values, and then all the assignments. It shows when one is re-entered.
    Simultaneous,
}

#[derive(Clone, Copy)]
pub struct Mention {
    member: usize,
    /// It is not under a `lambda`.
    is_immediate: bool,
}

/// Notes which members mention which, while they are expanded.
#[derive(Default)]
pub struct Groups {
    open: Vec<Group>,
    /// The group of a variable, and its position there.
    positions: FxHashMap<Variable, (usize, usize)>,
}

struct Group {
    lambdas: usize,
    mentions: Vec<Vec<Mention>>,
}

impl Groups {
    pub fn open(&mut self, variables: impl Iterator<Item = Option<Variable>>, lambdas: usize) {
        for (member, variable) in variables.enumerate() {
            self.positions.extend(variable.map(|variable| (variable, (self.open.len(), member))));
        }
        self.open.push(Group { lambdas, mentions: Vec::new() });
    }

    pub fn begin_member(&mut self) {
        if let Some(group) = self.open.last_mut() {
            group.mentions.push(Vec::new());
        }
    }

    pub fn mention(&mut self, variable: Variable, lambdas: usize) {
        if let Some(&(group, member)) = self.positions.get(&variable) {
            let group = &mut self.open[group];
            if let Some(mentions) = group.mentions.last_mut() {
                mentions.push(Mention { member, is_immediate: lambdas == group.lambdas });
            }
        }
    }

    pub fn close(&mut self, variables: impl Iterator<Item = Variable>) -> Vec<Vec<Mention>> {
        variables.for_each(|variable| _ = self.positions.remove(&variable));
        self.open.pop().map(|group| group.mentions).unwrap_or_default()
    }
}

enum Step {
    Procedures { members: Vec<usize>, is_recursive: bool },
    Turn(usize),
}

/// Tarjan's search for strongly connected components, over the procedures.
struct Schedule<'a> {
    mentions: &'a [Vec<Mention>],
    is_procedure: Vec<bool>,
    is_early: Vec<bool>,
    /// Some turn can reach a variable that is not a procedure.
    reads_a_value: bool,
    /// The members before this one have had their turn.
    turn: usize,
    /// For a procedure, its height on `stack`, or `DONE` once it is bound.
    heights: Vec<Option<usize>>,
    stack: Vec<usize>,
    steps: Vec<Step>,
}

const DONE: usize = usize::MAX;

impl Schedule<'_> {
    fn run(&mut self) {
        for member in 0..self.mentions.len() {
            if !self.is_procedure[member] {
                self.turn = member;
                self.reach_from(member);
                self.steps.push(Step::Turn(member));
            }
        }
        self.turn = self.mentions.len();
        (0..self.turn).for_each(|member| _ = self.reach(member));
    }

    /// The least height of a procedure on the stack that `member` can reach.
    fn reach_from(&mut self, member: usize) -> usize {
        self.mentions[member].iter().map(|mention| self.reach(mention.member)).min().unwrap_or(DONE)
    }

    fn reach(&mut self, member: usize) -> usize {
        if !self.is_procedure[member] {
            self.is_early[member] |= member >= self.turn;
            self.reads_a_value |= self.turn < self.mentions.len();
            return DONE;
        }
        if let Some(height) = self.heights[member] {
            return height;
        }
        let height = self.stack.len();
        self.heights[member] = Some(height);
        self.stack.push(member);
        let lowest = deeper(|| self.reach_from(member));
        if lowest < height {
            return lowest;
        }
        let mut members = self.stack.split_off(height);
        members.sort_unstable();
        members.iter().for_each(|&member| self.heights[member] = Some(DONE));
        self.steps.push(Step::Procedures { members, is_recursive: lowest == height });
        DONE
    }
}

impl Expander<'_> {
    fn schedule<'a>(&self, members: &[Member], mentions: &'a [Vec<Mention>]) -> Schedule<'a> {
        let is_procedure = |member: &Member| {
            matches!(member.value, Value::Procedures(_))
                && member.variable.is_some_and(|variable| !self.variables[variable].assigned)
        };
        let mut is_procedure: Vec<bool> = members.iter().map(is_procedure).collect();
        // To use a procedure before its definition is a failure, so that one keeps its turn too.
        for (member, mentions) in mentions.iter().enumerate() {
            for mention in mentions.iter().filter(|mention| mention.is_immediate && mention.member > member) {
                is_procedure[mention.member] = false;
            }
        }
        let mut schedule = Schedule {
            mentions,
            is_procedure,
            is_early: vec![false; members.len()],
            reads_a_value: false,
            turn: 0,
            heights: vec![None; members.len()],
            stack: Vec::new(),
            steps: Vec::new(),
        };
        schedule.run();
        schedule
    }

    pub(super) fn arrange(
        &mut self,
        mut members: Vec<Member>,
        mentions: Vec<Vec<Mention>>,
        order: Order,
        result: Expression,
        at: At,
    ) -> Expression {
        let Schedule { steps, is_early, is_procedure, reads_a_value, .. } =
            self.schedule(&members, &mentions);
        // Where one value needs another, `letrec` is taken as `letrec*`, as Racket takes it.
        let assigns_at_once = order == Order::Simultaneous
            && !reads_a_value
            && members
                .iter()
                .any(|member| matches!(&member.value, Value::Other(value) if can_capture(value)));
        // A procedure that comes before a definition sees each value that re-entering it assigns.
        let mut is_awaited = vec![false; members.len()];
        for (member, mentions) in mentions.iter().enumerate().filter(|_| !assigns_at_once) {
            for later in mentions.iter().map(|mention| mention.member).filter(|&other| other > member) {
                is_awaited[later] = true;
            }
        }
        let is_reassigned = reassigned(&members, &mentions);
        let is_library = self.here().is_library();
        let mut early = Vec::new();
        // What follows the step in hand, last first.
        let mut rest = vec![result];
        if assigns_at_once {
            // The turns only gather the values.
            for member in
                members.iter_mut().zip(&is_procedure).rev().filter(|pair| !*pair.1).map(|pair| pair.0)
            {
                let (Some(variable), value) = (member.variable, self.variables.fresh("value")) else {
                    continue;
                };
                member.variable = Some(value);
                early.push(variable);
                rest.push(at.assign(variable, at.variable(value)));
            }
        }
        let nest = |rest: &mut Vec<Expression>| at.sequence(mem::take(rest).into_iter().rev().collect());
        let mut take = |member: usize| {
            let Member { variable, value } = &mut members[member];
            (*variable, mem::replace(value, Value::Procedures(Vec::new())))
        };
        for step in steps.into_iter().rev() {
            let expression = match step {
                Step::Procedures { members, is_recursive } => {
                    let procedures = members.into_iter().flat_map(|member| match take(member).1 {
                        Value::Procedures(procedures) => procedures,
                        Value::Other(_) => Vec::new(),
                    });
                    bind_procedures(procedures.collect(), is_recursive, nest(&mut rest), at)
                }
                Step::Turn(member) => match take(member) {
                    (None, value) => value.into_expression(),
                    (Some(variable), value)
                        if is_early[member] || is_reassigned[member] && !is_library && !assigns_at_once =>
                    {
                        early.push(variable);
                        self.facts.early.extend(is_early[member].then_some(variable));
                        at.assign(variable, value.into_expression())
                    }
                    (Some(variable), Value::Other(value)) if is_awaited[member] && can_capture(&value) => {
                        early.push(variable);
                        at.assign(variable, value)
                    }
                    (Some(variable), value) => {
                        at.bind([(variable, value.into_expression())], nest(&mut rest))
                    }
                },
            };
            rest.push(expression);
        }
        let undefined = |variable: Variable| {
            self.variables[variable].assigned = true;
            (variable, at.constant(Constant::Undefined))
        };
        at.bind(early.into_iter().rev().map(undefined).collect::<Vec<_>>(), nest(&mut rest))
    }
}

fn bind_procedures(
    mut procedures: Vec<(Variable, Lambda)>,
    is_recursive: bool,
    body: Expression,
    at: At,
) -> Expression {
    if is_recursive || procedures.len() != 1 {
        return at.node(Kind::Letrec(procedures, body));
    }
    let (variable, lambda) = procedures.remove(0);
    at.bind([(variable, lambda.into())], body)
}

/// For each member, whether an earlier one mentions it, and the way from there to its definition can be
/// entered again. It is then assigned again, as in Racket.
fn reassigned(members: &[Member], mentions: &[Vec<Mention>]) -> Vec<bool> {
    let mut first_mention = vec![usize::MAX; members.len()];
    for (member, mentions) in mentions.iter().enumerate().rev() {
        mentions.iter().for_each(|mention| first_mention[mention.member] = member);
    }
    let mut last_capture = None;
    let is_reassigned = |(index, member): (usize, &Member)| {
        if matches!(&member.value, Value::Other(value) if can_capture(value)) {
            last_capture = Some(index);
        }
        first_mention[index] < index && last_capture.is_some_and(|capture| capture > first_mention[index])
    };
    members.iter().enumerate().map(is_reassigned).collect()
}

fn can_capture(expression: &Expression) -> bool {
    match &*expression.kind {
        Kind::Constant(_) | Kind::Variable(_) | Kind::Lambda(_) => false,
        Kind::Primitive(_, arguments) => deeper(|| arguments.iter().any(can_capture)),
        _ => true,
    }
}
