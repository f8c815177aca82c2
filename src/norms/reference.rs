//! Tests the tables of this layer against the figures of the codes, which `tests/data` holds.

use super::axial::{self, Axis, Curve};
use super::footing::{self, Panel};
use super::lateral::{self, Bracing, Loading, Segment, Stiffness};
use super::sections::{self, Reserve};
use super::steel::{Owner, Product, Steel};
use super::unequal::{Span, Unequal};
use super::web::{self, Web};
use super::welds::Process;
use super::{Code, bending, bolts, connections, fatigue, loads, plates, shape_factor, shells, welds};
use crate::calc::{Source, Term, Trace, Val, Value, data};

/// A trace that names its own inputs.
struct Bench(Trace, usize);

impl Bench {
    fn new(code: Code) -> Self {
        Self(Trace::new(code as usize), 0)
    }

    fn given(&mut self, value: f64, unit: &'static str) -> Val {
        self.1 += 1;
        self.0.input(&*format!("x_{}", self.1), &Term::new("", "x", unit), value, Source::ASSIGNMENT, None).unwrap()
    }

    fn step(&self, name: &str) -> f64 {
        match self.0.find(name).map(|step| &step.value) {
            Some(Value::Number(value)) => *value,
            _ => panic!("no step {name}"),
        }
    }

    fn steel(&mut self) -> Steel {
        Steel::look_up(&mut self.0, "С255", Product::Plate, 10.0, Owner::MAIN).unwrap()
    }

    /// Checks a panel of a 1000 × 10 web with this δ and a/hef, under a local load.
    fn web_panel(&mut self, fixity: f64, aspect: f64) {
        let [depth, thickness, length, width, spread] =
            [1000.0, 10.0, 1000.0 * aspect, 1250.0 * fixity, 200.0].map(|size| self.given(size, "мм"));
        let [rs, stress] = [140.0, 50.0].map(|stress| self.given(stress, "МПа"));
        let [slenderness, gamma_c] = [3.4, 1.0].map(|value| self.given(value, ""));
        let web = Web { depth, thickness, slenderness, steel: self.steel(), rs, gamma_c };
        let (flange, local) = ([width, thickness], Some([stress, spread]));
        web.check(&mut self.0, &web::Panel { name: "", length, flange, sigma: stress, tau: stress, local }).unwrap();
    }

    /// Finds φb of a 6 m beam with equal flanges, held at its ends.
    fn unbraced_beam(&mut self, loading: Loading) {
        let [length, depth, width, flange, web] = [6000.0, 400.0, 200.0, 13.0, 8.0].map(|size| self.given(size, "мм"));
        let [inertia_x, inertia_y] = [23700.0, 1740.0].map(|inertia| self.given(inertia, "см⁴"));
        let segment = Segment { length, bracing: Bracing::Ends, depth, width, flange };
        let (section, steel) = (Stiffness { web, inertia_x, inertia_y, is_channel: false }, self.steel());
        lateral::rolled_phi_b(&mut self.0, &segment, &section, loading, &steel).unwrap();
    }

    /// The same for unequal flanges, or for a tee.
    fn unequal_beam(&mut self, loading: Loading, is_tee: bool) {
        let [length, depth, upper, lower, width, narrow] =
            [6000.0, 400.0, 170.0, 230.0, 200.0, 150.0].map(|size| self.given(size, "мм"));
        let [x, y, first, second, torsion] =
            [20000.0, 1200.0, 850.0, 350.0, 30.0].map(|inertia| self.given(inertia, "см⁴"));
        let [share, asymmetry] = [0.7, 0.18].map(|value| self.given(value, ""));
        let smaller = (!is_tee).then_some([narrow, first, second]);
        let section =
            Unequal { depth, arms: [upper, lower], width, smaller, share, asymmetry, torsion, inertia: [x, y] };
        let (span, steel) = (Span { length, bracing: Bracing::Ends, loading, compresses_larger: true }, self.steel());
        section.phi_b(&mut self.0, &span, &steel).unwrap();
    }

    /// η in each column of table Д.2 that the row has.
    fn shape_factors(&mut self, kind: &str, ratio: f64) -> Vec<f64> {
        let kind = match kind {
            "1" => &shape_factor::RECTANGLE,
            "4" => &shape_factor::TUBE,
            "5" => &shape_factor::STRONG_I,
            "8" => &shape_factor::WEAK_I,
            "9" => &shape_factor::FREE_EDGE_COMPRESSED,
            "10" => &shape_factor::LARGER_FLANGE_COMPRESSED,
            _ => &shape_factor::BACK_COMPRESSED,
        };
        let columns = [[2.0, 3.0], [8.0, 3.0], [2.0, 6.0], [8.0, 6.0]].into_iter();
        let columns = columns.filter(|[m, slenderness]| ratio <= 1.0 || kind.covers(ratio, *m, *slenderness));
        let read = |column: [f64; 2]| {
            let (ratio, column) = (self.given(ratio, ""), column.map(|value| self.given(value, "")));
            kind.eta(&mut self.0, &format!("eta_{}", self.1), Axis::X, Some(ratio), column).unwrap().value()
        };
        columns.map(read).collect()
    }

