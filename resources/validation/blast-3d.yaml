title: An adaptive blast in 3D keeps its mass and energy
group: core
tier: quick
source: Nothing enters or leaves a periodic box.
template: blast
runs:
  run:
    set: { dimensions: 3, cells: 20, levels: 1, endTime: 0.03 }
    case: { mesh: { blockCells: 6, interval: 3 }, run: { snapshots: 1 } }
checks:
  - { name: Mass drift, computed: massDrift, expected: 0, tolerance: roundOff }
  - { name: Energy drift, computed: energyDrift, expected: 0, tolerance: roundOff }
  - { name: Finest level, computed: finestLevel, expected: 1, tolerance: 0 }
