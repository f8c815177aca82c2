# Угловые швы консоли из листа. Сборка: zapiska build weld.yaml
zapiska: 1
elements:
  - id: Ш1
    type: weld
    kind: fillet             # или butt, seam, spot
    steel: С245
    thickness: 12 мм
    other_thickness: 14 мм
    edge: plate              # швы идут вдоль кромок листа
    leg: auto
    welds:                   # середины швов в любых осях; усилия приложены в центре тяжести швов
      - {length: 300 мм, along: y}
      - {length: 200 мм, along: x, x: 100 мм, y: 150 мм}
      - {length: 200 мм, along: x, x: 100 мм, y: -150 мм}
    N: 100 кН                # вдоль x
    Q: -120 кН               # вдоль y
    M: -45 кН·м              # в плоскости швов; из плоскости действуют Nz, Mx и My
