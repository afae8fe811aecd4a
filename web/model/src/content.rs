//! What ships with the page: the lessons and the findings.

use desanon_sim::Scenario;

/// The files of `lessons/`, which load on demand, and their titles.
pub const LESSONS: [(&str, &str); 15] = [
    ("01-two-names.json", "1. One register, two names"),
    ("02-take-the-lock.json", "2. Take the lock"),
    ("03-even-memory.json", "3. Deadlock an even memory"),
    ("04-counter.json", "4. A counter with no shared name"),
    ("05-last-one-names.json", "5. The last one names the registers"),
    ("06-late-write.json", "6. Hang it with one late write"),
    ("07-labels.json", "7. What the labels are for"),
    ("08-break-the-repair.json", "8. Try to break the repair"),
    ("09-starvation.json", "9. Starve a process"),
    ("10-real-threads.json", "10. Race it on real threads"),
    ("11-pick-the-leader.json", "11. Pick the leader"),
    ("12-common-factor.json", "12. A common factor defeats them all"),
    ("13-break-a-lock.json", "13. Break a plausible lock"),
    ("14-mend-it.json", "14. Mend the lock"),
    ("15-your-own-lock.json", "15. Write your own lock"),
];

/// Each execution, and what to look for in it.
const FINDINGS: [(&str, &str); 5] = [
    (
        include_str!("../../findings/late-release.json"),
        "Algorithm 1, as printed. p2 decides to clear a register, and is delayed. p1 takes its turn and writes the \
         labels. Then p2's ⊥ lands on one of them.",
    ),
    (
        include_str!("../../findings/erased-labels.json"),
        "Algorithm 3, as printed. The leader starts its second round before p1 has read the labels, and the mutex \
         writes over them.",
    ),
    (
        include_str!("../../findings/erased-counter.json"),
        "Algorithm 3, as printed. The labels replace the counter, so the second round counts to 3 twice and never \
         to 4. Nobody sets the bits.",
    ),
    (
        include_str!("../../findings/livelock.json"),
        "The read/write mutex, at a size that the paper admits. Everyone keeps moving, and nobody enters. The \
         schedule is from vasnesterov/formal_podc.",
    ),
    (
        include_str!("../../findings/even-memory.json"),
        "Why the paper needs m in M(n). Each process holds half of the registers, so neither is behind, and neither \
         gives way.",
    ),
];

/// The file of the lesson after the one with this title.
pub fn next_lesson(title: &str) -> Option<&'static str> {
    LESSONS.iter().skip_while(|(_, known)| *known != title).nth(1).map(|(file, _)| *file)
}

/// The browser tests open every one, so none is dropped here unnoticed.
pub fn findings() -> impl Iterator<Item = (Scenario, &'static str)> {
    FINDINGS.iter().filter_map(|(text, note)| Some((Scenario::parse(text).ok()?, *note)))
}

/// What to look for, if `scenario` is one of the findings.
pub fn finding_note(scenario: &Scenario) -> Option<&'static str> {
    let title = format!("\"title\": \"{}\"", scenario.title);
    let (text, note) = FINDINGS.iter().find(|(text, _)| text.contains(&title))?;
    Scenario::parse(text).is_ok_and(|finding| finding.config == scenario.config).then_some(note)
}
