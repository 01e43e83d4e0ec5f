//! What a closure's code says of itself, whether it is compiled or interpreted.

use super::super::heap::{Holds, Kind, Machine, Slots, Value};
use super::state::Site;

/// The name of a procedure that is a captured continuation.
pub const CONTINUATION: &str = "%continuation";

/// What a `Code` has, for a function of the interpreter's.
pub enum Description {
    Procedure(Box<str>),
    Frame(Site, Holds),
}

/// The interpreter's functions, in the order of the addresses at which they start. The first slot of one
/// of their closures has that address in its low half.
pub type Descriptions = Vec<(u32, Description)>;

impl<'h> Machine<'h> {
    fn description(&self, value: Value) -> Option<&Description> {
        let start = value.as_object(Kind::Interpreted)?.get(0)?.as_fixnum()? as u32;
        let descriptions = &self.state.descriptions;
        descriptions.binary_search_by_key(&start, |entry| entry.0).ok().map(|index| &descriptions[index].1)
    }

    pub fn name_of(&self, procedure: Value) -> Option<&str> {
        match (procedure.as_closure(), self.description(procedure)) {
            (Some(closure), _) => Some(closure.signature().name),
            (_, Some(Description::Procedure(name))) => Some(name),
            _ => None,
        }
    }

    /// `None` for anything but a frame.
    pub fn frame_of(&self, value: Value<'h>) -> Option<(Site, Holds)> {
        match (value.as_closure(), self.description(value)) {
            (Some(closure), _) => closure.frame(),
            (_, Some(&Description::Frame(site, holds))) => Some((site, holds)),
            _ => None,
        }
    }

    /// Those of an interpreted closure follow its address.
    pub fn free_variables(&self, value: Value<'h>) -> Option<Slots<'h>> {
        value.as_closure().map(|closure| closure.slots()).or_else(|| value.as_object(Kind::Interpreted))
    }
}
