# Clauses 1 to 12 are the specification's sections; "criteria" are those of its section 14.
format: 1
part: AMG12832AR-B-Y6WFDY
maker: Orient Display
description: 128 × 32 STN, yellow-green positive, side backlight
datasheet: revision 00, 2010-01-14

display: {controller: st7920, columns: 128, rows: 32, glass: positive, clause: 1}

dimensions:
  clause: 2
  reading: The sheet's dot size exceeds its pitch; the two may be swapped. Both stand as printed.
  module_length: 66.0 mm
  module_width: 26.0 mm
  viewing_length: 51.0 mm
  viewing_width: 14.8 mm
  dot_size: 0.34 mm
  dot_pitch: 0.33 mm
  glass_length: unknown
  glass_thickness: unknown
  terminal_width: unknown
  seal_distance: unknown

# The trips, the sweep and the backlight's highest voltage are the station's settings.
fixture:
  logic: {voltage: 5.0 V, trip: 120 mA}
  backlight: {current: 20 mA, voltage: 6.0 V, trip: 30 mA}
  drive: {from: 4.2 V, to: 5.4 V}

bus:
  clause: 10
  modes: [6800]
  address_setup: 10 ns
  address_hold: 20 ns
  write_pulse: 140 ns
  read_pulse: 140 ns
  data_setup: 40 ns
  data_hold: 20 ns
  access: 100 ns
  write_cycle: 1200 ns
  read_cycle: 1200 ns

ratings:
  supply_voltage: {min: -0.3, max: 7.0, unit: V, clause: 6}
  drive_voltage: {max: 10, unit: V, condition: VDD − V0, clause: 6}
  input_voltage: {min: -0.3, max: 5.3, unit: V, condition: VDD + 0.3 at 5.0 V, clause: 6}
  backlight_current: {max: 30, unit: mA, clause: 6}
  led_reverse_voltage: {title: LED reverse voltage, max: 5, unit: V, clause: 6}
  operating_temperature: {min: -20, max: 70, unit: °C, clause: 6}
  storage_temperature: {min: -30, max: 80, unit: °C, clause: 6}

sampling: {standard: iso-2859-1, level: II, clause: criteria 4.1.1}

classes:
  major: {title: "function, major", aql: 0.40, clause: criteria 4.1.1}
  minor: {title: "function, minor", aql: 1.5, clause: criteria 4.1.1}
  cosmetic_major: {title: "cosmetic, major", grade: major, aql: 0.40, clause: criteria 4.1.1}
  cosmetic_minor: {title: "cosmetic, minor", grade: minor, aql: 1.5, clause: criteria 4.1.1}
  dimensions: {grade: major, n: 3, ac: 0, clause: "criteria 4.1.1, 6.1"}

measured:
  status: {clause: criteria 6.2.3}
  data_bus: {clause: criteria 6.2.4}
  display_ram: {clause: criteria 6.2.4}
  short_circuit: {clause: criteria 6.2.1}
  backlight_circuit: {clause: criteria 6.4.1}
  backlight_light: {clause: criteria 6.4.1}
  contrast_ratio:
    min: 2
    typ: 5.0
    condition: on axis, 25 °C
    clause: 9
    reading: >-
      The sheet gives only a typical contrast. The ratio at which it specifies the viewing angle,
      2, is taken as the floor.
  drive_voltage:
    min: 4.5
    typ: 4.8
    max: 5.1
    unit: V
    condition: 25 °C
    clause: 9, criteria 6.2.6
  luminance: {tolerance: 30 %, class: minor, clause: criteria 6.4.3}
  logic_current:
    typ: 15
    max: 20
    unit: mA
    condition: 25 °C
    class: minor
    clause: 7, criteria 6.2.13
  backlight_voltage:
    min: 3.9
    typ: 4.1
    max: 4.3
    unit: V
    condition: at 20 mA
    clause: 8
    reading: The sheet prints the forward voltage in mA; it is read as volts.
  bus_timing: {clause: 10}
  command_time:
    typ: 72
    max: 81
    unit: µs
    clause: "10, 12"
    reading: 72 µs holds at 540 kHz. The oscillator may run at 480 kHz, which gives 81 µs.
  clear_time:
    typ: 1.6
    max: 1.8
    unit: ms
    clause: "10, 12"
    reading: 1.6 ms holds at 540 kHz. The oscillator may run at 480 kHz, which gives 1.8 ms.
  rise_time: {typ: 185, unit: ms, condition: 25 °C, clause: 9}
  fall_time: {typ: 200, unit: ms, condition: 25 °C, clause: 9}

