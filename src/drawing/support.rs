//! A column of two branches, and the cap and the base of any column.

use super::canvas::{Anchor, CUT, Drawing, Pen, WHITE};
use super::section::axes;
use super::shaft::Section;
use super::view::{FACE, View, about, flat};
use super::{Arguments, size};

pub(super) fn built_up(arguments: &Arguments) -> Option<Drawing> {
    let [depth, branch, web, flange, width, between, panel] = arguments.sizes("sizes")?;
    let batten = arguments.mm("batten");
    let height = batten.map_or(3.0 * panel, |batten| panel + 2.0 * batten);
    let mut side = View::fitting((width, height), (35.0, 62.0));
    for sign in [-1.0, 1.0] {
        side.plate(WHITE, [sign * width / 2.0, sign * (width / 2.0 - branch)], about(height));
    }
    match batten {
        Some(batten) => {
            for level in about(panel) {
                side.plate(FACE, about(width - 2.0 * branch + 60.0), about(batten).map(|edge| edge + level));
            }
            side.height(about(batten).map(|edge| edge + panel / 2.0), width / 2.0, 8.0);
        }
        None => side.line(
            Pen::Thick,
            &[
                (-between / 2.0, -1.5 * panel),
                (between / 2.0, -0.5 * panel),
                (-between / 2.0, 0.5 * panel),
                (between / 2.0, 1.5 * panel),
            ],
        ),
    }
    side.height(about(panel), -width / 2.0, -7.0);
    let mut cut = View::fitting((width, depth), (45.0, 42.0));
    Section { along: width, across: depth, web, flange, branch: Some((branch, arguments.flag("channels"))) }
        .draw(&mut cut);
    let half = cut.at((width / 2.0, depth / 2.0));
    axes(&mut cut.drawing, (0.0, 0.0), half);
    cut.widths(&about(between), -depth / 2.0, -9.0);
    cut.widths(&about(width), -depth / 2.0, -16.0);
    cut.height(about(depth), -width / 2.0, -9.0);
    Some(side.beside(cut))
}

/// The top of a column so wide, down to `length` below the height 0.
fn shaft(width: f64, length: f64) -> View {
    let mut view = View::fitting((width + 60.0, length), (48.0, 52.0));
    view.plate(WHITE, about(width), [-length, 0.0]);
    view.widths(&about(width), -length, -8.0);
    view
}

fn press(view: &mut View, place: (f64, f64), text: &str) {
    let (x, y) = view.at(place);
    view.drawing.arrow(Pen::Thick, x, y + 10.0, y + 0.7);
    view.drawing.label(Anchor::Left, (x + 1.5, y + 7.5), text);
}

