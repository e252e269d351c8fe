use super::source_files;

/// The rows of docs/architecture.md, from the top.
const ROWS: [&[&str]; 7] = [
    &["cli", "tui"],
    &["export", "store"],
    &["workbook"],
    &["steps"],
    &["log", "input"],
    &["formula", "reliability"],
    &["i18n", "yaml", "numeric", "atomic", "parallel"],
];

/// The imports within a row. Each goes one way only, so there is no cycle.
const SIDEWAYS: [(&str, &str); 3] = [("cli", "tui"), ("formula", "reliability"), ("yaml", "i18n")];

fn row(module: &str) -> Option<usize> {
    ROWS.iter().position(|row| row.contains(&module))
}

/// The source without its tests: each file's path, its top module and its text.
pub fn product() -> impl Iterator<Item = (String, String, String)> {
    source_files().into_iter().filter(|(path, _)| !path.contains("tests")).map(|(path, text)| {
        let module = path.split(['/', '.']).next().unwrap().to_owned();
        let code = text
            .split("#[cfg(test)]\nmod tests {")
            .next()
            .unwrap()
            .lines()
            .filter(|line| !line.trim_start().starts_with("//"));
        (path, module, code.collect::<Vec<_>>().join("\n"))
    })
}

#[test]
fn a_module_imports_only_from_the_rows_below_it() {
    let mut imports = 0;
    for (path, module, code) in
        product().filter(|(_, module, _)| !["lib", "main", "build", "fuzz"].contains(&module.as_str()))
    {
        let own = row(&module).unwrap_or_else(|| panic!("{module} has no row"));
        for rest in code.split("crate::").skip(1) {
            // A group such as `crate::{a, b}` names each of its modules.
            let named = rest
                .strip_prefix('{')
                .map_or_else(|| vec![rest], |group| group.split('}').next().unwrap().split(',').collect());
            for used in
                named.into_iter().map(|name| name.trim().split(|next: char| !next.is_alphanumeric()).next().unwrap())
            {
                let allowed = used == module
                    || row(used).is_some_and(|row| row > own)
                    || SIDEWAYS.contains(&(module.as_str(), used));
                assert!(allowed, "{path} imports {used}");
                imports += 1;
            }
        }
    }
    assert!(imports > 100);
}

#[test]
fn the_mathematics_has_no_text_and_no_files() {
    for (path, _, code) in product().filter(|(_, module, _)| module == "reliability" || module == "numeric") {
        assert!(["i18n", "std::fs", "std::io"].iter().all(|name| !code.contains(name)), "{path}");
    }
}

#[test]
fn libraries_that_have_successors_stay_behind_one_module() {
    for (library, home) in [("serde_yaml::", "yaml"), ("tui_textarea::", "tui/widgets/editor")] {
        let users: Vec<String> = product()
            .filter(|(_, module, code)| module != "build" && code.contains(library))
            .map(|(path, ..)| path)
            .collect();
        assert!(!users.is_empty() && users.iter().all(|path| path.starts_with(home)), "{library} is used in {users:?}");
    }
}
