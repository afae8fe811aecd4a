//! Writes a figure as TikZ.

use super::{Align, Figure, Shape, Stroke};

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
            Shape::Line { from, to, stroke } => {
                format!("\\draw[{}] ({},{}) -- ({},{});\n", pen(*stroke), from.0, from.1, to.0, to.1)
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
                y + size * 35 / 100,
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
        Stroke::Thick => "ultra thick",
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
            ' '..='~' | '–' | '—' | '‘' | '’' | '“' | '”' | '…' => out.push(character),
            'À'..='ÿ' if !"ÐÞðþ".contains(character) => out.push(character),
            // pdfLaTeX stops at a character that it has no font for. XeLaTeX and LuaLaTeX do not.
            _ => {
                out += &format!(
                    "\\ifdefined\\Umathcode {character}\\else[U+{:04X}]\\fi{{}}",
                    u32::from(character)
                )
            }
        }
    }
    out
}
