title: "V8: Ringleb's transonic flow on a fitted mesh"
group: motor
tier: standard
source: >-
  The exact solution of Ringleb (1940) between the streamlines k = 0.75 and 1.5, from the speed 0.3,
  as in Sachdev (2007), section 3.3.3, who measured the orders 2.11 and 1.94.
case:
  parameters:
    cells: { value: 40, type: integer }
  # Speeds are in units of the stagnation speed of sound. A line of equal speed q is a circle.
  definitions:
    sound(q): sqrt(1 - 0.2 * q^2)
    density(q): sound(q)^5
    series(c): 1 / c + 1 / (3 * c^3) + 1 / (5 * c^5) - log((1 + c) / (1 - c)) / 2
    centre(q): -series(sound(q)) / 2
    radius(q): 1 / (2 * density(q) * q^2)
    offCircle(q, x, y): sqrt((x - centre(q))^2 + y^2) - radius(q)
    speed(x, y): root(offCircle, 0.25, 1.55, x, y)
    sine(q, x): sqrt((1 + (x - centre(q)) / radius(q)) / 2)
    alongX(q, x, y): q * y / (2 * radius(q) * sine(q, x))
    alongY(q, x): -q * sine(q, x)
    streamline(u): 0.75 + 0.75 * u
    speedOn(k, v): 1 / (1 / k + (1 / 0.3 - 1 / k) * v^2)
    xOn(k, q): centre(q) + radius(q) * (2 * (q / k)^2 - 1)
    yOn(k, q): sqrt(max(1 / q^2 - 1 / k^2, 0)) / (k * density(q))
  geometry:
    kind: blocks
    blocks:
      - map:
          - xOn(streamline(u), speedOn(streamline(u), v))
          - yOn(streamline(u), speedOn(streamline(u), v))
        cells: [cells, cells]
        sides: { left: streamlines, right: streamlines, bottom: exact, top: exact }
  physics: { model: perfect-gas, gasConstant: 1 }
  boundaries:
    streamlines: { type: slip-wall }
    exact: &exact
      type: prescribed
      density: density(speed(x, y))
      velocityX: alongX(speed(x, y), x, y)
      velocityY: alongY(speed(x, y), x)
      pressure: sound(speed(x, y))^7 / 1.4
  numerics: { limiter: none, flux: roe }
  run: { kind: steady, residualDrop: 1e-6 }
runs:
  walls10: { set: { cells: 10 } }
  walls20: { set: { cells: 20 } }
  walls40: {}
  walls80: { set: { cells: 80 } }
  exact40: { case: &allExact { boundaries: { streamlines: *exact } } }
  exact80: { case: *allExact, set: { cells: 80 } }
measures:
  mean: { field: density, exact: 'density(speed(x, y))', norm: L1 }
  rms: { field: density, exact: 'density(speed(x, y))', norm: L2 }
  checkPoint: { field: density, at: [-0.854349, 1.969027] }
checks:
  - name: L1 order from 40² to 80², with exact data all round
    computed: log(exact40_mean / exact80_mean) / log(2)
    expected: 2.11
    tolerance: 0.31
  - name: L2 order from 40² to 80², with exact data all round
    computed: log(exact40_rms / exact80_rms) / log(2)
    expected: 1.94
    tolerance: 0.24
  - name: L1 order from 40² to 80², between walls
    computed: log(walls40_mean / walls80_mean) / log(2)
    expected: 2.11
    tolerance: 0.31
  - name: L1 error between walls from 10² on, as a share of what order 1.8 allows
    computed: 2^1.8 * max(walls20_mean / walls10_mean, walls40_mean / walls20_mean, walls80_mean / walls40_mean)
    expected: 0
    tolerance: 1
  - name: L2 error between walls from 10² on, as a share of what order 1.7 allows
    computed: 2^1.7 * max(walls20_rms / walls10_rms, walls40_rms / walls20_rms, walls80_rms / walls40_rms)
    expected: 0
    tolerance: 1
  - name: Density at q = 0.5 on k = 1
    for: [walls80]
    computed: checkPoint
    expected: 0.879648
    tolerance: 0.3%
