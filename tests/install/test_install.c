/* What `meson install` leaves, used away from the sources and the build folder. */
#include "config.h"
#include "tests/support/command.h"

/* Into the case's folder. Returns the prefix there. */
static const char *install(void)
{
    const char *stage = text("%s/stage", g_getenv("HOME"));
    const Ran *ran =
        run("meson install -C '%s' --no-rebuild --destdir '%s'", build_path(""), stage);
    if (ran->status != 0)
        fail_msg("%s%s", ran->out, ran->err);
    return text("%s%s", stage, (char *)keep(g_path_get_dirname(LCDQA_BINDIR), g_free));
}

static const char *listing(const char *folder, const char *pattern)
{
    const Ran *ran = run("sh -c 'find \"$0\" -name \"$1\" -printf \"%%P\\n\" | sort' '%s' '%s'",
                         folder, pattern);
    assert_string_not_equal(ran->out, "");
    return ran->out;
}

/* What Tab offers after these words, the last of which is the one being typed. */
static const char *offered(const char *prefix, const char *program, const char *words)
{
    write_file("tab", "source \"$1\"\n"
                      "COMP_WORDS=(\"${@:2}\") COMP_CWORD=$(($# - 2))\n"
                      "_lcdqa \"$2\" \"${COMP_WORDS[-1]}\"\n"
                      "echo -n \"${COMPREPLY[*]}\"\n");
    const Ran *ran = run("bash tab '%s/share/bash-completion/completions/%s' '%s/bin/%s' %s",
                         prefix, program, prefix, program, words);
    assert_string_equal(ran->err, "");
    return ran->out;
}

TEST(the_installed_demo_writes_its_report)
{
    const char *prefix = install();
    const Ran *modules = run("'%s/bin/lcdqa' module list --json", prefix);
    assert_contains(field(modules, "modules.0.file"), text("%s/share/lcdqa/modules/", prefix));

    const Ran *demo = run("'%s/bin/lcdqa' demo", prefix);
    assert_int_equal(demo->status, 0);
    assert_contains(demo->out, "(SIMULATED): ACCEPTED");
    assert_contains(pdf_text("lcdqa-demo/DEMO1.pdf"), LCDQA_DEMO_MODULE);
}

TEST(nothing_that_is_shipped_is_left_behind)
{
    const char *prefix = install();
    assert_string_equal(listing(text("%s/share/lcdqa/modules", prefix), "*.yaml"),
                        listing(source_path("criteria/modules"), "*.yaml"));
    assert_string_equal(listing(text("%s/share/doc/lcdqa", prefix), "*.*"),
                        listing(source_path("docs"), "*.*"));
    assert_contains(read_file(text("%s/share/lcdqa/firmware/lcdqa-mega2560.hex", prefix)),
                    ":00000001FF"); /* Intel HEX's last record */
    assert_contains(read_file(text("%s/lib/udev/rules.d/70-lcdqa.rules", prefix)), "uaccess");
    assert_contains(read_file(text("%s/lib/systemd/user/lcdqa-reliability@.service", prefix)),
                    "ExecStart=" LCDQA_BINDIR "/lcdqa ");
}

TEST(the_man_page_has_every_command)
{
    const char *page = read_file(build_path("packaging/lcdqa.1"));
    char **lines = KEEP(g_strsplit(run("lcdqa --help")->out, "\n", -1), g_strfreev);
    GString *plain = g_string_new(page);
    g_string_replace(plain, "\\-", "-", 0);
    page = keep(g_string_free(plain, FALSE), g_free);
    for (char **line = lines; *line; line++)
        if (g_str_has_prefix(*line, "  ")) {
            char **columns = KEEP(g_strsplit(*line + 2, "  ", 2), g_strfreev);
            assert_contains(page, text(".SS \"lcdqa %s", columns[0]));
            assert_contains(page, g_strstrip(columns[1]));
        }
    assert_contains(page, "\\fB--carton-size\\fR \\fIN\\fR\n\\&Units in a carton");
    assert_lacks(page, "\\fB--operator"); /* described once, for all commands */
}

TEST(both_man_pages_are_installed)
{
    const char *folder = text("%s/share/man/man1", install());
    assert_contains(read_file(text("%s/lcdqa.1", folder)), LCDQA_DATADIR "/firmware");
    assert_contains(read_file(text("%s/lcdqa-sim.1", folder)), ".SS \"lcdqa\\-sim serve MODULE\"");
}

TEST(tab_completes_commands_options_and_modules)
{
    const char *prefix = install();
    assert_string_equal(offered(prefix, "lcdqa", "--json lo"), "lot");
    assert_string_equal(offered(prefix, "lcdqa", "--db x.db lot set"), "set-aside");
    assert_string_equal(offered(prefix, "lcdqa", "lot open L1 --cart"), "--carton-size");
    assert_string_equal(offered(prefix, "lcdqa", "lot open --module = LG"), "LGM240128A1-NSW-BBW");
    assert_string_equal(offered(prefix, "lcdqa", "demo LG"), "LGM240128A1-NSW-BBW");
    assert_string_equal(offered(prefix, "lcdqa", "demo --folder ''"),
                        ""); /* so bash offers files */
    assert_string_equal(offered(prefix, "lcdqa-sim", "rep"), "replay");
    assert_string_equal(offered(prefix, "lcdqa-sim", "serve --fau"), "--faults");
}

TEST(the_debian_package_has_the_programs_version)
{
    assert_true(
        g_str_has_prefix(read_file(source_path("debian/changelog")), "lcdqa (" LCDQA_VERSION ")"));
}

RUN_CASES(CASE(the_installed_demo_writes_its_report), CASE(nothing_that_is_shipped_is_left_behind),
          CASE(the_man_page_has_every_command), CASE(both_man_pages_are_installed),
          CASE(tab_completes_commands_options_and_modules),
          CASE(the_debian_package_has_the_programs_version))
