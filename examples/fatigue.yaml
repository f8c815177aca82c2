# Усталость растянутого пояса у ребра жёсткости. Сборка: zapiska build fatigue.yaml
zapiska: 1
elements:
  - id: У1
    type: fatigue
    steel: С255
    thickness: 20 мм
    detail: stiffener        # расчётное место по таблице К.1; или номер группы: group: 5
    cycles: 2 000 000
    sigma_max: 125 МПа       # растяжение положительно
    sigma_min: 25 МПа
