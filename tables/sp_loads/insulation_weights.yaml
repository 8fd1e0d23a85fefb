title: {uk: Питома вага утеплювачів, en: Unit weight of insulation}
clause: "лекція: покриття"
table: "лекція: утеплювачі"
evidence: restored
note:
  uk: "Заголовок стовпця втрачено. Це т/м³: пінобетон має 0,600 тут і 600 кг/м³ у таблиці елементів покрівлі, звідки взято три останні рядки."
  en: "The column's heading is lost. It is t/m³: foam concrete is 0.600 here and 600 kg/m³ in the table of roofing, which supplies the last three rows."
axes:
  - name: insulation
    kind: key
    aliases:
      phenolic_foam: [фенольний пінопласт]
      extruded_polystyrene: [екструдований полістирол]
      perlite_plastic_concrete: [перлітопластобетон]
      wood_fibre_boards: [деревоволокнисті плити]
      mineral_wool_mats: [мінераловатні мати]
      bitumen_mineral_wool: [мінераловатні плити на бітумі]
      semi_rigid_bitumen_mineral_wool: [напівжорсткі мінераловатні плити]
      cement_wood_wool: [цементний фіброліт]
      foam_glass: [піноскло]
      foam_or_aerated_concrete: [газобетон]
      pumice_or_tuff: [пемза або туф]
      expanded_clay: [керамзит]
      blast_furnace_slag: [доменний шлак]
      fuel_slag: [паливний шлак]
      roof_foam_concrete: [покрівельний пінобетон]
      roof_mineral_wool_boards: [покрівельні мінераловатні плити]
      roof_foam_plastic: [покрівельний пінопласт]
columns:
  - {name: unit_weight, unit: tf/m^3}
  - {name: gamma_f}
rows:
  - [phenolic_foam,                   0.100, 1.2]
  - [extruded_polystyrene,            0.040, 1.2]
  - [perlite_plastic_concrete,        0.300, 1.2]
  - [wood_fibre_boards,               0.400, 1.2]
  - [mineral_wool_mats,               0.200, 1.2]
  - [bitumen_mineral_wool,            0.300, 1.2]
  - [semi_rigid_bitumen_mineral_wool, 0.400, 1.2]
  - [cement_wood_wool,                0.600, 1.2]
  - [foam_glass,                      0.300, 1.2]
  - [foam_or_aerated_concrete,        0.600, 1.2]
  - [pumice_or_tuff,                  0.600, 1.2]
  - [expanded_clay,                   0.500, 1.2]
  - [blast_furnace_slag,              0.900, 1.2]
  - [fuel_slag,                       1.000, 1.2]
  - [roof_foam_concrete,              0.600, 1.3]
  - [roof_mineral_wool_boards,        0.300, 1.2]   # the top of 100 to 300 kg/m³
  - [roof_foam_plastic,               0.050, 1.2]
invariants:
  - {holds: "1.2 <= gamma_f <= 1.3"}
