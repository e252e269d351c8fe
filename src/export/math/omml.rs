//! Office Math Markup, the equations that Word edits (ECMA-376, part 1, 22.1).

use quick_xml::escape::escape;

use super::lines;
use crate::export::runs::index_words;
use crate::formula::{BigOperator, Math};
use crate::i18n::Atom;

const FONT: &str = r#"<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>"#;

/// The content of an `m:oMath` for one line.
pub fn line(parts: &[Math]) -> String {
    let written = |(place, part): (usize, &Math)| match part {
        // LibreOffice marks an operator that lacks an operand as an error, unless it is text.
        Math::Operator(sign) if place + 1 == parts.len() => {
            text(&format!("{}{sign}", if *sign == '!' { "" } else { " " }))
        }
        Math::Operator(sign) if place == 0 && *sign != '−' => text(&format!("{sign} ")),
        other => write(other),
    };
    parts.iter().enumerate().map(written).collect()
}

fn write(math: &Math) -> String {
    match math {
        Math::Row(_) => match lines(math).as_slice() {
            [only] => line(only),
            stack => tag("eqArr", &stack.iter().map(|parts| tag("e", &line(parts))).collect::<String>()),
        },
        Math::Number(digits) => run(digits),
        Math::Symbol(symbol) | Math::Function(symbol) => symbol.0.iter().map(atom).collect(),
        Math::Operator(';') => text("; "),
        Math::Operator(sign @ ('!' | '…')) => text(&sign.to_string()),
        Math::Operator('·') => run("⋅"),
        Math::Operator('−') => run("-"),
        Math::Operator(sign) => run(&sign.to_string()),
        Math::Fraction(over, under) => tag("f", &(tag("num", &write(over)) + &tag("den", &write(under)))),
        Math::Power(base, exponent) => tag("sSup", &(tag("e", &write(base)) + &tag("sup", &write(exponent)))),
        Math::Root(inner) => {
            format!(r#"<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{}</m:e></m:rad>"#, write(inner))
        }
        Math::Fenced(fence, inner) => {
            let (open, close) = fence.signs();
            let signs = format!(r#"<m:dPr><m:begChr m:val="{open}"/><m:endChr m:val="{close}"/></m:dPr>"#);
            tag("d", &(signs + &tag("e", &write(inner))))
        }
        Math::Big { operator, lower, upper, body } => big(*operator, lower.as_deref(), upper.as_deref(), body),
    }
}

fn big(operator: BigOperator, lower: Option<&Math>, upper: Option<&Math>, body: &Math) -> String {
    let [lower_hidden, upper_hidden] = [lower, upper].map(|limit| u8::from(limit.is_none()));
    let [lower, upper] = [lower, upper].map(|limit| limit.map(write).unwrap_or_default());
    format!(
        concat!(
            r#"<m:nary><m:naryPr><m:chr m:val="{}"/><m:limLoc m:val="undOvr"/><m:subHide m:val="{}"/>"#,
            r#"<m:supHide m:val="{}"/></m:naryPr><m:sub>{}</m:sub><m:sup>{}</m:sup><m:e>{}</m:e></m:nary>"#
        ),
        operator.sign(),
        lower_hidden,
        upper_hidden,
        lower,
        upper,
        write(body)
    )
}

pub fn atom(atom: &Atom) -> String {
    let mut base = word((&atom.text, atom.is_italic()));
    if atom.bar {
        base = tag("bar", &format!(r#"<m:barPr><m:pos m:val="top"/></m:barPr><m:e>{base}</m:e>"#));
    }
    let index = |name: &str, index: &str| tag(name, &index_words(index).map(word).collect::<String>());
    match (atom.sub.as_str(), atom.sup.as_str()) {
        ("", "") => base,
        (sub, "") => tag("sSub", &(tag("e", &base) + &index("sub", sub))),
        ("", sup) => tag("sSup", &(tag("e", &base) + &index("sup", sup))),
        (sub, sup) => tag("sSubSup", &(tag("e", &base) + &index("sub", sub) + &index("sup", sup))),
    }
}

fn word((word, italic): (&str, bool)) -> String {
    match word.chars().collect::<Vec<_>>()[..] {
        _ if italic => run(word),
        // LibreOffice sets a line or a divisor that opens with text flush left.
        ['Α'..='ω'] => format!(r#"<m:r><m:rPr><m:sty m:val="p"/></m:rPr>{FONT}<m:t>{word}</m:t></m:r>"#),
        _ => text(word),
    }
}

fn tag(name: &str, content: &str) -> String {
    format!("<m:{name}>{content}</m:{name}>")
}

fn run(content: &str) -> String {
    format!("<m:r>{FONT}<m:t>{}</m:t></m:r>", escape(content))
}

/// Upright, and never read as an operator or a function's name.
fn text(content: &str) -> String {
    // LibreOffice puts such text between straight quotes, and escapes neither these nor a backslash within it.
    let content = content.replace('"', "″").replace('\\', "∖");
    format!(r#"<m:r><m:rPr><m:nor/></m:rPr>{FONT}<m:t xml:space="preserve">{}</m:t></m:r>"#, escape(content))
}
