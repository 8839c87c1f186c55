title: The wedge and the cone on embedded meshes
group: geometry
tier: standard
source: The same cases on fitted meshes, the oblique-shock relations and the Taylor-Maccoll equation.
template: ramp
runs:
  fitted: {}
  embedded: { set: { mesh: embedded } }
  cone: { set: { mesh: embedded, axisymmetric: true, levels: 1 } }
measures:
  pressure: { field: pressure, at: [0.6, 0.35] }
  machBehind: { field: mach, at: [0.6, 0.35] }
  surface: { field: pressure, at: [0.8, 0.8 * tan(15 deg) + 0.002] }
checks:
  - name: Mean ramp pressure, against the fitted mesh
    computed: embedded_rampPressure
    expected: fitted_rampPressure
    tolerance: 1%
  - name: Mach number behind the shock, against the fitted mesh
    computed: embedded_machBehind
    expected: fitted_machBehind
    tolerance: 1%
  - {
      name: Pressure ratio of the wedge,
      computed: embedded_pressure / 101325,
      expected: 2.1947,
      tolerance: 1%,
    }
  - {
      name: Pressure ratio on the cone,
      computed: cone_surface / 101325,
      expected: 1.5663,
      tolerance: 1%,
    }
