//! The files that a note needs beside its project: pictures, templates and tables. Only two folders are ever read.

use std::collections::BTreeMap;
use std::io::Read;
use std::path::{Path, PathBuf};

use super::diagnostic::shorten;
use super::edit::Tree;

const MAX_FILE: u64 = 10_000_000;
const MAX_TABLE: u64 = 200_000_000;
const MAX_TOTAL: usize = 60_000_000;
const MAX_PIXELS: usize = 50_000_000;
const PICTURES: [&str; 3] = ["png", "jpg", "jpeg"];
const TEMPLATES: [&str; 2] = ["tera", "typ"];
/// The keys whose text is a path.
const PATHS: [&str; 4] = ["table", "forces", "picture", "templates"];

/// A message and a hint.
pub type Fault = (String, &'static str);

/// Where the files come from.
#[derive(Debug, Clone, Copy)]
pub enum Files<'a> {
    /// The project is only text: it is calculated, but its note cannot hold files.
    None,
    /// The project's folder, and a folder of templates that the caller names in place of the project's own.
    Folders(&'a Path, Option<&'a Path>),
    /// The attachments of a note, and the tables of its trace.
    Attached(&'a BTreeMap<String, Vec<u8>>, &'a BTreeMap<String, Vec<u8>>),
}

#[derive(Debug, Clone, Default)]
pub struct Assets {
    /// By the flat names under which a PDF carries them.
    pub files: BTreeMap<String, Vec<u8>>,
    /// The flat name of each picture, by the path that the project gives.
    pub pictures: BTreeMap<String, String>,
    /// The tables of forces, by the paths that the project gives. A trace carries them.
    pub tables: BTreeMap<String, Vec<u8>>,
}

fn extension(name: &str) -> String {
    name.rsplit_once('.').map_or_else(String::new, |(_, extension)| extension.to_lowercase())
}

/// Whether a file in a folder of templates is read.
pub fn is_template(path: &Path) -> bool {
    let kind = extension(&path.to_string_lossy());
    PICTURES.iter().chain(&TEMPLATES).any(|known| *known == kind)
}

/// The files and folders that a project names, whether or not they exist and it can be calculated.
pub fn named(text: &str) -> Vec<String> {
    let (mut paths, mut rest) = (Vec::new(), Vec::from_iter(Tree::parse(text).map(|root| (String::new(), root))));
    while let Some((key, value)) = rest.pop() {
        match value {
            Tree::Text(path) if PATHS.contains(&key.as_str()) && !path.contains('\n') => paths.push(path),
            Tree::List(items) => rest.extend(items.into_iter().map(|item| (String::new(), item))),
            Tree::Map(pairs) => rest.extend(pairs),
            _ => {}
        }
    }
    paths
}

/// The width over the height of a PNG or JPEG picture, and whether it is a PNG.
pub fn picture_shape(bytes: &[u8]) -> Option<(f64, bool)> {
    let is_png = match imagesize::image_type(bytes).ok()? {
        imagesize::ImageType::Png => true,
        imagesize::ImageType::Jpeg => false,
        _ => return None,
    };
    let size = imagesize::blob_size(bytes).ok()?;
    (1..=MAX_PIXELS)
        .contains(&size.width.saturating_mul(size.height))
        .then(|| (size.width as f64 / size.height as f64, is_png))
}

/// The real place of `path` below `folder`, links followed.
pub fn inside(folder: &Path, path: &str) -> Result<PathBuf, Fault> {
    let shown = shorten(path, 120);
    let outside = || {
        (
            format!("путь «{shown}» ведёт за пределы папки проекта или шаблонов"),
            "положите файл в эту папку и укажите путь от неё",
        )
    };
    let relative = PathBuf::from(path.replace('\\', "/"));
    if !relative.components().all(|part| matches!(part, std::path::Component::Normal(_) | std::path::Component::CurDir))
    {
        return Err(outside());
    }
    let missing = |_| (format!("нет файла или папки «{shown}»"), "путь отсчитывается от папки проекта");
    let (folder, place) =
        (folder.canonicalize().map_err(missing)?, folder.join(relative).canonicalize().map_err(missing)?);
    if place.starts_with(folder) { Ok(place) } else { Err(outside()) }
}

