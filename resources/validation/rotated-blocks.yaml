title: Uniform flow and conservation on curved, rotated and mixed-level blocks
group: core
tier: quick
source: A uniform flow is an exact solution, and a closed vessel keeps its mass and energy.
case:
  parameters:
    isRing: { value: false, type: flag }
    crossFlow: { value: 0.3 }
    blast: { value: 0 }
  # A square in a disc. Three blocks meet at each of its corners, each turned its own way, and the
  # western one is left-handed.
  definitions:
    outward(s, r): (1 - r) * 0.4 + r * cos(pi / 4 * (2 * s - 1))
    sideways(s, r): (1 - r) * 0.4 * (2 * s - 1) + r * sin(pi / 4 * (2 * s - 1))
  geometry:
    kind: blocks
    axisymmetric: isRing
    blocks:
      - { corners: [[0.4, 1.6], [0.4, 2.4], [-0.4, 2.4], [-0.4, 1.6]], cells: [12, 12] }
      - { map: ['outward(v, u)', '2 + sideways(v, u)'], cells: [8, 12], sides: { right: rim } }
      - { map: ['sideways(u, v)', '2 + outward(u, v)'], cells: [12, 8], sides: { top: rim } }
      - { map: ['-outward(v, u)', '2 + sideways(v, u)'], cells: [8, 12], sides: { right: rim } }
      - {
          map: ['-sideways(v, 1 - u)', '2 - outward(v, 1 - u)'],
          cells: [8, 12],
          sides: { left: rim },
        }
  mesh:
    blockCells: 6
    regions:
      - { where: x > 0.1 and y > 2, levels: [2] }
      - { where: x < -0.3 and y < 2, levels: [0, 2] }
  physics: { model: perfect-gas }
  boundaries:
    rim: { type: slip-wall }
  initial:
    kind: given
    density: 1
    velocityX: 0.5
    velocityY: crossFlow
    pressure: 1 + blast * exp(-40 * ((x + 0.2)^2 + (y - 2.1)^2))
  run: { kind: unsteady, endTime: 0.3, snapshots: 1 }
  results:
    massDrift: { measure: drift, of: mass }
    energyDrift: { measure: drift, of: energy }
    area: { measure: area, boundary: rim }
runs:
  uniform:
    case: &open
      boundaries:
        rim: { type: prescribed, density: 1, velocityX: 0.5, velocityY: crossFlow, pressure: 1 }
  uniformRing: { case: *open, set: { isRing: true, crossFlow: 0 } }
  closed: { case: &adaptive { mesh: { levels: 2, directions: separately } }, set: { blast: 5 } }
  closedRing: { case: *adaptive, set: { blast: 5, isRing: true } }
measures:
  densityError: { field: density, exact: 1, norm: max }
  velocityError: { field: velocityY, exact: crossFlow, norm: max }
checks:
  - {
      name: Largest density error,
      for: &uniform [uniform, uniformRing],
      computed: densityError,
      expected: 0,
      tolerance: 10 * roundOff,
    }
  - {
      name: Largest velocity error,
      for: *uniform,
      computed: velocityError,
      expected: 0,
      tolerance: 10 * roundOff,
    }
  - {
      name: Mass drift,
      for: &closed [closed, closedRing],
      computed: massDrift,
      expected: 0,
      tolerance: roundOff,
    }
  - { name: Energy drift, for: *closed, computed: energyDrift, expected: 0, tolerance: roundOff }
  - { name: Finest level, for: [uniform, closed], computed: finestLevel, expected: 2, tolerance: 0 }
  - {
      name: Area of the torus,
      for: [closedRing],
      computed: area,
      expected: 8 * pi^2,
      tolerance: 0.1%,
    }
