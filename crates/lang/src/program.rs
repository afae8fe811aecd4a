//! A program for given sizes: its top level has run.

use std::sync::Arc;

use desanon_core::{Local, MAX_REGISTERS};

use crate::checks::{SharedUse, Usage};
use crate::code::{Code, Compiled};
use crate::diagnostic::Mistakes;
use crate::machine::{DeclaredRegister, Effort, Globals, Request, Thread, in_place, whole_array};
use crate::problem::{Fallible, Problems, Span, problem};
use crate::value::{Range, Value};

/// A program with its constants and its registers. Two are equal if their texts and sizes are.
#[derive(Clone, Debug)]
pub struct Program {
    code: Code,
    n: usize,
    pub(crate) globals: Arc<Globals>,
}

impl Code {
    /// Runs the top level, for `n` processes. Only an anonymous program takes `m`: a named one declares its registers.
    pub fn load(&self, n: usize, m: usize) -> Result<Program, Mistakes> {
        let (compiled, mut globals, mut problems) = (&*self.0, Globals::default(), Problems::default());
        globals.values.push(Value::count(n));
        if self.traits().is_anonymous {
            let m = m.clamp(1, MAX_REGISTERS);
            globals
                .values
                .extend([Value::count(m), Value::Range(Range { start: 1, stop: m as i32 + 1, step: 1 })]);
            globals.registers = vec![DeclaredRegister { name: String::new(), initial: Value::None }; m];
        }
        globals.values.resize(compiled.bytecode.globals.len(), Value::Unset);
        let mut thread = Thread::new(&compiled.bytecode, compiled.bytecode.functions.len() - 1, None);
        if let Err(problem) = run_top_level(&mut thread, compiled, &mut globals) {
            problems.0.push((compiled.bytecode.spans[thread.position()], *problem));
        } else {
            let misuses = compiled
                .shared_uses
                .iter()
                .filter_map(|it| Some((it.span, *check_use(it, compiled, &globals).err()?)));
            problems.0.extend(misuses.take(100));
        }
        if problems.is_empty() && globals.registers.is_empty() {
            let span = compiled.shared_uses.first().map_or(Span::default(), |first| first.span);
            problems.add(
                span,
                "every shared array is empty, so there is no register",
                "declare 1 to 64, as in `flag = shared([False] * n)`",
            );
        }
        if !problems.is_empty() {
            return Err(Mistakes::new(&compiled.text, problems));
        }
        Ok(Program { code: self.clone(), n, globals: Arc::new(globals) })
    }
}

fn run_top_level(thread: &mut Thread, compiled: &Compiled, globals: &mut Globals) -> Fallible<()> {
    let (code, mut effort) = (&compiled.bytecode, Effort::default());
    loop {
        thread.run(code, globals, &mut effort)?;
        match thread.request(code) {
            Request::Define(global, value) => globals.values[global] = value.clone(),
            Request::Declare(global, value) => {
                globals.values[global] = globals.declare(code.globals[global].clone(), value)?
            }
            Request::Return(_) => return Ok(()),
            _ => {
                return Err(problem(
                    "the top level gets here, but only a process can do this",
                    "call this function from `process`",
                ));
            }
        }
        thread.answer(code, None);
    }
}

/// Refuses a use that is wrong whatever its indexes are. In an array of uneven depth, the rest are faults at run time.
fn check_use(shared_use: &SharedUse, compiled: &Compiled, globals: &Globals) -> Fallible<()> {
    let spelled =
        |depth: usize| format!("{}{}", compiled.bytecode.globals[shared_use.global], "[…]".repeat(depth));
    let inside = |level: &[&'_ Value]| -> Vec<&Value> {
        let arrays = level
            .iter()
            .filter_map(|it| if let Value::Array(array) = it { Some(globals.array(*array)) } else { None });
        arrays.flat_map(|array| &array.elements).collect()
    };
    let are_all = |level: &[&Value], are_arrays: bool| {
        !level.is_empty() && level.iter().all(|it| matches!(it, Value::Array(_)) == are_arrays)
    };
    let mut level = vec![&globals.values[shared_use.global]];
    for depth in 0..shared_use.indexes {
        if matches!(shared_use.usage, Usage::Write | Usage::Change) && are_all(&level, false) {
            return Err(in_place(&spelled(depth)));
        }
        level = inside(&level);
    }
    let name = spelled(shared_use.indexes);
    match shared_use.usage {
        Usage::Change if are_all(&level, true) => {
            let help = "assign to its elements; or keep a tuple in one register, and read it, change it, write it back";
            Err(problem(&format!("`{name}` is an array of registers, which no method can change"), help))
        }
        Usage::Change => Err(in_place(&name)),
        Usage::Read | Usage::Write if are_all(&level, true) => Err(whole_array(&name)),
        Usage::GoThrough if are_all(&inside(&level), true) => {
            Err(whole_array(&spelled(shared_use.indexes + 1)))
        }
        _ => Ok(()),
    }
}

impl Program {
    /// What it was loaded from.
    pub fn code(&self) -> &Code {
        &self.code
    }

    /// The number of processes.
    pub fn n(&self) -> usize {
        self.n
    }

    /// The number of registers that it uses.
    pub fn m(&self) -> usize {
        self.globals.registers.len()
    }

    /// What a named program calls its register number `k`: `flag[0]`.
    pub fn register_name(&self, k: Local) -> Option<&str> {
        self.globals
            .registers
            .get(k.index())
            .map(|register| register.name.as_str())
            .filter(|name| !name.is_empty())
    }

    pub(crate) fn compiled(&self) -> &Compiled {
        &self.code.0
    }
}

impl PartialEq for Program {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.globals, &other.globals)
            || (self.n, self.m(), &self.compiled().text) == (other.n, other.m(), &other.compiled().text)
    }
}

impl Eq for Program {}
