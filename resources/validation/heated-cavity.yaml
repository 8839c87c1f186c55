title: Natural convection in a heated cavity
group: viscous
tier: standard
source: >-
  The benchmark of de Vahl Davis (1983), at a Rayleigh number of 100,000 and a Prandtl number of 0.71.
case:
  parameters:
    # g·ΔT·L³·Pr·ρ²/(T·μ²) = 100,000
    viscosity: { value: 1.1768 * sqrt(9.81 * 10 / 300 * 0.05^3 * 0.71 / 1e5) }
  geometry:
    kind: blocks
    blocks:
      - corners: [[0, 0], [50 mm, 0], [50 mm, 50 mm], [0, 50 mm]]
        cells: [64, 64]
        sides: { left: hot, right: cold, bottom: lagged, top: lagged }
        clustering: { left: { ratio: 4 }, right: { ratio: 4 } }
  physics:
    model: perfect-gas
    flow: laminar
    viscosity: { law: constant, value: viscosity }
    prandtl: 0.71
    gravityY: -9.81
  boundaries:
    hot: { type: wall, temperature: 305 K }
    cold: { type: wall, temperature: 295 K }
    lagged: { type: wall }
  initial: { kind: given, temperature: 300 K }
  numerics: { limiter: none }
  run: { kind: steady }
  results:
    heatFlow: { measure: heatFlow, boundary: cold, monitor: true }
    rise: { measure: maximum, field: velocityY }
checks:
  - name: Nusselt number
    computed: heatFlow * 0.71 / (viscosity * 1004.5 * 10)
    expected: 4.519
    tolerance: 1%
  - name: Fastest rise, in units of α/L
    computed: rise * 0.05 * 0.71 * 1.1768 / viscosity
    expected: 68.59
    tolerance: 2%
