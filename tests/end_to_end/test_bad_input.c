/* Each wrong call gets one clear message and its exit status, and changes nothing. */
#include "tests/support/command.h"

#include <string.h>

typedef struct {
    int status;
    const char *says;
    const char *arguments;
} Refusal;

static void check_refusals(const Refusal *refusals, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const Ran *ran = run("lcdqa %s --json", refusals[i].arguments);
        assert_contains(ran->err, refusals[i].says);
        assert_int_equal(ran->status, refusals[i].status);
        assert_ptr_equal(strchr(ran->err, '\n'), ran->err + strlen(ran->err) - 1);
        assert_contains(field(ran, "error"), refusals[i].says);
    }
}

#define OPEN "lot open N --module LGM --supplier Acme "

TEST(without_a_database_none_is_made)
{
    static const Refusal refusals[] = {
        {2, "lot size 0 is too small", "plan --lot-size 0 --aql 1.0"},
        {2, "\"-5\" is not a number of units", "plan --lot-size -5 --aql 1.0"},
        {2, "\"1,200\" is not a number of units", "plan --lot-size 1,200 --aql 1.0"},
        {2, "not a number of units", "plan --lot-size 99999999999999999999 --aql 1.0"},
        {2, "AQL \"0.7\" is not in the table", "plan --lot-size 100 --aql 0.7"},
        {2, "unknown inspection level \"IV\"", "plan --lot-size 100 --aql 1 --level IV"},
        {2, "ISO 2859-1 multiple",
         "plan --lot-size 100 --aql 1 --standard iso-2859-1 --type multiple"},
        {2, "give --aql", "plan --lot-size 100"},
        {2, "a fixed plan needs --c", "plan --lot-size 100 --n 5 --c 5"},
        {2, "only the Poisson", "plan --lot-size 100 --aql 65 --isolated"},
        {2, "Unknown option --colour", "plan --colour"},
        {2, "did you mean \"lot open\"", "lot opne L"},
        {2, "no command", ""},
        {2, "LOT is missing", "lot show"},
        {2, "one argument too many", "lot show A B"},
        {2, "lot size 0", OPEN "--size 0"},
        {2, "--size is missing", OPEN},
        {2, "unknown module \"XYZ\"", OPEN "--size 5 --module XYZ"},
        {2, "could be AMG128128PR", OPEN "--size 5 --module AMG"},
        {2, "bad.yaml:2: rise_time: min 300 is above max 250", OPEN "--size 5 --module bad.yaml"},
        {2, "the supplier is empty", OPEN "--size 5 --supplier ' '"},
        {2, "not valid UTF-8", OPEN "--size 5 --supplier M\xFCller"},
        {2, "no lot \"Z\"", OPEN "--size 5 --resubmits Z"},
        {2, "no lot \"Z\"", "lot test Z --fixture sim"},
        {2, "no lot \"Z\"", "report Z -o z.pdf"},
        {2, "there is no database", "db backup copy.db"},
        {3, "cannot open it", OPEN "--size 5 --db no/such/folder.db"},
    };
    write_file("bad.yaml", "extends: LGM\nmeasured: {rise_time: {min: 300}}\n");
    check_refusals(refusals, G_N_ELEMENTS(refusals));
    assert_string_equal(field(lcdqa("lot list"), "lots"), "[]");
    assert_false(g_file_test("test.db", G_FILE_TEST_EXISTS));
}

TEST(with_lots_on_record_nothing_changes)
{
    static const Refusal refusals[] = {
        {2, "lot l already exists", "lot open l --module LGM --size 5 --supplier Other"},
        {2, "twice.txt:3: serial \"X\" is already on line 1",
         "lot test L --fixture sim --serials twice.txt"},
        {2, "absent.txt: No such file", "lot test L --fixture sim --serials absent.txt"},
        {2, "typo.csv:2: unknown fault \"shrot\"",
         "lot test L --fixture sim:typo.csv --serials serials.txt"},
        {3, "cannot open port /dev/ttyAbsent",
         "lot test L --fixture /dev/ttyAbsent --serials serials.txt"},
        {2, "lot REAL is real", "lot test REAL --fixture sim --serials serials.txt"},
        {2, "2 of 4 units not yet drawn; 2 units without a visual record", "lot close L"},
        {2, "stranger.csv:3: serial \"L-3\" is not in lot L", "lot findings L stranger.csv"},
        {2, "half.csv:3: unknown defect", "lot findings L half.csv"},
        {2, "a disposition follows a verdict", "lot dispose L return --reason x"},
        {2, "has no attempt 2", "lot set-aside L L-1 2 --reason x"},
        {2, "the reason is empty", "lot void L --reason ''"},
        {2, "already closed as accepted", "lot close DONE"},
        {2, "already closed", "lot findings DONE findings.csv"},
        {2, "already closed", "lot test DONE --fixture sim"},
        {2, "already closed", "lot void DONE --reason x"},
        {2, "only a rejected lot is resubmitted", OPEN "--size 5 --simulated --resubmits DONE"},
        {2, "there is no such folder", "report DONE -o no/folder.pdf"},
        {2, "is a database", "report DONE -o test.db"},
        {2, "exists already", "db backup serials.txt"},
    };
    inspect_lot("DONE", "--module LGM --size 2", "", "");
    lcdqa("lot close DONE");
    lcdqa("lot open REAL --module LGM --size 4 --supplier Acme");
    lcdqa("lot open L --module LGM --size 4 --supplier Acme --simulated");
    lcdqa("lot test L --fixture sim --serials %s", write_serials("L", 2));
    write_serials("L", 4);
    write_file("twice.txt", "X\nY\nX\n");
    write_file("typo.csv", "serial,fault\nL-3,shrot\n");
    write_file("stranger.csv", "serial,defect\nL-1,none\nL-3,none\n");
    write_file("half.csv", "serial,defect\nL-1,none\nL-2,smudge\n");

    const char *before = query(".sha3sum");
    check_refusals(refusals, G_N_ELEMENTS(refusals));
    assert_string_equal(query(".sha3sum"), before);
}

TEST(a_serial_scanned_twice_is_counted_once)
{
    lcdqa("lot open L --module LGM --size 4 --supplier Acme --simulated");
    const Ran *ran = run_with_input("A\na\n", "lcdqa lot test L --fixture sim");
    assert_int_equal(ran->status, 2);
    assert_contains(ran->err, "serial \"a\" is already counted, as unit 1");
    assert_string_equal(query("SELECT count(*) FROM unit"), "1");
}

TEST(every_command_has_help)
{
    g_autoptr(GRegex) row = g_regex_new("^  (\\S+( \\S+)?)  ", G_REGEX_MULTILINE, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    unsigned count = 0;
    for (g_regex_match(row, run("lcdqa --help")->out, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        const char *command = keep(g_match_info_fetch(match, 1), g_free);
        const Ran *help = run("lcdqa %s --help", command);
        assert_int_equal(help->status, 0);
        assert_contains(help->out, text("lcdqa %s ", command));
        assert_contains(help->out, "--json");
        count++;
    }
    assert_true(count > 30);
}

RUN_CASES(CASE(without_a_database_none_is_made), CASE(with_lots_on_record_nothing_changes),
          CASE(a_serial_scanned_twice_is_counted_once), CASE(every_command_has_help))
