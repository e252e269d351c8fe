//! LaTeX, as the mathematics of Markdown has it.

use super::lines;
use crate::export::runs::index_words;
use crate::formula::{BigOperator, Fence, Math};
use crate::i18n::{Atom, Symbol};

#[rustfmt::skip]
const COMMANDS: &[(char, &str)] = &[
    ('α', "alpha"), ('β', "beta"), ('γ', "gamma"), ('δ', "delta"), ('ε', "varepsilon"), ('ζ', "zeta"), ('η', "eta"),
    ('θ', "theta"), ('κ', "kappa"), ('λ', "lambda"), ('μ', "mu"), ('ν', "nu"), ('ξ', "xi"), ('π', "pi"), ('ρ', "rho"),
    ('σ', "sigma"), ('τ', "tau"), ('φ', "varphi"), ('χ', "chi"), ('ψ', "psi"), ('ω', "omega"), ('Γ', "Gamma"),
    ('Δ', "Delta"), ('Θ', "Theta"), ('Λ', "Lambda"), ('Π', "Pi"), ('Σ', "Sigma"), ('Φ', "Phi"), ('Ψ', "Psi"),
    ('Ω', "Omega"), ('·', "cdot"), ('×', "times"), ('≈', "approx"), ('≠', "ne"),
    ('≤', "le"), ('≥', "ge"), ('<', "lt"), ('>', "gt"),
    ('…', "dots"), ('∞', "infty"), ('±', "pm"), ('|', "vert"), ('\\', "backslash"), ('~', "sim"), ('^', "wedge"),
];

pub fn write(math: &Math) -> String {
    match math {
        Math::Row(_) => {
            let row = |line: &[Math]| line.iter().map(write).collect::<Vec<_>>().join(" ");
            match lines(math).as_slice() {
                [line] => row(line),
                stack => {
                    let rows: Vec<String> = stack.iter().map(|line| row(line)).collect();
                    format!("\\begin{{gathered}} {} \\end{{gathered}}", rows.join(" \\\\ "))
                }
            }
        }
        Math::Number(digits) => digits.replace(',', "{,}"),
        Math::Symbol(name) | Math::Function(name) => symbol(name),
        Math::Operator(operator) => sign(*operator),
        Math::Fraction(over, under) => format!("\\frac{{{}}}{{{}}}", write(over), write(under)),
        Math::Power(base, exponent) => format!("{{{}}}^{{{}}}", write(base), write(exponent)),
        Math::Root(inner) => format!("\\sqrt{{{}}}", write(inner)),
        Math::Fenced(fence, inner) => {
            let (open, close) = match fence {
                Fence::Round => ("(", ")"),
                Fence::Bars => ("\\lvert ", "\\rvert"),
                Fence::Ceiling => ("\\lceil ", "\\rceil"),
                Fence::Floor => ("\\lfloor ", "\\rfloor"),
            };
            format!("\\left{open}{}\\right{close}", write(inner))
        }
        Math::Big { operator, lower, upper, body } => {
            let command = match operator {
                BigOperator::Sum => "sum",
                BigOperator::Product => "prod",
                BigOperator::Integral => "int",
            };
            let limit = |mark, limit: Option<&Math>| limit.map(|limit| format!("{mark}{{{}}}", write(limit)));
            let limits: String =
                [limit('_', lower.as_deref()), limit('^', upper.as_deref())].into_iter().flatten().collect();
            format!("\\{command}{limits} {}", write(body))
        }
    }
}

pub fn symbol(symbol: &Symbol) -> String {
    symbol.0.iter().map(atom).collect::<String>().trim_end().to_owned()
}

fn atom(atom: &Atom) -> String {
    let base = word(&atom.text, atom.is_italic());
    let mut written = if atom.bar { format!("\\bar{{{base}}}") } else { base };
    for (mark, index) in [('_', &atom.sub), ('^', &atom.sup)].into_iter().filter(|(_, index)| !index.is_empty()) {
        let words: String = index_words(index).map(|(text, italic)| word(text, italic)).collect();
        written += &format!("{mark}{{{}}}", words.trim_end());
    }
    written
}

fn word(text: &str, italic: bool) -> String {
    let has_command = |letter| COMMANDS.iter().any(|(known, _)| *known == letter);
    let is_plain = |letter: char| (letter.is_alphanumeric() || " -./".contains(letter)) && !has_command(letter);
    if !italic && text.chars().all(is_plain) && text.contains(char::is_alphabetic) {
        format!("\\text{{{text}}}")
    } else {
        text.chars().map(sign).collect()
    }
}

fn sign(sign: char) -> String {
    match (sign, COMMANDS.iter().find(|(known, _)| *known == sign)) {
        (_, Some((_, command))) => format!("\\{command} "),
        ('−', _) => "-".to_owned(),
        (',', _) => "{,}".to_owned(),
        (' ' | '\u{a0}', _) => "\\,".to_owned(),
        ('#' | '$' | '%' | '&' | '_' | '{' | '}', _) => format!("\\{sign}"),
        _ if sign.is_alphabetic() && !sign.is_ascii() => format!("\\text{{{sign}}}"),
        _ => sign.to_string(),
    }
}
