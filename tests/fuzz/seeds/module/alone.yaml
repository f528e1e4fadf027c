part: P
dimensions: {viewing_length: 60 mm, viewing_width: 30 mm, dot_size: 0.4, glass: unknown}
sampling: {standard: mil-std-105e, level: II}
classes: {major: &aql {aql: 0.65}, minor: *aql}
zones: {A: {description: in view}, B: {description: outside, counted: no, in_view: no}}
tables:
  points:
    class: minor
    rows:
      - {when: size <= 0.10, allow: disregard}
      - {when: 0.10 < size <= dot_size/2, allow: 2}
defects:
  spot: {table: points, aliases: [dust]}
  leak: {class: major}
rules:
  spacing: {require: distance > 10, class: minor}
