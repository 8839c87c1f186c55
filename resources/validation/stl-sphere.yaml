title: 'E4: the bow shock of a sphere from an STL file'
group: geometry
tier: standard
source: >-
  The case of Freret, Ivan, De Sterck and Groth (2018), section 5.3, at Mach 2.824. The stagnation pressure is from Rayleigh's pitot
  formula, and the shock's distance of 0.215 radii from Billig's correlation.
files: [sphere.stl]
case:
  geometry: { kind: drawn, dimensions: 3, cells: 18 }
  # A quarter of the front half, between planes of symmetry.
  sketch:
    shapes:
      - kind: rectangle
        x: -1.6
        width: 1.6
        height: 2.4
        boundary: symmetry
        edges: { left: stream, top: stream, right: outlet }
        sweep: { kind: extruded, from: 0, to: 2.4, back: symmetry, front: stream }
      - { kind: file, file: sphere.stl, unit: m, role: solid, boundary: sphere }
  mesh: { levels: 2 }
  physics: { model: perfect-gas, gasConstant: 1 }
  boundaries:
    stream: { type: prescribed, density: 1, pressure: 0.2, velocityX: 1.4943 }
    outlet: { type: supersonic-outlet }
    symmetry: { type: slip-wall }
    sphere: { type: slip-wall }
  initial: { kind: given, density: 1, pressure: 0.2, velocityX: 1.4943 }
  numerics: { flux: hlle, limiterConstant: 3 }
  run: { kind: steady }
  results:
    peakPressure: { measure: maximum, field: pressure, monitor: true }
    gas: { measure: gasVolume }
    massImbalance: { measure: massImbalance }
measures:
  ahead: { field: pressure, at: [-1.215 - 2.4 / 72, 0.01, 0.01] }
  behind: { field: pressure, at: [-1.215 + 2.4 / 72, 0.01, 0.01] }
checks:
  - { name: Stagnation pressure, computed: peakPressure, expected: 2.1485, tolerance: 5% }
  - name: The shock lies within one cell of Billig's distance
    computed: ahead < 1 and behind > 1
    expected: 1
    tolerance: 0
  - name: Volume of the solid, whose 1,280 facets hold 0.9% less than a sphere
    computed: 1.6 * 2.4^2 - gas
    expected: pi / 6
    tolerance: 1.5%
  - { name: Mass imbalance, computed: massImbalance, expected: 0, tolerance: 1e-3 }
