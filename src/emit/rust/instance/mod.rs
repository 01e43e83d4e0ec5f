//! A module for a Rust crate: the program, and an `Instance` with a method for each export. If the module
//! has host procedures, the methods that run Scheme are on `With`, so that no call can lack its host.

mod comment;
mod host;
mod names;
mod shape;

use self::comment::documentation;
use self::names::Identifiers;
pub use self::names::is_keyword;
pub use self::shape::shapes;
use self::shape::{Shape, Shapes};
use super::layout::{Document, Layout, spell};
use super::tables::string;
use super::{LINTS, Tables, module};
use crate::closure::Program;
use crate::core::Export;
use crate::source::Sources;

/// The types, and what they have whatever the exports.
struct Frame {
    text: &'static str,
    public: &'static str,
    /// Its methods, and those of the prelude's traits that would hide one of ours.
    taken: &'static [&'static str],
}

const ALONE: Frame = Frame {
    text: concat!(include_str!("frame/common.rs"), "\n", include_str!("frame/alone.rs")),
    public: "Instance",
    taken: &["new", "with_options", "into", "try_into"],
};

const HOSTED: Frame = Frame {
    text: concat!(include_str!("frame/common.rs"), "\n", include_str!("frame/hosted.rs")),
    public: "{Host, Instance, With}",
    taken: &["new", "with_options", "into", "try_into", "with", "with_shared"],
};

pub fn instance(program: &Program, shapes: &Shapes, sources: &Sources) -> String {
    let (mut tables, mut code) = (Tables::new(program), String::new());
    module(program, sources, "::unshift_runtime", &mut tables, &mut code);
    let (embedding, exports) = program.exports.split_last().expect("a module exports `%embedding`");
    let Frame { text: frame, public, taken } = if shapes.hosts.is_empty() { ALONE } else { HOSTED };

    let mut text = String::from("// Compiled from Scheme by unshift.\n\n");
    text += &format!(
        "{LINTS}\npub use self::instance::{public};\n\n{LINTS}\n#[allow(rustdoc::all)]\nmod instance {{\n"
    );
    text.extend(frame.lines().map(|line| format!("    {line}").trim_end().to_owned() + "\n"));
    let out = Layout { documents: &pretty::Arena::new(), strings: &bumpalo::Bump::new() };
    let hosts: Vec<_> = shapes.hosts.iter().map(|host| string(&host.name)).collect();
    let apply = program.top_level_apply.expect("a program with exports can apply them");
    let fields = vec![
        out.text("program: &super::program::PROGRAM,"),
        out.text(format!("apply: {},", tables.global(apply))),
        out.text(format!("embedding: {},", tables.global(embedding.variable))),
        out.list("hosts: &[", &hosts, "],"),
    ];
    out.render(out.block(out.text("static MODULE: Module = Module"), fields) + ";", 1, &mut text);

    let mut identifiers = Identifiers::besides(taken);
    let names = identifiers.name_all(exports.iter().map(|export| &*export.name));
    let mut methods = Vec::new();
    for ((export, shape), name) in exports.iter().zip(&shapes.exports).zip(names) {
        let target = target(export, program, &tables, sources);
        let mut add =
            |action, name| methods.push(Method { export, shape, action, name, target: target.clone() });
        if let Shape::Value = shape {
            add(Action::Read, name);
        } else {
            add(Action::Call, name.clone());
            add(Action::Spawn, identifiers.claim(format!("spawn_{}", name.trim_end_matches('_'))));
        }
    }
    if !shapes.hosts.is_empty() {
        host::items(&shapes.hosts, out).into_iter().for_each(|item| out.render(item, 1, &mut text));
        implement("impl<C: Context, H> With<C, H>", methods.iter(), &mut text);
        methods.retain(|method| method.action != Action::Call);
    }
    implement("impl Instance", methods.iter(), &mut text);
    text + "}\n\n" + &code
}

/// The runtime's `Export`.
fn target(export: &Export, program: &Program, tables: &Tables, sources: &Sources) -> String {
    let span = program.variables[export.variable].span;
    let at = sources.location(span);
    let place =
        if span.is_reportable() { format!("{}:{}:{}", at.file, at.line, at.column) } else { String::new() };
    format!("Export {{ global: {}, place: {} }}", tables.global(export.variable), string(&place))
}

fn implement<'m>(head: &str, methods: impl Iterator<Item = &'m Method<'m>>, text: &mut String) {
    *text += &format!("\n    {head} {{");
    for method in methods {
        let out = Layout { documents: &pretty::Arena::new(), strings: &bumpalo::Bump::new() };
        out.render(method.document(out), 2, text);
    }
    *text += "    }\n";
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Action {
    Read,
    Call,
    Spawn,
}

struct Method<'m> {
    export: &'m Export,
    shape: &'m Shape,
    action: Action,
    name: String,
    target: String,
}

impl Method<'_> {
    fn document<'a>(&self, out: Layout<'a>) -> Document<'a> {
        let (mut parameters, mut arguments) = (vec!["&mut self".to_owned()], vec!["&mut self.0".to_owned()]);
        if let Shape::Procedure { required, rest } = self.shape {
            let mut names =
                Identifiers::besides(&[]).name_all(required.iter().chain(rest).map(|name| &**name));
            let rest = rest.as_ref().and_then(|_| names.pop());
            parameters.extend(names.iter().map(|name| format!("{name}: impl IntoScheme")));
            parameters.extend(rest.iter().map(|name| format!("{name}: impl Arguments")));
            let opened: String = names.iter().map(|name| format!("Pair({name}, ")).collect();
            arguments.push(opened + rest.as_deref().unwrap_or("()") + &")".repeat(names.len()));
        }
        let Export { name, comment, .. } = self.export;
        let (verb, generics, result, comment) = match self.action {
            Action::Read => ("read", "R: FromScheme", "R", comment),
            Action::Call => ("call", "R: FromScheme", "R", comment),
            Action::Spawn => {
                ("spawn", "Y, R", "Coroutine<Y, R>", &format!("A call of `{name}` as a coroutine."))
            }
        };
        let head = spell!(out, "pub fn {}<{generics}>(", self.name);
        let head = out.list(head, &parameters, spell!(out, ") -> Result<{result}, Error>"));
        let mut lines: Vec<_> = documentation(name, comment).into_iter().map(|line| out.text(line)).collect();
        lines.push(out.block(head, vec![out.list(spell!(out, "{}.{verb}(", self.target), &arguments, ")")]));
        out.lines(lines)
    }
}
