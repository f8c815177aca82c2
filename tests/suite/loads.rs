//! Roof, snow, wind and crane loads, against the crane-building guide and derivations made by hand.

use proptest::prelude::*;

use crate::properties::for_all;
use crate::support::{CODES, Run, SNIP, example, project, refusal, run, run_text, try_text};

const SP: &str = CODES[0];
/// Two or three results in a row, each rounded to four digits.
const ROUNDING: f64 = 0.0015;

fn warnings(run: &Run) -> String {
    run.calculation.warnings().join("\n")
}

#[track_caller]
fn refuses(code: &str, element: &str, words: &[&str]) {
    let message = refusal(code, element).split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(words.iter().all(|word| message.contains(word)), "{message}");
}

fn snow(code: &str, site: &str, rest: &str) -> Run {
    run(code, &format!("type: snow, site: {{{site}}}, bay: 12 м, {rest}"))
}

fn wind(site: &str, truss: f64, top: f64, rest: &str) -> String {
    format!("type: wind, site: {{{site}}}, span: 30 м, bay: 12 м, truss_level: {truss} м, top_level: {top} м, {rest}")
}

fn crane(crane: &str, span: f64, bay: f64) -> String {
    format!("type: crane_load, span: {span} м, bay: {bay} м, crane: {{{crane}}}")
}

#[test]
fn layers_add_up_and_a_slope_weighs_more_on_the_plan() {
    let roof = "roof: [{value: 0.4 кПа}, {thickness: 100 мм, density: 600 кг/м3, gamma_f: 1.2}, \
                {thickness: 4 см, density: 25 кН/м3, gamma_f: 1.1}]";
    for code in CODES {
        let run =
            run(code, &format!("type: roof_load, {roof}, bay: 6 м, span: 24 м, panel: 3 м, slope: 75 %, gamma_n: 1.1"));
        // 0.4·1.3 + 0.6·1.2 + 1·1.1 = 2.34, and the slope is the 3-4-5 triangle.
        let g = 1.1 * 2.34 * 6.0 / 0.8;
        let expected = [("g0n", 2.0, "кПа"), ("g0", 2.34, "кПа"), ("gn", 15.0, "кН/м"), ("g", g, "кН/м")];
        run.expect(ROUNDING, &[&expected[..], &[("Fg", 3.0 * g, "кН"), ("Rg", 12.0 * g, "кН")]].concat());
    }
}

#[test]
fn a_slope_is_an_angle_a_grade_or_a_ratio() {
    for (slope, angle) in [("45°", 45.0), ("100 %", 45.0), ("1:1", 45.0), ("1/8", 7.125), ("0", 0.0), ("12 град", 12.0)]
    {
        snow(SP, "snow_region: I", &format!("slope: {slope}")).expect(0.0, &[("alpha", angle, "°")]);
    }
    for slope in ["5", "90°", "-3°", "1:0", "2:3", "3 м", "крутой"] {
        refuses(
            SP,
            &format!("type: snow, site: {{snow_region: I}}, bay: 6 м, slope: {slope}"),
            &["уклон кровли", "1:8"],
        );
    }
}

#[test]
fn a_layer_has_exactly_one_weight() {
    let roof = |layers: &str| format!("type: roof_load, bay: 6 м, roof: [{layers}]");
    refuses(SP, &roof(""), &["состав покрытия пуст"]);
    refuses(SP, &roof("{value: 1 кПа}, {thickness: 5 мм}"), &["вес слоя 2 не задан"]);
    refuses(SP, &roof("{value: 1 кПа, thickness: 5 мм, density: 1 т/м3}"), &["задан дважды"]);
}

/// The guide's table of load cases has 378 кН on a column, and its truss 50.4 кН at a node.
#[test]
fn snow_gives_the_loads_of_the_guide() {
    let frame = snow(SP, "snow_region: III", "span: 30 м");
    frame.expect(0.0, &[("s", 25.2, "кН/м"), ("Rs", 378.0, "кН"), ("Rs_near", 283.5, "кН"), ("Rs_far", 94.5, "кН")]);
    snow(SP, "snow_region: 2", "panel: 3 м").expect(0.0, &[("Fs", 50.4, "кН")]);
    assert_eq!(warnings(&frame), "");
}

