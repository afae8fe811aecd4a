//! `cargo xtask build`.

use std::fs::{self, File};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::Write;
use std::path::Path;

use anyhow::Result;
use flate2::Compression;
use flate2::write::GzEncoder;

use crate::packages::Setup;
use crate::shell::{command, root, run};
use crate::wasm::Toolchain;

const WASM_OPT: &str = "node node_modules/binaryen/bin/wasm-opt --enable-bulk-memory --enable-nontrapping-float-to-int \
                        --enable-reference-types --enable-sign-ext --enable-multivalue --strip-debug --strip-producers";

pub fn build(setup: &Setup, dev: bool) -> Result<()> {
    let toolchain = Toolchain::find(setup)?.with_tools(setup.cargo_tools()?);
    // Trunk runs offline, so that it takes our wasm-bindgen and downloads no other.
    run(&mut toolchain.command("cargo fetch --locked"))?;
    let how = if dev { "--cargo-profile wasm-dev" } else { "--release --minify --cargo-profile wasm" };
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
    for entry in fs::read_dir(root().join("dist"))? {
        let path = entry?.path();
        if path.extension().is_some_and(|extension| extension == "wasm") {
            let is_worker = path.file_name().is_some_and(|name| name.to_string_lossy().starts_with("worker"));
            run(command(WASM_OPT)
                .arg(if is_worker { "-O2" } else { "-Oz" })
                .arg(&path)
                .arg("-o")
                .arg(&path))?;
        }
    }
    // Trunk leaves these as they are, comments and all, and they load before the first picture.
    for folder in fs::read_dir(root().join("dist/snippets"))? {
        for script in fs::read_dir(folder?.path().join("js"))? {
            let path = script?.path();
            run(command("node node_modules/terser/bin/terser --module --compress --mangle --output")
                .arg(&path)
                .arg(&path))?;
        }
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
