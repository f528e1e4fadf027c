/* Records as JSON. docs/commands.md lists the fields; none is ever removed or renamed. */
#pragma once

#include "criteria/sampling/risk.h"
#include "db/accounts.h"
#include "db/lots.h"

#include <jansson.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(json_t, json_decref)

#define JSON_STYLE JSON_REAL_PRECISION(15)

/* For text that may not be valid UTF-8, such as a path. */
json_t *text_json(const char *text);
json_t *texts_json(const GPtrArray *texts);

/* Writes an object that has members, and the `key` of one more. The caller writes that one's value
 * and the closing brace. */
void json_open_object(const json_t *members, const char *key, FILE *file);

/* Adds it to the digest as Jansson writes it with `flags`, and a line feed. */
void json_digest_line(GChecksum *digest, const json_t *json, size_t flags);

/* null for DECIMAL_NONE */
json_t *decimal_json(Decimal value);

json_t *plan_json(const SamplingPlan *plan, uint32_t lot_size);
json_t *risks_json(const OcCurve *curve, double aql_percent);
json_t *oc_json(const OcCurve *curve);

/* The file with all that it extends merged in. Every value is text, as written. */
json_t *spec_json(const Spec *spec);

/* An array of sentences. */
json_t *reasons_json(const GPtrArray *reasons);
json_t *finding_json(const Spec *spec, const Finding *finding);
json_t *check_json(const Check *check);

/* Without its units, which can be many. */
json_t *lot_json(const Lot *lot);
json_t *lot_entry_json(const LotEntry *entry);

/* With `history`, also every attempt, visual record and ruling. */
json_t *unit_json(const Spec *spec, const Unit *unit, bool history);

/* From an array of Inspection. */
json_t *inspections_json(const GPtrArray *inspections);

/* From an array of Account. */
json_t *accounts_json(const GPtrArray *accounts);
