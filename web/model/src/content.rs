//! What ships with the page: the lessons and the findings.

use desanon_sim::Scenario;

pub struct BuiltInLesson {
    /// In `lessons/`. It loads on demand.
    pub file: &'static str,
    pub title: &'static str,
    /// Its name in a student's stored progress: the title that it was first released with. Never change it.
    pub stored_as: &'static str,
}

#[rustfmt::skip]
pub const LESSONS: [BuiltInLesson; 15] = [
    BuiltInLesson { file: "01-two-names.json", title: "1. One register, two names", stored_as: "1. One register, two names" },
    BuiltInLesson { file: "02-take-the-lock.json", title: "2. Take the lock", stored_as: "2. Take the lock" },
    BuiltInLesson { file: "03-even-memory.json", title: "3. Hang an even memory", stored_as: "3. Deadlock an even memory" },
    BuiltInLesson { file: "04-counter.json", title: "4. A counter with no shared name", stored_as: "4. A counter with no shared name" },
    BuiltInLesson { file: "05-last-one-names.json", title: "5. The last one names the registers", stored_as: "5. The last one names the registers" },
    BuiltInLesson { file: "06-late-write.json", title: "6. Hang it with one late write", stored_as: "6. Hang it with one late write" },
    BuiltInLesson { file: "07-labels.json", title: "7. What the labels are for", stored_as: "7. What the labels are for" },
    BuiltInLesson { file: "08-break-the-repair.json", title: "8. Try to break the repair", stored_as: "8. Try to break the repair" },
    BuiltInLesson { file: "09-starvation.json", title: "9. Starve a process", stored_as: "9. Starve a process" },
    BuiltInLesson { file: "10-real-threads.json", title: "10. Race it on real threads", stored_as: "10. Race it on real threads" },
    BuiltInLesson { file: "11-pick-the-leader.json", title: "11. Pick the leader", stored_as: "11. Pick the leader" },
    BuiltInLesson { file: "12-common-factor.json", title: "12. A common factor defeats them all", stored_as: "12. A common factor defeats them all" },
    BuiltInLesson { file: "13-break-a-lock.json", title: "13. Break a plausible lock", stored_as: "13. Break a plausible lock" },
    BuiltInLesson { file: "14-mend-it.json", title: "14. Mend the lock", stored_as: "14. Mend the lock" },
    BuiltInLesson { file: "15-your-own-lock.json", title: "15. Write your own lock", stored_as: "15. Write your own lock" },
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

/// An old link still has the old title.
fn position_of(title: &str) -> Option<usize> {
    LESSONS.iter().position(|lesson| lesson.title == title || lesson.stored_as == title)
}

pub fn is_built_in(title: &str) -> bool {
    position_of(title).is_some()
}

/// The file of the lesson after the one with this title.
pub fn next_lesson(title: &str) -> Option<&'static str> {
    Some(LESSONS.get(position_of(title)? + 1)?.file)
}

/// The name under which it is stored that the lesson with this title is solved.
pub fn stored_name(title: &str) -> &str {
    position_of(title).map_or(title, |position| LESSONS[position].stored_as)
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
