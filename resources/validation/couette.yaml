title: Couette flow with a pressure gradient and friction heat
group: viscous
tier: standard
source: >-
  Burner case 14, and the exact solutions for a constant viscosity. Air has 18.46 µPa s at 300 K
  (Incropera and DeWitt, table A.4), and nitrogen 17.89 µPa s (Lemmon and Jacobsen 2004).
template: couette
runs:
  coarse: { set: { pressureGradient: -3177, cells: 40 } }
  fine: { set: { pressureGradient: -3177, cells: 80 } }
  hot: { set: { wallSpeed: 600, upperTemperature: 400 } }
  heated:
    { set: { wallSpeed: 0 }, case: { boundaries: { upper: { temperature: null, heatFlux: 500 } } } }
  sutherland:
    set: { wallSpeed: 1, lowerTemperature: 300, upperTemperature: 300 }
    case: { physics: { viscosity: { law: sutherland, value: null } } }
  fitted:
    set: { wallSpeed: 1, lowerTemperature: 300, upperTemperature: 300 }
    case: { physics: { viscosity: { law: fitted, value: null } } }
measures:
  speedError: { field: velocityX, exact: exactSpeed(y), norm: L1 }
  middle: { plot: temperature, at: gap / 2 }
checks:
  - name: Order of the velocity
    computed: log(coarse_speedError / fine_speedError) / log(2)
    expected: 2
    tolerance: 0.2
  - name: Wall shear with the gradient
    computed: fine_wallShear
    expected: 1.8e-5 * 29.4 / 1e-3 + 3177 * 1e-3 / 2
    tolerance: 0.1%
  - name: Temperature in the middle, with a wall at 600 m/s
    computed: hot_middle
    expected: (288.15 + 400) / 2 + 0.72 * 600^2 / (8 * 1004.5)
    tolerance: 0.1
  - name: Heat that leaves by both walls, against the work of the wall
    computed: hot_lowerHeatFlux + hot_upperHeatFlux
    expected: 1.8e-5 * 600^2 / 1e-3
    tolerance: 0.1%
  - name: Temperature in the middle, under a given heat flux
    computed: heated_middle
    expected: 288.15 + 500 * 0.5e-3 * 0.72 / (1.8e-5 * 1004.5)
    tolerance: 0.01
  - name: Viscosity of air by Sutherland's law
    computed: sutherland_wallShear * 1e-3
    expected: 18.46e-6
    tolerance: 0.5%
  - name: Viscosity of nitrogen by the fit
    computed: fitted_wallShear * 1e-3
    expected: 17.89e-6
    tolerance: 0.5%
