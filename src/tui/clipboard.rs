//! The system's clipboard, where the terminal does not serve it.
//!
//! A terminal pastes by itself, but for the console of Windows 10: while a program reads raw keys and the mouse, that
//! passes Ctrl+V, Shift+Insert and the right button on to it. So on Windows relbook uses the clipboard directly.

use crate::i18n::{Msg, msg};

pub use system::{read, write};

#[cfg(all(windows, not(test)))]
mod system {
    pub fn read() -> Option<String> {
        clipboard_win::get_clipboard_string().ok().filter(|text| !text.is_empty())
    }

    pub fn write(text: &str) {
        // Another program may hold the clipboard. The editor keeps the text too.
        let _ = clipboard_win::set_clipboard_string(&text.replace('\n', "\r\n"));
    }
}

#[cfg(not(all(windows, not(test))))]
mod system {
    pub fn read() -> Option<String> {
        None
    }

    pub fn write(_: &str) {}
}

/// What to say when a key that pastes has brought nothing.
pub fn how_to_paste() -> Msg {
    if cfg!(windows) { msg!("screen-nothing-to-paste") } else { msg!("screen-how-to-paste") }
}
