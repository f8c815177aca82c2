//! The plan of one cell of a platform.

use super::Arguments;
use super::canvas::{Anchor, Drawing, Pen};
use super::view::{View, about};

pub(super) fn cell(arguments: &Arguments) -> Option<Drawing> {
    let [span, spacing] = arguments.sizes("sizes")?;
    let (across, along) = (arguments.places("across"), arguments.places("along"));
    let mut view = View::fitting((span, spacing), (120.0, 42.0));
    for x in across {
        view.line(if arguments.flag("complex") { Pen::Thick } else { Pen::Thin }, &[(*x, 0.0), (*x, spacing)]);
    }
    for y in along {
        view.line(Pen::Thin, &[(0.0, *y), (span, *y)]);
    }
    for y in [0.0, spacing] {
        view.plate(0.0, [0.0, span], [y, y]);
        for x in [0.0, span] {
            let (x, y) = view.at((x, y));
            view.drawing.rectangle(Pen::Thin, 0.0, (x - 1.3, y - 1.3), (x + 1.3, y + 1.3));
        }
    }
    let pitches = arguments.places("pitches");
    for x in [0.0, span] {
        view.line(Pen::Axis, &[(x, 0.0), (x, spacing)]);
    }
    view.widths(&about(*pitches.first()?).map(|x| x + span / 2.0), 0.0, -7.0);
    view.widths(&[0.0, span], 0.0, -14.0);
    view.height([0.0, spacing], 0.0, -7.0);
    if !along.is_empty() {
        view.height(about(*pitches.last()?).map(|y| y + spacing / 2.0), span, 8.0);
    }
    let (right, top) = view.at((span, spacing));
    let legend = if arguments.flag("complex") {
        "вспомогательные балки поперёк, балки настила вдоль главных"
    } else {
        "балки настила поперёк главных"
    };
    view.drawing.label(Anchor::Centre, (right / 2.0, top + 4.5), legend);
    Some(view.drawing)
}
