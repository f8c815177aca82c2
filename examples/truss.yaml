# Стропильная ферма из парных уголков. Сборка: zapiska build truss.yaml
zapiska: 1
code: sp16-2017            # или sp16-2011, snip-ii-23-81
document:
  title: Расчёт стропильной фермы
elements:
  - id: Ф1
    type: truss
    span: 30 м
    shape: parallel        # или trapezoid с уклоном slope
    depth: 3,05 м          # на опоре, между осями поясов
    spacing: 12 м
    dead: 1,58 кПа         # расчётная, с весом ферм и связей
    snow: 1,4 кПа          # расчётная
    steel: С255
    top_restraint: 6 м     # шаг связей, закрепляющих пояса из плоскости
    bottom_restraint: 6 м
    frame_forces:          # без этого списка ферма опёрта шарнирно
      - {M_left: -855 кН·м, M_right: -596 кН·м, psi_snow: "0,9"}
      - {M_left: -528 кН·м, M_right: -269 кН·м, thrust: "-113,1 кН", psi_snow: 0}
