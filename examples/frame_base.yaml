# Жёсткие базы колонн рамы. Сборка: zapiska build frame_base.yaml
zapiska: 1
code: sp16-2017            # или sp16-2011, snip-ii-23-81
document:
  title: Расчёт баз колонн
elements:
  - id: Ф1
    type: frame_base
    title: База сквозной колонны
    kind: separate
    steel: С255
    concrete: В15
    inner_size: 443x180    # подкрановая ветвь, двутавр 45Б1
    inner_web: 7,8 мм
    inner_flange: 11 мм
    outer_size: 450x194    # наружная ветвь, сварной швеллер
    outer_web: 14 мм
    outer_flange: 14 мм
    outer_centroid: 49 мм  # от наружной грани
    branch_distance: 1451 мм
    centroid: 881 мм       # от оси подкрановой ветви
    forces:                # сжатие отрицательно, M > 0 растягивает внутреннюю грань
      - {name: все нагрузки, N: -2110 кН, M: 1072 кН·м, Q: -171 кН}
      - {name: кран и ветер, N: -1770 кН, M: -69 кН·м, Q: -29 кН}
    anchor_forces:         # с пониженной постоянной нагрузкой
      - {name: ветер справа, N: -616 кН, M: 560 кН·м, Q: -64 кН}
  - id: Ф2
    type: frame_base
    title: База сплошной колонны
    kind: common
    method: design_guide   # с разгрузкой от консолей и припуском на строжку; по умолчанию textbook
    steel: С255
    concrete: В12,5
    lower_web: 968x10
    lower_flange: 360x16
    forces:
      - {N: -1238 кН, M: 805 кН·м, Q: 90 кН}
    anchor_forces:
      - {N: -407 кН, M: 651 кН·м, Q: 70 кН}
