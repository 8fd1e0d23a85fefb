title: {uk: Кліматичні дані майданчика, en: Climatic data of a site}
description:
  uk: Характеристичні значення для міста з додатка Е або для району, який ви визначили за картою норм.
  en: Characteristic values for a town of annex Е, or for a region that you have read from the norm's map.
outputs: [S_0, W_0, b, W_B]

nodes:
  city:
    title: {uk: Місто, en: Town}
    description:
      uk: Назва 2006 року чи теперішня, кирилицею чи латиницею. Для інших місць задайте район за картою (snow_region, wind_region, ice_region, ice_wind_region) або саме значення (S_0, W_0, b, W_B).
      en: The name of 2006 or today's, in Cyrillic or Latin letters. Elsewhere give a map region (snow_region, wind_region, ice_region, ice_wind_region) or the value itself (S_0, W_0, b, W_B).
    clause: "Е"
    input: {key: towns.city}

  oblast:
    title: {uk: Область (розрізняє однойменні міста), en: Oblast (tells namesakes apart)}
    clause: "Е"
    input: {key: towns.oblast, default: ""}

  snow_region:
    title: {uk: Сніговий район, en: Snow region}
    clause: "8.5"
    figure: "8.1"
    input: {choices: [1, 2, 3, 4, 5, 6]}

  wind_region:
    title: {uk: Вітровий район, en: Wind region}
    clause: "9.6"
    figure: "9.1"
    input: {choices: [1, 2, 3, 4, 5]}

  ice_region:
    title: {uk: Ожеледний район, en: Ice region}
    clause: "10.7"
    figure: "10.1"
    input: {choices: [1, 2, 3, 4, 5, 6]}

  ice_wind_region:
    title: {uk: Вітровий район під час ожеледі, en: Wind region during icing}
    clause: "10.9"
    figure: "10.2"
    input: {choices: [1, 2, 3, 4, 5, 6]}

  S_0:
    title: {uk: Характеристичне значення снігового навантаження, en: Characteristic ground snow load}
    clause: "8.5"
    unit: Pa
    accepts: {min: 100, max: 10000}
    cases:
      - when: not given(snow_region)
        expr: towns(city, oblast).S_0
      - when: given(city)
        code: ambiguous
        refuse:
          uk: Задано і місто (city), і район (snow_region); залиште щось одне
          en: Both a town (city) and a region (snow_region) are given; keep one of them
      - expr: snow_regions(snow_region)
        figure: "8.1"

  W_0:
    title: {uk: Характеристичне значення вітрового тиску, en: Characteristic wind pressure}
    clause: "9.6"
    unit: Pa
    accepts: {min: 50, max: 5000}
    cases:
      - when: not given(wind_region)
        expr: towns(city, oblast).W_0
      - when: given(city)
        code: ambiguous
        refuse:
          uk: Задано і місто (city), і район (wind_region); залиште щось одне
          en: Both a town (city) and a region (wind_region) are given; keep one of them
      - expr: wind_regions(wind_region)
        figure: "9.1"

  b:
    title: {uk: Характеристична товщина стінки ожеледі, en: Characteristic ice wall thickness}
    clause: "10.7"
    unit: mm
    accepts: {min: 1, max: 200}
    cases:
      - when: not given(ice_region)
        expr: towns(city, oblast).b
        evidence: restored
        note:
          uk: Пункт посилається на додаток Ж, але значення для міст наведено в додатку Е.
          en: The clause points to annex Ж, but the towns' values are in annex Е.
      - when: given(city)
        code: ambiguous
        refuse:
          uk: Задано і місто (city), і район (ice_region); залиште щось одне
          en: Both a town (city) and a region (ice_region) are given; keep one of them
      - expr: ice_regions(ice_region)
        figure: "10.1"

  W_B:
    title: {uk: Характеристичний тиск вітру під час ожеледі, en: Characteristic wind pressure during icing}
    clause: "10.9"
    unit: Pa
    accepts: {min: 20, max: 5000}
    cases:
      - when: not given(ice_wind_region)
        expr: towns(city, oblast).W_B
        evidence: restored
        note:
          uk: Пункт посилається на додаток Ж, але значення для міст наведено в додатку Е.
          en: The clause points to annex Ж, but the towns' values are in annex Е.
      - when: given(city)
        code: ambiguous
        refuse:
          uk: Задано і місто (city), і район (ice_wind_region); залиште щось одне
          en: Both a town (city) and a region (ice_wind_region) are given; keep one of them
      - expr: ice_wind_regions(ice_wind_region)
        figure: "10.2"
