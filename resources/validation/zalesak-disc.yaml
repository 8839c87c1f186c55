title: "V14: Zalesak's slotted disc, turned once by the level set"
group: geometry
tier: standard
source: >-
  The case of Sachdev (2007), section 4.3.5. A rigid turn keeps the disc's area of 582.21, and brings
  it back to where it was.
case:
  parameters:
    rate: { value: 2 * pi / 628 }
    mouth: { value: 75 - sqrt(15^2 - 2.5^2) }
  geometry:
    kind: blocks
    blocks:
      - corners: [[0, 0], [100, 0], [100, 100], [0, 100]]
        cells: [64, 64]
        sides: { left: box, right: box, bottom: box, top: box }
  sketch:
    shapes:
      - kind: path
        role: solid
        boundary: disc
        points:
          - { x: 52.5, y: mouth, arc: 2 * pi - 2 * 0.167448079 }
          - { x: 47.5, y: mouth }
          - { x: 47.5, y: 85 }
          - { x: 52.5, y: 85 }
        motion:
          { kind: front, velocityX: rate * (50 - y), velocityY: rate * (x - 50), spacing: 0.5 }
  physics: { model: perfect-gas, gasConstant: 1 }
  boundaries:
    box: { type: slip-wall }
    disc: { type: slip-wall }
  initial: { kind: given, density: 1, pressure: 1 }
  run: { kind: unsteady, endTime: 628, snapshots: 1 }
  results:
    area: { measure: bodyVolume }
    gas: { measure: gasVolume }
    outline: { measure: area, boundary: disc }
    massDrift: { measure: drift, of: mass }
measures:
  inSlot: { field: density, at: [50, 82] }
checks:
  - { name: Area within the front, computed: area, expected: 582.21, tolerance: 2% }
  - { name: Area that the mesh leaves out, computed: 100^2 - gas, expected: 582.21, tolerance: 2% }
  - name: Length of the wall, whose corners have rounded
    computed: outline
    expected: 15 * (2 * pi - 2 * 0.167448079) + 2 * (85 - mouth) + 5
    tolerance: 5%
  - { name: The top of the slot holds gas, computed: inSlot > 0, expected: 1, tolerance: 0 }
  - { name: Mass drift, computed: massDrift, expected: 0, tolerance: 10 * roundOff }
