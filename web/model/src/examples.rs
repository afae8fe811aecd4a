//! The library of programs in `examples/`. Each file starts with its title and credit, and then two sentences.

use desanon_sim::Property::{self, Invariant, MutualExclusion, NoStarvation, Progress, Termination};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Example {
    pub source: &'static str,
    /// The number of processes that it opens with.
    pub n: usize,
    /// The properties that fail. A test compares them with the checker's verdicts.
    pub fails: &'static [Property],
}

pub const MUTEX: Example =
    Example { source: include_str!("../../../examples/mutex.py"), n: 2, fails: &[NoStarvation] };
pub const BASIC: Example =
    Example { source: include_str!("../../../examples/algorithm-1.py"), n: 2, fails: &[Termination] };
pub const REPAIRED: Example =
    Example { source: include_str!("../../../examples/repaired.py"), n: 2, fails: &[] };
pub const ELECTED: Example =
    Example { source: include_str!("../../../examples/elected.py"), n: 3, fails: &[] };

pub const GROUPS: [(&str, &[Example]); 4] = [
    (
        "Locks that go wrong",
        &[
            Example {
                source: include_str!("../../../examples/take-turns.py"),
                n: 2,
                fails: &[Progress, NoStarvation],
            },
            Example {
                source: include_str!("../../../examples/look-then-flag.py"),
                n: 2,
                fails: &[MutualExclusion, NoStarvation],
            },
            Example {
                source: include_str!("../../../examples/flag-then-look.py"),
                n: 2,
                fails: &[Progress, NoStarvation],
            },
            Example {
                source: include_str!("../../../examples/after-you.py"),
                n: 2,
                fails: &[Progress, NoStarvation],
            },
        ],
    ),
    (
        "Locks",
        &[
            Example { source: include_str!("../../../examples/peterson.py"), n: 2, fails: &[] },
            Example { source: include_str!("../../../examples/dekker.py"), n: 2, fails: &[] },
            Example { source: include_str!("../../../examples/filter.py"), n: 3, fails: &[] },
            Example { source: include_str!("../../../examples/bakery.py"), n: 2, fails: &[] },
            Example { source: include_str!("../../../examples/fast.py"), n: 2, fails: &[NoStarvation] },
            Example { source: include_str!("../../../examples/spin.py"), n: 2, fails: &[NoStarvation] },
            Example { source: include_str!("../../../examples/ticket.py"), n: 3, fails: &[NoStarvation] },
        ],
    ),
    (
        "Beyond locks",
        &[
            Example { source: include_str!("../../../examples/lost-update.py"), n: 2, fails: &[Invariant] },
            Example { source: include_str!("../../../examples/counter.py"), n: 3, fails: &[] },
            Example { source: include_str!("../../../examples/splitter.py"), n: 3, fails: &[] },
            Example { source: include_str!("../../../examples/commit-adopt.py"), n: 2, fails: &[] },
        ],
    ),
    (
        "In anonymous memory",
        &[
            MUTEX,
            ELECTED,
            Example { source: include_str!("../../../examples/consensus.py"), n: 2, fails: &[] },
            BASIC,
            REPAIRED,
        ],
    ),
];

/// What "Write your own" starts from.
pub const BLANK: &str = "\
# Keep two processes out of the critical section at once.
flag = shared([False] * n)

def process(i):
    while True:
        noncritical()
        flag[i] = True
        # Wait here until it is safe.
        critical()
        flag[i] = False

# For anonymous memory, declare no shared variable.
# Use read(x) and write(x, v), for x in names.
";

impl Example {
    fn heading(&self) -> impl Iterator<Item = &'static str> {
        self.source.lines().map_while(|line| line.strip_prefix("# "))
    }

    /// With its credit, in brackets.
    pub fn title(&self) -> &'static str {
        self.heading().next().unwrap_or_default()
    }

    pub fn text(&self) -> String {
        self.heading().skip(1).collect::<Vec<_>>().join(" ")
    }

    pub fn is_named(&self) -> bool {
        self.source.contains("shared(")
    }

    /// A typed link that opens it.
    pub fn link(&self, algorithm: Option<&str>) -> String {
        let mut link = form_urlencoded::Serializer::new(String::new());
        link.append_pair("title", self.title()).append_pair("n", &self.n.to_string());
        link.extend_pairs(algorithm.map(|name| ("algorithm", name)))
            .append_pair("program", self.source)
            .finish()
    }
}
