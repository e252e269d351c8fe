//! Mathematics laid out for reading. Brackets are already placed, so a renderer only draws what is here.

use std::fmt;

use crate::i18n::{Digits, Lang, Rich, Symbol, superscript};

#[derive(Clone, Debug, PartialEq)]
pub enum Math {
    Row(Vec<Math>),
    /// Digits without a sign, with the language's decimal mark.
    Number(String),
    Symbol(Symbol),
    /// The name of a function. Its bracketed arguments follow it in the row.
    Function(Symbol),
    /// `+`, `−`, `·`, `=`, `≠`, `≈`, `<`, `≤`, `>`, `≥`, `;`, `!` or `…`; and `/` in [`Math::slashed`].
    Operator(char),
    Fraction(Box<Math>, Box<Math>),
    Power(Box<Math>, Box<Math>),
    Root(Box<Math>),
    Fenced(Fence, Box<Math>),
    Big {
        operator: BigOperator,
        lower: Option<Box<Math>>,
        upper: Option<Box<Math>>,
        body: Box<Math>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fence {
    Round,
    Bars,
    Ceiling,
    Floor,
}

impl Fence {
    pub fn signs(self) -> (char, char) {
        match self {
            Self::Round => ('(', ')'),
            Self::Bars => ('|', '|'),
            Self::Ceiling => ('⌈', '⌉'),
            Self::Floor => ('⌊', '⌋'),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BigOperator {
    Sum,
    Product,
    Integral,
}

impl BigOperator {
    pub fn sign(self) -> char {
        match self {
            Self::Sum => '∑',
            Self::Product => '∏',
            Self::Integral => '∫',
        }
    }
}

impl Math {
    /// A row of `parts`, with rows among them spliced in; a single part stands for itself.
    pub fn row(parts: impl IntoIterator<Item = Self>) -> Self {
        let mut row = Vec::new();
        for part in parts {
            match part {
                Self::Row(inner) if row.is_empty() => row = inner,
                Self::Row(inner) => row.extend(inner),
                single => row.push(single),
            }
        }
        if row.len() == 1 { row.remove(0) } else { Self::Row(row) }
    }

    pub fn symbol(markup: &str) -> Self {
        Self::Symbol(Symbol::parse(markup))
    }

    pub fn number(digits: &Digits, lang: Lang) -> Self {
        let signed = |text: &str| match text.strip_prefix('-') {
            Some(unsigned) => Self::Row(vec![Self::Operator('−'), Self::Number(lang.decimal(unsigned))]),
            None => Self::Number(lang.decimal(text)),
        };
        match digits.exponent {
            None => signed(&digits.mantissa),
            Some(exponent) => {
                let power = Self::Power(Box::new(signed("10")), Box::new(signed(&exponent.to_string())));
                Self::row([signed(&digits.mantissa), Self::Operator('·'), power])
            }
        }
    }

    /// ∫ `integrand` d`variable` between two limits.
    pub fn integral(lower: Self, upper: Self, integrand: Self, variable: &str) -> Self {
        let integrand = if integrand.is_sum() { integrand.in_brackets() } else { integrand };
        let body = Self::row([integrand, Self::symbol(&format!(" d{variable}"))]);
        Self::Big {
            operator: BigOperator::Integral,
            lower: Some(Box::new(lower)),
            upper: Some(Box::new(upper)),
            body: Box::new(body),
        }
    }

    /// A fraction on one line, with the brackets that it needs there.
    pub fn slashed(over: &Self, under: &Self) -> Self {
        let bracketed = |part: &Self, needed: bool| if needed { part.clone().in_brackets() } else { part.clone() };
        let is_compound = over.is_sum() || matches!(over, Self::Fraction(..));
        Self::row([bracketed(over, is_compound), Self::Operator('/'), bracketed(under, !under.is_closed())])
    }

    #[must_use]
    pub fn in_brackets(self) -> Self {
        Self::Fenced(Fence::Round, Box::new(self))
    }

    /// The same on one line, to stand in a sentence.
    pub fn inline(&self) -> Rich {
        Rich::parse(&self.marked_up().to_string())
    }

    /// With each symbol as text in the markup of [`Rich`], and with exp(x), whose end is plain on one line.
    fn marked_up(&self) -> Self {
        let inner = |math: &Self| Box::new(math.marked_up());
        match self {
            Self::Symbol(symbol) => Self::Number(format!("`{}`", symbol.markup())),
            Self::Power(base, exponent) if **base == Self::symbol("e") => {
                Self::Number(format!("exp({})", exponent.marked_up()))
            }
            Self::Power(base, exponent) => Self::Power(inner(base), exponent.clone()),
            Self::Row(parts) => Self::Row(parts.iter().map(Self::marked_up).collect()),
            Self::Fraction(over, under) => Self::Fraction(inner(over), inner(under)),
            Self::Root(body) => Self::Root(inner(body)),
            Self::Fenced(fence, body) => Self::Fenced(*fence, inner(body)),
            other => other.clone(),
        }
    }

    /// The parts of a row; anything else is its own only part.
    pub fn parts(&self) -> &[Self] {
        match self {
            Self::Row(parts) => parts,
            single => std::slice::from_ref(single),
        }
    }

    /// Whether a plus or a minus joins terms at the top level.
    pub(super) fn is_sum(&self) -> bool {
        self.parts().iter().skip(1).any(|part| matches!(part, Self::Operator('+' | '−')))
    }

    /// Whether it can be a divisor or a base on one line without brackets.
    pub(super) fn is_closed(&self) -> bool {
        !self
            .parts()
            .iter()
            .any(|part| matches!(part, Self::Operator('+' | '−' | '·') | Self::Fraction(..) | Self::Big { .. }))
    }
}

fn bracketed(math: &Math, needed: bool) -> String {
    if needed { format!("({math})") } else { math.to_string() }
}

fn write_row(parts: &[Math], out: &mut fmt::Formatter<'_>) -> fmt::Result {
    for (position, part) in parts.iter().enumerate() {
        let opens = position == 0 || matches!(parts[position - 1], Math::Operator(sign) if !"!…".contains(sign));
        match part {
            Math::Operator(sign @ ('·' | '!' | '…')) => write!(out, "{sign}")?,
            Math::Operator(';') => out.write_str("; ")?,
            Math::Operator('−') if opens => out.write_str("−")?,
            Math::Operator(sign) => write!(out, " {sign} ")?,
            Math::Fraction(..) => {
                out.write_str(&bracketed(part, parts.get(position + 1) == Some(&Math::Operator('·'))))?
            }
            other => write!(out, "{other}")?,
        }
    }
    Ok(())
}

/// One line of plain text, with the further brackets that a single line needs.
impl fmt::Display for Math {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Row(parts) => write_row(parts, out),
            Self::Number(digits) => out.write_str(digits),
            Self::Symbol(symbol) | Self::Function(symbol) => symbol.fmt(out),
            Self::Operator(sign) => write!(out, "{sign}"),
            Self::Fraction(over, under) => Self::slashed(over, under).fmt(out),
            Self::Power(base, exponent) => {
                // Printed once: twice at each storey would take a tower of powers for ever.
                let printed = exponent.to_string();
                match (superscript(&printed), &**exponent) {
                    (Some(raised), _) => write!(out, "{base}{raised}"),
                    (None, Self::Number(_) | Self::Symbol(_)) => write!(out, "{base}^{printed}"),
                    (None, _) => write!(out, "{base}^({printed})"),
                }
            }
            Self::Root(inner) => {
                write!(out, "√{}", bracketed(inner, !matches!(**inner, Self::Number(_) | Self::Symbol(_))))
            }
            Self::Fenced(fence, inner) => write!(out, "{}{inner}{}", fence.signs().0, fence.signs().1),
            Self::Big { operator: BigOperator::Integral, lower: Some(lower), upper: Some(upper), body } => {
                write!(out, "∫[{lower}…{upper}] {body}")
            }
            // A sum or a product runs over all its items, which one line need not say.
            Self::Big { operator, body, .. } => write!(out, "{} {body}", operator.sign()),
        }
    }
}
