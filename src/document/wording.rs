//! The Russian prose: renders Tera phrases. Arguments are escaped, so users' text stays text.

use std::collections::BTreeMap;
use std::io::Write;

use tera::{Context, Tera};

use super::markup::{escape, spans};
use super::model::Span;
use super::phrases;
use crate::calc::{Error, Result};
use crate::project::assets::Assets;

const HINT: &str = "сравните фразу со встроенной: их записывает команда zapiska templates";

pub struct Wording {
    tera: Tera,
    /// Where each phrase of the user's stands.
    own: BTreeMap<String, String>,
}

fn template(key: &str) -> String {
    format!("{key}.tera")
}

fn write_escaped(text: &str, out: &mut dyn Write) -> std::io::Result<()> {
    out.write_all(escape(text).as_bytes())
}

fn first_line(error: &tera::Error) -> String {
    error.to_string().lines().next().unwrap_or("").to_owned()
}

impl Wording {
    pub fn new(assets: &Assets) -> Result<Self> {
        let mut tera = Tera::default();
        tera.autoescape_on([".tera"]);
        tera.set_escape_fn(write_escaped);
        tera.register_filter("accusative", |name: &str, _: tera::Kwargs, _: &tera::State| accusative(name));
        tera.add_raw_templates(phrases::built_in().map(|phrase| (template(phrase.key), phrase.text)))
            .map_err(Error::internal)?;
        let mut own = BTreeMap::new();
        for phrase in phrases::changed_phrases(assets)? {
            let unreadable = |error| {
                Error::refused(format!("{}: ошибка в синтаксисе Tera ({})", phrase.place(), first_line(&error)))
                    .hint(HINT)
            };
            tera.add_raw_template(&template(phrase.key), phrase.text).map_err(unreadable)?;
            own.insert(phrase.key.to_owned(), phrase.place());
        }
        Ok(Self { tera, own })
    }

    /// A fault of a phrase: the user's if the phrase is, else the program's.
    pub fn fault(&self, key: &str, cause: &str) -> Error {
        self.own.get(key).map_or_else(
            || Error::internal(format!("фраза {key}: {cause}")),
            |place| Error::refused(format!("{place}: {cause}")).hint(HINT),
        )
    }

    pub fn has(&self, key: &str) -> bool {
        !key.is_empty() && self.tera.contains_template(&template(key))
    }

    /// The phrase with its arguments, still in markup.
    pub fn say(&self, key: &str, context: &Context) -> Result<String> {
        self.tera
            .render(&template(key), context)
            .map_err(|error| self.fault(key, &format!("её не удалось составить ({})", first_line(&error))))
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
            Span::Math(_) | Span::Anchor(_) => String::new(),
        });
        Ok(words.collect())
    }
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_take_the_accusative() {
        assert_eq!(
            ["расчётная длина шва", "толщина настила", "катет шва"].map(accusative),
            ["расчётную длину шва", "толщину настила", "катет шва"]
        );
    }
}
