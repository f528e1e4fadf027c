# The quality standard that LGM240128A1, AMG128128PR and AFA480272CB print almost word for word.
# A module that extends it gives its chapter number as sections.quality, and its own dimensions.
format: 1

dimensions:
  glass_thickness: unknown
  terminal_width: unknown
  tab_overlap: unknown

sampling: {standard: mil-std-105e, level: II, clause: "{quality}.2"}

classes:
  major: {aql: 0.65, clause: "{quality}.2"}
  minor: {aql: 1.0, clause: "{quality}.2"}

measured:
  status: {clause: "{quality}.2 note 1"}
  data_bus: {clause: "{quality}.2 note 1"}
  display_ram: {clause: "{quality}.2 note 1"}
  short_circuit: {clause: "{quality}.2 note 1"}
  backlight_circuit: {clause: "{quality}.2 notes 1, 8"}
  backlight_light: {clause: "{quality}.2 notes 1, 8"}

by_hand:
  tab_bond_strength:
    title: TAB bond strength
    min: 650
    unit: gf/cm
    condition: force over bond width, pulled at 1 mm/min
    pieces: 5
    class: minor
    clause: "{quality}.2 note 13"
  colour_changes:
    title: Rainbow colour changes
    max: 2
    condition: across the viewing area
    class: minor
    clause: "{quality}.2 note 5"

inspection:
  light: two 20 W fluorescent lamps, 100 cm or more from the module
  distance: 30 cm or more from the eye
  angle: 45° from the vertical
  clause: "{quality}.1"

zones:
  A: {description: the active display area, clause: "{quality}.1"}
  B:
    description: outside the viewing area
    counted: no
    in_view: no
    clause: "{quality}.2 note 14"
    reading: >-
      Spots, lines and pinholes in zone B are recorded and not counted. Defects that are never
      allowed, and those of the glass edge and the TAB, count in any zone.

tables:
  points:
    class: minor
    clause: "{quality}.2 note 3"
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
    clause: "{quality}.2 note 4"
    reading: >-
      A line takes the first row that fits it. The two rows that share the cell "2" share one
      count. A line wider than 0.05 that fits no row is a point.
    rows:
      - {when: width <= 0.015, allow: disregard}
      - when:
          - length <= 3.0 and width <= 0.03
          - length <= 2.0 and width <= 0.05
        allow: 2
      - {when: length <= 1.0 and width < 0.1, allow: 1}
      - {when: width > 0.05, as: points}

  pinholes:
    class: minor
    clause: "{quality}.2 note 7"
    rows:
      - when: size < 0.10
        allow: disregard
        reading: A pinhole under 0.10 is disregarded, whatever band it would fall in.
      - {when: size <= dot_size/4, allow: disregard}
      - {when: dot_size/4 < size <= dot_size/2, allow: 1}
      - {when: size > dot_size/2, allow: 0}

  # X is the length, Y the width and Z the depth.
  chip_1:
    class: minor
    zones: any
    clause: "{quality}.2 note 6, table 1"
    unconfirmed: yes
    rows:
      - {when: length <= 2 and width <= 0.5 and depth <= glass_thickness/2, allow: any}
  chip_2:
    class: minor
    zones: any
    clause: "{quality}.2 note 6, table 2"
    unconfirmed: yes
    rows:
      - {when: length <= 2 and width <= 0.5 and depth <= glass_thickness, allow: any}
  chip_3:
    class: minor
    zones: any
    clause: "{quality}.2 note 6, table 3"
    unconfirmed: yes
    rows:
      - {when: length <= 3 and width <= 2 and depth <= glass_thickness, allow: any}
  chip_4:
    class: minor
    zones: any
    clause: "{quality}.2 note 6, table 4"
    unconfirmed: yes
    rows:
      - {when: width <= 0.2 and depth <= glass_thickness, allow: any}
  chip_5:
    class: minor
    zones: any
    clause: "{quality}.2 note 6, table 5"
    unconfirmed: yes
    rows:
      - {when: length <= 5 and width <= 2 and depth <= glass_thickness/3, allow: any}
  other_chips:
    class: minor
    zones: any
    clause: "{quality}.2 note 6"
    reading: >-
      The drawings that tell the five chip tables apart were not at hand, so each kind is named
      after its limits. A chip of no named kind is left to an engineer.
    rows:
      - {allow: review}

  protrusions:
    class: minor
    zones: any
    clause: "{quality}.2 note 12"
    rows:
      - {when: width <= 0.4, allow: any}

  # W1, the offset across the terminal, is the width; H1, the offset along it, is the length.
  tab_offsets:
    class: minor
    zones: any
    clause: "{quality}.2 note 13"
    unconfirmed: yes
    rows:
      - {when: width <= terminal_width/3 and length <= tab_overlap/3, allow: any}

  board_dirt:
    class: minor
    zones: any
    clause: "{quality}.2 note 9"
    rows:
      - {as: points}

