//! The progress bars of a long table of forces and of a table of variants. They are drawn only on a terminal.

use std::sync::OnceLock;

use indicatif::{ProgressBar, ProgressStyle};

use crate::design::member::many::PROGRESS;

/// A shorter table is checked before a bar could be read.
const LEAST_ROWS: usize = 5000;

static BAR: OnceLock<ProgressBar> = OnceLock::new();

pub fn bar(title: &'static str, total: usize) -> ProgressBar {
    let style =
        ProgressStyle::with_template("{msg} {wide_bar} {pos}/{len}").unwrap_or_else(|_| ProgressStyle::default_bar());
    let bar = ProgressBar::new(total as u64).with_style(style).with_message(title);
    bar.tick();
    bar
}

fn show(done: usize, total: usize) {
    if total < LEAST_ROWS {
        return;
    }
    let bar = BAR.get_or_init(|| bar("Проверка строк", total));
    bar.set_length(total as u64);
    bar.set_position(done as u64);
}

pub fn watch() {
    PROGRESS.get_or_init(|| show);
}

pub fn finish() {
    BAR.get().inspect(|bar| bar.finish_and_clear());
}