by_hand:
  # The tolerances are on the drawing, which was not at hand: a site adds min and max.
  module_length: {typ: 66.0, unit: mm, pieces: 3, class: dimensions, clause: "2.1, criteria 6.1"}
  module_width: {typ: 26.0, unit: mm, pieces: 3, class: dimensions, clause: "2.1, criteria 6.1"}
  module_height: {typ: 9.0, unit: mm, pieces: 3, class: dimensions, clause: "2.1, criteria 6.1"}
  viewing_angle_theta: {min: 40, unit: deg, condition: "to each side, Cr ≥ 2", clause: 9}
  viewing_angle_phi: {min: 40, unit: deg, condition: "to each side, Cr ≥ 2", clause: 9}
  drive_voltage_cold: {min: 4.9, typ: 5.2, max: 5.5, unit: V, condition: −20 °C, clause: 9}
  drive_voltage_hot: {min: 4.1, typ: 4.4, max: 4.7, unit: V, condition: 70 °C, clause: 9}
  supply_voltage: {min: 4.75, typ: 5.0, max: 5.25, unit: V, clause: 7}
  input_high: {min: 3.5, max: 5.0, unit: V, condition: 0.7 VDD to VDD at 5.0 V, clause: 7}
  input_low: {min: 0, max: 1.5, unit: V, condition: 0.3 VDD at 5.0 V, clause: 7}
  output_high: {min: 2.4, unit: V, clause: 7}
  output_low: {max: 0.4, unit: V, clause: 7}
  led_reverse_current:
    title: LED reverse current
    typ: 40
    unit: µA
    condition: at 5.0 V
    clause: 8
  wavelength: {min: 569, typ: 572, max: 575, unit: nm, condition: at 20 mA, clause: 8}
  oscillator: {min: 480, typ: 540, max: 600, unit: kHz, condition: R 33 kΩ, clause: 10}
  enable_edge: {max: 25, unit: ns, condition: rise and fall of E, clause: 10}
  output_hold: {min: 20, unit: ns, clause: 10}
  lead_length:
    min: 0.5
    max: 2
    unit: mm
    condition: after cutting
    class: cosmetic_minor
    clause: criteria 6.7.5

inspection:
  light: over 300 cd/cm² as printed, reflected; with the backlight lit, under 100
  distance: 30 cm from the eye, unaided except to size a defect
  angle: 45° left and right; −20° to 55° up and down
  climate: 25 ± 5 °C, 45 ± 20 %RH
  clause: criteria 5.1 to 5.4

zones:
  A: {description: the viewing area, clause: criteria 5.3}
  B: {description: outside the viewing area, counted: no, in_view: no, clause: criteria 6.3}

tables:
  spots:
    class: cosmetic_minor
    clause: criteria 6.3.1
    reading: No size is disregarded, pinholes count as spots, and none beyond 0.30 is allowed.
    rows:
      - {when: size <= 0.2, allow: 3}
      - {when: 0.2 < size <= 0.25, allow: 2}
      - {when: 0.25 < size <= 0.30, allow: 1}

  lines:
    class: cosmetic_minor
    clause: criteria 6.3.2
    reading: A line takes the first row that fits it, and each row has a count of its own.
    rows:
      - {when: length <= 5.0 and width <= 0.02, allow: 3}
      - {when: length <= 3.0 and width <= 0.03, allow: 3}
      - {when: length <= 3.0 and width <= 0.05, allow: 1}
      - when: 0.05 < width <= 0.1
        allow: review
        reading: The table stops at a width of 0.05 and its note starts at 0.1.
      - when: width > 0.1
        as: spots
        reading: The note treats a line wider than 0.1 "as line defect"; a spot is taken as meant.

  bubbles:
    class: cosmetic_minor
    clause: criteria 6.3.3
    rows:
      - {when: size <= 0.3, allow: 3}
      - {when: 0.3 < size <= 0.5, allow: 2}
      - {when: 0.5 < size <= 0.8, allow: 1}

  # The width is the difference between the widest and the narrowest part of the dot.
  deformed_dots:
    class: minor
    clause: criteria 6.2.12
    rows:
      - {when: width <= dot_size/4, allow: any}

  # X is the length, Y the width and Z the depth.
  conductor_chips:
    class: cosmetic_minor
    zones: any
    clause: criteria 6.3.4.1
    unconfirmed: yes
    rows:
      - when:
          - width <= 0.2 and depth <= glass_thickness/2
          - length <= glass_length/8 and width <= terminal_width/3 and depth <= glass_thickness/2
        allow: 2
  ledge_chips:
    class: cosmetic_minor
    zones: any
    clause: criteria 6.3.4.1
    unconfirmed: yes
    rows:
      - when:
          - width <= 0.2 and depth <= glass_thickness/2
          - length <= glass_length/10 and width <= terminal_width/2 and depth <= glass_thickness/2
        allow: 2
  corner_chips:
    class: cosmetic_minor
    zones: any
    clause: criteria 6.3.4.2
    unconfirmed: yes
    rows:
      - {when: depth <= glass_thickness, allow: 2}
  seal_chips:
    class: cosmetic_minor
    zones: any
    clause: criteria 6.3.4.3
    unconfirmed: yes
    rows:
      - when: length <= glass_length/8 and width <= seal_distance/2 and depth <= glass_thickness/2
        allow: 2
  other_chips:
    class: cosmetic_minor
    zones: any
    clause: criteria 6.3.4
    rows:
      - {allow: review}

  frame_front_marks:
    class: cosmetic_minor
    zones: any
    clause: criteria 6.5.3
    rows:
      - {when: size <= 0.8, allow: 3}
  frame_front_lines:
    class: cosmetic_minor
    zones: any
    clause: criteria 6.5.3
    rows:
      - {when: length <= 5.0 and width <= 0.05, allow: 2}
  frame_dents:
    class: cosmetic_minor
    zones: any
    clause: criteria 6.5.3
    rows:
      - {when: size <= 1.0, allow: 3}
  frame_side_lines:
    class: cosmetic_minor
    zones: any
    clause: criteria 6.5.3
    rows:
      - {when: width <= 0.05, allow: 3}

  cob_overflows:
    class: cosmetic_minor
    zones: any
    clause: criteria 6.6.1
    rows:
      - {when: width <= 2, allow: any}
  cob_pinholes:
    class: cosmetic_minor
    zones: any
    clause: criteria 6.6.1
    rows:
      - {when: size <= 0.25, allow: any}
  track_repairs:
    class: cosmetic_minor
    zones: any
    clause: criteria 6.6.2
    rows:
      - {when: size <= 1.3, allow: any}
  mask_repairs:
    class: cosmetic_minor
    zones: any
    clause: criteria 6.6.2
    rows:
      - {when: size <= 2.6, allow: any}

