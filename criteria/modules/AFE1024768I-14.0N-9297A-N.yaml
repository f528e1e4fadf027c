format: 1
part: AFE1024768I-14.0N-9297A-N
maker: Orient Display
description: 14.0 inch TFT, 1366 × 768, LVDS, normally white
datasheet: revision A01, 2011-05-24

display:
  controller: lvds
  columns: 1366
  rows: 768
  glass: positive
  clause: 8
  reading: >-
    The part number suggests 1024 × 768 and section 1 prints 136 × 76. The timing table and the
    EDID agree on 1366 × 768.

dimensions:
  clause: "2, 14"
  reading: The viewing area is the EDID's 309 × 173 mm rounded up; a dot is 309 mm over 1366.
  module_length: 320.40 mm
  module_width: 187.10 mm
  viewing_length: 310 mm
  viewing_width: 174 mm
  dot_size: 0.226 mm
  glass_length: unknown
  glass_width: unknown
  glass_thickness: unknown
  terminal_width: unknown
  seal_distance: unknown # from the glass edge to the epoxy frame
  seal_middle_distance: unknown
  seal_inner_distance: unknown

# The trips are the station's settings, for a sustained current.
fixture:
  logic: {voltage: 3.3 V, trip: 800 mA}
  backlight: {voltage: 12.0 V, trip: 500 mA}

edid:
  clause: 14
  maker: AUO
  product_code: 0x303C
  text: B140XW03 V0
  reading: >-
    Genuine panels differ in other bytes, and a B140XTN03.0 shares the product code. A panel
    matches on checksum, maker, product code, resolution and this text.
  timing:
    frame_rate: {min: 40, typ: 60, unit: Hz, clause: 8.2}
    pixel_clock: {typ: 72, max: 80, unit: MHz, clause: 8.2}
    horizontal_period: {min: 1396, typ: 1466, max: 2047, clause: 8.2}
    horizontal_blanking: {min: 30, typ: 100, max: 681, clause: 8.2}
    vertical_period: {min: 776, typ: 818, max: 1023, clause: 8.2}
    vertical_blanking: {min: 8, typ: 50, max: 255, clause: 8.2}

power_sequence:
  t1: {title: VDD rise, min: 0.5, max: 10, unit: ms, clause: 8.3}
  t2: {title: VDD to video, min: 0, max: 50, unit: ms, clause: 8.3}
  t3:
    title: video to backlight
    min: 200
    unit: ms
    clause: 8.3
    unconfirmed: yes
    reading: >-
      The drawing that defines T1 to T12 was not at hand. T1, T2, T3, T6 and T7 are taken in the
      order usual for LVDS panels; the others have a minimum of 0 or none.
  t6: {title: VDD fall, min: 0, max: 10, unit: ms, clause: 8.3}
  t7: {title: off before on again, min: 150, unit: ms, clause: 8.3}

ratings:
  supply_voltage: {min: 3.0, max: 3.6, unit: V, clause: 6}
  input_voltage: {max: 3.6, unit: V, condition: VDD + 0.3 at 3.3 V, clause: 6}
  operating_temperature: {min: -20, max: 70, unit: °C, clause: 6}
  storage_temperature: {min: -30, max: 80, unit: °C, clause: 6}

sampling: {standard: mil-std-105e, level: II, clause: "12.2 e, 12.6"}

reply: {days: 14, clause: 12.3}

classes:
  major: {aql: 0.65, clause: 12.2 e}
  minor: {aql: 2.5, clause: 12.2 e}
  total:
    aql: 2.5
    counts: [major, minor]
    clause: 12.2 e
    reading: Total defects are the units that have any major or minor defect.

