//! No key makes relbook panic, so the test program starts itself in a pseudo-terminal and panics there on purpose.

use std::io::Read;

use portable_pty::{CommandBuilder, PtySize, native_pty_system};

use super::driver::Driver;
use crate::store::Store;
use crate::tui::terminal::Terminal;

/// Gives the inner run the place for its work.
const PLACE: &str = "RELBOOK_PANIC_PLACE";

fn type_and_panic(store: Store) {
    let mut driver = Driver::new();
    driver.store = store;
    driver.restart(Some(driver.create("life-data", ""))).press("F2");
    let mut terminal = Terminal::enter().unwrap();
    driver.app.state.with_session(|session| session.type_input("data.unit", "last words"));
    terminal.draw(&mut driver.app).unwrap();
    panic!("on purpose");
}

#[test]
fn a_panic_restores_the_terminal_and_saves_the_work() {
    if let Some(place) = std::env::var_os(PLACE) {
        return type_and_panic(Store::at(place));
    }
    let (folder, pair) = (tempfile::tempdir().unwrap(), native_pty_system().openpty(PtySize::default()).unwrap());
    let mut command = CommandBuilder::new(std::env::current_exe().unwrap());
    command.args(["--nocapture", "a_panic_restores_the_terminal"]);
    command.env(PLACE, folder.path());
    command.env("RUST_BACKTRACE", "0");
    let modes = pair.master.get_termios().unwrap();
    let mut child = pair.slave.spawn_command(command).unwrap();
    drop(pair.slave);
    let mut output = Vec::new();
    // Linux ends the output of a closed terminal with an error.
    let _ = pair.master.try_clone_reader().unwrap().read_to_end(&mut output);
    assert!(!child.wait().unwrap().success() && String::from_utf8_lossy(&output).contains("trial"));

    let mut emulator = vt100::Parser::default();
    emulator.process(&output);
    let screen = emulator.screen();
    assert!(!screen.alternate_screen() && !screen.hide_cursor() && !screen.bracketed_paste());
    assert_eq!(screen.mouse_protocol_mode(), vt100::MouseProtocolMode::None);
    assert_eq!(pair.master.get_termios().unwrap().local_flags, modes.local_flags);
    assert!(screen.contents().contains("on purpose"), "{}", screen.contents());
    assert!(std::fs::read_to_string(folder.path().join("works/trial.yaml")).unwrap().contains("last words"));
}

#[test]
fn a_task_that_panics_ends_as_a_problem() {
    let task = Driver::new().app.state.runner.start(|_| panic!("on purpose"));
    let problem = task.wait(std::time::Duration::MAX).unwrap().map(|(): ()| ()).unwrap_err();
    assert!(problem.rich(crate::i18n::Lang::En).to_string().contains("on purpose"));
}
