#include "station/cli/cli.h"

const CliCommand reliability_commands[] = {{0}};
