//! The catalogues and the coverage of the standard on the command line, and the tables that elements read.

use std::path::Path;

use crate::support::{run, zapiska};

fn answer(arguments: &str) -> String {
    let (status, output, errors) = zapiska(Path::new("."), arguments);
    assert_eq!((status, errors.as_str()), (0, ""), "{arguments}");
    output
}

/// The cells of a line, which two spaces or more part.
fn cells(line: &str) -> Vec<&str> {
    line.split("  ").map(str::trim).filter(|cell| !cell.is_empty()).collect()
}

#[test]
fn each_shape_is_listed_under_its_own_headings() {
    let figures = [
        ("L100х8", [("Профиль", "100×8"), ("r1, мм", "4"), ("A, см²", "15,6"), ("imin, см", "1,98")]),
        ("∟125×80×8", [("b, мм", "80"), ("A, см²", "15,98"), ("x0, см", "1,84"), ("y0, см", "4,06")]),
        ("□40x2", [("Профиль", "40×40×2"), ("R, мм", "4"), ("A, см²", "2,94"), ("Wx, см³", "3,47")]),
        ("труба 159x4,5", [("Профиль", "159×4,5"), ("D, мм", "159"), ("t, мм", "4,5"), ("A, см²", "21,84")]),
    ];
    for (query, expected) in figures {
        let table = answer(&format!("sections {query}"));
        let [head, row] = &table.lines().map(cells).collect::<Vec<_>>()[..] else { panic!("{table}") };
        assert_eq!(head.len(), row.len(), "{table}");
        for (heading, figure) in expected {
            let found = row[head.iter().position(|known| *known == heading).unwrap()];
            assert_eq!(found, figure, "{heading} in\n{table}");
        }
    }
}

#[test]
fn sections_are_found_by_catalogue_shape_and_first_sizes() {
    let answer_for = |query: &str| answer(&format!("sections {query}"));
    let rows = |query: &str| answer_for(query).matches("ГОСТ").count();
    assert_eq!(["gost-8509", "8510", "gost-30245", "10704"].map(rows), [118, 62, 581, 794]);
    assert_eq!(["уголок", "L", "L100x100x8"].map(rows), [180, 180, 1]);
    assert_eq!(["равнополочный", "квадратная труба", "трубы", "круглая"].map(rows), [118, 155, 581 + 794, 794]);
    assert_eq!(["Гн100x5", "труба 100x100x5"].map(answer_for), ["□100x5"; 2].map(answer_for));

    let any_shape = answer("sections 40x4");
    let names: Vec<&str> = any_shape.lines().filter_map(|line| cells(line).first().copied()).collect();
    assert!(names.starts_with(&["Профиль", "40×4", "Профиль", "40×40×4"]), "{any_shape}");
    assert!(answer("sections L100").lines().skip(1).all(|line| line.starts_with("100×") && line.contains("gost-85")));
    assert_eq!(answer("sections").matches("Профиль").count(), 4);

    let (status, _, errors) = zapiska(Path::new("."), "sections L101x8");
    assert!(status == 2 && errors.contains("профилей не найдено"), "{errors}");
}

#[test]
fn the_list_of_formulas_ends_with_their_coverage() {
    let table = answer("formulas --coverage");
    let rows: Vec<Vec<&str>> = table.lines().map(cells).collect();
    assert!(rows.contains(&vec!["(5)–(13)", "реализовано и проверено тестами"]), "{table}");
    assert!(rows.contains(&vec!["(Л.13)–(Л.16)", "не охвачено: узлы ферм из двутавров не рассчитываются"]));
    assert!(rows.contains(&vec!["(43), (70), (105), (106)", "без слагаемого с бимоментом"]));
    assert!(answer("formulas").ends_with(&table) && !answer("formulas 7.1.3").contains("Охват"));

    let (status, _, errors) = zapiska(Path::new("."), "formulas 7.1.3 --coverage");
    assert!(status == 2 && errors.contains("--coverage нельзя указывать вместе"), "{errors}");
    assert!(zapiska(Path::new("."), "formulas --coverage --coverage").2.contains("--coverage указан дважды"));
}

#[test]
fn the_number_of_a_missing_formula_gives_the_reason() {
    for query in ["(Л.14)", "л.14", "формула Л.14"] {
        let expected = "Формула (Л.14) СП 16.13330 не охвачена: узлы ферм из двутавров не рассчитываются\n";
        assert_eq!(answer(&format!("formulas {query}")), expected);
    }
    let renumbered = answer("formulas (53)");
    assert!(renumbered.starts_with("Формула (53) СП 16.13330.2017 не охвачена"), "{renumbered}");
    assert!(renumbered.contains("СП 16.13330.2011, п. 8.2.3, формула (53)"), "{renumbered}");
    assert!(!answer("formulas (50)").contains("не охвачена"));
}