#[test]
fn each_edition_has_its_own_snow_and_unconfirmed_values_warn() {
    for (code, service, design) in [(CODES[0], 2.0, 2.8), (CODES[1], 1.68, 2.352), (SNIP, 1.68, 2.4)] {
        let run = snow(code, "snow_region: IV", "");
        run.expect(0.0, &[("S0", service, "кПа"), ("S", design, "кПа")]);
        assert_eq!(warnings(&run).contains("не сверен"), code != SP);
        assert_eq!(warnings(&snow(code, "Sg: 2 кПа", "")), "");
        assert_eq!(warnings(&snow(code, "city: Казань", "override: {Sg: 2 кПа}")), "");
    }
    snow(SP, "snow_region: IV", "c_e: 0.85, c_t: 0.8, slope: 5 %").expect(0.0, &[("S0", 1.36, "кПа")]);
    refuses(SP, "type: snow, site: {snow_region: I}, bay: 6 м, c_t: 0.8", &["более 3 %"]);
    refuses(SP, "type: snow, site: {snow_region: I}, bay: 6 м, c_e: 0.8, slope: 12°", &["до 10°"]);
    refuses(SP, "type: snow, site: {snow_region: I, terrain: C}, bay: 6 м, c_e: 0.8", &["A или B"]);
    assert!(warnings(&snow(SP, "city: Пермь, snow_region: I", "c_e: 1")).contains("известен район"));
    refuses(SNIP, "type: snow, site: {snow_region: I}, bay: 6 м, c_e: 0.8", &["c_e"]);
}

#[test]
fn snow_slides_off_steep_roofs_and_drifts_on_middling_ones() {
    for (angle, mu, drifts) in [(14, 1.0, false), (15, 1.0, true), (36, 0.8, true), (45, 0.5, false), (70, 0.0, false)]
    {
        let run = snow(SP, "snow_region: II", &format!("slope: {angle}°"));
        run.expect(ROUNDING, &[("mu", mu, ""), ("s", 16.8 * mu, "кН/м")]);
        assert_eq!(run.step("s_heavy").is_some(), drifts);
        if drifts {
            run.expect(ROUNDING, &[("s_light", 12.6 * mu, "кН/м"), ("s_heavy", 21.0 * mu, "кН/м")]);
        }
    }
}

#[test]
fn a_city_gives_its_own_snow_and_the_greater_of_two_readings() {
    for (site, cover) in [
        ("city: Казань", 2.3),
        ("city: г. нижний  новгород", 2.1),
        ("city: Киров (Калужская обл.)", 1.5),
        ("city: 'Киров, Кировская область'", 2.1),
        ("city: Казань, snow_region: V", 2.5),
        ("city: Казань, snow_region: V, Sg: 3 кПа", 3.0),
    ] {
        let run = snow(SP, site, "");
        assert_eq!((run.value("Sg", "кПа"), warnings(&run).as_str()), (cover, ""), "{site}");
    }
    let disputed = snow(SP, "city: Орел", "");
    assert!(disputed.value("Sg", "кПа") == 1.5 && warnings(&disputed).contains("1,4 и 1,5"));
    let older = snow(SNIP, "city: Казань", "");
    assert!(older.value("Sg", "кПа") == 2.4 && warnings(&older).contains("картами"));
}

#[test]
fn an_unclear_site_is_refused_with_the_candidates() {
    for (site, words) in [
        ("city: Киров", &["Киров (Калужская область)", "Киров (Кировская область)"][..]),
        ("city: Киров (Тверская)", &["нет в списке", "Киров (Кировская область)"]),
        ("city: Екатиринбург", &["Екатеринбург (Свердловская область)"]),
        ("city: Новгород", &["Великий Новгород", "Нижний Новгород"]),
        ("city: Paris", &["нет в списке", "wind_region"]),
        ("city: Дербент", &["ветровой район города Дербент", "wind_region"]),
        ("snow_region: III", &["ни город, ни ветровой район"]),
        ("wind_region: VIII", &["Ia, I, II"]),
        ("wind_region: I, snow_region: 0", &["снеговой район задан неверно"]),
        ("wind_region: I, terrain: D", &["типа местности"]),
    ] {
        refuses(SP, &wind(site, 10.0, 13.0, ""), words);
    }
}

