# Расчёт по своим формулам. Сборка: zapiska build custom.yaml
zapiska: 1
document:
  title: Расчёт кронштейна
elements:
  - id: Р1
    type: custom
    title: Кронштейн
    steps:
      - {let: F, value: 40 кН, text: Расчётная нагрузка}
      - {let: l, value: 350 мм, text: Вылет кронштейна}
      - {let: alpha, value: 30°, text: Наклон силы к вертикали}   # alpha печатается как α
      - {let: h, value: 200 мм, text: Высота листа}
      - {let: t, value: 10 мм, text: Толщина листа}
      - {let: R_y, value: 240 МПа, text: Расчётное сопротивление стали}
      - heading: Проверка прочности
      - text: Кронштейн рассчитываем как консоль прямоугольного сечения.
      - {let: M, formula: F*cos(alpha)*l, unit: кН·м, text: Изгибающий момент, source: строительная механика}
      - {let: N, formula: F*sin(alpha), text: Продольная сила}
      - {let: W, formula: t*h^2/6, unit: см3, text: Момент сопротивления}
      - {let: σ, formula: M/W + N/(t*h), unit: МПа, text: Наибольшее напряжение}
      - {let: m, formula: l/h, text: Относительный вылет}
      - let: k_зап         # своя таблица; между строками — линейная интерполяция
        text: Коэффициент запаса, принятый автором расчёта
        table: [[1, 1.1], [2, 1.2], [4, 1.4]]
        at: m
      - let: γ_c           # берётся первая формула, условие которой выполнено
        text: Коэффициент условий работы
        cases:
          - {if: m <= 1.5, formula: "1"}
          - formula: 1/k_зап
      - check: σ <= R_y*γ_c
        text: Прочность кронштейна
      # - {picture: схема.png, text: Схема кронштейна}            # файл в папке проекта
      # - {let: Q, value: {from: Б1/Q}}                           # значение из другого элемента
