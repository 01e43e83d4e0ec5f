//! Which functions call each other, by Tarjan's search for strongly connected components.

use rustc_hash::FxHashMap;

use crate::cps;
use crate::deep::deeper;
use crate::variable::Variable;

/// A named function, in any form of the program.
pub trait Function {
    fn name(&self) -> Variable;
    fn mentions(&self, visit: impl FnMut(Variable));
}

impl Function for cps::Function {
    fn name(&self) -> Variable {
        self.name
    }

    fn mentions(&self, mut visit: impl FnMut(Variable)) {
        self.body.occurrences(&mut |variable, _| visit(variable))
    }
}

/// Functions that need one fixed point, or one that needs none.
pub struct Component<'a, F = cps::Function> {
    pub members: Vec<&'a F>,
    pub is_recursive: bool,
}

/// Each comes after those that it mentions.
pub fn components<'a, F: Function>(functions: &[&'a F]) -> Vec<Component<'a, F>> {
    let unvisited = functions.iter().map(|function| (function.name(), *function)).collect();
    let mut search =
        Search { unvisited, heights: FxHashMap::default(), stack: Vec::new(), found: Vec::new() };
    functions.iter().for_each(|function| _ = search.reach(function.name()));
    search.found
}

struct Search<'a, F> {
    unvisited: FxHashMap<Variable, &'a F>,
    /// The place of each function that is on the stack.
    heights: FxHashMap<Variable, usize>,
    stack: Vec<&'a F>,
    found: Vec<Component<'a, F>>,
}

impl<F: Function> Search<'_, F> {
    /// The lowest place on the stack that `name` leads to.
    fn reach(&mut self, name: Variable) -> Option<usize> {
        let Some(function) = self.unvisited.remove(&name) else { return self.heights.get(&name).copied() };
        let height = self.stack.len();
        self.heights.insert(name, height);
        self.stack.push(function);
        let mut mentioned = Vec::new();
        function.mentions(|variable| mentioned.push(variable));
        let lowest = deeper(|| mentioned.into_iter().filter_map(|variable| self.reach(variable)).min());
        if lowest.is_some_and(|lowest| lowest < height) {
            return lowest;
        }
        let members = self.stack.split_off(height);
        members.iter().for_each(|member| _ = self.heights.remove(&member.name()));
        self.found.push(Component { members, is_recursive: lowest.is_some() });
        None
    }
}
