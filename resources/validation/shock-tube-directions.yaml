title: Sod's shock tube along x, y and z, and through turned blocks
group: core
tier: quick
source: >-
  The equations prefer no direction, so the four runs must agree to round-off. The star state is the exact
  one, as in riemann-problems.
case:
  parameters:
    alongX: { value: 1 }
    alongY: { value: 0 }
    alongZ: { value: 0 }
  # s runs along the tube, and a and b across it, each the next axis in turn.
  definitions:
    xOf(s, a, b): alongX * s + alongY * b + alongZ * a
    yOf(s, a, b): alongX * a + alongY * s + alongZ * b
    zOf(s, a, b): alongX * b + alongY * a + alongZ * s
  geometry:
    kind: blocks
    dimensions: 3
    blocks:
      - map: ['xOf(u, v / 16, w / 16)', 'yOf(u, v / 16, w / 16)', 'zOf(u, v / 16, w / 16)']
        cells: [64, 4, 4]
        sides: { left: ends, right: ends, bottom: wall, top: wall, back: wall, front: wall }
  physics: { model: perfect-gas }
  boundaries:
    ends: { type: open }
    wall: { type: slip-wall }
  initial:
    kind: given
    density: 0.125
    pressure: 0.1
    regions:
      - { where: alongX * x + alongY * y + alongZ * z < 0.5, density: 1, pressure: 1 }
  run: { kind: unsteady, endTime: 0.2, snapshots: 1 }
runs:
  x: {}
  y: { set: { alongX: 0, alongY: 1 } }
  z: { set: { alongX: 0, alongZ: 1 } }
  turned:
    case:
      geometry:
        blocks:
          - map: [0.375 * (1 - v), w / 16, u / 16]
            cells: [4, 24, 4]
            sides: { top: ends, left: wall, right: wall, back: wall, front: wall }
          - map: [0.375 + 0.25 * w, (1 - u) / 16, v / 16]
            cells: [4, 4, 16]
            sides: { left: wall, right: wall, bottom: wall, top: wall }
          - map: [1 - 0.375 * u, (1 - w) / 16, (1 - v) / 16]
            cells: [24, 4, 4]
            sides: { left: ends, bottom: wall, top: wall, back: wall, front: wall }
measures:
  star:
    {
      field: pressure,
      at: ['xOf(0.72, 0.02, 0.04)', 'yOf(0.72, 0.02, 0.04)', 'zOf(0.72, 0.02, 0.04)'],
    }
  # The distance from an arbitrary curve changes if any part of the profile moves.
  profile:
    { field: density, exact: '1 + sin(9 * (alongX * x + alongY * y + alongZ * z)) / 3', norm: L2 }
  motion: { field: speed, exact: 0, norm: L1 }
checks:
  - {
      name: Star pressure,
      for: [x, y, z, turned],
      computed: star,
      expected: 0.30313,
      tolerance: 1%,
    }
  - name: Spread of a norm of the density
    computed: max(x_profile, y_profile, z_profile, turned_profile) / min(x_profile, y_profile, z_profile, turned_profile) - 1
    expected: 0
    tolerance: x_roundOff
  - name: Spread of the mean speed
    computed: max(x_motion, y_motion, z_motion, turned_motion) / min(x_motion, y_motion, z_motion, turned_motion) - 1
    expected: 0
    tolerance: x_roundOff
