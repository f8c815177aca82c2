//! The project's file. A version is the checksum of its bytes, and a file that is not there has none.

use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use axum::http::StatusCode;

use super::reply::{Refusal, Reply};
use crate::cli::{error, file_error, folder_of, outputs, read};
use crate::project;

const BYTE_ORDER_MARK: &str = "\u{feff}";

pub struct Disk {
    pub path: PathBuf,
    /// Two tabs must not both find the file unchanged.
    saving: Mutex<()>,
}

impl Disk {
    /// Refuses a file that could be neither read nor made.
    pub fn open(path: &Path) -> Result<Self, String> {
        let (disk, folder) = (Self { path: path.to_owned(), saving: Mutex::default() }, folder_of(path));
        if !folder.is_dir() {
            return Err(file_error("открыть папку", folder, &ErrorKind::NotFound.into()));
        }
        disk.load().map(|_| disk).map_err(|refusal| refusal.1)
    }

    pub fn name(&self) -> String {
        self.path.file_name().unwrap_or_default().to_string_lossy().into_owned()
    }

    fn bytes(&self) -> Reply<Option<Vec<u8>>> {
        match self.path.try_exists() {
            Ok(false) => Ok(None),
            _ => read(&self.path, project::MAX_BYTES).map(Some).map_err(Refusal::unmet),
        }
    }

    pub fn version(&self) -> Reply<Option<String>> {
        Ok(self.bytes()?.as_deref().map(project::sha256))
    }

    /// The text and the version.
    pub fn load(&self) -> Reply<Option<(String, String)>> {
        let Some(bytes) = self.bytes()? else { return Ok(None) };
        let text = project::decode(&bytes).map_err(|fault| {
            Refusal::unmet(format!("{}: {}", self.path.display(), error(&fault.message, &fault.hint)))
        })?;
        Ok(Some((text, project::sha256(&bytes))))
    }

    /// Replaces the file if it is still of the version that the page has seen, and returns the new one.
    pub fn save(&self, text: &str, seen: Option<&str>) -> Reply<String> {
        let _turn = self.saving.lock();
        let changed = || {
            let message = format!("файл {} изменён другой программой, поэтому он не перезаписан", self.name());
            Refusal::new(StatusCode::CONFLICT, &message, "скачайте свой вариант или загрузите файл с диска")
        };
        let failed = |cause: io::Error| Refusal::unmet(file_error("записать", &self.path, &cause));
        project::decode(text.as_bytes()).map_err(|fault| {
            Refusal::unmet(error(
                &format!("в строке {} есть управляющий знак", fault.line),
                "удалите его или наберите строку заново",
            ))
        })?;
        let bytes = in_manner_of(&self.bytes()?.unwrap_or_default(), text);
        // A link stays a link: it is the file behind it that is replaced.
        let place = self.path.canonicalize().unwrap_or_else(|_| self.path.clone());
        let staged = outputs::stage(folder_of(&place), &place, bytes.as_bytes()).map_err(failed)?;
        if let Ok(permissions) = place.metadata().map(|its| its.permissions()) {
            if permissions.readonly() {
                return Err(failed(ErrorKind::PermissionDenied.into()));
            }
            staged.as_file().set_permissions(permissions).map_err(failed)?;
        }
        // Looked at last, so that the slow writing is not between the look and the renaming.
        if self.version()?.as_deref() != seen {
            return Err(changed());
        }
        let renamed = if seen.is_some() { staged.persist(&place) } else { staged.persist_noclobber(&place) };
        match renamed {
            Ok(_) => Ok(project::sha256(bytes.as_bytes())),
            Err(cause) if cause.error.kind() == ErrorKind::AlreadyExists => Err(changed()),
            Err(cause) => Err(failed(cause.error)),
        }
    }
}

/// The text with the line endings of the old file. A file in another encoding becomes UTF-8, and is marked as such.
fn in_manner_of(old: &[u8], text: &str) -> String {
    let is_marked = old.starts_with(BYTE_ORDER_MARK.as_bytes()) || std::str::from_utf8(old).is_err();
    let ending = if old.contains(&b'\r') { "\r\n" } else { "\n" };
    format!("{}{}", if is_marked { BYTE_ORDER_MARK } else { "" }, text.replace('\n', ending))
}
