//! Finds the places where a script, a page or a style sheet names another file.

use std::ops::Range;
use std::sync::LazyLock;

use regex_lite::Regex;

/// The forms that bundlers know too. Any other string is left alone: wasm-bindgen has a snippet's path as a key
/// of the imports, and that must stay as the wasm spells it.
static SCRIPT: LazyLock<Regex> =
    LazyLock::new(|| path_after(r#"\b(?:from|import|(?:import|importScripts|new URL)\s*\()\s*["'`]"#));
/// A minifier drops the quotes.
static PAGE_OR_STYLE: LazyLock<Regex> = LazyLock::new(|| path_after(r#"\b(?:src=|href=|url\()["']?"#));

fn path_after(opening: &str) -> Regex {
    Regex::new(&format!(r"{opening}([\w./@-]+)")).expect("the pattern is valid")
}

pub struct Reference {
    /// The file that is meant, from the site's folder.
    pub target: String,
    /// Where the last part of its path is in the text.
    pub file_name: Range<usize>,
}

/// The relative paths in `text`, which is the file `name`. They need not exist.
pub fn find(name: &str, text: &str) -> Vec<Reference> {
    let pattern = match name.rsplit('.').next() {
        Some("js" | "mjs") => &SCRIPT,
        Some("html" | "css") => &PAGE_OR_STYLE,
        _ => return Vec::new(),
    };
    let reference = |path: regex_lite::Match| {
        Some(Reference {
            target: resolve(name, path.as_str())?,
            file_name: path.end() - file_name(path.as_str()).len()..path.end(),
        })
    };
    pattern.captures_iter(text).filter_map(|found| reference(found.get(1)?)).collect()
}

pub fn file_name(path: &str) -> &str {
    path.rsplit('/').next().unwrap_or(path)
}

/// `path` as the file `from` means it, unless that is no file in the site's folder.
fn resolve(from: &str, path: &str) -> Option<String> {
    let mut parts: Vec<&str> = from.split('/').collect();
    parts.pop();
    for part in path.split('/') {
        match part {
            "" => return None,
            "." => {}
            ".." => parts.truncate(parts.len().checked_sub(1)?),
            _ => parts.push(part),
        }
    }
    Some(parts.join("/"))
}

#[cfg(test)]
mod tests {
    fn targets(name: &str, text: &str) -> Vec<String> {
        super::find(name, text).into_iter().map(|reference| reference.target).collect()
    }

    #[test]
    fn a_script_names_files_by_imports_and_urls() {
        let text = r#"import { a } from './a.js'; import"../b.js"; export*from"./deep/c.js";
            import("./d.js"); importScripts("e.js"); new URL(`f.wasm`, import.meta.url);"#;
        let expected = ["js/a.js", "b.js", "js/deep/c.js", "js/d.js", "js/e.js", "js/f.wasm"];
        assert_eq!(targets("js/main.js", text), expected);
    }

    #[test]
    fn a_page_names_files_with_or_without_quotes() {
        let text = r#"<script src=boot.js></script><link href="./icon.svg#a"><style>a{mask:url('b.png')}"#;
        assert_eq!(targets("index.html", text), ["boot.js", "icon.svg", "b.png"]);
    }

    #[test]
    fn other_strings_and_other_folders_are_left_alone() {
        let text = r#"const imports = { "./a.js": a }; import "/b.js"; import "../c.js"; new URL("d/")"#;
        assert!(targets("app.js", text).is_empty());
        assert!(targets("lesson.json", r#"import "./a.js""#).is_empty());
    }
}
