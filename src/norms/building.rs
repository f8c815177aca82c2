//! Limits of a one-storey building: the length of its temperature blocks, and its sway.

use crate::calc::{Ground, Result, Term, Trace, Val, formulas};

formulas! {
    WITHIN_BLOCK_LIMIT: "Расстояние", "l <= l_u", "l м, l_u м -> м", BLOCKS;
    SWAY_LIMIT: "Предельное перемещение", "f_u = h/n_0", "h мм, n_0 -> мм", Ground::LOADS;
    SWAY: "Горизонтальное перемещение", "f/f_u <= 1", "f мм, f_u мм", Ground::LOADS;
}

const BLOCKS: Ground = Ground::as_2011("15.1", "").table("44").snip_as_2011();
const DIVISOR: Term = Term::new("Отношение высоты к предельному перемещению", "n_0", "");

/// Records the longest block, the greatest distance from its end to the vertical bracing, and that between two bracings.
pub fn block_limits(trace: &mut Trace, is_heated: bool, is_cold: bool) -> Result<[Val; 3]> {
    let [block, reach, apart] = match (is_heated, is_cold) {
        (true, false) => [230.0, 90.0, 50.0],
        (true, true) => [160.0, 60.0, 40.0],
        (false, false) => [200.0, 75.0, 50.0],
        (false, true) => [140.0, 50.0, 40.0],
    };
    let mut limit =
        |name: &str, title, symbol, value| trace.lookup(name, &Term::new(title, symbol, "м"), value, &BLOCKS);
    Ok([
        limit("block_limit", "Наибольшее расстояние между температурными швами", "l_u", block)?,
        limit("reach_limit", "Наибольшее расстояние от торца блока до вертикальной связи", "l_u1", reach)?,
        limit("apart_limit", "Наибольшее расстояние между вертикальными связями", "l_u2", apart)?,
    ])
}

/// Records n0 of a column's sway under the braking of one crane of a duty group from 1 to 8.
pub fn crane_sway_divisor(trace: &mut Trace, duty: u8) -> Result<Val> {
    let (value, groups) = match duty {
        ..=3 => (500.0, "1К–3К"),
        4..=6 => (1000.0, "4К–6К"),
        _ => (2000.0, "7К и 8К"),
    };
    let divisor = trace.lookup("divisor", &DIVISOR, value, &Ground::LOADS)?;
    trace.annotate(|| format!("для кранов групп режимов работы {groups}"));
    Ok(divisor)
}

/// Records n0 of a frame's drift under wind, for its height in м.
pub fn wind_sway_divisor(trace: &mut Trace, height: Val) -> Result<Val> {
    trace.interpolate_held("divisor", &DIVISOR, &[(6.0, 150.0), (15.0, 200.0), (30.0, 300.0)], height, &Ground::LOADS)
}
