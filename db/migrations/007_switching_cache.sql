-- Where the replay of a supplier's history had got to with the last lot, so that the next lot
-- need not replay years. A row may be deleted at any time; a change of the rules deletes them all.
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
