#include "station/trust.h"

#include "criteria/input/dates.h"
#include "criteria/input/names.h"
#include "criteria/input/serials.h"
#include "criteria/input/text.h"
#include "criteria/units.h"
#include "criteria/words.h"
#include "db/units.h"
#include "station/accounts.h"
#include "station/lots.h"
#include "station/tester.h"

#include <math.h>

char *rig_distrust(Db *db, const Rig *rig, const Spec *spec)
{
    g_autofree char *overdue = rig_overdue(rig, spec);
    g_autofree char *drift = NULL;
    int64_t age_s = 0;
    db_golden_check(db, rig->meters.fixture->identity.serial,
                    db_find_approval_sample(db, spec->part, false), &drift, &age_s);
    if (overdue)
        return g_strconcat("calibration is overdue: ", overdue, NULL);
    return drift ? g_strconcat("the golden unit has drifted: ", drift, NULL) : NULL;
}

static bool is_golden_check_due(Db *db, const Rig *rig, const Lot *lot)
{
    g_autofree char *drift = NULL;
    int64_t age_s = 0;
    int64_t sample_id = db_find_approval_sample(db, lot->spec->part, lot->simulated);
    bool checked =
        db_golden_check(db, rig->meters.fixture->identity.serial, sample_id, &drift, &age_s);
    return sample_id != 0 && (!checked || (double)age_s > 3600 * rig->site->shift_hours);
}

static bool trust_rig(Db *db, const Rig *rig, const Lot *lot, char **advice, GError **error)
{
    g_autoptr(GPtrArray) waivers = db_waivers(db, lot->id);
    g_autofree char *distrust =
        lot->simulated || waivers->len > 0 ? NULL : rig_distrust(db, rig, lot->spec);
    if (is_golden_check_due(db, rig, lot))
        *advice = g_strdup("The golden unit has not been checked on this fixture this shift: "
                           "\"lcdqa fixture golden\".");
    return !distrust ||
           fixture_fault(error,
                         "%s. Mend that, or have an engineer waive it with \"lcdqa lot waive\"",
                         distrust);
}

bool station_trust_rig(Station *station, const Rig *rig, const Lot *lot, char **advice,
                       GError **error)
{
    return station_begin(station, DB_READ, error) &&
           db_end(station->db, trust_rig(station->db, rig, lot, advice, error), error);
}

static bool waive(Station *station, const char *name, const char *reason, GError **error)
{
    g_autoptr(Lot) lot = open_lot_named(station, name, error);
    if (!lot || !station_require_engineer(station, error))
        return false;
    db_add_waiver(station->db, lot->id, reason);
    return true;
}

bool station_waive_calibration(Station *station, const char *lot, const char *reason,
                               GError **error)
{
    g_autofree char *why = reason_parse(reason, error);
    return why && station_begin(station, DB_WRITE, error) &&
           db_end(station->db, waive(station, lot, why, error), error);
}

static bool parse_positive(const char *what, const char *text, double *value, GError **error)
{
    Decimal number = 0;
    if (!text || !decimal_parse(text, &number) || number <= 0)
        return input_error(error, "the %s must be a number above zero", what);
    *value = decimal_to_double(number);
    return true;
}

/* A reading already includes the present factor. Only a photodiode may be far from 1. */
static bool new_factor(const Rig *rig, Channel channel, const CalibrationRequest *request,
                       double *factor, GError **error)
{
    double reference = 1;
    double reading = 1;
    *factor = 1;
    if (request->factor && (request->reference || request->reading))
        return input_error(error, "give either --factor, or --reference and --reading");
    if (request->factor && !parse_positive("factor", request->factor, factor, error))
        return false;
    if (request->reference || request->reading) {
        if (!parse_positive("reference", request->reference, &reference, error) ||
            !parse_positive("reading", request->reading, &reading, error))
            return false;
        *factor = rig->meters.factor[channel] * reference / reading;
    }
    double furthest = channel == CHANNEL_LUMINANCE && !rig->meters.instrument[channel] ? 100 : 1.25;
    if (channel == CHANNEL_COLOUR && *factor != 1)
        return input_error(error, "colour takes a due date only; correct it in the instrument");
    return fabs(log(*factor)) <= log(furthest) ||
           input_error(
               error,
               "a factor of %s is a fault, not a calibration; check the units and the wiring",
               decimal_text(decimal_round(*factor, 3), 0).text);
}

