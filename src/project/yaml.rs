//! YAML as a tree of located nodes, within limits of size and depth.
//!
//! Scalars stay text: what `30` or `no` means is for the key to say.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use granit_parser::{ErrorKind, Event, Marker, Parser, ScalarStyle, ScanError};

use super::diagnostic::{Diagnostic, Place, shorten};

const MAX_DEPTH: usize = 64;
/// Nodes and kilobytes of text, with every alias written out.
const MAX_WEIGHT: usize = 2_000_000;

#[derive(Debug)]
pub struct Node {
    pub place: Place,
    pub content: Content,
    weight: usize,
}

#[derive(Debug)]
pub enum Content {
    Null,
    Scalar(String),
    List(Vec<Rc<Node>>),
    Map(Vec<Pair>),
}

#[derive(Debug, Clone)]
pub struct Pair {
    pub key: String,
    pub place: Place,
    pub value: Rc<Node>,
}

impl Pair {
    /// A key with a text that comes from outside the project file.
    pub fn of_text(key: &str, place: Place, text: String) -> Self {
        Self { key: key.to_owned(), place, value: Rc::new(Node { place, content: Content::Scalar(text), weight: 1 }) }
    }
}

impl Node {
    pub fn scalar(&self) -> Option<&str> {
        if let Content::Scalar(text) = &self.content { Some(text) } else { None }
    }

    pub fn pairs(&self) -> &[Pair] {
        if let Content::Map(pairs) = &self.content { pairs } else { &[] }
    }

    pub fn get(&self, key: &str) -> Option<&Pair> {
        self.pairs().iter().find(|pair| pair.key == key)
    }
}

/// A list or a map whose end is not yet read.
struct Open {
    place: Place,
    anchor: usize,
    is_map: bool,
    children: Vec<Rc<Node>>,
}

/// Parses one document. Faults that leave the tree usable are added to `errors`.
pub fn parse(text: &str, errors: &mut Vec<Diagnostic>) -> Result<Rc<Node>, Diagnostic> {
    let text = plain_spaces(text);
    let (mut open, mut anchors, mut root) = (Vec::<Open>::new(), BTreeMap::new(), None);
    let mut total = 0;
    for event in Parser::new_from_str(&text) {
        let (event, span) = event.map_err(|error| explain(&error, &text))?;
        let place = place(&span.start);
        let (node, anchor, added) = match event {
            Event::DocumentStart { .. } if root.is_some() => {
                return Err(place.error(
                    "в файле несколько документов YAML",
                    "уберите строку «---» и объедините элементы в один список",
                ));
            }
            Event::SequenceStart { anchor_id, .. } | Event::MappingStart { anchor_id, .. } => {
                if open.len() == MAX_DEPTH {
                    return Err(too_deep(place));
                }
                open.push(Open {
                    place,
                    anchor: anchor_id,
                    is_map: matches!(event, Event::MappingStart { .. }),
                    children: Vec::new(),
                });
                continue;
            }
            Event::SequenceEnd { .. } | Event::MappingEnd { .. } => {
                let Some(Open { place, anchor, is_map, children }) = open.pop() else { continue };
                let weight = 1 + children.iter().map(|child| child.weight).sum::<usize>();
                let content = if is_map { Content::Map(pairs(&children, errors)) } else { Content::List(children) };
                (Rc::new(Node { place, content, weight }), anchor, 1)
            }
            Event::Scalar { value, style, anchor_id, .. } => {
                let is_null = matches!(style, ScalarStyle::Plain { .. }) && matches!(value.as_ref(), "" | "~" | "null");
                let content = if is_null { Content::Null } else { Content::Scalar(value.trim().to_owned()) };
                let weight = 1 + value.len() / 16;
                (Rc::new(Node { place, content, weight }), anchor_id, weight)
            }
            Event::Alias { anchor_id, .. } => {
                let node: &Rc<Node> = anchors
                    .get(&anchor_id)
                    .ok_or_else(|| place.error("ссылка ведёт на саму себя", "уберите ссылку со знаком «*»"))?;
                (Rc::clone(node), 0, node.weight)
            }
            _ => continue,
        };
        total += added;
        if total > MAX_WEIGHT {
            return Err(place.error(
                "в файле слишком много значений (с учётом повторов по ссылкам «*»)",
                "уберите вложенные ссылки или разделите проект",
            ));
        }
        if anchor != 0 {
            // Aliases can nest deeper than the text does.
            if depth(&node) + open.len() > MAX_DEPTH {
                return Err(too_deep(place));
            }
            anchors.insert(anchor, Rc::clone(&node));
        }
        match open.last_mut() {
            Some(parent) => parent.children.push(node),
            None => root = Some(node),
        }
    }
    Ok(root.unwrap_or_else(|| Rc::new(Node { place: Place::START, content: Content::Null, weight: 1 })))
}

fn depth(node: &Node) -> usize {
    match &node.content {
        Content::List(items) => 1 + items.iter().map(|item| depth(item)).max().unwrap_or(0),
        Content::Map(pairs) => 1 + pairs.iter().map(|pair| depth(&pair.value)).max().unwrap_or(0),
        _ => 0,
    }
}

fn too_deep(place: Place) -> Diagnostic {
    place.error("вложенность глубже 64 уровней", "проверьте скобки и отступы")
}

fn place(marker: &Marker) -> Place {
    Place { line: marker.line().max(1), column: marker.col() + 1 }
}

