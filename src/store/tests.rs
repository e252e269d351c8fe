use std::time::{Duration, SystemTime};

use tempfile::TempDir;

use super::*;
use crate::i18n::Lang;

fn store() -> (TempDir, Store) {
    let folder = TempDir::new().unwrap();
    let store = Store::at(folder.path().join("data"));
    (folder, store)
}

fn create(store: &Store, name: &str) -> Opened {
    store.create(store.library().load("life-data").unwrap().start(name.to_owned(), None)).unwrap()
}

fn with_lives(work: &Work, lives: &str) -> Work {
    Work { inputs: [("data.failures".to_owned(), lives.into())].into(), ..work.clone() }
}

fn said(problem: impl Into<Problem>) -> String {
    problem.into().rich(Lang::En).to_string()
}

fn names(store: &Store) -> Vec<String> {
    store.list().into_iter().map(|listed| listed.name).collect()
}

#[test]
fn any_name_gives_a_file_in_the_folder_that_windows_takes() {
    let (_folder, store) = store();
    let long = "Надійність ".repeat(100);
    for (name, file) in [
        ("../escape", "escape"),
        ("..\\..\\escape", "escape (2)"),
        ("/etc/passwd", "etc-passwd"),
        ("CON", "_CON"),
        ("con", "_con (2)"),
        ("lpt1.txt", "_lpt1.txt"),
        ("console", "console"),
        ("a:b?*. ", "a-b"),
        ("..", "work"),
        ("--help", "help"),
        ("x\u{1b}[2J\ny", "x-[2J y"),
        (" ", "life-data"),
        ("Звіт", "Звіт"),
        ("ЗВІТ", "ЗВІТ (2)"),
        (&long, "Надійність Надійність Надійність Надійність Надійніс"),
        (&long, "Надійність Надійність Надійність Надійність Надійніс (2)"),
    ] {
        let opened = create(&store, name);
        assert_eq!(opened.file.path(), store.works().join(format!("{file}.yaml")));
        assert_eq!(store.find(Path::new(&opened.work.name)).unwrap(), opened.file.path());
    }
}

#[test]
fn a_work_cut_at_any_byte_is_refused() {
    let text = include_str!("../../tests/fixtures/format-1.yaml").trim_end();
    assert!(format::parse(text).is_ok());
    for length in (0..text.len()).filter(|length| text.is_char_boundary(*length)) {
        assert!(said(format::parse(&text[..length]).unwrap_err()).starts_with("At line"), "{length}");
    }
}

#[test]
fn the_saved_sample_of_format_2_is_written_back_unchanged() {
    let text = include_str!("../../tests/fixtures/format-2.yaml");
    assert_eq!(format::write(&format::parse(text).unwrap()).unwrap(), text);
}

#[test]
fn a_work_of_format_1_loses_nothing_on_its_way_to_format_2() {
    let text = include_str!("../../tests/fixtures/format-1.yaml");
    assert_eq!(format::write(&format::parse(text).unwrap()).unwrap(), text.replace("format: 1", "format: 2"));
}

#[test]
fn a_second_editor_is_turned_away_until_the_first_has_gone() {
    let (_folder, store) = store();
    let first = create(&store, "one");
    let path = first.file.path().to_owned();
    assert!(said(store.open(&store.works().join("../works/one.yaml")).unwrap_err()).contains("already open"));
    assert!(store.trash(&path).is_err() && store.rename(&path, "two").is_err() && store.read(&path).is_ok());
    drop(first);
    assert!(store.open(&path).is_ok());
}

#[test]
fn a_file_that_changed_on_disk_is_kept_and_the_work_goes_elsewhere() {
    let (folder, store) = store();
    let Opened { work, mut file, .. } = create(&store, "one");
    let path = file.path().to_owned();
    let theirs = format::write(&with_lives(&work, "1 2")).unwrap();
    fs::write(&path, &theirs).unwrap();
    assert!(said(file.save(&work).unwrap_err()).contains("Another program"));
    assert!(file.save_as(&path, &work).is_err());

    file.save_as(folder.path(), &work).unwrap();
    file.save(&with_lives(&work, "3 4")).unwrap();
    assert_eq!(read_work(&folder.path().join("one.yaml")).unwrap(), with_lives(&work, "3 4"));
    assert!(said(file.save_as(&path, &work).unwrap_err()).contains("already"));
    assert_eq!(fs::read_to_string(&path).unwrap(), theirs);
}

