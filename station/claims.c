#include "station/claims.h"

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

static char *claims_path(const Station *station, Claims claims)
{
    return path_beside_db(station, claims == CLAIMS_ON_UNITS ? "-claims" : "-runs");
}

static struct flock byte_at(int64_t id, short kind)
{
    return (struct flock){.l_type = kind, .l_whence = SEEK_SET, .l_start = id, .l_len = 1};
}

int claims_open(const Station *station, Claims claims, GError **error)
{
    g_autofree char *path = claims_path(station, claims);
    int file = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    if (file < 0)
        g_set_error(error, DB_ERROR, 0, "cannot open %s: %s", path, g_strerror(errno));
    return file;
}

bool claim_take(int file, int64_t id)
{
    struct flock byte = byte_at(id, F_WRLCK);
    return fcntl(file, F_OFD_SETLK, &byte) == 0;
}

void claim_release(int file, int64_t id)
{
    struct flock byte = byte_at(id, F_UNLCK);
    fcntl(file, F_OFD_SETLK, &byte);
}

bool claim_is_held(const Station *station, Claims claims, int64_t id)
{
    g_autofree char *path = claims_path(station, claims);
    struct flock byte = byte_at(id, F_WRLCK);
    int file = open(path, O_RDONLY | O_CLOEXEC);
    bool held = file >= 0 && fcntl(file, F_OFD_GETLK, &byte) == 0 && byte.l_type != F_UNLCK;
    if (file >= 0)
        close(file);
    return held;
}
