/* Runs the target that $FUZZ_TARGET names under libFuzzer; see tools/fuzz. */
#include "tests/fuzz/target.h"

int LLVMFuzzerInitialize(int *argc, char ***argv);
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

static const FuzzTarget *const targets[] = {
    &console_target,    &edid_target,   &findings_target, &firmware_target,      &fixture_target,
    &instrument_target, &logger_target, &module_target,   &typed_finding_target,
};
static const FuzzTarget *target;

static void leave(void)
{
    leave_case(NULL);
}

int LLVMFuzzerInitialize(int *argc G_GNUC_UNUSED, char ***argv G_GNUC_UNUSED)
{
    for (size_t i = 0; i < G_N_ELEMENTS(targets); i++)
        if (g_strcmp0(targets[i]->name, g_getenv("FUZZ_TARGET")) == 0)
            target = targets[i];
    if (!target) {
        g_printerr("FUZZ_TARGET must name one of the folders in tests/fuzz/seeds\n");
        exit(2);
    }
    require(enter_case(NULL) == 0 && atexit(leave) == 0);
    const GPtrArray *seeds = target_seeds(target);
    for (unsigned i = 0; i < seeds->len; i++)
        write_bytes(build_path(text("corpus/%s/seed-%u", target->name, i)),
                    g_bytes_get_data(seeds->pdata[i], NULL), g_bytes_get_size(seeds->pdata[i]));
    if (target->start)
        target->start();
    return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    target->feed(bytes, size);
    return 0;
}
