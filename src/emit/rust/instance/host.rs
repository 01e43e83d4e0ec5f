//! The trait that has a method for each host procedure.

use super::comment::documentation;
use super::names::Identifiers;
use crate::core::HostProcedure;
use crate::emit::rust::layout::{Document, Layout};
use crate::emit::rust::tables::string;

const SCOPE: &str = "scope: &mut Scope<'_, 'h>";
const RESULT: &str = ") -> Result<Local<'h>, Error>";

/// The trait, and the function that calls its methods by number.
pub fn items<'a>(hosts: &[HostProcedure], out: Layout<'a>) -> [Document<'a>; 2] {
    let names = Identifiers::besides(&[]).name_all(hosts.iter().map(|host| &*host.name));
    let (mut methods, mut arms) = (Vec::new(), Vec::new());
    for (number, (host, name)) in hosts.iter().zip(names).enumerate() {
        let count = host.parameters.len() + usize::from(host.rest.is_some());
        let mut header: Vec<&str> =
            [&host.name].into_iter().chain(&host.parameters).map(|it| &**it).collect();
        header.extend(host.rest.iter().flat_map(|rest| [".", &**rest]));
        let comment = format!("{}\n\n  (define-host ({}))", host.comment, header.join(" "));
        methods.extend(
            documentation(&host.name, comment.trim_start_matches('\n')).into_iter().map(|it| out.text(it)),
        );
        methods.push(
            out.text(format!("fn {name}<'h>(&mut self, arguments: [Local<'h>; {count}], {SCOPE}{RESULT};")),
        );
        arms.push(
            out.text(format!("{number} => scope.call_host({}, host, H::{name}, list),", string(&host.name))),
        );
    }
    arms.push(out.text("_ => ::core::unreachable!(),"));
    let purpose = "/// The procedures that the module needs. Implement it with `unshift_runtime::host!`.";
    let parameters = ["host: &mut H", "number: usize", "list: Local<'h>", SCOPE];
    [
        out.lines(vec![out.text(purpose), out.block(out.text("pub trait Host"), methods)]),
        out.block(
            out.list("fn dispatch<'h, H: Host>(", &parameters, RESULT),
            vec![out.block(out.text("match number"), arms)],
        ),
    ]
}
