title: {uk: Сфера дії норм, en: Scope of the norm}
description:
  uk: Чи досить цих норм для такої споруди й такого навантаження, а також загальні положення, в яких нема чого обчислювати.
  en: Whether this norm suffices for a given structure and load, with the general provisions that hold nothing to compute.
outputs: [structure_covered, load_covered]

nodes:
  structure:
    title: {uk: Об'єкт, en: Structure}
    clause: "1.1"
    input:
      choices:
        ordinary: {uk: "звичайна будівля чи споруда, нова або реконструйована", en: "an ordinary building or structure, new or rebuilt"}
        nuclear: {uk: об'єкт атомної енергетики, en: a nuclear plant}
        bridge: {uk: міст, en: a bridge}
        hydraulic: {uk: гідротехнічна споруда, en: a hydraulic structure}
        power_line: {uk: опора високовольтної лінії чи портал підстанції, en: a high-voltage pylon or switchyard gantry}
        greenhouse: {uk: теплиця чи оранжерея, en: a greenhouse}
        other_special: {uk: інша нетрадиційна споруда, en: another unconventional structure}

  action:
    title: {uk: Навантаження, en: Load}
    clause: "1.2"
    input:
      choices:
        weight: {uk: вага конструкцій і ґрунтів, en: weight of structures and soils}
        floor: {uk: "люди, тварини, устаткування, матеріали", en: "people, animals, equipment, goods"}
        crane: {uk: крани, en: cranes}
        snow: {uk: сніг, en: snow}
        wind: {uk: вітер, en: wind}
        ice: {uk: ожеледь, en: ice}
        temperature: {uk: кліматична температура, en: climatic temperature}
        seismic: {uk: землетрус, en: earthquake}
        waves: {uk: хвилі, en: waves}
        traffic: {uk: транспорт, en: traffic}
        process: {uk: особливе технологічне, en: a special process load}
        moisture: {uk: зволоження чи усадка, en: moisture or shrinkage}
        aeroelastic: {uk: галопування чи бафтинг, en: galloping or buffeting}
        other_special: {uk: інше особливе, en: another special load}

  structure_covered:
    title: {uk: Для об'єкта не потрібні спеціальні норми, en: The structure needs no special norm}
    clause: "1.2"
    covers: {clauses: ["1.1"]}
    check: structure == "ordinary"

  load_covered:
    title: {uk: Значення навантаження є в цих нормах, en: This norm gives the load's value}
    clause: "12"
    covers: {clauses: ["1.2"]}
    check: action in ["weight", "floor", "crane", "snow", "wind", "ice", "temperature"]

  statistical_values:
    title: {uk: Значення за статистичними даними, en: Values from statistics}
    clause: "1.2"
    provision:
      uk: Для реконструкції та унікальних споруд навантаження й коефіцієнти сполучень можна обґрунтувати імовірнісно; кліматичні дані беруть у державної або атестованої нею метеослужби.
      en: For rebuilding and unique structures, loads and combination factors may be justified probabilistically, with weather data from the state service or one that it accredits.

  references:
    title: {uk: Нормативні посилання, en: Documents referred to}
    clause: "2"
    covers: {clauses: ["А"]}
    provision:
      uk: Режими кранів визначає ГОСТ 25546, надійність і граничні стани ГОСТ 27751, теплотехнічні дані СНиП II-3-79*.
      en: Crane duty comes from ГОСТ 25546, reliability and limit states from ГОСТ 27751, thermal data from СНиП II-3-79*.

  terms:
    title: {uk: Терміни, en: Terms}
    clause: "3"
    covers: {clauses: ["Б"]}
    provision:
      uk: Характеристичне значення є вихідним; граничне служить для міцності, експлуатаційне для нормальної роботи, циклічне для витривалості, квазіпостійне для повзучості. Решта термінів за ГОСТ 27751.
      en: The characteristic value is the starting one; the limit value serves strength, the service value normal use, the cyclic value fatigue, the quasi-permanent value creep. Other terms follow ГОСТ 27751.

  stages:
    title: {uk: Стадії, en: Stages}
    clause: "4.1"
    provision:
      uk: Конструкцію розраховують на всі стадії, від виготовлення, зберігання й перевезення до монтажу та експлуатації.
      en: A structure is designed for every stage, from making, storage and transport to erection and use.

  nature_of_actions:
    title: {uk: Механічні й немеханічні впливи, en: Mechanical and other actions}
    clause: "4.2"
    provision:
      uk: Сили й вимушені переміщення входять у розрахунок прямо, а немеханічні впливи, як-от корозія, здебільшого непрямо.
      en: Forces and imposed displacements enter a calculation directly; other actions, such as corrosion, mostly indirectly.

  accidents:
    title: {uk: Окремі випадки аварійних сполучень, en: Special cases of accidental combinations}
    clause: "4.17"
    provision:
      uk: Пошкоджену конструкцію іноді перевіряють на основне сполучення. Які аварії враховувати, визначають норми для споруд цього призначення.
      en: A damaged structure is sometimes checked for a basic combination. The norms for each kind of building say which accidents to consider.
