//! Installing what is missing: always announced, and never in a place that the user has not allowed.

use std::cell::Cell;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, bail};

use crate::advice::{self, APT_INSTALL};
use crate::programs::{Program, Source};
use crate::shell::{cache, command, output, root, run, spell_with_toolchain};
use crate::system::System;

const TRUNK: &str = "0.21.14";

pub struct Setup {
    may_install: bool,
    system: System,
    is_root: bool,
    has_updated: Cell<bool>,
}

impl Setup {
    pub fn new(may_install: bool) -> Self {
        let is_root = output(&mut command("id -u")).as_deref() == Some("0");
        Self { may_install, system: System::detect(), is_root, has_updated: Cell::new(false) }
    }

    pub fn system(&self) -> System {
        self.system
    }

    pub fn may_install(&self) -> bool {
        self.may_install
    }

    /// Says what `installer` is for, and runs it.
    pub fn install(&self, what: &str, installer: &mut Command) -> Result<()> {
        if !self.may_install {
            let line = spell_with_toolchain(installer, env::var("RUSTUP_TOOLCHAIN").ok().as_deref());
            bail!("missing: {what}. To install it, run:\n\n    {line}");
        }
        eprintln!("==> Installing {what}");
        run(installer)
    }

    /// Only root may install these. Anybody else is given the command.
    pub fn debian(&self, what: &str, packages: &'static str) -> Result<()> {
        if !self.may_use_apt() {
            let line = advice::commands([Source::Apt(packages)], self.is_root).concat();
            bail!("missing: {what}. To install it, run:\n\n    {line}");
        }
        self.apt_install(what, packages)
    }

    /// Root gets what apt has. For the rest, this fails with advice.
    pub fn programs(&self, wanted: &[Program]) -> Result<()> {
        let (mut titles, mut packages, mut left_to_user) = (Vec::new(), Vec::new(), Vec::new());
        for program in wanted.iter().filter(|program| !program.is_installed()) {
            match program.source(self.system) {
                Source::Apt(names) if self.may_use_apt() => {
                    titles.push(program.title);
                    packages.push(names);
                }
                _ => left_to_user.push(program),
            }
        }
        if !packages.is_empty() {
            self.apt_install(&titles.join(", "), &packages.join(" "))?;
        }
        if !left_to_user.is_empty() {
            bail!(advice::for_programs(&left_to_user, self.system, self.is_root));
        }
        Ok(())
    }

    fn may_use_apt(&self) -> bool {
        self.may_install && self.is_root
    }

    fn apt_install(&self, what: &str, packages: &str) -> Result<()> {
        eprintln!("==> Installing {what}, from the system's packages: {packages}");
        if !self.has_updated.replace(true) {
            // One unreachable source need not stop the rest.
            run(&mut command("apt-get update")).unwrap_or_else(|error| eprintln!("warning: {error}"));
        }
        run(command(&format!("{APT_INSTALL} {packages}")).env("DEBIAN_FRONTEND", "noninteractive"))
    }

    /// The packages of `package-lock.json`, into `node_modules`.
    pub fn node_modules(&self) -> Result<()> {
        let major = output(&mut command("node --version"))
            .and_then(|it| it.get(1..)?.split('.').next()?.parse::<u32>().ok());
        if major.is_some_and(|major| major < 20) {
            let mut installer = command("npm install --no-audit --no-fund node@22 --prefix");
            self.install(
                "Node.js 22, into the cache, since yours is older than 20",
                installer.arg(cache().join("node")),
            )?;
        }
        let lock = fs::read(root().join("package-lock.json"))?;
        let stamp = root().join("node_modules/.desanon-lock");
        // Somebody who ran the printed command has the packages, but no stamp.
        let is_installed_by_user = || !self.may_install && output(&mut command("npm ls")).is_some();
        if fs::read(&stamp).ok().as_ref() != Some(&lock) && !is_installed_by_user() {
            self.install(
                "the packages of package.json, into node_modules/",
                &mut command("npm ci --no-audit --no-fund"),
            )?;
            fs::write(stamp, lock)?;
        }
        Ok(())
    }

    /// Trunk, and the wasm-bindgen of `Cargo.lock`. Gives the folder that holds them.
    pub fn cargo_tools(&self) -> Result<PathBuf> {
        let lock = fs::read_to_string(root().join("Cargo.lock"))?;
        let entry = lock.lines().skip_while(|line| *line != "name = \"wasm-bindgen\"").nth(1);
        let bindgen =
            entry.and_then(|line| line.split('"').nth(1)).context("Cargo.lock has no wasm-bindgen")?;
        let tools = cache().join("tools");
        for (program, version, how) in [
            ("trunk", TRUNK, "trunk --no-default-features"),
            ("wasm-bindgen", bindgen, "wasm-bindgen-cli --bin wasm-bindgen"),
        ] {
            let candidates = [tools.join("bin").join(program), program.into()];
            let found = candidates.iter().find_map(|path| output(Command::new(path).arg("--version")));
            if found.is_none_or(|text| text.split_whitespace().nth(1) != Some(version)) {
                self.install(
                    &format!("{program} {version}, into {} (a few minutes, once)", tools.display()),
                    &mut cargo_install(how, version, &tools),
                )?;
            }
        }
        Ok(tools.join("bin"))
    }
}

/// Unoptimised, the tools build in a third of the time, and are quick enough.
fn cargo_install(package: &str, version: &str, folder: &Path) -> Command {
    let mut installer =
        command(&format!("cargo install {package} --locked --version {version} --debug --root"));
    installer.arg(folder).env("CARGO_PROFILE_DEV_DEBUG", "0").current_dir(env::temp_dir());
    installer
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tool_is_installed_with_its_own_lock_file_and_the_users_toolchain() {
        let installer = cargo_install("wasm-bindgen-cli", "0.2.1", Path::new("my tools"));
        assert_eq!(
            spell_with_toolchain(&installer, Some("beta")),
            "cargo +beta install wasm-bindgen-cli --locked --version 0.2.1 --debug --root \"my tools\""
        );
    }

    #[test]
    fn only_rustups_programs_are_told_the_toolchain() {
        let spelled = |line, toolchain| spell_with_toolchain(&command(line), toolchain);
        assert_eq!(spelled("rustup component add clippy", Some("beta")), "rustup +beta component add clippy");
        assert_eq!(spelled("rustup component add clippy", None), "rustup component add clippy");
        assert_eq!(spelled("npm ci", Some("beta")), "npm ci");
    }
}
