//! The output folder. Nothing is written until every file has compiled.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::hash::BuildHasher;
use std::path::{Component, Path, PathBuf};

use rustc_hash::FxBuildHasher;

use super::{Error, identity};
use crate::api::files::{self, Contents};
use crate::emit::rust;
use crate::{Options, Target};

pub struct Outputs {
    folder: PathBuf,
    target: Target,
    extension: &'static str,
    /// Lists what was written from this input folder, as other calls may share the output folder.
    record: PathBuf,
    /// By path from the folder.
    files: BTreeMap<PathBuf, Compiled>,
}

pub struct Compiled {
    /// The source's path, from where the build script runs.
    path: PathBuf,
    text: String,
    /// Every file that went into it.
    sources: BTreeSet<PathBuf>,
}

impl Compiled {
    pub fn new<'a>(path: PathBuf, text: String, sources: impl Iterator<Item = &'a Path>) -> Compiled {
        Compiled { path, text, sources: sources.map(identity).collect() }
    }

    fn takes_in(&self, other: &Compiled) -> bool {
        self.sources.contains(&identity(&other.path))
    }
}

impl Outputs {
    pub fn new(input: &Path, folder: PathBuf, options: &Options) -> Outputs {
        let (target, extension) = (options.target, options.extension());
        let record = folder.join(format!(".unshift-{:016x}", FxBuildHasher.hash_one((input, extension))));
        Outputs { folder, target, extension, record, files: BTreeMap::new() }
    }

    /// Whether some output is made from this file.
    pub fn is_source(&self, path: &Path) -> bool {
        let path = identity(path);
        self.files.values().any(|file| file.sources.contains(&path))
    }

    /// Where `list.sld` includes `list.scm`, the output is the library's.
    pub fn add(&mut self, name: &Path, file: Compiled) -> Result<(), Error> {
        let mut output = name.with_extension(self.extension);
        if self.target == Target::Rust {
            // So that the module's name is the file's.
            output.set_file_name(output.file_name().unwrap_or_default().to_string_lossy().replace('-', "_"));
        }
        match self.files.get(&output) {
            Some(other) if other.takes_in(&file) => {}
            Some(other) if !file.takes_in(other) => {
                let [one, other, output] = [&other.path, &file.path, &output].map(|path| path.display());
                return Err(Error::new(format!("{one} and {other} would both become {output}: rename one")));
            }
            _ => drop(self.files.insert(output, file)),
        }
        Ok(())
    }

    /// `include_scheme!(r#match)` can only ask for `r#match.rs`.
    fn add_raw_names(&mut self) {
        let is_keyword = |name: &str| name.strip_suffix(".rs").is_some_and(rust::is_keyword);
        let names = self.files.keys().filter_map(|name| name.to_str()).filter(|name| is_keyword(name));
        for name in names.map(str::to_owned).collect::<Vec<_>>() {
            let text = format!("::core::include!({name:?});\n");
            self.files
                .insert(format!("r#{name}").into(), Compiled::new(PathBuf::new(), text, [].into_iter()));
        }
    }

    pub fn write(mut self) -> Result<(), Error> {
        self.add_raw_names();
        if let Some(source) =
            self.files.keys().map(|name| self.folder.join(name)).find(|it| self.is_source(it))
        {
            return Err(Error::new(format!(
                "{} is an input: choose another output folder",
                source.display()
            )));
        }
        let earlier = fs::read_to_string(&self.record).unwrap_or_default();
        for name in
            recorded(&earlier).into_iter().map(Path::new).filter(|name| !self.files.contains_key(*name))
        {
            let path = self.folder.join(name);
            let is_inside = name.components().all(|component| matches!(component, Component::Normal(_)));
            if is_inside && path.is_file() && !self.is_source(&path) {
                fs::remove_file(&path).map_err(|cause| Error::io("remove", &path, &cause))?;
            }
        }
        for (name, file) in &self.files {
            update(&self.folder.join(name), &file.text)?;
        }
        update(
            &self.record,
            &self.files.keys().map(|name| format!("{}\0", name.display())).collect::<String>(),
        )
    }
}

/// Each name ends with a NUL. Version 0.1 wrote a JSON array, in which a name with an escape is passed over.
fn recorded(record: &str) -> Vec<&str> {
    match record.strip_prefix("[\"").and_then(|names| names.strip_suffix("\"]")) {
        Some(names) => names.split("\",\"").filter(|name| !name.contains('\\')).collect(),
        None => record.split_terminator('\0').collect(),
    }
}

/// Leaves a file that has this text untouched, so that nothing is rebuilt for it.
fn update(path: &Path, text: &str) -> Result<(), Error> {
    if fs::read(path).is_ok_and(|present| present == text.as_bytes()) {
        return Ok(());
    }
    let written = path.parent().map_or(Ok(()), fs::create_dir_all);
    written
        .and_then(|()| files::replace(path, text.as_bytes(), Contents::Text))
        .map_err(|cause| Error::io("write", path, &cause))
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_record_of_version_0_1_is_read() {
        assert_eq!(super::recorded(r#"["a.rs","deep/b.rs"]"#), ["a.rs", "deep/b.rs"]);
    }
}
