//! Seeded parts of stepped columns over the range of crane buildings, and the same sections checked by `member`.

use crate::support::{CODES, Run, SNIP, run};

struct Seeded(u64);

impl Seeded {
    fn between(&mut self, from: f64, to: f64) -> f64 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (from + (to - from) * (self.0 >> 40) as f64 / f64::from(1 << 24)).round()
    }

    /// Rows of N, the two moments and Q, each up to its greatest size.
    fn rows(&mut self, count: usize, [force, moment, length]: [f64; 3]) -> Vec<[f64; 4]> {
        let mut row = |_| {
            let [top, bottom] = [0; 2].map(|_| self.between(-moment, moment));
            [-self.between(0.1 * force, force), top, bottom, ((bottom - top) / length).round()]
        };
        (0..count).map(&mut row).collect()
    }
}

fn listed(rows: &[[f64; 4]], row: impl Fn([f64; 4]) -> String) -> String {
    format!("forces: [{}]", rows.iter().map(|forces| format!("{{{}}}", row(*forces))).collect::<Vec<_>>().join(", "))
}

fn upper_forces(rows: &[[f64; 4]]) -> String {
    listed(rows, |[n, top, bottom, q]| format!("N: {n} кН, M_top: {top} кН·м, M_bottom: {bottom} кН·м, Q: {q} кН"))
}

fn lower_forces(rows: &[[f64; 4]]) -> String {
    listed(rows, |[n, top, bottom, q]| {
        format!("N_top: {n} кН, M_top: {top} кН·м, N_bottom: {n} кН, M_bottom: {bottom} кН·м, Q: {q} кН")
    })
}

/// `member` under the same section, lengths and γc. Its `bracing` is that of clause 9.2.5.
fn member(code: &str, keys: &str, [x, y]: [f64; 2], forces: &str) -> Run {
    let common = "steel: С255, gamma_c: 1.05, action: dynamic, bracing: several, load: moment";
    run(code, &format!("type: member, {common}, length_x: {x} м, length_y: {y} м, {keys}, {forces}"))
}

#[test]
fn welded_parts_pass_and_member_finds_them_no_worse() {
    let mut seeded = Seeded(35);
    for place in 0..48 {
        let (code, is_upper) = (CODES[place % 3], place % 2 == 0);
        let (length, depth, force) = if is_upper {
            (seeded.between(35.0, 75.0) / 10.0, [450.0, 700.0, 1000.0][place / 6 % 3], seeded.between(200.0, 2000.0))
        } else {
            (seeded.between(6.0, 14.0), [750.0, 1000.0][place / 6 % 2], seeded.between(600.0, 3500.0))
        };
        let moment = seeded.between(0.2 * depth, 1.8 * depth);
        let rows = seeded.rows(8, [force, moment, length]);
        let lengths = if is_upper { [3.0 * length, length - 1.25] } else { [2.0 * length, length] };
        let (kind, forces) = if is_upper { ("upper", upper_forces(&rows)) } else { ("lower", lower_forces(&rows)) };
        let keys = format!(
            "type: {kind}_column, steel: С255, length: {length} м, length_x: {:.2} м, length_y: {:.2} м, depth: {depth} мм",
            lengths[0], lengths[1]
        );
        let column = run(code, &format!("{keys}, {forces}"));
        assert!(
            column.passes() && column.utilisation() > 0.6,
            "{code} {keys} {}: {:?}",
            column.utilisation(),
            column.failed()
        );
        if code == SNIP {
            continue;
        }
        let same = listed(&rows, |[n, top, bottom, q]| {
            let at = |share: f64| (top + (bottom - top) * share * lengths[1] / length).abs();
            let (greatest, middle) = (top.abs().max(bottom.abs()), at(1.0 / 3.0).max(at(2.0 / 3.0)));
            format!("N: {n} кН, Mx: {greatest} кН·м, Mx_middle: {middle:.2} кН·м, Qx: {q} кН")
        });
        let (web, flange) = column.section().split_once('+').unwrap();
        let ribs = column.step("stiffener/a_max").map(|pitch| format!(", stiffener_spacing: {} мм", pitch["value"]));
        let keys = format!("section: {{web: {web}, flange: {flange}}}{}", ribs.unwrap_or_default());
        let other = member(code, &keys, lengths, &same);
        let (own, theirs) = (column.utilisation(), other.utilisation());
        assert!(
            own >= theirs - 0.003,
            "{code} {keys} {}: {own} {theirs} {}",
            column.section(),
            other.trace["elements"][0]
        );
    }
}

#[test]
fn laced_parts_pass_over_the_range() {
    let mut seeded = Seeded(36);
    for place in 0..48 {
        let (code, length) = (CODES[place % 3], seeded.between(6.0, 20.0));
        let depth = [1250.0, 1500.0, 1750.0, 2000.0][place / 3 % 4];
        let force = seeded.between(500.0, 4.5 * depth);
        let moment = seeded.between(0.2 * force, 0.9 * force) * (depth / 1250.0);
        let forces = lower_forces(&seeded.rows(8, [force, moment.round(), length]));
        let keys = format!("type: lower_column, length: {length} м, length_x: {} м, depth: {depth} мм", 2.0 * length);
        let column = run(code, &format!("{keys}, {forces}"));
        let used = column.utilisation();
        assert!(column.passes() && used > 0.75, "{code} {keys} {forces} {used}: {:?}", column.failed());
    }
}

/// `member` takes equal branches only, so each branch goes to it alone, under the force that statics gives.
#[test]
fn member_finds_rolled_branches_and_diagonals_no_worse() {
    for code in &CODES[..2] {
        let keys = "type: lower_column, steel: С255, length: 9 м, length_x: 18 м, depth: 1250 мм, catalog: gost-26020, \
            section: 40Б1, outer_section: 40У, node_spacing: 1800 мм, diagonal: 75x6";
        let column = run(code, &format!("{keys}, {}", lower_forces(&[[-1100.0, -450.0, 400.0, 95.0]])));
        let (areas, distance) = ([61.25, 61.5], 1.25 - 0.0275);
        for (scope, section, area, moment) in [
            ("crane", "catalog: gost-26020, section: 40Б1", areas[0], 450.0),
            ("outer", "section: 40У", areas[1], 400.0),
        ] {
            let force = 1100.0 * area / (areas[0] + areas[1]) + moment / distance;
            let other = member(code, section, [9.0, 1.8], &format!("forces: [{{N: -{force:.1} кН}}]"));
            // The strong axis of a profile is its x.
            for (own, theirs) in [("buckling_y", "buckling_x"), ("buckling_x", "buckling_y")] {
                column.expect(0.003, &[(&format!("{scope}/{own}"), other.value(theirs, ""), "")]);
            }
        }
        let length = f64::hypot(distance, 0.9);
        let keys = format!("section: 75x6, catalog: gost-8509, length: {length:.3} м, role: secondary, steel: С255");
        let angle = run(code, &format!("type: member, {keys}, forces: [{{N: -{:.2} кН}}]", 47.5 * length / distance));
        column.expect(0.003, &[("lacing/buckling", angle.utilisation(), "")]);
    }
}