defects:
  spot: {table: spots, aliases: [black_spot, white_spot, dust, impurity, backlight_spot]}
  pinhole: {table: spots}
  line: {table: lines, aliases: [scratch, extra_line, backlight_line]}
  bubble: {table: bubbles, aliases: [polariser_bubble, polarizer_bubble, convex_point]}
  deformed_dot: {table: deformed_dots, description: give the deviation as its width}
  conductor_chip: {table: conductor_chips}
  ledge_chip: {table: ledge_chips, description: on the ledge and clear of the conductors}
  corner_chip: {table: corner_chips, description: at the ITO leads}
  seal_chip: {table: seal_chips, aliases: [seal_crack]}
  chip: {table: other_chips}
  frame_mark: {table: frame_front_marks, description: paint off the front of the frame}
  frame_scratch: {table: frame_front_lines, description: on the front of the frame}
  frame_dent: {table: frame_dents, description: "a dent, a blister, or paint off the side"}
  frame_side_scratch: {table: frame_side_lines}
  cob_overflow: {title: COB overflow, table: cob_overflows, description: resin beyond its ring}
  cob_pinhole: {title: COB pinhole, table: cob_pinholes}
  track_repair: {table: track_repairs, description: mended solder mask over a track}
  mask_repair: {table: mask_repairs, description: mended solder mask elsewhere}

  out_of_drawing:
    description: a dimension that affects assembly
    class: dimensions
    clause: criteria 6.1

  short_or_open:
    title: short or open circuit
    aliases: [short, open_circuit]
    class: major
    untestable: yes
    clause: criteria 6.2.1
  missing_line: {aliases: [missing_segment], class: major, clause: criteria 6.2.1}
  no_display: {class: major, untestable: yes, clause: criteria 6.2.3}
  wrong_pattern: {aliases: [flicker], class: major, clause: criteria 6.2.4}
  wrong_viewing_direction: {class: major, clause: criteria 6.2.5}
  contrast_defect:
    description: too dark or too light overall
    aliases: [dim]
    class: major
    clause: criteria 6.2.6
  uneven_response: {description: a part switches more slowly, class: major, clause: criteria 6.2.7}
  uneven_contrast: {aliases: [dim_segment], class: minor, clause: criteria 6.2.9}

  chip_reaching_seal:
    description: into the seal or onto a conductor
    class: cosmetic_minor
    clause: criteria 6.3.4.2
  background_colour:
    aliases: [background_color, rainbow]
    class: cosmetic_minor
    clause: criteria 6.3.5.1
  lc_leakage: {title: LC leakage, class: cosmetic_major, clause: criteria 6.3.5.2}
  missing_film: {description: no protective film, class: cosmetic_minor, clause: criteria 6.3.5.3}

  wrong_backlight: {description: unlit or of the wrong colour, class: major, clause: criteria 6.4.1}
  backlight_colour: {description: differs from the sample, class: minor, clause: criteria 6.4.2}
  backlight_brightness:
    description: over 30 % from the sample
    class: minor
    clause: criteria 6.4.3
  uneven_backlight: {class: minor, clause: criteria 6.4.4}

  wrong_frame: {description: material or finish, class: cosmetic_major, clause: criteria 6.5.1}
  frame_twist:
    description: a tab not twisted or twisted wrongly
    class: cosmetic_major
    clause: criteria 6.5.2
  frame_oxidation: {class: cosmetic_minor, clause: criteria 6.5.3}
  frame_burr:
    description: reaches into the viewing area
    class: cosmetic_minor
    clause: criteria 6.5.4

  cob_defect:
    title: COB defect
    description: a bare pad, too high, wire marks or dirt
    class: cosmetic_minor
    clause: criteria 6.6.1
  board_defect:
    description: oxidised or dirty fingers, blisters or bare copper
    class: cosmetic_minor
    clause: criteria 6.6.2
  wrong_component:
    aliases: [missing_component]
    class: cosmetic_major
    clause: criteria 6.6.3
    reading: The row is ticked both major and minor. A wrong part is major, a jumper's solder minor.
  jumper_solder: {description: too much or too little, class: cosmetic_minor, clause: criteria 6.6.3}

  poor_solder:
    description: cold, missing, cracked or unmelted
    class: cosmetic_minor
    clause: criteria 6.7.1
  solder_ball: {aliases: [solder_bridge], class: cosmetic_minor, clause: criteria 6.7.2}
  tilted_part: {description: floating or tilted, class: cosmetic_minor, clause: criteria 6.7.3}
  solder_shape: {description: no concave fillet, class: cosmetic_minor, clause: criteria 6.7.4}
  bad_lead:
    description: cut outside 0.5 to 2 mm, or into the joint
    class: cosmetic_minor
    clause: criteria 6.7.5
  flux_residue: {class: cosmetic_minor, clause: criteria 6.7.6}

  wrong_flex:
    description: heat seal or FPC of another type
    class: cosmetic_major
    clause: criteria 6.8.1
  flex_offset:
    description: half the contact area or less
    class: cosmetic_minor
    clause: criteria 6.8.2
  flex_dirt:
    description: shorts, or covers half the bond or more
    class: cosmetic_minor
    clause: criteria 6.8.3
  flex_crease: {description: beyond the limit sample, class: cosmetic_minor, clause: criteria 6.8.4}

  wrong_connector: {class: cosmetic_major, clause: criteria 6.9.1}
  connector_position: {class: cosmetic_minor, clause: criteria 6.9.2}
  connector_defect:
    description: flux on it, or a pin bent by over half its width
    class: cosmetic_minor
    clause: criteria 6.9.3

  damaged_flex:
    description: bare copper, damage or a kink
    class: cosmetic_minor
    clause: criteria 6.10.1
  poor_protection:
    description: the coating misses the circuit
    class: cosmetic_minor
    clause: criteria 6.10.2
  dirty_surface: {class: cosmetic_minor, clause: criteria 6.10.3}
  wrong_marking: {class: cosmetic_minor, clause: criteria 6.10.5}
  wrong_packing: {class: cosmetic_minor, clause: criteria 6.10.6}

rules:
  repairs:
    of: [track_repair, mask_repair]
    zones: any
    require: count < 10
    class: cosmetic_minor
    clause: criteria 6.6.2

reliability:
  clause: criteria 7
  recovery: 24 h
  temperature_tolerance: 5 °C
  humidity_tolerance: 5 %
  reading: The sheet gives humidity no tolerance; ±5 %RH is this file's choice.
  tests:
    hot_storage: {exposure: storage, temperature: 70 °C, duration: 120 h}
    hot_operation:
      exposure: operating
      temperature: 80 °C
      duration: 120 h
      reading: >-
        The table has storage at 70 °C and operation at 80 °C, the reverse of the ratings. It
        stands as printed, and a run needs an engineer's consent.
    cold_storage: {exposure: storage, temperature: -30 °C, duration: 120 h}
    cold_operation: {exposure: operating, temperature: -20 °C, duration: 120 h}
    humidity: {exposure: storage, temperature: 40 °C, humidity: 90 %, duration: 120 h}
    temperature_shock:
      exposure: cycling
      cold: -20 °C
      hot: 70 °C
      dwell: 30 min
      transfer: 5 min
      cycles: 10
