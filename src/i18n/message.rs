//! Messages and problems, which are made without a language and get one when they are shown.

use std::borrow::Cow;

use fluent_bundle::FluentArgs;

use super::{Digits, Lang, Localized, MISSING, Precision, Rich, catalogue};

/// Builds a [`Msg`] from a catalogue key and its arguments: `msg!("row-is-bad", row = 14, text = cell)`.
macro_rules! msg {
    ($key:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::i18n::Msg::key($key)$(.with(stringify!($name), $value))*
    };
}
pub(crate) use msg;

/// Something to say, not yet in any language.
///
/// In a catalogue or a workbook, backticks mark a [`Symbol`](super::Symbol): `` `t_i` ``. Arguments are never markup.
#[derive(Clone, Debug, PartialEq)]
pub struct Msg {
    source: Source,
    args: Vec<(Cow<'static, str>, Arg)>,
}

#[derive(Clone, Debug, PartialEq)]
enum Source {
    Catalogue(Cow<'static, str>),
    /// Its arguments stand in braces: `{mean}`.
    Workbook(Localized),
    Value(Box<Arg>),
}

/// What fills a gap in a message.
#[derive(Clone, Debug, PartialEq)]
pub enum Arg {
    Text(String),
    /// A whole number, which can choose a plural form.
    Count(i64),
    Number(f64, Precision),
    Rich(Rich),
    Msg(Msg),
    /// Several items, set apart by commas, or by semicolons where they are numbers.
    List(Vec<Arg>),
}

impl Msg {
    pub fn key(key: impl Into<Cow<'static, str>>) -> Self {
        Self { source: Source::Catalogue(key.into()), args: Vec::new() }
    }

    /// A message that is just this text or number.
    pub fn value(value: impl Into<Arg>) -> Self {
        Self { source: Source::Value(Box::new(value.into())), args: Vec::new() }
    }

    #[must_use]
    pub fn with(mut self, name: impl Into<Cow<'static, str>>, value: impl Into<Arg>) -> Self {
        self.args.push((name.into(), value.into()));
        self
    }

    /// The argument `name`, if this is the catalogue's message `key`.
    pub fn argument(&self, key: &str, name: &str) -> Option<&Arg> {
        let is_it = matches!(&self.source, Source::Catalogue(own) if own == key);
        self.args.iter().find(|(known, _)| is_it && known == name).map(|(_, arg)| arg)
    }

    /// Whether there is such a message; only a catalogue key can be absent.
    pub fn exists(&self) -> bool {
        match &self.source {
            Source::Catalogue(key) => catalogue::contains(key),
            Source::Workbook(_) | Source::Value(_) => true,
        }
    }

    pub fn rich(&self, lang: Lang) -> Rich {
        let markup = self.markup(lang).replace(" %", "\u{a0}%");
        Rich::parse(&markup.replace(&format!("{AFTER_STOP}."), "").replace(AFTER_STOP, ""))
    }

    /// The message as plain text, its symbols written with Unicode indices.
    pub fn text(&self, lang: Lang) -> String {
        self.rich(lang).to_string()
    }

    fn markup(&self, lang: Lang) -> String {
        match &self.source {
            Source::Catalogue(key) => {
                let mut args = FluentArgs::new();
                for (name, arg) in &self.args {
                    match arg {
                        Arg::Count(count) => args.set(name.as_ref(), *count),
                        other => args.set(name.as_ref(), other.markup(lang)),
                    }
                }
                catalogue::format(key, &args, lang).unwrap_or_else(|| format!("{MISSING}{key}⟧"))
            }
            Source::Workbook(text) => self.fill(text.get(lang), lang),
            Source::Value(value) => value.markup(lang),
        }
    }

    /// Replaces each `{name}` that names an argument, except inside a symbol, where braces hold an index.
    fn fill(&self, template: &str, lang: Lang) -> String {
        let mut filled = String::new();
        let mut in_symbol = false;
        for (position, piece) in template.split('{').enumerate() {
            let gap = piece.split_once('}').filter(|_| position > 0 && !in_symbol);
            let found =
                gap.and_then(|(name, rest)| Some((self.args.iter().find(|(known, _)| known == name.trim())?, rest)));
            match found {
                Some(((_, arg), rest)) => filled.extend([arg.markup(lang).as_str(), rest]),
                None => filled.extend([if position > 0 { "{" } else { "" }, piece]),
            }
            in_symbol ^= piece.matches('`').count() % 2 == 1;
        }
        filled
    }
}

/// Follows an argument that ends in a full stop, as an abbreviated unit does, so that a sentence that ends with it
/// does not get a second one.
const AFTER_STOP: char = '\u{fdd0}';

fn marking_stop(mut markup: String) -> String {
    if markup.ends_with('.') {
        markup.push(AFTER_STOP);
    }
    markup
}

impl Arg {
    fn markup(&self, lang: Lang) -> String {
        match self {
            Self::Text(text) => text.replace('`', "``"),
            Self::Count(count) => count.to_string(),
            Self::Number(value, precision) => Digits::new(*value, *precision).rich(lang).markup(),
            Self::Rich(rich) => marking_stop(rich.markup()),
            Self::Msg(message) => marking_stop(message.markup(lang)),
            Self::List(items) => {
                let separator = if matches!(items.first(), Some(Self::Number(..))) { "; " } else { ", " };
                items.iter().map(|item| item.markup(lang)).collect::<Vec<_>>().join(separator)
            }
        }
    }

    /// A number with all the digits that it was given with.
    pub fn exact(value: f64) -> Self {
        Self::Number(value, Precision::Exact)
    }

    pub fn list<T: Into<Self>>(items: impl IntoIterator<Item = T>) -> Self {
        Self::List(items.into_iter().map(Into::into).collect())
    }
}

impl From<Localized> for Msg {
    fn from(text: Localized) -> Self {
        Self { source: Source::Workbook(text), args: Vec::new() }
    }
}

impl From<&Localized> for Msg {
    fn from(text: &Localized) -> Self {
        text.clone().into()
    }
}

macro_rules! arg_from {
    ($($from:ty => |$value:ident| $arg:expr;)*) => {$(
        impl From<$from> for Arg {
            fn from($value: $from) -> Self {
                $arg
            }
        }
    )*};
}

arg_from! {
    &str => |text| Self::Text(text.to_owned());
    String => |text| Self::Text(text);
    &String => |text| Self::Text(text.clone());
    usize => |count| Self::Count(i64::try_from(count).unwrap_or(i64::MAX));
    f64 => |value| Self::Number(value, Precision::default());
    Rich => |rich| Self::Rich(rich);
    &Rich => |rich| Self::Rich(rich.clone());
    Msg => |message| Self::Msg(message);
    &Msg => |message| Self::Msg(message.clone());
    &Localized => |text| Self::Msg(text.into());
}

/// What went wrong and where, and what to do about it.
#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub message: Msg,
    pub hint: Option<Box<Msg>>,
}

impl Problem {
    #[must_use]
    pub fn hint(self, hint: Msg) -> Self {
        Self { hint: Some(Box::new(hint)), ..self }
    }

    /// The message and its hint as one paragraph.
    pub fn rich(&self, lang: Lang) -> Rich {
        let message = self.message.rich(lang);
        match &self.hint {
            Some(hint) => Rich::join([message, hint.rich(lang)], " "),
            None => message,
        }
    }
}

impl From<Msg> for Problem {
    fn from(message: Msg) -> Self {
        Self { message, hint: None }
    }
}
