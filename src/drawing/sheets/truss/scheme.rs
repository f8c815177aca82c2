//! The geometric scheme of a truss: lengths on its left half and forces on its right one.

use super::items::Product;
use crate::calc::number;
use crate::design::truss::assembly::{Member, Role, Shipment};
use crate::drawing::draft::{Group, Side, Stroke, View};

/// `+443`, or `+443; −90` for a force that changes its sign.
fn forces(member: &Member) -> String {
    let signed = |force: &f64| {
        let size = if force.abs() < 9.95 { (force.abs() * 10.0).round() / 10.0 } else { force.abs().round() };
        format!("{}{}", if *force > 0.0 { '+' } else { '−' }, number::russian(size.max(0.1)))
    };
    let figures: Vec<String> = member.forces.iter().flatten().map(signed).collect();
    if figures.is_empty() { "0".to_owned() } else { figures.join("; ") }
}

impl Product<'_> {
    pub fn scheme(&self) -> Group {
        let (truss, mut view) = (self.truss, View::new("Геометрическая схема: длины, мм, и усилия, кН"));
        let (span, depth) = (truss.span, truss.joints[0].at[1]);
        for member in &truss.members {
            let ends = member.joints.map(|joint| <(f64, f64)>::from(truss.joints[joint].at));
            let (images, length) = (ends.map(|(x, y)| (span - x, y)), number::russian(member.length.round()));
            let side = if member.role == Role::Bottom { -1.0 } else { 1.0 };
            view.line(Stroke::Outline, &ends);
            if member.role == Role::Post && ends == images {
                view.along(ends, 1.0, format!("{}  {length}", member.mark));
                view.along(ends, -1.0, forces(member));
                continue;
            }
            view.line(Stroke::Outline, &images);
            view.along(ends, side, length);
            view.along(ends, -side, &member.mark);
            view.along(images, side, forces(member));
        }
        for x in [0.0, span] {
            view.line(Stroke::Hidden, &[(x, 0.0), (x, depth)]);
        }
        let axes = [-truss.offset, span + truss.offset];
        view.chain(Side::Below, &[axes[0], 0.0, span / 2.0, span, axes[1]]);
        view.chain(Side::Below, &axes);
        view.chain(Side::Left, &[0.0, depth]);
        view.axis(Side::Below, axes[0], "А");
        view.axis(Side::Below, axes[1], "Б");
        let [x, y] = truss.joints[1].at;
        view.mark((x, y), self.mark(Shipment::Left));
        view.mark((span - x, y), self.mark(Shipment::Right));
        Group::at_scale("Геометрическая схема", 100.0, vec![vec![view]])
    }
}