#[cfg(unix)]
#[test]
fn a_deleted_data_directory_is_made_again_with_its_lock() {
    let (_folder, store) = store();
    let Opened { work, mut file, .. } = create(&store, "one");
    fs::remove_dir_all(&store.root).unwrap();
    file.save(&with_lives(&work, "5")).unwrap();
    assert_eq!(read_work(file.path()).unwrap(), with_lives(&work, "5"));
    assert!(store.open(file.path()).is_err());
}

#[test]
fn a_read_only_work_is_not_replaced() {
    let (_folder, store) = store();
    let Opened { work, mut file, .. } = create(&store, "one");
    let mut permissions = fs::metadata(file.path()).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(file.path(), permissions).unwrap();
    assert!(said(file.save(&with_lives(&work, "5")).unwrap_err()).contains("read-only"));
    assert_eq!(read_work(file.path()).unwrap(), work);
}

#[test]
fn the_last_save_is_recovered_beside_the_damaged_file() {
    let (_folder, store) = store();
    let Opened { work, mut file, .. } = create(&store, "one");
    file.save(&with_lives(&work, "7 8")).unwrap();
    let path = file.path().to_owned();
    drop(file);
    fs::write(&path, [0; 64]).unwrap();
    assert!(store.open(&path).unwrap_err().recoverable);
    let recovered = store.recover(&path).unwrap().work;
    assert_eq!((recovered.name.as_str(), &*recovered.inputs["data.failures"]), ("one (2)", "7 8"));
    assert_eq!(fs::read(&path).unwrap(), [0; 64]);
}

#[test]
fn opening_removes_the_drafts_of_a_killed_save_and_nothing_else() {
    let (_folder, store) = store();
    let path = create(&store, "one").file.path().to_owned();
    let files = [".one.yaml.77.tmp", ".one.yaml.bak.77.tmp", ".two.yaml.77.tmp", ".one.yaml.swp"];
    let files = files.map(|name| store.works().join(name));
    files.iter().for_each(|file| fs::write(file, "format: 1").unwrap());
    store.open(&path).unwrap();
    assert_eq!(files.map(|file| file.exists()), [false, false, true, true]);
}

#[test]
fn works_are_renamed_copied_and_trashed_without_replacing_any() {
    let (_folder, store) = store();
    let [one, two] = ["one", "two"].map(|name| create(&store, name).file.path().to_owned());
    assert_eq!(store.rename(&one, "One").unwrap(), one);
    let renamed = store.rename(&one, "two").unwrap();
    assert_eq!(store.rename(&renamed, "two").unwrap(), renamed);
    assert_eq!(read_work(&store.copy(&two, "").unwrap()).unwrap().name, "two (3)");
    let mut listed = names(&store);
    listed.sort();
    assert_eq!(listed, ["two", "two (2)", "two (3)"]);

    let first = store.trash(&two).unwrap();
    let again = create(&store, "two").file.path().to_owned();
    let second = store.trash(&again).unwrap();
    assert!(first != second && first.exists() && second.exists() && names(&store).len() == 2);
}

#[test]
fn the_list_is_newest_first_with_progress_also_of_a_huge_work() {
    let (_folder, store) = store();
    for (name, age, lives) in [("old", 30, 1), ("huge", 10, 50_000), ("new", 0, 1)] {
        let Opened { work, mut file, .. } = create(&store, name);
        let walked = ["data", "series", "no-step"].map(str::to_owned).into();
        file.save(&Work { walked, ..with_lives(&work, &"12\n".repeat(lives)) }).unwrap();
        let file = fs::File::options().write(true).open(file.path()).unwrap();
        file.set_modified(SystemTime::now() - Duration::from_secs(age)).unwrap();
    }
    assert_eq!(names(&store), ["new", "huge", "old"]);
    assert!(store.list().into_iter().all(|listed| listed.summary.unwrap().walked == 2));
}

#[test]
fn settings_come_back_and_damaged_ones_give_way_to_the_defaults() {
    let (_folder, store) = store();
    let settings = Settings { language: Some(Lang::Uk), ..Settings::default() };
    store.save_settings(&settings).unwrap();
    assert_eq!(store.settings(), settings);
    fs::write(store.root.join("settings.yaml"), "language: [").unwrap();
    assert_eq!(store.settings(), Settings::default());
}
