# Болтовое крепление балки. Сборка: zapiska build bolts.yaml
zapiska: 1
elements:
  - id: С1
    type: bolts
    kind: bearing            # или friction
    steel: С245
    class: "8.8"
    diameter: 20 мм
    columns: 2               # болтов вдоль x
    rows: 4                  # болтов вдоль y
    pitch_x: 70 мм
    pitch_y: 80 мм
    end: 45 мм               # до края вдоль усилия
    side: 45 мм              # и поперёк него
    thickness: 10 мм
    Q: 260 кН                # в плоскости соединения действуют N, Q и M
    M: 24 кН·м
    Nz: 80 кН                # отрыв; из плоскости действуют также Mx и My
