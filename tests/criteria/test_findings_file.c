/* Findings, serial lists and other sheets, as people save them. */
#include "criteria/input/serials.h"
#include "criteria/sampling/limit_numbers.h"
#include "criteria/visual/findings_file.h"
#include "station/sim/population.h"
#include "tests/support/findings.h"

#define HEADER "serial,defect,zone,length_mm,width_mm,depth_mm,pos_x_mm,pos_y_mm\n"

static const char *findings_in(const char *path, const char *encoding)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) units = findings_read(module("LGM"), path, encoding, &error);
    GString *summary = g_string_new(error ? error->message : NULL);
    for (unsigned i = 0; units && i < units->len; i++) {
        const UnitFindings *unit = units->pdata[i];
        g_string_append_printf(summary, "[%s", unit->serial);
        for (unsigned f = 0; f < unit->findings->len; f++)
            finding_describe(&g_array_index(unit->findings, Finding, f),
                             g_string_append(summary, " "));
        g_string_append(summary, "]");
    }
    return keep(g_string_free(summary, FALSE), g_free);
}

static const char *findings(const char *content)
{
    return findings_in(write_file("f.csv", content), NULL);
}

static const char *saved_as(const char *content, const char *encoding)
{
    gsize length = 0;
    const char *bytes =
        keep(g_convert(content, -1, encoding, "UTF-8", NULL, &length, NULL), g_free);
    return write_bytes("f.csv", bytes, length);
}

TEST(every_way_of_saving_gives_the_same)
{
    static const char *const ways[] = {
        HEADER "007,spot,A,0.15,0.15,,2,2\n008,none,,,,,,\n",
        "\xEF\xBB\xBFserial,defect,length_mm,width_mm\r\n007,spot,0.15,0.15\r\n008,none\r\n",
        "serial,defect,length_mm,width_mm\r007,spot,0.15,0.15\r008,none",
        "sep=;\nserial;defect;length_mm;width_mm\n007;spot;0,15;0,15\n008;none;;\n",
        "serial\tdefect\tlength_mm\twidth_mm\n007\tspot\t0,15\t0.15\n008\tnone\t\t\n",
        "serial,defect,length_mm,width_mm\n\"007\",\"spot\",\"0,15\",\"0,15\"\n008,none,,\n",
        "Lot 12; 5\" modules,,\n\n,,\nWidth (mm),Note,LENGTH MM,Defect, Serial \n0.15 "
        "mm,\"two\nlines\",150 µm,Black Spot,007\n,,,,\n\n,,,NONE,008\n",
        "serial,defect,length_mm,width_mm\n=\"007\",spot,1.5E-01,0.15000000000000002\nserial,"
        "defect,length_mm,width_mm\n\u00a0008 ,none,-,-,\n",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(ways); i++)
        assert_string_equal(findings(ways[i]), "[007 spot φ 0.15 mm][008]");
}

