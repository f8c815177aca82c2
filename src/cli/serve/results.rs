//! The last few calculations, and the files that have been made of each.

use std::collections::{BTreeMap, VecDeque};
use std::ffi::{OsStr, OsString};
use std::io::{Cursor, Write};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use axum::body::Bytes;
use axum::http::{StatusCode, header};
use axum::response::{IntoResponse, Response};
use zip::write::SimpleFileOptions;

use super::reply::{Refusal, Reply};
use crate::Calculation;
use crate::cli::outputs;

/// Enough for a few tabs. It bounds the memory of a long sitting.
const KEPT: usize = 4;

#[derive(Default)]
pub struct Results(Mutex<VecDeque<Arc<Kept>>>);

pub struct Kept {
    pub id: String,
    pub calculation: Calculation,
    made: Mutex<BTreeMap<&'static str, Download>>,
}

#[derive(Clone)]
pub struct Download {
    name: String,
    bytes: Bytes,
}

/// What these locks guard is whole even after a panic.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Results {
    /// `stamp` is that of the files which the project names, so that an id always means the same note.
    pub fn keep(&self, calculation: Calculation, stamp: &str) -> Arc<Kept> {
        let id = crate::project::sha256(format!("{}{stamp}", calculation.project.sha256))[..24].to_owned();
        let (kept, mut all) = (Arc::new(Kept { id, calculation, made: Mutex::default() }), lock(&self.0));
        all.retain(|other| other.id != kept.id);
        all.push_front(Arc::clone(&kept));
        all.truncate(KEPT);
        kept
    }

    pub fn find(&self, id: &str) -> Reply<Arc<Kept>> {
        let found = lock(&self.0).iter().find(|kept| kept.id == id).cloned();
        found.ok_or_else(|| Refusal::new(StatusCode::GONE, "этот расчёт уже устарел", "повторите его"))
    }
}

impl Kept {
    pub fn made(&self, format: &str) -> Option<Download> {
        lock(&self.made).get(format).cloned()
    }

    /// The file of a format, or an archive if the format has several.
    pub fn make(&self, stem: &OsStr, format: &'static str) -> Reply<Download> {
        if let Some(download) = self.made(format) {
            return Ok(download);
        }
        let mut files = outputs::make(&self.calculation, stem, &[format]).map_err(Refusal::unmet)?;
        let (name, bytes) = match files.len() {
            1 => files.pop().map(|(name, bytes)| (name.to_string_lossy().into_owned(), bytes)).unwrap_or_default(),
            _ => (
                format!("{}-{format}.zip", stem.to_string_lossy()),
                archive(&files).map_err(|_| {
                    Refusal::new(
                        StatusCode::INTERNAL_SERVER_ERROR,
                        "не удалось собрать архив",
                        "вызовите zapiska build",
                    )
                })?,
            ),
        };
        let download = Download { name, bytes: bytes.into() };
        lock(&self.made).insert(format, download.clone());
        Ok(download)
    }
}

fn archive(files: &[(OsString, Vec<u8>)]) -> zip::result::ZipResult<Vec<u8>> {
    let mut writer = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        writer.start_file(name.to_string_lossy(), SimpleFileOptions::default())?;
        writer.write_all(bytes)?;
    }
    Ok(writer.finish()?.into_inner())
}

impl IntoResponse for Download {
    fn into_response(self) -> Response {
        let (kind, manner, policy) = match self.name.rsplit('.').next() {
            // A stricter policy would stop the browser's own viewer.
            Some("pdf") => ("application/pdf", "inline", "frame-ancestors 'self'"),
            Some("html") => ("text/html; charset=utf-8", "inline", "sandbox allow-same-origin; frame-ancestors 'self'"),
            _ => ("application/octet-stream", "attachment", "sandbox"),
        };
        let name: String = self.name.bytes().map(|byte| format!("%{byte:02X}")).collect();
        let manner = format!("{manner}; filename*=UTF-8''{name}");
        let headers = [
            (header::CONTENT_TYPE, kind),
            (header::CONTENT_DISPOSITION, &manner),
            (header::CONTENT_SECURITY_POLICY, policy),
        ];
        (headers, self.bytes).into_response()
    }
}
