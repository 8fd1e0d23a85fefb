title: {uk: Креслення та виготовлення, en: Drawings and fabrication}
description: {uk: "Вимоги, у яких нічого обчислювати.", en: Requirements with nothing to compute.}
outputs: []

nodes:
  materials_named:
    title: {uk: Матеріали на кресленнях, en: Materials on drawings}
    clause: "МВ 1"
    provision:
      uk: Креслення КМ і КМД називають сталь та додаткові вимоги до неї.
      en: The design and shop drawings name the steel and any further demands on it.

  steel_choice:
    title: {uk: Вибір сталі, en: Choice of steel}
    clause: "2.1*"
    table: "50*"
    covers: {clauses: ["МВ 1"]}
    provision:
      uk: Сталь добирають за групою конструкції та кліматичним районом; таблиці 50* у пакеті немає.
      en: Steel is chosen by the group of the structure and the climate; the pack does not hold table 50*.

  bolt_choice:
    title: {uk: Вибір болтів, en: Choice of bolts}
    clause: "МВ 1"
    provision:
      uk: Клас болтів залежить від клімату й характеру роботи; таблиці 57* у пакеті немає.
      en: The bolt class depends on the climate and the duty; the pack does not hold table 57*.

  flange_taper:
    title: {uk: Перехід ширини пояса, en: Change of flange width}
    clause: "МВ 2.3.2"
    provision:
      uk: Ширший лист біля стику скошують до ширини вужчого.
      en: The wider plate tapers to the narrower one at the joint.

  splice_sequence:
    title: {uk: Зварювання монтажного стику, en: Welding of a site splice}
    clause: "МВ 2.7"
    provision:
      uk: Щоб зменшити залишкові напруження, шви монтажного стику варять у заданому порядку.
      en: The welds of a site splice are laid in a set order, to keep residual stress low.

  stages:
    title: {uk: Стадії креслень, en: Stages of drawings}
    clause: "МВ 4"
    provision:
      uk: КМ дає схеми, вузли, зусилля та замовлення металу; за ним складають КМД для заводу й монтажу.
      en: Design drawings (КМ) give layouts, joints, forces and the steel order; shop and erection drawings (КМД) follow from them.

  contents:
    title: {uk: Склад креслень, en: What is drawn}
    clause: "МВ 4"
    provision:
      uk: Показують план і розрізи майданчика, балку, колону та вузли з усіма швами й болтами.
      en: The set shows the plan and sections of the platform, the girder, the column and the joints with every weld and bolt.

  marks:
    title: {uk: Марки елементів, en: Member marks}
    clause: "МВ 4"
    provision:
      uk: Марка — це літера виду й номер, від важчих елементів до легших; складені елементи ділять марку, лише коли повністю однакові.
      en: A mark is a letter for the kind and a number, heaviest first; built-up members share a mark only if wholly alike.

  dimensions:
    title: {uk: Розміри, en: Dimensions}
    clause: "МВ 4"
    provision:
      uk: Розміри дають у міліметрах поза контуром, позначки рівнів — у метрах.
      en: Sizes are in millimetres and stand outside the outline; levels are in metres.
