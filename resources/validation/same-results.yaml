title: An adaptive blast gives the same bits on any threads and by either sweep
group: core
tier: quick
source: Neither the thread count nor the way that cells are listed enters the arithmetic.
template: blast
case:
  parameters:
    cells: { value: 32 }
    endTime: { value: 0.06 }
  mesh: { blockCells: 8 }
runs:
  oneThread: { threads: 1 }
  twoThreads: { threads: 2 }
  fromLists: { threads: 1, sweeps: indexed }
measures:
  difference: { differenceFrom: oneThread }
checks:
  - {
      name: Largest difference from one thread,
      for: [twoThreads, fromLists],
      computed: difference,
      expected: 0,
      tolerance: 0,
    }
  - { name: Finest level, for: [oneThread], computed: finestLevel, expected: 2, tolerance: 0 }
  - { name: Mass drift, for: [twoThreads], computed: massDrift, expected: 0, tolerance: roundOff }
  - {
      name: Energy drift,
      for: [twoThreads],
      computed: energyDrift,
      expected: 0,
      tolerance: roundOff,
    }
