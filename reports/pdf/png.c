#include "reports/pdf/png.h"

#include <png.h>

enum { MOST_PIXELS = 16 * 1000 * 1000 };

uint8_t *png_pixels(GBytes *file, uint32_t *width, uint32_t *height)
{
    static const png_color white = {0xFF, 0xFF, 0xFF};
    png_image image = {.version = PNG_IMAGE_VERSION};
    if (!png_image_begin_read_from_memory(&image, g_bytes_get_data(file, NULL),
                                          g_bytes_get_size(file)))
        return NULL;
    uint64_t count = (uint64_t)image.width * image.height;
    g_autofree uint8_t *pixels = count <= MOST_PIXELS ? g_malloc(3 * count) : NULL;
    image.format = PNG_FORMAT_RGB;
    *width = image.width;
    *height = image.height;
    if (pixels && png_image_finish_read(&image, &white, pixels, 0, NULL))
        return g_steal_pointer(&pixels);
    png_image_free(&image);
    return NULL;
}
