//! What a closure's code says of itself, whether it is compiled or interpreted.

use super::super::heap::{Arity, Holds, Kind, Machine, Slots, Value};
use super::state::Site;

/// What a `Code` has, for a function of the interpreter's.
pub enum Description {
    Procedure { name: Box<str>, is_continuation: bool },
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

    /// A procedure's name, and whether it is a captured continuation. Only those take any number of values.
    pub fn name_of(&self, value: Value) -> Option<(&str, bool)> {
        match (value.as_closure().map(|closure| closure.signature()), self.description(value)) {
            (Some(signature), _) => Some((signature.name, signature.arity == Arity::Values)),
            (_, Some(&Description::Procedure { ref name, is_continuation })) => Some((name, is_continuation)),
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
