#include "db/calibration.h"
#include "db/photos.h"
#include "db/units.h"
#include "station/printing.h"
#include "station/records.h"
#include "tests/reports/stored_lots.h"

#include <string.h>

static const char *digest_of(const char *path)
{
    return text("%.64s", run("sha256sum '%s'", path)->out);
}

/* The plans are those of MIL-STD-105E for letter J: AQL 0.65 accepts on 1, AQL 1.0 on 2. */
TEST(page_one_is_the_summary_and_the_rest_its_evidence)
{
    CLOSED_LOT(
        "L1", .size = "1200", .purchase_order = "PO-4711", .slow = 2,
        FINDINGS("spot 0.31 0.30 at 30 9", "spot 0.15 0.15 at 50 20", "spot 0.4 0.4 at - -"));
    lcdqa("report L1 -o report.pdf");
    const char *first = page_text("report.pdf", 1);
    assert_contains(first,
                    "REJECTED Class major has 2 nonconforming units, and its plan rejects on 2.");
    assert_contains(first,
                    "Lot L1 Supplier Acme Purchase order PO-4711 Module LGM240128A1-NSW-BBW");
    assert_contains(first, "1200 units; sample 80, of which 80 drawn");
    assert_contains(first, "MIL-STD-105E, level II, single sampling");
    assert_contains(first, "Ac Re Found Result major 0.65 normal J 80 80 1 2 2 REJECT "
                           "minor 1.0 normal J 80 80 2 3 2 accept");
    assert_contains(first, "Not measured by hand, although the datasheet samples it: TAB bond");
    assert_contains(first, "Inspector Quality engineer Supplier's representative");
    assert_contains(first, text("Seal %s", field(lcdqa("verify L1"), "lots.0.seal")));
    assert_lacks(first, "Nonconforming units");

    const char *all = pdf_text("report.pdf");
    assert_contains(all, "80 L1-80 major Rise time 375.0 ms: over the maximum of 250.0 ms 7");
    assert_contains(all, "1 L1-1 minor spot φ 0.305 mm: over 0.30, none allowed 12.2 note 3");
    assert_contains(all, "Rise time 2 (50 %) spot 2 (100 %)");
    assert_contains(all, "2 findings: × on a nonconforming unit");
    assert_contains(all, "Not shown, for want of a position: 1.");
    assert_contains(all, "Rise time ms at most 250.0 80 196.0 204.3 375.0 2 7");
    assert_contains(all, "φ is (length + width) / 2");
    assert_contains(all, "consumer's point 4.78"); /* (1 − p)^80 + 80 p (1 − p)^79 = 0.1 */
    assert_contains(all, "serial FX-7");
    assert_contains(all, field(lcdqa("key"), "public_key"));
    assert_lacks(all, "SIMULATED");
    assert_lacks(all, "BROKEN");
    assert_tidy("report.pdf");
}

TEST(every_page_is_numbered_and_marked_on_both_papers)
{
    static const char *const papers[][2] = {{"a4", "595.276 x 841.89"}, {"letter", "612 x 792"}};
    CLOSED_LOT("L1", .simulated = true);
    for (size_t i = 0; i < G_N_ELEMENTS(papers); i++) {
        write_pdf("r.pdf", station_lot_document(test_station(), "L1", "acceptance",
                                                &(PrintOptions){.paper = papers[i][0]}, NULL));
        unsigned pages = page_count("r.pdf");
        assert_true(pages > 1);
        assert_int_equal(occurrences(run("pdfinfo -l 99 r.pdf")->out, papers[i][1]), pages);
        for (unsigned page = 1; page <= pages; page++)
            assert_contains(page_text("r.pdf", page),
                            text("SIMULATED: no real unit was tested page %u of %u", page, pages));
        assert_tidy("r.pdf");
    }
    assert_refused(2, "paper", "report L1 -o r.pdf --paper a3");
}

/* Sixteen each of 196 to 204 have s = √(640 / 79) = 2.846, and 50 / 3s = 5.856. */
TEST(cpk_comes_with_its_n_or_is_withheld)
{
    CLOSED_LOT("BIG", .size = "1200");
    CLOSED_LOT("SMALL", .size = "8");
    assert_contains(pdf_text(document_of("BIG", "acceptance")), "n 80, s 2.85, Cpk 5.86");
    assert_contains(pdf_text(document_of("SMALL", "acceptance")), "Cpk withheld: n is under 30");
}

static void add_unmeasured_retest(Db *db, int64_t unit)
{
    g_autoptr(Check) check = check_new("timing");
    Limit limit = limit_or_default(module("LGM"), QUANTITY_FALL_TIME);
    db_add_attempt_note(db, unit, &(AttemptNote){2, NOTE_RETEST, .reason = (char *)"reseated"});
    check->attempt = 2;
    check_state(check, &limit, RESULT_NOT_RUN, "no light sensor");
    check_conclude(check, false);
    db_add_check(db, unit, check);
}

