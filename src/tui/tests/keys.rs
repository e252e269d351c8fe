use crossterm::event::{KeyCode, KeyModifiers};

use super::driver::{Driver, key};
use crate::i18n::Lang;
use crate::tui::keys::{Command, Key};

#[test]
fn the_manuals_list_the_real_keys() {
    for (page, lang) in [("manual", Lang::En), ("guide-uk", Lang::Uk), ("guide-ru", Lang::Ru)] {
        let text = std::fs::read_to_string(format!("{}/docs/{page}.md", env!("CARGO_MANIFEST_DIR"))).unwrap();
        let row = |command: Command| format!("| {} | {} |", command.key_names(), command.description().text(lang));
        let table: Vec<_> = Command::documented().map(row).collect();
        if lang == Lang::En {
            assert!(text.replace('\r', "").contains(&table.join("\n")), "the table should be:\n{}", table.join("\n"));
        }
        // The guides give a part of the table.
        let rows: Vec<_> =
            text.lines().filter(|line| ["| F", "| Ctrl+", "| Enter"].iter().any(|key| line.starts_with(key))).collect();
        let of_keys = |line: &&&str| line.matches('|').count() == 3;
        assert!(
            rows.len() > 5 && rows.iter().filter(of_keys).all(|line| table.iter().any(|row| row == line)),
            "{page}: {table:#?}"
        );
    }
}

#[test]
fn every_function_key_has_a_twin() {
    for keys in Command::documented().map(Command::keys) {
        assert!(!matches!(keys[0], Key::Function(_)) || matches!(keys[1], Key::Ctrl(_)));
    }
}

#[test]
fn shortcuts_work_in_the_russian_and_ukrainian_layouts() {
    Driver::new().press("т").sees("New work");
    let mut driver = Driver::on("life-data", "");
    driver.press("Ctrl+т").sees("Your text").press("Esc");
    for save in ["Ctrl+ы", "Ctrl+і"] {
        driver.press(save).sees("The work is saved in");
    }
    assert!(driver.press("Ctrl+й").app.has_ended());
}

#[test]
fn altgr_makes_text() {
    let mut driver = Driver::on("life-data", "");
    driver.press("F2");
    for letter in ['ґ', 'q', 'z'] {
        driver.send(key(KeyCode::Char(letter), KeyModifiers::CONTROL | KeyModifiers::ALT));
    }
    driver.sees("ґqz");
}

#[test]
fn ctrl_c_copies_a_selection_and_otherwise_quits() {
    let mut driver = Driver::on("life-data", "");
    driver.press("F2").type_in("ab").press("Ctrl+A Ctrl+C Ctrl+C End Ctrl+V").sees("abab");
    driver.send(key(KeyCode::Insert, KeyModifiers::SHIFT)).sees("ababab");
    driver.press("Ctrl+A Ctrl+X").misses("abab").press("Ctrl+V").sees("ababab");
    assert!(driver.press("Ctrl+C").app.has_ended());
}
