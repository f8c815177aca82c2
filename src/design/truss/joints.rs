//! What all joints of a truss share, and the order in which they are designed.

use super::bar::Checked;
use super::cutting::{Packings, Rod};
use super::ends::End;
use super::fillet::{Fillet, Metal};
use super::forces::Forces;
use super::geometry::{Node, Scheme};
use super::gusset::Gusset;
use super::keys::GUSSET_STEEL;
use super::layout::Layout;
use super::options::{Options, text_of};
use super::pair::{Section, refuse_high_strength};
use super::support::Supports;
use crate::calc::{Result, Trace, Val, number};
use crate::catalog::plates;
use crate::design::basis::Basis;
use crate::design::pieces::Piece;
use crate::design::sizes::{self, mm};
use crate::design::weld::Welding;
use crate::norms::steel::{Owner, Product, Steel};
use crate::norms::welds::{self, Process};
use crate::norms::{Code, trusses};

pub struct Joints<'a> {
    pub scheme: &'a Scheme,
    pub forces: &'a Forces,
    pub options: &'a Options,
    /// Of [`Scheme::bars`].
    pub bars: &'a [Checked],
    /// The thickness of the gussets, their steel and its `Rs`.
    pub gusset: Val,
    pub steel: Steel,
    pub shear: Val,
    /// Between the bars in a joint.
    pub gap: Val,
    pub gamma_c: Val,
    shop: Metal,
    field: Metal,
}

/// Every joint laid out and every bar cut.
pub struct Detailed {
    pub ends: Vec<End>,
    /// In the order of the nodes, as are the gussets.
    pub layouts: Vec<Layout>,
    pub gussets: Vec<Gusset>,
    pub supports: Supports,
    pub rods: Vec<Rod>,
    /// Of [`Scheme::bars`].
    pub packings: Vec<Packings>,
    /// The rods, the gussets, each cover with its packing, the flanges, the seat and the packing plates.
    pub pieces: Vec<Piece>,
}

/// The even thicknesses within a range, and 25 mm.
pub fn usual_plates(least: f64, greatest: f64) -> impl Iterator<Item = f64> + Clone {
    plates::between(least, greatest).filter(|size| size % 2.0 == 0.0 || *size == 25.0)
}

/// Records the steel of a plate in the current scope.
pub fn plate_steel(trace: &mut Trace, options: &Options, thickness: Val, owner: Owner) -> Result<Steel> {
    graded_steel(trace, options, &options.plates, thickness, owner)
}

/// As [`plate_steel`], for a flange that its bolts pull.
pub fn pulled_flange_steel(trace: &mut Trace, options: &Options, thickness: Val) -> Result<Steel> {
    let mut plates = options.plates.clone();
    trusses::flange_grade(&options.plates.grade).clone_into(&mut plates.grade);
    graded_steel(trace, options, &plates, thickness, Owner::FLANGE)
}

fn graded_steel(trace: &mut Trace, options: &Options, plates: &Basis, thickness: Val, owner: Owner) -> Result<Steel> {
    let steel = plates.steel(trace, Product::Plate, thickness.mm(), owner);
    let steel = steel.map_err(|error| match options.has_own_plates {
        true => crate::calc::Error::refused(error.message()).hint(error.advice().unwrap_or("")).at(GUSSET_STEEL.name),
        false => error,
    })?;
    refuse_high_strength(&steel, if options.has_own_plates { GUSSET_STEEL.name } else { "steel" })?;
    Ok(steel)
}

