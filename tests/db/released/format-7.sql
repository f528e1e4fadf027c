PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE station (
    id         INTEGER PRIMARY KEY CHECK (id = 1),
    uid        TEXT NOT NULL,
    created_at TEXT NOT NULL
) STRICT;
INSERT INTO station VALUES(1,'0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z');
CREATE TABLE spec (
    id     INTEGER PRIMARY KEY,
    sha256 TEXT NOT NULL UNIQUE,
    yaml   TEXT NOT NULL
) STRICT;
INSERT INTO spec VALUES(1,'60d7e5b602838eaef4399730ebde1d91cce160b107528b13adde5f212e817d98',replace('format: "1"\ndimensions:\n  glass_thickness: "unknown"\n  terminal_width: "unknown"\n  tab_overlap: "unknown"\n  clause: "2"\n  module_length: "144.0 mm"\n  module_width: "104.0 mm"\n  viewing_length: "114.0 mm"\n  viewing_width: "64.0 mm"\n  dot_size: "0.40 mm"\n  dot_pitch: "0.45 mm"\nsampling:\n  standard: "mil-std-105e"\n  level: "II"\n  clause: "{quality}.2"\nclasses:\n  major:\n    aql: "0.65"\n    clause: "{quality}.2"\n  minor:\n    aql: "1.0"\n    clause: "{quality}.2"\nmeasured:\n  status:\n    clause: "{quality}.2 note 1"\n  data_bus:\n    clause: "{quality}.2 note 1"\n  display_ram:\n    clause: "{quality}.2 note 1"\n  short_circuit:\n    clause: "{quality}.2 note 1"\n  backlight_circuit:\n    clause: "{quality}.2 notes 1, 8"\n  backlight_light:\n    clause: "{quality}.2 notes 1, 8"\n  contrast_ratio:\n    min: "3"\n    typ: "10"\n    condition: "on axis, 25 °C"\n    clause: "7"\n    reading: "The sheet gives only a typical contrast. The ratio at which it specifies the viewing angle, 3, is taken as the floor."\n  drive_voltage:\n    typ: "17.5"\n    unit: "V"\n    condition: "VDD − V0 at 25 °C"\n    clause: "8"\n  logic_current:\n    typ: "25"\n    unit: "mA"\n    condition: "VDD 5.0 V, 25 °C"\n    clause: "8"\n  backlight_current:\n    typ: "120"\n    unit: "mA"\n    condition: "5.0 V through 17 Ω"\n    clause: "8"\n  bus_timing:\n    clause: "9"\n  rise_time:\n    typ: "200"\n    max: "250"\n    unit: "ms"\n    condition: "25 °C"\n    clause: "7"\n  fall_time:\n    typ: "300"\n    max: "350"\n    unit: "ms"\n    condition: "25 °C"\n    clause: "7"\nby_hand:\n  tab_bond_strength:\n    title: "TAB bond strength"\n    min: "650"\n    unit: "gf/cm"\n    condition: "force over bond width, pulled at 1 mm/min"\n    pieces: "5"\n    class: "minor"\n    clause: "{quality}.2 note 13"\n  colour_changes:\n    title: "Rainbow colour changes"\n    max: "2"\n    condition: "across the viewing area"\n    class: "minor"\n    clause: "{quality}.2 note 5"\n  module_length:\n    typ: "144.0"\n    unit: "mm"\n    clause: "2"\n  module_width:\n    typ: "104.0"\n    unit: "mm"\n    clause: "2"\n  module_height:\n    max: "12.5"\n    unit: "mm"\n    clause: "2"\n  viewing_angle_theta_1:\n    typ: "20"\n    unit: "deg"\n    condition: "Cr ≥ 3"\n    clause: "7"\n  viewing_angle_theta_2:\n    typ: "40"\n    unit: "deg"\n    condition: "Cr ≥ 3"\n    clause: "7"\n  viewing_angle_phi_1:\n    typ: "35"\n    unit: "deg"\n    condition: "Cr ≥ 3"\n    clause: "7"\n  viewing_angle_phi_2:\n    typ: "35"\n    unit: "deg"\n    condition: "Cr ≥ 3"\n    clause: "7"\n  supply_voltage:\n    min: "4.7"\n    typ: "5.0"\n    max: "5.3"\n    unit: "V"\n    clause: "8"\n  input_leakage:\n    max: "1.0"\n    unit: "µA"\n    clause: "8"\n  input_high:\n    min: "2.2"\n    max: "5.0"\n    unit: "V"\n    condition: "VDD 5.0 V"\n    clause: "8"\n  input_low:\n    min: "0"\n    max: "0.6"\n    unit: "V"\n    clause: "8"\n  output_high:\n    min: "2.4"\n    unit: "V"\n    condition: "at −0.25 mA"\n    clause: "8"\n  output_low:\n    max: "0.4"\n    unit: "V"\n    condition: "at 1.6 mA"\n    clause: "8"\n  led_voltage:\n    title: "LED voltage"\n    typ: "3.0"\n    unit: "V"\n    clause: "8"\n  output_hold:\n    min: "10"\n    max: "50"\n    unit: "ns"\n    clause: "9"\ninspection:\n  light: "two 20 W fluorescent lamps, 100 cm or more from the module"\n  distance: "30 cm or more from the eye"\n  angle: "45° from the vertical"\n  clause: "{quality}.1"\nzones:\n  a:\n    description: "the active display area"\n    clause: "{quality}.1"\n  b:\n    description: "outside the viewing area"\n    counted: "no"\n    in_view: "no"\n    clause: "{quality}.2 note 14"\n    reading: "Spots, lines and pinholes in zone B are recorded and not counted. Defects that are never allowed, and those of the glass edge and the TAB, count in any zone."\ntables:\n  points:\n    class: "minor"\n    clause: "{quality}.2 note 3"\n    reading: "φ is (length + width) / 2. Spots, dust and polariser bubbles share this table''s counts, and each band has a count of its own."\n    rows:\n    - when: "size <= 0.10"\n      allow: "disregard"\n    - when: "0.10 < size <= 0.20"\n      allow: "3"\n    - when: "0.20 < size <= 0.25"\n      allow: "2"\n    - when: "0.25 < size <= 0.30"\n      allow: "1"\n    - when: "size > 0.30"\n      allow: "0"\n  lines:\n    class: "minor"\n    clause: "{quality}.2 note 4"\n    reading: "A line takes the first row that fits it. The two rows that share the cell \"2\" share one count. A line wider than 0.05 that fits no row is a point."\n    rows:\n    - when: "width <= 0.015"\n      allow: "disregard"\n    - when:\n      - "length <= 3.0 and width <= 0.03"\n      - "length <= 2.0 and width <= 0.05"\n      allow: "2"\n    - when: "length <= 1.0 and width < 0.1"\n      allow: "1"\n    - when: "width > 0.05"\n      as: "points"\n  pinholes:\n    class: "minor"\n    clause: "{quality}.2 note 7"\n    rows:\n    - when: "size < 0.10"\n      allow: "disregard"\n      reading: "A pinhole under 0.10 is disregarded, whatever band it would fall in."\n    - when: "size <= dot_size/4"\n      allow: "disregard"\n    - when: "dot_size/4 < size <= dot_size/2"\n      allow: "1"\n    - when: "size > dot_size/2"\n      allow: "0"\n  chip_1:\n    class: "minor"\n    zones: "any"\n    clause: "{quality}.2 note 6, table 1"\n    unconfirmed: "yes"\n    rows:\n    - when: "length <= 2 and width <= 0.5 and depth <= glass_thickness/2"\n      allow: "any"\n  chip_2:\n    class: "minor"\n    zones: "any"\n    clause: "{quality}.2 note 6, table 2"\n    unconfirmed: "yes"\n    rows:\n    - when: "length <= 2 and width <= 0.5 and depth <= glass_thickness"\n      allow: "any"\n  chip_3:\n    class: "minor"\n    zones: "any"\n    clause: "{quality}.2 note 6, table 3"\n    unconfirmed: "yes"\n    rows:\n    - when: "length <= 3 and width <= 2 and depth <= glass_thickness"\n      allow: "any"\n  chip_4:\n    class: "minor"\n    zones: "any"\n    clause: "{quality}.2 note 6, table 4"\n    unconfirmed: "yes"\n    rows:\n    - when: "width <= 0.2 and depth <= glass_thickness"\n      allow: "any"\n  chip_5:\n    class: "minor"\n    zones: "any"\n    clause: "{quality}.2 note 6, table 5"\n    unconfirmed: "yes"\n    rows:\n    - when: "length <= 5 and width <= 2 and depth <= glass_thickness/3"\n      allow: "any"\n  other_chips:\n    class: "minor"\n    zones: "any"\n    clause: "{quality}.2 note 6"\n    reading: "The drawings that tell the five chip tables apart were not at hand, so each kind is named after its limits. A chip of no named kind is left to an engineer."\n    rows:\n    - allow: "review"\n  protrusions:\n    class: "minor"\n    zones: "any"\n    clause: "{quality}.2 note 12"\n    rows:\n    - when: "width <= 0.4"\n      allow: "any"\n  tab_offsets:\n    class: "minor"\n    zones: "any"\n    clause: "{quality}.2 note 13"\n    unconfirmed: "yes"\n    rows:\n    - when: "width <= terminal_width/3 and length <= tab_overlap/3"\n      allow: "any"\n  board_dirt:\n    class: "minor"\n    zones: "any"\n    clause: "{quality}.2 note 9"\n    rows:\n    - as: "points"\ndefects:\n  spot:\n    table: "points"\n    aliases:\n    - "black_spot"\n    - "white_spot"\n    - "dust"\n    - "point"\n    - "foreign_material"\n  bubble:\n    table: "points"\n    aliases:\n    - "polariser_bubble"\n    - "polarizer_bubble"\n  line:\n    table: "lines"\n    aliases:\n    - "scratch"\n  pinhole:\n    table: "pinholes"\n  chip_2x0_5_half_depth:\n    title: "chip (table 1)"\n    table: "chip_1"\n    aliases:\n    - "chip_1"\n  chip_2x0_5_full_depth:\n    title: "chip (table 2)"\n    table: "chip_2"\n    aliases:\n    - "chip_2"\n  chip_3x2_full_depth:\n    title: "chip (table 3)"\n    table: "chip_3"\n    aliases:\n    - "chip_3"\n  chip_0_2_wide_full_depth:\n    title: "chip (table 4)"\n    table: "chip_4"\n    aliases:\n    - "chip_4"\n  chip_5x2_third_depth:\n    title: "chip (table 5)"\n    table: "chip_5"\n    aliases:\n    - "chip_5"\n  chip:\n    table: "other_chips"\n  protrusion:\n    table: "protrusions"\n    aliases:\n    - "protruded"\n  tab_offset:\n    title: "TAB offset"\n    table: "tab_offsets"\n    aliases:\n    - "tab_position"\n  board_dirt:\n    table: "board_dirt"\n    aliases:\n    - "pcb_dirt"\n  short_or_open:\n    title: "short or open circuit"\n    aliases:\n    - "short"\n    - "open_circuit"\n    class: "major"\n    untestable: "yes"\n    clause: "{quality}.2 note 1"\n  no_display:\n    class: "major"\n    untestable: "yes"\n    clause: "{quality}.2 note 1"\n  missing_line:\n    description: "a row, column or dot of a test pattern is missing or wrong"\n    aliases:\n    - "missing_segment"\n    - "wrong_pattern"\n    class: "major"\n    clause: "{quality}.2 note 1"\n  lc_leakage:\n    title: "LC leakage"\n    class: "major"\n    clause: "{quality}.2 note 1"\n  flicker:\n    aliases:\n    - "flickering"\n    class: "major"\n    clause: "{quality}.2 notes 1, 8"\n  wrong_viewing_direction:\n    class: "major"\n    clause: "{quality}.2 note 1"\n  wrong_backlight:\n    description: "not of the specified colour"\n    class: "major"\n    clause: "{quality}.2 notes 1, 8"\n  contrast_defect:\n    description: "dim or ghosting beside the approval sample"\n    aliases:\n    - "dim"\n    - "ghost"\n    class: "major"\n    clause: "{quality}.2 note 2"\n  reversed_cable:\n    description: "the flat cable or the pins are the wrong way round"\n    aliases:\n    - "reversed_pins"\n    class: "major"\n    clause: "{quality}.2 note 10"\n  wrong_component:\n    aliases:\n    - "missing_component"\n    class: "major"\n    clause: "{quality}.2 note 11"\n  damaged_screw:\n    aliases:\n    - "rusty_screw"\n    class: "major"\n    clause: "{quality}.2 note 11"\n    reading: "The class table cites note 11 only among the major defects, so a screw is major too."\n  background_colour:\n    description: "differs from the approval sample"\n    aliases:\n    - "background_color"\n    class: "minor"\n    clause: "{quality}.2 note 2"\n  rainbow:\n    description: "more than two colour changes across the viewing area"\n    class: "minor"\n    clause: "{quality}.2 note 5"\n  chip_reaching_ito:\n    title: "chip reaching the ITO"\n    class: "minor"\n    clause: "{quality}.2 note 6"\n  solder_ball:\n    class: "minor"\n    clause: "{quality}.2 note 9"\n  poor_solder:\n    description: "half of the lead or less is soldered to its land"\n    class: "minor"\n    clause: "{quality}.2 note 9"\n  rusty_wire:\n    class: "minor"\n    clause: "{quality}.2 note 10"\n  cracked_wire:\n    class: "minor"\n    clause: "{quality}.2 note 10"\n  exposed_wire:\n    description: "inside the flat cable"\n    class: "minor"\n    clause: "{quality}.2 note 10"\nrules:\n  total:\n    title: "findings in all"\n    require: "count <= 2"\n    class: "minor"\n    clause: "{quality}.2 note 14"\n    reading: "At most 2 counted findings on a unit, of all kinds together, even where a band allows 3. Disregarded findings do not count."\n  spacing:\n    require: "distance > 10"\n    class: "minor"\n    clause: "{quality}.2 note 14"\n    reading: "Every two counted findings are more than 10 mm apart. Without their positions, an engineer decides."\nreliability:\n  clause: "{quality}.3"\n  recovery: "24 h"\n  temperature_tolerance: "3 °C"\n  humidity_tolerance: "5 %"\n  reading: "The sheet gives the chamber no tolerance; ±3 °C and ±5 %RH are this file''s choice."\n  tests:\n    hot_storage:\n      exposure: "storage"\n      temperature: "80 °C"\n      duration: "48 h"\n    hot_operation:\n      exposure: "operating"\n      temperature: "70 °C"\n      duration: "48 h"\n    cold_storage:\n      exposure: "storage"\n      temperature: "-30 °C"\n      duration: "48 h"\n    cold_operation:\n      exposure: "operating"\n      temperature: "-20 °C"\n      duration: "48 h"\n    humidity:\n      exposure: "storage"\n      temperature: "40 °C"\n      humidity: "90 %"\n      duration: "48 h"\n    temperature_cycle:\n      exposure: "cycling"\n      cold: "0 °C"\n      hot: "50 °C"\n      dwell: "30 min"\n      transfer: "5 min"\n      cycles: "10"\npart: "LGM240128A1-NSW-BBW"\nmaker: "Longtech Optics"\ndescription: "240 × 128 STN, blue negative, white edge backlight"\ndatasheet: "revision 00, 2012-07-06"\nsections:\n  quality: "12"\ndisplay:\n  controller: "t6963c"\n  columns: "240"\n  rows: "128"\n  glass: "negative"\n  clause: "1"\nfixture:\n  logic:\n    voltage: "5.0 V"\n    trip: "150 mA"\n  backlight:\n    voltage: "5.0 V"\n    trip: "300 mA"\n  drive:\n    from: "15.4 V"\n    to: "19.6 V"\nbus:\n  clause: "9"\n  modes:\n  - "8080"\n  address_setup: "100 ns"\n  address_hold: "10 ns"\n  write_pulse: "80 ns"\n  read_pulse: "80 ns"\n  data_setup: "80 ns"\n  data_hold: "40 ns"\n  access: "150 ns"\n  write_cycle: "0 ns"\n  read_cycle: "0 ns"\nratings:\n  supply_voltage:\n    min: "0"\n    max: "7.0"\n    unit: "V"\n    clause: "4"\n  input_voltage:\n    min: "0"\n    max: "5.0"\n    unit: "V"\n    condition: "VSS to VDD"\n    clause: "4"\n  operating_temperature:\n    min: "-20"\n    max: "70"\n    unit: "°C"\n    clause: "4"\n  storage_temperature:\n    min: "-30"\n    max: "80"\n    unit: "°C"\n    clause: "4"\n','\n',char(10)));
CREATE TABLE lot (
    id                 INTEGER PRIMARY KEY,
    name               TEXT NOT NULL UNIQUE COLLATE NOCASE,
    part               TEXT NOT NULL COLLATE NOCASE,
    spec_id            INTEGER NOT NULL REFERENCES spec,
    supplier           TEXT NOT NULL,
    supplier_key       TEXT NOT NULL,
    purchase_order     TEXT,
    size               INTEGER NOT NULL CHECK (size >= 2),
    carton_size        INTEGER NOT NULL,
    seed               TEXT NOT NULL,
    simulated          INTEGER NOT NULL,
    resubmits_id       INTEGER REFERENCES lot,
    approval_sample_id INTEGER REFERENCES approval_sample,
    standard           TEXT NOT NULL,
    level              TEXT NOT NULL,
    plan_type          TEXT NOT NULL,
    common_letter      INTEGER NOT NULL,
    uid TEXT NOT NULL UNIQUE, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
INSERT INTO lot VALUES(1,'REJECTED','LGM240128A1-NSW-BBW',1,'Łódź Displays','łódźdisplays',NULL,3,0,'843a736712cc4a63',1,NULL,1,'mil-std-105e','II','single',0,'7f9768d4-771b-4ecd-98c6-648fd0fdd802','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO lot VALUES(2,'OPEN','LGM240128A1-NSW-BBW',1,'Łódź Displays','łódźdisplays',NULL,2,0,'ff751504cbc668c3',1,NULL,1,'mil-std-105e','II','single',0,'d7ca6f17-fd90-4f13-b9f5-9821ad8bf74a','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
CREATE TABLE lot_class (
    lot_id       INTEGER NOT NULL REFERENCES lot,
    name         TEXT NOT NULL,
    aql          TEXT, -- NULL for a plan of a fixed size
    severity     TEXT NOT NULL,
    severity_why TEXT NOT NULL,
    code_letter  TEXT,
    plan_letter  TEXT,
    remark       TEXT,
    PRIMARY KEY (lot_id, name)
) STRICT, WITHOUT ROWID;
INSERT INTO lot_class VALUES(1,'major','0.65','normal','inspection starts on normal','A','F',NULL);
INSERT INTO lot_class VALUES(1,'minor','1.0','normal','inspection starts on normal','A','E',NULL);
INSERT INTO lot_class VALUES(2,'major','0.65','normal','inspection starts on normal','A','F',NULL);
INSERT INTO lot_class VALUES(2,'minor','1.0','normal','inspection starts on normal','A','E',NULL);
CREATE TABLE plan_stage (
    lot_id INTEGER NOT NULL,
    class  TEXT NOT NULL,
    stage  INTEGER NOT NULL CHECK (stage BETWEEN 1 AND 7),
    n      INTEGER NOT NULL,
    ac     INTEGER NOT NULL, -- cumulative; -1 where the stage cannot accept
    re     INTEGER NOT NULL,
    PRIMARY KEY (lot_id, class, stage),
    FOREIGN KEY (lot_id, class) REFERENCES lot_class
) STRICT, WITHOUT ROWID;
INSERT INTO plan_stage VALUES(1,'major',1,20,0,1);
INSERT INTO plan_stage VALUES(1,'minor',1,13,0,1);
INSERT INTO plan_stage VALUES(2,'major',1,20,0,1);
INSERT INTO plan_stage VALUES(2,'minor',1,13,0,1);
CREATE TABLE unit (
    id       INTEGER PRIMARY KEY,
    lot_id   INTEGER REFERENCES lot,
    position INTEGER NOT NULL,
    serial   TEXT NOT NULL COLLATE NOCASE,
    spec_id  INTEGER NOT NULL REFERENCES spec,
    purpose  TEXT, -- of one without a lot: "approval sample"
    simulated INTEGER NOT NULL,
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL,
    UNIQUE (serial, lot_id),
    UNIQUE (lot_id, position)
) STRICT;
INSERT INTO unit VALUES(1,NULL,1,'GOLDEN',1,'approval sample',1,'a2f87c2e-db50-4194-94e1-4d241e178004','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO unit VALUES(2,NULL,1,'GOLDEN',1,'golden-unit check',1,'ed145a6b-c7a0-41c8-be28-ed73d67a3297','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO unit VALUES(3,1,1,'S-1',1,NULL,1,'8718183f-9c71-4007-b10a-fee43fe2289d','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO unit VALUES(4,1,2,'S-2',1,NULL,1,'82c57239-9af8-4f77-a2fa-276abb286271','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO unit VALUES(5,1,3,'S-3',1,NULL,1,'7c2ac229-4370-4aa0-b491-00eddff76501','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO unit VALUES(6,2,1,'S-1',1,NULL,1,'53320af2-264c-4850-af89-20ac603f43f1','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO unit VALUES(7,NULL,1,'S-1',1,'reliability run R1, baseline',1,'013ec45d-285e-41c8-a8e8-e836c7ed392c','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO unit VALUES(8,NULL,1,'S-1',1,'reliability run R1, final',1,'6e6fc25b-c85e-4b56-87dd-7ff1163520b9','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
CREATE TABLE fixture_session (
    id           INTEGER PRIMARY KEY,
    port         TEXT NOT NULL,
    model        TEXT NOT NULL,
    serial       TEXT NOT NULL,
    firmware     TEXT NOT NULL,
    protocol     INTEGER NOT NULL,
    simulated    INTEGER NOT NULL,
    capabilities INTEGER NOT NULL,
    bus_step_ps  INTEGER NOT NULL,
    software     TEXT NOT NULL, -- the version of lcdqa
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
INSERT INTO fixture_session VALUES(1,'/dev/pts/0','lcdqa simulator','SIM-1','1.0',1,1,8191,5000,'1.0.0','4cfec55c-c6b9-48e8-b4c9-a6022fe0b4bb','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO fixture_session VALUES(2,'/dev/pts/0','lcdqa simulator','SIM-1','1.0',1,1,8191,5000,'1.0.0','b9fdf648-42f3-4257-98df-663a43ff79a0','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO fixture_session VALUES(3,'/dev/pts/0','lcdqa simulator','SIM-1','1.0',1,1,8191,5000,'1.0.0','3399ea7b-e1e9-4847-8ab1-61fa1b24e657','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO fixture_session VALUES(4,'/dev/pts/0','lcdqa simulator','SIM-1','1.0',1,1,8191,5000,'1.0.0','74ba4a8c-041f-442c-ac41-bb2ccb7093e9','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO fixture_session VALUES(5,'/dev/pts/0','lcdqa simulator','SIM-1','1.0',1,1,8191,5000,'1.0.0','9d1b02dd-7040-48fe-8dec-2c363980184e','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO fixture_session VALUES(6,'/dev/pts/0','lcdqa simulator','SIM-1','1.0',1,1,8191,5000,'1.0.0','954e76df-4bdf-4371-9398-628dae5f00a9','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO fixture_session VALUES(7,'/dev/pts/0','lcdqa simulator','SIM-1','1.0',1,1,8191,5000,'1.0.0','e7690a67-299b-4d1e-ac23-ce373b43cd2b','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
CREATE TABLE check_run (
    id         INTEGER PRIMARY KEY,
    unit_id    INTEGER NOT NULL REFERENCES unit,
    attempt    INTEGER NOT NULL,
    name       TEXT NOT NULL,
    result     TEXT NOT NULL,
    progress   TEXT NOT NULL CHECK (progress IN ('unfinished', 'blocked', 'finished')),
    note       TEXT,
    session_id INTEGER REFERENCES fixture_session, -- NULL for a measurement by hand
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
INSERT INTO check_run VALUES(1,1,1,'current','recorded','finished',NULL,1,'a145c20e-1c0f-426c-bf2f-6e3b83187860','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(2,1,1,'function','pass','finished',NULL,1,'3bccfe68-a20a-4b8b-8e14-c1fd84aede5c','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(3,1,1,'contrast','pass','finished',NULL,1,'81bb0dec-13ce-468f-b5ac-2a3cd2b1ed9d','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(4,1,1,'timing','pass','finished',NULL,1,'99632556-8eff-404a-b6d0-10b08f48beb4','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(5,2,1,'current','recorded','finished',NULL,2,'2449c408-1ca5-43d7-9cfb-d7fa8dde6f63','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(6,2,1,'function','pass','finished',NULL,2,'94e04b89-9f3d-49a3-9a6b-db099483837b','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(7,2,1,'contrast','pass','finished',NULL,2,'c173f05b-d80f-4624-a613-28d79dcdf22e','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(8,2,1,'timing','pass','finished',NULL,2,'853b5c58-be4b-46cc-8726-15578445bd5d','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(9,3,1,'current','recorded','finished',NULL,3,'0ab42ed1-79e6-44a1-af47-7436f1b7a2d3','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(10,3,1,'function','pass','finished',NULL,3,'dc4fa3db-717b-4ef2-9e6d-ecee2285371a','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(11,3,1,'contrast','pass','finished',NULL,3,'4834f569-099a-4e18-bd83-c2864d094e7b','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(12,3,1,'timing','pass','finished',NULL,3,'847ba89d-a67c-4d49-a9c1-40b88e0e2213','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(13,4,1,'current','recorded','finished',NULL,3,'e7a66f66-3165-4e14-964d-e136fa6ff7d8','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(14,4,1,'function','fail','finished',NULL,3,'9fb392a2-3e60-4de3-8566-a0d6e9b25347','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(15,4,1,'contrast','pass','finished',NULL,3,'cd931e59-1484-48ac-b6b5-1ff8e7c7a198','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(16,4,1,'timing','pass','finished',NULL,3,'58b25082-271f-4aa8-9c1c-d4b33e69cd2f','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(17,5,1,'current','recorded','finished',NULL,3,'48a40cf6-7d65-4f55-9f45-4ffc5dccc0ce','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(18,5,1,'function','pass','finished',NULL,3,'788c110d-cda6-48ce-b39a-79d481337c97','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(19,5,1,'contrast','pass','finished',NULL,3,'22b08198-08b3-4a21-90de-74ffead0fe01','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(20,5,1,'timing','pass','finished',NULL,3,'404ec074-dc5f-47b1-8f59-eb8b71f0d4cd','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(21,3,2,'current','recorded','finished',NULL,4,'48129c5a-6037-4591-ace4-7ab512fe7d10','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(22,3,2,'function','pass','finished',NULL,4,'4ae6c04f-51b3-4f46-b9f2-c7478e3388ad','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(23,3,2,'contrast','pass','finished',NULL,4,'2ee5d163-bdff-4a1c-993a-19d25821ae62','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(24,3,2,'timing','pass','finished',NULL,4,'95684138-24ed-4ff1-94df-ecc3cf4d8aa6','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(25,6,1,'current','recorded','finished',NULL,5,'a81c5d8e-b57e-4c00-867d-1b6f63999f24','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(26,6,1,'function','pass','finished',NULL,5,'400b0b37-fd61-4e3b-8edc-315db71bc09f','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(27,6,1,'contrast','pass','finished',NULL,5,'80908c5f-06bb-4993-a281-7e5545e3c3e0','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(28,6,1,'timing','pass','finished',NULL,5,'69afa713-2e5d-4896-91dd-301e43cac81b','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(29,7,1,'current','recorded','finished',NULL,6,'a7b56e1e-1e94-48a7-a882-fad59f4f89ea','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(30,7,1,'function','pass','finished',NULL,6,'110185ff-5cb6-4809-99ae-075ed274d514','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(31,7,1,'contrast','pass','finished',NULL,6,'f2a9024e-edce-4623-ae43-455b50517fa0','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(32,7,1,'timing','pass','finished',NULL,6,'045d0c27-2ffb-4908-b3d7-33b823137a7d','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(33,8,1,'current','recorded','finished',NULL,7,'17522eb1-0207-49b0-881a-b5a450693bea','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(34,8,1,'function','pass','finished',NULL,7,'11035fb3-e03b-40ff-bb0a-d95136fa6f4f','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(35,8,1,'contrast','pass','finished',NULL,7,'7f58d9cd-3780-4cc3-8219-66e7996e0eba','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO check_run VALUES(36,8,1,'timing','pass','finished',NULL,7,'2e7421e9-3f1e-49ce-96af-a68ac8d7658e','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
CREATE TABLE measurement (
    check_id INTEGER NOT NULL REFERENCES check_run,
    position INTEGER NOT NULL,
    quantity TEXT NOT NULL,
    title    TEXT NOT NULL,
    result   TEXT NOT NULL,
    value    INTEGER,
    min      INTEGER,
    max      INTEGER,
    places   INTEGER NOT NULL CHECK (places BETWEEN 0 AND 9),
    unit     TEXT NOT NULL,
    class    TEXT NOT NULL,
    clause   TEXT,
    reading  TEXT,
    detail   TEXT,
    PRIMARY KEY (check_id, position)
) STRICT, WITHOUT ROWID;
INSERT INTO measurement VALUES(1,1,'short_circuit','Short circuit','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'none');
INSERT INTO measurement VALUES(1,2,'logic_current','Logic current','recorded',25490000000,NULL,NULL,2,'mA','major','8',NULL,NULL);
INSERT INTO measurement VALUES(1,3,'backlight_circuit','Backlight circuit','pass',NULL,NULL,NULL,0,'','major','12.2 notes 1, 8',NULL,'conducts');
INSERT INTO measurement VALUES(1,4,'backlight_current','Backlight current','recorded',122600000000,NULL,NULL,1,'mA','major','8',NULL,NULL);
INSERT INTO measurement VALUES(2,1,'status','Controller status','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'answers on the 8080 bus');
INSERT INTO measurement VALUES(2,2,'data_bus','Data bus','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'DB0 to DB7 sound');
INSERT INTO measurement VALUES(2,3,'display_ram','Display RAM','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'26880 bytes read back');
INSERT INTO measurement VALUES(3,1,'backlight_light','Backlight output','pass',NULL,NULL,NULL,0,'','major','12.2 notes 1, 8',NULL,'lit');
INSERT INTO measurement VALUES(3,2,'contrast_ratio','Contrast ratio','pass',10980000000,3000000000,NULL,2,'','major','7','The sheet gives only a typical contrast. The ratio at which it specifies the viewing angle, 3, is taken as the floor.',NULL);
INSERT INTO measurement VALUES(3,3,'luminance','Luminance','recorded',72200000000,NULL,NULL,1,'cd/m²','major',NULL,NULL,NULL);
INSERT INTO measurement VALUES(3,4,'drive_voltage','Drive at peak contrast','recorded',17510000000,NULL,NULL,2,'V','major','8',NULL,NULL);
INSERT INTO measurement VALUES(4,1,'bus_timing','Read-back at tightest timing','pass',NULL,NULL,NULL,0,'','major','9',NULL,'8080, ns applied: address setup 100, address hold 10, write pulse 80, read pulse 150 (sheet 80), data setup 80, data hold 40, access 150');
INSERT INTO measurement VALUES(4,2,'rise_time','Rise time','pass',200800000000,NULL,250000000000,1,'ms','major','7',NULL,NULL);
INSERT INTO measurement VALUES(4,3,'fall_time','Fall time','pass',303700000000,NULL,350000000000,1,'ms','major','7',NULL,NULL);
INSERT INTO measurement VALUES(5,1,'short_circuit','Short circuit','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'none');
INSERT INTO measurement VALUES(5,2,'logic_current','Logic current','recorded',25490000000,NULL,NULL,2,'mA','major','8',NULL,NULL);
INSERT INTO measurement VALUES(5,3,'backlight_circuit','Backlight circuit','pass',NULL,NULL,NULL,0,'','major','12.2 notes 1, 8',NULL,'conducts');
INSERT INTO measurement VALUES(5,4,'backlight_current','Backlight current','recorded',122600000000,NULL,NULL,1,'mA','major','8',NULL,NULL);
INSERT INTO measurement VALUES(6,1,'status','Controller status','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'answers on the 8080 bus');
INSERT INTO measurement VALUES(6,2,'data_bus','Data bus','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'DB0 to DB7 sound');
INSERT INTO measurement VALUES(6,3,'display_ram','Display RAM','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'26880 bytes read back');
INSERT INTO measurement VALUES(7,1,'backlight_light','Backlight output','pass',NULL,NULL,NULL,0,'','major','12.2 notes 1, 8',NULL,'lit');
INSERT INTO measurement VALUES(7,2,'contrast_ratio','Contrast ratio','pass',10980000000,3000000000,NULL,2,'','major','7','The sheet gives only a typical contrast. The ratio at which it specifies the viewing angle, 3, is taken as the floor.',NULL);
INSERT INTO measurement VALUES(7,3,'luminance','Luminance','recorded',72200000000,NULL,NULL,1,'cd/m²','major',NULL,NULL,NULL);
INSERT INTO measurement VALUES(7,4,'drive_voltage','Drive at peak contrast','recorded',17510000000,NULL,NULL,2,'V','major','8',NULL,NULL);
INSERT INTO measurement VALUES(8,1,'bus_timing','Read-back at tightest timing','pass',NULL,NULL,NULL,0,'','major','9',NULL,'8080, ns applied: address setup 100, address hold 10, write pulse 80, read pulse 150 (sheet 80), data setup 80, data hold 40, access 150');
INSERT INTO measurement VALUES(8,2,'rise_time','Rise time','pass',200800000000,NULL,250000000000,1,'ms','major','7',NULL,NULL);
INSERT INTO measurement VALUES(8,3,'fall_time','Fall time','pass',303700000000,NULL,350000000000,1,'ms','major','7',NULL,NULL);
INSERT INTO measurement VALUES(9,1,'short_circuit','Short circuit','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'none');
INSERT INTO measurement VALUES(9,2,'logic_current','Logic current','recorded',25680000000,NULL,NULL,2,'mA','major','8',NULL,NULL);
INSERT INTO measurement VALUES(9,3,'backlight_circuit','Backlight circuit','pass',NULL,NULL,NULL,0,'','major','12.2 notes 1, 8',NULL,'conducts');
INSERT INTO measurement VALUES(9,4,'backlight_current','Backlight current','recorded',118900000000,NULL,NULL,1,'mA','major','8',NULL,NULL);
INSERT INTO measurement VALUES(10,1,'status','Controller status','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'answers on the 8080 bus');
INSERT INTO measurement VALUES(10,2,'data_bus','Data bus','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'DB0 to DB7 sound');
INSERT INTO measurement VALUES(10,3,'display_ram','Display RAM','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'26880 bytes read back');
INSERT INTO measurement VALUES(11,1,'backlight_light','Backlight output','pass',NULL,NULL,NULL,0,'','major','12.2 notes 1, 8',NULL,'lit');
INSERT INTO measurement VALUES(11,2,'contrast_ratio','Contrast ratio','pass',9770000000,3000000000,NULL,2,'','major','7','The sheet gives only a typical contrast. The ratio at which it specifies the viewing angle, 3, is taken as the floor.',NULL);
INSERT INTO measurement VALUES(11,3,'luminance','Luminance','recorded',73200000000,NULL,NULL,1,'cd/m²','major',NULL,NULL,NULL);
INSERT INTO measurement VALUES(11,4,'drive_voltage','Drive at peak contrast','recorded',17390000000,NULL,NULL,2,'V','major','8',NULL,NULL);
INSERT INTO measurement VALUES(12,1,'bus_timing','Read-back at tightest timing','pass',NULL,NULL,NULL,0,'','major','9',NULL,'8080, ns applied: address setup 100, address hold 10, write pulse 80, read pulse 150 (sheet 80), data setup 80, data hold 40, access 150');
INSERT INTO measurement VALUES(12,2,'rise_time','Rise time','pass',198700000000,NULL,250000000000,1,'ms','major','7',NULL,NULL);
INSERT INTO measurement VALUES(12,3,'fall_time','Fall time','pass',295700000000,NULL,350000000000,1,'ms','major','7',NULL,NULL);
INSERT INTO measurement VALUES(13,1,'short_circuit','Short circuit','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'none');
INSERT INTO measurement VALUES(13,2,'logic_current','Logic current','recorded',24320000000,NULL,NULL,2,'mA','major','8',NULL,NULL);
INSERT INTO measurement VALUES(13,3,'backlight_circuit','Backlight circuit','pass',NULL,NULL,NULL,0,'','major','12.2 notes 1, 8',NULL,'conducts');
INSERT INTO measurement VALUES(13,4,'backlight_current','Backlight current','recorded',121200000000,NULL,NULL,1,'mA','major','8',NULL,NULL);
INSERT INTO measurement VALUES(14,1,'status','Controller status','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'answers on the 8080 bus');
INSERT INTO measurement VALUES(14,2,'data_bus','Data bus','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'DB0 to DB7 sound');
INSERT INTO measurement VALUES(14,3,'display_ram','Display RAM','fail',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'1 dot wrong in pattern "all on", first at x 58, y 84: wrote FF, read DF');
INSERT INTO measurement VALUES(15,1,'backlight_light','Backlight output','pass',NULL,NULL,NULL,0,'','major','12.2 notes 1, 8',NULL,'lit');
INSERT INTO measurement VALUES(15,2,'contrast_ratio','Contrast ratio','pass',9690000000,3000000000,NULL,2,'','major','7','The sheet gives only a typical contrast. The ratio at which it specifies the viewing angle, 3, is taken as the floor.',NULL);
INSERT INTO measurement VALUES(15,3,'luminance','Luminance','recorded',71300000000,NULL,NULL,1,'cd/m²','major',NULL,NULL,NULL);
INSERT INTO measurement VALUES(15,4,'drive_voltage','Drive at peak contrast','recorded',17690000000,NULL,NULL,2,'V','major','8',NULL,NULL);
INSERT INTO measurement VALUES(16,1,'bus_timing','Read-back at tightest timing','pass',NULL,NULL,NULL,0,'','major','9',NULL,'8080, ns applied: address setup 100, address hold 10, write pulse 80, read pulse 150 (sheet 80), data setup 80, data hold 40, access 150');
INSERT INTO measurement VALUES(16,2,'rise_time','Rise time','pass',215000000000,NULL,250000000000,1,'ms','major','7',NULL,NULL);
INSERT INTO measurement VALUES(16,3,'fall_time','Fall time','pass',287200000000,NULL,350000000000,1,'ms','major','7',NULL,NULL);
INSERT INTO measurement VALUES(17,1,'short_circuit','Short circuit','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'none');
INSERT INTO measurement VALUES(17,2,'logic_current','Logic current','recorded',24740000000,NULL,NULL,2,'mA','major','8',NULL,NULL);
INSERT INTO measurement VALUES(17,3,'backlight_circuit','Backlight circuit','pass',NULL,NULL,NULL,0,'','major','12.2 notes 1, 8',NULL,'conducts');
INSERT INTO measurement VALUES(17,4,'backlight_current','Backlight current','recorded',118000000000,NULL,NULL,1,'mA','major','8',NULL,NULL);
INSERT INTO measurement VALUES(18,1,'status','Controller status','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'answers on the 8080 bus');
INSERT INTO measurement VALUES(18,2,'data_bus','Data bus','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'DB0 to DB7 sound');
INSERT INTO measurement VALUES(18,3,'display_ram','Display RAM','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'26880 bytes read back');
INSERT INTO measurement VALUES(19,1,'backlight_light','Backlight output','pass',NULL,NULL,NULL,0,'','major','12.2 notes 1, 8',NULL,'lit');
INSERT INTO measurement VALUES(19,2,'contrast_ratio','Contrast ratio','pass',10180000000,3000000000,NULL,2,'','major','7','The sheet gives only a typical contrast. The ratio at which it specifies the viewing angle, 3, is taken as the floor.',NULL);
INSERT INTO measurement VALUES(19,3,'luminance','Luminance','recorded',72900000000,NULL,NULL,1,'cd/m²','major',NULL,NULL,NULL);
INSERT INTO measurement VALUES(19,4,'drive_voltage','Drive at peak contrast','recorded',17710000000,NULL,NULL,2,'V','major','8',NULL,NULL);
INSERT INTO measurement VALUES(20,1,'bus_timing','Read-back at tightest timing','pass',NULL,NULL,NULL,0,'','major','9',NULL,'8080, ns applied: address setup 100, address hold 10, write pulse 80, read pulse 150 (sheet 80), data setup 80, data hold 40, access 150');
INSERT INTO measurement VALUES(20,2,'rise_time','Rise time','pass',211700000000,NULL,250000000000,1,'ms','major','7',NULL,NULL);
INSERT INTO measurement VALUES(20,3,'fall_time','Fall time','pass',292800000000,NULL,350000000000,1,'ms','major','7',NULL,NULL);
INSERT INTO measurement VALUES(21,1,'short_circuit','Short circuit','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'none');
INSERT INTO measurement VALUES(21,2,'logic_current','Logic current','recorded',25680000000,NULL,NULL,2,'mA','major','8',NULL,NULL);
INSERT INTO measurement VALUES(21,3,'backlight_circuit','Backlight circuit','pass',NULL,NULL,NULL,0,'','major','12.2 notes 1, 8',NULL,'conducts');
INSERT INTO measurement VALUES(21,4,'backlight_current','Backlight current','recorded',118900000000,NULL,NULL,1,'mA','major','8',NULL,NULL);
INSERT INTO measurement VALUES(22,1,'status','Controller status','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'answers on the 8080 bus');
INSERT INTO measurement VALUES(22,2,'data_bus','Data bus','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'DB0 to DB7 sound');
INSERT INTO measurement VALUES(22,3,'display_ram','Display RAM','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'26880 bytes read back');
INSERT INTO measurement VALUES(23,1,'backlight_light','Backlight output','pass',NULL,NULL,NULL,0,'','major','12.2 notes 1, 8',NULL,'lit');
INSERT INTO measurement VALUES(23,2,'contrast_ratio','Contrast ratio','pass',9770000000,3000000000,NULL,2,'','major','7','The sheet gives only a typical contrast. The ratio at which it specifies the viewing angle, 3, is taken as the floor.',NULL);
INSERT INTO measurement VALUES(23,3,'luminance','Luminance','recorded',73200000000,NULL,NULL,1,'cd/m²','major',NULL,NULL,NULL);
INSERT INTO measurement VALUES(23,4,'drive_voltage','Drive at peak contrast','recorded',17390000000,NULL,NULL,2,'V','major','8',NULL,NULL);
INSERT INTO measurement VALUES(24,1,'bus_timing','Read-back at tightest timing','pass',NULL,NULL,NULL,0,'','major','9',NULL,'8080, ns applied: address setup 100, address hold 10, write pulse 80, read pulse 150 (sheet 80), data setup 80, data hold 40, access 150');
INSERT INTO measurement VALUES(24,2,'rise_time','Rise time','pass',198700000000,NULL,250000000000,1,'ms','major','7',NULL,NULL);
INSERT INTO measurement VALUES(24,3,'fall_time','Fall time','pass',295700000000,NULL,350000000000,1,'ms','major','7',NULL,NULL);
INSERT INTO measurement VALUES(25,1,'short_circuit','Short circuit','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'none');
INSERT INTO measurement VALUES(25,2,'logic_current','Logic current','recorded',25680000000,NULL,NULL,2,'mA','major','8',NULL,NULL);
INSERT INTO measurement VALUES(25,3,'backlight_circuit','Backlight circuit','pass',NULL,NULL,NULL,0,'','major','12.2 notes 1, 8',NULL,'conducts');
INSERT INTO measurement VALUES(25,4,'backlight_current','Backlight current','recorded',118900000000,NULL,NULL,1,'mA','major','8',NULL,NULL);
INSERT INTO measurement VALUES(26,1,'status','Controller status','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'answers on the 8080 bus');
INSERT INTO measurement VALUES(26,2,'data_bus','Data bus','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'DB0 to DB7 sound');
INSERT INTO measurement VALUES(26,3,'display_ram','Display RAM','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'26880 bytes read back');
INSERT INTO measurement VALUES(27,1,'backlight_light','Backlight output','pass',NULL,NULL,NULL,0,'','major','12.2 notes 1, 8',NULL,'lit');
INSERT INTO measurement VALUES(27,2,'contrast_ratio','Contrast ratio','pass',9770000000,3000000000,NULL,2,'','major','7','The sheet gives only a typical contrast. The ratio at which it specifies the viewing angle, 3, is taken as the floor.',NULL);
INSERT INTO measurement VALUES(27,3,'luminance','Luminance','recorded',73200000000,NULL,NULL,1,'cd/m²','major',NULL,NULL,NULL);
INSERT INTO measurement VALUES(27,4,'drive_voltage','Drive at peak contrast','recorded',17390000000,NULL,NULL,2,'V','major','8',NULL,NULL);
INSERT INTO measurement VALUES(28,1,'bus_timing','Read-back at tightest timing','pass',NULL,NULL,NULL,0,'','major','9',NULL,'8080, ns applied: address setup 100, address hold 10, write pulse 80, read pulse 150 (sheet 80), data setup 80, data hold 40, access 150');
INSERT INTO measurement VALUES(28,2,'rise_time','Rise time','pass',198700000000,NULL,250000000000,1,'ms','major','7',NULL,NULL);
INSERT INTO measurement VALUES(28,3,'fall_time','Fall time','pass',295700000000,NULL,350000000000,1,'ms','major','7',NULL,NULL);
INSERT INTO measurement VALUES(29,1,'short_circuit','Short circuit','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'none');
INSERT INTO measurement VALUES(29,2,'logic_current','Logic current','recorded',25680000000,NULL,NULL,2,'mA','major','8',NULL,NULL);
INSERT INTO measurement VALUES(29,3,'backlight_circuit','Backlight circuit','pass',NULL,NULL,NULL,0,'','major','12.2 notes 1, 8',NULL,'conducts');
INSERT INTO measurement VALUES(29,4,'backlight_current','Backlight current','recorded',118900000000,NULL,NULL,1,'mA','major','8',NULL,NULL);
INSERT INTO measurement VALUES(30,1,'status','Controller status','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'answers on the 8080 bus');
INSERT INTO measurement VALUES(30,2,'data_bus','Data bus','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'DB0 to DB7 sound');
INSERT INTO measurement VALUES(30,3,'display_ram','Display RAM','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'26880 bytes read back');
INSERT INTO measurement VALUES(31,1,'backlight_light','Backlight output','pass',NULL,NULL,NULL,0,'','major','12.2 notes 1, 8',NULL,'lit');
INSERT INTO measurement VALUES(31,2,'contrast_ratio','Contrast ratio','pass',9770000000,3000000000,NULL,2,'','major','7','The sheet gives only a typical contrast. The ratio at which it specifies the viewing angle, 3, is taken as the floor.',NULL);
INSERT INTO measurement VALUES(31,3,'luminance','Luminance','recorded',73200000000,NULL,NULL,1,'cd/m²','major',NULL,NULL,NULL);
INSERT INTO measurement VALUES(31,4,'drive_voltage','Drive at peak contrast','recorded',17360000000,NULL,NULL,2,'V','major','8',NULL,NULL);
INSERT INTO measurement VALUES(32,1,'bus_timing','Read-back at tightest timing','pass',NULL,NULL,NULL,0,'','major','9',NULL,'8080, ns applied: address setup 100, address hold 10, write pulse 80, read pulse 150 (sheet 80), data setup 80, data hold 40, access 150');
INSERT INTO measurement VALUES(32,2,'rise_time','Rise time','pass',198200000000,NULL,250000000000,1,'ms','major','7',NULL,NULL);
INSERT INTO measurement VALUES(32,3,'fall_time','Fall time','pass',295700000000,NULL,350000000000,1,'ms','major','7',NULL,NULL);
INSERT INTO measurement VALUES(33,1,'short_circuit','Short circuit','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'none');
INSERT INTO measurement VALUES(33,2,'logic_current','Logic current','recorded',25840000000,NULL,NULL,2,'mA','major','8',NULL,NULL);
INSERT INTO measurement VALUES(33,3,'backlight_circuit','Backlight circuit','pass',NULL,NULL,NULL,0,'','major','12.2 notes 1, 8',NULL,'conducts');
INSERT INTO measurement VALUES(33,4,'backlight_current','Backlight current','recorded',118900000000,NULL,NULL,1,'mA','major','8',NULL,NULL);
INSERT INTO measurement VALUES(34,1,'status','Controller status','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'answers on the 8080 bus');
INSERT INTO measurement VALUES(34,2,'data_bus','Data bus','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'DB0 to DB7 sound');
INSERT INTO measurement VALUES(34,3,'display_ram','Display RAM','pass',NULL,NULL,NULL,0,'','major','12.2 note 1',NULL,'26880 bytes read back');
INSERT INTO measurement VALUES(35,1,'backlight_light','Backlight output','pass',NULL,NULL,NULL,0,'','major','12.2 notes 1, 8',NULL,'lit');
INSERT INTO measurement VALUES(35,2,'contrast_ratio','Contrast ratio','pass',9610000000,3000000000,NULL,2,'','major','7','The sheet gives only a typical contrast. The ratio at which it specifies the viewing angle, 3, is taken as the floor.',NULL);
INSERT INTO measurement VALUES(35,3,'luminance','Luminance','recorded',72300000000,NULL,NULL,1,'cd/m²','major',NULL,NULL,NULL);
INSERT INTO measurement VALUES(35,4,'drive_voltage','Drive at peak contrast','recorded',17360000000,NULL,NULL,2,'V','major','8',NULL,NULL);
INSERT INTO measurement VALUES(36,1,'bus_timing','Read-back at tightest timing','pass',NULL,NULL,NULL,0,'','major','9',NULL,'8080, ns applied: address setup 100, address hold 10, write pulse 80, read pulse 150 (sheet 80), data setup 80, data hold 40, access 150');
INSERT INTO measurement VALUES(36,2,'rise_time','Rise time','pass',198200000000,NULL,250000000000,1,'ms','major','7',NULL,NULL);
INSERT INTO measurement VALUES(36,3,'fall_time','Fall time','pass',295700000000,NULL,350000000000,1,'ms','major','7',NULL,NULL);
CREATE TABLE attempt_note (
    id      INTEGER PRIMARY KEY,
    unit_id INTEGER NOT NULL REFERENCES unit,
    attempt INTEGER NOT NULL,
    kind    TEXT NOT NULL CHECK (kind IN ('retest', 'set_aside')),
    reason  TEXT NOT NULL,
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL,
    UNIQUE (unit_id, attempt, kind)
) STRICT;
INSERT INTO attempt_note VALUES(1,3,2,'retest','a loose contact','4c0e1047-d79a-4323-923c-3d11d9d52348','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
CREATE TABLE visual (
    id         INTEGER PRIMARY KEY,
    unit_id    INTEGER NOT NULL REFERENCES unit,
    source     TEXT NOT NULL,
    correction TEXT, -- if set, why it replaces the unit's earlier findings
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
INSERT INTO visual VALUES(1,3,'three.csv',NULL,'dfe89679-0257-4065-8c22-6d1a49467b40','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO visual VALUES(2,4,'three.csv',NULL,'fe906239-919e-4857-913a-e9f9169228b2','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO visual VALUES(3,5,'three.csv',NULL,'2ad40607-ced9-47e5-9eac-1c9a66349898','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO visual VALUES(4,7,'one.csv',NULL,'181e90a7-af39-47e5-aed3-fe5cc83db632','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO visual VALUES(5,8,'one.csv',NULL,'caa8732a-674a-430f-8a09-81a1625f7792','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
CREATE TABLE finding (
    visual_id INTEGER NOT NULL REFERENCES visual,
    position  INTEGER NOT NULL,
    defect    TEXT NOT NULL,
    zone      TEXT NOT NULL,
    power     TEXT,
    length    INTEGER,
    width     INTEGER,
    depth     INTEGER,
    x         INTEGER,
    y         INTEGER,
    PRIMARY KEY (visual_id, position)
) STRICT, WITHOUT ROWID;
INSERT INTO finding VALUES(3,1,'spot','A',NULL,500000000,500000000,NULL,NULL,NULL);
CREATE TABLE visual_reason (
    visual_id INTEGER NOT NULL REFERENCES visual,
    position  INTEGER NOT NULL,
    result    TEXT NOT NULL,
    class     TEXT,
    subject   TEXT NOT NULL,
    text      TEXT NOT NULL,
    clause    TEXT,
    reading   TEXT,
    PRIMARY KEY (visual_id, position)
) STRICT, WITHOUT ROWID;
INSERT INTO visual_reason VALUES(3,1,'fail','minor','spot','spot φ 0.50 mm: over 0.30, none allowed','12.2 note 3','φ is (length + width) / 2. Spots, dust and polariser bubbles share this table''s counts, and each band has a count of its own.');
CREATE TABLE ruling (
    id        INTEGER PRIMARY KEY,
    visual_id INTEGER NOT NULL REFERENCES visual,
    class     TEXT NOT NULL,
    conforms  INTEGER NOT NULL,
    reason    TEXT NOT NULL,
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL,
    UNIQUE (visual_id, class)
) STRICT;
CREATE TABLE closure (
    id      INTEGER PRIMARY KEY,
    lot_id  INTEGER NOT NULL UNIQUE REFERENCES lot,
    verdict TEXT NOT NULL CHECK (verdict IN ('accepted', 'rejected', 'void')),
    reason  TEXT, -- why it is void
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
INSERT INTO closure VALUES(1,1,'rejected',NULL,'4ceed06b-b192-48f0-b49f-4997780e01aa','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
CREATE TABLE closure_class (
    lot_id    INTEGER NOT NULL,
    class     TEXT NOT NULL,
    stage     INTEGER NOT NULL,
    sample    INTEGER NOT NULL,
    inspected INTEGER NOT NULL,
    found     INTEGER NOT NULL,
    decision  TEXT NOT NULL CHECK (decision IN ('open', 'accepted', 'rejected')),
    PRIMARY KEY (lot_id, class),
    FOREIGN KEY (lot_id, class, stage) REFERENCES plan_stage
) STRICT, WITHOUT ROWID;
INSERT INTO closure_class VALUES(1,'major',1,3,3,1,'rejected');
INSERT INTO closure_class VALUES(1,'minor',1,3,3,1,'rejected');
CREATE TABLE disposition (
    id     INTEGER PRIMARY KEY,
    lot_id INTEGER NOT NULL REFERENCES lot,
    kind   TEXT NOT NULL,
    reason TEXT NOT NULL,
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
INSERT INTO disposition VALUES(1,1,'return','two of three are defective','8cc3faea-3adb-4692-aa81-ad02e5dc116a','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
CREATE TABLE switching_action (
    id               INTEGER PRIMARY KEY,
    supplier_key     TEXT NOT NULL,
    part             TEXT NOT NULL COLLATE NOCASE,
    simulated        INTEGER NOT NULL,
    class            TEXT NOT NULL,
    kind             TEXT NOT NULL,
    standard         TEXT NOT NULL,
    reason           TEXT NOT NULL,
    after_closure_id INTEGER NOT NULL,
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
CREATE TABLE approval_sample (
    id        INTEGER PRIMARY KEY,
    part      TEXT NOT NULL COLLATE NOCASE,
    simulated INTEGER NOT NULL,
    unit_id   INTEGER NOT NULL REFERENCES unit,
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
INSERT INTO approval_sample VALUES(1,'LGM240128A1-NSW-BBW',1,1,'d66a6a93-c17e-4146-aac7-5d17a67b1a2a','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
CREATE TABLE calibration (
    id      INTEGER PRIMARY KEY,
    device  TEXT NOT NULL,
    channel TEXT NOT NULL,
    factor  INTEGER NOT NULL CHECK (factor > 0),
    due     TEXT NOT NULL, -- the last day on which it holds
    note    TEXT NOT NULL, -- the reference or certificate
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
INSERT INTO calibration VALUES(1,'SIM-1','luminance',1050000000,'2099-12-31','a reference meter','9d798840-a5eb-48b2-833b-3f880a315b6e','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
CREATE TABLE session_meter (
    session_id INTEGER NOT NULL REFERENCES fixture_session,
    channel    TEXT NOT NULL,
    device     TEXT NOT NULL,
    identity   TEXT,
    factor     INTEGER NOT NULL,
    due        TEXT, -- NULL if it was never calibrated
    overdue    INTEGER NOT NULL,
    PRIMARY KEY (session_id, channel)
) STRICT, WITHOUT ROWID;
INSERT INTO session_meter VALUES(1,'backlight_current','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(1,'backlight_voltage','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(1,'colour','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(1,'lcd_voltage','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(1,'logic_current','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(1,'luminance','SIM-1',NULL,1050000000,'2099-12-31',0);
INSERT INTO session_meter VALUES(2,'backlight_current','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(2,'backlight_voltage','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(2,'colour','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(2,'lcd_voltage','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(2,'logic_current','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(2,'luminance','SIM-1',NULL,1050000000,'2099-12-31',0);
INSERT INTO session_meter VALUES(3,'backlight_current','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(3,'backlight_voltage','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(3,'colour','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(3,'lcd_voltage','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(3,'logic_current','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(3,'luminance','SIM-1',NULL,1050000000,'2099-12-31',0);
INSERT INTO session_meter VALUES(4,'backlight_current','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(4,'backlight_voltage','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(4,'colour','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(4,'lcd_voltage','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(4,'logic_current','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(4,'luminance','SIM-1',NULL,1050000000,'2099-12-31',0);
INSERT INTO session_meter VALUES(5,'backlight_current','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(5,'backlight_voltage','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(5,'colour','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(5,'lcd_voltage','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(5,'logic_current','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(5,'luminance','SIM-1',NULL,1050000000,'2099-12-31',0);
INSERT INTO session_meter VALUES(6,'backlight_current','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(6,'backlight_voltage','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(6,'colour','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(6,'lcd_voltage','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(6,'logic_current','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(6,'luminance','SIM-1',NULL,1050000000,'2099-12-31',0);
INSERT INTO session_meter VALUES(7,'backlight_current','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(7,'backlight_voltage','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(7,'colour','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(7,'lcd_voltage','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(7,'logic_current','SIM-1',NULL,1000000000,NULL,1);
INSERT INTO session_meter VALUES(7,'luminance','SIM-1',NULL,1050000000,'2099-12-31',0);
CREATE TABLE waiver (
    id     INTEGER PRIMARY KEY,
    lot_id INTEGER NOT NULL REFERENCES lot,
    reason TEXT NOT NULL,
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
CREATE TABLE golden_check (
    id                 INTEGER PRIMARY KEY,
    fixture_serial     TEXT NOT NULL,
    approval_sample_id INTEGER NOT NULL REFERENCES approval_sample,
    unit_id            INTEGER NOT NULL REFERENCES unit,
    drift              TEXT, -- what had drifted; NULL if nothing had
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
INSERT INTO golden_check VALUES(1,'SIM-1',1,2,NULL,'cfab3e12-f9b5-4983-83c2-b5e3d398a4ea','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
CREATE TABLE account (
    id            INTEGER PRIMARY KEY,
    name          TEXT NOT NULL COLLATE NOCASE,
    role          TEXT NOT NULL CHECK (role IN ('operator', 'engineer', 'disabled')),
    password_hash TEXT NOT NULL,
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
INSERT INTO account VALUES(1,'Inspector','engineer','$argon2id$v=19$m=65536,t=2,p=1$tCKx6lfDXa80xBwRAhILcg$uCfc/NEnulHxV4gHeb88/GqAWW1aMvjW86NlYgFZmK0','752215ff-d747-4a6c-8603-a5585c77a5e2','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:50Z','Inspector');
CREATE TABLE reliability_run (
    id                 INTEGER PRIMARY KEY,
    name               TEXT NOT NULL UNIQUE COLLATE NOCASE,
    part               TEXT NOT NULL COLLATE NOCASE,
    spec_id            INTEGER NOT NULL REFERENCES spec,
    test               TEXT NOT NULL, -- a row of the spec's reliability table
    title              TEXT NOT NULL,
    lot_id             INTEGER REFERENCES lot,
    approval_sample_id INTEGER REFERENCES approval_sample,
    simulated          INTEGER NOT NULL,
    virtual_clock      INTEGER NOT NULL CHECK (simulated OR NOT virtual_clock),
    chamber            TEXT, -- NULL where the station drives none
    chamber_faults     TEXT, -- the file that a simulated chamber follows
    without_humidity   INTEGER NOT NULL,
    interval_s         INTEGER NOT NULL CHECK (interval_s > 0),
    check_every_s      INTEGER NOT NULL,
    confidence         INTEGER NOT NULL, -- percent
    uid TEXT NOT NULL UNIQUE, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
INSERT INTO reliability_run VALUES(1,'R1','LGM240128A1-NSW-BBW',1,'humidity','humidity',NULL,1,1,1,'sim',NULL,0,900,28800,90000000000,'b0a7b643-252c-4aa4-bc26-1a8dec17f0ba','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
CREATE TABLE reliability_specimen (
    id             INTEGER PRIMARY KEY,
    run_id         INTEGER NOT NULL REFERENCES reliability_run,
    serial         TEXT NOT NULL COLLATE NOCASE,
    fixture        TEXT NOT NULL,
    fixture_serial TEXT NOT NULL,
    UNIQUE (run_id, serial)
) STRICT;
INSERT INTO reliability_specimen VALUES(1,1,'S-1','sim','SIM-1');
CREATE TABLE reliability_event (
    id       INTEGER PRIMARY KEY,
    run_id   INTEGER NOT NULL REFERENCES reliability_run,
    kind     TEXT NOT NULL,
    state    TEXT NOT NULL, -- that it leaves the run in
    text     TEXT,
    ago_s    INTEGER NOT NULL, -- how long before this record it happened, by the operator's word
    at_s     INTEGER NOT NULL,
    proven_s INTEGER NOT NULL, -- at_s, less what rests on the wall clock alone
    wall_s   INTEGER NOT NULL,
    boot     TEXT NOT NULL,
    uptime_s INTEGER NOT NULL,
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
INSERT INTO reliability_event VALUES(1,1,'opened','baseline',NULL,0,0,0,1797811309,'85490b44-4594-4aed-aa33-89e3b29ca2ee',3611,'d9e5c5d0-f420-4f9a-bbaa-fd3ce7374b52','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO reliability_event VALUES(2,1,'baseline_done','ready',NULL,0,0,0,1797811309,'85490b44-4594-4aed-aa33-89e3b29ca2ee',3611,'778b46eb-9f08-499a-95bb-0d3845cce965','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO reliability_event VALUES(3,1,'exposure_began','exposure',NULL,0,0,0,1797811309,'85490b44-4594-4aed-aa33-89e3b29ca2ee',3611,'45a83c63-e775-4ceb-9fc5-d87ed8861447','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO reliability_event VALUES(4,1,'exposure_ended','return',NULL,0,173700,173700,1797985009,'85490b44-4594-4aed-aa33-89e3b29ca2ee',3611,'e65d680a-9228-4d01-b863-d22b3ccd8cce','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO reliability_event VALUES(5,1,'ambient','return',NULL,0,173700,173700,1797985009,'85490b44-4594-4aed-aa33-89e3b29ca2ee',3611,'5622cae4-f0ce-4dd9-abb7-9cca2323d120','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO reliability_event VALUES(6,1,'recovery_began','recovery',NULL,0,174600,174600,1797985909,'85490b44-4594-4aed-aa33-89e3b29ca2ee',3611,'87574c4a-3d55-4b67-ab33-0d9e5febd4a0','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO reliability_event VALUES(7,1,'tick','recovery',NULL,0,261000,261000,1798072309,'85490b44-4594-4aed-aa33-89e3b29ca2ee',3611,'a90d34cf-472c-4d35-a02a-b11a2bc3471a','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO reliability_event VALUES(8,1,'recovery_ended','final',NULL,0,261000,261000,1798072309,'85490b44-4594-4aed-aa33-89e3b29ca2ee',3611,'f8af32a1-9e9a-49c1-8c4e-a11e1e417576','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
INSERT INTO reliability_event VALUES(9,1,'passed','closed',NULL,0,261000,261000,1798072309,'85490b44-4594-4aed-aa33-89e3b29ca2ee',3611,'06bad48f-226c-4dc0-b16b-5c20250b049b','0faa99de-0da3-4912-ad05-a11c2fb7cd8b','2026-12-21T00:01:49Z','Inspector');
CREATE TABLE reliability_sample (
    run_id      INTEGER NOT NULL REFERENCES reliability_run,
    at_s        INTEGER NOT NULL,
    temperature INTEGER NOT NULL,
    humidity    INTEGER,
    set_point   INTEGER, -- NULL from a logger
    after_gap   INTEGER NOT NULL,
    unpowered   INTEGER NOT NULL,
    PRIMARY KEY (run_id, at_s)
) STRICT, WITHOUT ROWID;
INSERT INTO reliability_sample VALUES(1,0,23000000000,45000000000,NULL,0,0);
INSERT INTO reliability_sample VALUES(1,900,39900000000,85000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,1800,40400000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,2700,40000000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,3600,40000000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,4500,40300000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,5400,40000000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,6300,39800000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,7200,40100000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,8100,39900000000,89000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,9000,39600000000,89000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,9900,40100000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,10800,40000000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,11700,39800000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,12600,40200000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,13500,40300000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,14400,39900000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,15300,40200000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,16200,40200000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,17100,39700000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,18000,40000000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,18900,40100000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,19800,39600000000,89000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,20700,39900000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,21600,40200000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,22500,39800000000,89000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,23400,40000000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,24300,40400000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,25200,40000000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,26100,40000000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,27000,40300000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,27900,39900000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,28800,39800000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,29700,40100000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,30600,39800000000,89000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,31500,39700000000,89000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,32400,40100000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,33300,40000000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,34200,39800000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,35100,40300000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,36000,40200000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,36900,39900000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,37800,40200000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,38700,40200000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,39600,39700000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,40500,40000000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,41400,40000000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,42300,39600000000,89000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,43200,39900000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,44100,40100000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,45000,39800000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,45900,40100000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,46800,40400000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,47700,40000000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,48600,40000000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,49500,40300000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,50400,39900000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,51300,39800000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,52200,40100000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,53100,39800000000,89000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,54000,39700000000,89000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,54900,40100000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,55800,40000000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,56700,39900000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,57600,40300000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,58500,40200000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,59400,39900000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,60300,40300000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,61200,40100000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,62100,39700000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,63000,40000000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,63900,40000000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,64800,39600000000,89000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,65700,40000000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,66600,40100000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,67500,39800000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,68400,40100000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,69300,40400000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,70200,39900000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,71100,40100000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,72000,40300000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,72900,39800000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,73800,39800000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,74700,40100000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,75600,39700000000,89000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,76500,39700000000,89000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,77400,40200000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,78300,39900000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,79200,39900000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,80100,40400000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,81000,40100000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,81900,39900000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,82800,40300000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,83700,40100000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,84600,39700000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,85500,40000000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,86400,39900000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,87300,39600000000,89000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,88200,40000000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,89100,40100000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,90000,39800000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,90900,40200000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,91800,40300000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,92700,39900000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,93600,40100000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,94500,40300000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,95400,39800000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,96300,39900000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,97200,40100000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,98100,39700000000,89000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,99000,39800000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,99900,40200000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,100800,39900000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,101700,39900000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,102600,40400000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,103500,40100000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,104400,39900000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,105300,40300000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,106200,40000000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,107100,39700000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,108000,40100000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,108900,39900000000,89000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,109800,39600000000,89000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,110700,40100000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,111600,40100000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,112500,39800000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,113400,40200000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,114300,40300000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,115200,39900000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,116100,40200000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,117000,40200000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,117900,39700000000,89000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,118800,39900000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,119700,40100000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,120600,39700000000,89000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,121500,39800000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,122400,40200000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,123300,39900000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,124200,40000000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,125100,40400000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,126000,40100000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,126900,40000000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,127800,40300000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,128700,39900000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,129600,39700000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,130500,40100000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,131400,39900000000,89000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,132300,39600000000,89000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,133200,40100000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,134100,40100000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,135000,39800000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,135900,40300000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,136800,40300000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,137700,39900000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,138600,40200000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,139500,40200000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,140400,39700000000,89000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,141300,39900000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,142200,40100000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,143100,39600000000,89000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,144000,39900000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,144900,40200000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,145800,39900000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,146700,40000000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,147600,40400000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,148500,40000000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,149400,40000000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,150300,40300000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,151200,39900000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,152100,39700000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,153000,40100000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,153900,39800000000,89000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,154800,39700000000,89000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,155700,40100000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,156600,40000000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,157500,39900000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,158400,40300000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,159300,40200000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,160200,39900000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,161100,40200000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,162000,40100000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,162900,39700000000,89000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,163800,40000000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,164700,40000000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,165600,39600000000,89000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,166500,39900000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,167400,40200000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,168300,39800000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,169200,40100000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,170100,40400000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,171000,40000000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,171900,40000000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,172800,40300000000,91000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,173700,39800000000,90000000000,40000000000,0,0);
INSERT INTO reliability_sample VALUES(1,174600,24800000000,43000000000,25000000000,0,0);
CREATE TABLE reliability_inspection (
    unit_id     INTEGER PRIMARY KEY REFERENCES unit,
    specimen_id INTEGER NOT NULL REFERENCES reliability_specimen,
    stage       TEXT NOT NULL CHECK (stage IN ('baseline', 'interim', 'final')),
    at_s        INTEGER NOT NULL
) STRICT;
INSERT INTO reliability_inspection VALUES(7,1,'baseline',0);
INSERT INTO reliability_inspection VALUES(8,1,'final',261000);
CREATE TABLE reliability_discharge (
    specimen_id INTEGER NOT NULL REFERENCES reliability_specimen,
    step        INTEGER NOT NULL CHECK (step BETWEEN 0 AND 3), -- contact +, contact -, air +, air -
    count       INTEGER NOT NULL CHECK (count > 0),
    effect      TEXT NOT NULL,
    points      TEXT NOT NULL,
    generator   TEXT NOT NULL,
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL,
    PRIMARY KEY (specimen_id, step)
) STRICT, WITHOUT ROWID;
CREATE TABLE reliability_ruling (
    specimen_id INTEGER PRIMARY KEY REFERENCES reliability_specimen,
    conforms    INTEGER NOT NULL,
    reason      TEXT NOT NULL,
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
CREATE TABLE photo (
    id      INTEGER PRIMARY KEY,
    unit_id INTEGER NOT NULL REFERENCES unit,
    caption TEXT NOT NULL,
    format  TEXT NOT NULL CHECK (format IN ('jpeg', 'png')),
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL,
    image   BLOB NOT NULL -- last, so that listing photos does not read them
) STRICT;
CREATE TABLE photo_withdrawal (
    id       INTEGER PRIMARY KEY,
    photo_id INTEGER NOT NULL UNIQUE REFERENCES photo,
    reason   TEXT NOT NULL,
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
CREATE TABLE noted_finding (
    id      INTEGER PRIMARY KEY,
    unit_id INTEGER NOT NULL REFERENCES unit,
    defect  TEXT NOT NULL,
    zone    TEXT NOT NULL,
    power   TEXT,
    length  INTEGER,
    width   INTEGER,
    depth   INTEGER,
    x       INTEGER,
    y       INTEGER,
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
CREATE TABLE noted_finding_withdrawal (
    id       INTEGER PRIMARY KEY,
    noted_id INTEGER NOT NULL UNIQUE REFERENCES noted_finding,
    reason   TEXT NOT NULL,
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
CREATE TABLE seal (
    id        INTEGER PRIMARY KEY,
    lot_uid   TEXT NOT NULL,
    statement TEXT NOT NULL,
    signature TEXT NOT NULL
) STRICT;
INSERT INTO seal VALUES(1,'7f9768d4-771b-4ecd-98c6-648fd0fdd802','{"format":"lcdqa-seal/1","number":1,"kind":"closure","row":1,"lot":"REJECTED","lot_id":"7f9768d4-771b-4ecd-98c6-648fd0fdd802","key":"637e9be0ae901379e5c7a516f9164e0f93904ac669186f7484ffc4ef67ccba33","previous":null,"tables":{"station":{"rows":1,"columns":["id","uid","created_at"],"sha256":"22b4ded63359a2a2666476fed52b160c4a8a7165867dcb9b7d3da6b7bc15071d"},"lot":{"rows":1,"columns":["id","name","part","spec_id","supplier","supplier_key","purchase_order","size","carton_size","seed","simulated","resubmits_id","approval_sample_id","standard","level","plan_type","common_letter","uid","station","created_at","operator"],"sha256":"83086325eed64a5481f39370c92b85a8a6e16c610bfc7df405ab64021ad4cc1a"},"spec":{"rows":1,"columns":["id","sha256","yaml"],"sha256":"a2c210c8cececa0d36dcfc5bfe81cae727ff18bc06a95bfd75ad9729f4890b83"},"lot_class":{"rows":2,"columns":["lot_id","name","aql","severity","severity_why","code_letter","plan_letter","remark"],"sha256":"1864410b2f7aa5d64992e9caf8119664c7c8cf265ae4aa6d8a64c6c63a9248d5"},"plan_stage":{"rows":2,"columns":["lot_id","class","stage","n","ac","re"],"sha256":"445b2fe4a1a3c847febc7a26e1509d4377c88744bfb97054e5d12b5222228069"},"switching_action":{"rows":0},"approval_sample":{"rows":1,"columns":["id","part","simulated","unit_id","uid","station","created_at","operator"],"sha256":"7faf9926c92e701b78ebb662534026761109b2540bf59eb5cc7fcdd9c7709086"},"waiver":{"rows":0},"unit":{"rows":4,"columns":["id","lot_id","position","serial","spec_id","purpose","simulated","uid","station","created_at","operator"],"sha256":"844754eaed01c451e607ab7376b7d79f80e40d44e8aeaf8a1fb3fac93ab2bec9"},"fixture_session":{"rows":3,"columns":["id","port","model","serial","firmware","protocol","simulated","capabilities","bus_step_ps","software","uid","station","created_at","operator"],"sha256":"20dab7ea23cdc126c53890a94304d0cdcd3ba066903fe66bab222c6394c7f8fc"},"session_meter":{"rows":18,"columns":["session_id","channel","device","identity","factor","due","overdue"],"sha256":"a1bd81827d42a62dbca12a30021450d109f2ceaf8a168c5dff7a0b11dcc76f73"},"calibration":{"rows":1,"columns":["id","device","channel","factor","due","note","uid","station","created_at","operator"],"sha256":"ad546ae5607564a5e1c063156169664b17be721481f7c767496bc78abc3b7c34"},"check_run":{"rows":20,"columns":["id","unit_id","attempt","name","result","progress","note","session_id","uid","station","created_at","operator"],"sha256":"5df3b61d7e053394c8f2d458c2c4d4cf910cc3e62da6f20d7b36e6d0dfddfa7c"},"measurement":{"rows":70,"columns":["check_id","position","quantity","title","result","value","min","max","places","unit","class","clause","reading","detail"],"sha256":"a240713dc037b046a083f63ca4030256b6fbce3728eb5a825052fc6a527f6b76"},"attempt_note":{"rows":1,"columns":["id","unit_id","attempt","kind","reason","uid","station","created_at","operator"],"sha256":"ca9b2fa80681cdcaee80048db1de57ec26b5c0f0e2310f24bb10ffc9305a25ec"},"visual":{"rows":3,"columns":["id","unit_id","source","correction","uid","station","created_at","operator"],"sha256":"07c220a108700b4e06b8c004dd61a88365d2278561055010244860a7fe72c5aa"},"finding":{"rows":1,"columns":["visual_id","position","defect","zone","power","length","width","depth","x","y"],"sha256":"1aaf429ce1471ba614f2777b4fd896f1575a5b3ae9d35530b536c5ffc54bc58e"},"visual_reason":{"rows":1,"columns":["visual_id","position","result","class","subject","text","clause","reading"],"sha256":"9ccd8b37d43573fd4bdc2d9842cfda199e7820a80e4c2e99909e3ba3db2f885b"},"noted_finding":{"rows":0},"noted_finding_withdrawal":{"rows":0},"ruling":{"rows":0},"photo":{"rows":0},"photo_withdrawal":{"rows":0},"closure":{"rows":1,"columns":["id","lot_id","verdict","reason","uid","station","created_at","operator"],"sha256":"c054006193f5ba31c218e1e97d44dc42b5d3de1108fc15a426d0b33e953132cb"},"closure_class":{"rows":2,"columns":["lot_id","class","stage","sample","inspected","found","decision"],"sha256":"6edcb9566d6c7f8d69148d7140ad2f574c63227ef94aa7604a7c57c7db97f802"},"closure_tally":{"rows":1,"columns":["lot_id","inspected","defective"],"sha256":"788a559752ea592461a527b2b39f2ce39a768118f97de5e946783bc0f70c2c64"},"closure_unit":{"rows":3,"columns":["unit_id","verdict"],"sha256":"a64cee0456c8d5bf813bd2e961c0cf0486a6228f4405bf515dbd6b49cb4f5ece"},"closure_defect":{"rows":2,"columns":["lot_id","defect","units"],"sha256":"572ae0b08604e9427f9acb4ad82b38435f8793067215f3e0a7c0501c24c5b80c"},"closure_level":{"rows":7,"columns":["lot_id","position","quantity","title","unit","places","min","max","count","least","median","most","spread"],"sha256":"2cefbb39b7f9d018d806d8e77fb3a1790ddbdd9fa8a6ae8c7c332d4a4bbc2875"},"closure_switching":{"rows":2,"columns":["lot_id","class","state","why"],"sha256":"3a102bb7d1a6ebc9ef7ce3a1b596418cf584f31141b17e60d97b87a6848296a9"}}}','16e82b92971253df73c1969e791a342c0168607bd134a5599d94382196e9dd7b7619d7738187725e661780fc194f6fc91f0f501b1d3f97454184b05ea2b5c301');
INSERT INTO seal VALUES(2,'7f9768d4-771b-4ecd-98c6-648fd0fdd802','{"format":"lcdqa-seal/1","number":2,"kind":"disposition","row":1,"lot":"REJECTED","lot_id":"7f9768d4-771b-4ecd-98c6-648fd0fdd802","key":"637e9be0ae901379e5c7a516f9164e0f93904ac669186f7484ffc4ef67ccba33","previous":{"lot":"REJECTED","digest":"ddfb93223d65c6048556f0e2d66a2101d648c50552f179611cec1642bc2dd364"},"tables":{"disposition":{"rows":1,"columns":["id","lot_id","kind","reason","uid","station","created_at","operator"],"sha256":"ddedcc0574e6b4ad670857a8269ee4445050b4a93441a22c6315f20f55647e49"}}}','ecd62737b28c1664e825eec73e32e5a484a857664dbe39b787adba247203772a1a1215c4938e900f27b90bfe66aaca4c127292eaac97f924864a5abf35245503');
CREATE TABLE closure_tally (
    lot_id    INTEGER PRIMARY KEY REFERENCES lot,
    inspected INTEGER NOT NULL,
    defective INTEGER NOT NULL -- units that are nonconforming in any class
) STRICT;
INSERT INTO closure_tally VALUES(1,3,2);
CREATE TABLE closure_unit (
    unit_id INTEGER PRIMARY KEY REFERENCES unit,
    verdict TEXT NOT NULL
) STRICT;
INSERT INTO closure_unit VALUES(3,'pass');
INSERT INTO closure_unit VALUES(4,'major');
INSERT INTO closure_unit VALUES(5,'minor');
CREATE TABLE closure_defect (
    lot_id INTEGER NOT NULL REFERENCES lot,
    defect TEXT NOT NULL,
    units  INTEGER NOT NULL,
    PRIMARY KEY (lot_id, defect)
) STRICT, WITHOUT ROWID;
INSERT INTO closure_defect VALUES(1,'Display RAM',1);
INSERT INTO closure_defect VALUES(1,'spot',1);
CREATE TABLE closure_level (
    lot_id   INTEGER NOT NULL REFERENCES lot,
    position INTEGER NOT NULL,
    quantity TEXT NOT NULL,
    title    TEXT NOT NULL,
    unit     TEXT NOT NULL,
    places   INTEGER NOT NULL CHECK (places BETWEEN 0 AND 9),
    min      INTEGER,
    max      INTEGER,
    count    INTEGER NOT NULL,
    least    INTEGER NOT NULL,
    median   INTEGER NOT NULL,
    most     INTEGER NOT NULL,
    spread   INTEGER NOT NULL,
    PRIMARY KEY (lot_id, position)
) STRICT, WITHOUT ROWID;
INSERT INTO closure_level VALUES(1,1,'logic_current','Logic current','mA',2,NULL,NULL,3,24320000000,24740000000,25680000000,622700000);
INSERT INTO closure_level VALUES(1,2,'backlight_current','Backlight current','mA',1,NULL,NULL,3,118000000000,118900000000,121200000000,1334000000);
INSERT INTO closure_level VALUES(1,3,'contrast_ratio','Contrast ratio','',2,3000000000,NULL,3,9690000000,9770000000,10180000000,118600000);
INSERT INTO closure_level VALUES(1,4,'luminance','Luminance','cd/m²',1,NULL,NULL,3,71300000000,72900000000,73200000000,445000000);
INSERT INTO closure_level VALUES(1,5,'drive_voltage','Drive at peak contrast','V',2,NULL,NULL,3,17390000000,17690000000,17710000000,29700000);
INSERT INTO closure_level VALUES(1,6,'rise_time','Rise time','ms',1,NULL,250000000000,3,198700000000,211700000000,215000000000,4893000000);
INSERT INTO closure_level VALUES(1,7,'fall_time','Fall time','ms',1,NULL,350000000000,3,287200000000,292800000000,295700000000,4300000000);
CREATE TABLE closure_switching (
    lot_id INTEGER NOT NULL REFERENCES lot,
    class  TEXT NOT NULL,
    state  TEXT NOT NULL, -- a severity, or 'discontinued'
    why    TEXT NOT NULL,
    PRIMARY KEY (lot_id, class)
) STRICT, WITHOUT ROWID;
INSERT INTO closure_switching VALUES(1,'major','normal','inspection starts on normal');
INSERT INTO closure_switching VALUES(1,'minor','normal','inspection starts on normal');
CREATE TABLE cache_switching (
    supplier_key    TEXT NOT NULL,
    part            TEXT NOT NULL COLLATE NOCASE,
    simulated       INTEGER NOT NULL,
    class           TEXT NOT NULL,
    severity        TEXT NOT NULL,
    discontinued    INTEGER NOT NULL,
    why             TEXT NOT NULL,
    accepted_run    INTEGER NOT NULL,
    rejections      INTEGER NOT NULL,
    score           INTEGER NOT NULL,
    since_rejection INTEGER NOT NULL,
    rejected        TEXT NOT NULL,
    PRIMARY KEY (supplier_key, part, simulated, class)
) STRICT, WITHOUT ROWID;
INSERT INTO cache_switching VALUES('łódźdisplays','LGM240128A1-NSW-BBW',1,'major','normal',0,'inspection starts on normal',0,0,0,0,'REJECTED');
INSERT INTO cache_switching VALUES('łódźdisplays','LGM240128A1-NSW-BBW',1,'minor','normal',0,'inspection starts on normal',0,0,0,0,'REJECTED');
CREATE INDEX lot_by_supplier ON lot (supplier_key, part, simulated);
CREATE INDEX check_run_by_unit ON check_run (unit_id);
CREATE INDEX visual_by_unit ON visual (unit_id);
CREATE INDEX disposition_by_lot ON disposition (lot_id);
CREATE INDEX switching_action_by_supplier ON switching_action (supplier_key, part, simulated);
CREATE INDEX calibration_by_device ON calibration (device, channel);
CREATE INDEX waiver_by_lot ON waiver (lot_id);
CREATE INDEX golden_check_by_fixture ON golden_check (fixture_serial, approval_sample_id);
CREATE INDEX account_by_name ON account (name);
CREATE INDEX reliability_run_by_lot ON reliability_run (lot_id);
CREATE INDEX reliability_event_by_run ON reliability_event (run_id);
CREATE UNIQUE INDEX reliability_verdict ON reliability_event (run_id)
    WHERE kind IN ('passed', 'failed', 'aborted', 'void');
CREATE INDEX reliability_inspection_by_specimen ON reliability_inspection (specimen_id);
CREATE UNIQUE INDEX reliability_one_inspection ON reliability_inspection (specimen_id, stage)
    WHERE stage != 'interim';
CREATE INDEX photo_by_unit ON photo (unit_id);
CREATE INDEX noted_finding_by_unit ON noted_finding (unit_id);
CREATE INDEX seal_by_lot ON seal (lot_uid);
CREATE VIEW view_lots AS
SELECT lot.name AS lot, lot.simulated, lot.part AS module, lot.supplier, lot.purchase_order,
       lot.size, original.name AS resubmits, coalesce(closure.verdict, 'open') AS verdict,
       closure_tally.inspected, closure_tally.defective,
       (SELECT kind FROM disposition WHERE lot_id = lot.id ORDER BY id DESC LIMIT 1) AS disposition,
       lot.created_at AS opened_at, lot.operator AS opened_by,
       closure.created_at AS closed_at, closure.operator AS closed_by
FROM lot
LEFT JOIN lot original ON original.id = lot.resubmits_id
LEFT JOIN closure ON closure.lot_id = lot.id
LEFT JOIN closure_tally ON closure_tally.lot_id = lot.id;
CREATE VIEW view_classes AS
SELECT lot.name AS lot, lot.simulated, c.class, aql, severity, c.sample AS n, c.inspected,
       nullif(ac, -1) AS ac, re, found, decision
FROM closure_class c
JOIN lot ON lot.id = c.lot_id
JOIN lot_class ON lot_class.lot_id = c.lot_id AND lot_class.name = c.class
JOIN plan_stage s ON s.lot_id = c.lot_id AND s.class = c.class AND s.stage = c.stage;
CREATE VIEW view_units AS
SELECT lot.name AS lot, lot.simulated, position, serial, verdict,
       unit.created_at AS drawn_at, unit.operator AS drawn_by
FROM unit
JOIN lot ON lot.id = unit.lot_id
LEFT JOIN closure_unit ON closure_unit.unit_id = unit.id;
CREATE VIEW view_measurements AS
SELECT lot.name AS lot, lot.simulated, unit.serial, c.name AS check_name, c.attempt,
       EXISTS (SELECT 1 FROM attempt_note WHERE unit_id = unit.id AND attempt = c.attempt
               AND kind = 'set_aside') AS set_aside,
       m.quantity, m.result, m.value / 1e9 AS value, m.unit, m.min / 1e9 AS min, m.max / 1e9 AS max,
       m.clause, m.detail, c.created_at AS recorded_at, c.operator AS recorded_by
FROM measurement m
JOIN check_run c ON c.id = m.check_id
JOIN unit ON unit.id = c.unit_id
JOIN lot ON lot.id = unit.lot_id;
CREATE VIEW view_findings AS
SELECT lot.name AS lot, lot.simulated, unit.serial, f.defect, f.zone, f.power,
       f.length / 1e9 AS length_mm, f.width / 1e9 AS width_mm, f.depth / 1e9 AS depth_mm,
       f.x / 1e9 AS pos_x_mm, f.y / 1e9 AS pos_y_mm,
       visual.created_at AS recorded_at, visual.operator AS recorded_by
FROM finding f
JOIN visual ON visual.id = f.visual_id
JOIN unit ON unit.id = visual.unit_id
JOIN lot ON lot.id = unit.lot_id
WHERE NOT EXISTS (SELECT 1 FROM visual later WHERE later.unit_id = unit.id
                  AND later.id > visual.id AND later.correction IS NOT NULL);
CREATE VIEW view_defects AS
SELECT lot.name AS lot, lot.simulated, lot.supplier, lot.part AS module, defect, units
FROM closure_defect
JOIN lot ON lot.id = closure_defect.lot_id;
CREATE TRIGGER station_no_delete BEFORE delete ON station BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER spec_no_delete BEFORE delete ON spec BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER lot_no_delete BEFORE delete ON lot BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER lot_class_no_delete BEFORE delete ON lot_class BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER plan_stage_no_delete BEFORE delete ON plan_stage BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER unit_no_delete BEFORE delete ON unit BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER fixture_session_no_delete BEFORE delete ON fixture_session BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER check_run_no_delete BEFORE delete ON check_run BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER measurement_no_delete BEFORE delete ON measurement BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER attempt_note_no_delete BEFORE delete ON attempt_note BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER visual_no_delete BEFORE delete ON visual BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER finding_no_delete BEFORE delete ON finding BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER visual_reason_no_delete BEFORE delete ON visual_reason BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER ruling_no_delete BEFORE delete ON ruling BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER closure_no_delete BEFORE delete ON closure BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER closure_class_no_delete BEFORE delete ON closure_class BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER disposition_no_delete BEFORE delete ON disposition BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER switching_action_no_delete BEFORE delete ON switching_action BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER approval_sample_no_delete BEFORE delete ON approval_sample BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER calibration_no_delete BEFORE delete ON calibration BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER session_meter_no_delete BEFORE delete ON session_meter BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER waiver_no_delete BEFORE delete ON waiver BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER golden_check_no_delete BEFORE delete ON golden_check BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER account_no_delete BEFORE delete ON account BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER reliability_run_no_delete BEFORE delete ON reliability_run BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER reliability_specimen_no_delete BEFORE delete ON reliability_specimen BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER reliability_event_no_delete BEFORE delete ON reliability_event BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER reliability_sample_no_delete BEFORE delete ON reliability_sample BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER reliability_inspection_no_delete BEFORE delete ON reliability_inspection BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER reliability_discharge_no_delete BEFORE delete ON reliability_discharge BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER reliability_ruling_no_delete BEFORE delete ON reliability_ruling BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER photo_no_delete BEFORE delete ON photo BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER photo_withdrawal_no_delete BEFORE delete ON photo_withdrawal BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER noted_finding_no_delete BEFORE delete ON noted_finding BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER noted_finding_withdrawal_no_delete BEFORE delete ON noted_finding_withdrawal BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER seal_no_delete BEFORE delete ON seal BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER closure_tally_no_delete BEFORE delete ON closure_tally BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER closure_unit_no_delete BEFORE delete ON closure_unit BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER closure_defect_no_delete BEFORE delete ON closure_defect BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER closure_level_no_delete BEFORE delete ON closure_level BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER closure_switching_no_delete BEFORE delete ON closure_switching BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER station_no_update BEFORE update ON station BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER spec_no_update BEFORE update ON spec BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER lot_no_update BEFORE update ON lot BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER lot_class_no_update BEFORE update ON lot_class BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER plan_stage_no_update BEFORE update ON plan_stage BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER unit_no_update BEFORE update ON unit BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER fixture_session_no_update BEFORE update ON fixture_session BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER check_run_no_update BEFORE update ON check_run BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER measurement_no_update BEFORE update ON measurement BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER attempt_note_no_update BEFORE update ON attempt_note BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER visual_no_update BEFORE update ON visual BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER finding_no_update BEFORE update ON finding BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER visual_reason_no_update BEFORE update ON visual_reason BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER ruling_no_update BEFORE update ON ruling BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER closure_no_update BEFORE update ON closure BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER closure_class_no_update BEFORE update ON closure_class BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER disposition_no_update BEFORE update ON disposition BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER switching_action_no_update BEFORE update ON switching_action BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER approval_sample_no_update BEFORE update ON approval_sample BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER calibration_no_update BEFORE update ON calibration BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER session_meter_no_update BEFORE update ON session_meter BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER waiver_no_update BEFORE update ON waiver BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER golden_check_no_update BEFORE update ON golden_check BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER account_no_update BEFORE update ON account BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER reliability_run_no_update BEFORE update ON reliability_run BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER reliability_specimen_no_update BEFORE update ON reliability_specimen BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER reliability_event_no_update BEFORE update ON reliability_event BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER reliability_sample_no_update BEFORE update ON reliability_sample BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER reliability_inspection_no_update BEFORE update ON reliability_inspection BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER reliability_discharge_no_update BEFORE update ON reliability_discharge BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER reliability_ruling_no_update BEFORE update ON reliability_ruling BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER photo_no_update BEFORE update ON photo BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER photo_withdrawal_no_update BEFORE update ON photo_withdrawal BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER noted_finding_no_update BEFORE update ON noted_finding BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER noted_finding_withdrawal_no_update BEFORE update ON noted_finding_withdrawal BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER seal_no_update BEFORE update ON seal BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER closure_tally_no_update BEFORE update ON closure_tally BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER closure_unit_no_update BEFORE update ON closure_unit BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER closure_defect_no_update BEFORE update ON closure_defect BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER closure_level_no_update BEFORE update ON closure_level BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
CREATE TRIGGER closure_switching_no_update BEFORE update ON closure_switching BEGIN SELECT raise(ABORT, 'records are only ever added'); END;
COMMIT;
PRAGMA application_id = 1279476817;
PRAGMA user_version = 7;
