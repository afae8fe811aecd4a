//! `cargo xtask serve`: `dist/` on localhost, with the headers that real threads need.

use std::fs;

use anyhow::{Result, anyhow};
use tiny_http::{Header, Response, Server};

use crate::shell::root;

const HEADERS: [(&str, &str); 6] = [
    ("Cross-Origin-Opener-Policy", "same-origin"),
    ("Cross-Origin-Embedder-Policy", "require-corp"),
    ("Document-Isolation-Policy", "isolate-and-require-corp"),
    ("Cross-Origin-Resource-Policy", "cross-origin"),
    ("Access-Control-Allow-Origin", "*"),
    ("Cache-Control", "no-cache"),
];

/// Without a `port`, it takes the first free one from 8080 on.
pub fn serve(port: Option<u16>) -> Result<()> {
    let mut ports = port.map_or(8080..=8099, |port| port..=port);
    let server = ports.find_map(|port| Server::http(("127.0.0.1", port)).ok());
    let server = server.ok_or_else(|| anyhow!("the port is taken: choose another with --port"))?;
    let port = server.server_addr().to_ip().map_or(0, |address| address.port());
    println!("\ndesanon is at http://localhost:{port}/   (Ctrl-C stops it)");
    for request in server.incoming_requests() {
        let path = request.url().split(['?', '#']).next().unwrap_or_default().trim_start_matches('/');
        let name = if path.is_empty() || path.ends_with('/') {
            format!("{path}index.html")
        } else {
            path.to_owned()
        };
        let is_inside = !name.contains("..") && !name.contains(['\\', ':']);
        let (mut response, kind) = match is_inside.then(|| fs::read(root().join("dist").join(&name))) {
            Some(Ok(bytes)) => (Response::from_data(bytes), content_type(&name)),
            _ => (Response::from_data("There is no such file.\n").with_status_code(404), "text/plain"),
        };
        for (name, value) in HEADERS.into_iter().chain([("Content-Type", kind)]) {
            response.add_header(Header::from_bytes(name, value).map_err(|()| anyhow!("bad header {name}"))?);
        }
        // A browser that has gone away is its own business.
        let _ = request.respond(response);
    }
    Ok(())
}

fn content_type(name: &str) -> &'static str {
    match name.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("js") => "text/javascript",
        Some("css") => "text/css",
        Some("wasm") => "application/wasm",
        Some("json") => "application/json",
        Some("svg") => "image/svg+xml",
        _ => "text/plain; charset=utf-8",
    }
}
