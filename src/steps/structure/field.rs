//! The field in which a block diagram is typed.

use super::layout;
use crate::i18n::{Msg, Problem, msg};
use crate::log::{Block, Choice, FieldKind};
use crate::reliability::structure::{Flaw, Scheme, SchemeError};
use crate::steps::{Context, Def, Halt};

/// One diagram of each kind. Each has the key of its label.
const PATTERNS: [(&str, &str); 10] = [
    ("scheme-pattern-series", "1 - 2 - 3"),
    ("scheme-pattern-parallel", "1 | 2 | 3"),
    ("scheme-pattern-mixed", "1 - (2-3 | 4-5) - 6"),
    ("scheme-pattern-bridge-chain", "bridge(1, 2, 3, 4, 5) - 6"),
    ("scheme-pattern-pairs", "(1 | 2) - (3 | 4)"),
    ("scheme-pattern-voting", "kofn(2; 1, 2, 3) - 4"),
    ("scheme-pattern-standby", "1 - standby(2, 3)"),
    ("scheme-pattern-network", "network(in-a: 1, in-b: 2, a-b: 3, a-c: 4, b-d: 5, c-d: 6, c-out: 7, d-out: 8)"),
    ("scheme-pattern-one-way", "network(in-a: 1, in-b: 2, a->b: 3, a-out: 4, b-out: 5)"),
    ("scheme-pattern-matrix", "matrix(0 1 2 0; 1 0 3 4; 2 3 0 5; 0 4 5 0)"),
];

impl From<SchemeError> for Problem {
    fn from(error: SchemeError) -> Self {
        let cause = match error.flaw {
            Flaw::ExpectedElement => msg!("scheme-expected-element"),
            Flaw::ExpectedJoint(found) => msg!("scheme-expected-joint", found = found.to_string()),
            Flaw::ExpectedSign(sign) => msg!("scheme-expected-sign", sign = sign.to_string()),
            Flaw::ExpectedJunction => msg!("scheme-expected-junction"),
            Flaw::ExpectedCount => msg!("scheme-expected-count"),
            Flaw::Unclosed => msg!("scheme-unclosed"),
            Flaw::Unopened => msg!("scheme-unopened"),
            Flaw::UnknownGroup(name) => msg!("scheme-unknown-group", name = name),
            Flaw::Vote { needed, members } => msg!("scheme-vote", needed = needed, members = members),
            Flaw::BridgeSize(count) => msg!("scheme-bridge-size", count = count),
            Flaw::Loop(name) => msg!("scheme-loop", name = name),
            Flaw::NoWay => msg!("scheme-no-way"),
            Flaw::SharedSpare(name) => msg!("scheme-shared-spare", name = name),
            Flaw::MatrixShape => msg!("scheme-matrix-shape"),
            Flaw::MatrixOfOnes => msg!("scheme-matrix-of-ones"),
            Flaw::OneWaySpare => msg!("scheme-one-way-spare"),
            Flaw::TooManyWays { limit } => msg!("scheme-too-many-ways", limit = limit),
            Flaw::LongName { limit } => msg!("scheme-long-name", limit = limit),
            Flaw::TooManyElements { limit } => msg!("scheme-too-many-elements", limit = limit),
            Flaw::TooManyMentions { limit } => msg!("scheme-too-many-mentions", limit = limit),
            Flaw::TooDeep { limit } => msg!("scheme-too-deep", limit = limit),
        };
        msg!("scheme-at", place = error.place + 1, cause = cause).into()
    }
}

impl Context<'_, '_> {
    /// A block diagram that may be left out.
    pub fn optional_scheme(&mut self, def: &Def) -> Result<Option<Scheme>, Halt> {
        let pattern =
            |(label, text): (&'static str, &str)| Choice { id: text.to_owned(), label: self.rich(&Msg::key(label)) };
        let parsed = self.peek(&def.name).map(|text| Scheme::parse(&text)).transpose();
        let fault = parsed.as_ref().err().map(|error| error.place);
        let kind = FieldKind::Scheme { patterns: PATTERNS.map(pattern).into(), fault };
        let hint = def.hint.clone().unwrap_or_else(|| msg!("scheme-hint"));
        self.ask(&def.clone().hint(hint), kind);
        parsed.map_err(|error| self.reject(&def.name, error))
    }

    /// A block diagram that the step waits for.
    pub fn scheme(&mut self, def: &Def) -> Result<Scheme, Halt> {
        self.optional_scheme(def)?.ok_or_else(|| self.missing(&def.name))
    }

    /// Shows `scheme` drawn, or says that it is too large for that.
    pub fn draw(&mut self, scheme: &Scheme, title: &Msg) {
        if scheme.has_ways {
            self.text(msg!("scheme-as-ways"));
        }
        let diagram = layout::draw(&scheme.root, &scheme.names, None, self.rich(title));
        if layout::can_be_shown(&diagram) {
            self.push(Block::Diagram(diagram));
        } else {
            self.text(msg!("scheme-too-large-to-draw", count = scheme.names.len()));
        }
    }
}
