/* The commands of lcdqa-sim. */
#pragma once

#include "criteria/spec/spec.h"

typedef struct {
    char **args;
    const char *encoding;
    bool child; /* started by lcdqa, whose end closes standard input */
} SimCall;

typedef struct {
    const char *name;
    const char *arguments;
    const char *summary;
    const GOptionEntry *options;
    bool (*run)(const SimCall *call, GError **error);
} SimCommand;

extern const SimCommand serve_command, chamber_command, replay_command;

Spec *sim_load_module(const SimCall *call, const char *module, GError **error);

/* False once a signal has come, or the program that started this one is gone. */
bool sim_keeps_running(const SimCall *call);
