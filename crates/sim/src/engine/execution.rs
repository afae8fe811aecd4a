//! A history of steps in which any moment is quick to reach.

use std::sync::Arc;

use desanon_core::{Id, Machine, Process};

use super::description::Described;
use super::frame::{Frame, Mark};
use super::system::System;
use crate::error::InputError;

/// The most steps in a schedule, and in a cycle.
pub const MAX_STEPS: usize = 1_000_000;
/// Steps between two stored frames: a seek replays fewer than this.
const BLOCK_STEPS: usize = 256;

/// The steps taken so far. A clone shares its history, which makes undo cheap.
#[derive(Clone, Debug)]
pub struct Execution<M = Process> {
    /// There is always a last block, and it has room for another step.
    blocks: Vec<Arc<Block<M>>>,
    end: Frame<M>,
}

#[derive(Clone, Debug)]
struct Block<M> {
    start: Frame<M>,
    marks: Vec<Mark>,
}

impl<M: Described> Execution<M> {
    /// No steps yet.
    pub fn new(system: System<M>) -> Self {
        let end = Frame::new(system);
        Self { blocks: vec![Arc::new(Block { start: end.clone(), marks: Vec::new() })], end }
    }

    /// Takes `steps`. An error names the `field` that they come from.
    pub(crate) fn extended(mut self, field: &str, steps: &[Id]) -> Result<Self, InputError> {
        for (position, id) in steps.iter().enumerate() {
            if self.record(*id).is_none() {
                return Err(
                    why_no_step(self.end.system(), *id).at(&format!("{field}, step {}", position + 1))
                );
            }
        }
        Ok(self)
    }

    /// Lets `id` take a step. `None` if it is done or does not exist, or [`MAX_STEPS`] are taken.
    pub fn push(&mut self, id: Id) -> Option<Mark> {
        if self.len() >= MAX_STEPS { None } else { self.record(id) }
    }

    fn record(&mut self, id: Id) -> Option<Mark> {
        let mark = self.end.step(id)?;
        let block = Arc::make_mut(self.blocks.last_mut()?);
        block.marks.push(mark);
        if block.marks.len() == BLOCK_STEPS {
            self.blocks.push(Arc::new(Block { start: self.end.clone(), marks: Vec::new() }));
        }
        Some(mark)
    }

    /// Forgets all but the first `steps` steps.
    pub fn truncate(&mut self, steps: usize) {
        if steps < self.len() {
            self.end = self.frame(steps);
            self.blocks.truncate(steps / BLOCK_STEPS + 1);
            Arc::make_mut(&mut self.blocks[steps / BLOCK_STEPS]).marks.truncate(steps % BLOCK_STEPS);
        }
    }

    /// The number of steps.
    pub fn len(&self) -> usize {
        self.end.steps()
    }

    /// Whether no step was taken.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The moment after the last step.
    pub fn end(&self) -> &Frame<M> {
        &self.end
    }

    /// The moment after `steps` steps, or the end if there are fewer.
    pub fn frame(&self, steps: usize) -> Frame<M> {
        if steps >= self.len() {
            return self.end.clone();
        }
        let block = &self.blocks[steps / BLOCK_STEPS];
        let mut frame = block.start.clone();
        for mark in &block.marks[..steps % BLOCK_STEPS] {
            frame.step(mark.process);
        }
        frame
    }

    /// The marks of the steps that follow the first `steps`.
    pub fn marks(&self, steps: usize) -> impl Iterator<Item = Mark> {
        self.blocks
            .iter()
            .skip(steps / BLOCK_STEPS)
            .flat_map(|block| block.marks.iter().copied())
            .skip(steps % BLOCK_STEPS)
    }

    /// How many steps it has in common with `other`, from the start. `None` if they start from different states.
    ///
    /// It is quick for clones of one execution, whatever steps each has taken since.
    pub fn shared_steps(&self, other: &Self) -> Option<usize> {
        let blocks = self.blocks.iter().zip(&other.blocks);
        let in_shared_blocks =
            blocks.take_while(|(one, other)| Arc::ptr_eq(one, other)).count().saturating_sub(1) * BLOCK_STEPS;
        let more = self
            .marks(in_shared_blocks)
            .zip(other.marks(in_shared_blocks))
            .take_while(|(one, other)| one.process == other.process);
        (self.blocks[0].start == other.blocks[0].start).then(|| in_shared_blocks + more.count())
    }

    /// Who took each step.
    pub fn schedule(&self) -> Vec<Id> {
        self.marks(0).map(|mark| mark.process).collect()
    }
}

/// Why `id` cannot take a step.
pub(crate) fn why_no_step<M: Machine>(system: &System<M>, id: Id) -> InputError {
    let n = system.processes().len();
    InputError(match system.running().next() {
        _ if id.number() > n => format!("{id} does not exist, since n is {n}: use p1 to p{n}, or raise n"),
        Some(other) => format!("{id} is already done: remove this step, or give it to {other}"),
        None => format!("{id} is already done, as is everyone: remove this step and those after it"),
    })
}
