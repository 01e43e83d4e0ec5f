//! Forgets a form that `eval` has compiled, so that a loop over `eval` takes no space.

use crate::expand::Memory;
use crate::expand::environment::{Binding, Meaning, Module};
use crate::variable::{Scope, Variable, Variables};

/// How much there was of what an expansion can add to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Watermark {
    variables: usize,
    identifiers: usize,
    definitions: usize,
    lasting: [usize; 3],
}

impl Memory {
    pub fn watermark(&self, variables: &Variables) -> Watermark {
        Watermark {
            variables: variables.count(),
            identifiers: self.environment.identifiers(),
            definitions: self.environment.top_level(Module::PROGRAM).definitions.len(),
            lasting: [self.facts.top_level_macros, self.environment.modules(), self.procedural.handles()],
        }
    }

    /// Forgets the variables and aliases of a unit that has been compiled, unless it has added a name.
    pub fn forget_since(&mut self, mark: Watermark, variables: &mut Variables) {
        let added: Vec<Variable> = variables.since(mark.variables).collect();
        let redefined = &self.environment.top_level(Module::PROGRAM).definitions[mark.definitions..];
        if self.watermark(variables).lasting != mark.lasting
            || added.iter().any(|&variable| variables[variable].scope == Scope::Global)
            || !redefined.is_empty() && self.procedural.has_macros
            || !self.environment.forget_aliases_since(mark.identifiers)
        {
            return;
        }
        let program = self.environment.top_level_mut(Module::PROGRAM);
        for (name, _) in program.definitions.split_off(mark.definitions) {
            if let Some(Meaning::Own(Binding::Variable(variable))) = program.meanings.get(&name) {
                self.procedural.forget(*variable);
            }
        }
        for variable in &added {
            self.facts.early.remove(variable);
            self.facts.flags.remove(variable);
            self.facts.clauses.remove(variable);
            self.environment.records.remove(variable);
        }
        variables.truncate(mark.variables);
    }
}
