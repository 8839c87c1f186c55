title: 'V9: a piston at Mach 2'
group: geometry
tier: standard
source: >-
  The exact shock and rarefaction of a piston that starts at once, evaluated separately for the case
  of Sachdev (2007), section 4.2.1.
template: piston
runs:
  uniform: {}
  adaptive: { set: { cells: 250, levels: 2 } }
measures:
  pressureAhead: { field: pressure, meanWhere: x > 2.15 and x < 2.7 }
  densityAhead: { field: density, meanWhere: x > 2.15 and x < 2.7 }
  pressureBehind: { field: pressure, at: [1.7, 0.015] }
  densityBehind: { field: density, at: [1.7, 0.015] }
  # The pressure steps from one level to another there, so its mean says where.
  acrossShock: { field: pressure, meanWhere: x > 2.6 and x < 3 }
checks:
  - name: Position of the shock
    for: &both [uniform, adaptive]
    computed: 2.6 + 0.4 * (acrossShock / 101325 - 1) / (8.7337 - 1)
    expected: 2.82
    tolerance: 0.02
  - name: Pressure ratio ahead of the piston
    for: *both
    computed: pressureAhead / 101325
    expected: 8.7337
    tolerance: 1%
  - name: Density ratio ahead of the piston
    for: *both
    computed: densityAhead * 287 * 288.15 / 101325
    expected: 3.6245
    tolerance: 1%
  - name: Pressure ratio behind the piston
    for: *both
    computed: pressureBehind / 101325
    expected: 0.02799
    tolerance: 10%
  - name: Density ratio behind the piston
    for: *both
    computed: densityBehind * 287 * 288.15 / 101325
    expected: 0.07776
    tolerance: 10%
  - { name: Mass drift, for: *both, computed: massDrift, expected: 0, tolerance: roundOff }