#[test]
fn the_equivalent_wind_factor_is_that_of_the_guides_table() {
    for (height, factor) in [(15.0, 0.641), (20.0, 0.711), (25.0, 0.773), (30.0, 0.825), (35.0, 0.874), (40.0, 0.92)] {
        let run = run(SNIP, &wind("wind_region: I, terrain: В", height, height + 3.0, "pulsation: false"));
        run.expect(0.003, &[("k_eq", factor, "")]);
    }
}

#[test]
fn wind_under_the_snip_follows_the_guide() {
    let site = "wind_region: IV, terrain: B";
    let run_with = |rest: &str| run(SNIP, &wind(site, 15.0, 22.0, rest));
    // ∫k·z dz up to 15 м is 72.083, and ∫k dz from 15 to 22 м is 5·0.8 + 2·0.8625.
    let (wall, roof) = (1.4 * 0.48 * 2.0 * 72.083 / 225.0, 1.4 * 0.48 * 5.725 * 12.0);
    let plain = run_with("");
    plain.expect(ROUNDING, &[("q_windward", 0.8 * wall * 12.0, "кН/м"), ("q_leeward", 0.6 * wall * 12.0, "кН/м")]);
    plain.expect(ROUNDING, &[("W_windward", 0.8 * roof, "кН"), ("W", 1.4 * roof, "кН")]);
    assert!(plain.step("nu").is_none() && warnings(&plain).is_empty());
    let posts = run_with("post_spacing: 6 м");
    posts.expect(ROUNDING, &[("q_windward", 0.8 * wall * 6.0, "кН/м"), ("W", 1.4 * (roof + wall * 6.0 * 7.5), "кН")]);
    assert!(run(SNIP, &wind("wind_region: I, terrain: C", 15.0, 18.0, "")).step("nu").is_some());
}

#[test]
fn wind_under_the_sp_has_gusts_and_the_pressure_of_the_top() {
    for code in &CODES[..2] {
        let run = run(code, &wind("wind_region: II, terrain: B", 12.0, 15.0, "length: 60 м"));
        // Each factor is midway between its nodes; ν between four of them.
        let (k, zeta, nu) = (0.75, 0.99, (0.72 + 0.7 + 0.63 + 0.61) / 4.0);
        let line = 1.4 * 0.3 * k * (1.0 + zeta * nu) * 12.0;
        run.expect(ROUNDING, &[("nu", nu, ""), ("q_windward", 0.8 * line, "кН/м"), ("q_leeward", 0.5 * line, "кН/м")]);
        run.expect(ROUNDING, &[("W", 1.3 * line * 3.0, "кН")]);
        assert_eq!(warnings(&run), "");
    }
    let site = "wind_region: Iа, terrain: C";
    assert!(warnings(&run(SP, &wind(site, 6.0, 9.0, "pulsation: false"))).contains("пульсация"));
    // Terrain C has one k and one ζ up to 10 м, so both diagrams are the same.
    let [flat, stepped] = ["", "profile: by_height"].map(|rest| run(SP, &wind(site, 6.0, 9.0, rest)));
    stepped.expect(
        ROUNDING,
        &[("q_leeward", flat.value("q_leeward", "кН/м"), "кН/м"), ("W", flat.value("W", "кН"), "кН")],
    );
    assert!(warnings(&stepped).contains("эквивалентной высоте"));
}

#[test]
fn impossible_buildings_are_refused() {
    let site = "wind_region: I";
    refuses(SP, &wind(site, 10.0, 10.0, ""), &["не выше низа ригеля"]);
    refuses(SP, &wind(site, 10.0, 13.0, "post_spacing: 8 м"), &["фахверка"]);
    refuses(SP, &wind(site, 10.0, 13.0, "length: 6 м"), &["короче шага"]);
    CODES.iter().for_each(|code| refuses(code, &wind(site, 10.0, 301.0, ""), &["вне таблицы"]));
}

