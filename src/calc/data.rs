//! Reads the CSV tables that are embedded in the binary.

use serde::de::DeserializeOwned;

/// The rows of an embedded table.
///
/// # Panics
/// If the table is malformed. Only built-in text gets here, and the tests read every table.
pub fn rows<T: DeserializeOwned>(text: &'static str) -> Vec<T> {
    csv::Reader::from_reader(text.as_bytes())
        .deserialize()
        .collect::<Result<_, _>>()
        .expect("an embedded table is well formed")
}
