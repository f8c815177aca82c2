# Цилиндрический корпус под давлением и вакуумом. Сборка: zapiska build shell.yaml
zapiska: 1
elements:
  - id: О1
    type: shell
    shape: cylinder          # или cone, sphere, panel
    steel: С255
    radius: 1,5 м
    length: 4 м              # между кольцевыми рёбрами
    thickness: auto
    pressure: 600 кПа        # внутреннее и внешнее давления — отдельные случаи
    external_pressure: 40 кПа
    N: -400 кН
    M: 250 кН·м
