use super::driver::Driver;

#[test]
fn a_paste_is_previewed_before_it_is_used() {
    let mut driver = Driver::on("life-data", "");
    driver.paste("hours\r120\r340,5\r90\r").sees("120; 340.5; 90");
    assert_eq!(driver.input("data.failures"), "");
    driver.press("Enter End").sees("N = 3").press("Enter").sees("2 of");
}

#[test]
fn text_that_misses_its_field_changes_nothing() {
    let mut driver = Driver::on("cntu-coursework", "6.1");
    let inputs = driver.work().inputs.clone();
    driver.type_in("12 35").sees("first press Tab");
    assert_eq!(driver.work().inputs, inputs);
}

#[test]
fn a_file_is_picked_and_asked_about() {
    let mut driver = Driver::on("life-data", "");
    std::fs::write(driver.documents.join("two.csv"), "left,right\n11,501\n25,620\n17,480\n").unwrap();
    driver.press("Ctrl+O").sees("two.csv").press("Enter").sees("which column").click("right").sees("501; 620; 480");
    driver.press("Enter End").sees("N = 3").press("Ctrl+Z").sees("to be entered");
}

#[test]
fn a_dropped_file_is_read_and_a_bad_one_refused() {
    let mut driver = Driver::on("life-data", "");
    let path = driver.documents.join("my data.txt");
    std::fs::write(&path, "").unwrap();
    driver.paste(&format!("'{}' ", path.display())).sees("Pick another file").press("Esc");
    std::fs::write(&path, "5\n7\n9\n12\n").unwrap();
    driver.paste(&format!("\"{}\"", path.display())).press("Enter End").sees("N = 4");
}

#[test]
fn a_large_sample_is_never_put_in_an_editor() {
    let mut driver = Driver::on("life-data", "");
    driver.app.state.session.as_mut().unwrap().set_input("data.method", "cntu");
    let sample: String = (0..30_000).map(|number| format!("{}.125\n", 10_000 + number * 7 % 9973)).collect();
    driver.paste(&sample).press("Enter End").sees("N = 30000").press("Tab Enter").sees("too large to edit");
    assert_eq!(driver.press("Del").input("data.failures"), "");
}

#[test]
fn a_scheme_is_drawn_as_it_is_typed_and_its_error_is_pointed_at() {
    let mut driver = Driver::on("system", "");
    driver.press("Tab").type_in("pump - valve").sees("┤ pump ├");
    driver.type_in("]").sees("┤ pump ├").sees(&format!("\n{:>15}", "^"));
    driver.press("Ctrl+O ↓ Enter").misses("pump").misses("✗");
}

#[test]
fn a_table_is_typed_or_pasted_cell_by_cell() {
    let mut driver = Driver::on("system", "");
    driver.press("Tab").type_in("a - b").press("Esc");
    let log = driver.app.state.session.as_ref().unwrap().log().unwrap().clone();
    let is_grid = |field: &&crate::log::Field| matches!(field.kind, crate::log::FieldKind::Grid { .. });
    let grid = log.sections.iter().flat_map(|section| &section.fields).find(is_grid).unwrap();
    driver.click(&grid.label.to_string()).press("Enter").type_in("0,9\n0,8\n");
    let cells = |text: &str| text.lines().map(|row| row.split(';').next().unwrap().to_owned()).collect::<Vec<_>>();
    assert_eq!(cells(driver.input(&grid.key))[..2], ["0,9", "0,8"]);
    assert_eq!(cells(driver.press("↑ ↑ ↑").paste("0.5\r0.6\r").input(&grid.key))[..2], ["0.5", "0.6"]);
    assert_eq!(cells(driver.paste("\t\r\n0.7\t\r\n").input(&grid.key))[..2], ["", "0.7"]);
}

#[test]
fn the_editor_moves_by_the_rows_that_it_shows() {
    let mut driver = Driver::on("life-data", "");
    driver.press("F2").paste(&"слово ".repeat(20)).press("↑ Home").type_in("<").press("↓ End").type_in(">");
    assert_eq!(&*driver.work().prose["data"].text, format!("<{}>", "слово ".repeat(20)));
}

#[test]
fn new_failures_beside_earlier_suspensions_are_remarked_on() {
    let mut driver = Driver::on("life-data", "");
    driver.app.state.with_session(|session| session.set_input("data.suspensions", "500 600"));
    driver.rest().paste("120\r340\r90\r").sees("suspensions");
}

#[test]
fn a_columns_role_is_shown_and_can_be_changed() {
    let mut driver = Driver::on("life-data", "");
    driver.paste("Hours;Status;Count;Side\n120;F;2;a\n340;F;3;b\n500;S;7;a\n").sees("12 units: 5 failed, 7 running");
    driver.click("role of column 3").click("unused").sees("3 units: 2 failed, 1 running");
    driver.click("role of column 4").click("entry age").sees("not a number").click("Go back");
    driver.click("role of column 4").click("group").press("Enter");
    assert_eq!(driver.input("data.records"), "120; =; 1; ; ; a\n340; =; 1; ; ; b\n500; ; 1; ; ; a");
    driver.sees("Groups").misses("Causes");
}

#[test]
fn records_are_typed_in_a_table() {
    let mut driver = Driver::on("life-data", "");
    driver.click("Records").press("Enter").sees("Found failed").type_in("0\t100\t4\n100\t250\t9\n180\t=\n250\t\t6\n");
    driver.press("Esc Esc End").sees("20 units");
}
