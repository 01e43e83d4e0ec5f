//! The definitions that become globals of a translated program, each when it is first mentioned.

use rustc_hash::FxHashMap;

use super::Equations;
use crate::variable::{Name, Variable};

#[derive(Default)]
pub struct Helpers {
    variables: FxHashMap<Name, Variable>,
    /// Those that are mentioned, and not yet defined.
    wanted: Vec<Name>,
}

impl Helpers {
    /// The global of a helper that has been mentioned.
    pub fn get(&self, name: &str) -> Option<Variable> {
        self.variables.get(name).copied()
    }

    /// Notes the first mention of a helper, and gives back its global.
    pub fn want(&mut self, name: &str, variable: Variable) -> Variable {
        let name = Name::from(name);
        self.variables.insert(name.clone(), variable);
        self.wanted.push(name);
        variable
    }

    /// Defines every helper that a translator wants, and those that these mention, in the order of their files.
    pub fn define_all<Translator, Form>(
        equations: &Equations,
        translator: &mut Translator,
        helpers: impl Fn(&mut Translator) -> &mut Helpers,
        mut define: impl FnMut(&mut Translator, &Name) -> Form,
    ) -> Vec<Form> {
        let mut forms = Vec::new();
        while let Some(name) = helpers(translator).wanted.pop() {
            forms.push((equations.known(&name).order, define(translator, &name)));
        }
        forms.sort_by_key(|(order, _)| *order);
        forms.into_iter().map(|(_, form)| form).collect()
    }
}
