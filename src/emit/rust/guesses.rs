//! Where a return is likely to go. A recursion mostly returns to the few frames that it makes for
//! itself, and testing for those is quicker than a jump through a pointer.

use rustc_hash::FxHashMap;

use crate::closure::{Block, FunctionId, Instruction, Operand, Program, Transfer};
use crate::deep::deeper;
use crate::variable::Variable;

/// With more, the tests are mispredicted too often.
const MOST_FRAMES: usize = 2;
/// Each test is more for `rustc` to compile, so a procedure gets at most so many.
const MOST_TESTS: usize = 6;

/// By the continuation parameter of a procedure.
#[derive(Default)]
pub struct Guesses(FxHashMap<Variable, Recursion>);

#[derive(Default)]
struct Recursion {
    /// The frames that hold the parameter, and are passed as it.
    frames: Vec<FunctionId>,
    returns: usize,
}

impl Guesses {
    pub fn new(program: &Program) -> Guesses {
        let mut search = Search { program, made: FxHashMap::default(), guesses: Guesses::default() };
        for (index, function) in program.functions.iter().enumerate() {
            search.made.clear();
            search.block(&function.body, FunctionId(index));
        }
        let is_worth =
            |it: &Recursion| it.frames.len() <= MOST_FRAMES && it.frames.len() * it.returns <= MOST_TESTS;
        search.guesses.0.retain(|_, recursion| is_worth(recursion));
        search.guesses
    }

    pub fn of(&self, continuation: &Operand) -> &[FunctionId] {
        let Operand::Local(continuation) = continuation else { return &[] };
        self.0.get(continuation).map_or(&[], |recursion| &recursion.frames)
    }
}

struct Search<'a> {
    program: &'a Program,
    /// The code of each closure that the function at hand makes.
    made: FxHashMap<Variable, FunctionId>,
    guesses: Guesses,
}

impl Search<'_> {
    fn block(&mut self, block: &Block, own: FunctionId) {
        for instruction in &block.instructions {
            match instruction {
                Instruction::Close { result, function, .. } => _ = self.made.insert(*result, *function),
                Instruction::Join { body, .. } => deeper(|| self.block(body, own)),
                _ => {}
            }
        }
        match &block.transfer {
            Transfer::Direct { function, arguments, .. } => self.call(*function, arguments),
            Transfer::Loop { arguments } => self.call(own, arguments),
            Transfer::Return { continuation: Operand::Local(continuation), .. } => {
                self.guesses.0.entry(*continuation).or_default().returns += 1;
            }
            Transfer::If { then, otherwise, .. } => {
                deeper(|| [then, otherwise].into_iter().for_each(|branch| self.block(branch, own)))
            }
            _ => {}
        }
    }

    fn call(&mut self, callee: FunctionId, arguments: &[Operand]) {
        let functions = &self.program.functions;
        if let (true, [Operand::Local(passed), ..]) = (functions[callee.0].is_procedure, arguments)
            && let (Some(&frame), c) = (self.made.get(passed), functions[callee.0].parameters[0])
            && functions[frame.0].closure.as_ref().is_some_and(|closure| closure.free.contains(&c))
        {
            let frames = &mut self.guesses.0.entry(c).or_default().frames;
            if frames.len() <= MOST_FRAMES && !frames.contains(&frame) {
                frames.push(frame);
            }
        }
    }
}
