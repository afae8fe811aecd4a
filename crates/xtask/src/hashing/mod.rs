//! Puts a hash of each file's bytes into its name, so that no cache can mix two versions of the site.
//!
//! A file's references are rewritten before it is hashed, so a change renames every file that leads to it.
//! Names that are only known at run time are looked up in a table in `index.html`, by `web/js/site.js`.

mod references;

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use anyhow::{Result, ensure};
use sha2::{Digest, Sha256};
use walkdir::WalkDir;

/// Others know these by name. So they do whole HTML pages, and files with no extension, such as `_headers`.
const FIXED_NAMES: [&str; 2] = ["embed.js", "sw.js"];
/// Version 0.1 published these without a hash, so a copy stays there: for links, for copies of the course page,
/// and for an open page of that version, which learns from the worker that it must reload.
const PUBLISHED: [&str; 5] = ["lessons/", "help.html", "icon.svg", "course.js", "worker-loader.js"];
/// What `index.html` has in place of the table.
const TABLE_PLACEHOLDER: &str = "\"HASHED_NAMES\"";

/// Each file's bytes, by its path from the site's folder.
type Files = BTreeMap<String, Vec<u8>>;

/// Nothing may change the files of `folder` afterwards.
pub fn hash_names(folder: &Path) -> Result<()> {
    let mut files = Files::new();
    for entry in WalkDir::new(folder) {
        let entry = entry?;
        if entry.file_type().is_file() {
            let name = entry.path().strip_prefix(folder)?.to_string_lossy().replace('\\', "/");
            files.insert(name, fs::read(entry.path())?);
        }
    }
    let hashed = with_hashed_names(&files)?;
    files.keys().try_for_each(|name| fs::remove_file(folder.join(name)))?;
    Ok(hashed.iter().try_for_each(|(name, bytes)| fs::write(folder.join(name), bytes))?)
}

fn with_hashed_names(sources: &Files) -> Result<Files> {
    let mut site = Site { sources, files: Files::new(), hashed_names: BTreeMap::new() };
    for name in sources.keys() {
        site.add(name, &[])?;
    }
    site.fill_in_table()?;
    Ok(site.files)
}

struct Site<'a> {
    sources: &'a Files,
    files: Files,
    hashed_names: BTreeMap<String, String>,
}

impl Site<'_> {
    /// Adds the file `name`, after the files that it names. `importers` are waiting for its hash.
    fn add(&mut self, name: &str, importers: &[&str]) -> Result<()> {
        if self.hashed_names.contains_key(name) {
            return Ok(());
        }
        let chain = [importers, &[name]].concat();
        ensure!(
            !importers.contains(&name),
            "these files name each other, so none can be hashed first: {}. Bundle them, or break the circle",
            chain.join(" → ")
        );
        let bytes = self.rewrite(name, &chain)?;
        if !self.gets_hash(name) || PUBLISHED.iter().any(|prefix| name.starts_with(prefix)) {
            self.files.insert(name.to_owned(), bytes.clone());
        }
        if self.gets_hash(name) {
            let hashed_name = hashed_name(name, &bytes);
            self.files.insert(hashed_name.clone(), bytes);
            self.hashed_names.insert(name.to_owned(), hashed_name);
        }
        Ok(())
    }

    /// The bytes of the file `name`, with hashed names in its references.
    fn rewrite(&mut self, name: &str, chain: &[&str]) -> Result<Vec<u8>> {
        let source = &self.sources[name];
        let Ok(mut text) = String::from_utf8(source.clone()) else { return Ok(source.clone()) };
        // From the end, so that the earlier places stay where they are.
        for reference in references::find(name, &text).into_iter().rev() {
            if self.gets_hash(&reference.target) {
                self.add(&reference.target, chain)?;
                let hashed_name = &self.hashed_names[&reference.target];
                text.replace_range(reference.file_name, references::file_name(hashed_name));
            }
        }
        Ok(text.into_bytes())
    }

    fn gets_hash(&self, name: &str) -> bool {
        let Some(bytes) = self.sources.get(name) else { return false };
        let is_page = name.ends_with(".html")
            && String::from_utf8_lossy(bytes).trim_start().to_lowercase().starts_with("<!doctype");
        references::file_name(name).contains('.') && !is_page && !FIXED_NAMES.contains(&name)
    }

    fn fill_in_table(&mut self) -> Result<()> {
        let page = String::from_utf8(self.files.remove("index.html").unwrap_or_default())?;
        ensure!(
            page.contains(TABLE_PLACEHOLDER),
            "index.html lacks {TABLE_PLACEHOLDER}, for the hashed names"
        );
        let page = page.replace(TABLE_PLACEHOLDER, &serde_json::to_string(&self.hashed_names)?);
        self.files.insert("index.html".to_owned(), page.into_bytes());
        Ok(())
    }
}

