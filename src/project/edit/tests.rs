use serde_json::{Value, json};

use super::{Locator, Tree, rewrite};
use crate::project::TYPES;
use crate::project::assets::Files;

/// `text` after `change` is made to its values.
fn edited(text: &str, change: impl FnOnce(&mut Value)) -> String {
    let mut value = Tree::parse(text).unwrap().to_json();
    change(&mut value);
    rewrite(text, &Tree::from_json(&value)).unwrap_or_else(|| panic!("{text}\n{value}"))
}

fn with(text: &str, key: &str, new: Value) -> String {
    edited(text, |value| value[key] = new)
}

fn remove(map: &mut Value, key: &str) {
    map.as_object_mut().unwrap().shift_remove(key);
}

#[test]
fn a_changed_value_keeps_its_comment_in_its_column() {
    assert_eq!(with("# a\nl: 6 м     # b\n\nq: 1\n", "l", json!("12,5 м")), "# a\nl: 12,5 м  # b\n\nq: 1\n");
    assert_eq!(with("l: 'it''s # no' # b\n", "l", json!("#1: \"x\"")), "l: \"#1: \\\"x\\\"\"  # b\n");
    assert_eq!(with("l:   # b\nq: 1", "l", json!("-2")), "l: -2 # b\nq: 1");
    assert_eq!(with("l: 1 # b\n", "l", json!({"from": "Б1/Q"})), "l: {from: Б1/Q} # b\n");
    assert_eq!(with("l:\u{a0}1 # b\nq:\u{a0}2\n", "q", json!("3")), "l:\u{a0}1 # b\nq: 3\n");
}

#[test]
fn a_decimal_comma_is_quoted_in_brackets() {
    assert_eq!(with("a: {x: 1, y: 2} # c\n", "a", json!({"x": "1,5", "z": "3"})), "a: {x: \"1,5\", z: 3} # c\n");
    assert_eq!(with("a: [1, 2, 3]\n", "a", json!(["2", "3"])), "a: [2, 3]\n");
    assert_eq!(with("a: [1, 2]\n", "a", json!(["0,5", "1", "2"])), "a: [\"0,5\", 1, 2]\n");
}

#[test]
fn a_map_that_outgrows_its_line_is_unfolded() {
    let long = "y".repeat(80);
    assert_eq!(
        with("a: {x: 1} # c\n", "a", json!({"x": "1", "y": long})),
        format!("a:        # c\n  x: 1\n  y: {long}\n")
    );
}

#[test]
fn items_come_and_go_in_the_style_of_their_list() {
    let text = "a:\n  - x: 1 # one\n    y: 2\n  # between\n  - {x: 3} # two\nb: 1\n";
    let added = edited(text, |value| value["a"].as_array_mut().unwrap().push(json!({"x": "4"})));
    assert_eq!(added, text.replace("# two\n", "# two\n  - {x: 4}\n"));
    let removed = edited(text, |value| drop(value["a"].as_array_mut().unwrap().remove(0)));
    assert_eq!(removed, "a:\n  # between\n  - {x: 3} # two\nb: 1\n");
    assert_eq!(with("a:\n- x: 1\n", "a", json!([{"x": "1", "y": "2"}, {"x": "3"}])), "a:\n- x: 1\n  y: 2\n- x: 3\n");
}

#[test]
fn a_removed_key_leaves_its_remark_and_a_renamed_one_its_place() {
    assert_eq!(edited("a: 1\nb: 2 # why\nc: 3\n", |value| remove(value, "b")), "a: 1\n# b: 2 # why\nc: 3\n");
    assert_eq!(with("a:\n  - x: 1\n    y: 2\n", "a", json!([{"y": "2"}])), "a:\n  - y: 2\n");
    assert_eq!(with("a:\n  A: 1 # c\n  B: 2\n", "a", json!({"B": "2", "C": "1"})), "a:\n  C: 1 # c\n  B: 2\n");
}

