extends: standards/lcm-quality.yaml
part: AFA480272CB-4.3-A03
maker: Orient Display
description: 480 × 272, blue negative, two layers, white backlight
datasheet: revision 00, 2010-05-09
sections: {quality: 11}

display:
  controller: dual_layer # the sheet does not name the chip
  columns: 480
  rows: 272
  glass: negative
  clause: 10
  reading: >-
    The command table's bit columns hold nine cells for eight bits, so its hex column is followed.
    FD turns the display on, although the example sends FC for that.

dimensions:
  clause: 2
  module_length: 120.0 mm
  module_width: 85.0 mm
  viewing_length: 95.04 mm
  viewing_width: 53.86 mm
  dot_size: 198 µm

fixture:
  logic: {voltage: 3.3 V, trip: 200 mA}
  backlight: {voltage: 5.0 V, trip: 120 mA}
  unconfirmed: yes
  reading: >-
    Sections 1.8 and 5 feed the backlight 3.3 V; sections 7 and 8 state its luminance at 5.0 V.
    The fixture applies 5.0 V, and trips at the rating of 120 mA.

bus:
  clause: 9.2
  modes: [8080]
  address_setup: 0 ns
  address_hold: 10 ns
  write_pulse: 160 ns
  read_pulse: 160 ns
  data_setup: 120 ns
  data_hold: 80 ns
  access: 50 ns
  write_cycle: 320 ns
  read_cycle: 320 ns

ratings:
  supply_voltage: {min: -0.3, max: 3.6, unit: V, clause: 6}
  input_voltage: {min: -0.3, max: 3.6, unit: V, condition: VDD + 0.3 at 3.3 V, clause: 6}
  logic_current: {max: 60, unit: mA, clause: 6}
  backlight_current: {max: 120, unit: mA, clause: 6}
  led_reverse_voltage: {title: LED reverse voltage, max: 3.6, unit: V, clause: 6}
  operating_temperature: {min: -20, max: 70, unit: °C, clause: 6}
  storage_temperature: {min: -30, max: 80, unit: °C, clause: 6}

measured:
  contrast_ratio: {min: 150, typ: 300, condition: on axis, clause: 8}
  luminance: {min: 150, typ: 200, unit: cd/m², condition: backlight at 5.0 V, clause: 8}
  dimming: {clause: 10.1}
  layers: {clause: 10.1}
  logic_current:
    typ: 65
    max: 75
    unit: mA
    condition: "without backlight, 25 °C"
    clause: 7
    reading: The limit is 75 mA, although section 6 prints an absolute maximum of 60.
  bus_timing: {clause: 9.2}
  rise_time: {title: Ton, typ: 10, max: 20, unit: ms, clause: 8}
  fall_time: {title: Toff, typ: 15, max: 25, unit: ms, clause: 8}

by_hand:
  module_length: {typ: 120.0, unit: mm, clause: 2.1}
  module_width: {typ: 85.0, unit: mm, clause: 2.1}
  module_height: {max: 11.0, unit: mm, clause: 2.1}
  viewing_angle_left: {min: 45, typ: 60, unit: deg, condition: CR ≥ 10, clause: 8}
  viewing_angle_right: {min: 45, typ: 60, unit: deg, condition: CR ≥ 10, clause: 8}
  viewing_angle_up: {min: 35, typ: 50, unit: deg, condition: CR ≥ 10, clause: 8}
  viewing_angle_down: {min: 40, typ: 55, unit: deg, condition: CR ≥ 10, clause: 8}
  supply_voltage: {min: 3.0, typ: 3.3, max: 3.6, unit: V, clause: 7}
  input_high: {min: 2.64, max: 3.3, unit: V, condition: 0.8 VDD to VDD at 3.3 V, clause: 7}
  input_low: {min: 0, max: 0.66, unit: V, condition: 0.2 VDD at 3.3 V, clause: 7}
  output_high: {min: 2.64, max: 3.3, unit: V, condition: 0.8 VDD to VDD at 3.3 V, clause: 7}
  output_low: {min: 0, max: 0.66, unit: V, condition: 0.2 VDD at 3.3 V, clause: 7}
  led_life: {title: LED life, typ: 50000, unit: h, condition: "20 mA, 25 °C", clause: 7}
  output_disable: {min: 10, max: 50, unit: ns, clause: 9.2}

# Where this sheet departs from the shared standard: longer lines, a longer second chip.
tables:
  lines:
    rows:
      - {when: width <= 0.015, allow: disregard}
      - when:
          - length <= 5.0 and width <= 0.03
          - length <= 5.0 and width <= 0.05
        allow: 2
      - {when: length <= 5.0 and width < 0.1, allow: 1}
      - {when: width > 0.05, as: points}
  chip_2:
    rows:
      - {when: length <= 3 and width <= 0.5 and depth <= glass_thickness, allow: any}

defects:
  chip_2x0.5_full_depth: ~
  chip_3x0.5_full_depth: {title: chip (table 2), table: chip_2, aliases: [chip_2]}
