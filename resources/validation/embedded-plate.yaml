title: "V10: Blasius's boundary layer on an embedded plate at 30°"
group: viscous
tier: standard
source: Blasius's solution, and the ripple of the skin friction in Sachdev (2007), section 4.1.2.
case:
  parameters:
    angle: { value: 30 deg, type: angle }
    speed: { value: 68.0526 m/s, type: speed }
    levels: { value: 5, type: integer }
  definitions:
    placeX(along, up): along * cos(angle) - up * sin(angle)
    placeY(along, up): along * sin(angle) + up * cos(angle)
  geometry: { kind: drawn, cells: 48 }
  sketch:
    shapes:
      - kind: path
        role: gas
        points:
          - { x: -0.5, y: -0.5 * tan(angle), boundary: symmetry }
          - { x: 0, y: 0, boundary: plate }
          - { x: 1, y: tan(angle), boundary: outlet }
          - { x: 1, y: 1.2, boundary: outlet }
          - { x: -0.5, y: 1.2, boundary: stream }
  mesh:
    levels: levels
    blockCells: 8
    regions: [{ where: x > -0.02 and y * cos(angle) - x * sin(angle) < 0.07, levels: [levels] }]
  physics:
    model: perfect-gas
    flow: laminar
    viscosity: { law: constant, value: 1.22523 kg/m³ * speed * 1 m / 10000 }
  boundaries:
    stream: { type: prescribed, velocityX: speed * cos(angle), velocityY: speed * sin(angle) }
    symmetry: { type: slip-wall }
    plate: { type: wall }
    outlet: { type: pressure-outlet }
  numerics: { limiter: none }
  run: { kind: steady }
  plots:
    friction:
      boundary: plate
      value: { formula: wallShear / (0.5 * 1.22523 * 68.0526^2) }
      against: { formula: 10000 * (x * cos(angle) + y * sin(angle)) }
      references: [{ formula: 0.6641 / sqrt(x) }]
    profile:
      from: ['placeX(0.8, 0)', 'placeY(0.8, 0)']
      to: ['placeX(0.8, 0.08)', 'placeY(0.8, 0.08)']
      value: { formula: (velocityX * cos(angle) + velocityY * sin(angle)) / speedAtEnd }
      against: { formula: (y * cos(angle) - x * sin(angle)) / sqrt(2 * 0.8 / 10000) }
measures:
  friction: { plot: friction, at: 8000 }
  first: { plot: profile, at: 1 }
  second: { plot: profile, at: 2 }
  third: { plot: profile, at: 3 }
  ripple: { plot: friction, from: 7500, to: 8500 }
checks:
  - name: Cf·√Re at Re = 8000
    computed: friction * sqrt(8000)
    expected: 0.6641
    tolerance: 3%
  - name: u/U at η = 1
    computed: first
    expected: 0.4606
    tolerance: 0.01
  - name: u/U at η = 2
    computed: second
    expected: 0.8167
    tolerance: 0.01
  - name: u/U at η = 3
    computed: third
    expected: 0.9691
    tolerance: 0.01
  - name: Largest error of Cf from Re = 7500 to 8500
    computed: ripple
    expected: 0
    tolerance: 2.5e-4
