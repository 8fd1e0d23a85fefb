title: {uk: Орієнтовна група режиму крана, en: Indicative duty group of a crane}
description:
  uk: Межі групи за призначенням крана. Остаточну групу встановлюють за ГОСТ 25546.
  en: The range of duty groups for a crane's service. ГОСТ 25546 settles the group.
outputs: [lightest, heaviest]

nodes:
  service:
    title: {uk: Кран і його робота, en: The crane and its work}
    clause: "Г"
    input:
      choices:
        manual: {uk: ручний, en: hand-operated}
        hoist_light: {uk: "з привідним талем; ремонт, нечасті перевантаження", en: "powered hoist; repairs, occasional handling"}
        winch_light: {uk: "з лебідковим візком; машинні зали, монтаж, нечасті перевантаження", en: "winch trolley; turbine halls, erection, occasional handling"}
        winch_medium: {uk: "з лебідковим візком; механічні цехи, склади виробів і металу", en: "winch trolley; machine shops, stores of products and metal"}
        grab_mixed: {uk: грейферний; різнорідні вантажі, en: grab; mixed goods}
        magnet_mixed: {uk: "магнітний; напівфабрикати, різнорідні вантажі", en: "magnet; semi-finished and mixed goods"}
        hot_shop: {uk: "гартівний, кувальний, штировий, ливарний", en: "quenching, forging, pin or casting crane"}
        grab_shifts: {uk: "грейферний; насипні вантажі чи брухт, одна-дві зміни", en: "grab; bulk or scrap, one or two shifts"}
        winch_continuous: {uk: "з лебідковим візком; технологічний, цілодобово", en: "winch trolley; process work round the clock"}
        steelworks_special: {uk: "траверсний, мульдовий, для роздягання зливків, копровий, вагранковий, колодязний", en: "spreader, charging, ingot-stripping, drop-ball, cupola or soaking-pit crane"}
        magnet_uniform: {uk: "магнітний; металургія, великі металобази", en: "magnet; steelworks, large metal depots"}
        grab_continuous: {uk: "грейферний; насипні вантажі чи брухт, цілодобово", en: "grab; bulk or scrap, round the clock"}

  lightest:
    title: {uk: Найлегша група, en: Lightest group}
    clause: "7.1"
    table: "Г"
    expr: crane_services(service).lightest

  heaviest:
    title: {uk: Найважча група, en: Heaviest group}
    clause: "7.1"
    table: "Г"
    expr: crane_services(service).heaviest
