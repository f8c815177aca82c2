//! Large frames, from the text of the project to its trace, against typesetting a note. See `docs/performance.md`.

mod common;
#[path = "common/yardstick.rs"]
mod yardstick;

use std::error::Error;
use std::time::Instant;

const CASES: u32 = 20;
/// Bays and storeys, which make 500 and 5,000 bars.
const SIZES: [[u32; 2]; 2] = [[12, 20], [62, 40]];

/// A rigid-jointed grid. Each case pushes every storey sideways and loads the beams of one of them.
fn project([bays, storeys]: [u32; 2]) -> String {
    let grid = |first: u32| (first..=storeys).flat_map(move |storey| (0..=bays).map(move |axis| (axis, storey)));
    let node = |(axis, storey): (u32, u32)| format!("    У{axis}-{storey}: [{} м, {} м]\n", 6 * axis, 4 * storey);
    let bars = |(axis, storey): (u32, u32)| {
        let bar = |kind: char, from: (u32, u32)| {
            let ends = format!("from: У{}-{}, to: У{axis}-{storey}", from.0, from.1);
            format!("  - {{id: {kind}{axis}-{storey}, {ends}, EI: 2e5 кН·м², EA: 4e6 кН}}\n")
        };
        bar('К', (axis, storey - 1)) + &axis.checked_sub(1).map_or_else(String::new, |left| bar('Р', (left, storey)))
    };
    let case = |case: u32| {
        let pushes = (1..=storeys).map(|storey| format!("    - {{node: У0-{storey}, Fx: {case} кН}}\n"));
        let weights = (1..=bays).map(|axis| format!("    - {{bar: Р{axis}-{case}, qy: -20 кН/м}}\n"));
        format!("  - id: {case}\n    loads:\n{}", pushes.chain(weights).collect::<String>())
    };
    format!(
        "elements:\n- id: Р\n  type: frame\n  nodes:\n{}  supports:\n{}  bars:\n{}  cases:\n{}",
        grid(0).map(node).collect::<String>(),
        (0..=bays).map(|axis| format!("    У{axis}-0: fixed\n")).collect::<String>(),
        grid(1).map(bars).collect::<String>(),
        (1..=CASES).map(case).collect::<String>(),
    )
}

/// Prints milliseconds and memory of the frame of this size.
fn measure(size: [u32; 2]) -> Result<(), Box<dyn Error>> {
    let (text, start) = (project(size), Instant::now());
    let calculation = zapiska::calculate("frame.yaml", text)?;
    let time = start.elapsed();
    if !calculation.passes() {
        return Err("the frame is not in equilibrium".into());
    }
    println!("{} {}", time.as_secs_f64() * 1e3, common::peak_memory().unwrap_or(f64::NAN));
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    match common::own_case().as_deref() {
        Some(yardstick::CASE) => return yardstick::measure(),
        Some(place) => return measure(SIZES[place.parse::<usize>()?]),
        None => {}
    }
    let hundred_pages = yardstick::hundred_pages()?;
    let mut times = [0.0; 2];
    for (place, [bays, storeys]) in SIZES.into_iter().enumerate() {
        let title = format!("{} bars, {CASES} cases", storeys * (2 * bays + 1));
        times[place] = yardstick::report(&title, &place.to_string(), hundred_pages)?;
    }
    println!("\nThe larger frame costs {:.1} times what the smaller does.", times[1] / times[0]);
    Ok(())
}
