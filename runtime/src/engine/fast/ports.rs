//! The fast paths of ports: one ASCII character, from or to the buffer.

use super::super::super::heap::{Machine, Resource, Value};
use super::super::super::machine::Site;
use super::super::super::port::Port;
use super::super::super::primitives::code;

impl<'h> Machine<'h> {
    #[inline]
    pub fn read_character(&mut self, port: Value<'h>, site: Site) -> Option<Value<'h>> {
        self.ready_character(port, 1).or_else(|| self.primitive1(&code::ReadChar, port, site))
    }

    #[inline]
    pub fn peek_character(&mut self, port: Value<'h>, site: Site) -> Option<Value<'h>> {
        self.ready_character(port, 0).or_else(|| self.primitive1(&code::PeekChar, port, site))
    }

    #[inline(always)]
    fn ready_character(&mut self, port: Value<'h>, taken: usize) -> Option<Value<'h>> {
        let Port::Input(slot) = Port::from_index(port.as_resource(Resource::Port)?) else { return None };
        let input = self.state.ports.inputs.get_mut(slot)?;
        let character = input.ready_ascii()?;
        input.skip(taken);
        Some(Value::character(character))
    }

    #[inline]
    pub fn write_character(
        &mut self,
        character: Value<'h>,
        port: Value<'h>,
        site: Site,
    ) -> Option<Value<'h>> {
        self.buffer_character(character, port)
            .or_else(|| self.primitive2(&code::WriteChar, character, port, site))
    }

    #[inline(always)]
    fn buffer_character(&mut self, character: Value<'h>, port: Value<'h>) -> Option<Value<'h>> {
        let Port::Output(slot) = Port::from_index(port.as_resource(Resource::Port)?) else { return None };
        let is_written = self.state.ports.outputs.get_mut(slot)?.try_ascii(character.as_character()?);
        is_written.then_some(Value::UNSPECIFIED)
    }
}