/// The guide prints no crane data. Its braking case has a jump of 31 кН in the shear, which the catalogue gives.
/// Its 1111 and 405 кН need a wheel load of 360 кН and a mass of 66.3 т, found from them.
#[test]
fn the_crane_of_the_guide() {
    let listed = run(SNIP, &crane("capacity: 32/5 т, duty: 7К", 30.0, 12.0));
    // Wheels 5.1 м to one side of the column, and 1.2 and 6.3 м to the other.
    listed.expect(ROUNDING, &[("sum_y", 2.95, ""), ("Dmax", 1.1 * 0.95 * 345.0 * 2.95, "кН"), ("Fmin", 85.0, "кН")]);
    listed.expect(0.015, &[("T", 31.0, "кН")]);
    assert!(
        ["не подтверждена", "wheel_base, width", "crane_mass, trolley_mass"]
            .iter()
            .all(|words| warnings(&listed).contains(words))
    );
    let passport = "capacity: 32/5 т, duty: 7k, wheel_load: 360 кН, wheel_base: 5100 мм, width: 6300 мм, \
                    crane_mass: 66.3 т, trolley_mass: 8.7 т";
    let given = run(SNIP, &format!("{}, eccentricity: 0.75 м", crane(passport, 30.0, 12.0)));
    given.expect(
        0.003,
        &[("Dmax", 1111.0, "кН"), ("Dmin", 405.0, "кН"), ("Mmax", 833.0, "кН·м"), ("Mmin", 304.0, "кН·м")],
    );
    assert_eq!(warnings(&given), "");
}

#[test]
fn a_catalogue_crane_by_hand() {
    // 20/5 т over 22.5 м: 180 кН, base 4.4 м, width 5.6 м, 25.5 т with a trolley of 6.3 т. The fourth wheel is at 5.6 м.
    let ordinates = 1.0 + (1.6 + 4.8 + 0.4) / 6.0;
    for (code, gamma_f) in CODES.into_iter().zip([1.2, 1.2, 1.1]) {
        let run = run(code, &crane("capacity: 20/5 т, duty: 5К, suspension: rigid", 24.0, 6.0));
        let factor = gamma_f * 0.85 * ordinates;
        run.expect(
            ROUNDING,
            &[("Dmax", factor * 180.0, "кН"), ("Dmin", factor * 47.5, "кН"), ("T", factor * 13.15, "кН")],
        );
        run.expect(ROUNDING, &[("T_along", gamma_f * 0.85 * 36.0, "кН")]);
        assert!(warnings(&run).is_empty() && run.step("Mmax").is_none());
    }
    // 100 т over 28 м: the wheels at 0, 0.9, 5.5, 6.4 м on one side and 3.2, 4.1, 8.7, 9.6 м on the other.
    let heavy = run(SP, &crane("capacity: 100/20 т, duty: 5К", 30.0, 12.0));
    heavy.expect(ROUNDING, &[("Dmax", 1.2 * 0.85 * 453.0 * (8.0 - 38.4 / 12.0), "кН"), ("Fmin", 129.5, "кН")]);
    assert!(
        warnings(&heavy).contains("не подтверждена источниками; задайте по паспорту крана: crane_mass, trolley_mass")
    );
}

#[test]
fn one_crane_governs_when_the_second_stands_far_off() {
    let long = run(SP, &crane("capacity: 10 т, duty: 5К, width: 10 м", 24.0, 6.0));
    let lone = run(SP, &crane("capacity: 10 т, duty: 5К, count: 1", 24.0, 6.0));
    [long, lone].iter().for_each(|run| run.expect(ROUNDING, &[("Dmax", 1.2 * 95.0 * (2.0 - 4.4 / 6.0), "кН")]));
}

