# Постоянная нагрузка от покрытия. Сборка: zapiska build roof_load.yaml
zapiska: 1
document:
  title: Сбор нагрузок от покрытия
elements:
  - id: П1
    type: roof_load
    bay: 12 м                # шаг ферм
    span: 30 м               # для давления на колонну; можно не задавать
    panel: 3 м               # для силы в узле фермы; можно не задавать
    slope: 1,5 %             # или 7°, или 1:8
    roof:                    # нормативные значения на 1 м² ската
      - {name: Гравийная защита, value: 0.3 кПа, gamma_f: 1.3}
      - {name: Гидроизоляционный ковёр, value: 0.15 кПа, gamma_f: 1.3}
      - {name: Минераловатные плиты, thickness: 150 мм, density: 200 кг/м³, gamma_f: 1.2}
      - {name: Пароизоляция, value: 0.05 кПа, gamma_f: 1.3}
      - {name: Профилированный настил, value: 0.15 кПа, gamma_f: 1.05}
      - {name: Решётчатые прогоны, value: 0.1 кПа, gamma_f: 1.05}
      - {name: Фермы и связи, value: 0.35 кПа, gamma_f: 1.05}
