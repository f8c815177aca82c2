# Нагрузки на колонну от двух мостовых кранов. Сборка: zapiska build crane_load.yaml
zapiska: 1
document:
  title: Крановые нагрузки на раму
elements:
  - id: К1
    type: crane_load
    span: 30 м               # пролёт здания
    bay: 12 м                # шаг колонн
    eccentricity: 0,75 м     # от оси подкрановой балки до оси нижней части колонны
    crane:
      capacity: 32/5 т
      duty: 5К
      # Данные паспорта заменяют каталожные:
      # wheel_load: 280 кН
      # wheel_base: 5100 мм
      # width: 6300 мм
      # crane_mass: 41 т
      # trolley_mass: 8,7 т
