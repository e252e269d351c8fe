//! The grammar of block diagrams.
//!
//! ```text
//! parallel = series ("|" series)*
//! series   = block ("-" block)*
//! block    = name | "(" parallel ")"
//!          | "kofn" "(" whole ";" list ")" | "standby" "(" list ")" | "bridge" "(" list ")"
//!          | "network" "(" link ("," link)* ")" | "matrix" "(" name+ (";" name+)* ")"
//! list     = parallel ("," parallel)*
//! link     = name ("-" | "->") name ":" parallel
//! name     = (letter | digit | "_")+
//! ```
//!
//! Any dash is read as `-`, and `,` and `;` stand for each other. Keywords, `in` and `out` may be in either case.

use indexmap::IndexSet;

use super::{Flaw, IN, Network, Node, OUT, Scheme, SchemeError};

const MAX_ELEMENTS: usize = 1000;
const MAX_MENTIONS: usize = 5000;
const DEEPEST: usize = 64;
const LONGEST_NAME: usize = 24;
const DASHES: &str = "-−–—‑";
const COMMAS: &str = ",;";

impl Scheme {
    pub fn parse(text: &str) -> Result<Self, SchemeError> {
        let mut parser = Parser { rest: text, ..Parser::default() };
        let root = parser.parallel()?;
        match parser.peek() {
            None => parser.check_spares()?,
            Some(')') => return Err(parser.error(Flaw::Unopened)),
            Some(other) => return Err(parser.error(Flaw::ExpectedJoint(other))),
        }
        Ok(Self::ordered(&parser.names, root, parser.spent_on_ways > 0))
    }
}

struct Mention {
    element: usize,
    place: usize,
    /// See [`Parser::spare`].
    spare: usize,
}

#[derive(Default)]
struct Parser<'a> {
    rest: &'a str,
    /// How many characters lie before `rest`.
    place: usize,
    depth: usize,
    names: IndexSet<String>,
    mentions: Vec<Mention>,
    /// The number of the innermost member of a standby group that is being read; zero outside them all.
    spare: usize,
    spares_met: usize,
    /// The steps and mentions that networks with one-way links have taken.
    spent_on_ways: usize,
}

/// A network, and whether each of its links is one-way.
type Directed = (Network, Vec<bool>);
type Parsed<T = Node> = Result<T, SchemeError>;

impl<'a> Parser<'a> {
    fn error(&self, flaw: Flaw) -> SchemeError {
        SchemeError { place: self.place, flaw }
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let (taken, rest) = self.rest.split_at(self.rest.find(|next| !wanted(next)).unwrap_or(self.rest.len()));
        self.rest = rest;
        self.place += taken.chars().count();
        taken
    }

    fn peek(&mut self) -> Option<char> {
        self.take_while(char::is_whitespace);
        self.rest.chars().next()
    }

    fn eat(&mut self, any_of: &str) -> bool {
        let Some(found) = self.peek().filter(|next| any_of.contains(*next)) else { return false };
        self.rest = &self.rest[found.len_utf8()..];
        self.place += 1;
        true
    }

    fn expect(&mut self, any_of: &str, sign: char) -> Parsed<()> {
        if self.eat(any_of) { Ok(()) } else { Err(self.error(Flaw::ExpectedSign(sign))) }
    }

    /// A name and its place.
    fn name(&mut self, if_absent: Flaw) -> Parsed<(&'a str, usize)> {
        self.peek();
        let place = self.place;
        match self.take_while(|next| next.is_alphanumeric() || next == '_') {
            "" => Err(self.error(if_absent)),
            _ if self.place - place > LONGEST_NAME => {
                Err(SchemeError { place, flaw: Flaw::LongName { limit: LONGEST_NAME } })
            }
            name => Ok((name, place)),
        }
    }

