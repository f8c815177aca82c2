# Узел фермы из круглых труб. Сборка: zapiska build tube_joint.yaml
zapiska: 1
elements:
  - id: У1
    type: tube_joint
    catalog: gost-10704      # или gost-30245
    steel: С255
    chord: 219x8
    chord_force: -520 кН     # растяжение положительно
    gap: 30 мм
    braces:
      - {section: 114x4, angle: 45°, N: 170 кН}
      - {section: 114x4, angle: 45°, N: -170 кН}
