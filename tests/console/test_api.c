#include "station/photos.h"
#include "tests/console/client.h"

#include <string.h>

#define SMALL_LOT "--module LGM --size 2"
#define UNIT "'lot': 'A', 'serial': 'A-1'"
#define BIG_SPOT UNIT ", 'defect': 'spot', 'length_mm': 0.32, 'width_mm': '0,29'"

/* One grey pixel. */
static const char png[] =
    "\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\1\0\0\0\1\x08\0\0\0\0\x3a\x7e\x9b\x55"
    "\0\0\0\nIDAT\x78\x9c\x63\x68\0\0\0\x82\0\x81\x77\xcd\x72\xb6"
    "\0\0\0\0IEND\xae\x42\x60\x82";

static const Ran *send_photo(Client *client, const void *bytes, size_t length)
{
    return send_request(client, (Request){.method = "POST",
                                          .target = "/api/photo/add?lot=A&serial=A-1&caption=spot",
                                          .content_type = "image/png",
                                          .body = bytes,
                                          .body_length = length});
}

static int status_from(Client *client, const char *host, const char *origin)
{
    return send_request(client, (Request){"GET", "/api/lots", .host = host, .origin = origin})
        ->status;
}

TEST(it_answers_only_to_its_own_names_and_pages)
{
    Client client = start_console((ConsoleSetup){.hosts = (const char *[]){"qa.example", NULL}});
    assert_int_equal(status_from(&client, "127.0.0.1:8640", "http://127.0.0.1:8640"), 200);
    assert_int_equal(status_from(&client, "[::1]:8640", NULL), 200);
    assert_int_equal(status_from(&client, "QA.example", NULL), 200);
    assert_int_equal(status_from(&client, "other.example", "http://other.example"), 403);
    assert_int_equal(status_from(&client, "localhost.example", NULL), 403);
    assert_int_equal(status_from(&client, "localhost:80.example", NULL), 403);
    assert_int_equal(status_from(&client, "", NULL), 403);
    assert_int_equal(status_from(&client, "localhost:8640", "http://localhost:8641"), 403);
    assert_int_equal(status_from(&client, "localhost", "https://localhost"), 403);
    assert_int_equal(status_from(&client, "localhost", "null"), 403);
}

TEST(a_malformed_request_is_told_what_is_wrong)
{
    Client client = start_console((ConsoleSetup){0});
    assert_reply(get(&client, "nothing"), 404, "no route");
    assert_reply(send_request(&client, (Request){.method = "GET", .target = "/../meson.build"}),
                 404, "no page");
    assert_reply(get(&client, "lot/close?lot=A"), 405, "only POST");
    assert_reply(get(&client, "lot"), 400, "\"lot\" is missing");
    assert_reply(get(&client, "lot?lot=%%ff"), 400, "UTF-8");
    assert_reply(get(&client, "lot?lot=A%%00B"), 400, "UTF-8");
    assert_reply(post(&client, "lot/close", "{'lot': 'A'"), 400, "not a JSON object");
    assert_reply(post(&client, "lot/close", "{'lot': 'A', 'lot': 'B'}"), 400, "duplicate");
    assert_reply(post(&client, "lot/close", "{'lot': ['A']}"), 400, "must be text");
    assert_reply(post(&client, "lot/close", "{'lot': '%065536d'}", 0), 413, "over 64 KiB");
    assert_reply(post(&client, "unit/rule", "{" UNIT ", 'conforms': 'yes', 'reason': 'x'}"), 400,
                 "true or false");
    Request form = {"POST", "/api/lot/close", .content_type = "text/plain", .body = "{}",
                    .body_length = 2};
    assert_reply(send_request(&client, form), 415, "application/json");
}

TEST(a_request_names_a_module_but_never_a_file)
{
    Client client = start_console((ConsoleSetup){0});
    write_file("own.yaml", "extends: LGM240128A1-NSW-BBW\n");
    lcdqa("plan --module own.yaml --lot-size 1200");
    assert_reply(get(&client, "plan?module=own.yaml&lot_size=1200"), 400, "unknown module");
    assert_reply(post(&client, "lot/open",
                      "{'lot': 'A', 'module': './own.yaml', 'size': 9, 'supplier': 'S'}"),
                 400, "unknown module");
    /* MIL-STD-105E, tables I and II-A: letter J at AQL 0.65. */
    assert_string_equal(
        field(done(get(&client, "plan?module=lgm&lot_size=1200")), "plans.0.answer"),
        "Letter J. Draw 80. Accept on 1, reject on 2.");
}

