title: {uk: Ґрунт, en: Soil}
outputs: [weight, layers]
nodes:
  depth: {unit: m, input: {above: 0}}
  layers:
    input: {type: list, min_items: 1}
    show: [bottom, thickness]
    each:
      bottom: {unit: m, input: {above: 0}}
      gamma: {unit: kN/m^3, input: {above: 0}}
      top: {unit: m, expr: "prev(bottom, 0)"}
      thickness: {unit: m, expr: bottom - top}
      stress: {unit: kPa, expr: running_sum(gamma * thickness)}
      in_order: {require: bottom > top}
      below: {unit: m, expr: sum_after(thickness)}
      place: {expr: rank(gamma)}
      damped: {unit: m, expr: "prev(damped, 0) / 2 + thickness"}
      light: {check: "gamma <= 20[kN/m^3]"}
  weight:
    unit: kPa
    expr: sum(x.gamma * x.thickness for x in layers if x.bottom <= depth)
  deepest: {unit: kPa, expr: "layers[-1].stress"}
  last_damped: {unit: m, expr: "layers[-1].damped"}
  heavy_top: {unit: m, expr: "first((x.top for x in layers if x.gamma > 19[kN/m^3]), default=depth)"}
  sublayers:
    list: {over: layers, from: top, to: bottom, step: "1[m]"}
    each:
      load: {unit: kPa, expr: gamma * size}
  heaviest_first:
    list: {over: layers, where: "thickness > 1[m]", order_by: -gamma}
    each:
      g: {unit: kN/m^3, expr: gamma}
