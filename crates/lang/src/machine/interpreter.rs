//! What each operation does.

use super::effort::Effort;
use super::globals::{Globals, in_place, whole_array};
use super::iteration;
use super::thread::Thread;
use crate::bytecode::{Bytecode, Op, Position, Slot};
use crate::problem::{Fallible, Problem, counted, problem};
use crate::value::{self, Value};
use crate::vocabulary::Function;

enum Flow {
    Next,
    To(Position),
    Stop,
}

impl Thread {
    /// Runs until it has a [`request`](Self::request).
    pub fn run(&mut self, code: &Bytecode, globals: &Globals, effort: &mut Effort) -> Fallible<()> {
        loop {
            effort.work += 1;
            self.position = match self.operate(code, globals, effort)? {
                Flow::Next => self.position + 1,
                Flow::To(target) => target as usize,
                Flow::Stop => return Ok(()),
            };
        }
    }

    #[inline(always)]
    fn operate(&mut self, code: &Bytecode, globals: &Globals, effort: &mut Effort) -> Fallible<Flow> {
        let top = self.stack.len().wrapping_sub(1);
        match code.ops[self.position] {
            Op::Literal(literal) => self.stack.push(code.literals[literal as usize].clone()),
            Op::Load(slot) => self.stack.push(self.variable(slot, code)?.clone()),
            Op::Store(slot) => *self.slot(slot) = self.pop(),
            Op::LoadGlobal(global) => match &globals.values[global as usize] {
                Value::Unset => {
                    return Err(no_value_yet(&code.globals[global as usize], "define it further up"));
                }
                value => self.stack.push(value.clone()),
            },
            Op::Pop => drop(self.pop()),
            Op::Duplicate => self.stack.push(self.stack[top].clone()),
            Op::Exchange => self.stack.swap(top, top - 1),
            Op::Bury => self.stack[top - 2..].rotate_right(1),

            Op::Negate => self.stack[top] = value::negate(&self.stack[top])?,
            Op::Not => self.stack[top] = Value::Bool(!self.stack[top].is_true()),
            Op::Apply(operator) => self.compute(2, effort, |it| value::apply(operator, &it[0], &it[1]))?,
            Op::Update(operator) => self.compute(2, effort, |it| value::update(operator, &it[0], &it[1]))?,
            Op::Compare(comparison) => {
                self.compute(2, effort, |it| value::compare(comparison, &it[0], &it[1]).map(Value::Bool))?
            }
            Op::Build(collection, count) => {
                self.compute(count, effort, |it| value::build(collection, it.to_vec()))?
            }
            Op::Slice => self.compute(4, effort, |it| value::slice(&it[0], [&it[1], &it[2], &it[3]]))?,
            Op::Function(function, count) => self.compute(count, effort, |it| match (function, &*it) {
                (Function::Len, [Value::Array(array)]) => {
                    Ok(Value::count(globals.array(*array).elements.len()))
                }
                _ => value::call(function, it),
            })?,
            Op::Method(method, count) => self.compute(count + 1, effort, |it| {
                let (receiver, arguments) = it.split_at_mut(1);
                value::call_method(method, &mut receiver[0], arguments)
            })?,
            Op::Unpack(count) => self.unpack(count as usize)?,
            Op::Index => {
                let index = self.pop();
                self.stack[top - 1] = match &self.stack[top - 1] {
                    Value::Array(array) => globals.element(*array, &index)?,
                    Value::Register(register) => {
                        return Err(in_place(&globals.registers[register.index()].name));
                    }
                    container => value::element(container, &index)?,
                };
            }

            Op::Peek { variable, depth } => {
                let (whole, indexes) =
                    (self.variable(variable, code)?.clone(), &self.stack[top + 1 - usize::from(depth)..]);
                self.stack.push(
                    indexes.iter().try_fold(whole, |container, index| value::element(&container, index))?,
                );
            }
            Op::StoreElement { variable, depth, is_on_top } => {
                let new = self.stack.remove(if is_on_top { top } else { top - usize::from(depth) });
                let index = self.pop();
                self.change(variable, depth - 1, 0, code, effort, |container, _| {
                    value::set_element(container, index, new)
                })?;
            }
            Op::Change { variable, depth, method, arguments } => {
                let call = |receiver: &mut Value, arguments: &[Value]| {
                    value::call_method(method, receiver, arguments)
                };
                let result = self.change(variable, depth, arguments, code, effort, call)?;
                self.stack.push(result);
            }

            Op::Jump(target) => return Ok(Flow::To(target)),
            Op::JumpIf(truth, target) => {
                return Ok(if self.pop().is_true() == truth { Flow::To(target) } else { Flow::Next });
            }
            Op::JumpKeepingIf(truth, target) if self.stack[top].is_true() == truth => {
                return Ok(Flow::To(target));
            }
            Op::JumpKeepingIf(..) => drop(self.pop()),
            Op::JumpIfArray(target) => {
                return Ok(if matches!(self.stack[top], Value::Array(_)) {
                    Flow::To(target)
                } else {
                    Flow::Next
                });
            }
            Op::Turn => effort.turn()?,
            Op::Open { rest, is_reversed } => {
                effort.spend_on(&self.stack[top..]);
                *self.slot(rest) = iteration::open(self.pop(), is_reversed, globals)?;
            }
            Op::Next { rest, end } => {
                let element = iteration::next(self.slot(rest), globals);
                return Ok(self.push_or_jump(element, end));
            }
            Op::OpenChanging { rest } => *self.slot(rest) = iteration::open_changing(&self.pop())?,
            Op::NextChanging { rest, variable, end } => {
                let source = self.variable(variable, code)?.clone();
                let element = iteration::next_changing(self.slot(rest), &source)?;
                return Ok(self.push_or_jump(element, end));
            }
            Op::Collect(slot) => {
                let item = self.pop();
                value::collect(self.slot(slot), item)?;
                effort.work += self.slot(slot).checked_size()?;
            }
            Op::KeepExtreme(function, slot) => {
                let candidate = self.pop();
                value::keep_extreme(function, self.slot(slot), candidate)?;
            }
            Op::LoadExtreme(slot) => match self.slot(slot).clone() {
                Value::Unset => return Err(value::nothing_to_compare()),
                best => self.stack.push(best),
            },
            Op::Call(function) => {
                effort.turn()?;
                let function = &code.functions[function as usize];
                let caller = Value::Caller { position: self.position as Position, base: self.base as u32 };
                self.base = self.stack.len() - function.parameters + 1;
                self.stack.insert(self.base - 1, caller);
                self.stack.resize(self.base + function.slots, Value::Unset);
                effort.work += function.slots;
                return Ok(Flow::To(function.ops.start as Position));
            }
            Op::Return => {
                let Some((position, base)) = self.caller(self.base) else { return Ok(Flow::Stop) };
                self.stack.swap(self.base - 1, top);
                self.stack.truncate(self.base);
                (self.position, self.base) = (position, base);
            }
            Op::Fail => return Err(failed_assertion(&self.stack[top])),

            Op::OwnRegister => self.stack[top] = own_register(&self.stack[top], globals.registers.len())?,
            Op::Read { may_be_array } => match self.stack[top] {
                Value::Register(_) => return Ok(Flow::Stop),
                Value::Array(array) if !may_be_array => return Err(whole_array(&globals.array(array).name)),
                _ => {}
            },
            op @ (Op::Write | Op::Cas) => match self.stack[if op == Op::Write { top } else { top - 2 }] {
                Value::Array(array) => return Err(whole_array(&globals.array(array).name)),
                _ => return Ok(Flow::Stop),
            },
            Op::Snapshot | Op::Critical | Op::Noncritical | Op::Adopt | Op::Define(_) | Op::Declare(_) => {
                return Ok(Flow::Stop);
            }
        }
        Ok(Flow::Next)
    }

