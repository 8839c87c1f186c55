title: Uniform flow and conservation on turned, warped and mixed-level blocks in 3D
group: core
tier: quick
source: A uniform flow is an exact solution, and a closed vessel keeps its mass and energy.
case:
  parameters:
    blast: { value: 0 }
  definitions:
    warp(a, b, c): a + 0.06 * sin(3 * b) * cos(2 * c)
  geometry:
    kind: blocks
    dimensions: 3
    blocks:
      - map: ['warp(u - 1, v, w)', 'warp(v, w, u - 1)', 'warp(w, u - 1, v)']
        cells: [8, 8, 8]
        sides: { left: wall, bottom: wall, top: wall, back: wall, front: wall }
      # x runs along w, y against u, and z along v.
      - map: ['warp(w, 1 - u, v)', 'warp(1 - u, v, w)', 'warp(v, w, 1 - u)']
        cells: [8, 8, 8]
        sides: { left: wall, right: wall, bottom: wall, top: wall, front: wall }
  mesh:
    blockCells: 6
    regions:
      - { where: x < 0 and x > -0.5 and y < 0.5, levels: [0, 1, 0] }
      - { where: x > 0 and x < 0.5 and y < 0.5 and z < 0.5, levels: [0, 1, 1] }
  physics: { model: perfect-gas }
  boundaries:
    wall: { type: slip-wall }
  initial:
    kind: given
    density: 1
    velocityX: 0.5
    velocityY: 0.3
    velocityZ: -0.2
    pressure: 1 + blast * exp(-30 * (x^2 + (y - 0.4)^2 + (z - 0.5)^2))
  run: { kind: unsteady, endTime: 0.15, snapshots: 1 }
  results:
    massDrift: { measure: drift, of: mass }
    energyDrift: { measure: drift, of: energy }
runs:
  uniform:
    case:
      boundaries:
        wall:
          {
            type: prescribed,
            density: 1,
            velocityX: 0.5,
            velocityY: 0.3,
            velocityZ: -0.2,
            pressure: 1,
          }
  closed:
    { case: { mesh: { levels: 1, directions: separately, refineAbove: 0.3 } }, set: { blast: 5 } }
measures:
  densityError: { field: density, exact: 1, norm: max }
  velocityError: { field: velocityZ, exact: -0.2, norm: max }
checks:
  - {
      name: Largest density error,
      for: [uniform],
      computed: densityError,
      expected: 0,
      tolerance: 10 * roundOff,
    }
  - {
      name: Largest velocity error,
      for: [uniform],
      computed: velocityError,
      expected: 0,
      tolerance: 10 * roundOff,
    }
  - { name: Mass drift, for: [closed], computed: massDrift, expected: 0, tolerance: roundOff }
  - { name: Energy drift, for: [closed], computed: energyDrift, expected: 0, tolerance: roundOff }
  - { name: Finest level, for: [uniform, closed], computed: finestLevel, expected: 1, tolerance: 0 }
