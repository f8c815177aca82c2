//! The Russian prose: Tera phrases from `templates/wording`, and the little markup that they use.
//!
//! A file is a list of phrases, each after a line `{#= key #}`. In a phrase `$R_y$` is a symbol, `*…*` is
//! bold and `~` is a space that does not break. Arguments are escaped, so users' text stays text.

use std::io::Write;

use tera::{Context, Tera};

use super::math::Atom;
use super::model::{Span, Text};
use crate::calc::{Error, Result};

const FILES: &[&str] = &[
    include_str!("../../templates/wording/note.tera"),
    include_str!("../../templates/wording/steps.tera"),
    include_str!("../../templates/wording/section.tera"),
    include_str!("../../templates/wording/deck.tera"),
    include_str!("../../templates/wording/beam.tera"),
    include_str!("../../templates/wording/column.tera"),
    include_str!("../../templates/wording/girder.tera"),
    include_str!("../../templates/wording/joints.tera"),
    include_str!("../../templates/wording/supports.tera"),
    include_str!("../../templates/wording/platform.tera"),
];

const MARKUP: &str = "\\$*~|";

pub struct Wording {
    tera: Tera,
}

fn phrases() -> impl Iterator<Item = (&'static str, &'static str)> {
    let phrases = FILES.iter().flat_map(|file| file.split("{#= ").skip(1));
    phrases.filter_map(|phrase| phrase.split_once(" #}")).map(|(key, text)| (key, text.trim()))
}

fn template(key: &str) -> String {
    format!("{key}.tera")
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

fn write_escaped(text: &str, out: &mut dyn Write) -> std::io::Result<()> {
    out.write_all(escape(text).as_bytes())
}

impl Wording {
    pub fn built_in() -> Result<Self> {
        let mut tera = Tera::default();
        tera.autoescape_on([".tera"]);
        tera.set_escape_fn(write_escaped);
        tera.register_filter("accusative", |name: &str, _: tera::Kwargs, _: &tera::State| accusative(name));
        tera.add_raw_templates(phrases().map(|(key, text)| (template(key), text))).map_err(Error::internal)?;
        Ok(Self { tera })
    }

    pub fn has(&self, key: &str) -> bool {
        !key.is_empty() && self.tera.contains_template(&template(key))
    }

    /// The phrase with its arguments, still in markup.
    pub fn say(&self, key: &str, context: &Context) -> Result<String> {
        self.tera.render(&template(key), context).map_err(|error| Error::internal(format!("фраза {key}: {error}")))
    }

    /// The phrase with text arguments.
    pub fn with(&self, key: &str, arguments: &[(&'static str, &str)]) -> Result<String> {
        let mut context = Context::new();
        for (name, text) in arguments {
            context.insert(*name, text);
        }
        self.say(key, &context)
    }

    /// A phrase as bare text, for a heading or a title block.
    pub fn plain(&self, key: &str, arguments: &[(&'static str, &str)]) -> Result<String> {
        let words = spans(&self.with(key, arguments)?).into_iter().map(|span| match span {
            Span::Plain(text) | Span::Strong(text) => text,
            Span::Math(_) => String::new(),
        });
        Ok(words.collect())
    }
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
            _ => run.push(sign),
        }
    }
    close(&mut run, &mut text, is_strong);
    text
}

/// The name of a size as the object of «принимаем». Only feminine words change: «расчётная длина шва».
fn accusative(name: &str) -> String {
    let mut is_head = true;
    let inflect = |word: &str| match (std::mem::take(&mut is_head), word.strip_suffix("ая"), word.strip_suffix('а'))
    {
        (true, Some(adjective), _) => {
            is_head = true;
            format!("{adjective}ую")
        }
        (true, _, Some(noun)) => format!("{noun}у"),
        (true, ..) if word.ends_with("ция") => word.replace("ция", "цию"),
        _ => word.to_owned(),
    };
    name.split(' ').map(inflect).collect::<Vec<_>>().join(" ")
}

/// The text with its first letter in lower case.
pub fn uncapitalised(text: &str) -> String {
    let mut signs = text.chars();
    signs.next().into_iter().flat_map(char::to_lowercase).chain(signs).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keys_are_unique_and_capital_ones_name_formulas() {
        let mut keys = std::collections::BTreeSet::new();
        for (key, _) in phrases() {
            assert!(keys.insert(key), "{key} is repeated");
            let name = key.split('.').next().unwrap();
            assert!(
                !key.starts_with(char::is_uppercase) || crate::project::formulas().any(|formula| formula.name == name),
                "{key}"
            );
        }
    }

    #[test]
    fn sizes_take_the_accusative() {
        assert_eq!(
            ["расчётная длина шва", "толщина настила", "катет шва"].map(accusative),
            ["расчётную длину шва", "толщину настила", "катет шва"]
        );
    }

    #[test]
    fn escaped_text_comes_back_as_typed() {
        let typed = r#"#read("x") $ {{ 1 }} <b> *a* ~ \ |"#;
        assert!(matches!(&spans(&escape(typed))[..], [Span::Plain(text)] if text == typed));
    }
}
