/* What every test program starts from. Each case runs in an empty folder of its own, which is
 * also its home, its configuration and the place of its database. */
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

#include <cmocka.h>

#include "criteria/spec/spec.h"

#define TEST(name) static void name(void **unused_state G_GNUC_UNUSED)
#define CASE(name) cmocka_unit_test_setup_teardown(name, enter_case, leave_case)
#define RUN_CASES(...)                                                                             \
    int main(void)                                                                                 \
    {                                                                                              \
        const struct CMUnitTest cases[] = {__VA_ARGS__};                                           \
        return cmocka_run_group_tests(cases, NULL, NULL) != 0;                                     \
    }

/* Tells the analyser, as cmocka's own asserts do not, that a failure does not return. */
#define require(condition)                                                                         \
    do {                                                                                           \
        if (!(condition)) {                                                                        \
            fail_msg("%s", #condition);                                                            \
            abort();                                                                               \
        }                                                                                          \
    } while (0)

#define assert_contains(text, part) check_contains(text, part, true, __FILE__, __LINE__)
#define assert_lacks(text, part) check_contains(text, part, false, __FILE__, __LINE__)
#define assert_near(value, expected, margin) check_near(value, expected, margin, __FILE__, __LINE__)

/* That the error is set and says this. It is then cleared. */
#define assert_error(error, part) check_error(error, part, __FILE__, __LINE__)

int enter_case(void **state);
int leave_case(void **state);
void check_contains(const char *text, const char *part, bool wanted, const char *file, int line);
void check_near(double value, double expected, double margin, const char *file, int line);
void check_error(GError **error, const char *part, const char *file, int line);

/* Released when the case ends, last first. */
void *keep(void *thing, GDestroyNotify release);
#define KEEP(thing, release) keep(thing, (GDestroyNotify)(release))
const char *text(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Both return `name`. Folders on the way are made. */
const char *write_file(const char *name, const char *content);
const char *write_bytes(const char *name, const void *bytes, size_t length);
const char *read_file(const char *path);

/* Paths below the project, and below the build folder. */
const char *source_path(const char *path);
const char *build_path(const char *path);

/* A path below ../shared. Without that folder the case is skipped, so call this first. */
const char *shared_path(const char *path);

/* The rows of a plain CSV file below its header, each a string array. */
GPtrArray *read_rows(const char *path);

/* The five shipped modules, by a prefix of their names; ends with NULL. */
extern const char *const shipped_modules[];

/* A shipped module or a file, which must have no errors. */
const Spec *module(const char *name);

/* A module with more YAML laid over it. */
const Spec *module_with(const char *name, const char *overlay);
