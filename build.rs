//! Indexes the Scheme files that programs are linked with, so that a program's start-up does not
//! depend on how many there are. `src/library.rs` includes the result.

#[allow(dead_code)]
#[path = "src/library/paragraphs.rs"]
mod paragraphs;

use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs, io};

const FOLDERS: [&str; 4] = ["library/control", "library/modules", "library/procedures", "library/syntax"];

fn gather(folder: &str, paths: &mut Vec<String>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let path = format!("{folder}/{}", entry.file_name().to_string_lossy());
        if entry.file_type()?.is_dir() {
            gather(&path, paths)?;
        } else if path.ends_with(".scm") {
            paths.push(path);
        }
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut paths = Vec::new();
    for folder in FOLDERS {
        println!("cargo::rerun-if-changed={folder}");
        gather(folder, &mut paths)?;
    }
    paths.sort();
    let texts = paths.iter().map(fs::read_to_string).collect::<io::Result<Vec<_>>>()?;
    let mut forms = Vec::new();
    for (file, text) in texts.iter().enumerate() {
        forms.extend(paragraphs::index(text).map(|form| (&text[form.name.clone()], file, form)));
    }
    forms.sort_by_key(|form| (form.0, form.1));

    let mut code =
        format!("pub static FILES: &[LibraryFile] = files!{paths:?};\nstatic INDEX: &[Entry] = &[\n");
    for (_, file, paragraphs::Paragraph { name, form, .. }) in forms {
        writeln!(code, "Entry {{ file: {file}, name: {name:?}, form: {form:?} }},")?;
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("library.rs"), code + "];\n")?)
}
