//! The web of a beam under a crane wheel: clauses 8.2.2 and 8.3.3 of СП 16. The wheel's force already holds γf and γf1.

use crate::calc::{Ground, formulas};

const STRESSES: Ground = Ground::sp("8.3.3", "67");
const BENDING: &str = "Напряжение от местного изгиба стенки";

formulas! {
    RAIL_AND_FLANGE: "Сумма моментов инерции рельса и пояса", "I_1f = I_r + b*t^3/12", "I_r см⁴, b см, t см -> см⁴", Ground::sp("8.2.2", "");
    WHEEL_SPREAD: "Условная длина распределения давления колеса", "l_ef = 3.25*cbrt(I_1f/t_w)", "I_1f см⁴, t_w см -> см", Ground::sp("8.2.2", "49");
    WHEEL_TORQUE: "Местный крутящий момент", "M_t = F*0.2*b + 0.75*Q_t*h_r", "F кН, b см, Q_t кН, h_r см -> кН·см", Ground::sp("8.3.3", "68");
    RAIL_TORSION: "Сумма моментов инерции рельса и пояса при кручении", "I_f = I_t + b*t^3/3", "I_t см⁴, b см, t см -> см⁴", Ground::sp("8.3.3", "");
    WEB_FLEXURE_2011: BENDING, "σ_fy = 2*M_t*t_w/I_f", "M_t кН·см, t_w см, I_f см⁴ -> кН/см²", Ground::sp_2011("8.3.3", "67");
    WEB_FLEXURE_2017: BENDING, "σ_fy = M_t*t_w*a/(0.75*I_f*h_w)", "M_t кН·см, t_w см, a см, I_f см⁴, h_w см -> кН/см²", Ground::sp_2017("8.3.3", "67");
    WHEEL_ALONG: "Местное напряжение вдоль балки", "σ_loc.x = 0.25*σ_loc", "σ_loc кН/см² -> кН/см²", STRESSES;
    WHEEL_SHEAR: "Местное касательное напряжение", "τ_loc = 0.3*σ_loc", "σ_loc кН/см² -> кН/см²", STRESSES;
    FLEXURE_SHEAR: "Касательное напряжение от местного изгиба", "τ_f = 0.25*σ_fy", "σ_fy кН/см² -> кН/см²", STRESSES;
    CRANE_WEB_REDUCED: "Прочность стенки под колесом по приведённым напряжениям",
        "0.87/R_y*sqrt((σ + σ_x)^2 - (σ + σ_x)*σ_y + σ_y^2 + 3*(τ + τ_loc)^2) <= 1",
        "R_y кН/см², σ кН/см², σ_x кН/см², σ_y кН/см², τ кН/см², τ_loc кН/см²", Ground::sp("8.3.3", "63");
    CRANE_WEB_ALONG: "Прочность стенки под колесом вдоль балки", "(σ + σ_x)/R_y <= 1", "σ кН/см², σ_x кН/см², R_y кН/см²", Ground::sp("8.3.3", "64");
    CRANE_WEB_ACROSS: "Прочность стенки под колесом поперёк балки", "(σ_y + σ_fy)/R_y <= 1", "σ_y кН/см², σ_fy кН/см², R_y кН/см²", Ground::sp("8.3.3", "65");
    CRANE_WEB_SHEAR: "Прочность стенки под колесом на срез", "(τ + τ_loc + τ_f)/R_s <= 1", "τ кН/см², τ_loc кН/см², τ_f кН/см², R_s кН/см²", Ground::sp("8.3.3", "66");
}
