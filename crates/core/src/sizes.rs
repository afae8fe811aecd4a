//! The paper's set M(n): the memory sizes on which a symmetric deadlock-free mutex can exist. An election needs less:
//! that n and m have no [`common_factor`]. [`Algorithm::admits`](crate::Algorithm::admits) picks between the two.
//!
//! ```
//! use desanon_core::sizes;
//!
//! assert!(sizes::is_admitted(3, 5));
//! assert_eq!(sizes::shared_factor(3, 9), Some(3));
//! assert_eq!(sizes::next_admitted(3, 8), Some(11));
//! ```

/// The least number from 2 to `n` that divides `m`, which is what keeps `m` out of M(n).
pub fn shared_factor(n: usize, m: usize) -> Option<usize> {
    (2..=n.min(m.max(2))).find(|factor| m.is_multiple_of(*factor))
}

/// Whether `m` is in M(n): above 1, and sharing no factor with a number from 2 to `n`.
pub fn is_admitted(n: usize, m: usize) -> bool {
    m > 1 && shared_factor(n, m).is_none()
}

/// The least size in M(n) that is `at_least` or more, unless there is none in `usize`.
pub fn next_admitted(n: usize, at_least: usize) -> Option<usize> {
    (at_least..=usize::MAX).find(|m| is_admitted(n, *m))
}

/// The greatest number above 1 that divides both `n` and `m`.
pub fn common_factor(n: usize, m: usize) -> Option<usize> {
    if m == 0 { (n > 1).then_some(n) } else { common_factor(m, n % m) }
}
