title: "V2: turbulence on the motor's axis, which the model misses"
group: viscous
tier: long
source: >-
  Sachdev (2007), figure 5.14, whose nozzle is not given. Here the turbulence from the grain does not reach
  the axis before the throat, and one more level of refinement adds only 1 m/s.
template: solid-motor
case:
  plots:
    axis:
      {
        from: [0, 0],
        to: [308 mm, 0],
        value: { formula: sqrt(turbulentEnergy) },
        against: { formula: x },
        references: [{ formula: 0 }],
      }
runs:
  run:
    set:
      {
        flow: turbulent,
        portRadius: 31.75 mm,
        caseRadius: 31.75 mm,
        grainLength: 208.75 mm,
        throatRadius: 10.15 mm,
      }
measures:
  peakFluctuation: { plot: axis }
checks:
  - { name: Peak √k on the axis, computed: peakFluctuation, expected: 30, tolerance: 30% }
