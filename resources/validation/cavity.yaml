title: The driven cavity at Mach 0.1 and 0.001
group: viscous
tier: standard
source: >-
  Burner case 14: Ghia, Ghia and Shin (1982), at Re = 100.
template: cavity
runs:
  usual: {}
  slow: { set: { mach: 0.001 } }
  cycles: { set: { solver: multigrid } }
  slowCycles: { set: { mach: 0.001, solver: multigrid } }
measures:
  least: { plot: vertical, at: 0.4531 }
  along: { plot: vertical }
  across: { plot: horizontal }
checks:
  - name: Least u/U on the vertical centre line
    for: [usual, slow, cycles, slowCycles]
    computed: least
    expected: -0.211
    tolerance: 3%
  - name: Largest error of u/U
    for: [usual, slow]
    computed: along
    expected: 0
    tolerance: 0.01
  - name: Largest error of v/U
    for: [usual, slow]
    computed: across
    expected: 0
    tolerance: 0.015
  - name: Newton steps at Mach 0.001 over those at 0.1, at most 2
    computed: slow_stepCount / usual_stepCount
    expected: 1
    tolerance: 1
  - name: Cycles at Mach 0.001 over those at 0.1, at most 2
    computed: slowCycles_stepCount / cycles_stepCount
    expected: 1
    tolerance: 1
