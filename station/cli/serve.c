#include "station/cli/cli.h"

const CliCommand serve_commands[] = {{0}};
