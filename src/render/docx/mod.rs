//! The note as a Word document: native equations, named styles, numbered headings, and the frame in the headers.

mod body;
mod frame;
mod omml;
mod paging;
mod shapes;
mod styles;

use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;

use super::xml::escape;
use crate::calc::{Error, Result};
use crate::document::{Block, Document};

const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
const OFFICE: &str = "http://schemas.openxmlformats.org/officeDocument/2006";
const PACKAGE: &str = "http://schemas.openxmlformats.org/package/2006";
const WORD_TYPE: &str = "application/vnd.openxmlformats-officedocument.wordprocessingml";

/// Twentieths of a point in so many mm.
fn twips(mm: f64) -> i64 {
    (mm * 1440.0 / 25.4).round() as i64
}

/// A part of the document under its root element.
fn part(root: &str, content: &str) -> Vec<u8> {
    let namespaces = format!(
        "xmlns:w=\"http://schemas.openxmlformats.org/wordprocessingml/2006/main\" xmlns:m=\"{OFFICE}/math\" xmlns:r=\"{OFFICE}/relationships\" \
         xmlns:wp=\"http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing\" xmlns:a=\"http://schemas.openxmlformats.org/drawingml/2006/main\" \
         xmlns:pic=\"http://schemas.openxmlformats.org/drawingml/2006/picture\" xmlns:wps=\"http://schemas.microsoft.com/office/word/2010/wordprocessingShape\" \
         xmlns:wpg=\"http://schemas.microsoft.com/office/word/2010/wordprocessingGroup\" xmlns:mc=\"http://schemas.openxmlformats.org/markup-compatibility/2006\""
    );
    format!("{DECLARATION}<w:{root} {namespaces}>{content}</w:{root}>").into_bytes()
}

/// Each link is its id, its type and its target.
fn relationships(links: &[[String; 3]]) -> Vec<u8> {
    let links: String = links
        .iter()
        .map(|[id, kind, target]| format!("<Relationship Id=\"{id}\" Type=\"{kind}\" Target=\"{target}\"/>"))
        .collect();
    format!("{DECLARATION}<Relationships xmlns=\"{PACKAGE}/relationships\">{links}</Relationships>").into_bytes()
}

pub fn write(document: &Document) -> Result<Vec<u8>> {
    let [first, later] = frame::headers(document);
    let [first_footer, later_footer] = frame::footers(document);
    // The name of each part, its kind, its root element and its content. The name is also the id of its link.
    let parts = [
        ("styles", "styles", "styles", styles::styles(document.settings)),
        ("numbering", "numbering", "numbering", styles::numbering()),
        ("settings", "settings", "settings", styles::SETTINGS.to_owned()),
        ("header1", "header", "hdr", first),
        ("header2", "header", "hdr", later),
        ("footer1", "footer", "ftr", first_footer),
        ("footer2", "footer", "ftr", later_footer),
    ];
    let mut files = vec![("word/document.xml".to_owned(), part("document", &body::write(document)))];
    let mut types =
        format!("<Override PartName=\"/word/document.xml\" ContentType=\"{WORD_TYPE}.document.main+xml\"/>");
    let mut links = Vec::new();
    for (name, kind, root, content) in parts {
        files.push((format!("word/{name}.xml"), part(root, &content)));
        types += &format!("<Override PartName=\"/word/{name}.xml\" ContentType=\"{WORD_TYPE}.{kind}+xml\"/>");
        links.push([name.to_owned(), format!("{OFFICE}/relationships/{kind}"), format!("{name}.xml")]);
    }
    for block in &document.blocks {
        let Block::Picture { picture, .. } = block else { continue };
        if links.iter().all(|[id, ..]| *id != picture.file) {
            let target = format!("media/{}", picture.file);
            types += &format!(
                "<Override PartName=\"/word/{target}\" ContentType=\"image/{}\"/>",
                if picture.is_png { "png" } else { "jpeg" }
            );
            files.push((
                format!("word/{target}"),
                document.project.assets.files.get(&picture.file).cloned().unwrap_or_default(),
            ));
            links.push([picture.file.clone(), format!("{OFFICE}/relationships/image"), target]);
        }
    }
    let types = format!(
        "{DECLARATION}<Types xmlns=\"{PACKAGE}/content-types\"><Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>\
         <Default Extension=\"xml\" ContentType=\"application/xml\"/>\
         <Override PartName=\"/docProps/core.xml\" ContentType=\"application/vnd.openxmlformats-package.core-properties+xml\"/>{types}</Types>"
    );
    let properties = format!(
        "{DECLARATION}<cp:coreProperties xmlns:cp=\"{PACKAGE}/metadata/core-properties\" xmlns:dc=\"http://purl.org/dc/elements/1.1/\">\
         <dc:title>{}</dc:title><dc:language>ru-RU</dc:language></cp:coreProperties>",
        escape(&document.title_block.title)
    );
    let roots = [
        ["document".to_owned(), format!("{OFFICE}/relationships/officeDocument"), "word/document.xml".to_owned()],
        [
            "core".to_owned(),
            format!("{PACKAGE}/relationships/metadata/core-properties"),
            "docProps/core.xml".to_owned(),
        ],
    ];
    let package = [
        ("[Content_Types].xml", types.into_bytes()),
        ("_rels/.rels", relationships(&roots)),
        ("docProps/core.xml", properties.into_bytes()),
        ("word/_rels/document.xml.rels", relationships(&links)),
    ];
    pack(package.into_iter().map(|(name, bytes)| (name.to_owned(), bytes)).chain(files)).map_err(Error::internal)
}

/// Every entry has the earliest date of the format, so that the same note gives the same bytes.
fn pack(files: impl Iterator<Item = (String, Vec<u8>)>) -> zip::result::ZipResult<Vec<u8>> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        archive.start_file(name, SimpleFileOptions::default().last_modified_time(zip::DateTime::default()))?;
        archive.write_all(&bytes)?;
    }
    Ok(archive.finish()?.into_inner())
}
