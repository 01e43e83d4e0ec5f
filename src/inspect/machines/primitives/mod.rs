//! The primitives that the machines cover: the rule δ.

mod call;
mod lists;
mod numbers;
mod objects;
mod output;
mod text;
mod vectors;

use unshift_runtime::primitives::Primitive;

use self::call::Call;
use super::data::Value;
use super::world::{Fault, Stop, World};

type Meaning = fn(&mut Call) -> Result<Value, Fault>;

fn meaning(primitive: Primitive) -> Option<Meaning> {
    [numbers::meaning, lists::meaning, objects::meaning, vectors::meaning, text::meaning, output::meaning]
        .iter()
        .find_map(|meaning| meaning(primitive))
}

pub fn covers(primitive: Primitive) -> bool {
    meaning(primitive).is_some()
}

pub fn apply(primitive: Primitive, arguments: Vec<Value>, world: &mut World) -> Result<Value, Fault> {
    let meaning = meaning(primitive).ok_or_else(|| Fault::Stop(Stop::uncovered(primitive, world.site)))?;
    let parameters = primitive.parameters();
    let outcome = if parameters.accepts(arguments.len()) {
        meaning(&mut Call { primitive, arguments, world })
    } else {
        Err(Fault::count(parameters.minimum(), parameters.maximum(), arguments))
    };
    let name = primitive.name();
    outcome.map_err(|fault| if name.starts_with('%') { fault } else { fault.within(name) })
}

/// The last argument of `apply`.
pub fn spread(list: &Value) -> Result<Vec<Value>, Fault> {
    call::list(list).map_err(|fault| fault.within("apply"))
}
