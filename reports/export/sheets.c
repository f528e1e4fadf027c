#include "reports/export/sheets.h"

#include "reports/lot_views.h"

enum { LOTS, CLASSES, UNITS, MEASUREMENTS, FINDINGS, SHEETS };

const char *const sheet_names[] = {"lots", "classes", "units", "measurements", "findings", NULL};

void sheets_start(Workbook *book)
{
    static const char *const headings[SHEETS] = {
        "lot,simulated,module,supplier,purchase_order,size,drawn,resubmits,verdict,disposition,"
        "opened_at,opened_by,closed_at,closed_by",
        "lot,simulated,class,aql,severity,n,inspected,ac,re,found,decision",
        "lot,simulated,position,serial,verdict,function,contrast,current,timing,reasons",
        "lot,simulated,serial,check_name,attempt,set_aside,quantity,result,value,unit,min,max,"
        "clause,detail,recorded_at,recorded_by",
        "lot,simulated,serial,defect,zone,power,length_mm,width_mm,depth_mm,pos_x_mm,pos_y_mm",
    };
    for (int sheet = 0; sheet < SHEETS; sheet++)
        workbook_add_sheet(book, sheet_names[sheet], headings[sheet]);
}

static void add_count(Workbook *book, int64_t count)
{
    workbook_number(book, count * DECIMAL_ONE, 0);
}

static void start_row(Workbook *book, int sheet, const Lot *lot)
{
    workbook_row(book, sheet);
    workbook_text(book, lot->name);
    workbook_text(book, lot->simulated ? "yes" : "no");
}

static void add_stamp(Workbook *book, const Stamp *stamp)
{
    workbook_text(book, stamp->at);
    workbook_text(book, stamp->by);
}

static void add_class(Workbook *book, const Lot *lot, const LotClass *class)
{
    const Stage *stage = lot_class_stage(class);
    start_row(book, CLASSES, lot);
    workbook_text(book, class->class->name);
    workbook_text(book, class->has_aql ? aql_name(class->class->aql) : NULL);
    workbook_text(book, severity_name(class->severity));
    add_count(book, class->sample);
    add_count(book, class->inspected);
    workbook_number(book, stage->ac == CANNOT_ACCEPT ? DECIMAL_NONE : stage->ac * DECIMAL_ONE, 0);
    add_count(book, stage->re);
    add_count(book, class->found);
    workbook_text(book, lot_verdict_name(class->decision));
}

void sheets_add_lot(Workbook *book, const Lot *lot)
{
    const Disposition *disposition = lot_disposition(lot);
    start_row(book, LOTS, lot);
    workbook_text(book, lot->spec->part);
    workbook_text(book, lot->supplier);
    workbook_text(book, lot->purchase_order);
    add_count(book, lot->size);
    add_count(book, lot->standings->len);
    workbook_text(book, lot->resubmits);
    workbook_text(book, lot_verdict_name(lot->verdict));
    workbook_text(book, disposition ? disposition_name(disposition->kind) : NULL);
    add_stamp(book, &lot->opened);
    add_stamp(book, &lot->closed);
    for (size_t i = 0; i < lot->spec->class_count; i++)
        add_class(book, lot, &lot->classes[i]);
}

static void add_measurements(Workbook *book, const Lot *lot, const Unit *unit, const Check *check)
{
    for (unsigned i = 0; i < check->measurements->len; i++) {
        const Measurement *m = check->measurements->pdata[i];
        start_row(book, MEASUREMENTS, lot);
        workbook_text(book, unit->serial);
        workbook_text(book, check->name);
        add_count(book, check->attempt);
        workbook_text(book, unit_note(unit, check->attempt, NOTE_SET_ASIDE) ? "yes" : "no");
        workbook_text(book, m->quantity);
        workbook_text(book, result_name(m->result));
        workbook_number(book, m->value, m->places);
        workbook_text(book, m->unit);
        workbook_number(book, m->min, 0);
        workbook_number(book, m->max, 0);
        workbook_text(book, m->clause);
        workbook_text(book, m->detail);
        add_stamp(book, &check->stamp);
    }
}

static void add_findings(Workbook *book, const Lot *lot, const Unit *unit)
{
    g_autoptr(GArray) findings = unit_findings(unit);
    for (unsigned i = 0; i < findings->len; i++) {
        const Finding *f = &g_array_index(findings, Finding, i);
        const Decimal sizes[] = {f->length, f->width, f->depth, f->x, f->y};
        start_row(book, FINDINGS, lot);
        workbook_text(book, unit->serial);
        workbook_text(book, f->defect->name);
        workbook_text(book, lot->spec->visual.zones[f->zone].name);
        workbook_text(book, power_name(f->power));
        for (size_t s = 0; s < G_N_ELEMENTS(sizes); s++)
            workbook_number(book, sizes[s], 0);
    }
}

static char *reasons_text(const Lot *lot, const Unit *unit)
{
    g_autoptr(GPtrArray) reasons = unit_reasons(lot->spec, unit);
    GString *text = g_string_new(NULL);
    enum { MOST_BYTES = 30000 }; /* a cell holds 32,767 characters */
    for (unsigned i = 0; i < reasons->len; i++) {
        g_autofree char *sentence = reason_sentence(reasons->pdata[i]);
        if (text->len > MOST_BYTES) {
            g_string_append_printf(text, "; and %u more", reasons->len - i);
            break;
        }
        g_string_append_printf(text, "%s%s", i > 0 ? "; " : "", sentence);
    }
    return g_string_free(text, FALSE);
}

void sheets_add_unit(Workbook *book, const Lot *lot, const Unit *unit)
{
    g_autofree char *reasons = reasons_text(lot, unit);
    start_row(book, UNITS, lot);
    add_count(book, unit->position);
    workbook_text(book, unit->serial);
    workbook_text(book, verdict_name(unit_standing(lot->spec, unit).verdict));
    for (int kind = 0; kind < CHECK_KINDS; kind++) {
        const Check *check = unit_check(unit, check_name((CheckKind)kind));
        workbook_text(book, result_name(check ? check->result : RESULT_NOT_RUN));
    }
    workbook_text(book, reasons);
    for (unsigned i = 0; i < unit->checks->len; i++)
        add_measurements(book, lot, unit, unit->checks->pdata[i]);
    add_findings(book, lot, unit);
}