    /// `cx` and `cy` of table Е.1.
    fn reserves(&mut self, kind: &str, ratio: f64) -> Vec<f64> {
        let [ratio, gamma_f] = [ratio, 1.4].map(|value| self.given(value, ""));
        let reserve = match kind {
            "1" => Reserve::I(ratio),
            "3" => Reserve::Box(ratio),
            _ => Reserve::Tube,
        };
        let found = [0, 1].map(|axis| sections::reserve(&mut self.0, reserve, axis, gamma_f).unwrap().value());
        if kind == "1" {
            assert_eq!(bending::plastic_reserve(&mut self.0, ratio, gamma_f).unwrap().value(), found[0]);
        }
        found.to_vec()
    }
}

/// What the program reads in a table.
fn read(table: &str, words: &[&str]) -> Vec<f64> {
    let number = |place: usize| words[place].parse::<f64>().unwrap();
    // A row that names no edition first is read under that of 2011.
    let code = Code::from_key(words[0]).unwrap_or(Code::Sp2011);
    let mut bench = Bench::new(code);
    let loading = |word: &str| match word {
        "point_midspan" => Loading::MidspanPoint,
        "two_points_at_thirds" => Loading::ThirdPoints,
        "uniform" => Loading::Uniform,
        _ => Loading::PureBending,
    };
    let single = match table {
        "6" => return sections::bolted_angle_factors(number(0), number(1)).unwrap().to_vec(),
        "12" => {
            bench.web_panel(number(0), 0.7);
            bench.step("c_cr")
        }
        "16" => {
            bench.web_panel(2.0, number(0));
            bench.step("one_wave/c_cr")
        }
        "17" => plates::C_CR_BY_GRADIENT.iter().find(|(node, _)| *node == number(0)).unwrap().1,
        "34" => {
            let (thinness, steel) = (bench.given(number(0), ""), bench.steel());
            shells::axial_critical(&mut bench.0, thinness, &steel).unwrap();
            bench.step("c_shell")
        }
        "35" => fatigue::strength(words[0].parse().unwrap(), number(1)).unwrap(),
        "38" => {
            let process = Process::from_key(words[1]).unwrap();
            welds::least_leg(&mut bench.0, process, number(2), [number(3); 2]).unwrap().value()
        }
        "39" => {
            let factors = welds::penetration(&mut bench.0, Process::from_key(words[0]).unwrap(), number(1));
            return factors.unwrap().map(Val::value).to_vec();
        }
        "40" => {
            let steel = Steel::look_up(&mut bench.0, words[1], Product::Plate, 10.0, Owner::MAIN).unwrap();
            return bolts::spacing(&mut bench.0, &steel).unwrap().map(Val::value).to_vec();
        }
        "42" => {
            let [close, loose] = [false, true].map(|is_loose| {
                let mut bench = Bench::new(Code::Sp2011);
                let diameter = bench.given(24.0, "мм");
                bolts::friction_capacity(&mut bench.0, diameter, words[0], is_loose).unwrap();
                [bench.step("mu"), bench.step("gamma_h")]
            });
            return vec![close[0], close[1], loose[1]];
        }
        "Г.2" => welds::metal_strength(&mut bench.0, words[0]).unwrap().value(),
        "Г.5" => {
            let (shear, tension) = connections::bolt_strengths(code, words[1]);
            return std::iter::once(shear).chain(tension).collect();
        }
        "Г.8" => {
            let diameter = bench.given(number(0), "мм");
            bolts::friction_bolt(&mut bench.0, diameter, "untreated").unwrap();
            bench.step("Rbh")
        }
        "Г.9" => return <[f64; 2]>::from(bolts::areas(bench.given(number(0), "мм")).unwrap()).to_vec(),
        "Д.2" => return bench.shape_factors(words[0], number(1)),
        "Е.1" => return bench.reserves(words[0], number(1)),
        "Е.2 four" | "Е.2 three" => {
            let sides = [200.0, 200.0 * number(0)].map(|side| bench.given(side, "мм"));
            let panel = if table == "Е.2 four" { Panel::FourEdges(sides) } else { Panel::ThreeEdges(sides) };
            let pressure = bench.given(5.0, "МПа");
            panel.moment(&mut bench.0, "1", pressure).unwrap();
            bench.step("panel_1/alpha")
        }
        "Ж.1" => {
            bench.unbraced_beam(loading(words[1]));
            return vec![bench.step("C1"), bench.step("C2")];
        }
        "Ж.5" => {
            bench.unequal_beam(loading(words[0]), words[1] == "tee");
            return vec![bench.step("k_C"), bench.step("D_a")];
        }
        "steel" => {
            let product = match words[1] {
                "plate" => Product::Plate,
                "shape" => Product::Shape,
                _ => Product::ParallelI,
            };
            Steel::look_up(&mut bench.0, words[2], product, number(3), Owner::MAIN).unwrap();
            return ["Ryn", "Run", "Ry"].map(|name| bench.step(name)).to_vec();
        }
        "concrete" => footing::concrete(words[0]).unwrap().1,
        "deflection" => {
            let span = bench.given(number(0), "м");
            loads::deflection_divisor(&mut bench.0, span).unwrap().value()
        }
        _ => panic!("no table {table}"),
    };
    vec![single]
}

