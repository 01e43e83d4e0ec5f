//! What every machine computes with. Data and primitives are the runtime's. Only procedures are the
//! machines' own, as they hold terms and contexts.

mod bindings;
mod heap;
mod spelling;
mod stack;
mod value;

pub use bindings::Bindings;
pub use heap::{Failure, Heap};
pub use spelling::Spelling;
pub use stack::{Shared, Stack, share};
pub use value::{Procedure, Value};
