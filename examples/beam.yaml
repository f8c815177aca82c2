# Прокатная балка на двух опорах. Сборка: zapiska build beam.yaml
zapiska: 1
code: sp16-2017            # или sp16-2011, snip-ii-23-81
document:
  title: Расчёт прокатной балки
  profile: submittal       # course — курсовой проект, submittal — расчёт для экспертизы
elements:
  - id: Б1
    type: beam
    span: 6 м
    spacing: 1,5 м         # ширина грузовой площади для нагрузок в кПа
    loads:
      - name: Полезная нагрузка
        value: 4 кПа       # нормативное значение: кПа, кН/м или кН
        gamma_f: 1,2
      - name: Оборудование
        value: 30 кН
        at: 2 м            # от левой опоры
        gamma_f: 1,05
    restraint: 3 м         # шаг закреплений сжатого пояса; continuous — жёсткий настил
    deflection_limit: 200  # предельный прогиб l/200
    steel: С255
    catalog: gost-r-57837  # или gost-26020, gost-8239, gost-8240
    section: auto          # или номер профиля: 30Б1
