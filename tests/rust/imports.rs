//! Imports point one way.
//!
//! A file names the module that it takes something from, and never takes it from a module above itself. So the
//! paths in the source are the whole graph, and the modules of each folder can be searched for a circle.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use desanon_core::Algorithm;
use desanon_sim::Spelled;
use proc_macro2::{Delimiter, TokenStream, TokenTree};

use crate::support::path;

/// From the crate's root.
type ModulePath = Vec<String>;

/// Each file's text, by its module.
struct Crate(BTreeMap<ModulePath, String>);

impl Crate {
    fn read(folder: &str) -> Self {
        fn add(folder: &Path, parent: &[String], files: &mut BTreeMap<ModulePath, String>) {
            for entry in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
                let name = entry.file_stem().unwrap().to_str().unwrap().to_owned();
                let is_parent = ["lib", "main", "mod"].contains(&name.as_str());
                let module = if is_parent { parent.to_vec() } else { [parent, &[name]].concat() };
                if entry.is_dir() {
                    add(&entry, &module, files);
                } else {
                    files.insert(module, std::fs::read_to_string(entry).unwrap());
                }
            }
        }
        let mut files = BTreeMap::new();
        add(&path(folder), &[], &mut files);
        Self(files)
    }

    /// Each module with each other module that it names.
    fn imports(&self) -> BTreeSet<(ModulePath, ModulePath)> {
        let mut imports = BTreeSet::new();
        for (module, text) in &self.0 {
            for mut target in paths_in(text.parse().unwrap(), module) {
                while !target.is_empty() && !self.0.contains_key(&target) {
                    target.pop();
                }
                imports.extend((target != *module).then(|| (module.clone(), target)));
            }
        }
        imports
    }

    /// The imports between neighbours in one folder, where a subfolder counts as one module.
    fn arrows(&self) -> BTreeSet<(String, String)> {
        let between_neighbours = |(from, to): (ModulePath, ModulePath)| {
            let shared = from.iter().zip(&to).take_while(|(one, other)| one == other).count();
            Some((from.get(..=shared)?.join("::"), to.get(..=shared)?.join("::")))
        };
        self.imports().into_iter().filter_map(between_neighbours).collect()
    }

    fn faults(&self) -> Vec<String> {
        let upward = self.imports().into_iter().filter(|(from, to)| from.starts_with(to));
        let mut faults: Vec<String> =
            upward.map(|(from, _)| format!("{} imports from a module above it", from.join("::"))).collect();
        // Drop each arrow that starts or ends no other, until only circles are left.
        let mut arrows = self.arrows();
        while let Some(loose) = arrows.iter().find(|(from, to)| {
            !arrows.iter().any(|(_, end)| end == from) || !arrows.iter().any(|(start, _)| start == to)
        }) {
            arrows.remove(&loose.clone());
        }
        faults.extend(arrows.iter().map(|(from, to)| format!("{from} → {to} is part of a circle")));
        faults
    }
}

/// The paths that start with `crate` or `super`, in macros too, as they would be written from the root.
fn paths_in(tokens: TokenStream, module: &[String]) -> Vec<ModulePath> {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let is_colon =
        |at: usize| matches!(tokens.get(at), Some(TokenTree::Punct(sign)) if sign.as_char() == ':');
    let is_word = |at: usize, word: &str| matches!(&tokens[at], TokenTree::Ident(name) if name == word);
    let mut paths = Vec::new();
    for (at, token) in tokens.iter().enumerate() {
        let is_start = is_colon(at + 1) && !(at >= 3 && is_colon(at - 1) && is_word(at - 3, "super"));
        match token {
            // `pub(in crate::a)` imports nothing.
            TokenTree::Group(_) if at >= 1 && is_word(at - 1, "pub") => {}
            TokenTree::Group(group) if at >= 2 && is_word(at - 2, "mod") => {
                paths.extend(paths_in(group.stream(), &[module, &[tokens[at - 1].to_string()]].concat()));
            }
            TokenTree::Group(group) => paths.extend(paths_in(group.stream(), module)),
            _ if is_start && (is_word(at, "crate") || is_word(at, "super")) => {
                paths.extend(follow(&tokens[at..], module.to_vec()));
            }
            _ => {}
        }
    }
    paths
}

