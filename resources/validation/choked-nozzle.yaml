title: The mass flow of a choked nozzle, fed in two ways
group: motor
tier: quick
source: >-
  The transonic series of Kliegel and Levine, evaluated separately: a throat on an arc of 1.5 radii
  passes 0.9945 of the one-dimensional flow at γ = 1.2, which at 2 MPa and 3000 K is 1.59066 kg/s.
template: nozzle
case:
  results:
    chamber: { measure: mean, field: totalPressure, boundary: inlet, weight: massFlow }
runs:
  reservoir: {}
  pumped:
    set: { levels: 0 }
    case:
      boundaries:
        inlet:
          { type: mass-flow, massFlow: 0.9945 * 1.59066 kg/s, totalPressure: null, direction: null }
checks:
  - {
      name: Discharge coefficient,
      for: [reservoir],
      computed: massFlow / 1.59066,
      expected: 0.9945,
      tolerance: 0.002,
    }
  - {
      name: Total pressure at the inlet,
      for: [reservoir, pumped],
      computed: chamber,
      expected: 2 MPa,
      tolerance: 0.3%,
    }
