//! Safe programs that would break the heap. Each marked line must be refused, with those words.

use runtime::heap::*;
use std::{any::Any, mem, thread};

fn shared<T: Sync>() {}
fn sent<T: Send>() {}

fn a_runtime_moves_between_threads() {
    sent::<Runtime>();
}

fn two_threads_write_one_string(text: Value) {
    thread::scope(|scope| {
        scope.spawn(move || text.as_string().unwrap()[0].set('a')); // refused: cannot be sent between threads
        text.as_string().unwrap()[0].set('b');
    });
}

fn nothing_with_a_brand_reaches_another_thread<'h>() {
    shared::<Value<'h>>(); // refused: cannot be shared between threads
    sent::<Pair<'h>>(); // refused: cannot be sent between threads
    sent::<Slots<'h>>(); // refused: cannot be sent between threads
    sent::<Frame<'h, 1>>(); // refused: cannot be sent between threads
    sent::<Cursor<'h>>(); // refused: cannot be sent between threads
    sent::<Room<'h>>(); // refused: cannot be sent between threads
    sent::<Machine<'h>>(); // refused: cannot be sent between threads
    shared::<Roots<'h>>(); // refused: cannot be shared between threads
}

fn a_value_outlives_its_scope(runtime: &mut Runtime) {
    let _value = runtime.enter(|m| m.roots.lc); // refused: lifetime may not live long enough
}

fn a_string_outlives_its_scope(runtime: &mut Runtime) {
    let mut kept = None;
    runtime.enter(|m| kept = m.roots.lc.as_string()); // refused: escapes
}

fn a_value_hides_its_brand(runtime: &mut Runtime) {
    let _hidden: Box<dyn Any> = runtime.enter(|m| Box::new(m.roots.lc) as _); // refused: lifetime may not live long enough
}

fn a_brand_is_shortened<'long: 'short, 'short>(value: Value<'long>) -> Value<'short> {
    value // refused: lifetime may not live long enough
}

fn a_value_enters_another_heap(one: &mut Runtime, other: &mut Runtime) {
    one.enter(|m| other.enter(|n| n.roots.lc = m.roots.lc)); // refused: escapes
}

fn two_machines_change_places(one: &mut Runtime, other: &mut Runtime) {
    one.enter(|m| other.enter(|n| mem::swap(m, n))); // refused: escapes
}

fn objects_move_inside_a_scope(runtime: &mut Runtime) {
    runtime.enter(|_| runtime.collect()); // refused: E0501
}

fn a_machine_collects(m: &mut Machine) {
    m.collect(); // refused: private
}

fn one_cursor_is_reserved_twice<'h>(m: &Machine<'h>, at: Cursor<'h>) {
    let _rooms = (m.reserve(at), m.reserve(at)); // refused: moved value
}

fn a_room_is_used_after_it_is_left<'h>(mut room: Room<'h>) {
    let _at = room.leave();
    room.pair(Value::NULL, Value::NULL); // refused: moved value
}

fn a_value_is_forged<'h>() -> Value<'h> {
    Value::from_word(1) // refused: private
}

fn a_closure_is_smaller_than_its_code_expects(room: &mut Room, code: &'static Code<2>) {
    room.closure(code, [Value::NULL]); // refused: mismatched types
}

fn code_dies_before_its_closure(room: &mut Room, code: Code<1>) {
    room.closure(&code, [Value::NULL]); // refused: does not live long enough
}
