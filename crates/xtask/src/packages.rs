//! Installing what is missing: always announced, and never in a place that the user has not allowed.

use std::cell::Cell;
use std::fs;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result, bail};

use crate::shell::{cache, command, output, root, run, spell};

const TRUNK: &str = "0.21.14";

pub struct Setup {
    may_install: bool,
    has_updated: Cell<bool>,
}

/// A program from the system's packages.
pub struct Program {
    /// Any of these on the PATH will do.
    pub names: &'static [&'static str],
    /// A variable that may name it instead.
    pub variable: &'static str,
    pub debian: &'static str,
    pub homebrew: &'static str,
}

impl Setup {
    pub fn new(may_install: bool) -> Self {
        Self { may_install, has_updated: Cell::new(false) }
    }

    pub fn may_install(&self) -> bool {
        self.may_install
    }

    /// Says what `installer` is for, and runs it.
    pub fn install(&self, what: &str, installer: &mut Command) -> Result<()> {
        if !self.may_install {
            bail!("missing: {what}. To install it, run:\n\n    {}", spell(installer));
        }
        eprintln!("==> Installing {what}");
        run(installer)
    }

    /// Only root may install these. Anybody else is given the command.
    pub fn debian(&self, what: &str, packages: &str) -> Result<()> {
        let install = format!("apt-get install --yes --no-install-recommends {packages}");
        if !self.may_install || output(&mut command("id -u")).as_deref() != Some("0") {
            bail!("missing: {what}. To install it, run:\n\n    sudo apt-get update && sudo {install}");
        }
        eprintln!("==> Installing {what}, from the system's packages: {packages}");
        if !self.has_updated.replace(true) {
            // One unreachable source need not stop the rest.
            run(&mut command("apt-get update")).unwrap_or_else(|error| eprintln!("warning: {error}"));
        }
        run(command(&install).env("DEBIAN_FRONTEND", "noninteractive"))
    }

    pub fn programs(&self, wanted: &[Program]) -> Result<()> {
        let is_there = |it: &&Program| {
            std::env::var_os(it.variable).is_some() || it.names.iter().any(|name| which::which(name).is_ok())
        };
        let missing: Vec<&Program> = wanted.iter().filter(|program| !is_there(program)).collect();
        let list = |part: fn(&Program) -> &str, joint| {
            missing.iter().map(|it| part(it)).collect::<Vec<_>>().join(joint)
        };
        let what = list(|program| program.names[0], ", ");
        if missing.is_empty() {
            Ok(())
        } else if which::which("apt-get").is_ok() {
            self.debian(&what, &list(|program| program.debian, " "))
        } else {
            bail!(
                "missing from the PATH: {what}. With Homebrew, run:\n\n    brew install {}",
                list(|it| it.homebrew, " ")
            )
        }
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
        if fs::read(&stamp).ok().as_ref() != Some(&lock) {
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
            ("trunk", TRUNK, "trunk --locked --no-default-features"),
            ("wasm-bindgen", bindgen, "wasm-bindgen-cli --bin wasm-bindgen"),
        ] {
            let candidates = [tools.join("bin").join(program), program.into()];
            let found = candidates.iter().find_map(|path| output(Command::new(path).arg("--version")));
            if found.is_none_or(|text| text.split_whitespace().nth(1) != Some(version)) {
                // Unoptimised, they build in a third of the time, and are quick enough.
                let mut installer =
                    command(&format!("cargo install {how} --version {version} --debug --root"));
                installer.arg(&tools).env("CARGO_PROFILE_DEV_DEBUG", "0").current_dir(std::env::temp_dir());
                self.install(
                    &format!("{program} {version}, into {} (a few minutes, once)", tools.display()),
                    &mut installer,
                )?;
            }
        }
        Ok(tools.join("bin"))
    }
}
