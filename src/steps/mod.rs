//! The kinds of step. Each asks for its inputs, calls the mathematics and writes its section of the log, all through
//! a [`Context`].

mod ask;
mod cache;
mod context;
mod def;
mod functions;
mod life;
mod sheet;
mod spec;
mod structure;
mod wear;
mod write;

pub use cache::Cache;
pub use context::{Context, Halt, Inputs, Preset, Presets, Run};
pub use def::Def;
pub use spec::*;

/// A kind of step: its name in workbooks, and what it does.
///
/// The catalogue names and explains it under `step-KIND`, and the same with `-title`, `-purpose` and `-help`.
pub type Kind = (&'static str, fn(&mut Context<'_, '_>) -> Result<(), Halt>);

pub fn kinds() -> impl Iterator<Item = &'static Kind> {
    [life::KINDS, wear::KINDS, structure::KINDS, sheet::KINDS, functions::KINDS].into_iter().flatten()
}