#[test]
fn a_crane_that_is_not_listed_takes_a_heavier_one_or_needs_its_passport() {
    for (given, span, load, words) in [
        ("capacity: 32/5 т, duty: 6К", 24.0, 315.0, "другой группы"),
        ("capacity: 10 т, duty: 3К", 24.0, 95.0, "другой группы"),
        ("capacity: 10 т, duty: 5К", 27.0, 105.0, "большего пролёта"),
        ("capacity: 10 т, duty: 5К, span: 21 м", 24.0, 95.0, "большего пролёта"),
        ("capacity: 10 т, duty: 8К, wheel_load: 130 кН", 24.0, 130.0, "другой группы"),
        ("capacity: 10 т, duty: 5К, wheel_load: 130 кН", 24.0, 130.0, "для каталожного крана"),
    ] {
        let run = run(SP, &crane(given, span, 6.0));
        assert!(run.value("wheel_load", "кН") == load && warnings(&run).contains(words), "{given}: {}", warnings(&run));
    }
    for (given, span, words) in [
        ("capacity: 20/5 т, duty: 7К", 24.0, &["группы 7К", "wheel_load"][..]),
        ("capacity: 125 т, duty: 6К", 24.0, &["группы 6К"]),
        ("capacity: 30/5 т, duty: 5К, width: 6 м", 24.0, &["20; 32; 50", "wheel_load, wheel_base, crane_mass"]),
        ("capacity: 10 т, duty: 5К", 42.0, &["большого пролёта"]),
        ("capacity: 80 т, duty: 5К, wheel_base: 5 м", 24.0, &["числом колёс"]),
        ("capacity: 80 т, duty: 5К, wheel_base: 5 м, bogie_base: 1 м", 24.0, &["задано дважды"]),
        ("capacity: 10, duty: 5К", 24.0, &["в тоннах"]),
        ("capacity: 10 т, duty: 9К", 24.0, &["от 1К до 8К"]),
        ("capacity: 10 т, duty: 5К, count: 3", 24.0, &["один или два"]),
        ("capacity: 10 т, duty: 5К, span: 24 м", 24.0, &["не меньше пролёта здания"]),
        ("capacity: 10 т, duty: 5К, width: 4 м", 24.0, &["ширина крана"]),
        ("capacity: 10 т, duty: 5К, trolley_mass: 20 т", 24.0, &["не легче"]),
        ("capacity: 20/5 т, duty: 5К, wheel_load: 100 кН", 24.0, &["меньше среднего"]),
        ("capacity: 20/5 т, duty: 5К, wheel_load: 200 кН, wheel_load_2: 150 кН", 24.0, &["на тележках"]),
        ("capacity: 10 т, duty: 5К, wheel_load: 190 кН, crane_mass: 16 т", 24.0, &["не согласуются"]),
        ("capacity: 10 т, duty: 5К, braked_wheels: 3", 24.0, &["тормозных колёс"]),
    ] {
        refuses(SP, &crane(given, span, 6.0), words);
    }
    refuses(SP, "type: crane_load, bay: 6 м, crane: {capacity: 10 т, duty: 5К}", &["не задан пролёт"]);
}

/// The reference rolls the cranes along in steps of 1 cm and takes the reaction by the lever rule.
#[test]
fn no_position_of_one_or_two_cranes_is_worse() {
    let sizes = (prop::option::of(50..150_i32), 150..700_i32, 20..700_i32, 300..1800_i32, 1..9_u32);
    for_all(60, sizes, |(bogie, base, gap, bay, duty)| {
        let one = bogie.map_or(vec![0, base], |bogie| vec![0, bogie, bogie + base, 2 * bogie + base]);
        let width = one[one.len() - 1] + gap;
        let two: Vec<i32> = one.iter().flat_map(|wheel| [*wheel, wheel + width]).collect();
        let worst = |wheels: &[i32]| {
            let reaction = |shift: i32| wheels.iter().map(|wheel| (bay - (wheel - shift).abs()).max(0)).sum::<i32>();
            f64::from((0..2 * width).map(reaction).max().unwrap()) / f64::from(bay)
        };
        let wheels = bogie.map_or(format!("wheel_base: {base} см, wheel_load: 300 кН"), |bogie| {
            format!("bogie_base: {bogie} см, inner_base: {base} см, wheel_load: 140 кН, wheel_load_2: 160 кН")
        });
        let given =
            format!("capacity: 30 т, duty: {duty}К, {wheels}, width: {width} см, crane_mass: 50 т, trolley_mass: 10 т");
        let run = run(SP, &crane(&given, 24.0, f64::from(bay) / 100.0));
        let side = 1.2 * worst(&one).max(worst(&two) * if duty > 6 { 0.95 } else { 0.85 }) / one.len() as f64;
        run.expect(ROUNDING, &[("Dmax", side * 600.0, "кН"), ("Dmin", side * 200.0, "кН"), ("T", side * 20.0, "кН")]);
    });
}

