//! Free variables, kept few.
//!
//! Flat frames would be quadratic on `(list (f 1) … (f n))`. So where a function has many free
//! variables, the oldest go into a chain of cells, each made as soon as its last variable is bound
//! and opened when that function starts. The functions in between hold one cell in place of many
//! variables. All that is in a cell is needed by that function, so nothing dead is kept alive.

use rustc_hash::FxHashMap;

use crate::cps::{Exit, Form, Function, Program, Statement, Term};
use crate::deep::deeper;
use crate::variable::{Scope, Table, Variable, Variables};

const MOST_FREE: usize = 20;
const CELL_SIZE: usize = 16;

pub struct Cell {
    pub name: Variable,
    pub contents: Vec<Variable>,
}

/// A place where code can be put in.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Point {
    /// After the statement that binds a variable.
    After(Variable),
    /// At the start of a function.
    Start(Variable),
}

#[derive(Default)]
pub struct Free {
    /// Of each function. It may hold the names of its own group, and holds no global.
    pub variables: Table<Vec<Variable>>,
    /// Every group of local functions, after those that it mentions and those within it. Each
    /// member is its name and whether it is a procedure.
    pub groups: Vec<Vec<(Variable, bool)>>,
    pub cells: Vec<Cell>,
    /// By their index in `cells`, as are the next.
    pub made: FxHashMap<Point, Vec<usize>>,
    /// The last made is the first to open.
    pub opened: Table<Vec<usize>>,
}

#[derive(Clone, Copy, Default)]
struct Binding {
    /// The number of functions around it.
    depth: usize,
    /// Of two variables in scope, the later has the higher rank.
    rank: usize,
    /// From where on it has its value. `None` for a function that needs no variable.
    point: Option<Point>,
}

pub fn analyze(program: &mut Program) -> Free {
    let mut analysis = Analysis {
        variables: &mut program.variables,
        free: Free::default(),
        bindings: Table::default(),
        used: vec![Vec::new()],
        open: Vec::new(),
        clock: 0,
    };
    for form in &program.forms {
        match form {
            Form::Function(function) => analysis.function(function, 0),
            Form::Run { term, .. } => analysis.term(term),
        }
    }
    analysis.free
}

struct Analysis<'a> {
    variables: &'a mut Variables,
    free: Free,
    bindings: Table<Binding>,
    /// The outer variables that each function around here has used so far, with repeats.
    used: Vec<Vec<Variable>>,
    open: Vec<Open>,
    clock: usize,
}

/// A function whose body is being walked.
#[derive(Clone, Copy)]
struct Open {
    name: Variable,
    /// The rank of the first name of its group.
    group_rank: usize,
    /// The rank of its last parameter.
    start_rank: usize,
}

impl Analysis<'_> {
    fn depth(&self) -> usize {
        self.used.len() - 1
    }

    fn bind(&mut self, variable: Variable, point: Point) {
        self.clock += 1;
        self.bindings[variable] = Binding { depth: self.depth(), rank: self.clock, point: Some(point) };
    }

    fn note(&mut self, variable: Variable, depth: usize) {
        let binding = self.bindings[variable];
        if binding.point.is_some() && binding.depth < depth && self.variables[variable].scope == Scope::Local
        {
            self.used[depth].push(variable);
        }
    }

    fn term(&mut self, term: &Term) {
        let depth = self.depth();
        for statement in &term.statements {
            statement.occurrences(&mut |variable, _| self.note(variable, depth));
            match statement {
                Statement::Let(result, ..) => self.bind(*result, Point::After(*result)),
                Statement::Take(pending) => {
                    pending.iter().for_each(|taken| self.bind(*taken, Point::After(*taken)))
                }
                Statement::Functions(group) => self.group(group),
                Statement::Give(_) => {}
            }
        }
        term.exit.occurrences(&mut |variable, _| self.note(variable, depth));
        if let Exit::If { then, otherwise, .. } = &term.exit {
            deeper(|| [then, otherwise].iter().for_each(|branch| self.term(branch)));
        }
    }

    fn group(&mut self, group: &[Function]) {
        let names: Vec<Variable> = group.iter().map(|member| member.name).collect();
        names.iter().for_each(|name| self.bind(*name, Point::After(*name)));
        let first = self.bindings[names[0]].rank;
        group.iter().for_each(|member| deeper(|| self.function(member, first)));

        let depth = self.depth();
        self.free
            .groups
            .push(group.iter().map(|member| (member.name, member.continuation().is_some())).collect());
        let mut is_closed = true;
        for member in group {
            for variable in self.free.variables[member.name].clone() {
                is_closed &= self.bindings[variable].rank >= first;
                self.note(variable, depth);
            }
        }
        // A closed label stays in sight: who jumps to it decides whether it can be a join point.
        if is_closed && group.iter().all(|member| member.continuation().is_some()) {
            names.iter().for_each(|name| self.bindings[*name].point = None);
        }
    }

    fn function(&mut self, function: &Function, group_rank: usize) {
        self.used.push(Vec::new());
        for parameter in function.continuation().iter().chain(&function.parameters) {
            self.bind(*parameter, Point::Start(function.name));
        }
        self.open.push(Open { name: function.name, group_rank, start_rank: self.clock });
        self.term(&function.body);
        self.open.pop();

        let mut free = self.used.pop().unwrap_or_default();
        free.sort_unstable_by_key(|variable| (self.bindings[*variable].rank, *variable));
        free.dedup();
        let outside = free.partition_point(|variable| self.bindings[*variable].rank < group_rank);
        if outside > MOST_FREE {
            let packed: Vec<Variable> = free.drain(..outside - outside % CELL_SIZE).collect();
            free.insert(0, self.pack(function.name, &packed));
        }
        self.free.variables[function.name] = free;
    }

    /// Chains `packed`, which is in order of rank, into cells for `user`, and gives the last cell.
    fn pack(&mut self, user: Variable, packed: &[Variable]) -> Variable {
        let mut previous = None;
        for chunk in packed.chunks(CELL_SIZE) {
            let name = self.variables.fresh("shared");
            let binding = self.earliest_with(chunk[chunk.len() - 1]);
            let contents: Vec<Variable> = previous.into_iter().chain(chunk.iter().copied()).collect();
            contents.iter().for_each(|variable| self.note(*variable, binding.depth));
            self.bindings[name] = binding;
            self.free
                .made
                .entry(binding.point.unwrap_or(Point::Start(user)))
                .or_default()
                .push(self.free.cells.len());
            self.free.opened[user].push(self.free.cells.len());
            self.free.cells.push(Cell { name, contents });
            previous = Some(name);
        }
        previous.unwrap_or(user)
    }

    /// Where a cell can be made that holds `variable`. Within its own group, a function has its
    /// value only from the start of the member at hand.
    fn earliest_with(&self, variable: Variable) -> Binding {
        let binding = self.bindings[variable];
        match self.open.get(binding.depth) {
            Some(member) if binding.rank >= member.group_rank => Binding {
                depth: binding.depth + 1,
                rank: member.start_rank,
                point: Some(Point::Start(member.name)),
            },
            _ => binding,
        }
    }
}