TEST(all_that_bore_on_the_verdict_is_listed)
{
    OPEN_LOT("L1", .slow = 1, FINDINGS("spot 0.15 0.15 at - -; spot 0.15 0.15 at - -"));
    require(station_rule_on_review(test_station(), "L1", "L1-1", NULL, true, "far apart", NULL));
    require(station_set_attempt_aside(test_station(), "L1", "L1-8", 1, "loose cable", NULL));
    Db *db = begin_writing();
    db_add_waiver(db, db_find_lot(db, "L1"), "the lab is closed");
    add_unmeasured_retest(db, unit_id("L1", "L1-8"));
    end_writing();

    const char *all = pdf_text(document_of("L1", "acceptance"));
    assert_contains(all, "This report is provisional.");
    assert_contains(all, "An engineer waived the fixture's calibration");
    assert_contains(all, "the lab is closed");
    assert_contains(all, "Retests, corrections, rulings and station faults: 3");
    assert_contains(all, "Attempt 1 set aside. It had failed: Rise time 375.0 ms");
    assert_contains(all, "Retested as attempt 2 reseated");
    assert_contains(all, "Ruled acceptable");
    assert_contains(all, "Not measured Quantity Units Why Fall time 1 no light sensor");
    assert_lacks(all, "Seal");
}

TEST(history_and_switching_are_as_of_the_lot)
{
    CLOSED_LOT("OTHER", .supplier = "Zenith");
    CLOSED_LOT("PRACTICE", .simulated = true);
    CLOSED_LOT("L1", .slow = 1);
    OPEN_LOT("LATE");
    CLOSED_LOT("L2", .slow = 2);
    const char *before = digest_of(document_of("L2", "acceptance"));
    const char *all = pdf_text("acceptance.pdf");
    assert_contains(all, " 8 8 1 rejected L2 (this lot) ");
    assert_contains(all, "tightened: lots L1 and L2 rejected");
    assert_lacks(all, "OTHER");
    assert_lacks(all, "PRACTICE");

    close_lot("LATE");
    CLOSED_LOT("L3", .slow = 1);
    dispose_of("L1", "return", "as agreed");
    assert_int_equal(
        run("env TZ=Asia/Shanghai LC_ALL=C.UTF-8 %s report L2 -o again.pdf", build_path("lcdqa"))
            ->status,
        0);
    assert_string_equal(digest_of("again.pdf"), before);

    dispose_of("L2", "sort", "line is waiting");
    assert_contains(page_text(document_of("L2", "acceptance"), 1), "Sort 100 %: line is waiting");
    assert_lacks(pdf_text("acceptance.pdf"), "BROKEN");
}

TEST(reliability_runs_are_listed_and_sealed_as_they_end)
{
    CLOSED_LOT("L1", .simulated = true);
    lcdqa("reliability start R1 --lot L1 --test hot_storage --simulated --chamber sim --for 5min "
          "--serials %s --findings %s",
          write_serials("S", 1), write_findings("S", 1, ""));
    assert_contains(pdf_text(document_of("L1", "acceptance")), "Reliability runs: 1, listed below");
    lcdqa("reliability abort R1 --reason 'chamber needed'");
    const char *all = pdf_text(document_of("L1", "acceptance"));
    assert_contains(all, "aborted");
    assert_lacks(all, "BROKEN");
    lcdqa("verify");
    tamper("UPDATE reliability_sample SET temperature = 0");
    assert_contains(run("lcdqa verify")->out,
                    "lot L1: its records differ from the seal (reliability_sample: altered)");
    tamper("DELETE FROM seal WHERE id = 2");
    assert_contains(run("lcdqa verify")->out, "a reliability run that no seal covers");
}

TEST(photos_are_shown_and_a_damaged_one_is_owned_up_to)
{
    GBytes *sound = png_file(64, 48);
    OPEN_LOT("L1", FINDINGS("spot 0.4 0.4"));
    attach_photo("L1", "L1-1", "the spot", sound);
    attach_photo("L1", "L1-1", "cut short",
                 KEEP(g_bytes_new_from_bytes(sound, 0, 60), g_bytes_unref));
    attach_photo("L1", "L1-2", "no JPEG",
                 KEEP(g_bytes_new("\xFF\xD8\xFF\xE0....", 8), g_bytes_unref));
    int64_t mistake = attach_photo("L1", "L1-1", "a thumb", png_file(10, 10));
    db_withdraw_photo(begin_writing(), mistake, "wrong file");
    end_writing();
    close_lot("L1");

    const char *all = pdf_text(document_of("L1", "acceptance"));
    assert_contains(all, "L1-1: the spot");
    assert_int_equal(occurrences(all, "This photo cannot be shown"), 2);
    assert_lacks(all, "a thumb");
    assert_int_equal(occurrences(run("pdfimages -list acceptance.pdf")->out, " 64    48 "), 1);
    all = pdf_text(document_of("L1", "nonconformance"));
    assert_contains(all, "L1-1: the spot");
    assert_lacks(all, "no JPEG");
}

