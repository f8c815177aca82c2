//! Drawing sheets as PDF, DXF and SVG.

pub mod dxf;
#[cfg(feature = "pdf")]
mod pdf;
pub mod svg;

#[cfg(feature = "pdf")]
pub use pdf::write as pdf;

#[cfg(not(feature = "pdf"))]
pub fn pdf(_: &[crate::drawing::draft::Sheet], _: &str) -> crate::calc::Result<Vec<u8>> {
    Err(super::pdf::unsupported())
}
