//! Finds the data and the function pointers that only the entries lead to.
//!
//! In finished wasm, both are plain numbers. So this reads the linker's output, which still says what each number stands
//! for. wasm-bindgen then moves functions about, but leaves addresses and the table as they are.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::ops::Range;

use anyhow::{Result, ensure};
use wasmparser::{
    ConstExpr, DataKind, ElementItems, ElementKind, ExternalKind, KnownCustom, Linking, Name, Operator,
    Parser, Payload, RelocationEntry, RelocationType, SymbolInfo, TypeRef,
};

/// What the page can do without, until an entry is called.
pub struct Spare {
    /// Positions in the table of function pointers.
    pub slots: BTreeSet<usize>,
    pub addresses: Vec<Range<usize>>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Node {
    Function(u32),
    /// Its slot in the table. Whoever calls a function by its name needs none.
    PointerTo(u32),
    /// By its address.
    Data(usize),
}

/// Positions are those in the file.
#[derive(Default)]
struct Linked<'a> {
    imported_functions: u32,
    names: HashMap<u32, &'a str>,
    exports: Vec<Node>,
    /// Each slot, with its function.
    slots: Vec<(usize, u32)>,
    bodies: Vec<Range<usize>>,
    code_start: usize,
    data_start: usize,
    /// The address and the position of each.
    segments: Vec<(usize, usize)>,
    symbols: Vec<SymbolInfo<'a>>,
    /// Each with its position.
    relocations: Vec<(usize, RelocationEntry)>,
}

/// `entries` are demangled names.
pub fn spare(linked: &[u8], entries: &HashSet<&str>) -> Result<Spare> {
    let linked = Linked::read(linked)?;
    ensure!(!linked.relocations.is_empty(), "the page was linked without --emit-relocs: see web/build.rs");
    let is_entry = |function: u32| {
        linked
            .names
            .get(&function)
            .is_some_and(|name| entries.contains(&*rustc_demangle::demangle(name).to_string()))
    };
    let references = linked.references();
    let (mut needed, mut unvisited) = (HashSet::new(), linked.exports.clone());
    while let Some(node) = unvisited.pop() {
        match node {
            _ if !needed.insert(node) => {}
            Node::Function(function) if is_entry(function) => {}
            Node::PointerTo(function) => unvisited.push(Node::Function(function)),
            _ => unvisited.extend(references.get(&node).into_iter().flatten()),
        }
    }
    let slots = linked.slots.iter().filter(|(_, function)| !needed.contains(&Node::PointerTo(*function)));
    let (kept, mut addresses): (Vec<_>, Vec<_>) =
        linked.data().map(|(addresses, _)| addresses).partition(|it| needed.contains(&Node::Data(it.start)));
    // The linker may let one string be the end of another.
    addresses.retain(|spare| kept.iter().all(|it| it.end <= spare.start || spare.end <= it.start));
    Ok(Spare { slots: slots.map(|(slot, _)| *slot).collect(), addresses })
}

impl<'a> Linked<'a> {
    fn read(bytes: &'a [u8]) -> Result<Self> {
        let mut linked = Self::default();
        for payload in Parser::new(0).parse_all(bytes) {
            linked.add(payload?)?;
        }
        linked.relocations.sort_by_key(|(position, _)| *position);
        Ok(linked)
    }

