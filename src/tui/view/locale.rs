//! Turns any kind of text into characters that the terminal can safely show.

use std::path::PathBuf;

use crate::export::text::Glyphs;
use crate::i18n::{Lang, Msg, Problem, Rich};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Locale {
    pub lang: Lang,
    pub glyphs: Glyphs,
}

impl Locale {
    pub fn say(self, text: &(impl Words + ?Sized)) -> String {
        self.glyphs.styled(&text.words(self.lang))
    }
}

/// Text that holds no control character but the line feed, once it is in a language.
pub trait Words {
    fn words(&self, lang: Lang) -> Rich;
}

impl Words for str {
    fn words(&self, _: Lang) -> Rich {
        Rich::plain(self)
    }
}

impl Words for PathBuf {
    fn words(&self, _: Lang) -> Rich {
        Rich::plain(&self.to_string_lossy())
    }
}

impl Words for Rich {
    fn words(&self, _: Lang) -> Rich {
        self.clone()
    }
}

impl Words for Msg {
    fn words(&self, lang: Lang) -> Rich {
        self.rich(lang)
    }
}

impl Words for Problem {
    fn words(&self, lang: Lang) -> Rich {
        self.rich(lang)
    }
}
