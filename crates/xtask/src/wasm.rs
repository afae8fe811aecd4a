//! A compiler that can build for the browser: rustup's if it can fetch the target, and else Debian's.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result};

use crate::packages::Setup;
use crate::shell::{cache, command, command_with, output, root, run};
use crate::system::System;

pub const TARGET: &str = "wasm32-unknown-unknown";
const DEBIAN_PACKAGES: &str = "rustc-web cargo-web rust-web-src rust-web-clippy lld-22";
const LINKER: &str = "wasm-ld-22";

#[derive(Default)]
pub struct Toolchain {
    /// Ahead of the PATH.
    folders: Vec<PathBuf>,
    is_debians: bool,
    /// Debian's way only: the standard library that was built for the target.
    sysroot: Option<PathBuf>,
}

impl Toolchain {
    pub fn find(setup: &Setup) -> Result<Self> {
        let libraries = output(&mut command(&format!("rustc --print target-libdir --target {TARGET}")));
        if libraries.is_some_and(|folder| Path::new(&folder).is_dir()) {
            eprintln!("==> Using the {TARGET} target of the installed Rust");
            return Ok(Self::default());
        }
        // Debian's compiler is no stand-in for the one that `cargo +toolchain xtask` names.
        let is_named = env::var("RUSTUP_TOOLCHAIN_SOURCE").is_ok_and(|source| source == "cli");
        let may_use_debians = setup.system() == System::Debian && !is_named;
        if !may_use_debians || debian_folder().is_none() {
            let added = setup.install(
                &format!("the {TARGET} target"),
                &mut command(&format!("rustup target add {TARGET}")),
            );
            if added.is_ok() || !may_use_debians || !setup.may_install() {
                return added.map(|()| Self::default());
            }
            setup.debian(
                "a Rust whose wasm target can be built, since rustup could not add it",
                DEBIAN_PACKAGES,
            )?;
        }
        let folder = debian_folder().context("cargo-web has no cargo")?;
        let mut toolchain = Self { folders: vec![folder], is_debians: true, sysroot: None };
        let version =
            output(&mut toolchain.command("rustc --version")).context("Debian's rustc does not run")?;
        eprintln!("==> Using Debian's {version} for {TARGET}");
        let sysroot =
            cache().join(format!("sysroot-{}", version.replace(|it: char| !it.is_ascii_alphanumeric(), "")));
        if !sysroot.is_dir() {
            toolchain.build_std(setup, &sysroot)?;
        }
        toolchain.sysroot = Some(sysroot);
        Ok(toolchain)
    }

    pub fn with_tools(mut self, folder: PathBuf) -> Self {
        self.folders.push(folder);
        self
    }

    /// `line`, with this compiler. Its builds have their own folder, so that they do not evict the native ones.
    pub fn command(&self, line: &str) -> Command {
        let mut command = command_with(&self.folders, line);
        command.env("CARGO_TARGET_DIR", root().join("target/wasm"));
        if self.is_debians {
            // The outer cargo has set these to its own toolchain.
            for variable in ["CARGO", "RUSTC", "RUSTUP_TOOLCHAIN", "LD_LIBRARY_PATH"] {
                command.env_remove(variable);
            }
        }
        // A panic's message names a file. Only the part within its crate is of any use to a visitor.
        let cargo_home =
            env::var_os("CARGO_HOME").map(PathBuf::from).or_else(|| Some(env::home_dir()?.join(".cargo")));
        let registries =
            cargo_home.and_then(|home| fs::read_dir(home.join("registry/src")).ok()).into_iter().flatten();
        let mut flags: Vec<String> =
            registries.flatten().map(|it| format!("--remap-path-prefix={}=", it.path().display())).collect();
        if let Some(sysroot) = &self.sysroot {
            flags.extend([format!("--sysroot={}", sysroot.display()), format!("-Clinker={LINKER}")]);
        }
        command.env("CARGO_ENCODED_RUSTFLAGS", flags.join("\x1f"));
        command
    }

    /// Builds the standard library for an empty crate, and keeps it as a sysroot.
    fn build_std(&self, setup: &Setup, sysroot: &Path) -> Result<()> {
        let work = cache().join("std-build");
        fs::create_dir_all(work.join("src"))?;
        fs::write(work.join("src/lib.rs"), "")?;
        let manifest = "[package]\nname = \"empty\"\nedition = \"2021\"\n[workspace]\n[profile.release]\npanic = \"abort\"\n";
        fs::write(work.join("Cargo.toml"), manifest)?;
        let mut build =
            self.command(&format!("cargo build --release --target {TARGET} -Zbuild-std=std,panic_abort"));
        build.current_dir(&work).env("CARGO_TARGET_DIR", work.join("target")).env("RUSTC_BOOTSTRAP", "1");
        build.env("CARGO_ENCODED_RUSTFLAGS", "-Cembed-bitcode=yes\x1f-Zforce-unstable-if-unmarked");
        anyhow::ensure!(
            setup.may_install(),
            "missing: the standard library for {TARGET}. Run this without --no-install"
        );
        eprintln!(
            "==> Building the standard library for {TARGET}, into {} (a minute, once)",
            sysroot.display()
        );
        run(&mut build)?;
        let staged = work.join("sysroot");
        let libraries = staged.join("lib/rustlib").join(TARGET).join("lib");
        fs::create_dir_all(&libraries)?;
        for entry in fs::read_dir(work.join("target").join(TARGET).join("release/deps"))? {
            let (entry, name) =
                entry.map(|entry| (entry.path(), entry.file_name().to_string_lossy().into_owned()))?;
            if (name.ends_with(".rlib") || name.ends_with(".rmeta")) && !name.starts_with("libempty-") {
                fs::copy(entry, libraries.join(name))?;
            }
        }
        // In one move, so that an interrupted build is never taken for a whole one.
        fs::rename(staged, sysroot)?;
        Ok(fs::remove_dir_all(work)?)
    }
}

/// The folder of Debian's cargo, if all of its packages are installed.
fn debian_folder() -> Option<PathBuf> {
    output(&mut command(&format!("dpkg -L {DEBIAN_PACKAGES}")))?;
    let files = output(&mut command("dpkg -L cargo-web"))?;
    Path::new(files.lines().find(|file| file.ends_with("/bin/cargo"))?).parent().map(Path::to_owned)
}

#[cfg(test)]
mod tests {
    use super::Toolchain;

    fn drops_the_users_toolchain(toolchain: &Toolchain) -> bool {
        let command = toolchain.command("cargo build");
        command.get_envs().any(|(name, value)| name == "RUSTUP_TOOLCHAIN" && value.is_none())
    }

    #[test]
    fn only_debians_compiler_replaces_the_users_toolchain() {
        assert!(!drops_the_users_toolchain(&Toolchain::default()));
        assert!(drops_the_users_toolchain(&Toolchain { is_debians: true, ..Toolchain::default() }));
    }
}
