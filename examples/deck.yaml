# Стальной настил, приваренный к балкам. Сборка: zapiska build deck.yaml
zapiska: 1
code: sp16-2017            # или sp16-2011, snip-ii-23-81
document:
  title: Расчёт стального настила
elements:
  - id: Н1
    type: deck
    load: 25 кПа           # нормативная нагрузка
    gamma_f: 1,2           # коэффициент надёжности по нагрузке
    self_weight: true      # добавить к нагрузке вес настила
    span: 0,9 м            # шаг балок; auto — наибольший возможный
    thickness: auto        # или заданная толщина: 7 мм
    deflection_limit: 120  # предельный прогиб l/120
    steel: С245
