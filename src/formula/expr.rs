//! The tree of a formula, and the ways to walk it.

use super::Function;

#[derive(Clone, Debug, PartialEq)]
pub enum Expr {
    Number(f64),
    /// A quantity. If it is a list, the formula applies to each item in turn.
    Name(String),
    /// One item of a list, counted from zero.
    Item(String, usize),
    Negative(Box<Expr>),
    Binary(Operator, Box<Expr>, Box<Expr>),
    Call(&'static Function, Vec<Expr>),
    List(ListOp, Box<Expr>),
    /// The item before the current one of a list, and what stands in for it at the first.
    Previous(Box<Expr>, Box<Expr>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ListOp {
    Sum,
    Product,
    /// The running sum.
    Cumulative,
    /// All items but the last.
    Head,
    /// All items but the first.
    Tail,
}

impl ListOp {
    pub(super) const NAMES: [(&'static str, Self); 5] = [
        ("sum", Self::Sum),
        ("product", Self::Product),
        ("cumulative", Self::Cumulative),
        ("head", Self::Head),
        ("tail", Self::Tail),
    ];
}

impl Expr {
    pub fn binary(operator: Operator, left: Self, right: Self) -> Self {
        Self::Binary(operator, Box::new(left), Box::new(right))
    }

    /// This expression with each direct operand replaced by `change` of it.
    pub fn try_map<E>(&self, mut change: impl FnMut(&Self) -> Result<Self, E>) -> Result<Self, E> {
        Ok(match self {
            Self::Number(_) | Self::Name(_) | Self::Item(..) => self.clone(),
            Self::Negative(inner) => Self::Negative(Box::new(change(inner)?)),
            Self::Binary(operator, left, right) => Self::binary(*operator, change(left)?, change(right)?),
            Self::Call(function, args) => Self::Call(function, args.iter().map(change).collect::<Result<_, _>>()?),
            Self::List(operation, list) => Self::List(*operation, Box::new(change(list)?)),
            Self::Previous(list, first) => Self::Previous(Box::new(change(list)?), Box::new(change(first)?)),
        })
    }

    #[must_use]
    pub fn map(&self, mut change: impl FnMut(&Self) -> Self) -> Self {
        let Ok(changed) = self.try_map(|operand| Ok::<_, std::convert::Infallible>(change(operand)));
        changed
    }

    /// This expression with each name for which there is a `replacement` replaced by it.
    #[must_use]
    pub fn replaced(&self, replacement: &dyn Fn(&str) -> Option<Self>) -> Self {
        match self {
            Self::Name(name) => replacement(name).unwrap_or_else(|| self.clone()),
            other => other.map(|operand| operand.replaced(replacement)),
        }
    }

    pub fn operands(&self) -> Vec<&Self> {
        match self {
            Self::Number(_) | Self::Name(_) | Self::Item(..) => Vec::new(),
            Self::Negative(inner) | Self::List(_, inner) => vec![inner],
            Self::Binary(_, first, second) | Self::Previous(first, second) => vec![first, second],
            Self::Call(_, args) => args.iter().collect(),
        }
    }

    /// The quantities that the formula uses, from left to right, with repeats.
    pub fn names(&self) -> Vec<&str> {
        match self {
            Self::Name(name) | Self::Item(name, _) => vec![name],
            other => other.operands().into_iter().flat_map(Self::names).collect(),
        }
    }

    /// This expression with every quantity's name replaced by `rename` of it.
    pub fn renamed<E>(&self, rename: &impl Fn(&str) -> Result<String, E>) -> Result<Self, E> {
        match self {
            Self::Name(name) => Ok(Self::Name(rename(name)?)),
            Self::Item(name, index) => Ok(Self::Item(rename(name)?, *index)),
            other => other.try_map(|operand| operand.renamed(rename)),
        }
    }
}
