title: {uk: Характеристики бетону за класом, en: Concrete properties by class}
description:
  uk: Важкий бетон класів B15–B50. Будь-який опір можна задати замість класу.
  en: Heavy concrete of classes B15 to B50. Any strength may be given instead of the class.
outputs: [R_b, R_bt, R_b_ser, R_bt_ser, E_b]

nodes:
  concrete_class:
    title: {uk: "Клас бетону (або задайте R_b, R_bt, E_b)", en: "Concrete class (or give R_b, R_bt, E_b)"}
    clause: "2.3"
    input: {key: table_13.concrete_class}

  curing:
    title: {uk: Умови тверднення, en: Curing}
    clause: "2.14"
    input:
      choices:
        natural: {uk: природне, en: natural}
        heat: {uk: теплова обробка за атмосферного тиску, en: heat at atmospheric pressure}

  gamma_b2:
    title: {uk: Коефіцієнт умов роботи бетону, en: Service factor of concrete}
    clause: "2.13"
    table: "15"
    input: {min: 0.6, max: 1.1}
    description:
      uk: Для тривалих навантажень зазвичай 0,9. Інші коефіцієнти умов роботи домножте сюди ж.
      en: Usually 0.9 for long-lasting loads. Multiply any other service factors into it.

  R_b:
    title: {uk: Розрахунковий опір стиску, en: Design compressive strength}
    clause: "2.13"
    table: "13"
    unit: MPa
    accepts: {min: 2, max: 35}
    expr: table_13(concrete_class).R_b

  R_bt:
    title: {uk: Розрахунковий опір розтягу, en: Design tensile strength}
    clause: "2.13"
    table: "13"
    unit: MPa
    accepts: {min: 0.2, max: 2}
    expr: table_13(concrete_class).R_bt

  R_b_ser:
    title: {uk: Опір стиску для другої групи граничних станів, en: Compressive strength for serviceability}
    clause: "2.12"
    table: "12"
    unit: MPa
    accepts: {min: 2, max: 45}
    expr: table_12(concrete_class).R_b_ser

  R_bt_ser:
    title: {uk: Опір розтягу для другої групи граничних станів, en: Tensile strength for serviceability}
    clause: "2.12"
    table: "12"
    unit: MPa
    accepts: {min: 0.3, max: 3}
    expr: table_12(concrete_class).R_bt_ser

  E_b:
    title: {uk: Початковий модуль пружності бетону, en: Initial modulus of concrete}
    clause: "2.14"
    table: "18"
    unit: MPa
    accepts: {min: 8000, max: 45000}
    expr: table_18(concrete_class, curing)

  R_b_eff:
    title: {uk: Опір стиску з коефіцієнтом умов роботи, en: Compressive strength with the service factor}
    clause: "2.13"
    unit: MPa
    accepts: {min: 1, max: 39}
    expr: gamma_b2 * R_b

  R_bt_eff:
    title: {uk: Опір розтягу з коефіцієнтом умов роботи, en: Tensile strength with the service factor}
    clause: "2.13"
    unit: MPa
    accepts: {min: 0.1, max: 2.2}
    expr: gamma_b2 * R_bt