impl<'a> Joints<'a> {
    pub fn new(
        trace: &mut Trace,
        (scheme, forces, options): (&'a Scheme, &'a Forces, &'a Options),
        bars: &'a [Checked],
        gusset: Val,
    ) -> Result<Self> {
        trace.heading("truss_joints");
        trace.scope("joints", |trace| {
            let steel = plate_steel(trace, options, gusset, Owner::GUSSETS)?;
            let shear = steel.shear(trace)?;
            let least = trace.eval("a", &trusses::TRUSS_CLEARANCE, [gusset])?;
            let (name, term) = mm("gap", "Зазор между стержнями в узлах", "a_у");
            let gap = trace.choose(name, &term, number::step_up(least.mm().max(50.0), 5.0), "", &[least])?;
            let process = options.welding.process;
            let by_thinner = trace.code() == Code::Sp2017;
            trace.remark("truss_welding", || {
                vec![("process", Process::NAMES[process as usize].1.into()), ("by_thinner", by_thinner.into())]
            });
            let rwz = trace.eval("Rwz", &welds::BOUNDARY_STRENGTH, [steel.run()?])?;
            let words = if process == Process::Manual {
                ""
            } else {
                "для заводских швов с катетом до 8\u{a0}мм"
            };
            let shop = Metal::record(trace, options.welding, &steel, rwz, words)?;
            let by_hand = Welding { process: Process::Manual, consumable: None };
            let field = match process {
                Process::Manual => shop,
                _ => trace.scope("field", |trace| Metal::record(trace, by_hand, &steel, rwz, "для монтажных швов"))?,
            };
            let gamma_c = options.basis.gamma_c;
            Ok(Self { scheme, forces, options, bars, gusset, steel, shear, gap, gamma_c, shop, field })
        })
    }

    pub fn metal(&self, is_field: bool) -> Metal {
        if is_field { self.field } else { self.shop }
    }

    /// A weld of an angle to a gusset.
    pub fn fillet<'b>(&'b self, section: &'b Section, is_on_toe: bool, is_field: bool, what: &'b str) -> Fillet<'b> {
        let (steels, parts) = ([&section.steel, &self.steel], [section.thickness, self.gusset]);
        Fillet {
            metal: self.metal(is_field),
            steels,
            parts,
            is_on_toe,
            shows_limits: false,
            gamma_c: self.gamma_c,
            what,
        }
    }

    pub fn plate(&self, title: String, section: [Val; 2], length: Val, count: f64, steel: &Steel) -> Piece {
        Piece { title: title.into(), ..Piece::plate("", section, length, count, self.options.plates.grade_of(steel)) }
    }

    pub fn design(&self, trace: &mut Trace) -> Result<Detailed> {
        let ends = self.ends(trace)?;
        let layouts: Vec<_> = self.scheme.joints().into_iter().map(|node| self.layout(node, &ends)).collect();
        let inner = self.inner_nodes(trace, &layouts)?;
        let supports = self.supports(trace, &layouts)?;
        let mut gussets = inner.gussets;
        gussets.extend(supports.joints.iter().map(|support| support.gusset));
        gussets.sort_by_key(|gusset| self.scheme.number(gusset.node));
        self.options.gussets.close(trace, gussets.iter().map(|gusset| text_of(&gusset.sizes)).collect())?;
        let (rods, mut pieces) = self.angles(trace, (&layouts, &gussets), &ends)?;
        let (packings, plates) = self.packings(trace, (&layouts, &gussets))?;
        pieces.extend(gussets.iter().map(|gusset| {
            let title = format!("Фасонка узла\u{a0}{}", self.scheme.number(gusset.node));
            let [length, height] = gusset.sizes;
            self.plate(title, [height, self.gusset], length, self.count(gusset.node), &self.steel)
        }));
        let pieces = [pieces, inner.covers, supports.pieces.clone(), plates].concat();
        Ok(Detailed { ends, layouts, gussets, supports, rods, packings, pieces })
    }

    /// How many such nodes the whole truss has.
    pub fn count(&self, node: Node) -> f64 {
        if node.panel < self.scheme.half() { 2.0 } else { 1.0 }
    }
}

/// The length and the height of a gusset.
pub const GUSSET_SIZES: [sizes::Size; 2] = [mm("l", "Длина фасонки", "l_ф"), mm("h", "Высота фасонки", "h_ф")];
