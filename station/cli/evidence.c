#include "station/cli/cli.h"

const CliCommand evidence_commands[] = {{0}};
