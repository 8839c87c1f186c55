title: Uniform flow and conservation under moving bodies
group: geometry
tier: quick
source: >-
  A body that drifts with a uniform stream leaves it uniform, and a closed vessel keeps its mass.
case:
  parameters:
    isRing: { value: false, type: flag }
    u: { value: 0 }
    v: { value: 0 }
  geometry:
    kind: blocks
    axisymmetric: isRing
    blocks:
      - corners: [[0, 0], [1, 0], [1, 1], [0, 1]]
        cells: [24, 24]
        sides: { left: box, right: box, bottom: floor, top: box }
  sketch:
    shapes:
      - kind: ellipse
        role: solid
        x: 0.45
        y: 0.45
        radiusX: 0.25
        radiusY: 0.13
        angle: 20 deg
        boundary: body
        motion: { kind: translation, velocityX: u, velocityY: v }
  mesh: { blockCells: 8 }
  physics: { model: perfect-gas, gasConstant: 1 }
  boundaries:
    box: { type: slip-wall }
    floor: { type: slip-wall }
    body: { type: slip-wall }
  initial: { kind: given, density: 1, pressure: 1, velocityX: u, velocityY: v }
  run: { kind: unsteady, endTime: 0.2, snapshots: 1 }
  results:
    massDrift: { measure: drift, of: mass }
runs:
  drifting:
    set: { u: 0.6, v: 0.35 }
    case:
      boundaries:
        box: &stream { type: prescribed, density: 1, pressure: 1, velocityX: u, velocityY: v }
        floor: *stream
  driftingRing:
    set: { u: 0.6, isRing: true }
    case:
      boundaries: { box: *stream, floor: { type: axis } }
  stirring:
    case:
      mesh: { levels: 1 }
      run: { endTime: 0.1 }
      sketch:
        shapes:
          - kind: rectangle
            role: solid
            x: 0.25
            y: 0.42
            width: 0.5
            height: 0.16
            boundary: body
            motion: { kind: rotation, frequency: 0.7, pivotX: 0.5, pivotY: 0.5 }
measures:
  pressureError: { field: pressure, exact: 1, norm: max }
  speedError: { field: speed, exact: 'sqrt(u^2 + v^2)', norm: max }
checks:
  - name: Largest change of pressure
    for: [drifting, driftingRing]
    computed: pressureError
    expected: 0
    tolerance: 100 * roundOff
  - name: Largest change of speed
    for: [drifting, driftingRing]
    computed: speedError
    expected: 0
    tolerance: 100 * roundOff
  - { name: Mass drift, for: [stirring], computed: massDrift, expected: 0, tolerance: roundOff }
