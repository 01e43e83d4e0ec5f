//! Joins the runtime's modules into the one text that an emitted file embeds.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

/// Marks the modules that a program needs when Rust does not call into it.
const HIDDEN: &str = "#[doc(hidden)]";

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=src");
    let root = fs::read_to_string("src/lib.rs")?;
    let mut text = String::new();
    for (before, line) in root.lines().zip(root.lines().skip(1)) {
        if before == HIDDEN && declared_module(line).is_some() {
            include(line, Path::new("src"), &mut text)?;
        }
    }
    fs::write(PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default()).join("runtime.txt"), text)
}

fn declared_module(line: &str) -> Option<&str> {
    let (visibility, name) = line.strip_suffix(';')?.split_once("mod ")?;
    (visibility.is_empty() || visibility.starts_with("pub")).then_some(name)
}

/// Adds a line of a file in `folder`; a `mod name;` becomes `mod name { … }`.
fn include(line: &str, folder: &Path, text: &mut String) -> io::Result<()> {
    let Some(name) = declared_module(line) else {
        *text += line;
        *text += "\n";
        return Ok(());
    };
    let folder = folder.join(name);
    let file =
        if folder.join("mod.rs").exists() { folder.join("mod.rs") } else { folder.with_extension("rs") };
    *text += line.trim_end_matches(';');
    *text += " {\n";
    fs::read_to_string(file)?.lines().try_for_each(|line| include(line, &folder, text))?;
    *text += "}\n";
    Ok(())
}
