title: "V10: Blasius's boundary layer on an embedded plate at 30°"
group: viscous
tier: standard
source: Blasius's solution, and the ripple of the skin friction in Sachdev (2007), section 4.1.2.
case:
  parameters:
    angle: { value: 30 deg, type: angle }
    speed: { value: 68.0526 m/s, type: speed }
    levels: { value: 4, type: integer }
  definitions:
    placeX(along, up): along * cos(angle) - up * sin(angle)
    placeY(along, up): along * sin(angle) + up * cos(angle)
  geometry: { kind: drawn, cells: 48 }
  sketch:
    shapes:
      - kind: path
        role: gas
        points:
          - { x: 'placeX(-0.3, 0)', y: 'placeY(-0.3, 0)', boundary: symmetry }
          - { x: 0, y: 0, boundary: plate }
          - { x: 'placeX(1, 0)', y: 'placeY(1, 0)', boundary: outlet }
          - { x: 'placeX(1, 0.6)', y: 'placeY(1, 0.6)', boundary: stream }
          - { x: 'placeX(-0.3, 0.6)', y: 'placeY(-0.3, 0.6)', boundary: stream }
  mesh: { levels: levels, blockCells: 8 }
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
checks:
  - { name: x, computed: plateShear, expected: 1.3, tolerance: 25% }
