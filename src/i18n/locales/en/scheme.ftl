## The language of block diagrams

scheme-hint = “-” joins in series and “|” in parallel: 1 - (2-3 | 4-5) - 6. There are also kofn, standby, bridge and network.
scheme-at = at character { $place }, { $cause }
scheme-expected-element = an element is missing. Write its number or name, or open a bracket.
scheme-expected-joint = “{ $found }” is out of place. Join elements with “-” in series or with “|” in parallel.
scheme-expected-sign = “{ $sign }” is missing. Follow the patterns kofn(2; 1, 2, 3) and network(in-a: 1, a-out: 2).
scheme-expected-junction = a junction’s name is missing. Write a link as two junctions and an element: in-a: 1.
scheme-expected-count = kofn must start with how many members have to work: kofn(2; 1, 2, 3).
scheme-unclosed = a bracket is opened and never closed. Add “)”.
scheme-unopened = a bracket is closed that was never opened. Remove it, or add “(”.
scheme-unknown-group = there is no group “{ $name }”. The groups are kofn, standby, bridge and network; after an element, put “-” or “|” before the bracket.
scheme-vote = kofn asks for { $needed } of { $members } members. Give a number from 1 to { $members }.
scheme-bridge-size = a bridge needs 5 members and has { $count }. In bridge(1, 2, 3, 4, 5), 1-4 is the upper path, 2-5 the lower, and 3 lies across.
scheme-loop = a link joins the junction “{ $name }” to itself. Give it two different junctions.
scheme-no-way = the network has no way from “in” to “out”. Check the names of its junctions, and add the link that is missing.
scheme-shared-spare = element { $name } is named both in a member of a standby group and outside it. Give each spare a number of its own.
scheme-long-name = a name is longer than the limit of { $limit } characters. Shorten it.
scheme-too-many-elements = the diagram passes the limit of { $limit } elements. Work out a part of it separately, and enter that as one element.
scheme-too-many-mentions = the diagram passes the limit of { $limit } mentions of elements. Write it shorter, with kofn or network.
scheme-too-deep = brackets are nested past the limit of { $limit } levels. Remove those that are not needed.
scheme-too-large-to-draw = The block diagram is too large to draw. Number of elements: { $count }.

## Patterns

scheme-pattern-series = In series
scheme-pattern-parallel = In parallel
scheme-pattern-mixed = Two parallel chains between two elements
scheme-pattern-bridge-chain = A bridge and an element after it
scheme-pattern-pairs = Each element doubled
scheme-pattern-voting = Two out of three
scheme-pattern-standby = A standby spare
scheme-pattern-network = Any network: a double bridge
scheme-no-formula = This diagram cannot be written as one formula: that takes at most { $limit } elements, few bridges, and equal members in a standby group. Work it out in the workbook “system”.
scheme-too-many-states = the diagram is too tangled for an exact solution: it passes the limit of { $limit } states. Split it into parts that share no element, or remove some cross-links.
scheme-too-wide = the network is too tangled for an exact solution: it passes the limit of { $limit } junctions in one cross-section. Split it into parts, or remove some cross-links.
scheme-pattern-one-way = A bridge with a one-way link
scheme-pattern-matrix = A bridge by its connection matrix

## One-way links

scheme-matrix-shape = the matrix must be square, with at least two rows. Part its rows by “;” and its cells by spaces, and write 0 for no link.
scheme-one-way-spare = a network with one-way links cannot hold a standby group. Solve the group alone and enter it as one element.
scheme-too-many-ways = the ways through this one-way network pass the limit of { $limit } mentions of elements. Solve a part of it alone.
scheme-as-ways = The network has one-way links, so it is replaced by its ways from the input to the output, in parallel. An element that stands in several is still one element.
scheme-matrix-of-ones = all links of the matrix are the same element. In each cell write the element’s own number, not just a 1.
