title: {uk: Коефіцієнти до кранових навантажень, en: Factors on crane loads}
internal: true
outputs: [gamma_fm, gamma_fe, psi, k_horizontal]

nodes:
  T:
    title: {uk: Середній період повторюваності, en: Mean return period}
    clause: "7.9"
    unit: year
    input: {min: 0.1, max: 500}

  duty:
    title: {uk: "Група режиму роботи, 1К–8К", en: "Duty group, 1К to 8К"}
    description:
      uk: За паспортом крана; орієнтовну групу дає модуль crane_duty.
      en: From the crane's data sheet; the crane_duty module gives an indicative one.
    clause: "7.1"
    input: {key: crane_duties.duty}

  cranes:
    title: {uk: "Кількість кранів, які враховують разом", en: Number of cranes taken together}
    description:
      uk: Для одного крана навантаження не зменшують. Найбільшу кількість дає модуль crane_count.
      en: The load of one crane is not reduced. The crane_count module gives the greatest number.
    clause: "7.22"
    input: {type: integer, min: 1, max: 4, default: 1}

  gamma_fm:
    title: {uk: Коефіцієнт надійності за граничним значенням, en: Load factor for the limit value}
    clause: "7.9"
    table: "7.1"
    accepts: {min: 0.97, max: 2}
    cases:
      - when: T <= 50[year]
        expr: table_7_1(T)
      - refuse:
          uk: Таблиця 7.1 закінчується на 50 роках значенням 1,1. Для довшого періоду замість T задайте gamma_fm, не менше 1,1
          en: Table 7.1 ends at 50 years with 1.1. For a longer period, give gamma_fm in place of T, 1.1 or more

  gamma_fe:
    title: {uk: Коефіцієнт надійності за експлуатаційним значенням, en: Load factor for the service value}
    clause: "7.10"
    accepts: {min: 1, max: 2}
    expr: 1

  psi:
    title: {uk: Коефіцієнт сполучень кранових навантажень, en: Combination factor for crane loads}
    clause: "7.22"
    accepts: {min: 0.7, max: 1}
    cases:
      - when: cranes == 1
        expr: 1
      - when: cranes == 4
        expr: crane_duties(duty).psi_four
      - expr: crane_duties(duty).psi_two
        warn:
          - code: two_readings
            when: cranes == 3
            message:
              uk: Для трьох кранів норма коефіцієнта не дає. Прийнято більший із сусідніх, як для двох.
              en: The norm gives no factor for three cranes. The greater neighbour, that for two, is taken.
    warn:
      - code: fewer_cranes
        when: not given(psi) and cranes > 1
        message:
          uk: Менша кількість кранів має більший коефіцієнт і може виявитися невигіднішою; перевірте і її.
          en: Fewer cranes take a greater factor and may be worse; check that case too.

  k_horizontal:
    title: {uk: Коефіцієнт динамічності горизонтальних сил мостового крана, en: Dynamic factor on a bridge crane's horizontal forces}
    symbol: k_dh
    clause: "7.15"
    accepts: {min: 1, max: 2}
    cases:
      - when: duty == "8К"
        expr: 1.1
      - expr: 1
