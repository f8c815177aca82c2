# Крепление балки сбоку к главной. Сборка: zapiska build joint.yaml
zapiska: 1
code: sp16-2017            # или sp16-2011, snip-ii-23-81
document:
  title: Расчёт узла сопряжения балок
elements:
  - id: У1
    type: joint
    fastening: bolted      # или seat — на опорном столике
    Q: 80 кН               # расчётная реакция балки
    section: 30Б1          # примыкающая балка
    girder_web: 1400x10    # стенка и полка главной балки
    girder_flange: 400x25
    steel: С255