TEST(encodings_are_told_apart_or_asked_for)
{
    static const char *const cases[][3] = {
        {"UTF-16", "Łódź-1", NULL},
        {"UTF-16LE", "Łódź-1", NULL},
        {"UTF-16BE", "样品-1", NULL},
        {"WINDOWS-1252", "Müller-1", NULL},
        {"GBK", "样品-1", NULL},
        {"GBK", "甲1", "gbk"},
        {"WINDOWS-1252", "Größe", "windows-1252"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const char *path = saved_as(text("serial,defect\r\n%s,none\r\n", cases[i][1]), cases[i][0]);
        assert_string_equal(findings_in(path, cases[i][2]), text("[%s]", cases[i][1]));
        if (cases[i][2])
            assert_contains(findings_in(path, NULL),
                            "f.csv:2: cannot tell whether this is Windows-1252 or GBK");
    }
    assert_contains(findings_in("f.csv", "klingon"), "unknown encoding");
    assert_contains(findings_in("f.csv", "utf-8"), "f.csv:2: not valid utf-8");
}

TEST(a_stray_byte_does_not_garble_the_other_serials)
{
    assert_contains(findings("serial,defect,note\nMüller-1,none,\n2,none,20\xB0\n"),
                    "f.csv:3: not valid UTF-8");
}

TEST(a_message_quotes_whole_characters_on_one_line)
{
    g_autoptr(GString) name = g_string_new(NULL);
    for (int i = 0; i < 70; i++)
        g_string_append(name, "点");
    const char *said = findings(text(HEADER "1,%s\n", name->str));
    assert_true(g_utf8_validate(said, -1, NULL));
    assert_contains(said, "点…\"");
    assert_contains(findings(HEADER "1,\"odd\nmark\"\n"), "\"odd\uFFFDmark\"");
}

TEST(a_bad_row_gives_file_line_and_cause)
{
    static const char *const cases[][2] = {
        {"1,scrach,A,1,0.02", "unknown defect \"scrach\"; did you mean \"scratch\"?"},
        {"1,spot,A,-0.2,0.2", "length_mm -0.2 is negative"},
        {"1,spot,A,0.2", "spot needs its width_mm"},
        {"1,chip_1,A,1,0.2", "needs its depth_mm"},
        {"1,spot,A,big,0.2", "length_mm: \"big\" is not a number"},
        {"1,spot,A,0.2 V,0.2", "measures voltage"},
        {"1,spot,A,2000,0.2", "beyond any module"},
        {"1,spot,Z,0.2,0.2", "unknown zone \"Z\"; use A or B"},
        {"1,spot,A,0.2,0.2,,114.1,5", "pos_x_mm 114.1 is off the glass"},
        {"1,spot,A,0.2,0.2,,5,-1", "pos_y_mm -1 is off the glass"},
        {"1,spot,B,0.2,0.2,,145,5", "off the glass"},
        {"1,spot,A,0.2,0.2,,5,", "needs both"},
        {"1,,A", "the defect is missing"},
        {"1,none,A,0.4,0.4", "\"none\" has no size"},
        {",spot,A,0.2,0.2", "the serial is empty"},
        {"1.23E+11,none", "serial \"1.23E+11\" has lost its digits"},
        {"1,spot,A,0,15,0,15,,2,2", "if 0,15 is one number"},
        {"1,spot,A,0,15,0,15", "has a length of 0"},
        {"1,none,,,,,,,stray", "\"stray\" stands under no heading"},
        {"1,\"spot,A,0.2,0.2\n2,lc_leakage", "a quote is opened and never closed"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const char *said = findings(text(HEADER "0,none\n\n%s\n", cases[i][0]));
        assert_contains(said, "f.csv:4: ");
        assert_contains(said, cases[i][1]);
    }
}

TEST(a_bad_file_is_named_for_what_it_is)
{
    assert_contains(findings(""), "no header row with the columns serial and defect");
    assert_contains(findings("serial,defect,Length,length_mm\n"),
                    "two columns are headed \"length_mm\"");
    assert_contains(findings("serial,defect\n1,none\ndefect,serial\n"), "f.csv:3: a second header");
    assert_contains(findings("PK\3\4..."), "save it as CSV");
    assert_contains(findings_in(write_bytes("f.csv", "serial,defect\n1,none\0x\n", 23), NULL),
                    "not a text file");
    assert_contains(findings_in("absent.csv", NULL), "absent.csv: No such file");
    assert_contains(findings_in(".", NULL), "Is a directory");
    assert_contains(findings_in("/dev/zero", NULL), "larger than the limit of 32 MiB");

    g_autoptr(GString) many = g_string_new(HEADER);
    for (int i = 0; i <= UNIT_MOST_FINDINGS; i++)
        g_string_append(many, "1,spot,A,0.1,0.1\n");
    assert_contains(findings(many->str), "f.csv:502: unit 1 has more than 500 findings");
}

static const char *serials(const char *content)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) list = serials_read(write_file("s.txt", content), NULL, &error);
    if (!list)
        return text("%s", error->message);
    g_ptr_array_add(list, NULL);
    return keep(g_strjoinv("|", (char **)list->pdata), g_free);
}

TEST(serial_lists_as_people_save_them)
{
    static const char *const ways[] = {
        "007\n008\n",
        "\xEF\xBB\xBF 007 \r\n\r\n008",
        "Serial\n007\n008\n",
        "\"007\",,\n,,\n\"008\",,\n",
        "Serials of lot 12\n\n007\n008\n",
        "Goods in\nCarton;Serial No.\n1;007\n1;008\n",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(ways); i++)
        assert_string_equal(serials(ways[i]), "007|008");
    assert_string_equal(serials("x'); DROP TABLE unit;--\n1E5\n7\n07\n"),
                        "x'); DROP TABLE unit;--|1E5|7|07");
    assert_contains(serials("a1\nb2\nA1\n"), "s.txt:3: serial \"A1\" is already on line 1");
    assert_contains(serials("1\n1,23E+11\n"), "s.txt:2: serial \"1,23E+11\" has lost its digits");
    assert_contains(serials("007\t3\n"), "holds a tab");
    assert_contains(serials("serial,pieces\n007,1\nTotal:,1\n"),
                    "s.txt:3: \"Total:\" is not a serial");
    assert_contains(serials("007\n-----\n"), "s.txt:2: \"-----\" is not a serial");
    assert_contains(serials("\n\n"), "holds no serial numbers");
}

TEST(a_planted_value_is_not_guessed_at)
{
    GError *error = NULL;
    Population *population = KEEP(population_new(module("LGM"), NULL), population_free);
    write_file("faults.csv", "serial;fault;value\n1;rise_time;250,5\n2;rise_time;1,250\n");
    assert_false(population_read_faults(population, "faults.csv", NULL, &error));
    assert_error(&error, "faults.csv:3: the comma in 1,250");
}

TEST(a_table_of_limit_numbers_that_lacks_the_aql_says_so)
{
    GError *error = NULL;
    Aql aql;
    require(aql_parse("1.0", &aql, NULL));
    write_file("viii.csv", "units_from,units_to,aql,limit\n20,29,6.5,0\n");
    assert_null(limit_numbers_check("viii.csv", NULL, aql, NULL, 0, &error));
    assert_error(&error, "viii.csv has no row with a limit number for AQL 1.0");
}

RUN_CASES(CASE(a_planted_value_is_not_guessed_at),
          CASE(a_table_of_limit_numbers_that_lacks_the_aql_says_so),
          CASE(every_way_of_saving_gives_the_same), CASE(encodings_are_told_apart_or_asked_for),
          CASE(a_stray_byte_does_not_garble_the_other_serials),
          CASE(a_message_quotes_whole_characters_on_one_line),
          CASE(a_bad_row_gives_file_line_and_cause), CASE(a_bad_file_is_named_for_what_it_is),
          CASE(serial_lists_as_people_save_them))
