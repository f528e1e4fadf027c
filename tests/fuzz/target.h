/* Fuzz targets. Each feeds any bytes to one of our parsers and asserts what must hold whatever they
 * are. libfuzzer.c runs them under libFuzzer, and test_fuzz.c among the ordinary tests. */
#pragma once

#include "tests/support/test.h"

typedef struct {
    const char *name;    /* also of its folder in seeds/ */
    void (*start)(void); /* once, in a case's folder; or NULL */
    void (*feed)(const uint8_t *bytes, size_t size);
    const char *more_seeds; /* a folder of the project whose YAML files are seeds too; or NULL */
} FuzzTarget;

extern const FuzzTarget console_target, edid_target, findings_target, firmware_target,
    fixture_target, instrument_target, logger_target, module_target, typed_finding_target;

/* An array of GBytes, in the order of their names. A file named *.hex holds its bytes in hex, with
 * comments from "#". */
GPtrArray *target_seeds(const FuzzTarget *target);

/* Writes the input to a file of this name, and returns the name. */
const char *input_file(const char *name, const uint8_t *bytes, size_t size);

/* The input's lines, up to its first zero byte. */
char **input_lines(const uint8_t *bytes, size_t size);

typedef struct {
    const uint8_t *bytes;
    size_t size;
} Piece;

/* Takes from `rest` what stands before its next frame flag. False at the end. */
bool next_piece(Piece *rest, Piece *piece);

/* A piece that starts with this goes on the line as it is. No mutation would hit a CRC, so the
 * others are first made into sound frames. */
enum { PIECE_RAW = 0xFF };

bool is_sound_text(const char *text);

/* Asserts that there is an error, with a message, exactly if the call failed. Clears it, and
 * returns `succeeded`. */
bool explained(bool succeeded, GError **error);

/* Asserts that the findings are judged with reasons, and alike in either order. */
void check_judgement(const Spec *spec, const GArray *findings);
