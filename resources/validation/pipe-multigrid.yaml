title: Multigrid and its smoothers on the turbulent pipe
group: viscous
tier: standard
source: >-
  Burner case 15: on 1,024 cells Gao (2008) finds block-Jacobi 14 times quicker than the plain smoother,
  and three levels 3.7 times quicker than one. A V-cycle is counted as 3 steps, and a step of block-Jacobi
  as 1.25 plain ones.
template: pipe
case:
  physics: { meanSpeed: null, pressureGradient: -23.61 }
  geometry:
    blocks:
      - corners: [[0, 0], [8 * radius, 0], [8 * radius, radius], [0, radius]]
        cells: [32, 32]
        sides: { left: inlet, right: outlet, bottom: axis, top: wall }
        clustering: { top: { firstCell: 1.2 mm } }
  run: { solver: multigrid }
runs:
  plain: { case: { numerics: { multigrid: { levels: 3, smoother: scalar } } } }
  jacobi: { case: { numerics: { multigrid: { levels: 1 } } } }
  vCycle: { case: { numerics: { multigrid: { levels: 3 } } } }
  wCycle: { case: { numerics: { multigrid: { levels: 3, cycle: W } } } }
  full: { case: { numerics: { multigrid: { levels: 3, cycle: full } } } }
checks:
  - name: Speed on the axis
    for: [plain, jacobi, vCycle, wCycle, full]
    computed: centreSpeed
    expected: 30.38
    tolerance: 3%
  - name: Work of block-Jacobi over the plain smoother, at most 1/5
    computed: 1.25 * vCycle_stepCount / plain_stepCount
    expected: 0
    tolerance: 0.2
  - name: Work of three levels over one, at most 1/2
    computed: 3 * vCycle_stepCount / jacobi_stepCount
    expected: 0
    tolerance: 0.5
