//! `cargo xtask test`, `lint` and `bench`.

use std::fs;

use anyhow::Result;

use crate::packages::Setup;
use crate::programs::{
    CHROMIUM, CPP_COMPILER, FIREFOX, GCC, GIT, GNU_PARALLEL, GNU_TIME, NODE, PDFLATEX, PYTHON, Program, SPIN,
    WEBKIT_DRIVER, XVFB,
};
use crate::shell::{command, output, root, run};
use crate::site;
use crate::wasm::{TARGET, Toolchain};

const BENCH_PROGRAMS: &[Program] = &[NODE, CHROMIUM, SPIN, GCC, GNU_TIME, PYTHON];
const TEST_PROGRAMS: &[Program] =
    &[NODE, CHROMIUM, FIREFOX, SPIN, GCC, CPP_COMPILER, GIT, PDFLATEX, GNU_PARALLEL, GNU_TIME, PYTHON];
/// WebKit's test runs where its driver is a package. Elsewhere it runs if the driver is there.
const WEBKIT_PROGRAMS: &[Program] = &[WEBKIT_DRIVER, XVFB];

pub fn test(setup: &Setup) -> Result<()> {
    setup.programs(TEST_PROGRAMS)?;
    if WEBKIT_PROGRAMS.iter().all(|program| program.has_package(setup.system())) {
        setup.programs(WEBKIT_PROGRAMS)?;
    }
    setup.node_modules()?;
    site::build(setup, false)?;
    run(&mut command("cargo test --locked --workspace --exclude desanon-web"))?;
    let mut files: Vec<_> =
        fs::read_dir(root().join("tests/browser"))?.flatten().map(|entry| entry.path()).collect();
    files.retain(|file| file.to_string_lossy().ends_with(".test.mjs"));
    files.sort();
    // It goes last, since it builds the site again.
    files.push(root().join("tests/docs/commands.test.mjs"));
    // One file at a time: the tests of real threads want the cores to themselves.
    files.iter().try_for_each(|file| run(command("node --test --test-reporter=spec").arg(file)))
}

pub fn lint(setup: &Setup) -> Result<()> {
    setup.programs(&[NODE])?;
    setup.node_modules()?;
    for (subcommand, component) in [("fmt", "rustfmt"), ("clippy", "clippy")] {
        if output(&mut command(&format!("cargo {subcommand} --version"))).is_none() {
            setup.install(component, &mut command(&format!("rustup component add {component}")))?;
        }
    }
    run(&mut command("cargo fmt --all --check"))?;
    run(&mut command("cargo fmt --manifest-path fuzz/Cargo.toml --check"))?;
    run(&mut command("npx --no-install eslint --max-warnings 0 ."))?;
    run(&mut command("npx --no-install tsc --project web/tsconfig.json"))?;
    run(&mut command("npx --no-install tsc --project web/tsconfig.sw.json"))?;
    run(&mut command("cargo clippy --locked --workspace --all-targets -- --deny warnings"))?;
    run(&mut command(
        "cargo clippy --locked --manifest-path fuzz/Cargo.toml --no-default-features -- --deny warnings",
    ))?;
    let wasm = format!("cargo clippy --locked --package desanon-web --target {TARGET} -- --deny warnings");
    run(&mut Toolchain::find(setup)?.command(&wasm))
}

pub fn bench(setup: &Setup, names: &[String]) -> Result<()> {
    setup.programs(BENCH_PROGRAMS)?;
    site::build(setup, false)?;
    run(&mut command("cargo build --locked --release --package desanon"))?;
    let toolchain = Toolchain::find(setup)?.with_tools(setup.cargo_tools()?);
    run(&mut toolchain.command(&format!(
        "cargo build -p desanon-web --bin measure --profile wasm-fast --target {TARGET}"
    )))?;
    let built = format!("target/wasm/{TARGET}/wasm-fast/measure.wasm");
    run(&mut toolchain.command(&format!("wasm-bindgen --target web --out-dir target/measure {built}")))?;
    run(command("node bench/main.mjs").args(names))
}
