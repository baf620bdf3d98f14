title: A heavy beam on two slings
topic: beams
difficulty: medium
statement: >-
  A beam that weighs {w} hangs in two slings, each {a} from an end. Draw its diagrams by areas, and
  find the greatest moments.
units: {length: ft, force: lb}
given: {w: 40 lb/ft, a: 3 ft}
beam: {length: 20, weight: w}
supports: {a: pin, 20 - a: roller}
method: areas
# Each sling takes 400 lb. M_B = -40(3)(1.5), and in the middle M = 400(7) - 400(5).
expect: {B.moment: -180, B.shear.before: -120, B.shear.after: 280, ABCD.moment.max: 800, ABCD.moment.max.at: 10}
