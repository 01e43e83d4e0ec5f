//! The control-flow and effect analysis of the core language: which procedures can reach a call, and
//! what they can capture.
//!
//! `flow` walks the program once. It unifies the `classes` of values that meet, with the rules of
//! `data` and `control`, and builds the call `graph`. `prompts` joins operators to delimiters, and
//! the `effects` then travel over the graph. Each step takes almost linear time. Unification merges
//! all the callers of `map`, so `copies` can first give each its own.

mod classes;
mod control;
mod copies;
mod data;
mod effects;
mod flow;
mod graph;
mod prompts;

use rustc_hash::FxHashMap;

pub use self::classes::Class;
use self::classes::{Classes, Slot};
pub use self::copies::{Originals, copy_library};
pub use self::effects::Effects;
pub use self::flow::Procedure;
use self::flow::{Binding, Flow};
pub use self::graph::{Cause, Region};
use self::graph::{Graph, Passage};
pub use self::prompts::{Captured, Tag};
use crate::core::{Expression, ExpressionId, Lambda, Program};
use crate::variable::{Table, Variable};

/// It tells of the program as it was, and knows an expression by its [`ExpressionId`].
pub struct Analysis {
    classes: Classes,
    graph: Graph,
    bindings: Table<Binding>,
    procedures: FxHashMap<ExpressionId, Procedure>,
    callees: FxHashMap<ExpressionId, Class>,
    /// For each class that has procedures or is called, a region that runs any of them.
    class_regions: FxHashMap<Class, Region>,
    forms: Vec<Region>,
    continuations: Vec<Class>,
    thunks: Vec<Class>,
    outside: Class,
    pub captured: Vec<Captured>,
}

/// What a host, which calls the exports of a program, is taken to do.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Host {
    /// It passes in only procedures of its own.
    Lends,
    /// It may pass back a procedure of the program's.
    PassesBack,
    /// It may also be given the answer of an operator that reaches the top level.
    GetsAnswers,
}

impl Analysis {
    pub fn of(program: &Program) -> Analysis {
        let analysis = Analysis::with(program, Host::PassesBack);
        let reaches_host = analysis.class_effects(analysis.outside).captures();
        if reaches_host { Analysis::with(program, Host::GetsAnswers) } else { analysis }
    }

    /// As if a host never passed back a procedure that it has been given.
    pub fn without_passing_back(program: &Program) -> Analysis {
        Analysis::with(program, Host::Lends)
    }

    fn with(program: &Program, host: Host) -> Analysis {
        let (mut flow, forms) = Flow::of(program);
        if host == Host::GetsAnswers {
            flow.put_in(flow.controls.shared, Slot::Answer, Some(flow.outside));
        }
        let captured = flow.join_prompts();
        let class_regions = join_calls(&mut flow, host);
        join_handlers(&mut flow);
        flow.graph.solve();
        let Flow { classes, graph, bindings, procedures, callees, controls, outside, .. } = flow;
        let (continuations, thunks) = (controls.continuations, controls.thunks);
        Analysis {
            classes,
            graph,
            bindings,
            procedures,
            callees,
            class_regions,
            forms,
            continuations,
            thunks,
            outside,
            captured,
        }
    }

    pub fn effects(&self, region: Region) -> Effects {
        self.graph.effects(region)
    }

    /// Why a region captures with one tag: an operator, or a region that it runs.
    pub fn cause(&self, region: Region, capture: Effects) -> Option<Cause> {
        self.graph.cause(region, capture)
    }

    /// The region of a top-level form, by its index.
    pub fn form(&self, index: usize) -> Region {
        self.forms[index]
    }

    pub fn procedure(&self, lambda: &Lambda) -> Procedure {
        self.procedures[&lambda.body.id()]
    }

    pub fn procedures(&self) -> impl Iterator<Item = &Procedure> {
        self.procedures.values()
    }

    /// The body of a variable that is bound to a `lambda` for good.
    pub fn known(&self, variable: Variable) -> Option<Region> {
        self.bindings[variable].known.map(|(body, _)| body)
    }

