/* The nonconformance report, the certificate, tags, the inspection sheet, and a unit's history. */
#include "station/printing.h"
#include "tests/reports/stored_lots.h"

static const char *days_after_closing(int days)
{
    return query(text("SELECT date(max(created_at), '+%d days') FROM closure", days));
}

TEST(the_nonconformance_report_gives_each_failed_units_evidence)
{
    CLOSED_LOT("L1", .slow = 1, FINDINGS("spot 0.31 0.30 at 30 9.5"));
    lcdqa("ncr L1 -o ncr.pdf");
    const char *all = pdf_text("ncr.pdf");
    assert_contains(page_text("ncr.pdf", 1), text("Please reply by %s", days_after_closing(14)));
    assert_contains(all, "2 nonconforming units among the 8 inspected");
    assert_contains(all, "Unit 1, serial L1-1: minor");
    assert_contains(all, "spot φ 0.305 mm A x 30, y 9.5 mm");
    assert_contains(all, "Unit 8, serial L1-8: major");
    assert_contains(all, "Rise time 375.0 ms at most 250.0 ms fail");
    assert_contains(all, "Root cause");
    assert_lacks(all, "L1-2");
    assert_lacks(all, "allows 14 days");
    assert_tidy("ncr.pdf");
}

TEST(the_reply_date_comes_from_the_datasheet_or_the_caller)
{
    CLOSED_LOT("L1", .module = "AFE1024768I", FINDINGS("lc_leakage"));
    assert_contains(pdf_text(document_of("L1", "nonconformance")), "(clause 12.3 allows 14 days)");
    CLOSED_LOT("L2", .slow = 1,
               .module = write_file("m.yaml", "extends: LGM240128A1\nreply: {days: 45}\n"));
    assert_contains(pdf_text(document_of("L2", "nonconformance")),
                    text("Please reply by %s, 45 days", days_after_closing(45)));
    lcdqa("ncr L2 -o ncr.pdf --reply-by 2099-03-01");
    assert_contains(pdf_text("ncr.pdf"), "Please reply by 2099-03-01.");
    assert_refused(2, "not a date", "ncr L2 -o ncr.pdf --reply-by 2099-02-30");
    assert_refused(2, "before the lot was closed", "ncr L2 -o ncr.pdf --reply-by 2001-01-01");
}

static void assert_no_document(const char *lot, const char *kind, const char *why)
{
    GError *error = NULL;
    assert_null(station_lot_document(test_station(), lot, kind, NULL, &error));
    assert_true(error && error->domain == INPUT_ERROR);
    assert_error(&error, why);
}

TEST(a_nonconformance_report_needs_a_verdict_and_a_failure)
{
    OPEN_LOT("OPEN", .slow = 1);
    CLOSED_LOT("GOOD", .slow = 0);
    assert_no_document("OPEN", "nonconformance", "follows a verdict");
    assert_no_document("GOOD", "nonconformance", "no nonconforming unit");
    assert_no_document("GOOD", "invoice", "unknown document");
}

TEST(the_certificate_claims_what_was_done)
{
    CLOSED_LOT("L1", .size = "1200", .slow = 1, .purchase_order = "PO-1");
    lcdqa("certificate L1 -o c.pdf");
    const char *all = pdf_text("c.pdf");
    assert_int_equal(page_count("c.pdf"), 1);
    assert_contains(all, "Certificate of conformance");
    assert_contains(all, "on 80 of its");
    assert_contains(all, "1 nonconforming unit,");
    assert_contains(all, "Purchase order PO-1");
    assert_contains(all, "Not measured by hand");
    assert_contains(all, field(lcdqa("verify L1"), "lots.0.seal"));
    assert_tidy("c.pdf");
}

TEST(only_an_accepted_lot_has_a_certificate)
{
    OPEN_LOT("OPEN");
    OPEN_LOT("VOID");
    require(station_void_lot(test_station(), "VOID", "typo", NULL));
    CLOSED_LOT("SENT", .slow = 0);
    dispose_of("SENT", "return", "wrong revision");
    CLOSED_LOT("BAD", .slow = 1);
    dispose_of("BAD", "use-as-is", "line is waiting");
    assert_no_document("OPEN", "certificate", "is open");
    assert_no_document("VOID", "certificate", "is void");
    assert_no_document("SENT", "certificate", "disposition \"return\"");
    assert_refused(2, "only an accepted lot", "certificate BAD -o c.pdf");
    assert_false(g_file_test("c.pdf", G_FILE_TEST_EXISTS));
}

static void assert_tag(const char *lot, const char *word, const char *meaning)
{
    const char *all = pdf_text(document_of(lot, "tag"));
    assert_int_equal(occurrences(all, word), 4);
    assert_contains(all, meaning);
}

