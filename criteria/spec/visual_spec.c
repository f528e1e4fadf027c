#include "criteria/spec/visual_spec.h"

#include "criteria/input/names.h"

const Defect *visual_defect(const VisualSpec *visual, const char *name, GError **error)
{
    for (size_t i = 0; i < visual->defect_count; i++) {
        const Defect *defect = &visual->defects[i];
        if (name_equal(name, defect->name) || name_index(name, defect->aliases) >= 0)
            return defect;
    }
    g_autoptr(GPtrArray) names = g_ptr_array_new_null_terminated(1, NULL, TRUE);
    for (size_t i = 0; i < visual->defect_count; i++) {
        g_ptr_array_add(names, (char *)visual->defects[i].name);
        for (const char *const *alias = visual->defects[i].aliases; *alias; alias++)
            g_ptr_array_add(names, (char *)*alias);
    }
    name_choose("defect", name, (const char **)names->pdata, error);
    return NULL;
}

int visual_zone(const VisualSpec *visual, const char *name, GError **error)
{
    const char *names[SPEC_MOST_ZONES + 1] = {0};
    for (size_t i = 0; i < visual->zone_count; i++)
        names[i] = visual->zones[i].name;
    return name_choose("zone", name, names, error);
}

bool rule_covers(const Rule *rule, const Defect *defect)
{
    return rule->of[0] ? name_index(defect->name, rule->of) >= 0 : defect->table != NULL;
}