    /// Whether a variable occurs as the operator of a call.
    pub fn is_called(&self, variable: Variable) -> bool {
        self.bindings[variable].is_called
    }

    /// Whether it occurs in any other way, or is exported.
    pub fn is_passed(&self, variable: Variable) -> bool {
        self.bindings[variable].is_passed
    }

    pub fn class(&self, variable: Variable) -> Option<Class> {
        self.bindings[variable].class
    }

    /// The class of a call's operator, unless that is [`Self::known`].
    pub fn callee(&self, call: &Expression) -> Option<Class> {
        self.callees.get(&call.id()).copied()
    }

    pub fn class_region(&self, class: Class) -> Option<Region> {
        self.class_regions.get(&self.classes.find(class)).copied()
    }

    /// What a call of any procedure of the class can do.
    pub fn class_effects(&self, class: Class) -> Effects {
        self.class_region(class).map_or(Effects::NONE, |region| self.effects(region))
    }

    /// Whether code outside the program can give or be given a value of the class.
    pub fn is_outside(&self, class: Class) -> bool {
        self.classes.find(class) == self.classes.find(self.outside)
    }

    /// Whether multiple values can pass between the program and what is outside it.
    pub fn shares_several_values(&self) -> bool {
        self.classes.traits(self.outside).has_several
    }

    /// The classes of the thunks that the equations make or call: winders, and what a delimiter's handler is given.
    pub fn thunks(&self) -> impl Iterator<Item = Class> {
        self.thunks.iter().map(|class| self.classes.find(*class))
    }

    pub fn representative(&self, class: Class) -> Class {
        self.classes.find(class)
    }

    /// Whether the continuation that a variable is bound to is certain to be given one value.
    pub fn gets_one_value(&self, k: Variable) -> Option<bool> {
        self.class(k).map(|class| !self.classes.traits(class).has_other_calls)
    }

    /// Whether every continuation is.
    pub fn all_get_one_value(&self) -> bool {
        self.continuations.iter().all(|class| !self.classes.traits(*class).has_other_calls)
    }
}

/// Joins each call of a class to the procedures in it, through one region for the class.
fn join_calls(flow: &mut Flow, host: Host) -> FxHashMap<Class, Region> {
    let Flow { classes, graph, controls, .. } = flow;
    let mut regions = FxHashMap::default();
    let mut region_of =
        |class, graph: &mut Graph| *regions.entry(classes.find(class)).or_insert_with(|| graph.region());
    let outside = region_of(flow.outside, graph);
    graph.add(outside, if flow.outside_captures { Effects::ALL } else { Effects::FAILS | Effects::ACTS });
    graph.surround(outside, Effects::ALL.when(flow.outside_captures));
    for &(class, body) in &flow.members {
        let region = region_of(class, graph);
        if region == outside {
            graph.connect(controls.top_level, body, Passage::Call);
        }
        if region != outside || host != Host::Lends {
            graph.connect(region, body, Passage::Call);
        }
    }
    for &(caller, class) in &flow.callers {
        let region = region_of(class, graph);
        graph.connect(caller, region, Passage::Call);
    }
    for &class in &controls.thunks {
        let region = region_of(class, graph);
        graph.add(region, Effects::FRAMES);
    }
    regions
}

/// A handler runs wherever something is raised. Any mark may be one, and is charged with what they do.
fn join_handlers(flow: &mut Flow) {
    flow.graph.seeking_marks = Effects::MARKS;
    let Some((failed, _)) = flow.program.uses.failed.and_then(|failed| flow.bindings[failed].known) else {
        return;
    };
    flow.graph.seeking_marks |= Effects::FAILS;
    flow.graph.surround(failed, Effects::ALL);
    flow.graph.add(failed, Effects::FRAMES);
    for &inside in &flow.controls.marks {
        flow.graph.connect(inside, failed, Passage::Call);
    }
}
