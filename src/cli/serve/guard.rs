//! Keeps other sites that are open in the user's browser away from the server.

use std::sync::Arc;

use axum::extract::{Request, State};
use axum::http::{HeaderValue, StatusCode, header};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};

use super::Server;
use super::reply::{MAX_BODY, Refusal, Reply};

const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; frame-src 'self'; \
                      img-src 'self' blob:; font-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

pub async fn check(State(server): State<Arc<Server>>, request: Request, next: Next) -> Response {
    let mut response = match admit(&request, server.port) {
        Ok(()) => next.run(request).await,
        Err(refusal) => refusal.into_response(),
    };
    for (name, value) in [
        ("content-security-policy", POLICY),
        ("x-content-type-options", "nosniff"),
        ("cross-origin-resource-policy", "same-origin"),
        ("cache-control", "no-store"),
    ] {
        response.headers_mut().entry(name).or_insert(HeaderValue::from_static(value));
    }
    response
}

fn admit(request: &Request, port: u16) -> Reply<()> {
    let said = |name: &str| request.headers().get(name).map(|value| value.to_str().unwrap_or("?"));
    // A site may point its own name at 127.0.0.1, and then only this header tells it from the page.
    let host = said(header::HOST.as_str()).unwrap_or("");
    let (name, its_port) = host.split_once(':').unwrap_or((host, "80"));
    let is_here = ["127.0.0.1", "localhost"].contains(&name) && its_port == port.to_string();
    let is_own = said(header::ORIGIN.as_str()).is_none_or(|origin| origin.strip_prefix("http://") == Some(host));
    // A link on another site may open the page, and nothing else.
    let is_asked = request.uri().path() == "/" || matches!(said("sec-fetch-site"), None | Some("same-origin" | "none"));
    if !(is_here && is_own && is_asked) {
        let hint = format!("откройте http://127.0.0.1:{port}/");
        return Err(Refusal::new(StatusCode::FORBIDDEN, "запрос пришёл не со страницы программы", &hint));
    }
    let length = said(header::CONTENT_LENGTH.as_str()).and_then(|length| length.parse::<u64>().ok());
    if length > Some(MAX_BODY as u64) { Err(Refusal::too_large()) } else { Ok(()) }
}
