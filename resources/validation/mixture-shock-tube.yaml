title: A shock tube of two gases
group: burner
tier: quick
source: >-
  The exact Riemann problem (Toro 2009) for helium at 1 MPa against argon at 0.1 MPa, both at 300 K, whose
  γ is 5/3 at any temperature.
case:
  geometry:
    kind: blocks
    blocks:
      - corners: [[0, 0], [1, 0], [1, 0.02], [0, 0.02]]
        cells: [200, 4]
        sides: { left: walls, right: walls, bottom: walls, top: walls }
  physics: { model: reacting-mixture, scheme: none, flow: inviscid }
  boundaries:
    walls: { type: slip-wall }
  initial:
    kind: given
    mixture: { by: moles, of: Ar }
    temperature: 300 K
    pressure: 0.1 MPa
    regions:
      - { where: x < 0.5, mixture: { by: moles, of: He }, temperature: 300 K, pressure: 1 MPa }
  run: { kind: unsteady, endTime: 0.4 ms, solver: explicit }
  results:
    massDrift: { measure: drift, of: mass }
    contact: { measure: extent, field: Y_He, level: 0.1 }
measures:
  pressureBehind: { field: pressure, at: [0.71, 0.01] }
  speedBehind: { field: velocityX, at: [0.71, 0.01] }
checks:
  - name: Pressure behind the shock
    computed: pressureBehind
    expected: 511007
    tolerance: 1.5%
  - name: Speed behind the shock
    computed: speedBehind
    expected: 384.16
    tolerance: 1.5%
  - name: Place of the contact
    computed: contact
    expected: 0.6537
    tolerance: 0.01
  - name: Drift of mass
    computed: massDrift
    expected: 0
    tolerance: 10 * roundOff
