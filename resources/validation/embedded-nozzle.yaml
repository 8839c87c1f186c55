title: The nozzle on an embedded mesh
group: geometry
tier: standard
source: >-
  The same case on a fitted mesh, and the transonic series of Kliegel and Levine, by which the throat
  passes 0.9945 of the one-dimensional flow.
template: nozzle
runs:
  fitted: {}
  embedded: { set: { mesh: embedded } }
checks:
  - {
      name: 'Mass flow, against the fitted mesh',
      computed: embedded_massFlow,
      expected: fitted_massFlow,
      tolerance: 2%,
    }
  - {
      name: 'Vacuum thrust, against the fitted mesh',
      computed: embedded_vacuumThrust,
      expected: fitted_vacuumThrust,
      tolerance: 2%,
    }
  - {
      name: 'Exit Mach number, against the fitted mesh',
      computed: embedded_exitMach,
      expected: fitted_exitMach,
      tolerance: 2%,
    }
  - {
      name: Discharge coefficient,
      computed: embedded_dischargeCoefficient,
      expected: 0.9945,
      tolerance: 0.002,
    }
