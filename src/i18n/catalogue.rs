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

fn bundle(lang: Lang) -> &'static FluentBundle<FluentResource> {
    static BUNDLES: [OnceLock<FluentBundle<FluentResource>>; 3] = [const { OnceLock::new() }; 3];
    BUNDLES[lang as usize].get_or_init(|| {
        let mut bundle = FluentBundle::new_concurrent(vec![lang.code().parse().unwrap_or_default()]);
        // Terminals and Word show the bidirectional isolation marks as boxes.
        bundle.set_use_isolating(false);
        // A test holds the catalogues free of syntax errors and repeated keys.
        let resource = FluentResource::try_new(source(lang).to_owned()).unwrap_or_else(|(parsed, _)| parsed);
        bundle.add_resource_overriding(resource);
        bundle
    })
}

pub(super) fn contains(key: &str, lang: Lang) -> bool {
    bundle(lang).has_message(key)
}

/// The message `key` filled with `args`; `None` if it is absent or wants an argument that is not given.
pub(super) fn format(key: &str, args: &FluentArgs<'_>, lang: Lang) -> Option<String> {
    let bundle = bundle(lang);
    let pattern = bundle.get_message(key)?.value()?;
    let mut errors = Vec::new();
    let text = bundle.format_pattern(pattern, Some(args), &mut errors);
    errors.is_empty().then(|| text.into_owned())
}
