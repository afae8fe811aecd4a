//! The programs that tasks need from the system, and where each system has them.

use std::env;

use crate::system::System;

pub struct Program {
    pub title: &'static str,
    /// Any of these will do: a name on the PATH, or a whole path.
    names: &'static [&'static str],
    /// A variable that may name it instead.
    pub variable: Option<&'static str>,
    /// For a system that has no package of it.
    pub homepage: &'static str,
    debian: Source,
    ubuntu: Source,
    fedora: Source,
    arch: Source,
    macos: Source,
    windows: Source,
}

/// Who installs a program, and its packages there.
#[derive(Clone, Copy)]
pub enum Source {
    Apt(&'static str),
    Snap(&'static str),
    Dnf(&'static str),
    Pacman(&'static str),
    Brew(&'static str),
    BrewCask(&'static str),
    Xcode,
    Winget(&'static str),
    Homepage,
}

impl Program {
    pub fn is_installed(&self) -> bool {
        self.variable.and_then(env::var_os).is_some()
            || self.names.iter().any(|name| which::which(name).is_ok())
    }

    pub fn has_package(&self, system: System) -> bool {
        !matches!(self.source(system), Source::Homepage)
    }

    pub fn source(&self, system: System) -> Source {
        match system {
            System::Debian => self.debian,
            System::UbuntuBased if matches!(self.ubuntu, Source::Snap(_)) => Source::Homepage,
            System::Ubuntu | System::UbuntuBased => self.ubuntu,
            System::Fedora => self.fedora,
            System::Arch => self.arch,
            System::MacOs => self.macos,
            System::Windows => self.windows,
            System::Unknown => Source::Homepage,
        }
    }
}

pub const NODE: Program = Program {
    title: "Node.js",
    names: &["npm"],
    variable: None,
    homepage: "https://nodejs.org",
    debian: Source::Apt("nodejs npm"),
    ubuntu: Source::Apt("nodejs npm"),
    fedora: Source::Dnf("nodejs npm"),
    arch: Source::Pacman("nodejs npm"),
    macos: Source::Brew("node"),
    windows: Source::Winget("OpenJS.NodeJS.LTS"),
};

/// `tests/browser/browsers.mjs` looks for the browsers by the same names.
pub const CHROMIUM: Program = Program {
    title: "Chromium",
    names: &[
        "chromium",
        "chromium-browser",
        "google-chrome",
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
        "C:/Program Files/Google/Chrome/Application/chrome.exe",
    ],
    variable: Some("CHROMIUM"),
    homepage: "https://www.chromium.org/getting-involved/download-chromium/",
    debian: Source::Apt("chromium fonts-dejavu-core"),
    ubuntu: Source::Snap("chromium"),
    fedora: Source::Dnf("chromium"),
    arch: Source::Pacman("chromium"),
    macos: Source::BrewCask("google-chrome"),
    windows: Source::Winget("Google.Chrome"),
};

pub const FIREFOX: Program = Program {
    title: "Firefox",
    names: &[
        "firefox-esr",
        "firefox",
        "/Applications/Firefox.app/Contents/MacOS/firefox",
        "C:/Program Files/Mozilla Firefox/firefox.exe",
    ],
    variable: Some("FIREFOX"),
    homepage: "https://www.firefox.com",
    debian: Source::Apt("firefox-esr"),
    ubuntu: Source::Snap("firefox"),
    fedora: Source::Dnf("firefox"),
    arch: Source::Pacman("firefox"),
    macos: Source::BrewCask("firefox"),
    windows: Source::Winget("Mozilla.Firefox"),
};

pub const SPIN: Program = Program {
    title: "SPIN",
    names: &["spin"],
    variable: None,
    homepage: "https://spinroot.com",
    debian: Source::Apt("spin"),
    ubuntu: Source::Apt("spin"),
    fedora: Source::Dnf("spin"),
    arch: Source::Homepage,
    macos: Source::Brew("spin"),
    windows: Source::Homepage,
};

pub const GCC: Program = Program {
    title: "gcc",
    names: &["gcc"],
    variable: None,
    homepage: "https://gcc.gnu.org/install/binaries.html",
    debian: Source::Apt("gcc libc6-dev"),
    ubuntu: Source::Apt("gcc libc6-dev"),
    fedora: Source::Dnf("gcc"),
    arch: Source::Pacman("gcc"),
    // Homebrew's gcc has its version in its name.
    macos: Source::Xcode,
    windows: Source::Homepage,
};

pub const GIT: Program = Program {
    title: "git",
    names: &["git"],
    variable: None,
    homepage: "https://git-scm.com",
    debian: Source::Apt("git"),
    ubuntu: Source::Apt("git"),
    fedora: Source::Dnf("git"),
    arch: Source::Pacman("git"),
    macos: Source::Xcode,
    windows: Source::Winget("Git.Git"),
};

/// For libFuzzer.
pub const CPP_COMPILER: Program = Program {
    title: "a C++ compiler",
    names: &["c++"],
    variable: None,
    homepage: "https://gcc.gnu.org/install/binaries.html",
    debian: Source::Apt("g++"),
    ubuntu: Source::Apt("g++"),
    fedora: Source::Dnf("gcc-c++"),
    arch: Source::Pacman("gcc"),
    macos: Source::Xcode,
    windows: Source::Homepage,
};

/// With TikZ.
pub const PDFLATEX: Program = Program {
    title: "pdfLaTeX",
    names: &["pdflatex"],
    variable: None,
    homepage: "https://tug.org/texlive/",
    debian: Source::Apt("texlive-latex-base texlive-pictures"),
    ubuntu: Source::Apt("texlive-latex-base texlive-pictures"),
    fedora: Source::Dnf("texlive-scheme-small"),
    arch: Source::Pacman("texlive-latex texlive-pictures texlive-fontsrecommended"),
    macos: Source::Brew("texlive"),
    windows: Source::Winget("MiKTeX.MiKTeX"),
};

pub const GNU_PARALLEL: Program = Program {
    title: "GNU parallel",
    // The `parallel` of moreutils is another program. Only GNU's comes with this one.
    names: &["parcat"],
    variable: None,
    homepage: "https://www.gnu.org/software/parallel/",
    debian: Source::Apt("parallel"),
    ubuntu: Source::Apt("parallel"),
    fedora: Source::Dnf("parallel"),
    arch: Source::Pacman("parallel"),
    macos: Source::Brew("parallel"),
    windows: Source::Homepage,
};

pub const WEBKIT_DRIVER: Program = Program {
    title: "WebKitWebDriver",
    names: &["WebKitWebDriver"],
    variable: None,
    homepage: "https://webkitgtk.org",
    debian: Source::Apt("webkit2gtk-driver"),
    // The package's name varies with the release.
    ubuntu: Source::Homepage,
    fedora: Source::Homepage,
    arch: Source::Homepage,
    macos: Source::Homepage,
    windows: Source::Homepage,
};

pub const XVFB: Program = Program {
    title: "Xvfb",
    names: &["xvfb-run"],
    variable: None,
    homepage: "https://www.x.org",
    debian: Source::Apt("xvfb xauth"),
    ubuntu: Source::Apt("xvfb xauth"),
    fedora: Source::Dnf("xorg-x11-server-Xvfb"),
    arch: Source::Pacman("xorg-server-xvfb"),
    macos: Source::Homepage,
    windows: Source::Homepage,
};

pub const GNU_TIME: Program = Program {
    title: "GNU time",
    // The `time` of macOS is another program.
    names: &[if cfg!(target_os = "macos") { "gtime" } else { "time" }],
    variable: None,
    homepage: "https://www.gnu.org/software/time/",
    debian: Source::Apt("time"),
    ubuntu: Source::Apt("time"),
    fedora: Source::Dnf("time"),
    arch: Source::Pacman("time"),
    macos: Source::Brew("gnu-time"),
    windows: Source::Homepage,
};

/// The language is tested against it, and Harmony runs on it.
pub const PYTHON: Program = Program {
    title: "Python 3",
    names: &["python3"],
    variable: None,
    homepage: "https://www.python.org/downloads/",
    debian: Source::Apt("python3 python3-venv"),
    ubuntu: Source::Apt("python3 python3-venv"),
    fedora: Source::Dnf("python3"),
    arch: Source::Pacman("python"),
    macos: Source::Brew("python"),
    windows: Source::Winget("Python.Python.3.13"),
};
