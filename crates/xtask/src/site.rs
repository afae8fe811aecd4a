//! `cargo xtask build`.

use std::fs::{self, File};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use flate2::Compression;
use flate2::write::GzEncoder;

use crate::packages::Setup;
use crate::shell::{command, root, run};
use crate::wasm::Toolchain;

/// What counts is the size once gzipped. For that it pays to inline little, and to leave the functions in order.
const WASM_OPT: &str = "node node_modules/binaryen/bin/wasm-opt --enable-bulk-memory --enable-sign-ext \
                        --enable-nontrapping-float-to-int --enable-reference-types --enable-multivalue -Oz \
                        --one-caller-inline-max-function-size=20 --skip-pass=reorder-functions \
                        --zero-filled-memory --strip-debug --strip-producers --strip-target-features";
const TERSER: &str = "node node_modules/terser/bin/terser --module --compress --mangle";

pub fn build(setup: &Setup, dev: bool) -> Result<()> {
    let toolchain = Toolchain::find(setup)?.with_tools(setup.cargo_tools()?);
    // Trunk runs offline, so that it takes our wasm-bindgen and downloads no other.
    run(&mut toolchain.command("cargo fetch --locked"))?;
    let how = if dev { "" } else { "--release --minify" };
    let mut trunk = toolchain.command(&format!("trunk build --offline --skip-version-check {how}"));
    // Trunk takes this variable for a flag of its own, and refuses the usual "1".
    run(trunk.env("DESANON_BUILD", fingerprint()?).env_remove("NO_COLOR"))?;
    if !dev {
        shrink(setup)?;
    }
    let archive = root().join("target/desanon-site.tar.gz");
    let mut packer = tar::Builder::new(GzEncoder::new(File::create(&archive)?, Compression::best()));
    packer.mode(tar::HeaderMode::Deterministic);
    packer.append_dir_all("desanon", root().join("dist"))?;
    packer.into_inner()?.finish()?.flush()?;
    eprintln!("==> The site is in dist/, and packed in {}", archive.display());
    Ok(())
}

fn shrink(setup: &Setup) -> Result<()> {
    if which::which("node").is_err() || which::which("npm").is_err() {
        eprintln!("==> Node.js is not installed, so wasm-opt is skipped. The site works, but is larger.");
        return Ok(());
    }
    setup.node_modules()?;
    eprintln!("==> Shrinking the page with wasm-opt and terser");
    let mut files: Vec<PathBuf> =
        fs::read_dir(root().join("dist"))?.flatten().map(|entry| entry.path()).collect();
    files.retain(|path| path.file_name().is_some_and(|name| name.to_string_lossy().starts_with("app-")));
    for folder in fs::read_dir(root().join("dist/snippets"))? {
        files.extend(fs::read_dir(folder?.path().join("js"))?.flatten().map(|entry| entry.path()));
    }
    for path in files {
        let tool =
            if path.extension().is_some_and(|extension| extension == "wasm") { WASM_OPT } else { TERSER };
        let status = command(tool).arg("--output").arg(&path).arg(&path).status()?;
        ensure!(status.success(), "`{tool}` failed on {}", path.display());
    }
    Ok(())
}

/// Changes with the sources. The page and its worker compare it, since the worker's file names carry no hash.
fn fingerprint() -> Result<String> {
    fn add(path: &Path, hasher: &mut DefaultHasher) -> Result<()> {
        if !path.is_dir() {
            fs::read(path)?.hash(hasher);
            return Ok(());
        }
        let mut entries = fs::read_dir(path)?.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
        entries.sort();
        entries.iter().try_for_each(|entry| add(entry, hasher))
    }
    let mut hasher = DefaultHasher::new();
    for part in [
        "Cargo.lock",
        "crates/core/src",
        "crates/sim/src",
        "crates/check/src",
        "crates/threads/src",
        "web/src",
    ] {
        add(&root().join(part), &mut hasher)?;
    }
    Ok(format!("{:016x}", hasher.finish()))
}