#[test]
fn a_table_stays_a_block_of_lines() {
    let text = "t: | # c\n  a;b\n  1;2\n\n# d\nu: 1\n";
    assert_eq!(with(text, "t", json!("a\tb\n3\t4")), "t: | # c\n  a\tb\n  3\t4\n\n# d\nu: 1\n");
}

#[test]
fn a_change_under_an_anchor_or_an_alias_changes_nothing_else() {
    let text = "a: &s {x: 1, y: 2}\nb: *s\nc:\n  <<: *s\n  z: 3\n";
    assert_eq!(
        edited(text, |value| value["a"]["x"] = json!("9")),
        "a: &s {x: 9, y: 2}\nb: {x: 1, y: 2}\nc:\n  z: 3\n  x: 1\n  y: 2\n"
    );
    assert_eq!(edited(text, |value| value["c"]["x"] = json!("9")), format!("{text}  x: 9\n"));
    assert_eq!(edited(text, |value| remove(&mut value["c"], "x")), "a: &s {x: 1, y: 2}\nb: *s\nc:\n  z: 3\n  y: 2\n");
}

fn pointers(value: &Value, at: &str, all: &mut Vec<(String, String)>) {
    let children: Vec<(String, &Value)> = match value {
        Value::Array(items) => items.iter().enumerate().map(|(place, item)| (place.to_string(), item)).collect(),
        Value::Object(pairs) => pairs.iter().map(|(key, item)| (key.replace('/', "~1"), item)).collect(),
        _ => Vec::new(),
    };
    for (key, child) in children {
        pointers(child, &format!("{at}/{key}"), all);
        all.push((at.to_owned(), key));
    }
}

/// `rewrite` reads its result back, so each `edited` also proves the values right.
#[test]
fn values_of_every_example_can_be_changed_and_removed() {
    for (_, text) in TYPES {
        let (whole, mut all) = (Tree::parse(text).unwrap().to_json(), Vec::new());
        assert_eq!(edited(text, |_| ()), *text);
        pointers(&whole, "", &mut all);
        // Every third is enough to meet each style of writing, and keeps the test quick.
        for (parent, key) in all.into_iter().step_by(3) {
            let pointer = format!("{parent}/{key}");
            let changed = edited(text, |value| *value.pointer_mut(&pointer).unwrap() = json!("1,5: #x"));
            if whole.pointer(&pointer).unwrap().is_string() {
                assert_eq!(changed.matches("# ").count(), text.matches("# ").count(), "{changed}");
            }
            edited(text, |value| *value.pointer_mut(&pointer).unwrap() = json!([{"a": ["1"], "b": {"c": "2"}}]));
            edited(text, |value| match value.pointer_mut(&parent).unwrap() {
                Value::Array(items) => drop(items.remove(key.parse().unwrap())),
                map => remove(map, &key.replace("~1", "/")),
            });
        }
    }
}

#[test]
fn errors_and_warnings_lead_to_their_fields() {
    let text =
        "elements:\n  - id: Б1\n    type: beam\n    loads:\n      - value: 5\n      - {name: Снег}\n    spam: 1\n";
    let errors = crate::project::run("", text.as_bytes(), Files::None).unwrap_err();
    let locator = Locator::new(text).unwrap();
    let paths: Value = errors.errors().iter().map(|error| locator.error(error)).collect();
    let load = |place: usize| json!(["elements", 0, "loads", place, "value"]);
    assert_eq!(paths, json!([load(0), load(1), ["elements", 0, "spam"]]));

    let text = "elements:\n  - {id: К1, type: column, title: length, N: 1 кН, length: 6 мм}\n";
    let warnings = crate::project::run("", text.as_bytes(), Files::None).unwrap().trace.warnings;
    let locator = Locator::new(text).unwrap();
    let paths: Vec<Value> = warnings.iter().filter_map(|warning| locator.warning(warning)).map(Value::from).collect();
    assert!(paths.contains(&json!(["elements", 0, "length"])), "{warnings:?}");
}
