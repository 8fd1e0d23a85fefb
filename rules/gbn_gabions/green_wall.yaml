title: {uk: Зелена стіна, en: Green wall}
description:
  uk: Армований укіс крутістю 60–70° без габіонів, перевірений як армоґрунтова стіна; вхідні дані ті самі.
  en: A reinforced slope of 60–70° without gabions, checked as a reinforced-soil wall and with the same inputs.
outputs: [
  block.K_required, block.K_sliding, block.K_overturning, block.sigma_max, block.K_bearing, block.K_rupture,
  block.K_pullout, block.K_st, block.K_local, block.sliding, block.overturning, block.resultant_in_base, block.bearing, block.rupture,
  block.pullout, block.overall_stability, block.local_stability,
  block.mesh.zinc_enough, block.mesh.wire_in_tolerance, block.mesh.coating_suits,
  block.fill, block.unit_count, block.fill_volume, block.unit_mass, block.lacing_mass]

use:
  block:
    module: gbn_gabions.reinforced_wall
    with: {face_angle: face_angle, facing_width: 0}

nodes:
  face_angle:
    title: {uk: Нахил лиця до горизонту, en: Slope of the face from the horizontal}
    clause: "6.7.5"
    unit: deg
    warn:
      - code: other_norm
        message:
          uk: >-
            Виконано перевірки, перелічені в 6.4, за додатком И. Пункт 6.4 відсилає також до ГБН В.2.3-37641918-544,
            якого тут немає.
          en: >-
            The checks listed in 6.4 are made by annex И. Clause 6.4 also refers to ГБН В.2.3-37641918-544, which is not
            encoded.
    input: {above: 0, max: 90}

  is_green_wall:
    title: {uk: Зелена стіна має нахил face_angle від 60° до 70°, en: A green wall has a face_angle of 60° to 70°}
    clause: "6.4"
    covers: {clauses: ["6.7.5"]}
    triggers: [face_angle, block.H]
    require: 60[deg] <= face_angle <= 70[deg]
