#include "reports/pdf/packing.h"

/* Not through the stream's own filter, which would compress it a second time. */
static HPDF_STATUS name_filter(HPDF_Dict packed, HPDF_Stream out)
{
    (void)packed;
    return HPDF_Stream_WriteStr(out, "/Filter /FlateDecode\n");
}

void page_pack(HPDF_Page page)
{
    HPDF_PageAttr attributes = page->attr;
    if (HPDF_Stream_Size(attributes->stream) == 0)
        return;
    HPDF_Dict packed = HPDF_DictStream_New(page->mmgr, attributes->xref);
    HPDF_Array contents = packed ? HPDF_Array_New(page->mmgr) : NULL;
    if (!contents)
        return;
    packed->write_fn = name_filter;
    HPDF_Stream_WriteToStream(attributes->stream, packed->stream, HPDF_STREAM_FILTER_FLATE_DECODE,
                              NULL);
    HPDF_MemStream_FreeData(attributes->stream);
    HPDF_Array_Add(contents, packed);
    HPDF_Array_Add(contents, attributes->contents);
    HPDF_Dict_Add(page, "Contents", contents);
}