TEST(decisions_need_an_engineer_and_carry_the_name)
{
    inspect_lot("A", SMALL_LOT, "", "A-1,spot,A,0.15,0.15,,\nA-1,spot,A,0.16,0.16,,\n");
    Client op = start_console((ConsoleSetup){0});
    Client eng = op;
    done(post(&eng, "account", "{'name': 'eng', 'role': 'engineer', 'password': 'first secret'}"));
    assert_reply(get(&eng, "lots"), 401, "sign in");
    assert_reply(post(&eng, "fixture/stop", "{}"), 401, "sign in");
    done(post(&eng, "sign-in", "{'name': 'eng', 'password': 'first secret'}"));
    const char *account = "'name': 'op', 'role': 'operator', 'password': 'second secret'";
    assert_reply(post(&eng, "account", "{%s}", account), 403, "own password");
    done(post(&eng, "account", "{%s, 'own_password': 'first secret'}", account));
    done(post(&op, "sign-in", "{'name': 'op', 'password': 'second secret'}"));

    const char *ruling = "{" UNIT ", 'conforms': true, 'reason': '14 mm apart'}";
    const char *disposition = "{'lot': 'A', 'disposition': 'accept', 'reason': 'fine'}";
    assert_string_equal(field(get(&op, "lots"), "lots.0.needs"), "ruling");
    assert_reply(post(&op, "unit/rule", "%s", ruling), 403, "needs an engineer");
    assert_reply(post(&op, "unit/set-aside", "{" UNIT ", 'attempt': 1, 'reason': 'x'}"), 403,
                 "needs an engineer");
    assert_reply(post(&op, "lot/waive", "{'lot': 'A', 'reason': 'x'}"), 403, "needs an engineer");
    assert_string_equal(
        field(post(&eng, "unit/rule", "%s", ruling), "unit.history.rulings.0.recorded.by"), "eng");
    assert_string_equal(field(get(&op, "lots"), "lots.0.needs"), "closing");
    assert_string_equal(field(post(&op, "lot/close", "{'lot': 'A'}"), "closed.by"), "op");
    assert_reply(post(&op, "lot/dispose", "%s", disposition), 403, "needs an engineer");
    assert_string_equal(
        field(post(&eng, "lot/dispose", "%s", disposition), "dispositions.0.signed.by"), "eng");

    Client kept = eng;
    done(post(&eng, "sign-out", "{}"));
    assert_reply(get(&kept, "lots"), 401, "sign in");
}

TEST(on_a_network_it_never_works_without_accounts)
{
    Client client = start_console((ConsoleSetup){.networked = true});
    assert_reply(get(&client, "lots"), 403, "no accounts");
    assert_reply(post(&client, "sign-in", "{'name': 'anyone'}"), 403, "no accounts");
}

/* φ = (0.32 + 0.29) / 2 = 0.305, and note 3 allows none over 0.30. */
TEST(a_finding_is_foreseen_added_and_withdrawn_on_the_record)
{
    inspect_lot("A", SMALL_LOT, "", "");
    Client client = start_console((ConsoleSetup){0});
    const Ran *foreseen =
        get(&client, "finding/judge?lot=A&serial=A-1&defect=spot&length_mm=0.32&width_mm=0.29");
    assert_string_equal(field(foreseen, "verdict"), "minor");
    assert_string_equal(field(foreseen, "reasons.0.clause"), "12.2 note 3");
    assert_string_equal(query("SELECT count(*) FROM finding"), "0");

    assert_string_equal(
        field(post(&client, "finding/add", "{" BIG_SPOT "}"), "lot.classes.1.found"), "1");
    assert_reply(post(&client, "finding/withdraw", "{" BIG_SPOT ", 'zone': 'B', 'reason': 'x'}"),
                 400, "no such finding");
    const Ran *undone = post(&client, "finding/withdraw", "{" BIG_SPOT ", 'reason': 'wiped off'}");
    assert_string_equal(field(undone, "unit.verdict"), "pass");
    assert_string_equal(field(undone, "unit.history.visuals.1.findings.0.defect"), "spot");
    assert_string_equal(field(undone, "unit.history.visuals.2.correction"), "wiped off");

    done(post(&client, "lot/close", "{'lot': 'A'}"));
    assert_reply(post(&client, "finding/add", "{" BIG_SPOT "}"), 400, "already closed");
}

