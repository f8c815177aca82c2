//! The requests that the page makes. `docs/serve.md` describes them.

use std::sync::Arc;

use axum::Router;
use axum::extract::{Path, State};
use axum::http::{StatusCode, header};
use axum::response::IntoResponse;
use axum::routing::{get, post};
use serde_json::{Value, json};

use super::lane::aside;
use super::reply::{Json, Refusal, Reply};
use super::results::Download;
use super::{Server, guard, page, summary};
use crate::cli::outputs::{self, FORMATS};
use crate::cli::{error, folder_of, watch};
use crate::drawing::sheets::DRAWN_TYPES;
use crate::project::edit::{Tree, rewrite};
use crate::project::{assets, schema};
use crate::render::sheets::svg;

/// The formats that Typst sets.
const TYPESET: [&str; 2] = ["pdf", "iul"];

type Shared = State<Arc<Server>>;

pub fn router(server: Arc<Server>) -> Router {
    Router::new()
        .route("/", get(|| asset(Path("index.html".to_owned()))))
        .route("/page/{name}", get(asset))
        .route("/api/setup", get(setup))
        .route("/api/file", get(load).put(save))
        .route("/api/poll", post(poll))
        .route("/api/edit", post(edit))
        .route("/api/calculate", post(calculate))
        .route("/results/{id}/svg", get(sheets))
        .route("/results/{id}/{format}", get(download))
        .fallback(async || Refusal::not_found())
        .layer(axum::middleware::from_fn_with_state(Arc::clone(&server), guard::check))
        .with_state(server)
}

async fn asset(Path(name): Path<String>) -> Reply<impl IntoResponse> {
    page::file(&name).map(|(kind, text)| ([(header::CONTENT_TYPE, kind)], text)).ok_or_else(Refusal::not_found)
}

async fn setup() -> Reply {
    aside(|| Ok(Json(json!({"schema": schema::schema(), "examples": page::examples(), "formats": FORMATS[..]})))).await
}

async fn load(State(server): Shared) -> Reply {
    aside(move || {
        let (text, version) = server.disk.load()?.unzip();
        Ok(Json(json!({"name": server.disk.name(), "text": text, "version": version})))
    })
    .await
}

async fn save(State(server): Shared, request: Json) -> Reply {
    aside(move || Ok(Json(json!({"version": server.disk.save(&request.text()?, request.0["version"].as_str())?}))))
        .await
}

async fn poll(State(server): Shared, Json(request): Json) -> Reply {
    let named: Vec<String> = serde_json::from_value(request["files"].clone()).unwrap_or_default();
    aside(move || {
        Ok(Json(json!({"version": server.disk.version()?, "stamp": watch::stamp(&server.disk.path, &named, None)})))
    })
    .await
}

/// Gives a text the values that the form holds; with no values, only reads it.
async fn edit(request: Json) -> Reply {
    aside(move || {
        let text = match &request.0["values"] {
            Value::Null => request.text()?,
            values => rewrite(&request.text()?, &Tree::from_json(values)).ok_or_else(|| {
                let message = "эту правку не удалось внести, не нарушив текст проекта";
                Refusal::new(StatusCode::UNPROCESSABLE_ENTITY, message, "сделайте её на вкладке «Текст YAML»")
            })?,
        };
        Ok(Json(json!({"values": Tree::parse(&text).map(|tree| tree.to_json()), "text": text})))
    })
    .await
}

async fn calculate(State(server): Shared, request: Json) -> Reply {
    let (text, shared) = (request.text()?, Arc::clone(&server));
    let job = move || {
        let (named, file) = (assets::named(&text), &shared.disk.path);
        // Taken first, so that a table which changes during the calculation is calculated again.
        let stamp = watch::stamp(file, &named, None);
        let mut answer = match crate::calculate_in(&shared.disk.name(), &text, folder_of(file), None) {
            Err(errors) => summary::of_errors(&text, &errors),
            Ok(calculation) => {
                let kept = shared.results.keep(calculation, &stamp);
                let mut answer = summary::of_project(&kept.calculation.project);
                answer["id"] = json!(kept.id);
                answer
            }
        };
        (answer["files"], answer["stamp"]) = (json!(named), json!(stamp));
        Ok(Json(answer))
    };
    server.calculating.run(job).await
}

async fn download(State(server): Shared, Path((id, format)): Path<(String, String)>) -> Reply<Download> {
    let format = FORMATS.into_iter().find(|known| *known == format).ok_or_else(Refusal::not_found)?;
    let (kept, stem) = (server.results.find(&id)?, server.disk.path.file_stem().unwrap_or_default().to_owned());
    let lane = if TYPESET.contains(&format) { &server.typesetting } else { &server.calculating };
    match kept.made(format) {
        Some(download) => Ok(download),
        None => lane.run(move || kept.make(&stem, format)).await,
    }
}

async fn sheets(State(server): Shared, Path(id): Path<String>) -> Reply {
    let kept = server.results.find(&id)?;
    let job = move || {
        let sheets = kept.calculation.sheets().map_err(|cause| Refusal::unmet(outputs::refusal(cause)))?;
        if sheets.is_empty() {
            return Err(Refusal::unmet(error("в проекте нечего чертить", DRAWN_TYPES)));
        }
        Ok(Json(sheets.iter().map(|sheet| json!({"title": sheet.name, "svg": svg::write(sheet)})).collect()))
    };
    server.calculating.run(job).await
}