measured:
  edid: {clause: 14}
  edid_timing: {clause: 8.2}
  short_circuit: {clause: 12.6 note 1}
  backlight_circuit: {clause: "12.6 notes 1, 7"}
  backlight_light: {clause: "12.6 notes 1, 7"}
  dimming: {condition: PWM at 600 Hz, clause: 7-2}
  warm_up: {min: 30, unit: min, clause: 9 note 4}
  luminance: {min: 170, typ: 200, unit: cd/m², condition: mean of 5 points, clause: 9}
  uniformity_5: {max: 1.25, clause: 9 note 3}
  uniformity_13: {max: 1.60, clause: 9 note 3}
  contrast_ratio: {min: 400, typ: 500, clause: 9 note 6}
  crosstalk: {max: 4, unit: "%", clause: 9 note 7}
  red_x: {min: 0.558, typ: 0.588, max: 0.618, clause: 9}
  red_y: {min: 0.315, typ: 0.345, max: 0.375, clause: 9}
  green_x: {min: 0.297, typ: 0.327, max: 0.357, clause: 9}
  green_y: {min: 0.512, typ: 0.542, max: 0.572, clause: 9}
  blue_x: {min: 0.121, typ: 0.151, max: 0.181, clause: 9}
  blue_y: {min: 0.113, typ: 0.143, max: 0.173, clause: 9}
  white_x: {min: 0.283, typ: 0.313, max: 0.343, clause: 9}
  white_y: {min: 0.299, typ: 0.329, max: 0.359, clause: 9}
  ntsc_gamut: {min: 42, typ: 45, unit: "%", clause: 9}
  logic_current: {max: 273, unit: mA, condition: "black raster, 3.3 V", clause: 7-1}
  logic_power: {max: 0.9, unit: W, condition: "black raster, 3.3 V", clause: 7-1}
  inrush_current: {max: 2000, unit: mA, clause: 7-1}
  backlight_power: {max: 2.3, unit: W, condition: at 12 V, clause: 7-2}
  power_sequence: {clause: 8.3}
  rise_time: {typ: 2, unit: ms, condition: white to black, clause: 9 note 8}
  fall_time: {typ: 6, unit: ms, condition: black to white, clause: 9 note 8}
  response_time: {typ: 8, max: 16, unit: ms, clause: 9 note 8}

by_hand:
  module_length: {typ: 320.40, unit: mm, clause: 2}
  module_width: {typ: 187.10, unit: mm, clause: 2}
  module_height: {typ: 3.60, unit: mm, clause: 2}
  viewing_angle_right: {min: 40, typ: 45, unit: deg, condition: CR ≥ 10, clause: 9 note 9}
  viewing_angle_left: {min: 40, typ: 45, unit: deg, condition: CR ≥ 10, clause: 9 note 9}
  viewing_angle_up: {min: 10, typ: 15, unit: deg, condition: CR ≥ 10, clause: 9 note 9}
  viewing_angle_down: {min: 30, typ: 35, unit: deg, condition: CR ≥ 10, clause: 9 note 9}
  colour_changes:
    title: Rainbow colour changes
    max: 2
    condition: across the viewing area
    class: minor
    clause: 12.6 note 5
  supply_voltage: {min: 3.0, typ: 3.3, max: 3.6, unit: V, clause: 7-1}
  supply_ripple: {max: 100, unit: mV, condition: peak to peak, clause: 7-1}
  led_supply: {title: LED supply, min: 7.0, typ: 12.0, max: 21.0, unit: V, clause: 7-2}
  led_life: {title: LED life, min: 12000, unit: h, condition: "20 mA, 25 °C", clause: 7-2}
  enable_high: {min: 2.5, max: 5.5, unit: V, clause: 7-2}
  enable_low: {max: 0.8, unit: V, clause: 7-2}
  pwm_high: {title: PWM high, min: 2.5, max: 5.0, unit: V, clause: 7-2}
  pwm_low: {title: PWM low, max: 0.8, unit: V, clause: 7-2}
  pwm_frequency: {title: PWM frequency, min: 100, typ: 600, max: 1000, unit: Hz, clause: 7-2}
  pwm_duty: {title: PWM duty, min: 1, max: 100, unit: "%", clause: 7-2}

inspection:
  light: two 20 W fluorescent lamps or one of 40 W; with the backlight on, and off
  distance: 30 ± 5 cm from the eye
  angle: within about 10° of the vertical
  climate: 25 ± 5 °C, 65 ± 10 %RH
  rasters: white, black, red, green and blue
  clause: 12-5

zones:
  A: {description: the viewing area, clause: 12-5 a}
  B:
    description: outside the viewing area
    counted: no
    in_view: no
    clause: 12-5 a
    reading: >-
      Spots, lines and pinholes in zone B are recorded and not counted. Defects that are never
      allowed, and those of the glass edge and the board, count in any zone.

