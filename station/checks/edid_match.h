/* Holds an EDID against a module's spec. Each gives what differs, in words, or NULL. */
#pragma once

#include "criteria/spec/spec.h"
#include "fixtures/edid.h"

/* Header, checksum, maker, product code, resolution and text. */
char *edid_identity_mismatch(const Spec *spec, const uint8_t block[EDID_BLOCK_BYTES]);

/* The preferred timing against the datasheet's ranges. */
char *edid_timing_mismatch(const Spec *spec, const uint8_t block[EDID_BLOCK_BYTES]);
