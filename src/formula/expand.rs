use super::{Expr, Fault, Scope, Value};

impl Expr {
    /// The formula for the item at `index`, written out without lists: sums become their terms, and every list's name
    /// one [`Expr::Item`]. This is what a substitution prints and what a spreadsheet cell holds.
    pub fn expand(&self, scope: &dyn Scope, index: Option<usize>) -> Result<Self, Fault> {
        match self {
            Self::Name(name) => match scope.value(name) {
                Some(Value::List(_)) => {
                    Ok(Self::Item(name.clone(), index.ok_or_else(|| Fault::NoSuchItem(name.clone()))?))
                }
                _ => Ok(self.clone()),
            },
            Self::List(operation, list) => {
                let (operator, empty) = operation.gathering();
                let terms = operation.span(list, scope, index)?.map(|position| list.expand(scope, Some(position)));
                let joined = terms.reduce(|left, right| Ok(Self::binary(operator, left?, right?)));
                joined.unwrap_or(Ok(Self::Number(empty)))
            }
            Self::Previous(list, first) => match index.ok_or(Fault::NotAList)? {
                0 => first.expand(scope, None),
                position => list.expand(scope, Some(position - 1)),
            },
            other => other.try_map(|operand| operand.expand(scope, index)),
        }
    }
}