bool station_calibrate(Station *station, const Rig *rig, const CalibrationRequest *request,
                       GError **error)
{
    double factor = 1;
    int channel = name_choose("channel", request->channel, channel_names, error);
    if (channel < 0)
        return false;
    if (!meters_can_read(&rig->meters, (Channel)channel))
        return input_error(error, "nothing on this fixture reads %s", channel_names[channel]);
    g_autofree char *note = text_label("note", request->note, REASON_MOST_CHARACTERS, error);
    if (!note || !date_check(request->due, error) ||
        !new_factor(rig, (Channel)channel, request, &factor, error) ||
        !station_create_db(station, error) || !station_begin(station, DB_WRITE, error))
        return false;
    db_add_calibration(station->db, rig_device(rig, (Channel)channel), channel_names[channel],
                       decimal_round(factor, 6), request->due, note);
    return db_end(station->db, station_require_engineer(station, error), error);
}

ApprovalSample *station_approval_sample(Station *station, const Spec *spec, bool simulated,
                                        GError **error)
{
    if (!station_begin(station, DB_READ, error))
        return NULL;
    g_autoptr(ApprovalSample) sample = db_approval_sample(
        station->db, db_find_approval_sample(station->db, spec->part, simulated));
    if (!sample)
        input_error(error, "%s has no approval sample; make one with \"lcdqa sample approve\"",
                    spec->part);
    return db_end(station->db, sample != NULL, error) ? g_steal_pointer(&sample) : NULL;
}

static char *first_failure(const Spec *spec, const Unit *unit)
{
    g_autoptr(GPtrArray) reasons = unit_reasons(spec, unit);
    if (reasons->len > 0)
        return reason_sentence(reasons->pdata[0]);
    for (int quantity = 0; quantity < QUANTITIES; quantity++) {
        const Measurement *measurement = unit_measurement(unit, (Quantity)quantity);
        if (measurement && measurement->result == RESULT_NOT_RUN)
            return measurement_text(measurement);
    }
    return NULL;
}

ApprovalSample *station_approve_sample(Station *station, Rig *rig, const Spec *spec,
                                       const char *serial, const Operator *operator,
                                       GError ** error)
{
    bool simulated = rig->meters.fixture->identity.simulated;
    g_autofree char *label = serial_parse(serial, error);
    if (!label || !station_create_db(station, error) || !station_begin(station, DB_READ, error) ||
        !db_end(station->db, station_require_engineer(station, error), error))
        return NULL;
    g_autoptr(Unit) unit = tester_run_alone(&(Tester){station, rig, spec, .operator = operator}, label, "approval sample", error);
    g_autofree char *failure = unit ? first_failure(spec, unit) : NULL;
    if (failure)
        input_error(error, "unit %s cannot be the approval sample: %s", label, failure);
    if (!unit || failure || !station_begin(station, DB_WRITE, error))
        return NULL;
    db_add_approval_sample(station->db, spec->part, simulated, unit->id);
    return db_end(station->db, true, error)
               ? station_approval_sample(station, spec, simulated, error)
               : NULL;
}

/* Two steps of the last digit are rounding, however large a share of a small value they are. */
static char *describe_drift(const Spec *spec, const ApprovalSample *sample, const Unit *unit,
                            double most_percent)
{
    GString *text = g_string_new(NULL);
    for (int i = 0; i < QUANTITIES; i++) {
        const Measurement *now = unit_measurement(unit, (Quantity)i);
        if (sample->value[i] == DECIMAL_NONE || limit_or_default(spec, (Quantity)i).excluded)
            continue;
        if (!now || now->value == DECIMAL_NONE) {
            list_if(text, true, "%s not measured", quantity_info((Quantity)i)->title);
            continue;
        }
        double was = decimal_to_double(sample->value[i]);
        double moved = fabs(decimal_to_double(now->value) - was);
        list_if(text, moved > fabs(was) * most_percent / 100 && moved > 2.5 * pow(10, -now->places),
                "%s %s, approved at %s", now->title,
                amount_text(now->value, now->places, now->unit).text,
                amount_text(sample->value[i], now->places, now->unit).text);
    }
    return g_string_free(text, text->len == 0);
}

bool station_check_golden_unit(Station *station, Rig *rig, const Spec *spec,
                               const Operator *operator, char ** drift, GError **error)
{
    const FixtureIdentity *fixture = &rig->meters.fixture->identity;
    g_autoptr(ApprovalSample) sample =
        station_approval_sample(station, spec, fixture->simulated, error);
    if (!sample)
        return false;
    g_autoptr(Unit) unit = tester_run_alone(&(Tester){station, rig, spec, .operator = operator}, sample->serial, "golden-unit check", error);
    if (!unit || !station_begin(station, DB_WRITE, error))
        return false;
    *drift = describe_drift(spec, sample, unit, rig->site->drift_percent);
    if (!*drift)
        *drift = first_failure(spec, unit);
    db_add_golden_check(station->db, fixture->serial, sample->id, unit->id, *drift);
    return db_end(station->db, true, error);
}