#[test]
fn every_edition_words_the_examples_and_a_beam_takes_their_loads() {
    for (name, code) in
        ["roof_load", "snow", "wind", "crane_load"].into_iter().flat_map(|name| CODES.map(|code| (name, code)))
    {
        let text = example(name).replace("code: sp16-2017", "").replace("zapiska: 1", &format!("code: {code}"));
        assert!(run_text(&text).calculation.to_typst().is_ok(), "{name}, {code}");
    }
    let purlin = "  - {id: X, type: beam, span: 6 м, spacing: 3 м, self_weight: false, loads: [{value: {from: С1/S0}, gamma_f: 1.4}]}";
    run_text(&(example("snow") + purlin)).expect(ROUNDING, &[("q", 1.35 * 1.4 * 3.0, "кН/м")]);
}

/// Sizes run from the absurd to the usual. Each project is calculated, replayed and worded, or refused in plain words.
#[test]
fn any_assignment_is_calculated_or_refused() {
    let pick = |items: &'static [&'static str]| prop::sample::select(items);
    let size = || prop_oneof![6 => (30..400_u32).prop_map(|tenths| f64::from(tenths) / 10.0), 1 => prop::sample::select(&[1e-6, 0.01, 5.0, 20.0, 299.0, 1e9][..])];
    let sites = pick(&[
        "city: Пушкин",
        "city: Сызрань, terrain: C",
        "snow_region: 8, wind_region: 7, terrain: b",
        "Sg: 1 кПа, w0: 1 кПа",
        "city: ()",
    ]);
    let options = pick(&[
        "",
        "pulsation: true, profile: by_height",
        "pulsation: false, profile: uniform",
        "post_spacing: 3 м, length: 500 м",
    ]);
    let cranes = (
        pick(&["5", "12.5", "16/3.2", "32/5", "50", "80/20", "125", "7"]),
        1..9_u32,
        pick(&["", "count: 1", "wheel_load: 400 кН", "crane_mass: 60 т", "bogie_base: 0.8 м", "width: 12 м"]),
    );
    let calculated = std::cell::Cell::new(0);
    let assignments = (
        pick(&CODES),
        0..4,
        [size(), size(), size()],
        sites,
        options,
        cranes,
        pick(&["0", "1:3", "33°", "60°", "2.5 %"]),
    );
    for_all(240, assignments, |(code, kind, [a, b, c], site, option, (capacity, duty, passport), slope)| {
        let element = match kind {
            0 => format!(
                "type: roof_load, bay: {a} м, slope: {slope}, roof: [{{value: {b} кПа}}, {{thickness: {c} мм, density: {b} кг/м3}}]"
            ),
            1 => format!("type: snow, site: {{{site}}}, bay: {a} м, span: {b} м, panel: {c} дм, slope: {slope}"),
            2 => wind(site, a, a + b / 4.0, option),
            _ => crane(&format!("capacity: {capacity} т, duty: {duty}К, {passport}"), a, b),
        };
        match try_text(&project(code, &element)) {
            Ok(run) => {
                assert!(run.passes() && run.calculation.to_typst().is_ok(), "{element}");
                calculated.set(calculated.get() + 1);
            }
            Err(message) => assert!(!message.contains("внутренняя"), "{element}: {message}"),
        }
    });
    assert!(calculated.get() > 140, "{}", calculated.get());
}
