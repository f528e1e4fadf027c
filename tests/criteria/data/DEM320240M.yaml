# The visual criteria of Display Elektronik's DEM 320240M TMH-PW-N (pages 16 and 17), for panels of
# up to 5 inches. The classes, the touching distance and the viewing area are this test's own.
part: DEM320240M
dimensions: {viewing_length: 100 mm, viewing_width: 75 mm}
sampling: {standard: iso-2859-1, level: II}
classes:
  major: {aql: 0.65}
  minor: {aql: 1.5}
inspection:
  distance: 30 ± 5 cm
  light: 600 to 1000 lux for looks, 0 to 200 lux for function

zones:
  A: {description: the characters}
  B: {description: the rest of the viewing area}
  C: {description: hidden, counted: no, in_view: no}

tables:
  dots:
    class: minor
    rows:
      - {allow: any}
  spots:
    class: minor
    rows:
      - {when: size <= 0.1, allow: disregard}
      - {when: 0.1 < size <= 0.2, allow: 4}
  lines:
    class: minor
    rows:
      - {when: width <= 0.05, allow: disregard}
      - {when: 0.05 < width <= 0.1 and length <= 5, allow: 4}
  bubbles:
    class: minor
    rows:
      - {when: size <= 0.3, allow: disregard}
      - {when: 0.3 < size <= 1.0, allow: 3}
      - {when: 1.0 < size <= 1.5, allow: 1}
  scars:
    class: minor
    rows:
      - {when: [width <= 0.05, length <= 1 and width <= 0.2], allow: disregard}
      - {when: 0.05 < width <= 0.2 and 1 < length <= 5, allow: 3}

defects:
  bright_dot: {table: dots}
  dark_dot: {table: dots}
  spot: {table: spots}
  line: {table: lines}
  bubble: {table: bubbles}
  scar: {table: scars, table_power_on: lines}
  bright_patch: {description: still seen through a 5 % ND filter, class: minor}

rules:
  bright_dots:
    of: bright_dot
    touching: 0.3 mm
    require: singles <= 1 and pairs <= 0 and triples <= 0 and count <= 1
    class: minor
  dark_dots:
    of: dark_dot
    touching: 0.3 mm
    require: singles <= 2 and pairs <= 1 and triples <= 0 and count <= 3
    class: minor
  spot_spacing: {of: spot, require: distance >= 5, class: minor}
