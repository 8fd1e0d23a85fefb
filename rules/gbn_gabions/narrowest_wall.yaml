title: {uk: Найвужча габіонна стіна, en: The narrowest gabion wall}
description:
  uk: >-
    Найменша ширина підошви, кратна 0,5 м, за якої стіна заданої висоти й форми проходить перевірки стійкості, міцності
    й берми. Решта вхідних даних така сама, як у gbn_gabions.wall.
  en: >-
    The least base width, in steps of 0.5 m, at which a wall of the given height and shape passes the checks of
    stability, strength and the berm. The other inputs are those of gbn_gabions.wall.
outputs: [B, layout, wall]

use:
  wall:
    module: gbn_gabions.wall
    with:
      courses: {list: layout, fields: {width: width, height: height, offset: offset}}

nodes:
  H:
    title: {uk: Висота стіни, en: Height of the wall}
    clause: "6.6.1.3"
    unit: m
    input: {min: 0.5, max: 15}

  course_height:
    title: {uk: "Висота ряду: 0,5 або 1 м", en: "Height of a course: 0.5 or 1 m"}
    clause: "А.1"
    unit: m
    input: {min: 0.5, max: 1}

  step:
    title: {uk: На скільки кожен ряд вужчий за нижчий, en: How much narrower each course is than the one below}
    clause: "6.6.1.1"
    unit: m
    input: {min: 0, max: 3}

  stepped:
    title: {uk: Бік з уступами, en: The stepped side}
    clause: "6.6.1.1"
    input:
      choices:
        front: {uk: лицьовий; тил рівний, en: the face; the back is flush}
        back: {uk: тильний; лице рівне, en: the back; the face is flush}

  from_catalogue:
    title:
      uk: H і step мають бути кратні 0,5 м, а course_height дорівнювати 0,5 або 1 м
      en: H and step must be multiples of 0.5 m, and course_height 0.5 or 1 m
    clause: "А.1"
    require: mod(H, 0.5[m]) == 0 and mod(step, 0.5[m]) == 0 and mod(course_height, 0.5[m]) == 0

  candidates:
    title: {uk: "Ширини, які дають габіони таблиці А.1", en: Widths that the gabions of table А.1 can make}
    clause: "А.1"
    list: {count: "ceil(4 * H / 1[m]) + 7"}
    each:
      base:
        title: {uk: Ширина підошви, en: Width of the base}
        clause: "А.1"
        unit: m
        expr: 0.5[m] + index * 0.5[m]

  layout:
    title: {uk: "Ряди знизу вгору, не вужчі за один габіон", en: "Courses from the bottom up, none narrower than one gabion"}
    clause: "6.2.2"
    list: {count: ceil(H / course_height)}
    each:
      width:
        title: {uk: Ширина ряду, en: Width of the course}
        clause: "6.2.2"
        unit: m
        expr: max(B - (index - 1) * step, 1[m])

      height:
        title: {uk: Висота ряду, en: Height of the course}
        clause: "6.2.2"
        unit: m
        expr: min(course_height, H - (index - 1) * course_height)

      offset:
        title: {uk: Відстань від носка до лиця ряду, en: Distance from the toe to the face of the course}
        clause: "6.2.2"
        unit: m
        cases:
          - when: stepped == "front"
            expr: B - width
          - expr: 0

  joints_hold:
    title: {uk: Шви витримують, en: The joints hold}
    clause: "6.7.3.1"
    expr: count(layout) == 1 or (wall.joint_sliding and wall.joint_overturning)

  B:
    title: {uk: Найменша ширина підошви, en: Least width of the base}
    clause: "6.2.2"
    unit: m
    accepts: {min: 1, max: 30}
    search:
      first: candidates.base
      passes: [wall.berm, wall.sliding, wall.overturning, wall.bearing, joints_hold, wall.mesh_strength, wall.overall_stability]
