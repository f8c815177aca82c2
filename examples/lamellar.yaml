# Группа качества фланца, растянутого по толщине. Сборка: zapiska build lamellar.yaml
zapiska: 1
elements:
  - id: Ф1
    type: lamellar
    thickness: 40 мм
    leg: 14 мм
    joint: penetrated_tee
    restraint: high
    multipass: true
    quality: auto            # или 15, 25, 35
