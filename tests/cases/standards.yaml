# What each reference case must meet besides its answers: its status and classification, at most `par`
# equations, and at most `simultaneous` of them solved together. Unless it says otherwise, a case is solved,
# determinate and completely constrained, with one unknown at a time and one equation for each.
lifts-off: {status: no_equilibrium}
link-and-pin: {par: 4}
not-rigid-alone: {par: 9, simultaneous: 2}
pliers: {par: 3, mechanisms: 4}
slider-crank: {par: 2, mechanisms: 1}
slotted-arm: {par: 2, mechanisms: 1}
three-members: {par: 9}
three-on-a-pin: {simultaneous: 2}
two-posts: {par: 6, simultaneous: 2}
on-short-links: {simultaneous: 3, simple_truss: true}
reciprocal-beams: {mechanisms: 12}
tripod: {simultaneous: 3}
bridge-seven-joints: {par: 14}
cantilever-two-pins: {par: 3, redundants: 1}
complex: {simultaneous: 2, simple_truss: false}
fink-compound: {simultaneous: 2, simple_truss: false}
howe-roof: {par: 3}
improper-concurrent: {status: no_equilibrium, redundants: 1, mechanisms: 1, constraint: improper}
improper-count-is-right: {status: no_equilibrium, redundants: 1, mechanisms: 1, constraint: improper}
k-tower: {par: 2}
overhang: {par: 10, simple_truss: true}
overrigid: {status: indeterminate, redundants: 1}
partial-but-balanced: {mechanisms: 1}
roof-section: {par: 4}
tapered-in-letters: {par: 3}
three-hinged-arch: {simultaneous: 2}
two-sections: {par: 3}
zero-force-cascade: {simultaneous: 2}
# A machine has one way to move; the overload device has two, and a pipe or drum can spin.
overload-device: {mechanisms: 2}
block-and-tackle: {mechanisms: 1}
pipe-in-a-corner: {mechanisms: 1}
planetary-gears: {mechanisms: 1}
spring-toggle: {mechanisms: 1}
drum-on-a-board: {mechanisms: 1}
four-bar: {mechanisms: 1}
offset-slider: {mechanisms: 1}
geared-shafts: {mechanisms: 1}
universal-joint: {mechanisms: 1}
a-pulley-alone: {mechanisms: 2, simultaneous: 3}
size-and-direction: {mechanisms: 4, simultaneous: 3}
bearing-on-a-slant: {mechanisms: 1}
three-wires: {simultaneous: 3}
two-supports-at-a-point: {mechanisms: 1}
