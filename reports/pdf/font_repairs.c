#include "reports/pdf/font_repairs.h"

#include <glib.h>
#include <stdint.h>

/* The flags of a part of a composite glyph, in TrueType's "glyf" table. */
enum { WORD_OFFSETS = 0x01, ONE_SCALE = 0x08, MORE_PARTS = 0x20, TWO_SCALES = 0x40, MATRIX = 0x80 };
enum { GLYPH_HEAD_BYTES = 10, IS_COMPOSITE = 0x8000, DEEPEST = 8 };

static unsigned read_word(HPDF_Stream file, uint32_t offset)
{
    HPDF_BYTE bytes[2] = {0};
    HPDF_UINT length = sizeof bytes;
    HPDF_Stream_Seek(file, (HPDF_INT)offset, HPDF_SEEK_SET);
    HPDF_Stream_Read(file, bytes, &length);
    return (unsigned)bytes[0] << 8 | bytes[1];
}

static uint32_t part_bytes(unsigned flags)
{
    uint32_t bytes = flags & WORD_OFFSETS ? 8 : 6;
    if (flags & ONE_SCALE)
        return bytes + 2;
    if (flags & TWO_SCALES)
        return bytes + 4;
    return flags & MATRIX ? bytes + 8 : bytes;
}

static void embed_glyph(HPDF_TTFontDefAttr font, unsigned glyph, int depth)
{
    const HPDF_TTF_GryphOffsets *table = &font->glyph_tbl;
    if (glyph >= font->num_glyphs || depth > DEEPEST)
        return;
    table->flgs[glyph] = 1;
    uint32_t at = table->base_offset +
                  table->offsets[glyph] * (font->header.index_to_loc_format == 0 ? 2 : 1);
    if (table->offsets[glyph] == table->offsets[glyph + 1] ||
        !(read_word(font->stream, at) & IS_COMPOSITE))
        return;
    at += GLYPH_HEAD_BYTES;
    for (unsigned flags = MORE_PARTS; flags & MORE_PARTS; at += part_bytes(flags)) {
        flags = read_word(font->stream, at);
        embed_glyph(font, read_word(font->stream, at + 2), depth + 1);
    }
}

void font_embed_character(HPDF_Font font, HPDF_UNICODE character)
{
    HPDF_FontDef definition = ((HPDF_FontAttr)font->attr)->fontdef;
    embed_glyph(definition->attr, HPDF_TTFontDef_GetGlyphid(definition, character), 0);
}

/* Each code is its own Unicode value. A range may run over its last byte only. */
void font_mend_unicode_map(HPDF_Font font)
{
    HPDF_Dict map = HPDF_Dict_GetItem(font, "ToUnicode", HPDF_OCLASS_DICT);
    if (!map)
        return;
    g_autoptr(GString) text =
        g_string_new("/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n"
                     "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n"
                     "/CMapName /Adobe-Identity-UCS def\n/CMapType 2 def\n"
                     "1 begincodespacerange\n<0000> <FFFF>\nendcodespacerange\n");
    for (unsigned high = 0; high <= 0xFF; high++)
        if (high < 0xD8 || high > 0xDF) /* surrogates */
            g_string_append_printf(text, "1 beginbfrange\n<%02X00> <%02XFF> <%02X00>\nendbfrange\n",
                                   high, high, high);
    g_string_append(text, "endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend\n");
    HPDF_MemStream_FreeData(map->stream);
    HPDF_Stream_Write(map->stream, (const HPDF_BYTE *)text->str, (HPDF_UINT)text->len);
    map->filter = HPDF_STREAM_FILTER_FLATE_DECODE;
    static const char *const stale[] = {"Type", "CMapName", "CIDSystemInfo", "WMode"};
    for (size_t i = 0; i < G_N_ELEMENTS(stale); i++)
        HPDF_Dict_RemoveElement(map, stale[i]);
}