fn read(folder: &Path, path: &str, most: u64) -> Result<Vec<u8>, Fault> {
    let (place, mut bytes) = (inside(folder, path)?, Vec::new());
    // Opening a pipe or a device could wait for ever.
    let is_read = place.is_file()
        && std::fs::File::open(&place).and_then(|file| file.take(most + 1).read_to_end(&mut bytes)).is_ok();
    match is_read {
        true if bytes.len() as u64 <= most => Ok(bytes),
        true => Err((format!("файл «{}» больше {} МБ", shorten(path, 120), most / 1_000_000), "уменьшите его")),
        false => Err((
            format!("не удалось прочитать файл «{}»", shorten(path, 120)),
            "проверьте, что это файл и что к нему есть доступ",
        )),
    }
}

impl Assets {
    pub fn new(files: Files) -> Self {
        Self {
            files: if let Files::Attached(files, _) = files { files.clone() } else { BTreeMap::new() },
            ..Self::default()
        }
    }

    fn keep(&mut self, name: String, bytes: Vec<u8>) -> Result<(), Fault> {
        self.files.insert(name, bytes);
        if self.files.values().map(Vec::len).sum::<usize>() > MAX_TOTAL {
            Err(("рисунки и шаблоны вместе больше 60 МБ".to_owned(), "уменьшите рисунки"))
        } else {
            Ok(())
        }
    }

    pub fn add_picture(&mut self, files: Files, path: &str) -> Result<(), Fault> {
        let unsuited = || {
            (
                format!("«{}» — не рисунок PNG или JPEG, или в нём больше 50 млн точек", shorten(path, 120)),
                "сохраните рисунок в одном из этих форматов",
            )
        };
        if self.pictures.contains_key(path) {
            return Ok(());
        }
        if !PICTURES.contains(&extension(path).as_str()) {
            return Err(unsuited());
        }
        let name = format!("picture-{}.{}", self.pictures.len() + 1, extension(path));
        self.pictures.insert(path.to_owned(), name.clone());
        let Files::Folders(folder, _) = files else { return Ok(()) };
        let bytes = read(folder, path, MAX_FILE)?;
        picture_shape(&bytes).ok_or_else(unsuited)?;
        self.keep(name, bytes)
    }

    /// Reads a table of forces, once.
    pub fn table(&mut self, files: Files, path: &str) -> Result<&[u8], Fault> {
        if !self.tables.contains_key(path) {
            let bytes = match files {
                Files::Folders(folder, _) => Some(read(folder, path, MAX_TABLE)?),
                Files::Attached(_, tables) => tables.get(path).cloned(),
                Files::None => None,
            };
            let missing = || {
                (
                    format!("нет таблицы «{}»", shorten(path, 120)),
                    "таблицы читаются из папки проекта, поэтому проект должен быть файлом",
                )
            };
            self.tables.insert(path.to_owned(), bytes.ok_or_else(missing)?);
        }
        Ok(&self.tables[path])
    }

    /// Reads the wording, the page templates and their pictures. `own` is the folder that the project names.
    pub fn add_templates(&mut self, files: Files, own: &str) -> Result<(), Fault> {
        let folder = match files {
            Files::Folders(_, Some(named)) => named.to_owned(),
            Files::Folders(project, None) if !own.is_empty() => inside(project, own)?,
            _ => return Ok(()),
        };
        let unreadable = |_| {
            (
                format!("не удалось прочитать папку шаблонов {}", folder.display()),
                "встроенные шаблоны записывает команда zapiska templates ПАПКА",
            )
        };
        for entry in std::fs::read_dir(&folder).map_err(unreadable)? {
            let name = entry.map_err(unreadable)?.file_name().to_string_lossy().into_owned();
            let kind = extension(&name);
            if PICTURES.contains(&kind.as_str()) {
                self.keep(name.clone(), read(&folder, &name, MAX_FILE)?)?;
            } else if TEMPLATES.contains(&kind.as_str()) {
                let text = super::decode(&read(&folder, &name, MAX_FILE)?)
                    .map_err(|error| (format!("шаблон {name}: {}", error.message), "сохраните его в UTF-8"))?;
                self.keep(name, text.into_bytes())?;
            }
        }
        Ok(())
    }

    /// The names and texts of the templates with this extension.
    pub fn templates<'a>(&'a self, kind: &'a str) -> impl Iterator<Item = (&'a str, &'a str)> {
        let named = self.files.iter().filter(move |(name, _)| extension(name) == kind);
        named.filter_map(|(name, bytes)| Some((name.as_str(), std::str::from_utf8(bytes).ok()?)))
    }
}
