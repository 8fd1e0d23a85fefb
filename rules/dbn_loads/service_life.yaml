title: {uk: Строк експлуатації будівлі чи споруди, en: Service life of a building or structure}
description:
  uk: Орієнтовний строк для оцінки надійності. Строк із завдання на проектування задають прямо як T_ef.
  en: An indicative life for reliability checks. Give a life set by the design brief directly as T_ef.
outputs: [T_ef]

nodes:
  facility:
    title: {uk: Вид будівлі чи споруди (або задайте T_ef), en: Kind of building or structure (or give T_ef)}
    clause: "В"
    input:
      choices:
        residential: {uk: житлова будівля, en: residential building}
        public: {uk: громадська будівля, en: public building}
        industrial: {uk: виробнича будівля, en: industrial building}
        auxiliary: {uk: допоміжна будівля, en: auxiliary building}
        warehouse: {uk: склад, en: warehouse}
        agricultural: {uk: сільськогосподарська будівля, en: farm building}
        mobile_demountable: {uk: мобільна збірно-розбірна будівля, en: demountable mobile building}
        mobile_container: {uk: мобільна контейнерна будівля, en: container-type mobile building}
        water_tank: {uk: резервуар для води, en: water tank}
        oil_tank: {uk: резервуар для нафти чи нафтопродуктів, en: tank for oil or oil products}
        chemical_tank: {uk: резервуар хімічного виробництва, en: chemical industry tank}
        tower: {uk: башта, en: tower}
        mast: {uk: щогла, en: mast}
        chimney: {uk: димова труба, en: chimney}
        transfer_crane: {uk: кран-перевантажувач, en: transfer crane}
        overhead_crane: {uk: мостовий кран, en: overhead crane}
        gantry_crane: {uk: козловий кран, en: gantry crane}

  T_ef:
    title: {uk: Строк експлуатації, en: Service life}
    clause: "4.6"
    covers: {clauses: ["В"]}
    unit: year
    accepts: {above: 0, max: 500}
    expr: service_lives(facility)

  reliability_only:
    title: {uk: Призначення строків, en: What the lives are for}
    clause: "В"
    provision:
      uk: Ці строки слугують лише для оцінки надійності; амортизацію за ними не рахують.
      en: These lives serve reliability checks only; they are no basis for depreciation.
