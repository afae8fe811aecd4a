//! Figures, models and QR codes.

use desanon_sim::Scenario;
use desanon_sim::figure::Figure;
use desanon_web::messages::{Files, Reply};
use qrcodegen::{QrCode, QrCodeEcc};

pub fn export(scenario: &Scenario, is_diagram: bool) -> Result<Reply, String> {
    let figure = if is_diagram { Figure::diagram(scenario) } else { Figure::state(scenario) };
    let figure = figure.map_err(|error| error.to_string())?;
    Ok(Reply::Files(Files {
        svg: figure.to_svg(),
        tikz: figure.to_tikz(),
        promela: desanon_check::try_promela(scenario).ok(),
    }))
}

/// As SVG, with the quiet border of four modules that readers need.
pub fn qr(text: &str) -> Option<String> {
    let code = QrCode::encode_text(text, QrCodeEcc::Low).ok()?;
    let modules = (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y)));
    let path: String =
        modules.filter(|(x, y)| code.get_module(*x, *y)).map(|(x, y)| format!("M{x} {y}h1v1h-1z")).collect();
    let side = code.size() + 8;
    Some(format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"-4 -4 {side} {side}\" shape-rendering=\"crispEdges\">\
         <path d=\"M-4 -4h{side}v{side}h-{side}z\" fill=\"#fff\"/><path d=\"{path}\"/></svg>"
    ))
}
