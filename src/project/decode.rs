//! The bytes of a project file as text, in whatever encoding an editor saved them.

use encoding_rs::{Encoding, IBM866, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251};

use super::diagnostic::{Diagnostic, Place};

/// The greatest size of a project file.
pub const MAX_BYTES: usize = 10_000_000;

/// The text with no byte order mark and with `\n` for every line ending.
///
/// # Errors
/// If the file is too large, is not text, or is damaged UTF-8 or UTF-16.
pub fn decode(bytes: &[u8]) -> Result<String, Diagnostic> {
    if bytes.starts_with(b"%PDF") {
        let hint = "записку проверяет zapiska verify; проект вложен в неё, и его можно сохранить из вложений PDF";
        return Err(Place::START.error("это файл PDF, а нужен проект в формате YAML", hint));
    }
    if bytes.len() > MAX_BYTES {
        return Err(Place::START.error("файл больше 10 МБ", "разделите проект на несколько файлов"));
    }
    text(bytes)
}

/// As [`decode`], for a file of any size.
pub fn text(bytes: &[u8]) -> Result<String, Diagnostic> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (guess(bytes), 0));
    let (text, is_damaged) = encoding.decode_without_bom_handling(&bytes[mark..]);
    let text = if encoding == WINDOWS_1251 { text } else { unscrambled(&text)?.map_or(text, Into::into) };
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let is_foreign = |sign: char| (sign.is_control() && !"\n\t".contains(sign)) || (is_damaged && sign == '\u{fffd}');
    match text.find(is_foreign) {
        None => Ok(text),
        Some(offset) => {
            let before = &text[..offset];
            let place = Place {
                line: before.matches('\n').count() + 1,
                column: before.chars().rev().take_while(|sign| *sign != '\n').count() + 1,
            };
            Err(place.error(
                "файл повреждён или не является текстом",
                "сохраните проект как обычный текст в кодировке UTF-8",
            ))
        }
    }
}

/// Windows PowerShell saves `zapiska new beam > a.yaml` after reading it in the console's code page, which puts a sign
/// of box drawing before every Russian letter. The Russian page, 866, loses nothing and is undone.
fn unscrambled(text: &str) -> Result<Option<String>, Diagnostic> {
    let count = |is_wanted: fn(&char) -> bool| text.chars().filter(is_wanted).count();
    let leads = if text.contains('╨') { count(|sign| matches!(sign, '╨' | '╤')) } else { 0 };
    if leads < 4 || 4 * leads < count(|sign| !sign.is_ascii()) {
        return Ok(None);
    }
    let (bytes, _, is_lossy) = IBM866.encode(text);
    String::from_utf8(bytes.into_owned()).ok().filter(|_| !is_lossy).map(Some).ok_or_else(|| {
        Place::START.error(
            "русские буквы в файле искажены при перенаправлении вывода",
            "выполните в PowerShell [Console]::OutputEncoding = [Text.Encoding]::UTF8 и создайте файл заново",
        )
    })
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    // Keys are ASCII, so UTF-16 shows as zeros in every other byte.
    let zeros = |parity: usize| bytes.iter().skip(parity).step_by(2).filter(|byte| **byte == 0).count();
    let (even, odd) = (zeros(0), zeros(1));
    if even.max(odd) > bytes.len() / 16 {
        return if odd > even { UTF_16LE } else { UTF_16BE };
    }
    // Windows-1251 text is next to never valid UTF-8, so a file that mostly is must be damaged UTF-8.
    let (mut valid, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().chars().filter(|sign| !sign.is_ascii()).count();
        invalid += chunk.invalid().len();
    }
    if invalid > valid { WINDOWS_1251 } else { UTF_8 }
}