TEST(a_noted_finding_completes_no_unit_and_outlives_an_import)
{
    lcdqa("lot open A " SMALL_LOT " --supplier Acme --simulated");
    lcdqa("lot test A --fixture sim --serials %s", write_serials("A", 2));
    Client client = start_console((ConsoleSetup){0});
    done(post(&client, "finding/add", "{" UNIT ", 'defect': 'flicker'}"));
    done(post(&client, "finding/add", "{" BIG_SPOT "}"));
    const Ran *noted =
        post(&client, "finding/withdraw", "{" UNIT ", 'defect': 'flicker', 'reason': 'the lamp'}");
    assert_string_equal(field(noted, "unit.verdict"), "incomplete");
    assert_string_equal(field(noted, "unit.judgement.verdict"), "minor");
    done(post(&client, "finding/add", "{'lot': 'A', 'serial': 'A-2', 'defect': 'flicker'}"));

    const Ran *imported = lcdqa("lot findings A %s", write_findings("A", 2, "A-2,flicker,,,,,\n"));
    assert_string_equal(field(imported, "units.0.verdict"), "minor");
    assert_string_equal(query("SELECT group_concat(defect) FROM finding"), "spot,flicker");
}

TEST(a_photo_is_checked_kept_and_withdrawn)
{
    inspect_lot("A", SMALL_LOT, "", "");
    Client client = start_console((ConsoleSetup){0});
    for (size_t length = 0; length < sizeof png - 1; length++)
        assert_reply(send_photo(&client, png, length), 400, "not a whole JPEG or PNG");
    char vast[sizeof png];
    memcpy(vast, png, sizeof png);
    vast[18] = 0x10;
    assert_reply(send_photo(&client, vast, sizeof png - 1), 400, "4097 × 1 pixels");
    assert_reply(send_photo(&client, NULL, PHOTO_MOST_BYTES + 1), 413, "4096 KiB");

    assert_string_equal(field(send_photo(&client, png, sizeof png - 1), "unit.photos.0.caption"),
                        "spot");
    assert_contains(done(get(&client, "photo?id=1"))->out, "PNG");
    assert_reply(
        post(&client, "photo/withdraw", "{'lot': 'A', 'serial': 'A-2', 'id': 1, 'reason': 'x'}"),
        400, "no such photo");
    assert_string_equal(
        field(done(post(&client, "photo/withdraw", "{" UNIT ", 'id': 1, 'reason': 'blurred'}")),
              "unit.photos.0"),
        "(absent)");
    assert_string_equal(query("SELECT length(image) FROM photo"), "67");
    done(post(&client, "lot/close", "{'lot': 'A'}"));
    assert_reply(send_photo(&client, png, sizeof png - 1), 400, "already closed");
}

/* The module may be 12.5 mm high. */
TEST(a_value_by_hand_rejects_a_lot_and_its_papers_follow)
{
    inspect_lot("A", SMALL_LOT, "", "");
    Client client = start_console((ConsoleSetup){0});
    assert_int_equal(json_array_size(json_at(get(&client, "lot/picks?lot=A")->json, "picks")), 2);
    done(post(&client, "unit/measure", "{" UNIT ", 'quantity': 'module_height', 'value': 12.6}"));
    assert_string_equal(field(post(&client, "lot/close", "{'lot': 'A'}"), "verdict"), "rejected");
    assert_string_equal(field(get(&client, "lots"), "lots.0.needs"), "disposition");
    assert_string_equal(field(get(&client, "trends?simulated=true"), "suppliers.0.defective"), "1");
    assert_int_equal(get(&client, "lot/report?lot=A&kind=certificate")->status, 400);
    const char *papers[] = {"lot/report?lot=A&kind=nonconformance", "module/sheet?module=LGM",
                            "trends/report?simulated=true"};
    for (size_t i = 0; i < G_N_ELEMENTS(papers); i++)
        assert_memory_equal(done(get(&client, "%s", papers[i]))->out, "%PDF-", 5);
}

TEST(a_mistyped_field_is_refused_and_not_dropped)
{
    Client client = start_console((ConsoleSetup){0});
    assert_reply(post(&client, "lot/open",
                      "{'lot': 'A', 'module': 'LGM', 'size': 9, 'supplier': 'S', 'levl': 'III'}"),
                 400, "unknown field \"levl\"");
    assert_reply(get(&client, "lot?lot=A"), 400, "no lot");
}

RUN_CASES(CASE(a_mistyped_field_is_refused_and_not_dropped),
          CASE(it_answers_only_to_its_own_names_and_pages),
          CASE(a_malformed_request_is_told_what_is_wrong),
          CASE(a_request_names_a_module_but_never_a_file),
          CASE(decisions_need_an_engineer_and_carry_the_name),
          CASE(on_a_network_it_never_works_without_accounts),
          CASE(a_finding_is_foreseen_added_and_withdrawn_on_the_record),
          CASE(a_noted_finding_completes_no_unit_and_outlives_an_import),
          CASE(a_photo_is_checked_kept_and_withdrawn),
          CASE(a_value_by_hand_rejects_a_lot_and_its_papers_follow))