defects:
  spot: {table: points, aliases: [black_spot, white_spot, dust, point, foreign_material]}
  bubble: {table: points, aliases: [polariser_bubble, polarizer_bubble]}
  line: {table: lines, aliases: [scratch]}
  pinhole: {table: pinholes}
  chip_2x0.5_half_depth: {title: chip (table 1), table: chip_1, aliases: [chip_1]}
  chip_2x0.5_full_depth: {title: chip (table 2), table: chip_2, aliases: [chip_2]}
  chip_3x2_full_depth: {title: chip (table 3), table: chip_3, aliases: [chip_3]}
  chip_0.2_wide_full_depth: {title: chip (table 4), table: chip_4, aliases: [chip_4]}
  chip_5x2_third_depth: {title: chip (table 5), table: chip_5, aliases: [chip_5]}
  chip: {table: other_chips}
  protrusion: {table: protrusions, aliases: [protruded]}
  tab_offset: {title: TAB offset, table: tab_offsets, aliases: [tab_position]}
  board_dirt: {table: board_dirt, aliases: [pcb_dirt]}

  short_or_open:
    title: short or open circuit
    aliases: [short, open_circuit]
    class: major
    untestable: yes
    clause: "{quality}.2 note 1"
  no_display: {class: major, untestable: yes, clause: "{quality}.2 note 1"}
  missing_line:
    description: a row, column or dot of a test pattern is missing or wrong
    aliases: [missing_segment, wrong_pattern]
    class: major
    clause: "{quality}.2 note 1"
  lc_leakage: {title: LC leakage, class: major, clause: "{quality}.2 note 1"}
  flicker: {aliases: [flickering], class: major, clause: "{quality}.2 notes 1, 8"}
  wrong_viewing_direction: {class: major, clause: "{quality}.2 note 1"}
  wrong_backlight:
    description: not of the specified colour
    class: major
    clause: "{quality}.2 notes 1, 8"
  contrast_defect:
    description: dim or ghosting beside the approval sample
    aliases: [dim, ghost]
    class: major
    clause: "{quality}.2 note 2"
  reversed_cable:
    description: the flat cable or the pins are the wrong way round
    aliases: [reversed_pins]
    class: major
    clause: "{quality}.2 note 10"
  wrong_component: {aliases: [missing_component], class: major, clause: "{quality}.2 note 11"}
  damaged_screw:
    aliases: [rusty_screw]
    class: major
    clause: "{quality}.2 note 11"
    reading: The class table cites note 11 only among the major defects, so a screw is major too.
  background_colour:
    description: differs from the approval sample
    aliases: [background_color]
    class: minor
    clause: "{quality}.2 note 2"
  rainbow:
    description: more than two colour changes across the viewing area
    class: minor
    clause: "{quality}.2 note 5"
  chip_reaching_ito: {title: chip reaching the ITO, class: minor, clause: "{quality}.2 note 6"}
  solder_ball: {class: minor, clause: "{quality}.2 note 9"}
  poor_solder:
    description: half of the lead or less is soldered to its land
    class: minor
    clause: "{quality}.2 note 9"
  rusty_wire: {class: minor, clause: "{quality}.2 note 10"}
  cracked_wire: {class: minor, clause: "{quality}.2 note 10"}
  exposed_wire: {description: inside the flat cable, class: minor, clause: "{quality}.2 note 10"}

rules:
  total:
    title: findings in all
    require: count <= 2
    class: minor
    clause: "{quality}.2 note 14"
    reading: >-
      At most 2 counted findings on a unit, of all kinds together, even where a band allows 3.
      Disregarded findings do not count.
  spacing:
    require: distance > 10
    class: minor
    clause: "{quality}.2 note 14"
    reading: >-
      Every two counted findings are more than 10 mm apart. Without their positions, an engineer
      decides.

reliability:
  clause: "{quality}.3"
  recovery: 24 h
  temperature_tolerance: 3 °C
  humidity_tolerance: 5 %
  reading: The sheet gives the chamber no tolerance; ±3 °C and ±5 %RH are this file's choice.
  tests:
    hot_storage: {exposure: storage, temperature: 80 °C, duration: 48 h}
    hot_operation: {exposure: operating, temperature: 70 °C, duration: 48 h}
    cold_storage: {exposure: storage, temperature: -30 °C, duration: 48 h}
    cold_operation: {exposure: operating, temperature: -20 °C, duration: 48 h}
    humidity: {exposure: storage, temperature: 40 °C, humidity: 90 %, duration: 48 h}
    temperature_cycle:
      exposure: cycling
      cold: -20 °C
      hot: 70 °C
      dwell: 30 min
      transfer: 5 min
      cycles: 10
