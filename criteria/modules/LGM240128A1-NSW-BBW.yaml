extends: standards/lcm-quality.yaml
part: LGM240128A1-NSW-BBW
maker: Longtech Optics
description: 240 × 128 STN, blue negative, white edge backlight
datasheet: revision 00, 2012-07-06
sections: {quality: 12}

display: {controller: t6963c, columns: 240, rows: 128, glass: negative, clause: 1}

dimensions:
  clause: 2
  module_length: 144.0 mm
  module_width: 104.0 mm
  viewing_length: 114.0 mm
  viewing_width: 64.0 mm
  dot_size: 0.40 mm
  dot_pitch: 0.45 mm

# The trips and the sweep are the station's settings, not the datasheet's.
fixture:
  logic: {voltage: 5.0 V, trip: 150 mA}
  backlight: {voltage: 5.0 V, trip: 300 mA}
  drive: {from: 15.4 V, to: 19.6 V}

bus:
  clause: 9
  modes: [8080]
  address_setup: 100 ns
  address_hold: 10 ns
  write_pulse: 80 ns
  read_pulse: 80 ns
  data_setup: 80 ns
  data_hold: 40 ns
  access: 150 ns
  write_cycle: 0 ns # the sheet sets none
  read_cycle: 0 ns

ratings:
  supply_voltage: {min: 0, max: 7.0, unit: V, clause: 4}
  input_voltage: {min: 0, max: 5.0, unit: V, condition: VSS to VDD, clause: 4}
  operating_temperature: {min: -20, max: 70, unit: °C, clause: 4}
  storage_temperature: {min: -30, max: 80, unit: °C, clause: 4}

measured:
  contrast_ratio:
    min: 3
    typ: 10
    condition: on axis, 25 °C
    clause: 7
    reading: >-
      The sheet gives only a typical contrast. The ratio at which it specifies the viewing angle,
      3, is taken as the floor.
  drive_voltage: {typ: 17.5, unit: V, condition: VDD − V0 at 25 °C, clause: 8}
  logic_current: {typ: 25, unit: mA, condition: "VDD 5.0 V, 25 °C", clause: 8}
  backlight_current: {typ: 120, unit: mA, condition: 5.0 V through 17 Ω, clause: 8}
  bus_timing: {clause: 9}
  rise_time: {typ: 200, max: 250, unit: ms, condition: 25 °C, clause: 7}
  fall_time: {typ: 300, max: 350, unit: ms, condition: 25 °C, clause: 7}

by_hand:
  module_length: {typ: 144.0, unit: mm, clause: 2}
  module_width: {typ: 104.0, unit: mm, clause: 2}
  module_height: {max: 12.5, unit: mm, clause: 2}
  viewing_angle_theta_1: {typ: 20, unit: deg, condition: Cr ≥ 3, clause: 7}
  viewing_angle_theta_2: {typ: 40, unit: deg, condition: Cr ≥ 3, clause: 7}
  viewing_angle_phi_1: {typ: 35, unit: deg, condition: Cr ≥ 3, clause: 7}
  viewing_angle_phi_2: {typ: 35, unit: deg, condition: Cr ≥ 3, clause: 7}
  supply_voltage: {min: 4.7, typ: 5.0, max: 5.3, unit: V, clause: 8}
  input_leakage: {max: 1.0, unit: µA, clause: 8}
  input_high: {min: 2.2, max: 5.0, unit: V, condition: VDD 5.0 V, clause: 8}
  input_low: {min: 0, max: 0.6, unit: V, clause: 8}
  output_high: {min: 2.4, unit: V, condition: at −0.25 mA, clause: 8}
  output_low: {max: 0.4, unit: V, condition: at 1.6 mA, clause: 8}
  led_voltage: {title: LED voltage, typ: 3.0, unit: V, clause: 8}
  output_hold: {min: 10, max: 50, unit: ns, clause: 9}

reliability:
  tests:
    temperature_cycle: {cold: 0 °C, hot: 50 °C}
