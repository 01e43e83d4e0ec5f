//! Terms under construction.
//!
//! Statements are added to the current block, in the order of evaluation. Before a call, the pass
//! opens a *hole*: a continuation whose body is not there yet. When it closes the hole, what follows
//! goes into that body. But if the only use of the continuation was to return to it, what follows
//! goes in place of that return, and the continuation is never made. That is why no administrative
//! redex is left, and why a long body takes no recursion.

use rustc_hash::FxHashMap;

use crate::cps::{Atom, Exit, Function, Operation, Sort, Statement, Term};
use crate::deep::deeper;
use crate::source::Span;
use crate::variable::Variable;

#[derive(Default)]
pub struct Blocks {
    blocks: Vec<Block>,
    current: BlockId,
    holes: FxHashMap<Variable, Hole>,
}

/// The index of a block.
#[derive(Clone, Copy, Default)]
pub struct BlockId(usize);

/// A [`Function`] whose body is a block.
pub struct Draft {
    pub name: Variable,
    pub sort: Sort,
    pub parameters: Vec<Variable>,
    pub body: BlockId,
    pub span: Span,
}

#[derive(Default)]
struct Block {
    steps: Vec<Step>,
    /// A `Give` is put off until the exit, so that a `Take` before that can cancel it.
    given: Option<Vec<Atom>>,
    end: Option<End>,
}

enum Step {
    Statement(Statement),
    /// Empty where a continuation was never made.
    Functions(Vec<Draft>),
    Answer(Variable, BlockId, Span),
}

enum End {
    Exit(Exit),
    If(Atom, BlockId, BlockId),
}

struct Hole {
    block: BlockId,
    step: usize,
    uses: usize,
    /// A block that ends by returning to it, and the value.
    returned: Option<(BlockId, Atom)>,
}

impl Blocks {
    /// Starts a block. Gives it, and the one that was current.
    pub fn start(&mut self) -> (BlockId, BlockId) {
        self.blocks.push(Block::default());
        let new = BlockId(self.blocks.len() - 1);
        (new, std::mem::replace(&mut self.current, new))
    }

    pub fn go_to(&mut self, id: BlockId) {
        self.current = id;
    }

    pub fn add(&mut self, statement: Statement) {
        statement.occurrences(&mut |variable, _| self.count(variable));
        self.block().steps.push(Step::Statement(statement));
    }

    pub fn add_functions(&mut self, group: Vec<Draft>) {
        self.block().steps.push(Step::Functions(group));
    }

    pub fn add_answer(&mut self, variable: Variable, term: BlockId, span: Span) {
        self.block().steps.push(Step::Answer(variable, term, span));
    }

    /// The pending arguments that this block has still to give.
    pub fn given(&mut self) -> &mut Option<Vec<Atom>> {
        &mut self.block().given
    }

    pub fn give(&mut self, atoms: Vec<Atom>) {
        atoms.iter().filter_map(Atom::variable).for_each(|variable| self.count(variable));
        *self.given() = Some(atoms);
    }

    /// Gives them now, for a failure to find.
    pub fn give_now(&mut self) {
        if let Some(atoms) = self.given().take() {
            self.add(Statement::Give(atoms));
        }
    }

    pub fn exit(&mut self, exit: Exit) {
        exit.occurrences(&mut |variable, _| self.count(variable));
        if let Exit::Return { continuation, value } = &exit
            && let Some(hole) = self.holes.get_mut(continuation)
        {
            hole.returned = Some((self.current, value.clone()));
        }
        self.block().end = Some(End::Exit(exit));
    }

    /// Ends the block with a test, and gives the two branches.
    pub fn branch(&mut self, test: Atom) -> [BlockId; 2] {
        test.variable().inspect(|variable| self.count(*variable));
        let given = self.given().take();
        let ids = [0, 1].map(|offset| BlockId(self.blocks.len() + offset));
        self.blocks.extend([given.clone(), given].map(|given| Block { given, ..Block::default() }));
        self.block().end = Some(End::If(test, ids[0], ids[1]));
        ids
    }

    pub fn open(&mut self, continuation: Variable) {
        let hole = Hole { block: self.current, step: self.block().steps.len(), uses: 0, returned: None };
        self.holes.insert(continuation, hole);
        self.add_functions(Vec::new());
    }

    pub fn is_open(&self, variable: Variable) -> bool {
        self.holes.contains_key(&variable)
    }

    /// Goes on where the continuation receives its value, and gives that value.
    pub fn close(&mut self, name: Variable, parameter: Variable, span: Span) -> Atom {
        let hole = self.holes.remove(&name).expect("a hole is closed once");
        if let (1, Some((block, value))) = (hole.uses, hole.returned) {
            self.current = block;
            return value;
        }
        let (body, _) = self.start();
        if hole.uses > 0 {
            let draft = Draft { name, sort: Sort::Continuation, parameters: vec![parameter], body, span };
            self.blocks[hole.block.0].steps[hole.step] = Step::Functions(vec![draft]);
        }
        Atom::Variable(parameter)
    }

    /// The finished term of a top-level block. Every block is spent by then.
    pub fn finish(&mut self, id: BlockId) -> Term {
        let term = self.term(id);
        self.blocks.clear();
        term
    }

    fn term(&mut self, id: BlockId) -> Term {
        let Block { steps, given, end } = std::mem::take(&mut self.blocks[id.0]);
        let mut statements: Vec<_> = steps.into_iter().filter_map(|step| self.statement(step)).collect();
        statements.extend(given.map(Statement::Give));
        let exit = match end.expect("every block has an end") {
            End::Exit(exit) => exit,
            End::If(test, then, otherwise) => deeper(|| Exit::If {
                test,
                then: self.term(then).into(),
                otherwise: self.term(otherwise).into(),
            }),
        };
        Term { statements, exit }
    }

    fn statement(&mut self, step: Step) -> Option<Statement> {
        deeper(|| match step {
            Step::Statement(statement) => Some(statement),
            Step::Functions(group) if group.is_empty() => None,
            Step::Functions(group) => {
                let function = |draft: Draft| {
                    let body = self.term(draft.body);
                    draft.with_body(body)
                };
                Some(Statement::Functions(group.into_iter().map(function).collect()))
            }
            Step::Answer(variable, term, span) => {
                Some(Statement::Let(variable, Operation::Answer(self.term(term).into()), span))
            }
        })
    }

    fn count(&mut self, variable: Variable) {
        if let Some(hole) = self.holes.get_mut(&variable) {
            hole.uses += 1;
        }
    }

    fn block(&mut self) -> &mut Block {
        &mut self.blocks[self.current.0]
    }
}

impl Draft {
    pub fn with_body(self, body: Term) -> Function {
        Function {
            name: self.name,
            sort: self.sort,
            parameters: self.parameters,
            body: body.into(),
            span: self.span,
        }
    }
}
