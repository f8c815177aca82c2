//! The values of a project apart from its text, and how new ones are written.

use std::collections::BTreeMap;

use serde_json::Value;

use crate::project::yaml::{self, Content, Node};

/// YAML with its anchors written out. Maps are equal in any order of their keys.
#[derive(Debug, Clone)]
pub enum Tree {
    Null,
    Text(String),
    List(Vec<Tree>),
    Map(Vec<(String, Tree)>),
}

impl PartialEq for Tree {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Null, Self::Null) => true,
            (Self::Text(one), Self::Text(other)) => one == other,
            (Self::List(one), Self::List(other)) => one == other,
            (Self::Map(one), Self::Map(other)) => one.len() == other.len() && by_key(one) == by_key(other),
            _ => false,
        }
    }
}

pub(super) fn by_key(pairs: &[(String, Tree)]) -> BTreeMap<&str, &Tree> {
    pairs.iter().map(|(key, value)| (key.as_str(), value)).collect()
}

impl Tree {
    /// `None` if the text is not sound YAML.
    pub fn parse(text: &str) -> Option<Self> {
        let mut faults = Vec::new();
        yaml::parse(text, &mut faults).ok().filter(|_| faults.is_empty()).map(|root| Self::of(&root))
    }

    pub(in crate::project) fn of(node: &Node) -> Self {
        match &node.content {
            Content::Null => Self::Null,
            Content::Scalar(text) => Self::Text(text.clone()),
            Content::List(items) => Self::List(items.iter().map(|item| Self::of(item)).collect()),
            Content::Map(pairs) => {
                Self::Map(pairs.iter().map(|pair| (pair.key.clone(), Self::of(&pair.value))).collect())
            }
        }
    }

    /// Texts become what reading them back would give.
    pub fn from_json(value: &Value) -> Self {
        let as_read = |text: &str| yaml::plain_spaces(&text.replace("\r\n", "\n")).trim().to_owned();
        match value {
            Value::Null => Self::Null,
            Value::String(text) => Self::Text(as_read(text)),
            Value::Bool(_) | Value::Number(_) => Self::Text(value.to_string()),
            Value::Array(items) => Self::List(items.iter().map(Self::from_json).collect()),
            Value::Object(pairs) => {
                Self::Map(pairs.iter().map(|(key, value)| (as_read(key), Self::from_json(value))).collect())
            }
        }
    }

    pub fn to_json(&self) -> Value {
        match self {
            Self::Null => Value::Null,
            Self::Text(text) => Value::from(text.as_str()),
            Self::List(items) => items.iter().map(Self::to_json).collect(),
            Self::Map(pairs) => pairs.iter().map(|(key, value)| (key.clone(), value.to_json())).collect(),
        }
    }

    /// The value at a path of keys, made if it is not there.
    pub fn at(&mut self, path: &str) -> &mut Self {
        path.split('/').fold(self, |tree, key| {
            if matches!(tree, Self::Null) {
                *tree = Self::Map(Vec::new());
            }
            let Self::Map(pairs) = tree else { return tree };
            let place = pairs.iter().position(|(known, _)| known == key).unwrap_or_else(|| {
                pairs.push((key.to_owned(), Self::Null));
                pairs.len() - 1
            });
            &mut pairs[place].1
        })
    }

    /// On one line, in brackets if it is a list or a map.
    pub(super) fn inline(&self) -> String {
        match self {
            Self::Null => "null".to_owned(),
            Self::Text(text) => scalar(text, true),
            Self::List(items) => format!("[{}]", items.iter().map(Self::inline).collect::<Vec<_>>().join(", ")),
            Self::Map(pairs) => {
                let pairs = pairs.iter().map(|(key, value)| format!("{}: {}", scalar(key, true), value.inline()));
                format!("{{{}}}", pairs.collect::<Vec<_>>().join(", "))
            }
        }
    }

    /// Writes what follows a key's colon or an item's dash.
    pub fn write(&self, out: &mut String, indent: usize, follows_dash: bool) {
        let is_word = |item: &Self| matches!(item, Self::Text(text) if text.chars().count() <= 40);
        let line = |place: usize| if place == 0 && follows_dash { " ".to_owned() } else { format!("\n{:indent$}", "") };
        match self {
            Self::Text(text) if text.contains('\n') && !text.contains(|sign| !is_literal(sign)) => {
                *out += " |";
                text.lines().for_each(|line| *out += &format!("\n{:indent$}{line}", ""));
            }
            Self::Text(text) => *out += &format!(" {}", scalar(text, false)),
            Self::List(items) if !items.iter().all(is_word) => items.iter().enumerate().for_each(|(place, item)| {
                *out += &format!("{}-", line(place));
                item.write(out, indent + 2, true);
            }),
            Self::Map(pairs) if !pairs.is_empty() => pairs.iter().enumerate().for_each(|(place, (key, value))| {
                *out += &format!("{}{}:", line(place), scalar(key, false));
                value.write(out, indent + 2, false);
            }),
            _ => *out += &format!(" {}", self.inline()),
        }
    }
}

fn is_literal(sign: char) -> bool {
    !sign.is_control() || "\n\t".contains(sign)
}

/// A text bare where that is safe, else in quotes.
pub(super) fn scalar(text: &str, in_brackets: bool) -> String {
    let is_safe =
        |sign: char| sign.is_alphanumeric() || " ._-/*^()·%°+".contains(sign) || (sign == ',' && !in_brackets);
    let is_bare = text.strip_prefix('-').unwrap_or(text).starts_with(char::is_alphanumeric)
        && !text.ends_with(' ')
        && text.chars().all(is_safe)
        && !text.eq_ignore_ascii_case("null");
    if is_bare { text.to_owned() } else { Value::from(text).to_string() }
}
