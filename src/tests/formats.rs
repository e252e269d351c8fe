//! Every variant of every workbook exports whole.

use super::definition;
use super::variants::variants;
use crate::export::{Export, Format, Options};
use crate::i18n::{Lang, MISSING};
use crate::workbook::{BUILT_IN, Work};

/// Exports each variant as text, JSON and Markdown, and a workbook's last variant as XLSX and DOCX too. An unoptimised
/// build is too slow for more; with RELBOOK_THOROUGH set, each variant goes into every format.
fn export_all(lang: Lang) {
    let is_thorough = std::env::var_os("RELBOOK_THOROUGH").is_some();
    for (id, _) in BUILT_IN {
        let definition = definition(id);
        let variants = variants(&definition);
        for variant in &variants {
            let work = Work::new("trial".to_owned(), &definition, variant.clone());
            let log = definition.run(variant.as_deref(), &work.inputs, lang);
            let export = Export { log: &log, definition: &definition, work: &work, options: &Options::default() };
            for format in [Format::Text, Format::Json, Format::Md] {
                let text = String::from_utf8(export.bytes(format).unwrap()).unwrap().replace(r#""variant": null"#, "");
                let fault = [MISSING, "NaN", " inf ", "null"].into_iter().find(|fault| text.contains(fault));
                assert_eq!(fault, None, "{id} {variant:?} as {format:?}");
            }
            let mut packages = vec![(Format::Xlsx, "PK"), (Format::Docx, "PK")];
            packages.extend((is_thorough && cfg!(feature = "pdf")).then_some((Format::Pdf, "%PDF")));
            let is_wanted = is_thorough || (Some(variant) == variants.last() && Some(lang) == definition.language);
            for (format, start) in packages.into_iter().filter(|_| is_wanted) {
                assert!(export.bytes(format).unwrap().starts_with(start.as_bytes()), "{id} {variant:?} as {format:?}");
            }
        }
    }
}

#[test]
fn in_english() {
    export_all(Lang::En);
}

#[test]
fn in_ukrainian() {
    export_all(Lang::Uk);
}

#[test]
fn in_russian() {
    export_all(Lang::Ru);
}
