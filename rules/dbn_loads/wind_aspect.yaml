title: {uk: Вплив скінченної довжини на лобовий опір, en: Effect of finite length on drag}
description:
  uk: Таблиці 1 і 2 схеми 13, спільні для призм і циліндрів.
  en: Tables 1 and 2 of scheme 13, shared by prisms and cylinders.
internal: true
outputs: [k]

nodes:
  aspect_ratio:
    title: {uk: Відношення більшого розміру проєкції до меншого, en: The projection’s greater dimension over its lesser}
    symbol: lambda
    clause: "9.8"
    scheme: "І.13"
    input: {min: 1}

  end_case:
    title:
      uk: Випадок обтікання кінців за ескізами таблиці 2 схеми 13
      en: End flow case by the sketches of table 2 of scheme 13
    clause: "9.8"
    scheme: "І.13"
    figure: "І.13"
    input:
      choices:
        half: {uk: λe = λ/2, en: λe = λ/2}
        single: {uk: λe = λ, en: λe = λ}
        double: {uk: "λe = 2λ, найбільший опір", en: "λe = 2λ, the greatest drag"}

  lambda_e:
    title: {uk: Ефективне видовження, en: Effective aspect ratio}
    clause: "9.8"
    scheme: "І.13"
    accepts: {above: 0}
    cases:
      - when: end_case == "half"
        expr: aspect_ratio / 2
      - when: end_case == "single"
        expr: aspect_ratio
      - expr: 2 * aspect_ratio

  k:
    title: {uk: Коефіцієнт скінченної довжини, en: Finite-length factor}
    clause: "9.8"
    scheme: "І.13"
    accepts: {above: 0, max: 1}
    cases:
      - when: lambda_e < 5
        refuse:
          uk: >-
            Таблиця 1 схеми 13 починається з λe = 5; для коротшого тіла задайте k самі (0,6, як при λe = 5, іде в
            запас)
          en: >-
            Table 1 of scheme 13 starts at λe = 5; for a shorter body give k yourself (0.6, as at λe = 5, is on the
            safe side)
      - when: lambda_e <= 100
        expr: scheme_i_13_table_1(lambda_e)
      - expr: 1
        title:
          uk: "Між 100 і ∞ інтерполювати нема як: узято значення для ∞"
          en: "Nothing can be interpolated between 100 and ∞: the value for ∞ is taken"