/// The data holds the lesser strength where tables 5 and Г.5 differ (classes 5.8 and 8.8), for С590 of 2011
/// (γm = 1.05), and for С440 plate of 60 mm in 2017 (420 for the printed 430).
#[test]
fn tables_give_the_figures_of_the_codes() {
    for [table, arguments, values] in data::rows::<[String; 3]>(include_str!("../../tests/data/tables.csv")) {
        let expected: Vec<f64> = values.split(' ').map(|value| value.parse().unwrap()).collect();
        assert_eq!(read(&table, &arguments.split(' ').collect::<Vec<_>>()), expected, "table {table} at {arguments}");
    }
}

/// Four printed cells depart from the formula. At 3.8 on curve a the program applies the cap 7.6/λ̄² already.
#[test]
fn formula_8_gives_table_d1_of_2011_but_for_five_cells() {
    let mut departures = Vec::new();
    let cells: Vec<(f64, char, f64)> = data::rows(include_str!("../../tests/data/phi_2011.csv"));
    for (slenderness, letter, printed) in cells {
        let mut bench = Bench::new(Code::Sp2011);
        let conditional = bench.given(slenderness, "");
        let curve = [Curve::A, Curve::B, Curve::C]["abc".find(letter).unwrap()];
        let gap = (axial::sp_phi(&mut bench.0, Axis::X, conditional, curve).unwrap().value() - printed).abs();
        assert!(gap < 0.0085, "{slenderness} {letter}: {gap}");
        departures.extend((gap > 0.0016).then_some((slenderness, letter)));
    }
    departures.sort_by(|one, other| one.partial_cmp(other).unwrap());
    assert_eq!(departures, [(0.4, 'b'), (0.4, 'c'), (0.6, 'c'), (1.2, 'c'), (3.8, 'a')]);
}

#[test]
fn grids_keep_the_size_the_sum_and_the_trends_of_their_tables() {
    // The trends down a column and along a row are 1, -1, or 0 where the table has none.
    let grids = [
        ("tables/d3_2011", 546, 97.907, [-1.0, -1.0]),
        ("tables/d3_2017", 367, 87.822, [-1.0, -1.0]),
        ("tables/d4_2011", 546, 80.219, [-1.0, -1.0]),
        ("tables/d4_2017", 297, 64.531, [-1.0, -1.0]),
        ("tables/d5_1", 77, 210.01, [-1.0, 1.0]),
        ("tables/d5_2", 77, 233.51, [0.0, 1.0]),
        ("tables/d5_3", 77, 265.53, [0.0, 1.0]),
        ("tables/d5_4", 77, 311.96, [-1.0, 1.0]),
        ("tables/i3", 120, 360.4, [1.0, 1.0]),
        ("tables/i4", 119, 230.23, [1.0, 0.0]),
        ("tables/i5_mu11", 135, 162.22, [-1.0, 1.0]),
        ("tables/i5_mu12", 135, 323.71, [-1.0, 1.0]),
        ("tables/i6_mu11", 135, 138.9, [-1.0, 1.0]),
        ("tables/i6_mu12", 135, 228.76, [-1.0, 1.0]),
        ("web_alpha", 48, 6.994, [-1.0, -1.0]),
        ("web_c1", 70, 1229.9, [-1.0, -1.0]),
        ("web_c2", 48, 88.09, [1.0, 1.0]),
    ];
    for (name, count, sum, [down, along]) in grids {
        let text = std::fs::read_to_string(format!("{}/src/norms/{name}.csv", env!("CARGO_MANIFEST_DIR"))).unwrap();
        let cells: Vec<(f64, f64, f64)> = data::rows(text.leak());
        assert_eq!(cells.len(), count, "{name}");
        assert!((cells.iter().map(|cell| cell.2).sum::<f64>() - sum).abs() < 1e-6, "{name}");
        assert!(cells.is_sorted_by(|one, other| (one.0, one.1) < (other.0, other.1)), "{name}");
        for (place, one) in cells.iter().enumerate() {
            for other in cells[place + 1..].iter().filter(|other| one.0 == other.0 || one.1 == other.1) {
                let trend = if one.0 == other.0 { along } else { down };
                assert!(trend * (other.2 - one.2) >= 0.0, "{name}: {one:?}, {other:?}");
            }
        }
    }
}