/// Makes ordinary the no-break spaces that YAML needs ordinary: in an indent, after a dash or a colon.
pub fn plain_spaces(text: &str) -> String {
    let (mut plain, mut in_indent, mut after_key) = (String::with_capacity(text.len()), true, false);
    for sign in text.chars() {
        let is_space = sign.is_whitespace() && !"\n\t".contains(sign);
        plain.push(if is_space && (in_indent || after_key) { ' ' } else { sign });
        in_indent = sign == '\n' || (in_indent && (is_space || sign == '-'));
        after_key = sign == ':';
    }
    plain
}

/// The pairs of a map, with `<<` merged in, and without those that are reported as faults.
fn pairs(children: &[Rc<Node>], errors: &mut Vec<Diagnostic>) -> Vec<Pair> {
    let (mut pairs, mut merged, mut seen) = (Vec::<Pair>::new(), Vec::new(), BTreeMap::new());
    for pair in children.chunks_exact(2) {
        let (place, value) = (pair[0].place, Rc::clone(&pair[1]));
        let Some(key) = pair[0].scalar() else {
            errors.push(place.error("ключ должен быть словом", "текст с фигурными скобками возьмите в кавычки"));
            continue;
        };
        let is_fraction = key.starts_with(|sign: char| sign.is_ascii_digit()) && matches!(value.content, Content::Null);
        let whole = pairs
            .last()
            .and_then(|last| last.value.scalar())
            .filter(|whole| is_fraction && whole.ends_with(|sign: char| sign.is_ascii_digit()));
        if let Some(number) = whole.map(|whole| format!("{whole},{key}")) {
            let shown = shorten(&number, 40);
            errors.push(place.error(
                format!("в фигурных скобках запятая разделила число {shown} на две части"),
                format!("возьмите значение в кавычки (\"{shown}\") или поставьте десятичную точку"),
            ));
            // Mended, so that the halves raise no errors of their own.
            if let Some(last) = pairs.last_mut() {
                last.value = Rc::new(Node { place: last.value.place, content: Content::Scalar(number), weight: 1 });
            }
        } else if key == "<<" && matches!(value.content, Content::Map(_)) {
            merged.extend_from_slice(value.pairs());
        } else if let Some(first) = seen.insert(key, place.line) {
            errors.push(place.error(
                format!("ключ {} повторяется", shorten(key, 40)),
                format!("он уже задан в строке {first}; оставьте одно значение"),
            ));
        } else {
            pairs.push(Pair { key: key.to_owned(), place, value });
        }
    }
    let mut taken = BTreeSet::new();
    pairs.extend(
        merged.into_iter().filter(|pair| !seen.contains_key(pair.key.as_str()) && taken.insert(pair.key.clone())),
    );
    pairs
}

fn explain(error: &ScanError, text: &str) -> Diagnostic {
    let place = place(error.marker());
    // The parser may stop at the end of the last line with a value, before the one that holds the tab.
    let near = text.lines().zip(1..).skip(place.line - 1).filter(|(line, _)| !line.is_empty()).take(2);
    if let Some((before, line)) = near.filter_map(|(text, line)| Some((text.split_once('\t')?.0, line))).next() {
        let place = Place { line, column: before.chars().count() + 1 };
        return place
            .error("в строке есть знак табуляции", "замените табуляцию пробелами: в YAML отступы делают только ими");
    }
    let (message, hint) = match error.kind() {
        ErrorKind::RecursionLimitExceeded => return too_deep(place),
        ErrorKind::TabInPlainScalar => {
            ("ниже этой строки отступ сделан знаком табуляции", "замените табуляцию пробелами")
        }
        ErrorKind::UnclosedQuotedScalar | ErrorKind::InvalidQuotedScalarIndent => {
            ("кавычка не закрыта", "поставьте закрывающую кавычку")
        }
        ErrorKind::InvalidTrailingDoubleQuotedScalar | ErrorKind::InvalidTrailingSingleQuotedScalar => {
            ("после закрывающей кавычки стоит текст", "возьмите всё значение в одинарные кавычки")
        }
        ErrorKind::UnknownQuotedScalarEscape => {
            ("в двойных кавычках стоит обратная косая черта", "возьмите текст в одинарные кавычки")
        }
        ErrorKind::UnclosedFlowCollection { .. }
        | ErrorKind::MismatchedFlowCollectionEnd { .. }
        | ErrorKind::MisplacedFlowCollectionEnd
        | ErrorKind::ExpectedFlowMappingSeparator
        | ErrorKind::ExpectedFlowSequenceSeparator => {
            ("скобки не парные или в них пропущена запятая", "проверьте скобки { } и [ ]")
        }
        ErrorKind::UnknownAnchor => {
            ("ссылка со знаком «*» ведёт в никуда", "если это обычный текст, возьмите его в кавычки")
        }
        ErrorKind::MappingValueNotAllowed => (
            "лишнее двоеточие или неверный отступ",
            "выровняйте ключ с соседними; проверьте двоеточие с пробелом в предыдущей строке; текст с двоеточием возьмите в кавычки",
        ),
        ErrorKind::SimpleKeyExpected => {
            ("после ключа нет двоеточия", "строка пишется как «ключ: значение», с пробелом после двоеточия")
        }
        _ => (
            "строка не читается как YAML",
            "ключи одного уровня выравниваются по левому краю; текст с особыми знаками возьмите в кавычки",
        ),
    };
    place.error(message, hint)
}
