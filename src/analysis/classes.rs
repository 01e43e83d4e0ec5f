//! Classes of values, by unification, as in Steensgaard's "Points-to analysis in almost linear time".
//!
//! Two values are in one class if they can meet. A class has another class in each of its slots, for
//! what its pairs, vectors, records and procedures hold, take and give.

use crate::variable::Name;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Class(u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    Car,
    Cdr,
    /// Any item of a vector.
    Item,
    Field(u8),
    /// Multiple values, as a list.
    Values,
    /// A procedure's arguments, as a list.
    Arguments,
    Result,
    /// What the delimiters of a tag return.
    Answer,
    /// What is given to the handlers of a tag.
    Message,
}

/// What the members of a class can be, as far as it matters when one is compared as a tag.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Members {
    #[default]
    None,
    Symbol(Name),
    /// Objects that the program makes, and so are in no other class.
    Objects,
    Any,
}

#[derive(Clone, Copy, Default)]
pub struct Traits {
    /// It is in all of its own slots: nothing is known of its shape.
    pub is_shapeless: bool,
    /// It has literal or read data, whose parts can be any atoms.
    pub has_data: bool,
    /// A call whose callee is not known gives it any number of arguments but one.
    pub has_other_calls: bool,
    /// It has multiple values, or is expected to.
    pub has_several: bool,
}

#[derive(Default)]
struct Root {
    slots: Vec<(Slot, Class)>,
    members: Members,
    traits: Traits,
}

#[derive(Default)]
pub struct Classes {
    parents: Vec<Class>,
    ranks: Vec<u8>,
    roots: Vec<Root>,
}

impl Classes {
    pub fn fresh(&mut self, members: Members) -> Class {
        let class = Class(self.parents.len() as u32);
        self.parents.push(class);
        self.ranks.push(0);
        self.roots.push(Root { members, ..Root::default() });
        class
    }

    pub fn shapeless(&mut self) -> Class {
        let class = self.fresh(Members::Any);
        self.traits_mut(class).is_shapeless = true;
        class
    }

    /// The one name of all that have been unified with it. Union by rank keeps the path short.
    pub fn find(&self, mut class: Class) -> Class {
        while self.parents[class.0 as usize] != class {
            class = self.parents[class.0 as usize];
        }
        class
    }

    pub fn members(&self, class: Class) -> &Members {
        &self.root(class).members
    }

    pub fn admit(&mut self, class: Class, members: Members) {
        let own = &mut self.root_mut(class).members;
        if *own == Members::None {
            *own = members;
        } else if members != Members::None && *own != members {
            *own = Members::Any;
        }
    }

    pub fn traits(&self, class: Class) -> Traits {
        self.root(class).traits
    }

    pub fn traits_mut(&mut self, class: Class) -> &mut Traits {
        &mut self.root_mut(class).traits
    }

    /// The class in a slot, if anything has mentioned it.
    pub fn peek(&self, class: Class, slot: Slot) -> Option<Class> {
        let root = self.root(class);
        if root.traits.is_shapeless {
            return Some(class);
        }
        root.slots.iter().find(|(own, _)| *own == slot).map(|(_, inner)| *inner)
    }

    pub fn slot(&mut self, class: Class, slot: Slot) -> Class {
        self.peek(class, slot).unwrap_or_else(|| {
            let inner = self.fresh(Members::None);
            self.root_mut(class).slots.push((slot, inner));
            inner
        })
    }

    pub fn unify(&mut self, one: Class, other: Class) {
        let mut pending = Vec::new();
        self.join(one, other, &mut pending);
        while let Some((one, other)) = pending.pop() {
            self.join(one, other, &mut pending);
        }
    }

    /// Merges two classes, and leaves their slots to be merged.
    fn join(&mut self, one: Class, other: Class, pending: &mut Vec<(Class, Class)>) {
        let (mut kept, mut gone) = (self.find(one), self.find(other));
        if kept == gone {
            return;
        }
        match self.ranks[kept.0 as usize].cmp(&self.ranks[gone.0 as usize]) {
            std::cmp::Ordering::Less => (kept, gone) = (gone, kept),
            std::cmp::Ordering::Equal => self.ranks[kept.0 as usize] += 1,
            std::cmp::Ordering::Greater => {}
        }
        self.parents[gone.0 as usize] = kept;
        let Root { slots, members, traits } = std::mem::take(&mut self.roots[gone.0 as usize]);
        self.admit(kept, members);
        let root = self.root_mut(kept);
        root.traits.is_shapeless |= traits.is_shapeless;
        root.traits.has_data |= traits.has_data;
        root.traits.has_other_calls |= traits.has_other_calls;
        root.traits.has_several |= traits.has_several;
        for (slot, inner) in slots {
            match root.slots.iter().find(|(own, _)| *own == slot) {
                Some(&(_, own)) => pending.push((own, inner)),
                None => root.slots.push((slot, inner)),
            }
        }
        if root.traits.is_shapeless {
            pending.extend(root.slots.drain(..).map(|(_, inner)| (kept, inner)));
        }
    }

    /// Admits any atom to each part of literal or read data.
    pub fn spread_data(&mut self) {
        let has_data = |class: &Class| self.roots[class.0 as usize].traits.has_data;
        let mut pending: Vec<Class> = (0..self.roots.len() as u32).map(Class).filter(has_data).collect();
        while let Some(class) = pending.pop() {
            for inner in
                [Slot::Car, Slot::Cdr, Slot::Item].map(|slot| self.peek(class, slot)).into_iter().flatten()
            {
                self.admit(inner, Members::Any);
                if !std::mem::replace(&mut self.traits_mut(inner).has_data, true) {
                    pending.push(inner);
                }
            }
        }
    }

    fn root(&self, class: Class) -> &Root {
        &self.roots[self.find(class).0 as usize]
    }

    fn root_mut(&mut self, class: Class) -> &mut Root {
        let index = self.find(class).0 as usize;
        &mut self.roots[index]
    }
}
