//! What can be wrong in the text of a block diagram.

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SchemeError {
    /// The character at fault, counted from zero.
    pub place: usize,
    pub flaw: Flaw,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Flaw {
    ExpectedElement,
    /// Two blocks have no sign between them, or a sign that the language lacks.
    ExpectedJoint(char),
    ExpectedSign(char),
    ExpectedJunction,
    ExpectedCount,
    /// This and the next are said of a bracket.
    Unclosed,
    Unopened,
    UnknownGroup(String),
    /// `kofn` asks for none of its members, or for more than it has.
    Vote {
        needed: String,
        members: usize,
    },
    BridgeSize(usize),
    /// A link has this junction at both ends.
    Loop(String),
    /// Nothing joins a network's `in` to its `out`.
    NoWay,
    /// An element of a standby group's member occurs outside that member too.
    SharedSpare(String),
    /// A matrix has not as many cells in each row as it has rows, or has under two.
    MatrixShape,
    /// All links of a matrix are one element, as they would be in a matrix of zeros and ones.
    MatrixOfOnes,
    /// A network with one-way links has a standby group.
    OneWaySpare,
    TooManyWays {
        limit: usize,
    },
    LongName {
        limit: usize,
    },
    TooManyElements {
        limit: usize,
    },
    TooManyMentions {
        limit: usize,
    },
    TooDeep {
        limit: usize,
    },
}
