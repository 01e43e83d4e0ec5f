//! Joins each operator to the delimiters that it can reach, once the classes of their tags are known.

use rustc_hash::{FxHashMap, FxHashSet};

use super::classes::{Class, Members, Slot};
use super::control::{Capture, Delimiter, TagUse, Written};
use super::effects::Effects;
use super::flow::Flow;
use super::graph::{Cause, Passage, Region};
use crate::core::{DEFAULT_TAG, Form, Kind};
use crate::variable::{Name, Origin, Variable};

/// What is known of a tag.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Tag {
    /// The default tag is level 1.
    Level(u32),
    Symbol(Name),
    /// One of the objects of this class, and so equal to no other kind of tag.
    Object(Class),
    Unknown,
}

/// A tag with which the program captures.
pub struct Captured {
    pub tag: Tag,
    pub effect: Effects,
    /// The global by which every operator names it, if that holds one object for good.
    pub constant: Option<Variable>,
}

/// What all the delimiters that may have one tag have in common.
#[derive(Clone, Copy)]
struct Group {
    /// Runs whatever is inside any of them, as a resumption does.
    contexts: Region,
    /// Runs the body of any operator that leaves them in place.
    bodies: Region,
}

impl Flow<'_> {
    pub(super) fn join_prompts(&mut self) -> Vec<Captured> {
        self.share_atomic_tags();
        let captured = self.captured_tags();
        let mut groups: FxHashMap<Option<Class>, Group> = FxHashMap::default();
        let mut group = |flow: &mut Flow, tag: TagUse| {
            let class = if let Tag::Object(class) = flow.tag(tag) { Some(class) } else { None };
            *groups
                .entry(class)
                .or_insert_with(|| Group { contexts: flow.graph.region(), bodies: flow.graph.region() })
        };
        let by_tag: FxHashMap<&Tag, &Captured> = captured.iter().map(|it| (&it.tag, it)).collect();
        let levels: Vec<&Captured> = captured
            .iter()
            .filter(|it| matches!(it.tag, Tag::Level(_)) && it.effect != Effects::UNKNOWN_TAG)
            .collect();
        for Delimiter { tag: used, inside, outside } in std::mem::take(&mut self.controls.delimiters) {
            let (tag, group) = (self.tag(used), group(self, used));
            let own = by_tag.get(&tag).map_or(Effects::NONE, |it| it.effect);
            let is_constant =
                by_tag.get(&tag).and_then(|it| it.constant).map(Written::Variable) == Some(used.written);
            let stops = match tag {
                Tag::Level(level) => (levels.iter())
                    .filter(|it| matches!(it.tag, Tag::Level(lower) if lower <= level))
                    .fold(Effects::DEFAULT_TAG, |all, it| all | it.effect),
                Tag::Symbol(_) => own,
                _ => own.when(is_constant),
            } - Effects::UNKNOWN_TAG
                - Effects::OTHER_OBJECT;
            self.graph.connect(outside, inside, Passage::Delimiter { tag: own, stops });
            self.graph.connect(group.contexts, inside, Passage::Call);
            self.graph.connect(inside, group.bodies, Passage::Call);
        }
        for (tag, body) in std::mem::take(&mut self.controls.bodies) {
            let bodies = group(self, tag).bodies;
            self.graph.connect(bodies, body, Passage::Call);
        }
        for (tag, resumption) in std::mem::take(&mut self.controls.resumptions) {
            let contexts = group(self, tag).contexts;
            self.graph.connect(resumption, contexts, Passage::Call);
        }
        captured
    }

    /// Any tag but an object may equal the default tag, or another such, that it never meets. So they
    /// share their answers and messages, which can bring further tags together.
    fn share_atomic_tags(&mut self) {
        let (delimiters, captures) = (&self.controls.delimiters, &self.controls.captures);
        let tags = delimiters.iter().map(|it| it.tag).chain(captures.iter().map(|it| it.tag));
        let mut separate: Vec<TagUse> =
            tags.filter(|tag| !matches!(tag.written, Written::Level(_))).collect();
        while !separate.is_empty() {
            self.classes.spread_data();
            let atomic: Vec<TagUse> =
                separate.extract_if(.., |tag| !matches!(self.tag(*tag), Tag::Object(_))).collect();
            if atomic.is_empty() {
                break;
            }
            for (tag, slot) in atomic.iter().flat_map(|tag| [(tag, Slot::Answer), (tag, Slot::Message)]) {
                let own = self.classes.slot(tag.class, slot);
                self.put_in(self.controls.shared, slot, Some(own));
            }
        }
    }

    /// Gives each tag its effect, and each operator that of its tag.
    fn captured_tags(&mut self) -> Vec<Captured> {
        let constants = self.constant_objects();
        let (mut captured, mut indices) = (Vec::new(), FxHashMap::default());
        self.graph.everywhere = Effects::DEFAULT_TAG | Effects::UNKNOWN_TAG;
        for Capture { tag: used, region, span } in std::mem::take(&mut self.controls.captures) {
            let tag = self.tag(used);
            let constant = match used.written {
                Written::Variable(variable) if constants.contains(&variable) => Some(variable),
                _ => None,
            };
            let index = *indices.entry(tag.clone()).or_insert_with(|| {
                let effect = match tag {
                    Tag::Level(1) => Effects::DEFAULT_TAG,
                    Tag::Unknown => Effects::UNKNOWN_TAG,
                    Tag::Object(_) => Effects::tag(captured.len()).unwrap_or(Effects::OTHER_OBJECT),
                    _ => Effects::tag(captured.len()).unwrap_or(Effects::UNKNOWN_TAG),
                };
                self.graph.everywhere |= effect.when(!matches!(tag, Tag::Object(_)));
                captured.push(Captured { tag, effect, constant });
                captured.len() - 1
            });
            captured[index].constant.take_if(|earlier| Some(*earlier) != constant);
            self.graph.add_because(region, captured[index].effect, Cause::Operator(span));
        }
        captured
    }

    /// The globals whose initialisers give the library nothing to call, and so run once.
    fn constant_objects(&self) -> FxHashSet<Variable> {
        let variables = &self.program.variables;
        let constant = |form: &Form| {
            let Form::Define(global, value) = form else { return None };
            let operands = match &*value.kind {
                Kind::Primitive(_, operands) => operands,
                Kind::Call(operator, operands) if matches!(*operator.kind, Kind::Variable(it) if variables[it].origin == Origin::Library) => {
                    operands
                }
                _ => return None,
            };
            let is_constant = operands.iter().all(|operand| matches!(*operand.kind, Kind::Constant(_)));
            (is_constant && !variables[*global].assigned).then_some(*global)
        };
        self.program.forms.iter().filter_map(constant).collect()
    }

    fn tag(&self, tag: TagUse) -> Tag {
        match (tag.written, self.classes.members(tag.class)) {
            (Written::Level(level), _) => Tag::Level(level),
            (_, Members::Symbol(name)) if **name == *DEFAULT_TAG => Tag::Level(1),
            (_, Members::Symbol(name)) => Tag::Symbol(name.clone()),
            (_, Members::None | Members::Objects) => Tag::Object(self.classes.find(tag.class)),
            (_, Members::Any) => Tag::Unknown,
        }
    }
}