tables:
  bright_dots:
    class: minor
    zones: any
    clause: 12-5 c
    rows:
      - {allow: 3}
  dark_dots:
    class: minor
    zones: any
    clause: 12-5 c
    rows:
      - {allow: 3}

  points:
    class: minor
    clause: 12.6 note 3
    reading: >-
      φ is (length + width) / 2. Spots, dust and polariser bubbles share this table's counts, and
      each band has a count of its own.
    rows:
      - {when: size <= 0.10, allow: disregard}
      - {when: 0.10 < size <= 0.20, allow: 3}
      - {when: 0.20 < size <= 0.25, allow: 2}
      - {when: 0.25 < size <= 0.30, allow: 1}
      - {when: size > 0.30, allow: 0}

  lines:
    class: minor
    clause: 12.6 note 4
    reading: >-
      A line takes the first row that fits it. The two rows that share the cell "2" share one
      count. A line wider than 0.05 that fits no row is a point.
    rows: &line_rows
      - {when: width <= 0.015, allow: disregard}
      - when:
          - length <= 3.0 and width <= 0.03
          - length <= 2.0 and width <= 0.05
        allow: 2
      - {when: length <= 1.0 and width < 0.1, allow: 1}
      - {when: width > 0.05, as: points}
  board_lines: {class: minor, zones: any, clause: 12.6 note 4, rows: *line_rows}
  board_dirt:
    class: minor
    zones: any
    clause: 12.6 note 8
    rows:
      - {as: points}

  pinholes:
    class: minor
    clause: 12.6 note 6
    rows:
      - when: size < 0.15
        allow: disregard
        reading: A pinhole under 0.15 is disregarded, whatever band it would fall in.
      - {when: size <= dot_size/4, allow: disregard}
      - {when: dot_size/4 < size <= dot_size/2, allow: 1}
      - {when: size > dot_size/2, allow: 0}

  # X is the length, Y the width and Z the depth.
  surface_chips:
    class: minor
    zones: any
    clause: 12.6 note 11, 2.1.1
    unconfirmed: yes
    rows:
      - when:
          - length > glass_length/8 and width <= 0.3 and depth <= glass_thickness/2
          - length <= glass_length/8 and width < seal_distance and depth <= glass_thickness
          - length <= glass_length/8 and width < seal_inner_distance and depth <= glass_thickness/2
        allow: any
  terminal_chips:
    class: minor
    zones: any
    clause: 12.6 note 11, 2.1.2
    unconfirmed: yes
    rows:
      - when:
          - length > glass_length/8 and width <= 0.3 and depth <= glass_thickness/2
          - length <= glass_length/8 and width <= terminal_width/2 and depth <= glass_thickness
          - length <= glass_length/8 and length <= 1 and width <= terminal_width
            and depth <= glass_thickness
          - length <= glass_length/8 and length <= 2 and width <= terminal_width
            and depth <= glass_thickness/2
        allow: any
  side_chips:
    class: minor
    zones: any
    clause: 12.6 note 11, 2.1.3
    unconfirmed: yes
    rows:
      - when:
          - length <= glass_length/8 and width < seal_distance and depth <= 2*glass_thickness
          - length <= glass_length/8 and width < seal_middle_distance and depth <= glass_thickness/2
        allow: any
  corner_chips:
    class: minor
    zones: any
    clause: 12.6 note 11, 2.1.4
    unconfirmed: yes
    rows:
      - when:
          - length > glass_length/8 and width <= terminal_width/6 and depth <= glass_thickness/2
          - length <= glass_length/8 and width <= terminal_width/3 and depth <= glass_thickness/2
          - length <= glass_width/4 and width <= 2*terminal_width/3 and depth <= glass_thickness/2
        allow: any
  terminal_cracks:
    class: minor
    zones: any
    clause: 12.6 note 11, 2.2
    unconfirmed: yes
    rows:
      - when:
          - length <= 1
          - length <= 2 and depth < glass_thickness
        allow: any
  poor_cuts:
    class: minor
    zones: any
    clause: 12.6 note 11, 2.3
    unconfirmed: yes
    rows:
      - {when: length > glass_length/8 and width <= 0.3 and depth <= glass_thickness/2, allow: any}
      - when: length <= glass_length/8 and depth <= glass_thickness
        allow: review
        reading: The width of a short poor cut is "according to drawing", so an engineer decides.
  other_chips:
    class: minor
    zones: any
    clause: 12.6 note 11
    rows:
      - {allow: review}