/// Seen along the girders, beside the section under the plate.
pub(super) fn cap_on_top(arguments: &Arguments) -> Option<Drawing> {
    let (section, [plate, width, thickness, height, bearing]) = (Section::read(arguments)?, arguments.sizes("sizes")?);
    let is_solid = section.branch.is_none();
    let (face, overall) = if is_solid { (section.across, 2.0 * width + section.web) } else { (section.along, width) };
    let mut front = shaft(face, height * 1.25);
    front.plate(FACE, about(overall), [-height, 0.0]);
    let wall = arguments.mm("insert").unwrap_or(section.web);
    for x in if is_solid { vec![0.0] } else { vec![-section.wall(), section.wall()] } {
        front.plate(CUT, about(section.web).map(|edge| edge + x), [-height * 1.25, 0.0]);
        front.plate(CUT, about(wall).map(|edge| edge + x), [-height, 0.0]);
    }
    if arguments.mm("insert").is_some() {
        front.leader(
            (if is_solid { 0.0 } else { section.wall() }, -0.8 * height),
            (if is_solid { 28.0 } else { 10.0 }, -14.0),
            &format!("вставка {}", size(wall)),
        );
    }
    front.plate(CUT, about(face.max(overall) + 30.0), [0.0, plate]);
    let pad = arguments.mm("pad");
    let top = plate + pad.unwrap_or(0.0);
    if let Some(pad) = pad {
        front.plate(CUT, about(bearing + 20.0), [plate, top]);
        front.leader((-bearing / 2.0, top - pad / 2.0), (-8.0, 6.0), &format!("планка $t$ = {}", size(pad)));
    }
    front.plate(WHITE, about(bearing), [top, top + height / 6.0]);
    press(&mut front, (0.0, top + height / 6.0), "$N$");
    front.height([-height, 0.0], -face.max(overall) / 2.0, -8.0);
    front.leader((face / 2.0, plate), (4.0, 5.0), &format!("$t$ = {}", size(plate)));
    let mut cut = front.another();
    let offset = arguments.mm("eccentricity").unwrap_or(0.0);
    if offset > 0.0 {
        cut.widths(&[0.0, offset], -section.across / 2.0, -8.0);
    }
    if is_solid {
        cut.plate(0.2, about(thickness).map(|edge| edge + offset), about(overall))
    } else {
        cut.plate(0.2, about(overall), about(thickness))
    }
    section.draw(&mut cut);
    let from = if is_solid { (offset, overall / 3.0) } else { (0.0, 0.0) };
    let rise = cut.at((0.0, section.across.max(overall * f64::from(is_solid)) / 2.0 - from.1)).1 + 4.0;
    cut.leader(from, (3.0, rise), &flat(width, thickness));
    cut.widths(&about(section.along), -section.across / 2.0, if offset > 0.0 { -15.0 } else { -8.0 });
    let mut lowered = cut.another();
    lowered.drawing.add(cut.drawing, front.at((0.0, -height / 2.0)));
    Some(front.beside(lowered))
}

/// The column seen across the girders, with its two walls cut.
fn walls(section: &Section, length: f64) -> View {
    let mut view = shaft(section.along, length);
    for x in [-section.wall(), section.wall()] {
        view.plate(
            CUT,
            about(if section.branch.is_some() { section.web } else { section.flange }).map(|edge| edge + x),
            [-length, 0.0],
        );
    }
    view
}

pub(super) fn cap_over_flanges(arguments: &Arguments) -> Option<Drawing> {
    let (section, plate) = (Section::read(arguments)?, arguments.mm("sizes")?);
    let insert = arguments.sizes("insert");
    let mut view = walls(&section, insert.map_or(section.along * 0.7, |[_, length]| 1.3 * length));
    if let Some([thickness, length]) = insert {
        for x in [-section.wall(), section.wall()] {
            view.plate(0.2, about(thickness).map(|edge| edge + x), [-length, 0.0]);
        }
        view.height([-length, 0.0], -section.along / 2.0, -8.0);
        view.leader((section.wall(), -0.7 * length), (8.0, -4.0), &format!("вставка $t$ = {}", size(thickness)));
    }
    view.plate(CUT, about(section.along + 30.0), [0.0, plate]);
    let forces = if arguments.flag("uneven") { ["$F$", "$N$ − $F$"] } else { ["$N$/2"; 2] };
    for (x, force) in [-section.wall(), section.wall()].into_iter().zip(forces) {
        press(&mut view, (x, plate), force);
    }
    view.leader((section.along / 2.0 + 15.0, plate / 2.0), (6.0, -6.0), &format!("$t$ = {}", size(plate)));
    Some(view.drawing)
}

pub(super) fn cap_on_seats(arguments: &Arguments) -> Option<Drawing> {
    let (section, [thickness, height]) = (Section::read(arguments)?, arguments.sizes("sizes")?);
    let (mut view, face) = (walls(&section, 1.7 * height), section.along / 2.0);
    for side in [-1.0, 1.0] {
        view.plate(0.2, [side * face, side * (face + thickness)], [-1.5 * height, -0.5 * height]);
        press(&mut view, (side * (face + thickness / 2.0 + 8.0), -0.5 * height), if side > 0.0 { "$N$/2" } else { "" });
    }
    view.height([-1.5 * height, -0.5 * height], -face - thickness, -7.0);
    view.leader((face + thickness, -height), (5.0, 3.0), &format!("$t$ = {}", size(thickness)));
    Some(view.drawing)
}

