//! JSON in requests and in answers.

use axum::body::{Body, to_bytes};
use axum::extract::{FromRequest, Request};
use axum::http::{StatusCode, header};
use axum::response::{IntoResponse, Response};
use serde_json::{Value, json};

use crate::cli::error;
use crate::project;

/// An edit carries a project twice: as text and as values.
pub const MAX_BODY: usize = 3 * project::MAX_BYTES;

pub struct Json(pub Value);

/// A request that is not met, with the words for the user.
#[derive(Debug)]
pub struct Refusal(pub StatusCode, pub String);

pub type Reply<T = Json> = Result<T, Refusal>;

impl Refusal {
    pub fn new(status: StatusCode, message: &str, hint: &str) -> Self {
        Self(status, error(message, hint))
    }

    /// A sound request that cannot be met, with the error as a command would print it.
    pub fn unmet(text: String) -> Self {
        Self(StatusCode::UNPROCESSABLE_ENTITY, text)
    }

    pub fn too_large() -> Self {
        Self::new(StatusCode::PAYLOAD_TOO_LARGE, "проект больше 10 МБ", "разделите его на несколько файлов")
    }

    pub fn not_found() -> Self {
        Self::new(StatusCode::NOT_FOUND, "такой страницы нет", "откройте адрес, который вывела программа")
    }

    fn malformed() -> Self {
        Self::new(StatusCode::BAD_REQUEST, "запрос не разобран", "обновите страницу")
    }
}

impl Json {
    /// The project that the request carries.
    pub fn text(&self) -> Reply<String> {
        let text = self.0["text"].as_str().ok_or_else(Refusal::malformed)?;
        if text.len() > project::MAX_BYTES { Err(Refusal::too_large()) } else { Ok(text.replace("\r\n", "\n")) }
    }
}

impl<S: Sync> FromRequest<S> for Json {
    type Rejection = Refusal;

    async fn from_request(request: Request, _: &S) -> Reply {
        // No other site can send this type without asking leave first, and leave is never given.
        let kind = request.headers().get(header::CONTENT_TYPE);
        if !kind.is_some_and(|kind| kind.as_bytes().starts_with(b"application/json")) {
            return Err(Refusal::new(
                StatusCode::UNSUPPORTED_MEDIA_TYPE,
                "запрос не в формате JSON",
                "обновите страницу",
            ));
        }
        let bytes = to_bytes(request.into_body(), MAX_BODY).await.map_err(|_| Refusal::too_large())?;
        serde_json::from_slice(&bytes).map(Self).map_err(|_| Refusal::malformed())
    }
}

impl IntoResponse for Json {
    fn into_response(self) -> Response {
        ([(header::CONTENT_TYPE, "application/json")], Body::from(self.0.to_string())).into_response()
    }
}

impl IntoResponse for Refusal {
    fn into_response(self) -> Response {
        (self.0, Json(json!({"error": self.1}))).into_response()
    }
}
