//! The report and its posters as a PDF, through the Typst compiler.

mod source;
mod world;

use typst::diag::SourceDiagnostic;
use typst_layout::PagedDocument;
use typst_pdf::PdfOptions;

use super::report::{Poster, Report};
use crate::i18n::{Problem, msg};

pub fn render(report: &Report, posters: &[Poster]) -> Result<Vec<u8>, Problem> {
    let (source, pictures) = source::write(report, posters);
    compile(&world::Sealed::new(source, pictures))
        .map_err(|reason| msg!("export-failed", format = "pdf", reason = reason).into())
}

fn compile(world: &world::Sealed) -> Result<Vec<u8>, String> {
    let options = PdfOptions { tagged: false, ..PdfOptions::default() };
    let pdf = typst::compile::<PagedDocument>(world).output.and_then(|document| typst_pdf::pdf(&document, &options));
    // The screen may export again and again, and Typst would keep every layout.
    typst::comemo::evict(0);
    pdf.map_err(|errors| errors.first().map(|SourceDiagnostic { message, .. }| message.to_string()).unwrap_or_default())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_compiler_gets_no_file_and_no_package() {
        for source in [r#"#read("Cargo.toml")"#, r#"#include "README.md""#, r#"#import "@preview/example:0.1.0""#] {
            let refusal = compile(&world::Sealed::new(source.to_owned(), Vec::new())).unwrap_err();
            assert!(refusal.contains("access denied"), "{source}: {refusal}");
        }
    }
}
