//! A schedule as bytes: packed bits, or runs, whichever is shorter.

use desanon_core::Id;

use super::bytes::{Reader, Writer};
use crate::engine::MAX_STEPS;
use crate::error::InputError;
use crate::formats::refusals::malformed;
use crate::scenario::too_many_steps;

// The low bit of the first number tells the form. The other bits are the number of steps.
const PACKED: usize = 0;
const RUNS: usize = 1;

/// Bits for a process index.
fn width(n: usize) -> usize {
    n.next_power_of_two().ilog2() as usize
}

pub(super) fn write(out: &mut Writer, n: usize, steps: &[Id]) {
    let width = width(n);
    let mut runs = Writer::default();
    for run in steps.chunk_by(|a, b| a == b) {
        runs.count((run.len() - 1) << width | run[0].index());
    }
    let mut packed = vec![0; (steps.len() * width).div_ceil(8)];
    for bit in 0..steps.len() * width {
        packed[bit / 8] |= ((steps[bit / width].index() >> (bit % width) & 1) as u8) << (bit % 8);
    }
    let (form, bytes) = if runs.bytes.len() < packed.len() { (RUNS, runs.bytes) } else { (PACKED, packed) };
    out.count(steps.len() << 1 | form);
    out.bytes.extend(bytes);
}

pub(super) fn read(body: &mut Reader<'_>, n: usize) -> Result<Vec<Id>, InputError> {
    let (width, head) = (width(n), body.number()?);
    let count =
        usize::try_from(head >> 1).ok().filter(|count| *count <= MAX_STEPS).ok_or_else(too_many_steps)?;
    let mut steps = Vec::new();
    if head as usize & 1 == PACKED {
        let packed = body.take((count * width).div_ceil(8))?;
        let bit = |at: usize| usize::from(packed[at / 8] >> (at % 8) & 1);
        steps.extend(
            (0..count).map(|step| Id::from_index((0..width).map(|k| bit(step * width + k) << k).sum())),
        );
    }
    while steps.len() < count {
        let run = body.count()?;
        if run >> width >= count - steps.len() {
            return Err(malformed());
        }
        steps.resize(steps.len() + (run >> width) + 1, Id::from_index(run % (1 << width)));
    }
    Ok(steps)
}
