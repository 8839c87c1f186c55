title: The cold air jet of the Sydney bluff body
group: viscous
tier: standard
source: >-
  Burner case 16: laser measurements of the University of Sydney's flow B4C1, in three sets, and the
  length of the eddy that Gao (2008) computes.
case:
  definitions:
    cellsOf(count): 2 * count
  geometry:
    kind: blocks
    axisymmetric: true
    blocks:
      - name: jet
        corners: [[0, 0], [300 mm, 0], [300 mm, 1.8 mm], [0, 1.8 mm]]
        cells: [cellsOf(48), cellsOf(4)]
        sides: { left: jet, right: outlet, bottom: axis }
        clustering: { left: { ratio: 40 } }
      - name: wake
        corners: [[0, 1.8 mm], [300 mm, 1.8 mm], [300 mm, 25 mm], [0, 25 mm]]
        cells: [cellsOf(48), cellsOf(24)]
        sides: { left: body, right: outlet }
        clustering: { left: { ratio: 40 }, bottom: { ratio: 4 }, top: { ratio: 4 } }
      - name: stream
        corners: [[0, 25 mm], [300 mm, 25 mm], [300 mm, 150 mm], [0, 150 mm]]
        cells: [cellsOf(48), cellsOf(20)]
        sides: { right: outlet, top: shroud }
        clustering: { left: { ratio: 40 }, bottom: { ratio: 50 } }
      - name: annulus
        corners: [[-100 mm, 25 mm], [0, 25 mm], [0, 150 mm], [-100 mm, 150 mm]]
        cells: [cellsOf(16), cellsOf(20)]
        sides: { left: coflow, bottom: body, top: shroud }
        clustering: { right: { ratio: 40 }, bottom: { ratio: 50 } }
  physics: { model: perfect-gas, flow: turbulent }
  boundaries:
    jet:
      type: velocity-inlet
      velocityX: 60 / 49 * 61 m/s * (1 - y / 1.8 mm)^(1 / 7)
      temperature: 300 K
      turbulenceIntensity: 10%
      turbulenceLength: 0.07 * 3.6 mm
    coflow:
      type: velocity-inlet
      velocityX: 20 m/s
      temperature: 300 K
      turbulenceIntensity: 2.8%
      turbulenceLength: 0.07 * 125 mm
    body: { type: wall }
    shroud: { type: slip-wall }
    axis: { type: axis }
    outlet: { type: pressure-outlet }
  numerics: { limiterConstant: 5 }
  run: { kind: steady }
  results:
    drag: { measure: force, boundary: body, ambientPressure: 1 atm, monitor: true }
    backflow: { measure: minimum, field: velocityX }
  plots:
    backflow:
      {
        from: [0, 12 mm],
        to: [100 mm, 12 mm],
        value: { formula: 'if(velocityX < 0, x / 0.05, 0)' },
        against: { formula: x },
        references: [{ formula: 0 }],
      }
measures:
  eddyLength: { plot: backflow }
  near: { field: velocityX, at: [30 mm, 0] }
  far: { field: velocityX, at: [50 mm, 0] }
checks:
  - {
      name: 'Speed on the axis at 0.6 diameters, within 25% of 44 to 49 m/s',
      computed: near,
      expected: 47.125,
      tolerance: 14.125,
    }
  - {
      name: 'Speed on the axis at 1 diameter, within 25% of 20 to 24 m/s',
      computed: far,
      expected: 22.5,
      tolerance: 7.5,
    }
  - name: End of the recirculation, in diameters
    computed: eddyLength
    expected: 0.95
    tolerance: 0.2
  - name: Strongest backflow
    computed: backflow
    expected: -7
    tolerance: 25%
