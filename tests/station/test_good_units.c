#include "tests/support/live_fixture.h"

TEST(a_thousand_good_units_of_each_module_fail_nothing)
{
    for (const char *const *name = shipped_modules; *name; name++) {
        LiveFixture *live = live_fixture(module(*name), (LiveOptions){0});
        for (int i = 0; i < 1000; i++) {
            g_autoptr(Unit) unit = live_test(live, text("%s-%d", *name, i));
            g_autoptr(GPtrArray) reasons = unit_reasons(live->spec, unit);
            if (reasons->len > 0)
                fail_msg("%s: %s", unit->serial, ((const Reason *)reasons->pdata[0])->text);
            assert_true(unit_standing(live->spec, unit).tested);
            assert_null(live_module(live).harm);
        }
        live_hang_up(live);
    }
}

RUN_CASES(CASE(a_thousand_good_units_of_each_module_fail_nothing))
