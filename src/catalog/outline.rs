//! Recomputes every catalogue row from its outline, fillets and flange slope included.

use super::{Catalog, Profile, angles, hollow};

type Point = (f64, f64);

/// The points of an arc of radius `radius` that rounds the corner `at`.
fn fillet(before: Point, at: Point, after: Point, radius: f64) -> Vec<Point> {
    let toward = |to: Point| {
        let length = (to.0 - at.0).hypot(to.1 - at.1);
        ((to.0 - at.0) / length, (to.1 - at.1) / length)
    };
    let (one, other) = (toward(before), toward(after));
    let half = (one.0 * other.0 + one.1 * other.1).acos() / 2.0;
    let middle = toward((at.0 + one.0 + other.0, at.1 + one.1 + other.1));
    let centre = (at.0 + middle.0 * radius / half.sin(), at.1 + middle.1 * radius / half.sin());
    let facing = (-middle.1).atan2(-middle.0);
    let sweep = (std::f64::consts::FRAC_PI_2 - half) * (one.1 * other.0 - one.0 * other.1).signum();
    let angles = (-32..=32).map(|part| facing + sweep * f64::from(part) / 32.0);
    angles.map(|angle| (centre.0 + radius * angle.cos(), centre.1 + radius * angle.sin())).collect()
}

/// The upper right quarter of an I-beam, or the upper half of a channel, in cm.
fn outline(catalog: Catalog, row: &Profile) -> Vec<Point> {
    let (web, tip) = if catalog.is_channel() { (row.tw_mm, row.b_mm) } else { (row.tw_mm / 2.0, row.b_mm / 2.0) };
    let slope = match (catalog, row.series.as_str()) {
        (Catalog::Gost8239, _) => 0.12,
        (Catalog::Gost8240, "У") => 0.10,
        _ => 0.0,
    };
    let (top, rise) = (row.h_mm / 2.0, slope * (tip - web) / 2.0);
    let (root, toe) = ((web, top - row.tf_mm - rise), (tip, top - row.tf_mm + rise));
    let mut points = vec![(0.0, 0.0), (web, 0.0)];
    points.extend(fillet((web, 0.0), root, toe, row.r_root_mm));
    points.extend(fillet(root, toe, (tip, top), row.r_toe_mm));
    points.extend([(tip, top), (0.0, top)]);
    points.into_iter().map(|(x, y)| (x / 10.0, y / 10.0)).collect()
}

/// ∫dA, ∫x dA, ∫y dA, ∫x² dA and ∫y² dA over a polygon.
fn integrals(points: &[Point]) -> [f64; 5] {
    let mut sums = [0.0; 5];
    for ((x1, y1), (x2, y2)) in points.iter().zip(points.iter().cycle().skip(1)) {
        let terms = [
            0.5,
            (x1 + x2) / 6.0,
            (y1 + y2) / 6.0,
            (x1 * x1 + x1 * x2 + x2 * x2) / 12.0,
            (y1 * y1 + y1 * y2 + y2 * y2) / 12.0,
        ];
        for (sum, term) in sums.iter_mut().zip(terms) {
            *sum += term * (x1 * y2 - x2 * y1);
        }
    }
    sums
}

#[test]
fn every_row_follows_from_its_geometry() {
    let counts = Catalog::ALL.map(|catalog| catalog.profiles().len());
    assert_eq!(counts, [17, 91, 341, 36]);
    for catalog in Catalog::ALL {
        for row in catalog.profiles() {
            let parts = if catalog.is_channel() { 2.0 } else { 4.0 };
            let [area, moment_y, moment_x, about_back, inertia_x] =
                integrals(&outline(catalog, row)).map(|sum| sum * parts);
            let z0 = if catalog.is_channel() { moment_y / area } else { 0.0 };
            let inertia_y = about_back - area * z0 * z0;
            let edge = if catalog.is_channel() { row.b_mm / 10.0 - z0 } else { row.b_mm / 20.0 };
            let figures = [
                ("A", row.area_cm2, area),
                ("mass", row.mass_kg_m, 0.785 * area),
                ("Ix", row.inertia_x_cm4, inertia_x),
                ("Wx", row.modulus_x_cm3, inertia_x / (row.h_mm / 20.0)),
                ("ix", row.gyration_x_cm, (inertia_x / area).sqrt()),
                ("Sx", row.half_moment_x_cm3, moment_x / 2.0),
                ("Iy", row.inertia_y_cm4, inertia_y),
                ("Wy", row.modulus_y_cm3, inertia_y / edge),
                ("iy", row.gyration_y_cm, (inertia_y / area).sqrt()),
                ("z0", row.z0_cm.unwrap_or(0.0), z0),
            ];
            for (name, printed, exact) in figures {
                let decimals = printed.to_string().split_once('.').map_or(0, |(_, fraction)| fraction.len());
                let share = if row.status == "deviates" { 0.015 } else { 0.005 };
                let allowed = 0.5 * 0.1_f64.powi(decimals as i32) + share * exact;
                assert!(
                    (printed - exact).abs() <= allowed,
                    "{catalog:?} {} {name}: {printed}, geometry {exact}",
                    row.designation
                );
            }
        }
    }
}