/// The plate with the column and the anchors on it.
fn base_plan(section: &Section, [length, width]: [f64; 2], anchor: f64) -> View {
    let mut view = View::fitting((length, width), (95.0, 70.0));
    view.plate(WHITE, about(length), about(width));
    section.draw(&mut view);
    dimension_plan(&mut view, section, [length, width], anchor);
    view
}

/// Adds the anchors, so far off the axis, and the sizes of the plate and of the column.
pub(super) fn dimension_plan(view: &mut View, section: &Section, [length, width]: [f64; 2], anchor: f64) {
    for side in [-1.0, 1.0] {
        let centre = view.at((side * (length + section.along) / 4.0, side * anchor));
        view.drawing.circle(0.0, centre, 1.1);
    }
    view.widths(&[-length / 2.0, -section.along / 2.0, section.along / 2.0, length / 2.0], -width / 2.0, -8.0);
    view.widths(&about(length), -width / 2.0, -15.0);
    view.height(about(section.across), -length / 2.0, -7.0);
    view.height(about(width), -length / 2.0, -14.0);
}

pub(super) fn base_with_traverses(arguments: &Arguments) -> Option<Drawing> {
    let (section, [length, width, traverse]) = (Section::read(arguments)?, arguments.sizes("sizes")?);
    let (has_ribs, inner) = (arguments.flag("ribs"), section.across / 2.0);
    let mut view = base_plan(&section, [length, width], if has_ribs { -inner / 2.0 } else { 0.0 });
    for side in [-1.0, 1.0] {
        view.plate(0.2, about(length), [side * inner, side * (inner + traverse)]);
        if has_ribs {
            view.plate(0.2, [side * section.along / 2.0, side * length / 2.0], about(traverse));
        }
    }
    view.mark((0.0, f64::midpoint(inner + traverse, width / 2.0)), 1);
    view.mark((0.0, if section.branch.is_some() { 0.0 } else { inner / 2.0 }), 2);
    view.mark(((length + section.along) / 4.0, inner / 2.0), 3);
    view.leader((length / 2.0 - 10.0, -inner - traverse / 2.0), (5.0, 4.0), &format!("$t$ = {}", size(traverse)));
    Some(view.drawing)
}

pub(super) fn plain_base(arguments: &Arguments) -> Option<Drawing> {
    if arguments.flag("guide") {
        return super::bases::working_area(arguments);
    }
    let (section, [length, width]) = (Section::read(arguments)?, arguments.sizes("sizes")?);
    let mut view = base_plan(&section, [length, width], 0.0);
    for (x, y) in [(-1.0, -1.0), (-1.0, 1.0), (1.0, -1.0), (1.0, 1.0)] {
        view.line(
            Pen::Dashed,
            &[(x * section.along / 2.0, y * section.across / 2.0), (x * length / 2.0, y * width / 2.0)],
        );
    }
    view.mark((0.0, section.across / 4.0), 1);
    view.mark(((length + section.along) / 4.0, section.across / 4.0), 2);
    view.mark((0.0, (width + section.across) / 4.0), 3);
    Some(view.drawing)
}

pub(super) fn traverse(arguments: &Arguments) -> Option<Drawing> {
    let [length, column, height] = arguments.sizes("sizes")?;
    let mut view = View::fitting((length, 1.25 * height), (70.0, 42.0));
    let (end, top) = (length / 2.0, (column / 2.0 + 20.0).min(length / 2.0));
    view.plate(WHITE, about(column), [0.0, 1.25 * height]);
    view.polygon(
        FACE,
        &[(-end, 0.0), (end, 0.0), (end, height / 2.0), (top, height), (-top, height), (-end, height / 2.0)],
    );
    for x in about(column) {
        view.line(Pen::Dashed, &[(x, 0.0), (x, height)]);
    }
    view.plate(CUT, about(length), [-30.0, 0.0]);
    view.height([0.0, height], -end, -7.0);
    view.widths(&about(length), -30.0, -8.0);
    Some(view.drawing)
}
