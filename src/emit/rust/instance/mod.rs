//! A module for a Rust crate: the program, and an `Instance` with a method for each export.

mod comment;
mod names;
mod shape;

use self::comment::documentation;
use self::names::Identifiers;
pub use self::shape::{Shape, shapes};
use super::layout::{Document, Layout, spell};
use super::tables::string;
use super::{LINTS, Tables, module};
use crate::closure::Program;
use crate::core::Export;
use crate::source::Sources;

/// The type, and what it has whatever the exports. It expects a constant `APPLY`.
const FRAME: &str = include_str!("frame.rs");
/// The methods of the frame, and those of the prelude's traits that would hide one of ours.
const TAKEN_METHODS: &[&str] = &["new", "with_options", "into", "try_into"];

/// `shapes` has one for each of the program's exports.
pub fn instance(program: &Program, shapes: &[Shape], sources: &Sources) -> String {
    let (mut tables, mut code) = (Tables::new(program), String::new());
    module(program, sources, "::unshift_runtime", &mut tables, &mut code);
    // With no export, nothing can be called.
    let apply = program.top_level_apply.map_or(0, |apply| tables.global(apply));
    let names = Identifiers::besides(TAKEN_METHODS).name_all(program.exports.iter().map(|it| &*it.name));

    let mut text = String::from("// Compiled from Scheme by unshift.\n\n");
    text += &format!(
        "{LINTS}\npub use self::instance::Instance;\n\n{LINTS}\n#[allow(rustdoc::all)]\nmod instance {{\n"
    );
    text.extend(FRAME.lines().map(|line| format!("    {line}").trim_end().to_owned() + "\n"));
    text += &format!("\n    const APPLY: usize = {apply};\n\n    impl Instance {{");
    for ((export, shape), name) in program.exports.iter().zip(shapes).zip(names) {
        let span = program.variables[export.variable].span;
        let at = sources.location(span);
        let place = if span.is_reportable() {
            format!("{}:{}:{}", at.file, at.line, at.column)
        } else {
            String::new()
        };
        let place = string(&place);
        let target = format!("&Export {{ global: {}, place: {place} }}", tables.global(export.variable));
        let out = Layout { documents: &pretty::Arena::new(), strings: &bumpalo::Bump::new() };
        out.render(method(export, shape, &name, target, out), 2, &mut text);
    }
    text + "    }\n}\n\n" + &code
}

fn method<'a>(export: &Export, shape: &Shape, name: &str, target: String, out: Layout<'a>) -> Document<'a> {
    let mut parameters = vec!["&mut self".to_owned()];
    let body = match shape {
        Shape::Value => out.list("self.0.read_export(", &[target], ")"),
        Shape::Procedure { required, rest } => {
            let mut names =
                Identifiers::besides(&[]).name_all(required.iter().chain(rest).map(|name| &**name));
            let rest = rest.as_ref().and_then(|_| names.pop());
            parameters.extend(names.iter().map(|name| format!("{name}: impl IntoScheme")));
            parameters.extend(rest.iter().map(|name| format!("{name}: impl Arguments")));
            let opened: String = names.iter().map(|name| format!("Then({name}, ")).collect();
            let arguments = opened + rest.as_deref().unwrap_or("()") + &")".repeat(names.len());
            out.list("self.0.call_export(", &[target, arguments], ")")
        }
    };
    let head = out.list(spell!(out, "pub fn {name}<R: FromScheme>("), &parameters, ") -> Result<R, Error>");
    let mut lines: Vec<_> = documentation(export).into_iter().map(|line| out.text(line)).collect();
    lines.push(out.block(head, vec![body]));
    out.lines(lines)
}