defects:
  bright_dot: {table: bright_dots, aliases: [white_dot], description: 60 % or more of a sub-pixel}
  dark_dot: {table: dark_dots, aliases: [black_dot], description: 60 % or more of a sub-pixel}
  spot: {table: points, aliases: [black_spot, white_spot, dust, point, foreign_material]}
  bubble: {table: points, aliases: [polariser_bubble, polarizer_bubble]}
  line: {table: lines, aliases: [scratch]}
  pinhole: {table: pinholes}
  board_scratch: {table: board_lines, aliases: [pcb_scratch, fpc_scratch]}
  board_dirt: {table: board_dirt, aliases: [pcb_dirt]}
  surface_chip: {table: surface_chips}
  terminal_chip: {table: terminal_chips}
  side_chip: {table: side_chips}
  corner_chip: {table: corner_chips}
  terminal_crack: {table: terminal_cracks}
  poor_cut: {table: poor_cuts}
  chip: {table: other_chips}

  short_or_open:
    title: short or open circuit
    aliases: [short, open_circuit]
    class: major
    untestable: yes
    clause: 12.6 note 1
  no_display: {class: major, untestable: yes, clause: 12.6 note 1}
  missing_line:
    description: a row or column of a raster is missing or wrong
    aliases: [missing_segment, wrong_pattern]
    class: major
    clause: 12.6 note 1
  lc_leakage: {title: LC leakage, class: major, clause: 12.6 note 1}
  flicker: {aliases: [flickering], class: major, clause: "12.6 notes 1, 7"}
  wrong_viewing_direction: {class: major, clause: 12.6 note 1}
  wrong_backlight:
    description: not of the specified colour
    class: major
    clause: 12.6 notes 1, 7
  contrast_defect:
    description: dim or ghosting beside the approval sample
    aliases: [dim, ghost]
    class: major
    clause: 12.6 note 2
  reversed_cable: {aliases: [reversed_pins], class: major, clause: 12.6 note 9}
  wrong_component: {aliases: [missing_component], class: major, clause: "12.6 notes 10, 12"}
  damaged_screw: {aliases: [rusty_screw], class: major, clause: 12.6 note 10}
  background_colour:
    description: differs from the approval sample
    aliases: [background_color]
    class: minor
    clause: 12.6 note 2
  rainbow:
    description: more than two colour changes across the viewing area
    class: minor
    clause: 12.6 note 5
  solder_ball: {class: minor, clause: 12.6 note 8}
  poor_solder:
    description: half of the lead or less is soldered to its land
    class: minor
    clause: 12.6 note 8
  rusty_wire: {class: minor, clause: 12.6 note 9}
  cracked_wire: {class: minor, clause: 12.6 note 9}
  exposed_wire: {description: inside the flat cable, class: minor, clause: 12.6 note 9}
  crack:
    description: runs inward or round the epoxy frame
    class: minor
    clause: 12.6 note 11, 2.2
  chip_reaching_ito: {title: chip reaching the ITO, class: minor, clause: "12.6 note 11, 2.2"}
  chip_near_pad:
    description: no further from the first contact pad than that pad is wide
    class: minor
    clause: 12.6 note 11, 2.1.2
  smt_defect:
    title: SMT defect
    description: by IPC-A-610C class 2
    class: minor
    clause: 12.6 note 12

rules:
  dot_spacing:
    of: [bright_dot, dark_dot]
    zones: any
    require: distance > 5
    class: minor
    clause: 12-5 c
    reading: Two dots of either kind, 5 mm apart or closer, are a combined defect.
  dot_total:
    title: dots in all
    of: [bright_dot, dark_dot]
    zones: any
    require: count <= 3
    otherwise: review
    class: minor
    clause: 12-5 c
    reading: The table's total is lost, so more than 3 dots in all are left to an engineer.

reliability:
  clause: 11
  recovery: 24 h
  temperature_tolerance: 3 °C
  humidity_tolerance: 5 %
  contrast_retained: 50 %
  reading: The sheet gives the chamber no tolerance; ±3 °C and ±5 %RH are this file's choice.
  tests:
    humidity_bias: {exposure: operating, temperature: 40 °C, humidity: 90 %, duration: 300 h}
    hot_operation: {exposure: operating, temperature: 50 °C, duration: 300 h}
    cold_operation: {exposure: operating, temperature: 0 °C, duration: 300 h}
    hot_storage: {exposure: storage, temperature: 60 °C, humidity: 35 %, duration: 300 h}
    cold_storage: {exposure: storage, temperature: -20 °C, humidity: 50 %, duration: 250 h}
    thermal_shock: {exposure: cycling, cold: -20 °C, hot: 60 °C, dwell: 30 min, cycles: 100}
    esd: {title: ESD, exposure: esd, contact: 8 kV, air: 15 kV}
