//! The sums and summaries within a formula, each computed once however many items use it.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Fault, Scope, Value};
use crate::formula::Expr;

/// A node's one value, or a running sum's value at each item.
pub(super) type Computed = Rc<[Result<f64, Fault>]>;

/// By the address of their node, which is fixed while one formula is computed.
#[derive(Default)]
pub struct Totals(RefCell<FxHashMap<*const Expr, Computed>>);

/// A scope for computing one formula.
pub(super) struct WithTotals<'s> {
    scope: &'s dyn Scope,
    totals: Totals,
}

impl<'s> WithTotals<'s> {
    pub fn new(scope: &'s dyn Scope) -> Self {
        Self { scope, totals: Totals::default() }
    }
}

impl Scope for WithTotals<'_> {
    fn value(&self, name: &str) -> Option<&Value> {
        self.scope.value(name)
    }

    fn totals(&self) -> Option<&Totals> {
        Some(&self.totals)
    }
}

impl Expr {
    /// Item `index` of what `compute` finds for this node.
    pub(super) fn total(
        &self,
        scope: &dyn Scope,
        index: usize,
        compute: &dyn Fn(&dyn Scope) -> Computed,
    ) -> Result<f64, Fault> {
        let Some(Totals(totals)) = scope.totals() else { return self.total(&WithTotals::new(scope), index, compute) };
        let known = totals.borrow().get(&std::ptr::from_ref(self)).cloned();
        let computed = known.unwrap_or_else(|| compute(scope));
        totals.borrow_mut().insert(std::ptr::from_ref(self), Rc::clone(&computed));
        computed.get(index).cloned().unwrap_or_else(|| Err(Fault::NoSuchItem(self.to_string())))
    }
}
