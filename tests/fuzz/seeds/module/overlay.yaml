extends: LGM240128A1-NSW-BBW
classes:
  minor: {aql: 1.5}
measured:
  logic_current: {max: 35, unit: mA}
reply: {days: 14}
