//! Seeded trusses, measured as they are assembled and compared with the steps of their notes.

use std::sync::LazyLock;

use super::plane::sides;
use super::*;
use crate::project::Project;

/// What the rounding of a length to a whole mm may take, with its depth rounded before it.
const ROUNDING: f64 = 0.75;

pub struct Case {
    pub keys: String,
    pub project: Project,
}

impl Case {
    fn truss(&self) -> &Assembly {
        self.project.trace.models().next().unwrap().1
    }

    fn mm(&self, step: &str) -> Option<f64> {
        self.project.trace.val(&format!("X/{step}")).map(|size| size.mm())
    }
}

/// 50 trusses that pass, or `TRUSS_SWEEP` of them.
pub static CASES: LazyLock<Vec<Case>> = LazyLock::new(|| {
    let mut seed = 9_u64;
    let mut pick = move |count: usize| {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (seed >> 33) as usize % count
    };
    let case = |_| {
        let (span, spacing) = (18 + 3 * pick(7), [6, 12][pick(2)]);
        let (dead, snow) = ([0.7, 1.2, 2.0][pick(3)], [0.0, 0.7, 1.4, 2.8][pick(4)]);
        let shape = ["parallel", "parallel, depth: 1.8 м", "trapezoid", "trapezoid, slope: 0.2, depth: 1.5 м"][pick(4)];
        let moment = ((dead + snow) * (spacing * span * span) as f64 / 40.0).round();
        let frame = format!(", frame_forces: [{{M_left: -{moment} кН·м, M_right: 0 кН·м, psi_snow: 0}}]");
        let keys = format!(
            "span: {span} м, spacing: {spacing} м, dead: {dead} кПа, snow: {snow} кПа, shape: {shape}, steel: {}, \
             welding: {}, offset: {} мм{}",
            ["С245", "С255", "С345"][pick(3)],
            ["mechanized", "manual"][pick(2)],
            [0, 200, 500][pick(3)],
            ["", &frame][pick(2)]
        );
        let calculation = crate::calculate("test.yaml", format!("elements:\n  - {{id: X, type: truss, {keys}}}\n"));
        Case { project: calculation.unwrap().project, keys }
    };
    let count = std::env::var("TRUSS_SWEEP").map_or(50, |count| count.parse().unwrap());
    let cases: Vec<Case> = (0..2 * count).map(case).filter(|case| case.project.trace.passes()).take(count).collect();
    assert_eq!(cases.len(), count);
    cases
});

/// The shortest way between two outlines that do not overlap.
fn clearance(one: &[Point], other: &[Point]) -> f64 {
    let to_side = |point: Point, [from, to]: [Point; 2]| {
        let along = way(from, to);
        distance(point, moved(from, along, (dot(point, along) - dot(from, along)).clamp(0.0, distance(from, to))))
    };
    let ways = [[one, other], [other, one]].into_iter().flat_map(|[corners, outline]| {
        corners.iter().flat_map(move |corner| sides(outline).map(move |side| to_side(*corner, side)))
    });
    ways.fold(f64::MAX, f64::min)
}

/// How deep a point is inside a solid, seen from the side.
fn depth_in(solid: &Solid, point: Point) -> f64 {
    solid.prisms.iter().map(|prism| -gap(&prism.outline, &[point])).fold(f64::MIN, f64::max)
}

fn pairs(truss: &Assembly) -> impl Iterator<Item = [&Solid; 2]> {
    let near = |[one, other]: &[&Solid; 2]| {
        let [one, other] = [one, other].map(|solid| range(solid.outline(), [1.0, 0.0]));
        other[0] < one[1] + 1000.0 && one[0] < other[1] + 1000.0
    };
    let all = truss.solids.iter().enumerate();
    all.flat_map(|(place, one)| truss.solids[..place].iter().map(move |other| [one, other])).filter(near)
}

