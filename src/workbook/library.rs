//! Where workbooks come from: the binary, the user's folder, a path, or a work that carries its own.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde::Deserialize;

use super::definition::MAX_MEGABYTES;
use super::source::main_file;
use super::{Definition, Source, Work};
use crate::i18n::{Arg, Localized, Problem, msg};
use crate::yaml;

/// The id and the whole text of each workbook in `workbooks/`.
pub const BUILT_IN: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/workbooks.rs"));

/// The built-in workbooks, and those in a folder of the user's.
#[derive(Clone, Debug)]
pub struct Library {
    folder: PathBuf,
}

/// As much of a workbook as a list shows.
#[derive(Clone, Debug, Default, Deserialize)]
pub struct Head {
    /// What [`Library::load`] takes.
    pub id: String,
    pub title: Localized,
    #[serde(default)]
    pub description: Localized,
    #[serde(default)]
    pub variants: Vec<u32>,
}

#[derive(Clone, Debug)]
pub struct Workbook {
    pub definition: Arc<Definition>,
    pub text: Arc<str>,
    /// The file that it was read from, unless it is built in.
    pub path: Option<PathBuf>,
}

impl Head {
    fn parse(text: &str) -> Result<Self, Problem> {
        // A head can also lean on the rest of the file, by an alias or by being in the same brackets.
        yaml::from_str(&yaml::only(text, &["id", "title", "description", "variants"])).or_else(|_| yaml::from_str(text))
    }
}

impl Workbook {
    /// A new work. It carries a workbook that is not built in, so that it opens on any machine.
    pub fn start(&self, name: String, variant: Option<String>) -> Work {
        let definition = self.path.is_some().then(|| Arc::clone(&self.text));
        Work { definition, ..Work::new(name, &self.definition, variant) }
    }
}

impl Library {
    pub fn new(folder: PathBuf) -> Self {
        Self { folder }
    }

    /// A user's workbook that cannot be read, or whose id is taken, is listed under its path.
    pub fn list(&self) -> Vec<Head> {
        let mut heads: Vec<Head> = BUILT_IN.iter().filter_map(|(_, text)| Head::parse(text).ok()).collect();
        for (path, head) in self.own() {
            let is_known_by_id = head.as_ref().is_some_and(|head| heads.iter().all(|known| known.id != head.id));
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            let head = head.unwrap_or_else(|| Head { title: name.as_ref().into(), ..Head::default() });
            heads.push(if is_known_by_id { head } else { Head { id: path.display().to_string(), ..head } });
        }
        heads
    }

    /// The workbook with this id, or at this path.
    pub fn load(&self, name: &str) -> Result<Workbook, Problem> {
        let source = self.source(name)?;
        let compiled = if source.path.is_none() { Definition::compiled(name) } else { None };
        let definition = compiled
            .map_or_else(|| Definition::parse(source.text()), Ok)
            .map_err(|problem| source.unreadable(problem))?;
        Ok(Workbook { definition: Arc::new(definition), text: source.text().into(), path: source.path })
    }

    /// The workbook with this id, if there is one. An id that comes from a work is never taken for a path.
    pub fn find(&self, id: &str) -> Option<Result<Workbook, Problem>> {
        if BUILT_IN.iter().any(|(known, _)| *known == id) {
            return Some(self.load(id));
        }
        Some(self.load(&self.path_of(id)?.to_string_lossy()))
    }

    /// The definition that `work` follows.
    pub fn definition_of(&self, work: &Work) -> Result<Arc<Definition>, Problem> {
        match &work.definition {
            Some(text) => Definition::parse(text).map(Arc::new).map_err(|problem| Problem {
                message: msg!("workbook-carried-unreadable", cause = problem.message),
                hint: problem.hint,
            }),
            None => Ok(self.find(&work.workbook).ok_or_else(|| self.unknown(&work.workbook))??.definition),
        }
    }

    /// The text of the workbook with this id or at this path.
    pub fn source(&self, name: &str) -> Result<Source, Problem> {
        if let Some((_, text)) = BUILT_IN.iter().find(|(id, _)| id.eq_ignore_ascii_case(name)) {
            return Ok(Source::built_in(text));
        }
        let given = Path::new(name);
        let is_path = main_file(given).is_file() || is_yaml(given) || name.contains(std::path::is_separator);
        Source::read(&if is_path { given.to_owned() } else { self.path_of(name).ok_or_else(|| self.unknown(name))? })
    }

    /// The user's files and folders, each with its head if that can be read.
    fn own(&self) -> impl Iterator<Item = (PathBuf, Option<Head>)> {
        let is_workbook = |path: &Path| is_yaml_file(path) || (path.is_dir() && main_file(path).is_file());
        shown_entries(&self.folder, is_workbook).into_iter().map(|path| {
            let head = yaml::read(&main_file(&path), MAX_MEGABYTES).and_then(|text| Head::parse(&text)).ok();
            (path, head)
        })
    }

    fn path_of(&self, id: &str) -> Option<PathBuf> {
        let is_it = |(path, head): &(PathBuf, Option<Head>)| match head {
            Some(head) => head.id == id,
            None => path.file_stem().is_some_and(|stem| stem == id),
        };
        self.own().find(is_it).map(|(path, _)| path)
    }

    fn unknown(&self, name: &str) -> Problem {
        let ids: Vec<String> = self.list().into_iter().map(|head| head.id).collect();
        let hint = yaml::did_you_mean(name, ids.iter().map(String::as_str))
            .unwrap_or_else(|| msg!("workbook-known", known = Arg::list(&ids)));
        Problem::from(msg!("workbook-unknown", name = name)).hint(hint)
    }
}

pub fn is_yaml(path: &Path) -> bool {
    path.extension().is_some_and(|found| found.eq_ignore_ascii_case("yaml") || found.eq_ignore_ascii_case("yml"))
}

/// The YAML files of a folder in order of name, without hidden ones. A folder that cannot be read has none.
pub fn yaml_files(folder: &Path) -> Vec<PathBuf> {
    shown_entries(folder, is_yaml_file)
}

fn is_yaml_file(path: &Path) -> bool {
    is_yaml(path) && path.is_file()
}

fn shown_entries(folder: &Path, is_wanted: impl Fn(&Path) -> bool) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let shown = entries.filter(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."));
    let mut paths: Vec<PathBuf> = shown.map(|entry| entry.path()).filter(|path| is_wanted(path)).collect();
    paths.sort();
    paths
}
