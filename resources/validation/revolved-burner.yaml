title: The bluff-body flame in three dimensions
group: burner
tier: standard
source: >-
  Burner case 16: a quarter of the burner, revolved from a coarse 2D solution, must stay as that is.
template: bluff-body-burner
case:
  physics: { turbulentRate: mixing }
runs:
  plane: { set: { cells: 24 } }
  solid:
    set: { cells: 24 }
    case:
      thirdDimension: { dimensions: 3, sector: 90 deg, cells: 4 }
checks:
  - name: Peak temperature
    computed: solid_peakTemperature
    expected: plane_peakTemperature
    tolerance: 3%
  - name: Heat release
    computed: solid_heatRelease
    expected: plane_heatRelease
    tolerance: 5%
  - name: Length of the recirculation
    computed: solid_recirculationLength
    expected: plane_recirculationLength
    tolerance: 10%