#[test]
fn effective_lengths_follow_tables_24_25_and_30() {
    let rows = [
        ("truss, plane: in, bar: chord", 1.0),
        ("truss, plane: in, bar: web", 0.8),
        ("truss, plane: in, bar: butted_web", 0.9),
        ("truss, plane: in, bar: angle_web", 0.9),
        ("truss, plane: out, bar: web", 1.0),
        ("truss, plane: out, bar: butted_web", 0.9),
        ("cross, crossing: continuous, supporter: idle", 0.7),
        ("cross, crossing: continuous, supporter: compression", 1.0),
        ("cross, crossing: supporter_cut, supporter: tension", 0.7),
        ("cross, crossing: supporter_cut, supporter: idle", 1.0),
        ("cross, crossing: supporter_cut, supporter: compression", 1.4),
        ("cross, crossing: both_cut, supporter: tension", 0.7),
        ("column, base: pinned, top: pinned", 1.0),
        ("column, base: fixed, top: pinned", 0.7),
        ("column, base: fixed, top: fixed", 0.5),
        ("column, base: fixed, top: free", 2.0),
        ("column, base: fixed, top: guided", 1.0),
        ("column, base: pinned, top: guided", 2.0),
    ];
    for (scheme, factor) in rows {
        let found = run("sp16-2011", &format!("type: effective_length, length: 4 м, scheme: {scheme}"));
        assert_eq!(found.value("l_ef", "м"), 4.0 * factor, "{scheme}");
    }
}

#[test]
fn limiting_slenderness_follows_tables_32_and_33() {
    // The force is so small that α = 0.5. In tension the load is static, dynamic, or that of heavy cranes.
    let rows = [
        ("chord", 180.0 - 30.0, [400.0, 250.0, 250.0]),
        ("web", 210.0 - 30.0, [400.0, 350.0, 300.0]),
        ("column_bracing", 210.0 - 30.0, [300.0, 300.0, 200.0]),
        ("bracing", 200.0, [400.0, 400.0, 300.0]),
    ];
    let limit = |role: &str, action: &str, force: i32| {
        let member = format!(
            "type: member, steel: С255, catalog: gost-30245, section: 100x5, length_x: 2 м, length_y: 2 м, \
             role: {role}, action: {action}, forces: [{{N: {force} кН}}]"
        );
        run("sp16-2011", &member).value("lambda_u", "")
    };
    for (role, compressed, stretched) in rows {
        assert_eq!(limit(role, "static", -10), compressed, "{role}");
        assert_eq!(["static", "dynamic", "crane"].map(|action| limit(role, action, 10)), stretched, "{role}");
    }
    assert_eq!(["column", "secondary"].map(|role| limit(role, "static", -10)), [150.0, 180.0]);
}

#[test]
fn joints_take_their_risks_from_table_37() {
    let joints =
        ["unstressed", "symmetric_corner", "buttered", "tee", "penetrated_tee", "near_edge", "penetrated_corner"];
    let risk = |joint: &str| {
        run("sp16-2011", &format!("type: lamellar, thickness: 40 мм, leg: 14 мм, joint: {joint}, quality: 15"))
            .value("psi_joint", "")
    };
    assert_eq!(joints.map(risk), [-25.0, -10.0, -5.0, 0.0, 3.0, 5.0, 8.0]);
}

#[test]
fn a_doubtful_cell_warns_only_where_it_has_a_share() {
    let warnings = |upper_inertia: u32, upper_length: f64| {
        let column = format!(
            "type: effective_length, scheme: stepped, top: pinned, length: 10 м, I: 100000 см4, \
             upper_length: {upper_length} м, upper_I: {upper_inertia} см4, F1: 900 кН, F2: 300 кН"
        );
        run("sp16-2011", &column).calculation.warnings().join("\n")
    };
    // Table И.5 prints μ11 = 0.83 at I2/I1 = 0.04 and l2/l1 = 0.3, where the exact solution is 1.00.
    for length in [3.0, 3.9] {
        let told = warnings(4000, length);
        assert!(told.contains("таблицы И.5") && told.contains("вместо напечатанного 0,83"), "{told}");
    }
    assert_eq!([warnings(4000, 4.0), warnings(8000, 3.0)], ["", ""]);
}
