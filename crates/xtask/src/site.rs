//! `cargo xtask build`.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;
use std::{env, fs};

use anyhow::{Result, ensure};
use walkdir::WalkDir;

use crate::packages::Setup;
use crate::shell::{command, root, run};
use crate::wasm::{TARGET, Toolchain};
use crate::{archive, hashing, split};

/// What counts is the size once gzipped. For that it pays to inline little, and to put functions with like names together.
const WASM_OPT: &str = "node node_modules/binaryen/bin/wasm-opt --enable-bulk-memory --enable-sign-ext \
                        --enable-nontrapping-float-to-int --enable-reference-types --enable-multivalue -Oz \
                        --one-caller-inline-max-function-size=20 --skip-pass=reorder-functions \
                        --reorder-functions-by-name \
                        --zero-filled-memory --strip-debug --strip-producers --strip-target-features";
const TERSER: &str = "node node_modules/terser/bin/terser --module --compress --mangle";

pub fn build(setup: &Setup, dev: bool) -> Result<()> {
    let date = archive::date(env::var("SOURCE_DATE_EPOCH").ok().as_deref(), &root())?;
    let toolchain = Toolchain::find(setup)?.with_tools(setup.cargo_tools()?);
    // Trunk runs offline, so that it takes our wasm-bindgen and downloads no other.
    run(&mut toolchain.command("cargo fetch --locked"))?;
    let how = if dev { "" } else { "--release --minify" };
    let mut trunk = toolchain.command(&format!("trunk build --offline --skip-version-check {how}"));
    // Trunk takes this variable for a flag of its own, and refuses the usual "1".
    run(trunk.env("DESANON_BUILD", fingerprint()?).env_remove("NO_COLOR"))?;
    let (site, archive) = (root().join("dist"), root().join("target/desanon-site.tar.gz"));
    let linked =
        root().join("target/wasm").join(TARGET).join(if dev { "wasm-dev" } else { "wasm" }).join("app.wasm");
    split::split(&linked, &site.join("app_bg.wasm"), &site.join("rest.wasm"))?;
    if which::which("node").is_err() || which::which("npm").is_err() {
        eprintln!(
            "==> Node.js is not installed. The site works, but is larger, and its editor is a plain text area."
        );
    } else {
        setup.node_modules()?;
        run(command("node web/editor/bundle.mjs").arg(&site))?;
        if !dev {
            shrink(&site)?;
        }
    }
    hashing::hash_names(&site)?;
    archive::pack(&site, &archive, date)?;
    eprintln!("==> The site is in dist/, and packed in {}", archive.display());
    Ok(())
}

fn shrink(site: &Path) -> Result<()> {
    eprintln!("==> Shrinking the page with wasm-opt and terser");
    let mut files = ["app_bg.wasm", "rest.wasm", "app.js", "boot.js", "decoder_bg.wasm", "decoder.js"]
        .map(|name| site.join(name))
        .to_vec();
    for entry in WalkDir::new(site.join("snippets")) {
        files.extend(Some(entry?.into_path()).filter(|path| path.is_file()));
    }
    for path in files {
        let tool =
            if path.extension().is_some_and(|extension| extension == "wasm") { WASM_OPT } else { TERSER };
        let status = command(tool).arg("--output").arg(&path).arg(&path).status()?;
        ensure!(status.success(), "`{tool}` failed on {}", path.display());
    }
    Ok(())
}

/// Changes with the sources. The page and its worker compare it, so that their messages need no version.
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
        "crates/lang/src",
        "crates/sim/src",
        "crates/check/src",
        "crates/marks/src",
        "crates/threads/src",
        "web/model/src",
        "web/src",
    ] {
        add(&root().join(part), &mut hasher)?;
    }
    Ok(format!("{:016x}", hasher.finish()))
}