/// `a/b.js` becomes `a/b-0123456789abcdef.js`.
fn hashed_name(name: &str, bytes: &[u8]) -> String {
    let hash: String = Sha256::digest(bytes)[..8].iter().map(|byte| format!("{byte:02x}")).collect();
    let (stem, extension) = name.rsplit_once('.').unwrap_or((name, ""));
    format!("{stem}-{hash}.{extension}")
}

#[cfg(test)]
mod tests {
    use super::*;

    const PAGE: &str = r#"<!doctype html><script src="boot.js"></script><a href="index.html">"HASHED_NAMES""#;

    fn build(files: &[(&str, &str)]) -> Result<BTreeMap<String, String>> {
        let files = [("index.html", PAGE)].iter().chain(files);
        let sources = files.map(|(name, text)| (name.to_string(), text.as_bytes().to_vec())).collect();
        let site = with_hashed_names(&sources)?;
        Ok(site.into_iter().map(|(name, bytes)| (name, String::from_utf8(bytes).unwrap())).collect())
    }

    #[test]
    fn a_name_holds_the_hash_of_the_rewritten_bytes() {
        let site = build(&[("boot.js", "import './js/a.js'"), ("js/a.js", "abc")]).unwrap();
        // SHA-256 of "abc" begins so.
        let inner = "js/a-ba7816bf8f01cfea.js";
        let rewritten = format!("import './{inner}'");
        let boot = hashed_name("boot.js", rewritten.as_bytes());
        assert_eq!(Vec::from_iter(site.keys()), [&boot, "index.html", inner]);
        assert_eq!(site[&boot], rewritten);
        let table = format!(r#"{{"boot.js":"{boot}","js/a.js":"{inner}"}}"#);
        assert_eq!(site["index.html"], PAGE.replace("boot.js", &boot).replace(TABLE_PLACEHOLDER, &table));
    }

    #[test]
    fn pages_and_known_names_stay_and_published_files_have_both_names() {
        let site = build(&[
            ("_headers", "abc"),
            ("course.html", "<!DOCTYPE html>"),
            ("embed.js", "abc"),
            ("lessons/one.json", "abc"),
            ("part.html", "abc"),
            ("sw.js", "abc"),
        ]);
        let expected = [
            "_headers",
            "course.html",
            "embed.js",
            "index.html",
            "lessons/one-ba7816bf8f01cfea.json",
            "lessons/one.json",
            "part-ba7816bf8f01cfea.html",
            "sw.js",
        ];
        assert_eq!(Vec::from_iter(site.unwrap().keys()), expected);
    }

    #[test]
    fn a_circle_of_imports_is_named() {
        let error = build(&[("a.js", "import './b.js'"), ("b.js", "import './a.js'")]).unwrap_err();
        assert!(error.to_string().contains("a.js → b.js → a.js"), "{error}");
    }

    #[test]
    fn a_page_with_no_place_for_the_table_is_refused() {
        let error = build(&[("index.html", "<!doctype html>")]).unwrap_err();
        assert!(error.to_string().contains("lacks \"HASHED_NAMES\""), "{error}");
    }
}
