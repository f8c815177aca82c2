//! Reads a PDF: its attachments, and its pages for comparing.

use std::collections::BTreeMap;

use hayro_syntax::Pdf;
use hayro_syntax::object::{Array, Dict, Name, Object, Stream};
use hayro_syntax::page::Page;
use sha2::{Digest, Sha256};

const MAX_DEPTH: usize = 16;
/// Keys that lead away from what a page shows, or that say only how a stream is packed.
const SKIPPED: [&[u8]; 8] = [b"Parent", b"P", b"Dest", b"A", b"StructParent", b"Length", b"Filter", b"DecodeParms"];

fn load(bytes: &[u8]) -> Option<Pdf> {
    // The reader mends a cut file in silence, and a cut note must not pass for a whole one.
    let is_whole = bytes.windows(5).rev().take(1024).any(|window| window == b"%%EOF");
    Pdf::new(bytes.to_vec()).ok().filter(|_| is_whole)
}

/// The embedded files by name; `None` if the PDF cannot be read.
pub fn attachments(bytes: &[u8]) -> Option<BTreeMap<String, Vec<u8>>> {
    let pdf = load(bytes)?;
    let root: Dict = pdf.xref().get(pdf.xref().root_id())?;
    let list = root
        .get::<Dict>("Names")
        .and_then(|names| names.get::<Dict>("EmbeddedFiles"))
        .and_then(|files| files.get::<Array>("Names"));
    let items: Vec<Object> = list.iter().flat_map(|list| list.iter::<Object>()).collect();
    let file = |pair: &[Object]| {
        let [Object::String(name), Object::Dict(file)] = pair else { return None };
        Some((
            String::from_utf8_lossy(name.as_bytes()).into_owned(),
            file.get::<Dict>("EF")?.get::<Stream>("F")?.decoded().ok()?.into_owned(),
        ))
    };
    items.chunks(2).map(file).collect()
}

/// Digests of objects with all that they refer to. Fonts are shared by the pages, so each is read once.
#[derive(Default)]
struct Digests(BTreeMap<(i32, i32), Vec<u8>>);

impl Digests {
    fn of_dict(&mut self, dict: &Dict, depth: usize) -> Vec<u8> {
        let mut hash = Sha256::new();
        for key in dict.keys().filter(|key| !SKIPPED.contains(&&**key)) {
            let id = dict.get_ref(&*key).map(|id| (id.obj_number, id.gen_number));
            let digest = match id.and_then(|id| self.0.get(&id)) {
                Some(known) => known.clone(),
                None => dict.get::<Object>(&*key).map_or_else(Vec::new, |object| self.of(&object, depth + 1)),
            };
            hash.update([&*key, &digest[..]].concat());
            self.0.extend(id.map(|id| (id, digest)));
        }
        hash.finalize().to_vec()
    }

    fn of(&mut self, object: &Object, depth: usize) -> Vec<u8> {
        let content = match object {
            _ if depth > MAX_DEPTH => Vec::new(),
            Object::Dict(dict) => self.of_dict(dict, depth),
            Object::Stream(stream) => {
                [&self.of_dict(stream.dict(), depth), &*stream.decoded().unwrap_or_else(|_| stream.raw_data())].concat()
            }
            Object::Array(items) => items.iter::<Object>().flat_map(|item| self.of(&item, depth + 1)).collect(),
            Object::Number(number) => number.as_f32().to_be_bytes().to_vec(),
            Object::String(text) => text.as_bytes().to_vec(),
            Object::Name(name) => name.to_vec(),
            other => format!("{other:?}").into_bytes(),
        };
        Sha256::digest(content).to_vec()
    }
}

/// What each two-byte code of a font stands for, from the single pairs of its ToUnicode map.
fn meanings(font: &Dict) -> BTreeMap<u16, String> {
    let map = font.get::<Stream>("ToUnicode").and_then(|stream| stream.decoded().ok()).unwrap_or_default();
    let units = |hex: &str| {
        hex.as_bytes()
            .chunks(4)
            .map(|unit| u16::from_str_radix(std::str::from_utf8(unit).ok()?, 16).ok())
            .collect::<Option<Vec<u16>>>()
    };
    let pair = |line: &str| {
        let (code, text) = line.trim().strip_prefix('<')?.strip_suffix('>')?.split_once("> <")?;
        Some((*units(code)?.first()?, String::from_utf16_lossy(&units(text)?)))
    };
    String::from_utf8_lossy(&map).lines().filter_map(pair).collect()
}

/// The text of a page in the order of drawing.
fn text(page: &Page) -> Vec<char> {
    let (mut text, mut fonts, mut font) = (String::new(), BTreeMap::new(), Vec::new());
    let mut operations = page.operations();
    while let Some(operation) = operations.next() {
        for operand in operation.operands() {
            let strings = match (&**operation.operator, operand) {
                (b"Tf", Object::Name(name)) => {
                    font = name.to_vec();
                    fonts.entry(font.clone()).or_insert_with(|| {
                        page.resources().get_font(name as &Name).map(|font| meanings(&font)).unwrap_or_default()
                    });
                    continue;
                }
                (b"Tj" | b"TJ", Object::Array(items)) => items.iter::<Object>().collect(),
                (b"Tj" | b"TJ", _) => vec![operand.clone()],
                _ => continue,
            };
            for bytes in strings
                .iter()
                .filter_map(|item| if let Object::String(string) = item { Some(string.as_bytes()) } else { None })
            {
                match fonts.get(&font).filter(|codes| !codes.is_empty()) {
                    Some(codes) => text.extend(
                        bytes
                            .chunks_exact(2)
                            .map(|code| codes.get(&u16::from_be_bytes([code[0], code[1]])).map_or("?", String::as_str)),
                    ),
                    None => text.extend(bytes.iter().copied().map(char::from)),
                }
            }
        }
    }
    text.chars().collect()
}

/// How a PDF first departs from a fresh one. A page is the same only if its text, graphics, fonts and annotations are.
pub fn first_difference(saved: &[u8], fresh: &[u8]) -> Option<String> {
    if saved == fresh {
        return None;
    }
    let Some((saved, fresh)) = load(saved).zip(load(fresh)) else {
        return Some("Страницы не удалось прочитать.".to_owned());
    };
    let pairs = || saved.pages().iter().zip(fresh.pages().iter()).zip(1_usize..);
    for ((one, other), number) in pairs().filter(|((one, other), _)| one.page_stream() != other.page_stream()) {
        let (one, other) = (text(one), text(other));
        if let Some(place) = (0..one.len().max(other.len())).find(|place| one.get(*place) != other.get(*place)) {
            let around = |text: &[char]| text.iter().skip(place.saturating_sub(30)).take(60).collect::<String>();
            return Some(format!(
                "Текст страницы {number} изменён: в файле «…{}…», должно быть «…{}…».",
                around(&one),
                around(&other)
            ));
        }
    }
    if saved.pages().len() != fresh.pages().len() {
        return Some(format!("В файле страниц: {}, а должно быть {}.", saved.pages().len(), fresh.pages().len()));
    }
    let (mut ones, mut others) = (Digests::default(), Digests::default());
    let (_, number) = pairs().find(|((one, other), _)| ones.of_dict(one.raw(), 0) != others.of_dict(other.raw(), 0))?;
    Some(format!("На странице {number} изменены графика, шрифты или пометки."))
}
