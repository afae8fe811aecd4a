//! One process of a program, as a machine.

use std::hash::{Hash, Hasher};
use std::ops::Range;
use std::sync::Arc;

use desanon_core::{Access, Answer, Common, Id, Local, Machine, Map, Register, Returned, Section, Table};

use crate::fault::Fault;
use crate::instance::{Instance, stored};
use crate::machine::{Effort, Request, Thread};
use crate::problem::{Fallible, problem};
use crate::value::{Value, equal};

/// A process that runs a program. A named program's register number k is its name k.
#[derive(Clone, Debug)]
pub struct Process {
    instance: Instance,
    state: State,
    map: Option<Arc<Map>>,
    /// Of its last local work. It is no part of the state.
    cost: usize,
}

#[derive(Clone, Debug)]
enum State {
    /// The access follows from the thread. It is kept, since a write needs a look into the table.
    Running(Thread, Access),
    Returned(Value),
    /// All faults are one state, since nothing follows any of them.
    Faulted(Arc<Fault>),
}

impl Process {
    /// It has done its local work up to its first step. `process` gets `id` if the program is anonymous, and else its index.
    pub fn new(instance: &Instance, id: Id) -> Self {
        let (program, compiled) = (instance.program(), instance.program().compiled());
        let argument =
            if program.code().traits().is_anonymous { Value::Identity(id) } else { Value::count(id.index()) };
        let mut process =
            Self { instance: instance.clone(), state: State::Returned(Value::None), map: None, cost: 1 };
        process.go_on(Thread::new(&compiled.bytecode, compiled.process, Some(argument)), Ok(()));
        process
    }

    /// What it shares with the other processes.
    pub fn instance(&self) -> &Instance {
        &self.instance
    }

    /// The lines on which it stands, from the innermost call outwards. After a fault, that is the fault's.
    pub fn lines(&self) -> Vec<usize> {
        match &self.state {
            State::Running(thread, _) => thread
                .calls()
                .map(|(position, _)| self.instance.program().compiled().line(position))
                .collect(),
            State::Returned(_) => Vec::new(),
            State::Faulted(fault) => vec![fault.diagnostic.line],
        }
    }

    /// The characters of its innermost line, counted from 0, that ask for its next step.
    pub fn columns(&self) -> Option<Range<usize>> {
        let compiled = self.instance.program().compiled();
        Some(compiled.text.columns(compiled.bytecode.spans[self.thread()?.position()]))
    }

    /// The names and values of its variables that have a further use, from the innermost call outwards.
    pub fn variables(&self) -> Vec<(String, String)> {
        let mut shown = Vec::new();
        for variable in self.named_values().map(|(name, value)| (name.to_owned(), value.to_string())) {
            // A caller and its callee often have the same `i`.
            if !shown.contains(&variable) {
                shown.push(variable);
            }
        }
        shown
    }

    /// The value that it expects, if its next step is a `cas`.
    pub fn expected(&self) -> Option<String> {
        if let Request::Cas { old, .. } = self.request()? { Some(old.to_string()) } else { None }
    }

    /// What has ended it, if it has met a fault.
    pub fn fault(&self) -> Option<&Fault> {
        if let State::Faulted(fault) = &self.state { Some(fault) } else { None }
    }

    pub(crate) fn thread(&self) -> Option<&Thread> {
        if let State::Running(thread, _) = &self.state { Some(thread) } else { None }
    }

