//! The closed form as Rust.
//!
//! Each function is a Rust function of one signature, and a tail call is a Rust call in tail
//! position, which LLVM makes a jump. The code has no `unsafe`, and builds under every edition.

mod function;
mod guesses;
mod instance;
mod instruction;
mod layout;
mod names;
mod source_line;
mod tables;

use std::fmt::Write;

use bumpalo::Bump;

use self::function::Emitter;
use self::guesses::Guesses;
pub use self::instance::{instance, is_keyword, shapes};
use self::layout::{Layout, Marks};
use self::names::Names;
use self::source_line::source_line;
pub use self::tables::Tables;
use crate::closure::Program;
use crate::source::Sources;

/// `rustc` compiles modules in parallel, so a large program is cut into parts of so many functions.
const PART: usize = 200;

/// More than most functions take. The text is reserved at once, since it can be tens of megabytes.
const BYTES_PER_FUNCTION: usize = 1024;

const MAIN: &str = "\
fn main() {
    runtime::engine::main(&program::PROGRAM)
}

#[global_allocator]
static ALLOCATOR: runtime::heap::Allocator = runtime::heap::Allocator(std::alloc::System);

";

/// Emitted code is not for tidying by hand.
const LINTS: &str = "#[allow(unused, unused_qualifications, unused_results, unreachable_pub, missing_docs)]\n\
    #[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]";

/// Where an executable gets the runtime.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Linkage {
    /// From the end of its own file.
    Standalone,
    /// From the crate `unshift_runtime`.
    Crate,
}

/// The runtime, as the source of a crate.
pub fn runtime() -> &'static str {
    unshift_runtime::TEXT
}

/// The source of an executable.
pub fn program(program: &Program, sources: &Sources, linkage: Linkage) -> String {
    let advice = match linkage {
        Linkage::Crate => {
            concat!("It needs the crate unshift-runtime = \"=", env!("CARGO_PKG_VERSION"), "\".")
        }
        Linkage::Standalone => "Build it with `rustc -O`.",
    };
    let mut text = format!("// Compiled from Scheme by unshift. {advice}\n\n{MAIN}");
    module(program, sources, "super::runtime", &mut Tables::new(program), &mut text);
    match linkage {
        Linkage::Crate => text += "\nextern crate unshift_runtime as runtime;\n",
        Linkage::Standalone => text.extend(["\n#[allow(unused)]\nmod runtime {\n", runtime(), "}\n"]),
    }
    text
}

/// The program's own module, and the source that each function and each operation in it translates.
pub fn marked(program: &Program, sources: &Sources) -> (String, Marks) {
    let (mut text, mut tables) = (String::new(), Tables::new(program));
    tables.marks = Some(Marks::new());
    module(program, sources, "unshift_runtime", &mut tables, &mut text);
    (text, tables.marks.unwrap_or_default())
}

/// Adds `mod program { … }`, with a `pub static PROGRAM`. `runtime` is the path of the runtime from
/// inside it.
pub fn module(program: &Program, sources: &Sources, runtime: &str, tables: &mut Tables, text: &mut String) {
    let (names, guesses) = (Names::new(program), Guesses::new(program));
    text.reserve(program.order.len() * BYTES_PER_FUNCTION);
    let _ = writeln!(text, "{LINTS}\nmod program {{\n    use {runtime}::emitted::*;");
    let mut strings = Bump::new();
    let is_cut = program.order.len() > PART;
    for (number, part) in program.order.chunks(PART).enumerate() {
        if is_cut {
            let _ = write!(
                text,
                "\n    use self::part_{number}::*;\n    mod part_{number} {{\n        use super::*;\n"
            );
        }
        for &function in part {
            strings.reset();
            let layout = Layout { documents: &pretty::Arena::new(), strings: &strings };
            let line = source_line(program.functions[function.0].span, sources);
            let items = Emitter::new(program, &names, &guesses, tables, layout, function).items(line);
            let marks = layout.render_marked(items, if is_cut { 2 } else { 1 }, text);
            tables.marks.iter_mut().for_each(|all| all.extend_from_slice(&marks));
        }
        if is_cut {
            *text += "    }\n";
        }
    }
    let layout = Layout { documents: &pretty::Arena::new(), strings: &strings };
    layout.render(tables.descriptor(program, &names, sources, layout), 1, text);
    *text += "}\n";
}

#[cfg(test)]
mod tests;
