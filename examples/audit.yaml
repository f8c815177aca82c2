# Сверка чужого расчёта: пример 8 учебного пособия по балочной клетке, устойчивость стенки главной балки.
# В expect вписаны числа из пособия. Команда zapiska check audit.yaml покажет, где они расходятся с расчётом.
zapiska: 1
code: snip-ii-23-81
document:
  title: Проверка расчёта главной балки
  profile: submittal
elements:
  - id: ГБ
    type: girder
    span: 18 м
    spacing: 6 м
    steel: С255
    gamma_n: 0,95
    loads:
      - {name: Временная нагрузка, value: 25 кПа, gamma_f: 1.2}
      - {name: Вес настила и балок, value: 0.955 кПа, gamma_f: 1.05}
    beam_pitch: 0,9 м
    local_load: {value: 156.9 кН, bearing: 135 мм}
    deflection_limit: 225
    web: 1640x12
    flange: 500x30
    end_width: 320 мм
    stiffeners_at: [1.35 м, 4.05 м, 6.75 м, 7.65 м, 8.55 м]
    stiffener_type: angle
    stiffener: 80x7
    override:              # сопротивление срезу и расчётные сечения — как в пособии
      web/Rs: 14 кН/см2
      panel_1/x: 0,45 м
      panel_2/x: 3,15 м
    tolerance: 3 %         # пособие округляет до двух-трёх цифр
    expect:
      M: 7314,3 кН·м
      lambda_bar_w: 4,66
      panel_1/M: 713 кН·м
      panel_1/tau: 7,8 кН/см2
      panel_1/tau_cr: 20,8 кН/см2
      panel_1/one_wave/sigma_cr: 37,9 кН/см2
      panel_1/one_wave/sigma_loc_cr: 26,7 кН/см2
      panel_1/one_wave/stability: 0,5
      panel_2/sigma: 13,7 кН/см2
      panel_2/tau_cr: 8,5 кН/см2
      panel_2/sigma_cr: 38,1 кН/см2
      panel_2/short_waves/sigma_loc_cr: 75,7 кН/см2
      panel_2/short_waves/stability: 0,78
      stiffener/pair/I: 419,4 см4
      stiffener/I: 424,9 см4
