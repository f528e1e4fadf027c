#include "tests/support/command.h"

#include <arpa/inet.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#define CURL "curl --silent --noproxy '*' --max-time 120 --include "

typedef struct {
    Child *child;
    const char *url;
} Served;

static Served serve(const char *options)
{
    Child *child = start("lcdqa serve --port 0 %s", options);
    await_text(child, "The console is at ");
    const char *line = await_line(child);
    return (Served){child, text("%.*s", (int)strcspn(line, " "), line)};
}

static uint16_t port_of(Served served)
{
    return (uint16_t)g_ascii_strtoull(strrchr(served.url, ':') + 1, NULL, 10);
}

static void add_engineer(void)
{
    assert_int_equal(run_with_input("first secret\n", "lcdqa account add eng engineer")->status, 0);
}

TEST(it_serves_its_pages_on_loopback_and_ends_cleanly)
{
    Served served = serve("");
    assert_contains(served.url, "http://127.0.0.1:");
    const char *page = run(CURL "%s", served.url)->out;
    assert_contains(page, "Content-Security-Policy: default-src 'self'");
    assert_contains(page, "<title>lcdqa</title>");
    assert_contains(run(CURL "-H 'Host: other.example' %s", served.url)->out, "HTTP/1.1 403");
    assert_contains(run(CURL "-H 'Origin: http://other.example' %sapi/lots", served.url)->out,
                    "HTTP/1.1 403");
    assert_refused(2, "cannot listen", "serve --port %u", port_of(served));
    assert_int_equal(finish(served.child, SIGTERM), 0);
    assert_false(g_file_test(g_getenv("LCDQA_DB"), G_FILE_TEST_EXISTS));
}

TEST(a_long_body_or_a_stalled_client_harms_no_other)
{
    Served served = serve("");
    struct sockaddr_in address = {.sin_family = AF_INET,
                                  .sin_port = htons(port_of(served)),
                                  .sin_addr = {htonl(INADDR_LOOPBACK)}};
    const char *half =
        "POST /api/lot/open HTTP/1.1\r\nHost: localhost\r\nContent-Length: 99\r\n\r\n{";
    int stalled = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
    assert_int_equal(connect(stalled, (struct sockaddr *)&address, sizeof address), 0);
    assert_int_equal(write(stalled, half, strlen(half)), strlen(half));

    write_file("long.json", text("{\"name\": \"a\", \"rest\": \"%070000d\"}", 0));
    const char *send =
        text(CURL "--json @long.json -H 'Expect: 100-continue' %sapi/sign-in", served.url);
    assert_contains(run("%s", send)->out, "HTTP/1.1 413");
    assert_lacks(run("%s -H 'Transfer-Encoding: chunked'", send)->out, "HTTP/1.1 200");
    assert_contains(run(CURL "%sapi/lots", served.url)->out, "HTTP/1.1 200");
    assert_int_equal(finish(served.child, SIGINT), 0);
    close(stalled);
}

/* Each is refused before a socket is made. */
TEST(another_address_needs_accounts_and_tls)
{
    assert_refused(2, "needs accounts", "serve --port 0 --listen 0.0.0.0");
    add_engineer();
    assert_refused(2, "needs TLS", "serve --port 0 --listen 0.0.0.0");
    assert_refused(2, "both --certificate and --key", "serve --port 0 --key key.pem");
    assert_refused(2, "not an IP address", "serve --listen bench");
    assert_refused(2, "up to 65535", "serve --port 65536");
}

TEST(with_tls_the_cookie_is_kept_from_scripts_and_from_plain_http)
{
    add_engineer();
    assert_int_equal(
        run("openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test "
            "-addext subjectAltName=IP:127.0.0.1 -keyout key.pem -out certificate.pem")
            ->status,
        0);
    Served served = serve("--certificate certificate.pem --key key.pem");
    const char *curl = CURL "--cacert certificate.pem --cookie jar --cookie-jar jar";
    assert_contains(run("%s %sapi/lots", curl, served.url)->out, "HTTP/1.1 401");
    assert_contains(
        run("%s --json '{\"name\": \"eng\", \"password\": \"first secret\"}' %sapi/sign-in", curl,
            served.url)
            ->out,
        "HttpOnly; SameSite=Strict; Secure");
    assert_contains(run("%s %sapi/lots", curl, served.url)->out, "HTTP/1.1 200");
    assert_int_equal(finish(served.child, SIGTERM), 0);
    assert_refused(2, "a pair, in PEM",
                   "serve --port 0 --certificate key.pem --key certificate.pem");
}

RUN_CASES(CASE(it_serves_its_pages_on_loopback_and_ends_cleanly),
          CASE(a_long_body_or_a_stalled_client_harms_no_other),
          CASE(another_address_needs_accounts_and_tls),
          CASE(with_tls_the_cookie_is_kept_from_scripts_and_from_plain_http))
