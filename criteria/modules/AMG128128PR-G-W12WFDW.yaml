extends: standards/lcm-quality.yaml
part: AMG128128PR-G-W12WFDW
maker: Orient Display
description: 128 × 128 FSTN, positive, four grey levels, white side backlight
datasheet: revision 00, 2007-09-07
sections: {quality: 14}

display: {controller: uc1617, columns: 128, rows: 128, glass: positive, clause: 1}

dimensions:
  clause: 2
  module_length: 48.0 mm
  module_width: 52.8 mm
  viewing_length: 44.0 mm
  viewing_width: 40.5 mm
  dot_size: 0.282 mm
  dot_pitch: 0.297 mm

# The trips and the backlight's highest voltage are the station's settings, not the datasheet's.
fixture:
  logic: {voltage: 3.0 V, trip: 30 mA}
  backlight: {current: 45 mA, voltage: 4.5 V, trip: 70 mA}

bus:
  clause: 9
  modes: [8080, 6800]
  address_setup: 5 ns # chip select; the address itself needs 0
  address_hold: 5 ns
  write_pulse: 70 ns
  read_pulse: 70 ns
  data_setup: 30 ns
  data_hold: 0 ns
  access: 60 ns
  write_cycle: 130 ns
  read_cycle: 170 ns

ratings:
  supply_voltage: {min: -0.3, max: 4.0, unit: V, clause: 6}
  supply_difference: {max: 1.6, unit: V, condition: VDD2/3 − VDD, clause: 6}
  lcd_voltage: {min: -0.3, max: 18.0, unit: V, clause: 6}
  input_voltage: {min: -0.4, max: 3.5, unit: V, condition: VDD + 0.5 at 3.0 V, clause: 6}
  operating_temperature:
    min: -20
    max: 70
    unit: °C
    clause: 1.7
    reading: Section 6 gives the controller's −30 to 85 °C; the module's own range is narrower.
  storage_temperature: {min: -30, max: 85, unit: °C, clause: 1.8}

measured:
  contrast_ratio:
    min: 2
    typ: 4
    condition: on axis, 25 °C
    clause: 12
    reading: >-
      The sheet gives only a typical contrast. The ratio at which it specifies the viewing angle,
      2, is taken as the floor.
  lcd_voltage: {min: 11.8, typ: 12.0, max: 12.4, unit: V, condition: 25 °C, clause: 12}
  grey_levels: {clause: 11}
  backlight_voltage: {min: 3.0, typ: 3.1, max: 3.3, unit: V, condition: at 45 mA, clause: 13}
  bus_timing: {clause: 9}
  rise_time: {typ: 250, unit: ms, condition: 25 °C, clause: 12}
  fall_time: {typ: 300, unit: ms, condition: 25 °C, clause: 12}

by_hand:
  module_length: {typ: 48.0, unit: mm, clause: 2.1}
  module_width: {typ: 52.8, unit: mm, clause: 2.1}
  module_height: {max: 4.3, unit: mm, clause: 2.1}
  viewing_angle_theta: {min: 40, unit: deg, condition: "to each side, Cr ≥ 2", clause: 12}
  viewing_angle_phi: {min: 40, unit: deg, condition: "to each side, Cr ≥ 2", clause: 12}
  lcd_voltage_cold: {min: 12.4, typ: 12.6, max: 12.8, unit: V, condition: −20 °C, clause: 12}
  lcd_voltage_hot: {min: 11.2, typ: 11.4, max: 11.6, unit: V, condition: 70 °C, clause: 12}
  supply_voltage: {min: 1.65, max: 3.3, unit: V, clause: 8}
  pump_supply_voltage: {min: 2.5, max: 3.3, unit: V, clause: 8}
  pump_output:
    typ: 14
    max: 15
    unit: V
    condition: the chip's default, not the glass's
    clause: 8
  lcd_data_voltage: {min: 0.89, max: 1.78, unit: V, clause: 8}
  input_high: {min: 2.4, unit: V, condition: 0.8 VDD at 3.0 V, clause: 8}
  input_low: {max: 0.6, unit: V, condition: 0.2 VDD at 3.0 V, clause: 8}
  output_high: {min: 2.4, unit: V, condition: 0.8 VDD at 3.0 V, clause: 8}
  output_low: {max: 0.6, unit: V, condition: 0.2 VDD at 3.0 V, clause: 8}
  input_leakage: {max: 1.5, unit: µA, clause: 8}
  input_capacitance: {typ: 5, max: 10, unit: pF, clause: 8}
  output_capacitance: {typ: 5, max: 10, unit: pF, clause: 8}
  segment_impedance: {typ: 1.5, max: 2.0, unit: kΩ, condition: VLCD 15 V, clause: 8}
  common_impedance: {typ: 1.5, max: 2.0, unit: kΩ, condition: VLCD 15 V, clause: 8}
  line_rate: {min: 12.78, typ: 14.2, max: 15.62, unit: kHz, clause: 8}
  output_hold: {max: 25, unit: ns, clause: 9}
  reset_pulse: {min: 3, unit: µs, clause: 10}
  reset_recovery: {min: 10, unit: ms, clause: 10}
  led_reverse_current:
    title: LED reverse current
    max: 100
    unit: µA
    condition: at 5 V
    clause: 13

reliability:
  tests:
    hot_storage: {temperature: 85 °C}
