//! Makes the two modules.

use std::collections::{BTreeSet, HashSet};
use std::fs;
use std::path::Path;

use anyhow::{Result, ensure};
use walrus::ir::Value;
use walrus::{
    ConstExpr, ElementItems, ElementKind, ExportItem, Function, FunctionBuilder, FunctionId, FunctionKind,
    GlobalKind, ImportKind, ImportedFunction, Module, RefType, passes,
};

use super::references::spare;
use super::spare_parts::take_spare;

/// A function of the page is an entry if its name ends so. It must be `#[inline(never)]`.
const ENTRY_ENDING: &str = "_on_demand";
/// So is one of these modules. Only a program may lead to it.
const PROGRAM_MODULES: [&str; 5] = [
    "desanon_lang::",
    "miniz_oxide::deflate::",
    "desanon_sim::algorithms::program::sentences::",
    "desanon_sim::formats::program_field::load",
    "desanon_model::program::",
];
/// All actions pass through this, with or without a program.
const NO_ENTRY: &str = "desanon_lang::allowance::";
/// The compiler keeps one copy of functions that are alike, under any one of their names. So the name of a function with
/// fewer instructions than this says little about who calls it.
const LEAST_INSTRUCTIONS: u64 = 40;
/// What the second module imports from. `web/js/site.js` passes the page's exports under this name.
const PAGE: &str = "page";
const ENTRY_TABLE: &str = "entries";

/// Rewrites the module at `page`, and writes the second one to `rest`. wasm-bindgen has made the page from `linked`.
pub fn split(linked: &Path, page: &Path, rest: &Path) -> Result<()> {
    let whole = fs::read(page)?;
    // Each reading of the same bytes numbers the functions alike.
    let read = || Module::from_buffer(&whole).map(without_custom_sections);
    let original = read()?;
    let candidates: Vec<&Function> = original.funcs.iter().filter(|function| is_entry(function)).collect();
    let names: HashSet<&str> = candidates.iter().filter_map(|function| function.name.as_deref()).collect();
    let spare = spare(&fs::read(linked)?, &names)?;
    let candidates: Vec<usize> = candidates.iter().map(|function| function.id().index()).collect();

    let mut trial = read()?;
    take_spare(&mut trial, &spare);
    call_through_table(&mut trial, &candidates);
    passes::gc::run(&mut trial);
    let in_the_page: BTreeSet<usize> = trial.funcs.iter().map(|function| function.id().index()).collect();
    let entries: Vec<usize> = candidates.into_iter().filter(|index| in_the_page.contains(index)).collect();
    ensure!(!entries.is_empty(), "{} has no entry, or no names", page.display());

    let mut second = read()?;
    let taken = take_spare(&mut second, &spare);
    import_from_page(&mut second, |index| in_the_page.contains(&index) && !entries.contains(&index));
    taken.put_back(&mut second)?;
    fill_table(&mut second, &entries);
    passes::gc::run(&mut second);

    let mut first = read()?;
    take_spare(&mut first, &spare);
    export_imports_of(&mut first, &second);
    call_through_table(&mut first, &entries);
    passes::gc::run(&mut first);
    first.emit_wasm_file(page)?;
    second.emit_wasm_file(rest)
}

/// The linker's are no longer true.
fn without_custom_sections(mut module: Module) -> Module {
    let sections: Vec<_> = module.customs.iter().map(|(id, _)| id).collect();
    sections.into_iter().for_each(|id| _ = module.customs.delete(id));
    module
}

fn is_entry(function: &Function) -> bool {
    let (FunctionKind::Local(body), Some(name)) = (&function.kind, &function.name) else { return false };
    let path = name.trim_start_matches('<');
    // A name may end in a hash.
    let is_marked =
        path.starts_with("app") && path.rsplit("::").take(2).any(|part| part.ends_with(ENTRY_ENDING));
    let is_for_programs =
        PROGRAM_MODULES.iter().any(|module| path.starts_with(module)) && !path.starts_with(NO_ENTRY);
    is_marked || is_for_programs && body.size() >= LEAST_INSTRUCTIONS
}

