//! Writes a figure as SVG.

use super::sheet::{Align, Figure, Shape, Stroke, baseline_offset};

pub(super) fn write(figure: &Figure) -> String {
    let (width, height) = (figure.width, figure.height);
    let mut out = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" role=\"img\" font-family=\"Helvetica, Arial, sans-serif\">\n\
         <title>{}</title>\n<rect width=\"{width}\" height=\"{height}\" fill=\"#fff\"/>\n",
        escape(&figure.description)
    );
    for shape in &figure.shapes {
        out += &match shape {
            Shape::Box { corner: (x, y), size: (w, h), stroke, shaded } => format!(
                "<rect x=\"{x}\" y=\"{y}\" width=\"{w}\" height=\"{h}\" rx=\"3\" fill=\"{}\" {}/>\n",
                if *shaded { "#e6e6e6" } else { "#fff" },
                pen(*stroke)
            ),
            Shape::Line { from: (x1, y1), to: (x2, y2), stroke } => {
                format!("<path d=\"M{x1} {y1}L{x2} {y2}\" {}/>\n", pen(*stroke))
            }
            Shape::Dot { at: (x, y), filled } => format!(
                "<circle cx=\"{x}\" cy=\"{y}\" r=\"3\" fill=\"{}\" stroke=\"#000\"/>\n",
                if *filled { "#000" } else { "#fff" }
            ),
            Shape::Text { at: (x, y), text, size, align, bold } => format!(
                "<text x=\"{x}\" y=\"{}\" font-size=\"{size}\"{}{}>{}</text>\n",
                y + baseline_offset(*size),
                match align {
                    Align::Start => "",
                    Align::Middle => " text-anchor=\"middle\"",
                    Align::End => " text-anchor=\"end\"",
                },
                if *bold { " font-weight=\"bold\"" } else { "" },
                escape(text)
            ),
        };
    }
    out + "</svg>\n"
}

fn pen(stroke: Stroke) -> &'static str {
    match stroke {
        Stroke::Thin => "stroke=\"#000\"",
        Stroke::Thick => "stroke=\"#000\" stroke-width=\"3\"",
        Stroke::Dashed => "stroke=\"#000\" stroke-dasharray=\"2 2\"",
    }
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