TEST(the_letterhead_comes_from_the_station_file)
{
    CLOSED_LOT("L1", .size = "8");
    write_pdf("logo.png", g_bytes_ref(png_file(90, 30)));
    g_setenv("LCDQA_STATION",
             write_file("station.yaml", "company: Zakład Łódź\nform_number: QF-12 rev C\n"
                                        "logo: logo.png\npaper: letter\n"),
             TRUE);
    assert_contains(page_text(document_of("L1", "acceptance"), 1),
                    "Zakład Łódź Shipment acceptance");
    assert_int_equal(occurrences(pdf_text("acceptance.pdf"), "QF-12 rev C"),
                     page_count("acceptance.pdf"));
    assert_contains(run("pdfinfo acceptance.pdf")->out, "612 x 792");
    assert_contains(run("pdfimages -list -l 1 acceptance.pdf")->out, " 90    30 ");

    write_file("logo.png", "GIF89a");
    assert_refused(2, "logo.png is no sound PNG or JPEG", "report L1 -o r.pdf");
    assert_false(g_file_test("r.pdf", G_FILE_TEST_EXISTS));
}

TEST(page_one_holds_the_longest_of_everything)
{
    const char *name = repeated("批", NAME_MOST_CHARACTERS);
    const char *reason = text("%sFIN", repeated("Żółć żółć ", 199));
    g_setenv("LCDQA_STATION",
             write_file("station.yaml", text("company: %s\nform_number: %s\npaper: letter\n",
                                             repeated("Компания ", 60), repeated("QF", 90))),
             TRUE);
    CLOSED_LOT(name, .module = "AMG12832AR", .serials = repeated("W", 60),
               .supplier = repeated("深圳", LONG_NAME_MOST_CHARACTERS / 2),
               .purchase_order = repeated("W", NAME_MOST_CHARACTERS), FINDINGS("spot 0.9 0.9"));
    for (int i = 0; i < 3; i++)
        dispose_of(name, "return", reason);
    const char *first = page_text(document_of(name, "acceptance"), 1);
    assert_contains(first, "REJECTED");
    assert_contains(first, "Found against the plan");
    assert_contains(first, "Supplier's representative");
    assert_contains(first, "Seal ");
    assert_int_equal(occurrences(first, "深"), LONG_NAME_MOST_CHARACTERS / 2);
    assert_int_equal(occurrences(pdf_text("acceptance.pdf"), "FIN"), 3);
    assert_tidy("acceptance.pdf");
    assert_tidy(document_of(name, "nonconformance"));
    assert_tidy(document_of(name, "tag"));
}

TEST(classes_that_do_not_fit_move_to_page_two)
{
    g_autoptr(GString) yaml = g_string_new("extends: LGM240128A1\nclasses:\n");
    for (int i = 0; i < 29; i++)
        g_string_append_printf(yaml, "  extra_%d: {aql: 2.5, grade: minor, counts: [minor]}\n", i);
    CLOSED_LOT("L1", .module = write_file("many.yaml", yaml->str));
    const char *first = page_text(document_of("L1", "acceptance"), 1);
    assert_contains(first, "This summary goes on at the top of page 2. Inspector");
    assert_contains(page_text("acceptance.pdf", 2), "Found against the plan");
}

TEST(a_sample_of_1250_is_as_tidy_as_one_of_8)
{
    CLOSED_LOT("L1", .size = "500000", .plan = {.fixed_n = "1250", .fixed_ac = "21"}, .slow = 70);
    unsigned pages = page_count(document_of("L1", "acceptance"));
    const char *all = pdf_text("acceptance.pdf");
    assert_contains(all, "sample 1250, of which 1250 drawn");
    assert_contains(all, "1250 L1-1250 pass recorded recorded fail none major");
    assert_int_equal(occurrences(all, " pass recorded recorded "), 1250);
    assert_int_equal(occurrences(all, "No. Serial Class What was found"), 2);
    assert_in_range(occurrences(all, "No. Serial Function Contrast"), 1250 / 49, pages);
    assert_contains(all, text("page %u of %u", pages, pages));
    assert_tidy("acceptance.pdf");
}

RUN_CASES(CASE(page_one_is_the_summary_and_the_rest_its_evidence),
          CASE(every_page_is_numbered_and_marked_on_both_papers),
          CASE(cpk_comes_with_its_n_or_is_withheld), CASE(all_that_bore_on_the_verdict_is_listed),
          CASE(history_and_switching_are_as_of_the_lot),
          CASE(reliability_runs_are_listed_and_sealed_as_they_end),
          CASE(photos_are_shown_and_a_damaged_one_is_owned_up_to),
          CASE(the_letterhead_comes_from_the_station_file),
          CASE(page_one_holds_the_longest_of_everything),
          CASE(classes_that_do_not_fit_move_to_page_two),
          CASE(a_sample_of_1250_is_as_tidy_as_one_of_8))