    fn add(&mut self, payload: Payload<'a>) -> Result<()> {
        match payload {
            Payload::ImportSection(imports) => {
                for import in imports.into_imports() {
                    self.imported_functions += u32::from(matches!(import?.ty, TypeRef::Func(_)));
                }
            }
            Payload::ExportSection(exports) => {
                let functions =
                    exports.into_iter().flatten().filter(|export| export.kind == ExternalKind::Func);
                self.exports.extend(functions.map(|export| Node::Function(export.index)));
            }
            Payload::ElementSection(elements) => {
                for element in elements.into_iter().flatten() {
                    if let (ElementKind::Active { offset_expr, .. }, ElementItems::Functions(functions)) =
                        (element.kind, element.items)
                    {
                        self.slots.extend((constant(&offset_expr)?..).zip(functions.into_iter().flatten()));
                    }
                }
            }
            Payload::CodeSectionStart { range, .. } => self.code_start = range.start,
            Payload::CodeSectionEntry(body) => self.bodies.push(body.range()),
            Payload::DataSection(segments) => {
                self.data_start = segments.range().start;
                for segment in segments.into_iter().flatten() {
                    let DataKind::Active { offset_expr, .. } = &segment.kind else {
                        anyhow::bail!("a data segment has no address")
                    };
                    self.segments.push((constant(offset_expr)?, segment.range.end - segment.data.len()));
                }
            }
            Payload::CustomSection(section) => self.add_custom(section.name(), section.as_known())?,
            _ => {}
        }
        Ok(())
    }

    fn add_custom(&mut self, name: &str, section: KnownCustom<'a>) -> Result<()> {
        match section {
            KnownCustom::Name(parts) => {
                for part in parts {
                    if let Name::Function(names) = part? {
                        self.names
                            .extend(names.into_iter().flatten().map(|naming| (naming.index, naming.name)));
                    }
                }
            }
            KnownCustom::Linking(linking) => {
                for part in linking.subsections() {
                    if let Linking::SymbolTable(symbols) = part? {
                        self.symbols = symbols.into_iter().collect::<Result<_, _>>()?;
                    }
                }
            }
            KnownCustom::Reloc(relocations) if ["reloc.CODE", "reloc.DATA"].contains(&name) => {
                let start = if name == "reloc.CODE" { self.code_start } else { self.data_start };
                for entry in relocations.entries() {
                    self.relocations.push(entry.map(|entry| (start + entry.offset as usize, entry))?);
                }
            }
            _ => {}
        }
        Ok(())
    }

    /// The addresses and the position of a piece of data, unless it starts as zeros, and so is not in the file.
    fn place(&self, symbol: &SymbolInfo<'_>) -> Option<(Range<usize>, usize)> {
        let SymbolInfo::Data { symbol: Some(data), .. } = symbol else { return None };
        let ((address, position), offset) = (self.segments.get(data.index as usize)?, data.offset as usize);
        Some((address + offset..address + offset + data.size as usize, position + offset))
    }

    fn data(&self) -> impl Iterator<Item = (Range<usize>, usize)> {
        self.symbols.iter().filter_map(|symbol| self.place(symbol))
    }

    /// What each function and each piece of data refers to.
    fn references(&self) -> HashMap<Node, Vec<Node>> {
        let functions = (self.imported_functions..).map(Node::Function).zip(self.bodies.iter().cloned());
        let data = self
            .data()
            .map(|(addresses, start)| (Node::Data(addresses.start), start..start + addresses.len()));
        let mut references = HashMap::<Node, Vec<Node>>::new();
        for (node, positions) in functions.chain(data) {
            let first = self.relocations.partition_point(|(position, _)| *position < positions.start);
            let inside =
                self.relocations[first..].iter().take_while(|(position, _)| *position < positions.end);
            references.entry(node).or_default().extend(inside.filter_map(|(_, entry)| self.target(entry)));
        }
        references
    }

    fn target(&self, entry: &RelocationEntry) -> Option<Node> {
        // Such an index is a type's, and not a symbol's.
        let symbol =
            self.symbols.get(entry.index as usize).filter(|_| entry.ty != RelocationType::TypeIndexLeb)?;
        match symbol {
            SymbolInfo::Func { index, .. } if entry.ty == RelocationType::FunctionIndexLeb => {
                Some(Node::Function(*index))
            }
            SymbolInfo::Func { index, .. } => Some(Node::PointerTo(*index)),
            _ => Some(Node::Data(self.place(symbol)?.0.start)),
        }
    }
}

fn constant(expression: &ConstExpr<'_>) -> Result<usize> {
    match expression.get_operators_reader().read()? {
        Operator::I32Const { value } => Ok(value as usize),
        other => anyhow::bail!("an offset is {other:?}, and not a number"),
    }
}
