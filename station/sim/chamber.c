#include "station/sim/sim_cli.h"
