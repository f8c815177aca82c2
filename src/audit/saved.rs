//! A trace as it was saved: in a JSON file, or attached to a PDF.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::Value;

use crate::calc::{Error, Result};
use crate::project::{FORMAT, Project, shorten};
use crate::render::json;

#[derive(Debug, Clone, Deserialize)]
pub struct Saved {
    pub program: String,
    pub code: String,
    pub input_sha256: String,
    pub ok: bool,
    pub warnings: Vec<String>,
    pub elements: Vec<Element>,
    #[serde(default)]
    pub expectations: Vec<Value>,
    pub steps: Vec<Step>,
    pub project: String,
    /// The tables of forces, in Base64.
    #[serde(default)]
    pub tables: BTreeMap<String, String>,
    /// The other attachments of a PDF.
    #[serde(skip)]
    pub attached: BTreeMap<String, Vec<u8>>,
}

#[derive(Debug, Clone, PartialEq, Deserialize)]
pub struct Element {
    pub id: String,
    pub ok: bool,
    pub utilisation: f64,
    pub description: Option<String>,
    pub steel: Option<String>,
    #[serde(flatten)]
    pub rest: BTreeMap<String, Value>,
}

#[derive(Debug, Clone, PartialEq, Deserialize)]
pub struct Step {
    pub id: String,
    pub kind: String,
    pub title: String,
    pub symbol: String,
    pub formula: Option<String>,
    pub substitution: Option<String>,
    pub condition: Option<String>,
    pub value: Figure,
    pub unit: String,
    pub printed: String,
    pub ok: Option<bool>,
    pub holds: Option<bool>,
    pub note: Option<String>,
    pub uses: Vec<String>,
    pub source: Ground,
}

#[derive(Debug, Clone, PartialEq, Deserialize)]
#[serde(untagged)]
pub enum Figure {
    Number(f64),
    Text(String),
}

#[derive(Debug, Clone, PartialEq, Deserialize)]
pub struct Ground {
    pub document: String,
    pub clause: Option<String>,
    pub formula: Option<String>,
    pub table: Option<String>,
}

/// What a file is, by its first bytes and its name.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Pdf,
    Json,
    Project,
}

impl Kind {
    pub fn of(name: &str, bytes: &[u8]) -> Self {
        let name = name.to_lowercase();
        let has = |key: &[u8]| bytes.windows(key.len()).take(2000).any(|window| window == key);
        // A project may be written as JSON too; a trace is known by its checksum.
        match () {
            () if bytes.starts_with(b"%PDF") || name.ends_with(".pdf") => Self::Pdf,
            () if has(b"\"input_sha256\"")
                || (name.ends_with(".json") && (has(b"\"format\"") || !has(b"\"elements\""))) =>
            {
                Self::Json
            }
            () => Self::Project,
        }
    }
}

fn foreign(message: &str) -> Error {
    Error::refused(message).hint("нужен целый файл, который записала команда zapiska build в формате pdf или json")
}

/// Reads a saved trace, or the one that a PDF carries.
pub fn open(kind: Kind, bytes: &[u8]) -> Result<Saved> {
    match kind {
        Kind::Json => Saved::read(bytes),
        Kind::Project => Err(foreign("это не записка в PDF и не ход расчёта в JSON")),
        #[cfg(feature = "pdf")]
        Kind::Pdf => {
            let mut attached = super::pages::attachments(bytes)
                .ok_or_else(|| foreign("файл PDF повреждён, обрезан или зашифрован"))?;
            let trace = attached.remove(crate::render::TRACE_FILE).ok_or_else(|| {
                foreign(
                    "в этот PDF не вложен ход расчёта: это чертежи или ИУЛ, либо он составлен не этой программой или пересохранён без вложений",
                )
            })?;
            Ok(Saved { attached, ..Saved::read(&trace)? })
        }
        #[cfg(not(feature = "pdf"))]
        Kind::Pdf => {
            Err(Error::refused("программа собрана без поддержки PDF").hint("соберите её с возможностями по умолчанию"))
        }
    }
}

impl Saved {
    pub fn of(project: &Project) -> Result<Self> {
        Self::read(json::write(project).as_bytes())
    }

    fn read(bytes: &[u8]) -> Result<Self> {
        let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
        /// Read on its own first, so that a long trace is never held as a tree of values.
        #[derive(Deserialize)]
        struct Version {
            format: Option<Value>,
        }
        let format = match serde_json::from_slice::<Version>(bytes) {
            Ok(version) => version.format,
            Err(error) if error.is_data() => None,
            Err(error) => {
                let place = format!("строка {}, знак {}", error.line(), error.column());
                return Err(foreign(&format!("файл JSON повреждён или обрезан ({place})")));
            }
        };
        match format.as_ref().and_then(Value::as_u64) {
            Some(format) if format == u64::from(FORMAT) => serde_json::from_slice(bytes)
                .map_err(|_| foreign("в ходе расчёта недостаёт полей, или у них не тот вид")),
            Some(format) => Err(Error::refused(format!(
                "ход расчёта записан в формате {format}, который этой версии программы не известен"
            ))
            .hint("обновите программу")),
            None => Err(foreign("этот JSON — не ход расчёта программы zapiska")),
        }
    }
}

impl Step {
    pub fn number(&self) -> Option<f64> {
        if let Figure::Number(value) = self.value { Some(value) } else { None }
    }

    /// `117,6 кН·м`, safe for a terminal.
    pub fn with_unit(&self) -> String {
        shorten(format!("{} {}", self.printed, self.unit).trim_end(), 120)
    }

    pub fn citation(&self) -> String {
        let Ground { document, clause, formula, table } = &self.source;
        let parts = [
            clause.as_ref().map(|clause| format!("п. {clause}")),
            table.as_ref().map(|table| format!("таблица {table}")),
            formula.as_ref().map(|formula| format!("формула ({formula})")),
        ];
        [document.clone()]
            .into_iter()
            .chain(parts.into_iter().flatten())
            .collect::<Vec<String>>()
            .join(", ")
            .replace("п. приложение", "приложение")
    }
}
