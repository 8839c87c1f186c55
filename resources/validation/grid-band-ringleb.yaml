title: The grid study's band covers the wall force in Ringleb's flow
group: motor
tier: standard
source: >-
  The pressure of Ringleb's (1940) exact solution, integrated separately along the streamlines
  k = 0.75 and 1.5. The tolerance is the band.
like: ringleb
case:
  results:
    forceX: { measure: force, boundary: streamlines, direction: x, monitor: true }
    forceY: { measure: force, boundary: streamlines, direction: y, monitor: true }
  run: { resultChange: 1e-7 }
runs:
  study: { gridStudy: {} }
checks:
  - {
      name: Force along x,
      computed: forceX,
      expected: 2.46086286 - 0.94049780,
      tolerance: forceX_band,
    }
  - {
      name: Force along y,
      computed: forceY,
      expected: 2.84794128 - 2.77286274,
      tolerance: forceY_band,
    }