#[test]
fn no_two_parts_collide() {
    for case in CASES.iter() {
        for [one, other] in pairs(case.truss()) {
            for (near, far) in one.prisms.iter().flat_map(|near| other.prisms.iter().map(move |far| (near, far))) {
                let apart = (far.across[0] - near.across[1]).max(near.across[0] - far.across[1]);
                assert!(apart > -1e-6 || gap(&near.outline, &far.outline) > -1e-6, "{}\n{one:?}\n{other:?}", case.keys);
            }
        }
    }
}

#[test]
fn bars_keep_the_clearances_of_the_code() {
    for case in CASES.iter() {
        let least = (6.0 * case.mm("gusset").unwrap() - 20.0).clamp(50.0, 80.0);
        for [one, other] in pairs(case.truss()) {
            let needed = match [one.kind, other.kind] {
                [Kind::Angles(role), Kind::Angles(other)] if role.is_chord() && other.is_chord() => 50.0,
                [Kind::Angles(_), Kind::Angles(_)] | [Kind::Flange, Kind::Angles(_)] => least,
                _ => continue,
            };
            let found = clearance(one.outline(), other.outline());
            assert!(found >= needed - ROUNDING, "{}: {found}\n{one:?}\n{other:?}", case.keys);
        }
    }
}

#[test]
fn every_weld_lies_on_both_of_its_parts() {
    for case in CASES.iter() {
        let truss = case.truss();
        for seam in &truss.seams {
            let [upper, under] = seam.joins.map(|solid| &truss.solids[solid]);
            // A cover stands off by the thin packing under it, and by what is left of the step between the heels.
            let lift = if upper.kind == Kind::Cover { 12.0 } else { ROUNDING };
            let margin = match [upper.kind, under.kind] {
                [Kind::Angles(role), Kind::Gusset] if !role.is_chord() => 20.0 - ROUNDING,
                _ => -lift,
            };
            for end in seam.ends {
                let depths = [upper, under].map(|solid| depth_in(solid, end));
                assert!(depths[0].abs() <= ROUNDING && depths[1] >= margin, "{}: {depths:?} {seam:?}", case.keys);
            }
            if let [Kind::Angles(_), Kind::Gusset | Kind::Packing] = [upper.kind, under.kind] {
                let (middle, corners) = (moved(seam.ends[0], way(seam.ends[0], seam.ends[1]), 25.0), upper.outline());
                let outward = if seam.edge == Edge::Heel { seam.leg } else { -seam.leg };
                let foot = moved(middle, way(corners[3], corners[0]), outward);
                assert!(depth_in(under, foot) >= -1e-6, "{}: no room for the leg of {seam:?}", case.keys);
            }
            let reach = |solid: &Solid| solid.prisms[0].across[0]..=solid.prisms.last().unwrap().across[1];
            assert!(reach(upper).contains(&seam.z) && reach(under).contains(&seam.z), "{}: {seam:?}", case.keys);
        }
    }
}

#[test]
fn welds_are_as_long_and_as_thick_as_the_note_has_checked() {
    for case in CASES.iter() {
        let truss = case.truss();
        let has = |solid: usize, edge: Edge, scope: &str, length: &str| {
            let Some(leg) = case.mm(&format!("{scope}/kf")) else { return 0 };
            let length = case.mm(length).unwrap();
            let seams = truss.seams.iter().filter(|seam| seam.joins.contains(&solid) && seam.edge == edge);
            seams.filter(|seam| seam.leg == leg && (seam.length() - length).abs() < 1e-6).count()
        };
        for member in truss.members.iter().filter(|member| !member.role.is_chord()) {
            let id = format!("{}_{}", if member.role == Role::Post { "post" } else { "diagonal" }, &member.mark[2..]);
            for (edge, name) in [(Edge::Heel, "heel"), (Edge::Toe, "toe")] {
                let count = has(member.angles, edge, &format!("{id}/{name}"), &format!("{id}/{name}/l"));
                assert!(count >= 2, "{}: {id} {name}", case.keys);
            }
        }
        for (joint, number) in truss.joints.iter().zip(1..).filter(|(joint, _)| joint.at[0] > 0.0) {
            let node = format!("node_{number}");
            let length = format!("{node}/{}", if case.mm(&format!("{node}/gap")).is_some() { "l_side" } else { "l" });
            for edge in [Edge::Heel, Edge::Toe] {
                assert!(has(joint.gusset, edge, &format!("{node}/weld"), &length) > 0, "{}: {node}", case.keys);
                let past = has(joint.gusset, edge, &format!("{node}/past"), &format!("{node}/past/l"));
                assert_eq!(past > 0, case.mm(&format!("{node}/past/l")).is_some(), "{}: {node}", case.keys);
            }
        }
    }
}

