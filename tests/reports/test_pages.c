/* The flowing document, and how files are written. */
#include "reports/files.h"
#include "reports/pdf/document.h"
#include "tests/reports/stored_lots.h"

#include <signal.h>
#include <string.h>

static const Letterhead plain = {0};

static const char *pdf_of_table(Table *taken)
{
    g_autoptr(Document) document = document_new(&plain, "Title", "Subject", false, NULL);
    document_take_table(document, taken);
    return write_pdf("t.pdf", document_finish(document, NULL));
}

TEST(every_script_prints_and_extracts)
{
    static const char *const texts[] = {"φ ≤ 0.30 µm ± 5 Ω", "Zażółć gęślą jaźń", "Ёлка Щит",
                                        "深圳市液晶有限公司", "(a) \\ b)) <c>"};
    Table *table = table_new("Надпись 表", "Text|Łódź");
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        table_field(table, texts[i], "x");
    const char *all = pdf_text(pdf_of_table(table));
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        assert_contains(all, texts[i]);
    assert_contains(all, "Надпись 表");
    assert_string_equal(run("pdftotext t.pdf -")->err, "");
    const char *fonts = run("pdffonts t.pdf")->out;
    assert_contains(fonts, "DroidSansFallback");
    assert_int_equal(occurrences(fonts, " yes "), 2 * 3); /* each is embedded, with its Unicode */
}

static bool has_ink(const char *pixels, size_t width, Box box)
{
    for (size_t y = (size_t)box.y; y < (size_t)(box.y + box.height); y++)
        for (size_t x = (size_t)box.x; x < (size_t)(box.x + box.width); x++)
            if ((uint8_t)pixels[y * width + x] < 0x80)
                return true;
    return false;
}

/* These are put together from parts, and each reaches all four sides of its square. */
TEST(chinese_characters_print_whole)
{
    enum { SIZE = 60, COUNT = 6, WIDTH = SIZE * COUNT, SIDE = SIZE / 4 };
    g_autoptr(Document) document = document_new_untitled(&plain, "", "", false, NULL);
    canvas_text(document->canvas, (Point){0, 100 + 0.86 * SIZE}, "深液晶显技限",
                (TextStyle){SIZE, false, INK}, ALIGN_LEFT);
    write_pdf("t.pdf", document_finish(document, NULL));
    run("pdftoppm -gray -r 72 -y 100 -W %d -H %d -singlefile t.pdf t", WIDTH, SIZE);
    const char *pixels = strstr(read_file("t.pgm"), "255\n");
    require(pixels != NULL);
    for (int x = 0; x < WIDTH; x += SIZE) {
        const Box sides[] = {{x, 0, SIDE, SIZE},
                             {x + SIZE - SIDE, 0, SIDE, SIZE},
                             {x, 0, SIZE, SIDE},
                             {x, SIZE - SIDE, SIZE, SIDE}};
        for (size_t i = 0; i < G_N_ELEMENTS(sides); i++)
            assert_true(has_ink(pixels + strlen("255\n"), WIDTH, sides[i]));
    }
}

TEST(what_no_font_holds_is_marked_and_not_dropped)
{
    Table *table = table_new(NULL, "|");
    table_field(table, "a😀b",
                "c\xFF"
                "d\xE6");
    assert_contains(pdf_text(pdf_of_table(table)), "a�b c�d�");
}

TEST(a_word_that_is_too_long_is_broken_and_loses_nothing)
{
    Table *table = table_new(NULL, "Left|Right");
    table_field(table, repeated("W", 700), repeated("液", 400));
    const char *all = pdf_text(pdf_of_table(table));
    assert_int_equal(occurrences(all, "W"), 700);
    assert_int_equal(occurrences(all, "液"), 400);
    assert_tidy("t.pdf");
}

TEST(a_row_that_is_taller_than_a_page_goes_on_under_its_headings)
{
    Table *table = table_new("Long", "Left|Right");
    table_field(table, "x", repeated("word ", 3000));
    const char *all = pdf_text(pdf_of_table(table));
    assert_true(page_count("t.pdf") > 1);
    assert_int_equal(occurrences(all, "word"), 3000);
    assert_int_equal(occurrences(all, "Left Right"), page_count("t.pdf"));
    assert_tidy("t.pdf");
}

TEST(a_title_stays_with_its_first_row)
{
    for (int room = 40; room <= 160; room += 40) {
        g_autoptr(Document) document = document_new(&plain, "Title", "Subject", false, NULL);
        Table *table = table_new("Findings", "Left|Right");
        table->note = g_strdup("A note");
        table_field(table, "first", "1\n2\n3\n4\n5\n6");
        document_reserve(document, document_room(document) - room);
        document_take_table(document, table);
        write_pdf("t.pdf", document_finish(document, NULL));
        assert_contains(page_text("t.pdf", page_count("t.pdf")),
                        "Findings A note Left Right first 1 2 3 4 5 6");
    }
}

TEST(a_full_disk_leaves_the_old_file_and_no_other)
{
    CLOSED_LOT("L1", .slow = 0);
    static const char *const commands[][2] = {{"report", "out/a.pdf"},
                                              {"export", "out/a.json"},
                                              {"export", "out/a.xlsx"},
                                              {"export", "out/a.csv"}};
    signal(SIGXFSZ, SIG_IGN);
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++) {
        write_file(commands[i][1], "old");
        const Ran *ran = run("prlimit --fsize=2000 %s %s L1 -o %s", build_path("lcdqa"),
                             commands[i][0], commands[i][1]);
        assert_int_equal(ran->status, 3);
        assert_contains(ran->err, text("cannot write %s", commands[i][1]));
        assert_string_equal(read_file(commands[i][1]), "old");
    }
    assert_string_equal(run("ls -A out")->out, "a.csv\na.json\na.pdf\na.xlsx\n");
}

TEST(what_must_not_be_lost_is_never_overwritten)
{
    static const char *const targets[][2] = {
        {"test.db", "a database"},         {"test.db-wal", "a database"},
        {"copy.db", "a database"},         {"test.db.key", "secret key"},
        {"test.db.seals", "log of seals"}, {"nowhere/a.pdf", "no such folder"},
        {".", "a folder or a device"}};
    CLOSED_LOT("L1", .slow = 0);
    require(db_backup(test_station()->db, "copy.db", NULL));
    for (size_t i = 0; i < G_N_ELEMENTS(targets); i++) {
        GError *error = NULL;
        assert_false(file_write_whole(targets[i][0], png_file(1, 1), &error));
        assert_error(&error, targets[i][1]);
    }
    assert_string_equal(field(lcdqa("verify"), "checked"), "1");
}

RUN_CASES(CASE(every_script_prints_and_extracts), CASE(chinese_characters_print_whole),
          CASE(what_no_font_holds_is_marked_and_not_dropped),
          CASE(a_word_that_is_too_long_is_broken_and_loses_nothing),
          CASE(a_row_that_is_taller_than_a_page_goes_on_under_its_headings),
          CASE(a_title_stays_with_its_first_row),
          CASE(a_full_disk_leaves_the_old_file_and_no_other),
          CASE(what_must_not_be_lost_is_never_overwritten))
