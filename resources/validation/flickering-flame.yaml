title: A flickering Bunsen flame
group: burner
tier: long
source: >-
  Burner case 18: the 10.4 Hz and the 22 mm that Northrup and Groth (2013) compute on 6 million cells.
  Kostiuk and Cheng measured 10.2 Hz and about 20 mm. The frequency fails: the plume sheds 13 vortices a
  second, but they pair before they reach the probe.
template: flickering-flame
checks:
  - name: Frequency of the speed on the axis
    computed: flickerFrequency
    expected: 10.4
    tolerance: 1.5
  - name: Height of the tip in mm
    computed: 1000 * flameHeight
    expected: 22
    tolerance: 4
