//! Every adversary, up to renaming the registers and the processes.
//!
//! Renaming the registers can make any one process's permutation the identity, and renaming the processes can
//! sort the rest. That gives n tables, one for each process, and the lexicographically least represents the class.

use desanon_sim::{Permutations, ProgramSetup, Scenario};

/// [`Classes::total`] counts only if it has at most this many candidates to look at.
const MAX_COUNTED_CANDIDATES: u64 = 400_000;

/// One choice of permutations from each class, in a fixed order.
#[derive(Clone, Debug)]
pub struct Classes {
    /// The next candidate: rows, sorted if processes are renamed, of which the first is the identity. Empty at the end.
    rows: Vec<Vec<usize>>,
    renames_processes: bool,
}

impl Classes {
    /// The classes for `n` processes and `m` registers. There are none for sizes past the limits.
    pub fn new(n: usize, m: usize) -> Self {
        let valid =
            (2..=desanon_core::MAX_PROCESSES).contains(&n) && (1..=desanon_core::MAX_REGISTERS).contains(&m);
        Self { rows: if valid { vec![(1..=m).collect(); n] } else { Vec::new() }, renames_processes: true }
    }

    /// The classes for a scenario, and how many there are, if that can be told in a moment. Processes are renamed only if
    /// they are all alike, which those of a named program are not.
    pub fn of(scenario: &Scenario) -> (Self, Option<usize>) {
        let (n, m) = (scenario.config.n(), scenario.config.m());
        if scenario.program.as_ref().is_none_or(ProgramSetup::is_symmetric) {
            return (Self::new(n, m), Self::total(n, m));
        }
        let wirings_of_one = (1..=m).try_fold(1, usize::checked_mul);
        let total = wirings_of_one.and_then(|count| count.checked_pow(n as u32 - 1));
        (Self { renames_processes: false, ..Self::new(n, m) }, total)
    }

    /// How many there are, if they can be counted in a moment.
    pub fn total(n: usize, m: usize) -> Option<usize> {
        let permutations = (1..=m as u64).try_fold(1_u64, u64::checked_mul)?;
        // A candidate is a multiset of n - 1 of the m! permutations.
        let candidates = (1..n as u64)
            .try_fold(1_u64, |count, k| Some(count.checked_mul(permutations.checked_add(k - 1)?)? / k))?;
        (candidates <= MAX_COUNTED_CANDIDATES).then(|| Self::new(n, m).count())
    }

    /// Whether the candidate is the least of its class.
    fn is_representative(&self) -> bool {
        self.rows.iter().skip(1).filter(|_| self.renames_processes).all(|base| {
            let mut renaming = vec![0; base.len() + 1];
            (1..).zip(base).for_each(|(name, register)| renaming[*register] = name);
            let mut renamed: Vec<Vec<usize>> = self
                .rows
                .iter()
                .map(|row| row.iter().map(|register| renaming[*register]).collect())
                .collect();
            renamed.sort_unstable();
            renamed >= self.rows
        })
    }

    fn next_candidate(&mut self) {
        match (1..self.rows.len()).rev().find(|row| next_permutation(&mut self.rows[*row])) {
            Some(row) => {
                let least = self.rows[if self.renames_processes { row } else { 0 }].clone();
                self.rows[row + 1..].fill(least);
            }
            None => self.rows.clear(),
        }
    }
}

impl Iterator for Classes {
    type Item = Permutations;

    fn next(&mut self) -> Option<Permutations> {
        while !self.rows.is_empty() {
            let class = self.is_representative().then(|| Permutations::from_lists(&self.rows).ok()).flatten();
            self.next_candidate();
            if class.is_some() {
                return class;
            }
        }
        None
    }
}

/// Moves to the next in lexicographic order, if there is one.
fn next_permutation(row: &mut [usize]) -> bool {
    let Some(pivot) = row.windows(2).rposition(|pair| pair[0] < pair[1]) else { return false };
    let larger = row.iter().rposition(|entry| *entry > row[pivot]).expect("the entry after the pivot");
    row.swap(pivot, larger);
    row[pivot + 1..].reverse();
    true
}