    fn separated<T>(&mut self, signs: &str, mut item: impl FnMut(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.eat(signs) {
            items.push(item(self)?);
        }
        Ok(items)
    }

    fn parallel(&mut self) -> Parsed {
        self.separated("|", |parser| parser.separated(DASHES, Self::block).map(Node::series)).map(Node::parallel)
    }

    fn block(&mut self) -> Parsed {
        if self.eat("(") {
            return self.bracketed(Self::parallel);
        }
        let (name, place) = self.name(Flaw::ExpectedElement)?;
        if !self.eat("(") {
            return self.element(name, place);
        }
        let at_name = |flaw| SchemeError { place, flaw };
        match name.to_lowercase().as_str() {
            "kofn" => self.bracketed(Self::voting),
            "standby" => self.bracketed(|parser| parser.separated(COMMAS, Self::spare)).map(Node::Standby),
            "bridge" => {
                let links = self.bracketed(|parser| parser.separated(COMMAS, Self::parallel))?;
                let links = links.try_into().map_err(|links: Vec<Node>| at_name(Flaw::BridgeSize(links.len())))?;
                Ok(Node::Network(Network::bridge(links)))
            }
            "network" => self.bracketed(Self::network).and_then(|read| self.connected(read).map_err(at_name)),
            "matrix" => self.bracketed(Self::matrix).and_then(|read| self.connected(read).map_err(at_name)),
            _ if name.bytes().all(|byte| byte.is_ascii_digit()) => {
                Err(SchemeError { place: self.place - 1, flaw: Flaw::ExpectedJoint('(') })
            }
            _ => Err(at_name(Flaw::UnknownGroup(name.to_owned()))),
        }
    }

    /// What stands between the bracket just read and its partner.
    fn bracketed<T>(&mut self, inner: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let at_bracket = |place: usize, flaw| Err(SchemeError { place: place - 1, flaw });
        let opened = self.place;
        self.depth += 1;
        if self.depth > DEEPEST {
            return at_bracket(opened, Flaw::TooDeep { limit: DEEPEST });
        }
        let inside = inner(self)?;
        self.depth -= 1;
        match self.peek() {
            None => at_bracket(opened, Flaw::Unclosed),
            Some(_) if self.eat(")") => Ok(inside),
            Some(other) => Err(self.error(Flaw::ExpectedJoint(other))),
        }
    }

    fn element(&mut self, name: &str, place: usize) -> Parsed {
        // 02 and 2 are one element.
        let name = name.parse::<u128>().map_or_else(|_| name.to_owned(), |number| number.to_string());
        let (element, _) = self.names.insert_full(name);
        self.mentions.push(Mention { element, place, spare: self.spare });
        if self.names.len() > MAX_ELEMENTS {
            return Err(SchemeError { place, flaw: Flaw::TooManyElements { limit: MAX_ELEMENTS } });
        }
        if self.mentions.len() > MAX_MENTIONS {
            return Err(SchemeError { place, flaw: Flaw::TooManyMentions { limit: MAX_MENTIONS } });
        }
        Ok(Node::Element(element))
    }

    fn voting(&mut self) -> Parsed {
        let (written, place) = self.name(Flaw::ExpectedCount)?;
        if !written.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(SchemeError { place, flaw: Flaw::ExpectedCount });
        }
        self.expect(COMMAS, ';')?;
        let members = self.separated(COMMAS, Self::parallel)?;
        match written.parse() {
            Ok(needed) if (1..=members.len()).contains(&needed) => Ok(Node::Voting(needed, members)),
            _ => Err(SchemeError { place, flaw: Flaw::Vote { needed: written.to_owned(), members: members.len() } }),
        }
    }

    fn spare(&mut self) -> Parsed {
        self.spares_met += 1;
        let outer = std::mem::replace(&mut self.spare, self.spares_met);
        let member = self.parallel();
        self.spare = outer;
        member
    }

    /// An element cannot both wait unloaded and work somewhere else.
    fn check_spares(&self) -> Parsed<()> {
        let mut homes = vec![None; self.names.len()];
        let stray = self.mentions.iter().find(|it| *homes[it.element].get_or_insert(it.spare) != it.spare);
        stray.map_or(Ok(()), |&Mention { element, place, .. }| {
            Err(SchemeError { place, flaw: Flaw::SharedSpare(self.names[element].clone()) })
        })
    }

