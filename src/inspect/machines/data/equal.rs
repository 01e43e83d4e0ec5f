//! `eqv?` and `equal?`.

use std::ptr;
use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::{Port, Value};

impl Value {
    pub fn is_eqv(&self, other: &Value) -> bool {
        use Value::*;
        match (self, other) {
            (Unspecified, Unspecified) | (Undefined, Undefined) | (Null, Null) => true,
            (Boolean(one), Boolean(other)) => one == other,
            (Number(one), Number(other)) => one == other,
            (Character(one), Character(other)) => one == other,
            (Symbol(one), Symbol(other)) => one == other,
            (String(one), String(other)) => Rc::ptr_eq(one, other),
            (Object(one), Object(other)) => Rc::ptr_eq(one, other),
            (Procedure(one), Procedure(other)) => Rc::ptr_eq(one, other),
            (Port(one), Port(other)) => one.is(other),
            _ => false,
        }
    }

    /// Two objects that are met again are taken to be equal, so this ends on cycles.
    pub fn is_equal(&self, other: &Value) -> bool {
        let mut met = FxHashSet::default();
        let mut waiting = vec![(self.clone(), other.clone())];
        while let Some((one, other)) = waiting.pop() {
            if let (Some(one), Some(other)) = (one.as_visible(), other.as_visible()) {
                let (ours, theirs) = (one.fields.borrow(), other.fields.borrow());
                if one.kind != other.kind || ours.len() != theirs.len() {
                    return false;
                }
                if met.insert((ptr::from_ref(one), ptr::from_ref(other))) {
                    waiting.extend(ours.iter().cloned().zip(theirs.iter().cloned()));
                }
            } else if !matches!((&one, &other), (Value::String(one), Value::String(other)) if one == other)
                && !one.is_eqv(&other)
            {
                return false;
            }
        }
        true
    }
}

impl Port {
    fn is(&self, other: &Port) -> bool {
        match (self, other) {
            (Port::Standard, Port::Standard) => true,
            (Port::String(one), Port::String(other)) => Rc::ptr_eq(one, other),
            _ => false,
        }
    }
}
