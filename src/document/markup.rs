//! The little markup of phrases: `$R_y$` is a symbol, `*…*` is bold and `~` is a space that does not break.

use super::math::{Atom, letter_runs, symbol_parts};
use super::model::{Span, Text};

const MARKUP: &str = "\\$*~|";
/// Stands on both sides of a step's place. [`escape`] lets no control character through, so users cannot type it.
const ANCHOR: char = '\u{1}';

/// Marks where the value of a step is given.
pub fn anchor(step: usize) -> String {
    format!("{ANCHOR}{step}{ANCHOR}")
}

/// Makes text safe to put among markup, and keeps it on one line.
pub fn escape(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for sign in text.chars() {
        if MARKUP.contains(sign) {
            safe.push('\\');
        }
        safe.push(if sign.is_control() { ' ' } else { sign });
    }
    safe
}

/// Reads markup into spans.
pub fn spans(markup: &str) -> Text {
    let (mut text, mut run, mut is_strong) = (Text::new(), String::new(), false);
    let close = |run: &mut String, text: &mut Text, is_strong: bool| {
        if !run.is_empty() {
            text.push(if is_strong { Span::Strong } else { Span::Plain }(std::mem::take(run)));
        }
    };
    let mut signs = markup.chars();
    while let Some(sign) = signs.next() {
        match sign {
            '\\' => run.extend(signs.next()),
            '~' => run.push('\u{a0}'),
            '*' => {
                close(&mut run, &mut text, is_strong);
                is_strong = !is_strong;
            }
            '$' => {
                close(&mut run, &mut text, is_strong);
                text.push(Span::Math(vec![Atom::Symbol(signs.by_ref().take_while(|sign| *sign != '$').collect())]));
            }
            ANCHOR => {
                close(&mut run, &mut text, is_strong);
                text.extend(
                    signs
                        .by_ref()
                        .take_while(|sign| *sign != ANCHOR)
                        .collect::<String>()
                        .parse()
                        .ok()
                        .map(Span::Anchor),
                );
            }
            _ => run.push(sign),
        }
    }
    close(&mut run, &mut text, is_strong);
    text
}

/// A piece of a label in one style, for formats that set labels as plain text.
#[derive(Debug, Clone)]
pub struct Run {
    pub text: String,
    pub is_italic: bool,
    pub is_subscript: bool,
}

impl Run {
    pub fn plain(text: &str) -> Self {
        Self { text: text.to_owned(), is_italic: false, is_subscript: false }
    }
}

/// A formula that is one symbol with no bar, as runs of text. Such text breaks lines and is searched as words are.
pub fn symbol_runs(atoms: &[Atom]) -> Option<Vec<Run>> {
    let [Atom::Symbol(symbol)] = atoms else { return None };
    let letters = |text: &str, is_subscript: bool| {
        letter_runs(text).into_iter().map(move |(text, is_italic)| Run { text, is_italic, is_subscript })
    };
    let (base, has_bar, subscript) = symbol_parts(symbol);
    (!has_bar).then(|| letters(&base, false).chain(letters(&subscript, true)).collect())
}

/// Reads the markup of a figure's label.
pub fn label_runs(markup: &str) -> Vec<Run> {
    let runs = |span: Span| match span {
        Span::Plain(text) | Span::Strong(text) => vec![Run::plain(&text)],
        Span::Math(atoms) => symbol_runs(&atoms).unwrap_or_default(),
        Span::Anchor(_) => Vec::new(),
    };
    spans(markup).into_iter().flat_map(runs).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn escaped_text_comes_back_as_typed() {
        let typed = r#"#read("x") $ {{ 1 }} <b> *a* ~ \ |"#;
        assert!(matches!(&spans(&escape(typed))[..], [Span::Plain(text)] if text == typed));
    }
}
