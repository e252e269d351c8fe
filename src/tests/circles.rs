//! No modules of one folder import each other in a circle, directly or through the folder's re-exports.

use std::collections::{BTreeMap, BTreeSet};

use super::architecture::product;

type Path = Vec<String>;
type Graph = BTreeMap<Path, BTreeSet<Path>>;

/// The paths that a `use` names: `a::{b, c::d}` gives `a::b` and `a::c::d`.
fn expanded(tree: &str) -> Vec<String> {
    let Some((stem, rest)) = tree.trim().split_once('{') else {
        return Vec::from_iter(tree.split_whitespace().next().map(str::to_owned));
    };
    let mut depth = 0;
    let is_top_comma = |next: char| {
        depth += i32::from(next == '{') - i32::from(next == '}');
        next == ',' && depth == 0
    };
    let branches = rest.trim_end().strip_suffix('}').unwrap().split(is_top_comma);
    branches.flat_map(expanded).map(|branch| format!("{stem}{branch}")).collect()
}

fn absolute(module: &Path, written: &str) -> Path {
    let mut path = module.clone();
    for part in written.split("::") {
        match part {
            "crate" => path.clear(),
            "super" => drop(path.pop()),
            "self" => {}
            name => path.push(name.to_owned()),
        }
    }
    path
}

/// What each module imports.
fn imports(files: impl Iterator<Item = (String, String)>) -> BTreeMap<Path, Vec<Path>> {
    let of_file = |(file, code): (String, String)| {
        let module: Path =
            file.trim_end_matches(".rs").split('/').filter(|part| *part != "mod").map(str::to_owned).collect();
        let is_use = |before: &str| {
            ["", "pub", "pub(super)", "pub(crate)"].contains(&before.rsplit('\n').next().unwrap().trim())
        };
        let trees = code.split(';').filter_map(|text| text.rsplit_once("use ")).filter(|(before, _)| is_use(before));
        let paths = trees.flat_map(|(_, tree)| expanded(tree)).map(|path| absolute(&module, &path)).collect();
        (module, paths)
    };
    files.map(of_file).collect()
}

/// The module that defines what `path` names.
fn home(path: &Path, imports: &BTreeMap<Path, Vec<Path>>) -> Path {
    let length = (0..=path.len()).rfind(|length| imports.contains_key(&path[..*length])).unwrap_or(0);
    let (module, item) = (path[..length].to_vec(), path.get(length));
    let mut own = imports.get(&module).into_iter().flatten();
    // A path into a library stays within the module that names it.
    let re_export = own.find(|import| item.is_some() && import.last() == item && !import.starts_with(&path[..=length]));
    re_export.map(|import| home(import, imports)).unwrap_or(module)
}

fn in_circles(imports: &BTreeMap<Path, Vec<Path>>) -> Vec<String> {
    let mut graph = Graph::new();
    for (module, paths) in imports {
        for used in paths.iter().map(|path| home(path, imports)) {
            let shared = module.iter().zip(&used).take_while(|(one, other)| one == other).count();
            if shared < module.len().min(used.len()) {
                graph.entry(module[..=shared].to_vec()).or_default().insert(used[..=shared].to_vec());
            }
        }
    }
    let reaches_itself = |start: &&Path| {
        let (mut seen, mut next) = (BTreeSet::new(), vec![*start]);
        while let Some(module) = next.pop() {
            next.extend(graph.get(module).into_iter().flatten().filter(|used| seen.insert(*used)));
        }
        seen.contains(start)
    };
    graph.keys().filter(reaches_itself).map(|module| module.join("::")).collect()
}

#[test]
fn no_modules_import_each_other() {
    assert_eq!(in_circles(&imports(product().map(|(file, _, code)| (file, code)))), [""; 0]);
}

#[test]
fn a_circle_through_a_re_export_is_found() {
    let files =
        [("a/mod.rs", "mod b;\npub use b::{B, Other};"), ("a/b.rs", "use super::c::C;"), ("a/c.rs", "use super::{B};")];
    assert_eq!(
        in_circles(&imports(files.into_iter().map(|(file, code)| (file.into(), code.into())))),
        ["a::b", "a::c"]
    );
}