/// The path at the start of `tokens`, or one for each entry in its braces.
fn follow(tokens: &[TokenTree], mut path: ModulePath) -> Vec<ModulePath> {
    for token in tokens {
        match token {
            TokenTree::Ident(name) if name == "crate" => path.clear(),
            TokenTree::Ident(name) if name == "super" => drop(path.pop()),
            TokenTree::Ident(name) => path.push(name.to_string()),
            TokenTree::Punct(sign) if sign.as_char() == ':' => {}
            TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => {
                let inner: Vec<TokenTree> = group.stream().into_iter().collect();
                let entries =
                    inner.split(|token| matches!(token, TokenTree::Punct(sign) if sign.as_char() == ','));
                return entries.filter(|it| !it.is_empty()).flat_map(|it| follow(it, path.clone())).collect();
            }
            _ => break,
        }
    }
    vec![path]
}

#[test]
fn a_circle_and_an_import_from_above_are_found() {
    let files = [
        ("", "mod a; mod b; pub use a::A;"),
        ("a", "pub(crate) use crate::{b::inner::B, c};"),
        ("b", "mod inner;"),
        ("b inner", "pub(in crate::b) fn f() { html! { <super::super::a::A /> } }"),
        ("c", "use crate::A; mod tests { use super::*; }"),
    ];
    let module = |name: &str| name.split_whitespace().map(str::to_owned).collect();
    assert_eq!(
        Crate(files.map(|(name, text)| (module(name), text.to_owned())).into()).faults(),
        ["c imports from a module above it", "a → b is part of a circle", "b → a is part of a circle"]
    );
}

#[test]
fn no_imports_go_round_in_a_circle() {
    for folder in [
        "../crates/lang/src",
        "../crates/sim/src",
        "../crates/check/src",
        "../crates/marks/src",
        "../crates/threads/src",
        "../web/model/src",
        "../web/src/app",
        "../web/src/worker",
    ] {
        assert_eq!(Crate::read(folder).faults(), [""; 0], "{folder}");
    }
}

#[test]
fn each_layer_of_sim_imports_only_from_lower_ones() {
    let layers: [&[&str]; 6] = [
        &["error"],
        &["spelling"],
        &["engine"],
        &["algorithms"],
        &["scenario"],
        &["formats", "lesson", "render"],
    ];
    let height = |module: &str| layers.iter().position(|layer| layer.contains(&module)).expect(module);
    let arrows = Crate::read("../crates/sim/src").arrows();
    assert!(arrows.contains(&("formats".to_owned(), "scenario".to_owned())));
    for (from, to) in arrows.iter().filter(|(from, _)| !from.contains("::")) {
        assert!(height(from) > height(to), "{from} imports from {to}");
    }
}

#[test]
fn no_tool_names_an_algorithm() {
    // The Promela model and the twin are further versions of each algorithm, and the library runs one in particular.
    let exceptions = ["algorithms", "promela", "twin", "library"];
    let names: Vec<String> =
        Algorithm::ALL.iter().map(|(algorithm, _)| format!("Algorithm::{algorithm:?}")).collect();
    let folders = ["sim", "check", "threads", "marks", "cli"].map(|name| format!("../crates/{name}/src"));
    for folder in folders.iter().map(String::as_str).chain(["../web/model/src", "../web/src"]) {
        for (module, text) in Crate::read(folder).0 {
            let may_name = module.iter().any(|part| exceptions.contains(&part.as_str()));
            assert!(may_name || !names.iter().any(|name| text.contains(name)), "{folder}: {module:?}");
        }
    }
}