    fn network(&mut self) -> Parsed<Directed> {
        let mut is_one_way = Vec::new();
        let mut junctions = IndexSet::from(["in", "out"]);
        let mut junction = |name: &'a str| {
            let terminal = ["in", "out"].into_iter().find(|terminal| name.eq_ignore_ascii_case(terminal));
            junctions.insert_full(terminal.unwrap_or(name)).0
        };
        let links = self.separated(COMMAS, |parser| {
            let (from, _) = parser.name(Flaw::ExpectedJunction)?;
            parser.expect(DASHES, '-')?;
            is_one_way.push(parser.eat(">"));
            let (to, place) = parser.name(Flaw::ExpectedJunction)?;
            let ends = (junction(from), junction(to));
            if ends.0 == ends.1 {
                return Err(SchemeError { place, flaw: Flaw::Loop(to.to_owned()) });
            }
            parser.expect(":", ':')?;
            Ok((ends, parser.parallel()?))
        })?;
        let (ends, links) = links.into_iter().unzip();
        Ok((Network { junctions: junctions.into_iter().map(String::from).collect(), ends, links }, is_one_way))
    }

    /// The cell in row i and column j names the element that leads from junction i to j, or is 0. The first junction is
    /// the input and the last the output, and the diagonal is not read.
    fn matrix(&mut self) -> Parsed<Directed> {
        let start = self.place;
        let rows = self.separated(";", |parser| {
            let mut cells = vec![parser.name(Flaw::ExpectedElement)?];
            while parser.eat(",") || parser.peek().is_some_and(|next| !";)".contains(next)) {
                cells.push(parser.name(Flaw::ExpectedElement)?);
            }
            Ok(cells)
        })?;
        let size = rows.len();
        if let Some(row) = rows.iter().find(|row| row.len() != size || size < 2) {
            return Err(SchemeError { place: row.first().map_or(start, |(_, place)| *place), flaw: Flaw::MatrixShape });
        }
        let junction = |row: usize| {
            if row == 0 {
                IN
            } else if row == size - 1 {
                OUT
            } else {
                row + 1
            }
        };
        let junctions =
            ["in", "out"].map(String::from).into_iter().chain((2..size).map(|row| format!("n{row}"))).collect();
        let (mut network, mut is_one_way) = (Network { junctions, ends: Vec::new(), links: Vec::new() }, Vec::new());
        for (from, row) in rows.iter().enumerate() {
            for (to, &(name, place)) in row.iter().enumerate() {
                let is_two_way = rows[to][from].0 == name;
                if !name.trim_matches('0').is_empty() && (from < to || !is_two_way) {
                    network.ends.push((junction(from), junction(to)));
                    network.links.push(self.element(name, place)?);
                    is_one_way.push(!is_two_way);
                }
            }
        }
        if network.links.len() > 1 && network.links.iter().all(|link| *link == network.links[0]) {
            return Err(SchemeError { place: start, flaw: Flaw::MatrixOfOnes });
        }
        Ok((network, is_one_way))
    }

    /// The network, or with one-way links its ways in parallel.
    fn connected(&mut self, (network, is_one_way): Directed) -> Result<Node, Flaw> {
        // No way would go back into the input or out of the output in any case.
        let matters = |((from, to), is_one_way): (&(usize, usize), &bool)| *is_one_way && *from != IN && *to != OUT;
        if !network.ends.iter().zip(&is_one_way).any(matters) {
            return network.distances(IN)[OUT].map(|_| Node::Network(network)).ok_or(Flaw::NoWay);
        }
        if network.links.iter().any(Node::has_standby) {
            return Err(Flaw::OneWaySpare);
        }
        let mut allowance = MAX_MENTIONS - self.spent_on_ways;
        let ways = network.ways(&is_one_way, &mut allowance).ok_or(Flaw::TooManyWays { limit: MAX_MENTIONS })?;
        self.spent_on_ways = MAX_MENTIONS - allowance;
        if ways.is_empty() { Err(Flaw::NoWay) } else { Ok(Node::parallel(ways)) }
    }
}
