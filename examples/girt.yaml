# Несущий ригель фахверка. Сборка: zapiska build girt.yaml
zapiska: 1
elements:
  - id: РФ1
    type: girt
    span: 6 м
    spacing: 2,4 м           # высота полосы стены, приходящейся на ригель
    wind: 0,5 кПа            # нормативное давление с пульсацией
    wall_load: 0,35 кПа      # расчётный вес стены; 0 кПа — ветровой ригель
    hangers: 1               # тяжей в пролёте
    steel: С255
    catalog: gost-30245      # или швеллеры gost-8240
    section: auto
