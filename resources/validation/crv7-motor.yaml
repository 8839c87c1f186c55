title: 'V1: the CRV-7-type motor, gas only'
group: motor
tier: quick
source: >-
  The motor of Sachdev (2007), section 5.2, which gives the peak Mach number. The head-end pressure
  is that of quasi-one-dimensional flow with mass addition, and the mass flow that of a lumped chamber.
template: solid-motor
case:
  results:
    peakMach: { measure: maximum, field: mach }
checks:
  - { name: Head-end pressure, computed: headPressure, expected: 2.993 MPa, tolerance: 1% }
  - { name: Mass flow, computed: massFlow, expected: 0.6105, tolerance: 1% }
  - { name: Kn, computed: kn, expected: 160, tolerance: 0.1% }
  - { name: Mass imbalance, computed: massImbalance, expected: 0, tolerance: 0.001 }
  - { name: Peak Mach number, computed: peakMach, expected: 3.35, tolerance: 0.15 }
  - { name: Finest level, computed: finestLevel, expected: 2, tolerance: 0 }
