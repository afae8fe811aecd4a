//! Writes a figure as TikZ.

use super::sheet::{Align, Figure, Shape, Stroke, baseline_offset};

// What pdfLaTeX can print without a package, in a LaTeX of 2020 or later.
/// Beside Latin-1 and Latin Extended-A.
const IN_DEFAULT_FONTS: &str = "ƒȘșȚțˆˇ˘˙˜˝ẞ‐‑‒–—―‖‘’“”†‡•…‰€℃№™↑→↓";
/// LaTeX always knows the font encoding T1, but does not switch to it by itself.
const IN_T1_ONLY: &str = "«»‹›‚„ÐÞðþĄąĐđĘęĮįŊŋŲų";
/// The gaps in Latin Extended-A.
const IN_NO_FONT: &str = "ĦħĸĿŀŉŦŧſ";

pub(super) fn write(figure: &Figure) -> String {
    let mut out = format!(
        "% Made by desanon. Needs \\usepackage{{tikz}}; fit it with \\resizebox{{\\linewidth}}{{!}}{{...}}.\n\
         \\begin{{tikzpicture}}[x=0.75pt, y=-0.75pt, inner sep=0pt]\n\\path (0,0) rectangle ({},{});\n",
        figure.width, figure.height
    );
    for shape in &figure.shapes {
        out += &match shape {
            Shape::Box { corner: (x, y), size: (w, h), stroke, shaded } => format!(
                "\\draw[{}, rounded corners=2pt, fill={}] ({x},{y}) rectangle ({},{});\n",
                pen(*stroke),
                if *shaded { "black!10" } else { "white" },
                x + w,
                y + h
            ),
            Shape::Line { from: (x1, y1), to: (x2, y2), stroke } => {
                format!("\\draw[{}] ({x1},{y1}) -- ({x2},{y2});\n", pen(*stroke))
            }
            Shape::Dot { at: (x, y), filled } => {
                format!(
                    "\\draw[fill={}] ({x},{y}) circle (2.2pt);\n",
                    if *filled { "black" } else { "white" }
                )
            }
            Shape::Text { at: (x, y), text, size, align, bold } => format!(
                "\\node[anchor={}, font=\\sffamily{}\\fontsize{{{points}}}{{{points}}}\\selectfont] at ({x},{}) {{{}}};\n",
                match align {
                    Align::Start => "base west",
                    Align::Middle => "base",
                    Align::End => "base east",
                },
                if *bold { "\\bfseries" } else { "" },
                y + baseline_offset(*size),
                escape(text),
                // The sizes that Computer Modern has.
                points = if *size > 13 { 12 } else { (size * 3 + 2) / 4 },
            ),
        };
    }
    out + "\\end{tikzpicture}\n"
}

fn pen(stroke: Stroke) -> &'static str {
    match stroke {
        Stroke::Thin => "thin",
        Stroke::Thick => "line width=2.2pt",
        Stroke::Dashed => "densely dotted",
    }
}

fn escape(text: &str) -> String {
    let mut out = String::new();
    for character in text.chars() {
        match character {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => out.extend(['\\', character]),
            '\\' => out += "\\textbackslash{}",
            '^' => out += "\\textasciicircum{}",
            '~' => out += "\\textasciitilde{}",
            '<' => out += "\\textless{}",
            '>' => out += "\\textgreater{}",
            '|' => out += "\\textbar{}",
            '"' => out += "\\texttt{\\char34}",
            // These would join a neighbour in a ligature.
            '-' | '`' => out.extend(['{', character, '}', '{', '}']),
            '⊥' => out += "$\\bot$",
            '←' => out += "$\\leftarrow$",
            ' '..='~' => out.push(character),
            _ => out += &beyond_ascii(character),
        }
    }
    out
}

/// pdfLaTeX stops at a character that it has no font for. XeLaTeX and LuaLaTeX, which define `\Umathcode`, do not.
fn beyond_ascii(character: char) -> String {
    let is_latin = matches!(character, '\u{a0}'..='\u{17f}') && !IN_NO_FONT.contains(character);
    let for_pdflatex = if IN_T1_ONLY.contains(character) {
        format!("{{\\fontencoding{{T1}}\\selectfont {character}}}")
    } else if is_latin || IN_DEFAULT_FONTS.contains(character) {
        return character.to_string();
    } else {
        format!("[U+{:04X}]", u32::from(character))
    };
    format!("\\ifdefined\\Umathcode {character}\\else{for_pdflatex}\\fi{{}}")
}