TEST(a_tag_follows_the_verdict_and_the_disposition)
{
    OPEN_LOT("L1", .slow = 1);
    assert_tag("L1", "HOLD", "under inspection");
    close_lot("L1");
    assert_tag("L1", "REJECTED", "Do not use");
    dispose_of("L1", "sort", "why");
    assert_tag("L1", "HOLD", "sorted");
    dispose_of("L1", "rework", "why");
    assert_tag("L1", "HOLD", "reworked");
    dispose_of("L1", "use-as-is", "why");
    assert_tag("L1", "ACCEPTED", "By concession: the lot was rejected");
    CLOSED_LOT("L2", .slow = 0);
    assert_tag("L2", "ACCEPTED", "Released for use");
    dispose_of("L2", "return", "why");
    assert_tag("L2", "REJECTED", "Return to the supplier");
    OPEN_LOT("L3");
    require(station_void_lot(test_station(), "L3", "typo", NULL));
    assert_tag("L3", "HOLD", "void");
}

TEST(each_carton_has_its_tag_and_each_tag_its_mark)
{
    CLOSED_LOT("L1", .size = "13", .carton_size = "3", .simulated = true);
    lcdqa("tag L1 -o t.pdf");
    const char *all = pdf_text("t.pdf");
    assert_int_equal(page_count("t.pdf"), 2);
    assert_contains(all, "Carton 5 of 5; 13 units in all");
    assert_int_equal(occurrences(all, "ACCEPTED"), 5);
    assert_int_equal(occurrences(all, "SIMULATED"), 5 + 2);
    assert_tidy("t.pdf");
}

TEST(altered_records_show_on_every_document)
{
    CLOSED_LOT("L1", .slow = 0);
    tamper("UPDATE measurement SET value = value + 1");
    assert_contains(page_text(document_of("L1", "acceptance"), 1), "SEAL BROKEN");
    assert_tag("L1", "HOLD", "differ from their seal");
    assert_no_document("L1", "certificate", "differ from their seal");
}

TEST(every_module_has_an_inspection_sheet)
{
    for (const char *const *name = shipped_modules; *name; name++) {
        write_pdf("s.pdf", station_inspection_sheet(test_station(), *name, "letter", NULL));
        const char *first = page_text("s.pdf", 1);
        assert_contains(first, module(*name)->part);
        assert_contains(first, "serial defect zone length_mm width_mm depth_mm pos_x_mm pos_y_mm");
        assert_contains(first, "Inspector");
        assert_contains(pdf_text("s.pdf"), "Never allowed");
        assert_tidy("s.pdf");
    }
    lcdqa("sheet LGM -o s.pdf");
    assert_contains(pdf_text("s.pdf"), "Viewing area 114 × 64 mm");
    assert_contains(pdf_text("s.pdf"), "Rise time at most 250 ms");
    assert_false(g_file_test("test.db", G_FILE_TEST_EXISTS));
}

TEST(a_unit_has_its_whole_history)
{
    OPEN_LOT("L1", .serials = "00", FINDINGS("spot 0.4 0.4 at 3 4"));
    attach_photo("L1", "001", "the spot", png_file(4, 4));
    close_lot("L1");
    OPEN_LOT("L2", .serials = "00", .resubmits = "L1");
    const Ran *ran = lcdqa("unit 001");
    assert_string_equal(field(ran, "inspections.0.verdict"), "minor");
    assert_string_equal(field(ran, "inspections.0.lot_verdict"), "rejected");
    assert_string_equal(field(ran, "inspections.0.photos"), "1");
    assert_string_equal(field(ran, "inspections.1.lot"), "L2");
    assert_string_equal(field(ran, "inspections.1.verdict"), "pass");
    const char *shown = run("lcdqa unit 001")->out;
    assert_contains(shown, "Unit 1 of lot L1 from Acme, which is rejected");
    assert_contains(shown, "x 3, y 4 mm");
    assert_contains(shown, "photo: the spot");
    assert_contains(shown, "196.0 ms");
    assert_refused(2, "no unit with serial \"1\"", "unit 1");
}

RUN_CASES(CASE(the_nonconformance_report_gives_each_failed_units_evidence),
          CASE(the_reply_date_comes_from_the_datasheet_or_the_caller),
          CASE(a_nonconformance_report_needs_a_verdict_and_a_failure),
          CASE(the_certificate_claims_what_was_done), CASE(only_an_accepted_lot_has_a_certificate),
          CASE(a_tag_follows_the_verdict_and_the_disposition),
          CASE(each_carton_has_its_tag_and_each_tag_its_mark),
          CASE(altered_records_show_on_every_document), CASE(every_module_has_an_inspection_sheet),
          CASE(a_unit_has_its_whole_history))
