//! Scheme's types, as they are laid out in the heap's objects.

mod equal;
mod hash;
mod list;
mod numeric;
mod record;

pub use self::equal::{equal, eqv, has_one_word, is_nan};
pub use self::hash::ValueMap;
pub use self::list::{Builder, Walk};
pub use self::numeric::Numeric;
pub use self::record::{ErrorObject, Record, Visibility};
