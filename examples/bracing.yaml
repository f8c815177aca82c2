# Вертикальная связь между колоннами. Сборка: zapiska build bracing.yaml
zapiska: 1
elements:
  - id: ВС1
    type: bracing
    bay: 12 м
    height: 9,6 м
    scheme: cross            # или diagonal, half_diagonal, portal
    wind: 120 кН             # расчётные силы, приходящиеся на эту связь
    braking: 55 кН
    columns: 9               # колонн в ряду; далее — данные для условной поперечной силы
    column_force: 1800 кН
    column_phi: 0,7
    steel: С255
    catalog: gost-30245      # или gost-10704; gost-8509 — парные уголки
    diagonal: auto
    strut: auto              # none, если распоркой служит подкрановая балка
