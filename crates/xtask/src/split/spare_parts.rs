//! Moves data and function pointers from the page to the second module.

use std::ops::Range;

use anyhow::Result;
use walrus::ir::Value;
use walrus::{ConstExpr, DataKind, ElementItems, ElementKind, FunctionBuilder, FunctionId, Module, TableId};

use super::references::Spare;

/// Function pointers and data, each with its place.
#[derive(Default)]
pub struct Taken {
    pointers: Vec<(TableId, usize, FunctionId)>,
    data: Vec<(usize, Vec<u8>)>,
}

/// Leaves zeros for the data, and a function that traps in each slot.
pub fn take_spare(module: &mut Module, spare: &Spare) -> Taken {
    let mut trap = FunctionBuilder::new(&mut module.types, &[], &[]);
    trap.func_body().unreachable();
    let (trap, mut taken) = (trap.finish(Vec::new(), &mut module.funcs), Taken::default());
    for element in module.elements.iter_mut() {
        if let (
            ElementKind::Active { table, offset: ConstExpr::Value(Value::I32(first)) },
            ElementItems::Functions(functions),
        ) = (&element.kind, &mut element.items)
        {
            let slots = (*first as usize..).zip(functions).filter(|(slot, _)| spare.slots.contains(slot));
            taken
                .pointers
                .extend(slots.map(|(slot, function)| (*table, slot, std::mem::replace(function, trap))));
        }
    }
    for id in Vec::from_iter(module.data.iter().map(|segment| segment.id())) {
        let segment = module.data.get_mut(id);
        let DataKind::Active { offset: ConstExpr::Value(Value::I32(first)), .. } = segment.kind else {
            continue;
        };
        let first = first as usize;
        for addresses in joined(&spare.addresses) {
            let inside = addresses
                .start
                .checked_sub(first)
                .and_then(|at| segment.value.get_mut(at..at + addresses.len()));
            inside.into_iter().for_each(|bytes| {
                taken.data.push((addresses.start, bytes.to_vec()));
                bytes.fill(0);
            });
        }
    }
    taken
}

/// In order, with neighbours made one.
fn joined(ranges: &[Range<usize>]) -> Vec<Range<usize>> {
    let mut ranges = ranges.to_vec();
    ranges.sort_by_key(|range| range.start);
    ranges.dedup_by(|next, last| {
        let are_neighbours = next.start <= last.end;
        last.end = if are_neighbours { last.end.max(next.end) } else { last.end };
        are_neighbours
    });
    ranges
}

impl Taken {
    /// When `module` is instantiated, it writes them to their places.
    pub fn put_back(self, module: &mut Module) -> Result<()> {
        let at = |place: usize| ConstExpr::Value(Value::I32(place as i32));
        for run in self.pointers.chunk_by(|(_, slot, _), (_, next, _)| slot + 1 == *next) {
            let ((table, first, _), functions) =
                (run[0], run.iter().map(|(.., function)| *function).collect());
            let segment = module
                .elements
                .add(ElementKind::Active { table, offset: at(first) }, ElementItems::Functions(functions));
            module.tables.get_mut(table).elem_segments.insert(segment);
        }
        let memory = module.get_memory_id()?;
        for (address, bytes) in self.data {
            let segment = module.data.add(DataKind::Active { memory, offset: at(address) }, bytes);
            module.memories.get_mut(memory).data_segments.insert(segment);
        }
        Ok(())
    }
}
