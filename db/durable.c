#include "db/durable.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <unistd.h>

static bool file_sync(const char *path)
{
    int fd = open(path, O_RDONLY | O_CLOEXEC);
    bool synced = fd >= 0 && (fsync(fd) == 0 || errno == EINVAL); /* which some shares cannot */
    if (fd >= 0)
        close(fd);
    return synced;
}

bool file_sync_folder(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    return file_sync(folder);
}

bool file_put_in_place(const char *partial, const char *path)
{
    return file_sync(partial) && g_rename(partial, path) == 0 && file_sync_folder(path);
}
