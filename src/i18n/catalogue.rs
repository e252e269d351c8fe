//! The Fluent catalogues in `locales`, beside this file. A language is parsed when it is first used.

use std::sync::OnceLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};

use super::Lang;

pub(super) fn source(lang: Lang) -> &'static str {
    match lang {
        Lang::En => include_str!(concat!(env!("OUT_DIR"), "/en.ftl")),
        Lang::Uk => include_str!(concat!(env!("OUT_DIR"), "/uk.ftl")),
        Lang::Ru => include_str!(concat!(env!("OUT_DIR"), "/ru.ftl")),
    }
}

type Bundle = FluentBundle<FluentResource>;

fn bundle(lang: Lang) -> &'static Bundle {
    static BUNDLES: [OnceLock<Bundle>; 3] = [const { OnceLock::new() }; 3];
    BUNDLES[lang as usize].get_or_init(|| parse(source(lang), lang))
}

pub(super) fn parse(source: &str, lang: Lang) -> Bundle {
    let mut bundle = FluentBundle::new_concurrent(vec![lang.code().parse().unwrap_or_default()]);
    // Terminals and Word show the bidirectional isolation marks as boxes.
    bundle.set_use_isolating(false);
    // A test holds the catalogues free of syntax errors and repeated keys.
    let resource = FluentResource::try_new(source.to_owned()).unwrap_or_else(|(parsed, _)| parsed);
    bundle.add_resource_overriding(resource);
    bundle
}

/// The keys of all languages, sorted. The build lists them, so that no catalogue is parsed to look for one.
pub static KEYS: &[&str] = include!(concat!(env!("OUT_DIR"), "/keys.rs"));

pub(super) fn contains(key: &str) -> bool {
    KEYS.binary_search(&key).is_ok()
}

/// The message `key` filled with `args`. Where `lang` lacks it, it is given in English, or else in whichever language
/// has it.
pub(super) fn format(key: &str, args: &FluentArgs<'_>, lang: Lang) -> Option<String> {
    first_formatted([lang, Lang::En].into_iter().chain(Lang::ALL).map(bundle), key, args)
}

/// The message from the first of `bundles` that has it and wants no argument that is not given.
pub(super) fn first_formatted<'b>(
    mut bundles: impl Iterator<Item = &'b Bundle>,
    key: &str,
    args: &FluentArgs<'_>,
) -> Option<String> {
    bundles.find_map(|bundle| {
        let mut errors = Vec::new();
        let text = bundle.format_pattern(bundle.get_message(key)?.value()?, Some(args), &mut errors);
        errors.is_empty().then(|| text.into_owned())
    })
}
