use desanon_core::{Access, Answer, Id, Local, Machine, Register, Returned};
use desanon_lang::{Code, Instance, Mistakes, Process};

/// Two processes, on a memory that both reach by the same names. An anonymous program gets three registers.
pub struct Run {
    pub instance: Instance,
    pub memory: Vec<Register>,
}

impl Run {
    pub fn of(source: &str) -> Result<Self, Mistakes> {
        let instance = Instance::new(&Code::compile(source)?.load(2, 3)?);
        let memory = instance.initial_memory().into_iter().map(|value| Register { value, bit: false });
        Ok(Self { memory: memory.collect(), instance })
    }

    pub fn process(&self, index: usize) -> Process {
        Process::new(&self.instance, Id::from_index(index))
    }

    /// Gives the step in words, or `None` if the process is done.
    pub fn step(&mut self, process: &mut Process) -> Option<String> {
        let access = process.access()?;
        let Some(k) = access.target() else {
            process.advance(if access == Access::Snapshot {
                Answer::Snapshot(&self.memory)
            } else {
                Answer::Nothing
            });
            return Some(format!("{access:?}"));
        };
        let found = self.memory[k.index()];
        self.memory[k.index()] = process.stores(access, found).unwrap_or(found);
        process.advance(access.answer(found));
        let verb = match access {
            Access::Read(_) => "read",
            Access::Swap(_) => "cas",
            _ => "write",
        };
        Some(format!("{verb} {} {}", self.name(k), self.instance.spell_read(k, self.memory[k.index()].value)))
    }

    /// The steps of a process that runs alone, and how it ends.
    pub fn finish(&mut self, index: usize) -> (Vec<String>, Process) {
        let mut process = self.process(index);
        let steps = std::iter::from_fn(|| self.step(&mut process)).take(10_000).collect();
        (steps, process)
    }

    fn name(&self, k: Local) -> String {
        self.instance.program().register_name(k).map_or(k.to_string(), str::to_owned)
    }
}

pub fn result(process: &Process) -> Option<String> {
    if let Returned::Value(result) = process.returned() { Some(result.to_string()) } else { None }
}

/// What p1 returns alone, or else the first mistake or fault.
pub fn outcome(source: &str) -> String {
    match Run::of(source) {
        Ok(mut run) => {
            let (_, process) = run.finish(0);
            process.fault().map(ToString::to_string).or(result(&process)).unwrap()
        }
        Err(mistakes) => {
            let first = &mistakes.diagnostics()[0];
            format!("line {}: {}", first.line, first.message)
        }
    }
}

/// A named program whose `process` has these lines, from line 3 on.
pub fn in_process(lines: &str) -> String {
    format!("x = shared(0)\ndef process(i):\n    {}", lines.replace('\n', "\n    "))
}