    pub(crate) fn request(&self) -> Option<Request<'_>> {
        Some(self.thread()?.request(&self.instance.program().compiled().bytecode))
    }

    pub(crate) fn result(&self) -> Option<&Value> {
        if let State::Returned(result) = &self.state { Some(result) } else { None }
    }

    pub(crate) fn named_values(&self) -> impl Iterator<Item = (&str, &Value)> {
        let code = &self.instance.program().compiled().bytecode;
        self.thread()
            .into_iter()
            .flat_map(move |thread| thread.calls().flat_map(move |call| thread.variables(code, call)))
    }

    /// Does the local work up to the next step, unless the last one has ended in a fault.
    fn go_on(&mut self, mut thread: Thread, last_step: Fallible<()>) {
        let mut effort = Effort::default();
        let next = last_step.and_then(|()| self.next_access(&mut thread, &mut effort));
        self.cost = effort.cost();
        self.state = match next {
            Ok(Some(access)) => {
                thread.clear_dead_variables(&self.instance.program().compiled().liveness);
                State::Running(thread, access)
            }
            Ok(None) => State::Returned(thread.into_result()),
            Err(problem) => {
                State::Faulted(Arc::new(Fault::new(self.instance.program().compiled(), &thread, *problem)))
            }
        };
    }

    /// `None` once `process` returns.
    fn next_access(&mut self, thread: &mut Thread, effort: &mut Effort) -> Fallible<Option<Access>> {
        let (program, table) = (self.instance.program(), self.instance.table());
        let code = &program.compiled().bytecode;
        loop {
            thread.run(code, &program.globals, effort)?;
            return Ok(Some(match thread.request(code) {
                Request::Read(at) => Access::Read(at),
                Request::Write(at, value) => {
                    Access::Write { at, value: stored(table.handle(value)?), bit: None }
                }
                Request::Cas { register, new, .. } => table.handle(new).map(|_| Access::Swap(register))?,
                Request::Snapshot => Access::Snapshot,
                Request::Critical => Access::Critical(Section::Mutex),
                Request::Noncritical => Access::Noncritical,
                Request::Return(_) => return Ok(None),
                Request::Adopt(map) => {
                    self.map = Some(Arc::new(adopted_map(map, program.m())?));
                    thread.answer(code, None);
                    continue;
                }
                Request::Define(..) | Request::Declare(..) => unreachable!("only the top level does this"),
            }));
        }
    }

    /// What the step gives the program.
    fn learn(&self, request: Request<'_>, answer: Answer<'_>) -> Fallible<Option<Value>> {
        let read = |k: Local, position: usize| self.instance.read(k, answer.registers()[position].value);
        Ok(match request {
            Request::Read(k) => Some(read(k, 0)),
            Request::Cas { register, old, .. } => Some(Value::Bool(equal(&read(register, 0), old))),
            Request::Snapshot => {
                let entries = Local::all(self.instance.program().m())
                    .map(|x| (Value::count(x.number()), read(x, x.index())));
                Some(Value::Dict(Arc::new(entries.collect())).within_limit()?)
            }
            _ => None,
        })
    }
}

/// A dict that leaves out a name, or has one twice, is a map all the same. It breaks `agreement`.
fn adopted_map(dict: &Value, m: usize) -> Fallible<Map> {
    let refusal = || {
        let help = format!(
            "give a dict from the common names 1 to {m} to the process's own, such as `{{x: x for x in names}}`"
        );
        problem(&format!("{} is not a map", dict.described()), &help)
    };
    let (Value::Dict(entries), mut map) = (dict, Map::EMPTY) else { return Err(refusal()) };
    for (common, own) in entries.iter() {
        let (common, own) = common.name_among(m).zip(own.name_among(m)).ok_or_else(refusal)?;
        map.set(Common::from_index(common.index()), own);
    }
    Ok(map)
}

impl Machine for Process {
    fn access(&self) -> Option<Access> {
        if let State::Running(_, access) = self.state { Some(access) } else { None }
    }

    fn advance(&mut self, answer: Answer<'_>) {
        let Some(request) = self.request() else { return };
        let learnt = self.learn(request, answer);
        if let State::Running(mut thread, _) =
            std::mem::replace(&mut self.state, State::Returned(Value::None))
        {
            let step = learnt.map(|value| thread.answer(&self.instance.program().compiled().bytecode, value));
            self.go_on(thread, step);
        }
    }

    fn map(&self) -> Option<&Map> {
        self.map.as_deref()
    }

    fn in_application(&self) -> bool {
        true
    }

    fn repeats(&self) -> Option<Section> {
        self.instance.program().code().traits().repeats.then_some(Section::Mutex)
    }

    /// `cas` compares as Python does, for which `True` equals `1`.
    fn stores(&self, access: Access, found: Register) -> Option<Register> {
        let Some(Request::Cas { register, old, new }) = self.request() else { return access.stores(found) };
        let handle = equal(&self.instance.read(register, found.value), old)
            .then(|| self.instance.table().handle(new).ok())??;
        Some(Register { value: stored(handle), ..found })
    }

    fn returned(&self) -> Returned<'_> {
        match &self.state {
            State::Running(..) => Returned::NotYet,
            State::Returned(result) => Returned::Value(result),
            State::Faulted(_) => Returned::Fault,
        }
    }

    fn cost(&self) -> usize {
        self.cost
    }

    fn heap_bytes(&self) -> usize {
        let map = self.map.as_ref().map_or(0, |_| 2 * size_of::<Map>());
        map + self.thread().map_or(0, Thread::heap_bytes) + self.result().map_or(0, Value::heap_bytes)
    }

    fn table(&self) -> Option<&dyn Table> {
        Some(self.instance.table())
    }

    fn with_own_table(&self) -> Self {
        let mut copy = Self { instance: Instance::new(self.instance.program()), ..self.clone() };
        self.thread().into_iter().for_each(|thread| copy.go_on(thread.clone(), Ok(())));
        copy
    }
}

impl PartialEq for Process {
    fn eq(&self, other: &Self) -> bool {
        (self.thread(), self.result(), &self.map, self.instance.program())
            == (other.thread(), other.result(), &other.map, other.instance.program())
    }
}

impl Eq for Process {}

impl Hash for Process {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        (self.thread(), self.result(), &self.map).hash(hasher);
    }
}
