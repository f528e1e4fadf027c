# A made-up module, complete enough to open a lot on. Copy it, and work through your datasheet.
part: EXAMPLE240128
description: 240 × 128 STN, blue negative

display: {controller: t6963c, columns: 240, rows: 128, glass: negative}

dimensions: {viewing_length: 114 mm, viewing_width: 64 mm, dot_size: 0.40 mm}

fixture:
  logic: {voltage: 5.0 V, trip: 150 mA}
  backlight: {voltage: 5.0 V, trip: 300 mA}
  drive: {from: 15.4 V, to: 19.6 V}

bus:
  modes: [8080]
  address_setup: 100 ns
  address_hold: 10 ns
  write_pulse: 80 ns
  read_pulse: 80 ns
  data_setup: 80 ns
  data_hold: 40 ns
  access: 150 ns
  write_cycle: 0 ns
  read_cycle: 0 ns

ratings:
  supply_voltage: {max: 7.0, unit: V, clause: 4}

measured:
  contrast_ratio: {min: 3, typ: 10, clause: 7}
  logic_current: {typ: 25, max: 40, unit: mA, condition: VDD 5.0 V, clause: 8}
  rise_time: {typ: 200, max: 250, unit: ms, clause: 7}
  fall_time: {typ: 300, max: 350, unit: ms, clause: 7}

sampling: {standard: mil-std-105e, level: II}
classes:
  major: {aql: 0.65}
  minor: {aql: 1.0}

zones:
  A: {description: the viewing area}
  B: {description: outside it, counted: no, in_view: no}

tables:
  points:
    class: minor
    clause: 9.1
    rows:
      - {when: size <= 0.10, allow: disregard}
      - {when: 0.10 < size <= dot_size/2, allow: 2}

defects:
  spot: {table: points, aliases: [dust]}
  lc_leakage: {class: major, clause: 9.2}
  no_display: {class: major, untestable: yes, clause: 9.2}

rules:
  spacing: {require: distance > 10, class: minor, clause: 9.3}
