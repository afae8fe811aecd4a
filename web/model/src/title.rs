//! A user's title stays when the run changes. The checker's is a claim about one run, and goes with that run.

use desanon_sim::{Property, Spelled};

pub(crate) fn is_a_claim(title: &str) -> bool {
    let claimed = title.strip_prefix("Counterexample to ");
    Property::ALL.iter().any(|(_, name)| claimed == Some(name))
}

pub(crate) fn for_another_run(title: &str) -> String {
    if is_a_claim(title) { String::new() } else { title.to_owned() }
}
