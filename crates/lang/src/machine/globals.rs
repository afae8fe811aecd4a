//! What the top level has made: the constants, and the registers of the shared variables.

use desanon_core::{Local, MAX_REGISTERS};

use crate::problem::{Fallible, Problem, problem};
use crate::value::{Value, position};

#[derive(Debug, Default)]
pub(crate) struct Globals {
    /// A constant's value, or a shared variable's register or array.
    pub values: Vec<Value>,
    pub arrays: Vec<Array>,
    /// In an anonymous program, they have no names.
    pub registers: Vec<DeclaredRegister>,
}

#[derive(Debug)]
pub(crate) struct Array {
    pub name: String,
    /// Registers and arrays.
    pub elements: Vec<Value>,
}

#[derive(Clone, Debug)]
pub(crate) struct DeclaredRegister {
    pub name: String,
    pub initial: Value,
}

/// Empty arrays have no registers, so that limit alone would not bound them.
const MAX_ARRAYS: usize = 1_000;

impl Globals {
    /// Gives the new register, or for a list the new array.
    pub fn declare(&mut self, name: String, initial: &Value) -> Fallible<Value> {
        let too_many = || {
            problem(
                &format!("there is no register left for `{name:.60}`: the limit is {MAX_REGISTERS}"),
                "declare fewer, or lower n; a register can hold a whole tuple",
            )
        };
        let Value::List(items) = initial else {
            let register = Local::new(self.registers.len() + 1).ok_or_else(too_many)?;
            self.registers.push(DeclaredRegister { name, initial: initial.clone() });
            return Ok(Value::Register(register));
        };
        let array = Some(self.arrays.len()).filter(|count| *count < MAX_ARRAYS).ok_or_else(too_many)?;
        self.arrays.push(Array { name: name.clone(), elements: Vec::new() });
        for (index, item) in items.iter().enumerate() {
            let element = self.declare(format!("{name:.200}[{index}]"), item)?;
            self.arrays[array].elements.push(element);
        }
        Ok(Value::Array(array as u32))
    }

    pub fn array(&self, array: u32) -> &Array {
        &self.arrays[array as usize]
    }

    pub fn element(&self, array: u32, index: &Value) -> Fallible<Value> {
        let Array { name, elements } = self.array(array);
        Ok(elements[position(index, elements.len() as i64, &|| format!("`{name}`"))?].clone())
    }
}

pub(crate) fn whole_array(name: &str) -> Box<Problem> {
    let help = format!(
        "a step takes one register: use an element, as in `{name}[i]`, or read each in turn, as in `list({name})`"
    );
    problem(&format!("`{name}` is an array of registers, and cannot be used as a whole"), &help)
}

pub(crate) fn in_place(name: &str) -> Box<Problem> {
    let help =
        format!("read it, change it, write it back: `value = {name}`, and in the end `{name} = value`");
    problem(&format!("`{name}` is a register, whose value cannot be changed in place"), &help)
}
