# Узел сопряжения частей ступенчатой колонны. Сборка: zapiska build step_joint.yaml
zapiska: 1
code: sp16-2017            # или sp16-2011, snip-ii-23-81
document:
  title: Расчёт узла ступенчатой колонны
elements:
  - id: У1
    type: step_joint
    kind: laced            # или solid — тогда вместо ветвей lower_web и lower_flange
    steel: С255
    upper_web: 972x10      # надкрановая часть
    upper_flange: 300x14
    lower_depth: 1500 мм   # от наружной грани до оси подкрановой балки
    inner_size: 443x180    # подкрановая ветвь, двутавр 45Б1
    inner_web: 7,8 мм
    inner_flange: 11 мм
    outer_size: 450x194    # наружная ветвь, сварной швеллер
    outer_web: 14 мм
    outer_flange: 14 мм
    bearing_width: 300 мм  # опорное ребро подкрановой балки
    forces:                # над уступом; сжатие отрицательно, M > 0 растягивает внутреннюю грань
      - {name: постоянная и кран, N: -544 кН, M: 125 кН·м, D: 1111 кН}
      - {name: постоянная и снег, N: -922 кН, M: -382 кН·м, D: 0 кН}
      - {name: все нагрузки, N: -884 кН, M: -199 кН·м, D: 1000 кН}