    #[inline(always)]
    fn pop(&mut self) -> Value {
        self.stack.pop().unwrap_or_default()
    }

    #[inline(always)]
    fn slot(&mut self, slot: Slot) -> &mut Value {
        &mut self.stack[self.base + slot as usize]
    }

    #[inline(always)]
    fn variable(&self, slot: Slot, code: &Bytecode) -> Fallible<&Value> {
        match &self.stack[self.base + slot as usize] {
            Value::Unset => {
                let name = &code.function_at(self.position).variables[slot as usize];
                Err(no_value_yet(name, "assign to it on every path that leads here"))
            }
            value => Ok(value),
        }
    }

    fn push_or_jump(&mut self, element: Option<Value>, end: Position) -> Flow {
        let Some(element) = element else { return Flow::To(end) };
        self.stack.push(element);
        Flow::Next
    }

    /// Replaces the top `count` values by what `operation` makes of them.
    #[inline(always)]
    fn compute(
        &mut self,
        count: u32,
        effort: &mut Effort,
        operation: impl FnOnce(&mut [Value]) -> Fallible<Value>,
    ) -> Fallible<()> {
        let first = self.stack.len() - count as usize;
        effort.spend_on(&self.stack[first..]);
        let result = operation(&mut self.stack[first..])?;
        self.stack.truncate(first);
        self.stack.push(result);
        Ok(())
    }

    /// Changes `variable[i][j]…`, and takes the indexes and the arguments from the stack.
    fn change<T>(
        &mut self,
        variable: Slot,
        depth: u8,
        arguments: u8,
        code: &Bytecode,
        effort: &mut Effort,
        operation: impl FnOnce(&mut Value, &[Value]) -> Fallible<T>,
    ) -> Fallible<T> {
        self.variable(variable, code)?;
        let first = self.stack.len() - usize::from(depth + arguments);
        let (slots, operands) = self.stack.split_at_mut(first);
        let ((indexes, arguments), whole) =
            (operands.split_at(depth.into()), &mut slots[self.base + variable as usize]);
        let result = operation(indexes.iter().try_fold(&mut *whole, value::element_mut)?, arguments)?;
        effort.work += whole.checked_size()?;
        self.stack.truncate(first);
        Ok(result)
    }

    fn unpack(&mut self, count: usize) -> Fallible<()> {
        let whole = self.pop();
        let parts = value::elements(&whole)?;
        if parts.len() != count {
            let message = format!(
                "{} has {}, but is assigned to {count}",
                whole.described(),
                counted(parts.len(), "element")
            );
            return Err(problem(&message, "name as many as there are"));
        }
        self.stack.extend(parts.iter().rev().cloned());
        Ok(())
    }
}

fn no_value_yet(name: &str, help: &str) -> Box<Problem> {
    problem(&format!("`{name}` has no value yet"), help)
}

fn failed_assertion(message: &Value) -> Box<Problem> {
    match message {
        Value::None => problem("this assertion is false", ""),
        Value::String(text) => problem(&format!("this assertion is false: {text}"), ""),
        other => problem(&format!("this assertion is false: {other}"), ""),
    }
}

fn own_register(name: &Value, m: usize) -> Fallible<Value> {
    let register = name.name_among(m).map(Value::Register);
    register.ok_or_else(|| {
        problem(
            &format!("{} is not the name of a register", name.described()),
            &format!("use one of `names`, which go from 1 to {m}"),
        )
    })
}
