title: The grid study's band covers the heat flux of a Couette flow
group: viscous
tier: standard
source: >-
  The exact solution for a constant viscosity μ between isothermal walls. With du/dy = a + b·(y − h/2),
  a = U/h and b = (dp/dx)/μ, the walls take μ·h·(a²/2 ∓ a·b·h/6 + b²·h²/24). The tolerance is the band.
template: couette
runs:
  study: { set: { pressureGradient: -3177 }, gridStudy: {} }
checks:
  - name: Heat flux into the lower wall
    computed: lowerHeatFlux
    expected: 1.8e-8 * (29400^2 / 2 + 29400 * 176500 / 6 + 176500^2 / 24)
    tolerance: lowerHeatFlux_band
  - name: Heat flux into the upper wall
    computed: upperHeatFlux
    expected: 1.8e-8 * (29400^2 / 2 - 29400 * 176500 / 6 + 176500^2 / 24)
    tolerance: upperHeatFlux_band
  - {
      name: Observed order at the lower wall,
      computed: lowerHeatFlux_order,
      expected: 2,
      tolerance: 0.3,
    }