fn functions(module: &Module, indexes: &[usize]) -> Vec<FunctionId> {
    module.funcs.iter().map(Function::id).filter(|id| indexes.contains(&id.index())).collect()
}

/// Replaces the body of each of `entries` by a call of its place in a new table.
fn call_through_table(module: &mut Module, entries: &[usize]) {
    let table = module.tables.add_local(false, entries.len() as u64, None, RefType::FUNCREF);
    module.exports.add(ENTRY_TABLE, table);
    for (place, id) in (0..).zip(functions(module, entries)) {
        let signature = module.funcs.get(id).ty();
        let (parameters, results) = module.types.params_results(signature);
        let (parameters, results) = (parameters.to_vec(), results.to_vec());
        let arguments: Vec<_> = parameters.iter().map(|kind| module.locals.add(*kind)).collect();
        let mut builder = FunctionBuilder::new(&mut module.types, &parameters, &results);
        let mut body = builder.func_body();
        arguments.iter().for_each(|argument| _ = body.local_get(*argument));
        body.i32_const(place).call_indirect(signature, table);
        module.funcs.get_mut(id).kind = FunctionKind::Local(builder.local_func(arguments));
    }
}

fn fill_table(module: &mut Module, entries: &[usize]) {
    let (table, _) =
        module.add_import_table(PAGE, ENTRY_TABLE, false, entries.len() as u64, None, RefType::FUNCREF);
    let place = ElementKind::Active { table, offset: ConstExpr::Value(Value::I32(0)) };
    let segment = module.elements.add(place, ElementItems::Functions(functions(module, entries)));
    module.tables.get_mut(table).elem_segments.insert(segment);
}

/// The name under which the page exports an item.
fn shared_name(item: &ImportKind) -> String {
    match item {
        ImportKind::Function(id) => format!("f{}", id.index()),
        ImportKind::Table(id) => format!("t{}", id.index()),
        ImportKind::Memory(id) => format!("m{}", id.index()),
        ImportKind::Global(id) => format!("g{}", id.index()),
        ImportKind::Tag(id) => format!("e{}", id.index()),
    }
}

/// Turns all state into imports from the page. So it does JavaScript's functions, and those that `is_in_the_page`.
fn import_from_page(module: &mut Module, is_in_the_page: impl Fn(usize) -> bool) {
    let Module { imports, exports, funcs, tables, memories, globals, data, elements, start, .. } = module;
    (*imports, *exports, *data, *elements, *start) = Default::default();
    let mut import = |item: ImportKind| imports.add(PAGE, &shared_name(&item), item);
    for function in funcs.iter_mut() {
        if matches!(function.kind, FunctionKind::Import(_)) || is_in_the_page(function.id().index()) {
            let import = import(function.id().into());
            function.kind = FunctionKind::Import(ImportedFunction { import, ty: function.ty() });
        }
    }
    for table in tables.iter_mut() {
        table.import = Some(import(table.id().into()));
        table.elem_segments.clear();
    }
    for memory in memories.iter_mut() {
        memory.import = Some(import(memory.id().into()));
        memory.data_segments.clear();
    }
    for id in Vec::from_iter(globals.iter().map(|global| global.id())) {
        globals.get_mut(id).kind = GlobalKind::Import(import(id.into()));
    }
}

fn export_imports_of(page: &mut Module, second: &Module) {
    let functions = page.funcs.iter().map(|it| (it.id().into(), it.id().into()));
    let items: Vec<(ImportKind, ExportItem)> = functions
        .chain(page.tables.iter().map(|it| (it.id().into(), it.id().into())))
        .chain(page.memories.iter().map(|it| (it.id().into(), it.id().into())))
        .chain(page.globals.iter().map(|it| (it.id().into(), it.id().into())))
        .collect();
    for (import, export) in items {
        let name = shared_name(&import);
        if second.imports.find(PAGE, &name).is_some() {
            page.exports.add(&name, export);
        }
    }
}
