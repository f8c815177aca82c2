# Стойка торцевого фахверка. Сборка: zapiska build wall_post.yaml
zapiska: 1
elements:
  - id: СФ1
    type: wall_post
    height: 12 м             # от базы до опоры на связи покрытия
    overhang: 3 м            # выше этой опоры
    spacing: 6 м
    wind: 0,45 кПа           # нормативное давление с пульсацией
    wall_load: 0,4 кПа       # расчётный вес стены; 0 кПа, если она самонесущая
    restraint: 3 м           # шаг ригелей, закрепляющих обе полки
    steel: С255
    section: auto