/// Each figure is within half a printed digit and 1.5 % of the geometry's.
fn assert_near<const N: usize>(name: &str, figures: [(f64, f64); N]) {
    for (printed, exact) in figures {
        assert!((printed - exact).abs() <= 0.005 + 0.015 * exact, "{name}: {printed}, geometry {exact}");
    }
}

#[test]
fn every_angle_follows_from_its_geometry() {
    assert_eq!([angles::EQUAL.len(), angles::UNEQUAL.len()], [118, 62]);
    for row in angles::EQUAL.iter().chain(angles::UNEQUAL.iter()) {
        let [long, short, t] = [row.h_mm, row.b_mm, row.t_mm].map(|size| size / 10.0);
        let mut points = vec![(0.0, 0.0), (short, 0.0)];
        points.extend(fillet((short, 0.0), (short, t), (t, t), row.r_toe_mm / 10.0));
        points.extend(fillet((short, t), (t, t), (t, long), row.r_root_mm / 10.0));
        points.extend(fillet((t, t), (t, long), (0.0, long), row.r_toe_mm / 10.0));
        points.push((0.0, long));
        let [area, moment_y, moment_x, ..] = integrals(&points);
        let (x0, y0) = (moment_y / area, moment_x / area);
        let spread = |degrees: i32| {
            let (sin, cos) = f64::from(degrees).to_radians().sin_cos();
            let turn = |(x, y): &Point| ((x - x0) * cos + (y - y0) * sin, (y - y0) * cos - (x - x0) * sin);
            integrals(&points.iter().map(turn).collect::<Vec<Point>>())[3]
        };
        let least = (0..=45).map(spread).fold(f64::MAX, f64::min);
        assert_near(
            &row.designation,
            [
                (row.area_cm2, area),
                (row.x0_cm, x0),
                (row.y0_cm, y0),
                (row.inertia_x_cm4, spread(90)),
                (row.inertia_y_cm4, spread(0)),
                (row.gyration_x_cm, (spread(90) / area).sqrt()),
                (row.gyration_y_cm, (spread(0) / area).sqrt()),
                (row.gyration_min_cm, (least / area).sqrt()),
            ],
        );
    }
}

#[test]
fn every_hollow_section_follows_from_its_geometry() {
    assert_eq!([hollow::BOXES.len(), hollow::TUBES.len()], [581, 794]);
    for row in hollow::BOXES.iter() {
        let quarter = |less: f64| {
            let (x, y) = ((row.b_mm / 2.0 - less) / 10.0, (row.h_mm / 2.0 - less) / 10.0);
            let corner = fillet((x, 0.0), (x, y), (0.0, y), (row.r_outer_mm - less) / 10.0);
            integrals(&[vec![(0.0, 0.0), (x, 0.0)], corner, vec![(0.0, y)]].concat())
        };
        let [area, _, moment, inertia_y, inertia_x] =
            std::array::from_fn(|sum| 4.0 * (quarter(0.0)[sum] - quarter(row.t_mm)[sum]));
        assert_near(
            &row.designation,
            [
                (row.area_cm2, area),
                (row.inertia_x_cm4, inertia_x),
                (row.inertia_y_cm4, inertia_y),
                (row.modulus_x_cm3, 20.0 * inertia_x / row.h_mm),
                (row.modulus_y_cm3, 20.0 * inertia_y / row.b_mm),
                (row.gyration_x_cm, (inertia_x / area).sqrt()),
                (row.gyration_y_cm, (inertia_y / area).sqrt()),
                (row.half_moment_x_cm3, moment / 2.0),
            ],
        );
    }
    for row in hollow::TUBES.iter() {
        let [outer, inner] = [row.d_mm / 20.0, row.d_mm / 20.0 - row.t_mm / 10.0];
        let [area, inertia] = [outer.powi(2) - inner.powi(2), (outer.powi(4) - inner.powi(4)) / 4.0]
            .map(|sum| sum * std::f64::consts::PI);
        assert_near(
            &row.designation,
            [
                (row.area_cm2, area),
                (row.inertia_cm4, inertia),
                (row.modulus_cm3, inertia / outer),
                (row.gyration_cm, (inertia / area).sqrt()),
            ],
        );
    }
}
