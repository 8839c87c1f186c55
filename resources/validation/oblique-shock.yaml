title: Mach 2 on a 15° wedge and a 15° cone
group: core
tier: quick
source: >-
  The oblique-shock relations, by which the wedge's shock stands at 45.344°, and for the cone the
  Taylor-Maccoll equation. Both were solved separately.
template: ramp
runs:
  wedge: { set: { cells: 40 } }
  cone: { set: { axisymmetric: true, cells: 40, levels: 1 } }
measures:
  pressure: { field: pressure, at: [0.6, 0.35] }
  density: { field: density, at: [0.6, 0.35] }
  machBehind: { field: mach, at: [0.6, 0.35] }
  justAhead: { field: pressure, at: [0.6, 0.6 * tan(46.344 deg)] }
  justBehind: { field: pressure, at: [0.6, 0.6 * tan(44.344 deg)] }
  surface: { field: pressure, at: [0.8, 0.8 * tan(15 deg)] }
checks:
  - {
      name: Pressure ratio,
      for: [wedge],
      computed: pressure / 101325,
      expected: 2.1947,
      tolerance: 0.3%,
    }
  - {
      name: Density ratio,
      for: [wedge],
      computed: density * 287 * 288.15 / 101325,
      expected: 1.7289,
      tolerance: 0.3%,
    }
  - {
      name: Mach number behind,
      for: [wedge],
      computed: machBehind,
      expected: 1.4457,
      tolerance: 0.3%,
    }
  - {
      name: Pressure ratio 1° ahead of the shock,
      for: [wedge],
      computed: justAhead / 101325,
      expected: 1,
      tolerance: 2%,
    }
  - {
      name: Pressure ratio 1° behind the shock,
      for: [wedge],
      computed: justBehind / 101325,
      expected: 2.1947,
      tolerance: 2%,
    }
  - {
      name: Surface pressure ratio,
      for: [cone],
      computed: surface / 101325,
      expected: 1.5663,
      tolerance: 1%,
    }
  - {
      name: Mass imbalance,
      for: [wedge, cone],
      computed: massImbalance,
      expected: 0,
      tolerance: 1e-4,
    }
