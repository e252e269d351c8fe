//! Writes a diagram in the language that `parse` reads.

use super::Node;

impl Node {
    pub fn written(&self, names: &[String]) -> String {
        let joined =
            |sign: &str| self.members().iter().map(|member| member.written(names)).collect::<Vec<_>>().join(sign);
        match self {
            Self::Element(element) => names[*element].clone(),
            Self::Series(members) => {
                let written = |member: &Self| match member {
                    Self::Parallel(_) => format!("({})", member.written(names)),
                    _ => member.written(names),
                };
                members.iter().map(written).collect::<Vec<_>>().join(" - ")
            }
            Self::Parallel(_) => joined(" | "),
            Self::Voting(needed, _) => format!("kofn({needed}; {})", joined(", ")),
            Self::Standby(_) => format!("standby({})", joined(", ")),
            Self::Network(network) if network.is_bridge() => format!("bridge({})", joined(", ")),
            Self::Network(network) => {
                let written = |(&(from, to), link): (&(usize, usize), &Self)| {
                    format!("{}-{}: {}", network.junctions[from], network.junctions[to], link.written(names))
                };
                let links: Vec<String> = network.ends.iter().zip(&network.links).map(written).collect();
                format!("network({})", links.join(", "))
            }
        }
    }
}
