title: {uk: Дах, en: Roof}
outputs: [mu_max]
use:
  drift:
    module: guide.drift
    each: steps
    with: {h: height, S_0: S_0}
nodes:
  S_0: {unit: kPa, input: {above: 0}}
  steps:
    input: {type: list}
    each:
      height: {unit: m, input: {}}
  mu_max: {expr: max(s.drift.mu for s in steps)}
