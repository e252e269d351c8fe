use std::fs;

use super::driver::Driver;

#[test]
fn a_failed_save_is_shown_and_the_work_goes_to_another_place() {
    let mut driver = Driver::on("cntu-coursework", "6.1");
    // A file where the folder of works was stops every user, also one whom permissions do not.
    fs::remove_dir_all(driver.store.works()).unwrap();
    fs::write(driver.store.works(), "").unwrap();
    driver.press("F2").type_in("kept").sees("NOT SAVED").sees("Ctrl+S");
    assert!(!driver.press("F10").sees("The work is not saved").app.has_ended());
    assert!(driver.press("Enter Enter").app.has_ended());
    assert!(fs::read_to_string(driver.documents.join("trial.yaml")).unwrap().contains("kept"));
}

#[test]
fn a_damaged_work_offers_its_last_good_copy_and_stays_as_it_is() {
    let mut driver = Driver::on("cntu-coursework", "6.1");
    driver.press("Enter F8");
    let path = driver.store.list()[0].path.clone();
    fs::write(&path, "format: 1\nname: [").unwrap();
    driver
        .restart(None)
        .sees("cannot be read")
        .press("Enter")
        .sees("last good copy")
        .press("Enter")
        .sees("Number of failures");
    assert_eq!(fs::read_to_string(path).unwrap(), "format: 1\nname: [");
}

#[test]
fn a_work_that_is_open_elsewhere_does_not_open() {
    let mut driver = Driver::new();
    let elsewhere = driver.create("life-data", "");
    driver.restart(None).press("Enter").sees("does not open").press("Esc");
    drop(elsewhere);
    driver.press("Enter").sees("1 of");
}

#[test]
fn typing_is_called_saved_only_once_it_is_on_the_disk() {
    let mut driver = Driver::on("life-data", "");
    driver.press("F2").app.update(crate::tui::input::Event::Terminal(crossterm::event::Event::Paste("fresh".into())));
    driver.draw().sees("saving…");
    assert!(driver.app.next_wake().is_some_and(|wait| wait.as_millis() < 1000));
    driver.rest().sees(" saved");
    assert!(fs::read_to_string(&driver.store.list()[0].path).unwrap().contains("fresh"));
    assert_eq!(driver.app.next_wake(), None);
}
