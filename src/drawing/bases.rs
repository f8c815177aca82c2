//! The working area of a base with no traverses, and the schemes of a plate's panels.

use super::canvas::{Anchor, CUT, Drawing, Pen, Point, WHITE};
use super::shaft::Section;
use super::support::dimension_plan;
use super::view::{FACE, View, about};
use super::{Arguments, mm, size};

const SIDES: [f64; 2] = [-1.0, 1.0];

/// The plan, with the parts that work in grey.
pub(super) fn working_area(arguments: &Arguments) -> Option<Drawing> {
    let (section, plan) = (Section::read(arguments)?, arguments.sizes("sizes")?);
    let ([length, width], [along, across]) = (arguments.sizes("working")?, [section.along, section.across]);
    let (is_solid, inward) = (arguments.flag("solid"), arguments.mm("inward"));
    let mut view = View::fitting((plan[0], plan[1]), (95.0, 70.0));
    view.plate(WHITE, about(plan[0]), about(plan[1]));
    view.plate(FACE, about(length), about(width));
    let inner = if is_solid { width } else { across };
    if let Some(strip) = inward.filter(|strip| 2.0 * strip < along.min(inner)) {
        match is_solid {
            true => SIDES.iter().for_each(|side| {
                view.plate(WHITE, about(along - 2.0 * strip), [side * strip, side * width / 2.0]);
            }),
            false => view.plate(WHITE, about(along - 2.0 * strip), about(across - 2.0 * strip)),
        }
        view.widths(&[-along / 2.0, strip - along / 2.0], plan[1] / 2.0, 6.0);
    }
    section.draw(&mut view);
    if !is_solid {
        for side in SIDES {
            // The thickness of a batten is found after this figure.
            if !arguments.flag("closed") {
                view.plate(CUT, about(along - 30.0), [side * across / 2.0, side * (across / 2.0 + 10.0)]);
            }
            for end in SIDES {
                view.line(
                    Pen::Dashed,
                    &[(end * along / 2.0, side * across / 2.0), (end * length / 2.0, side * width / 2.0)],
                );
            }
        }
        view.mark((0.0, -(width + across) / 4.0), 1);
        view.mark((0.0, 0.0), 2);
        if let Some(strip) = inward {
            view.mark((along / 4.0, (across - strip) / 2.0), 3);
        }
    }
    dimension_plan(&mut view, &section, plan, 0.0);
    view.height(about(width), plan[0] / 2.0, 9.0);
    view.leader((0.4 * plan[0], plan[1] / 2.0), (4.0, 5.0), &format!("$t$ = {}", size(arguments.mm("thickness")?)));
    Some(view.drawing)
}

/// A supported edge of a panel that is walked anticlockwise: hatched outside if it is clamped, else dashed inside.
fn support(view: &mut View, [from, to]: [Point; 2], is_clamped: bool) {
    view.line(Pen::Thick, &[from, to]);
    let (start, end) = (view.at(from), view.at(to));
    let length = libm::hypot(end.0 - start.0, end.1 - start.1);
    let (dx, dy) = ((end.0 - start.0) / length, (end.1 - start.1) / length);
    if !is_clamped {
        return view.drawing.line(Pen::Dashed, [start, end].map(|(x, y)| (x - 0.9 * dy, y + 0.9 * dx)));
    }
    for stroke in (0..60).map(|place| 1.5 * f64::from(place)).take_while(|stroke| *stroke <= length) {
        let (x, y) = (start.0 + stroke * dx, start.1 + stroke * dy);
        view.drawing.line(Pen::Thin, [(x, y), (x + 1.2 * (dy + dx), y + 1.2 * (dy - dx))]);
    }
}

/// One panel in plan, about the origin.
fn panel(scheme: &str, [first, second]: [f64; 2], number: usize) -> Drawing {
    let spans = if scheme == "9" { 2.0 } else { 1.0 };
    let (wide, high) = match scheme {
        "6" => (first + 2.0 * second, second),
        "7" => (2.0 * first, first),
        "8" | "9" => (spans * first + 2.0 * second, 0.4 * (spans * first + 2.0 * second)),
        _ => (first, second),
    };
    let mut view = View::fitting((wide, high), (33.0, 24.0));
    let ([left, right], [bottom, top]) = (about(wide), about(high));
    let mut corners = [(left, bottom), (right, bottom), (right, top), (left, top)];
    match scheme {
        "6" => (corners[0].0, corners[1].0) = (left + second, right - second),
        "6-inside" => (corners[2].0, corners[3].0) = (right - second, left + second),
        _ => {}
    }
    view.polygon(FACE, &corners);
    let edges: &[usize] = match scheme {
        "1" | "2" => &[0, 1, 2, 3],
        "3" | "4" => &[3, 0, 1],
        "5" => &[3, 0],
        "8" | "9" => &[],
        _ => &[0],
    };
    for edge in edges {
        support(&mut view, [corners[*edge], corners[(edge + 1) % 4]], !["2", "4"].contains(&scheme));
    }
    if edges.is_empty() {
        let supports = [left + second, left + second + first, right - second];
        supports.iter().take(spans as usize + 1).for_each(|x| support(&mut view, [(*x, bottom), (*x, top)], false));
        view.widths(&supports[..2], bottom, -7.0);
        view.widths(&[right - second, right], top, 4.0);
    } else {
        if scheme != "7" {
            view.widths(&about(first), bottom, -8.0);
        }
        view.height([bottom, top], left, -6.0);
    }
    view.drawing.label(Anchor::Centre, (0.0, -25.0), format!("участок {number}, схема {}", &scheme[..1]));
    view.drawing
}

/// The panels, three in a row.
pub(super) fn panels(arguments: &Arguments) -> Option<Drawing> {
    let (mut drawing, sizes) = (Drawing::default(), arguments.steps("sizes"));
    for ((scheme, sizes), place) in arguments.text("schemes").split(' ').zip(sizes.chunks_exact(2)).zip(0_u8..) {
        let at = (53.0 * f64::from(place % 3), -48.0 * f64::from(place / 3));
        drawing.add(panel(scheme, [mm(sizes[0]), mm(sizes[1])], usize::from(place) + 1), at);
    }
    Some(drawing)
}