#[test]
fn the_solids_are_the_pieces_of_the_bill() {
    for case in CASES.iter() {
        let truss = case.truss();
        for (place, part) in truss.parts.iter().enumerate() {
            let solids: Vec<&Solid> = truss.solids.iter().filter(|solid| solid.part == place).collect();
            assert_eq!(solids.iter().map(|solid| solid.count()).sum::<usize>(), part.count, "{}: {part:?}", case.keys);
            let (solid, outline) = (solids[0], solids[0].outline());
            let joint = truss.joints.iter().find(|joint| truss.solids[joint.gusset].part == place);
            let [x, y] = joint.map_or(way(outline[0], outline[1]), |joint| joint.along);
            let [mut long, high] = [[x, y], [-y, x]].map(|axis| range(outline, axis)).map(|[from, to]| to - from);
            if solid.kind == Kind::Cover {
                long *= solid.prisms.len() as f64;
            }
            let mut found = [long, high, solid.prisms.last().unwrap().across[1] - solid.prisms[0].across[0]];
            let mut listed = [part.length, part.section[0], part.section[1]];
            [&mut found, &mut listed].into_iter().for_each(|sizes| sizes.sort_by(f64::total_cmp));
            let is_same = found.iter().zip(listed).all(|(found, listed)| (found - listed).abs() < 1e-6);
            assert!(is_same, "{}: {found:?} {part:?}", case.keys);
        }
        assert!((truss.parts.iter().map(|part| part.mass).sum::<f64>() - truss.mass).abs() <= 0.5);
    }
}

#[test]
fn angles_are_tied_no_farther_apart_than_the_code_allows() {
    for case in CASES.iter() {
        let truss = case.truss();
        for member in &truss.members {
            let id = format!("{}_{}", ["top", "bottom", "diagonal", "post"][member.role as usize], &member.mark[2..]);
            let [from, to] = member.joints.map(|joint| truss.joints[joint].at);
            let (along, pitch) = (way(from, to), case.mm(&format!("{id}/packings/s")).unwrap());
            let seams = truss.seams.iter().filter(|seam| seam.joins[0] == member.angles);
            let mut tied: Vec<[f64; 2]> = seams.map(|seam| range(&seam.ends, along)).collect();
            tied.sort_by(|one, other| one[0].total_cmp(&other[0]));
            let mut reach = tied[0][1];
            for [start, end] in tied {
                let is_own = (dot(from, along)..dot(to, along)).contains(&f64::midpoint(reach, start));
                assert!(!is_own || start - reach <= pitch, "{}: {id} {}", case.keys, start - reach);
                reach = reach.max(end);
            }
        }
    }
}

#[test]
fn only_the_joints_of_midspan_are_welded_on_site() {
    for case in CASES.iter() {
        let truss = case.truss();
        let field: Vec<&Seam> = truss.seams.iter().filter(|seam| seam.is_field).collect();
        // Heels and toes of two chords and a diagonal, and two edges of two covers on two sides.
        assert_eq!(field.len(), 6 + 8, "{}", case.keys);
        assert!(field.iter().all(|seam| (seam.ends[0][0] - truss.span / 2.0).abs() < 1500.0), "{}", case.keys);
    }
}

#[test]
fn the_sweep_has_every_kind_of_joint() {
    let any = |is_it: &dyn Fn(&Solid) -> bool| CASES.iter().any(|case| case.truss().solids.iter().any(is_it));
    assert!(
        any(&|solid| solid.kind == Kind::Shim) && any(&|solid| solid.kind == Kind::Cover && solid.prisms.len() == 2)
    );
    assert!(any(&|solid| solid.kind == Kind::Gusset && !solid.is_rectangular()));
}
