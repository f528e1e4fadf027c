# The same sheet's column for panels of up to 12.3 inches.
extends: DEM320240M.yaml
tables:
  spots:
    rows:
      - {when: size <= 0.2, allow: disregard}
      - {when: 0.2 < size <= 0.5, allow: 6}
  lines:
    rows:
      - {when: width <= 0.05, allow: disregard}
      - {when: 0.05 < width <= 0.1 and length <= 5, allow: 7}
  bubbles:
    rows:
      - {when: size <= 0.3, allow: disregard}
      - {when: 0.3 < size <= 1.0, allow: 5}
      - {when: 1.0 < size <= 1.5, allow: 3}
  scars:
    rows:
      - {when: [width <= 0.05, length <= 1 and width <= 0.2], allow: disregard}
      - {when: 0.05 < width <= 0.2 and 1 < length <= 5, allow: 5}
rules:
  bright_dots: {require: singles <= 3 and pairs <= 2 and triples <= 0 and count <= 5}
  dark_dots: {require: singles <= 5 and pairs <= 3 and triples <= 1 and count <= 7}
