# Оголовок колонны. Сборка: zapiska build cap.yaml
zapiska: 1
code: sp16-2017            # или sp16-2011, snip-ii-23-81
document:
  title: Расчёт оголовка колонны
elements:
  - id: О1
    type: cap
    support: top           # или side — балки на столиках
    N: 1800 кН             # сумма реакций двух балок
    bearing: 220x18        # торцевое ребро балки
    column_shape: channels # или welded, rolled, beams
    column_size: 330x370   # высота ветви и ширина колонны
    column_web: 7 мм
    column_flange: 11,7 мм
    steel: С255
