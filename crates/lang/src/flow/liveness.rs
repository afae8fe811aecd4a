//! Which variables can still be read. A process clears the others, so that equal situations are equal states.

use fixedbitset::FixedBitSet;

use crate::bytecode::{Bytecode, CompiledFunction, Op};

/// For each operation at which a process can wait, the slots that are dead there.
#[derive(Debug)]
pub(crate) struct Liveness(Vec<FixedBitSet>);

impl Liveness {
    pub fn of(code: &Bytecode) -> Self {
        let mut dead = Vec::with_capacity(code.ops.len());
        for function in &code.functions {
            for (mut slots, op) in
                live_slots(&code.ops, function).into_iter().zip(&code.ops[function.ops.clone()])
            {
                slots.toggle_range(..);
                dead.push(if op.can_wait() { slots } else { FixedBitSet::new() });
            }
        }
        Self(dead)
    }

    pub fn dead_slots(&self, position: usize) -> impl Iterator<Item = usize> {
        self.0[position].ones()
    }
}

/// Before each of the function's operations. It sweeps backwards until nothing changes.
fn live_slots(ops: &[Op], function: &CompiledFunction) -> Vec<FixedBitSet> {
    let mut now = FixedBitSet::with_capacity(function.slots);
    let (mut live, mut has_changed) = (vec![now.clone(); function.ops.len()], true);
    while std::mem::take(&mut has_changed) {
        for position in function.ops.clone().rev() {
            let op = ops[position];
            now.clear();
            op.successors(position).for_each(|next| now.union_with(&live[next - function.ops.start]));
            op.overwrites().into_iter().for_each(|slot| now.remove(slot as usize));
            op.needs().into_iter().flatten().for_each(|slot| now.insert(slot as usize));
            let known = &mut live[position - function.ops.start];
            has_changed |= !now.is_subset(known);
            known.union_with(&now);
        }
    }
    live
}
