//! The JSON Schema of a project file, from the tables of keys that reading uses.

use serde_json::{Map, Value, json};

use super::read::describe;
use super::registry::TYPES;
use super::{file, settings, suggestions};
use crate::design::ElementType;
use crate::design::input::{Key, Shape};

pub fn schema() -> Value {
    let mut root = object(&[&[&file::CODE, &settings::DOCUMENT]]);
    root["properties"]["zapiska"] = json!({"description": "Версия формата проекта", "const": super::FORMAT});
    let types: Vec<Value> = TYPES.iter().map(|(kind, _)| element(kind)).collect();
    root["properties"]["elements"] =
        json!({"description": "Элементы", "type": "array", "minItems": 1, "items": {"oneOf": types}});
    root["required"] = json!(["elements"]);
    root["$schema"] = json!("https://json-schema.org/draft/2020-12/schema");
    root["title"] = json!("Проект Zapiska");
    root["x-lists"] = suggestions::lists();
    root["$defs"] = json!({"from": {
        "description": "Значение шага другого элемента",
        "type": "object",
        "properties": {
            "from": {"description": "Шаг, например Б1/Q", "type": "string"},
            "times": {"description": "Множитель", "type": ["number", "string"]},
        },
        "required": ["from"],
        "additionalProperties": false,
    }});
    root
}

fn element(kind: &ElementType) -> Value {
    let mut element = object(&[&[&[&file::TITLE][..], file::PROSE], kind.keys].concat());
    element["title"] = json!(kind.title);
    element["properties"]["id"] = json!({"description": "Марка элемента", "type": ["string", "number"]});
    element["properties"]["type"] = json!({"description": "Тип элемента", "const": kind.name});
    if let Some(required) = element["required"].as_array_mut() {
        required.extend([json!("id"), json!("type")]);
    }
    with_common_keys(element)
}

fn with_common_keys(mut element: Value) -> Value {
    element["properties"]["override"] = json!({
        "description": "Значения шагов, заданные пользователем",
        "type": "object",
        "additionalProperties": {"anyOf": [{"type": ["string", "number"]}, {"$ref": "#/$defs/from"}]},
    });
    element["properties"]["expect"] = json!({
        "description": "Значения шагов из чужого расчёта, для сверки",
        "type": "object",
        "additionalProperties": {"type": ["string", "number", "object"]},
    });
    element["properties"]["tolerance"] =
        json!({"description": "Допуск сверки; по умолчанию 1 %", "type": ["string", "number"]});
    element
}

fn object(keys: &[&[&Key]]) -> Value {
    let keys = || keys.iter().copied().flatten();
    let properties: Map<String, Value> = keys().map(|key| (key.name.to_owned(), property(key))).collect();
    let required: Vec<&str> = keys().filter(|key| key.required).map(|key| key.name).collect();
    json!({"type": "object", "properties": properties, "required": required, "additionalProperties": false})
}

fn property(key: &Key) -> Value {
    let text = json!({"type": ["string", "number"]});
    let mut property = match key.shape {
        Shape::Quantity(_) if key.term.unit.is_empty() => json!({"anyOf": [text, {"$ref": "#/$defs/from"}]}),
        Shape::Quantity(_) => json!({"anyOf": [{"type": "string"}, {"$ref": "#/$defs/from"}]}),
        Shape::Quantities(_) => json!({"type": "array", "items": {"type": "string"}}),
        Shape::Signed => json!({"anyOf": [text, {"$ref": "#/$defs/from"}]}),
        Shape::Rows => json!({"type": "array"}),
        Shape::Size(_) => json!({"type": ["string", "array"]}),
        Shape::Part(keys) => with_common_keys(object(&[keys, &[file::PROSE]].concat())),
        Shape::Flag => json!({"type": "boolean"}),
        Shape::Text => text,
        Shape::Texts => json!({"anyOf": [text, {"type": "array", "items": text}]}),
        Shape::Choice(choices) => {
            json!({"enum": choices.iter().map(|(name, _)| *name).chain(key.blank).collect::<Vec<_>>()})
        }
        Shape::List(keys) => json!({"type": "array", "items": object(&[keys])}),
        Shape::Maps(keys) => json!({"type": "array", "items": object(keys)}),
        Shape::TextOr(shape) => json!({"anyOf": [text, self::property(&Key { shape: *shape, ..*key })]}),
        Shape::Map(keys) => object(keys),
        Shape::Named(shape) => {
            json!({"type": "object", "additionalProperties": self::property(&Key { shape: *shape, ..*key })})
        }
    };
    property["description"] = json!(describe(key));
    property["x-form"] = form(key);
    property
}

/// What a form needs beyond the type of a value. Validators ignore it.
fn form(key: &Key) -> Value {
    let words = [
        ("title", key.term.title),
        ("symbol", key.term.symbol),
        ("about", key.about),
        ("blank", key.blank.unwrap_or("")),
        ("list", suggestions::list_for(key).unwrap_or("")),
    ];
    let mut form: Value = words.into_iter().filter(|(_, text)| !text.is_empty()).collect();
    match key.shape {
        Shape::Quantity(measure) | Shape::Quantities(measure) if !key.term.unit.is_empty() => {
            form["units"] = [key.term.unit].into_iter().chain(measure.others.iter().map(|(unit, _)| *unit)).collect();
        }
        Shape::Choice(choices) => form["labels"] = choices.iter().copied().collect(),
        Shape::Part(_) => form["part"] = json!(true),
        _ => {}
    }
    form
}
