#include "station/demo.h"

#include "criteria/spec/lint.h"
#include "reports/files.h"
#include "station/records.h"
#include "station/reliability/workflow.h"

static char *serial_of(const char *lot, unsigned position)
{
    return g_strdup_printf("%s-%04u", lot, position);
}

static char *open_next_lot(Station *station, const char *module, GError **error)
{
    if (!station_create_db(station, error) || !station_begin(station, DB_READ, error))
        return NULL;
    g_autofree char *name = NULL;
    for (unsigned number = 1; !name || db_find_lot(station->db, name) != 0; number++) {
        g_free(name);
        name = g_strdup_printf("DEMO%u", number);
    }
    LotRequest request = {.name = name,
                          .module = module,
                          .size = "1200",
                          .supplier = "Demo supplier",
                          .purchase_order = "DEMO-PO",
                          .carton_size = "60",
                          .simulated = true};
    return db_end(station->db, true, error) && station_open_lot(station, &request, error)
               ? g_steal_pointer(&name)
               : NULL;
}

static char *write_file(const Demo *demo, const char *name, GString *text, GError **error)
{
    g_autofree char *path = g_build_filename(demo->folder, name, NULL);
    g_autoptr(GBytes) content = g_string_free_to_bytes(text);
    return file_write_whole(path, content, error) ? g_steal_pointer(&path) : NULL;
}

/* Two faults in one unit, and a current that only some datasheets limit. */
static char *write_faults(const Demo *demo, const char *lot, GError **error)
{
    GString *text = g_string_new("serial,fault\n");
    g_string_append_printf(text, "%s-0017,ram-bit\n%s-0017,slow-response\n%s-0017,high-current\n",
                           lot, lot, lot);
    return write_file(demo, "faults.csv", text, error);
}

static char *write_findings(const Demo *demo, const Lot *lot, GError **error)
{
    static const struct {
        unsigned position;
        const char *row;
    } seen[] = {
        {5, "spot,A,0.08,0.06,12,5"},    {23, "spot,A,0.31,0.30,30,9"},
        {41, "bubble,A,0.18,0.14,8,11"}, {58, "scratch,A,6.5,0.03,21,4"},
        {66, "spot,B,0.6,0.5,,"},
    };
    GString *text = g_string_new("serial,defect,zone,length_mm,width_mm,pos_x_mm,pos_y_mm\n");
    for (unsigned position = 1, next = 0; position <= lot->standings->len; position++) {
        g_autofree char *serial = serial_of(lot->name, position);
        bool has_finding = next < G_N_ELEMENTS(seen) && seen[next].position == position &&
                           visual_defect(&lot->spec->visual, "scratch", NULL) &&
                           visual_defect(&lot->spec->visual, "bubble", NULL);
        g_string_append_printf(text, "%s,%s\n", serial,
                               has_finding ? seen[next++].row : "none,,,,,");
    }
    return write_file(demo, "findings.csv", text, error);
}

static bool inspect_stage(Session *session, const Demo *demo, GError **error)
{
    const Lot *lot = session->lot;
    do {
        UnitOutcome outcome = UNIT_TESTED;
        unsigned index = 0;
        g_autofree char *serial = serial_of(lot->name, lot->standings->len + 1);
        if (!session_test(session, serial, &outcome, &index, error))
            return false;
        if (demo->on_unit && outcome == UNIT_TESTED)
            demo->on_unit(demo->context, session, index);
    } while (lot->standings->len < lot_sample_size(lot));
    ImportCount count;
    g_autofree char *findings = write_findings(demo, lot, error);
    return findings && station_import_findings(session->tester.station, lot->name, findings, NULL,
                                               &count, error);
}

char *station_run_demo(Station *station, const Demo *demo, GError **error)
{
    static const Operator nobody = {0};
    g_autofree char *name = open_next_lot(station, demo->module, error);
    g_autofree char *faults = name ? write_faults(demo, name, error) : NULL;
    g_autofree char *target = faults ? g_strconcat("sim:", faults, NULL) : NULL;
    g_autoptr(Session) session =
        target ? session_open(station, name, target, &nobody, false, error) : NULL;
    for (bool undrawn = true; session && undrawn;) {
        g_autoptr(Lot) lot =
            inspect_stage(session, demo, error) ? station_lot(station, name, error) : NULL;
        if (!lot)
            return NULL;
        undrawn = lot->standings->len < lot_sample_size(lot);
    }
    return session && station_close_lot(station, name, error) != LOT_OPEN ? g_steal_pointer(&name)
                                                                          : NULL;
}

/* Damp heat, where there is such a test: its report has both charts. */
static const ReliabilityTest *test_to_show(const Spec *spec)
{
    const ReliabilityTest *chosen = NULL;
    for (size_t i = 0; i < spec->reliability.count; i++) {
        const ReliabilityTest *test = &spec->reliability.tests[i];
        if (test->exposure == EXPOSURE_STORAGE && !reliability_exceeded_rating(spec, test) &&
            (!chosen || (chosen->humidity_rh == DECIMAL_NONE && test->humidity_rh != DECIMAL_NONE)))
            chosen = test;
    }
    return chosen;
}

bool station_run_demo_reliability(Station *station, const Demo *demo, const char *lot, char **name,
                                  GError **error)
{
    enum { UNITS = 5, FIRST_POSITION = 1001 };
    static const Operator nobody = {0};
    g_autoptr(Lot) stored = station_lot(station, lot, error);
    const ReliabilityTest *test = stored ? test_to_show(stored->spec) : NULL;
    *name = NULL;
    if (!test)
        return stored != NULL;
    g_autoptr(GPtrArray) serials = g_ptr_array_new_with_free_func(g_free);
    GString *looks = g_string_new("serial,defect\n");
    for (unsigned i = 0; i < UNITS; i++) {
        g_ptr_array_add(serials, serial_of(lot, FIRST_POSITION + i));
        g_string_append_printf(looks, "%s,none\n", (const char *)serials->pdata[i]);
    }
    g_autofree char *findings = write_file(demo, "run-findings.csv", looks, error);
    g_autofree char *incidents =
        findings ? write_file(demo, "chamber-faults.csv",
                              g_string_new(
                                  "fault,at,for\ndoor-open,14 h,10 min\nlink-noise,30 h,90 min\n"),
                              error)
                 : NULL;
    g_autofree char *run = g_strconcat(lot, "-R1", NULL);
    RunRequest request = {.name = run,
                          .lot = lot,
                          .test = test->name,
                          .serials = serials,
                          .chamber_faults = incidents};
    RunPace pace = {.operator= & nobody, .findings = findings};
    if (!incidents || !station_start_run(station, &request, &pace, error) ||
        !station_advance_run(station, run, &pace, error))
        return false;
    *name = g_steal_pointer(&run);
    return true;
}
