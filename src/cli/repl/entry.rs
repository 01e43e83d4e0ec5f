//! What an entry asks for: Scheme forms, or a command that begins with a comma.

#[derive(Clone, Copy)]
pub enum Action {
    Cps,
    Step,
    Help,
    Quit,
}

pub struct Command {
    pub name: &'static str,
    action: Action,
    /// What has to follow the name.
    operand: &'static str,
    purpose: &'static str,
}

pub const COMMANDS: &[Command] = &[
    Command { name: "cps", action: Action::Cps, operand: "EXPR", purpose: "show it in CPS" },
    Command { name: "step", action: Action::Step, operand: "EXPR", purpose: "reduce it one step at a time" },
    Command { name: "help", action: Action::Help, operand: "", purpose: "list these commands" },
    Command { name: "quit", action: Action::Quit, operand: "", purpose: "leave, as Ctrl-D does" },
];

/// The command that `text` is, if any, and its operand. The start of a name is enough.
pub fn command(text: &str) -> Option<Result<(Action, &str), String>> {
    let rest = text.trim().strip_prefix(',')?;
    let (name, operand) =
        rest.split_at(rest.find(|next: char| !next.is_alphanumeric()).unwrap_or(rest.len()));
    Some(match COMMANDS.iter().find(|command| !name.is_empty() && command.name.starts_with(name)) {
        None => Err(format!("unknown command `,{name}`: `,help` lists the commands")),
        Some(command) if operand.is_empty() && !command.operand.is_empty() => Err(format!(
            "`,{0}` needs an expression, as in `,{0} (reset (+ 1 (shift k (k 2))))`",
            command.name
        )),
        Some(command) => Ok((command.action, operand.trim_start())),
    })
}

pub fn help() -> String {
    let line = |command: &Command| {
        format!("{:<12} {}\n", format!(",{} {}", command.name, command.operand), command.purpose)
    };
    COMMANDS.iter().map(line).collect()
}
