#include "station/console/http_library.h"

#include "criteria/error.h"

#include <dlfcn.h>

HttpLibrary http;

bool http_library_load(GError **error)
{
    void *library = dlopen("libmicrohttpd.so.12", RTLD_NOW);
    bool whole = library != NULL;
#define LOOK_UP(name) whole = whole && (*(void **)&http.name = dlsym(library, "MHD_" #name));
    HTTP_FUNCTIONS(LOOK_UP)
    return whole || input_error(error, "the console needs libmicrohttpd: %s", dlerror());
}
