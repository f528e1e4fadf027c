#include "station/evidence/export_file.h"

#include "criteria/error.h"

#include <errno.h>

/* Jansson reads each item and each plain value. Only the brackets around them are walked here. */
struct ExportFile {
    FILE *stream;
    GHashTable *starts; /* where each long list begins, by its digest */
    OutlineVisitor visit_lot;
    void *context;
    char *problem;
    long problem_at;
};

static json_t *refuse(ExportFile *file, const char *problem)
{
    if (!file->problem) {
        file->problem = g_strdup(problem);
        file->problem_at = ftell(file->stream);
    }
    return NULL;
}

static int peek(ExportFile *file)
{
    int c = 0;
    do
        c = getc(file->stream);
    while (c == ' ' || c == '\t' || c == '\r' || c == '\n');
    return ungetc(c, file->stream);
}

static bool take(ExportFile *file, char wanted)
{
    return peek(file) == wanted && getc(file->stream) == wanted;
}

/* Jansson reads one character past a number or a word. */
static json_t *read_whole(ExportFile *file)
{
    int first = peek(file);
    bool overreads = first != '{' && first != '[' && first != '"';
    long start = overreads ? ftell(file->stream) : 0;
    json_error_t syntax;
    json_t *json = json_loadf(
        file->stream, JSON_DECODE_ANY | JSON_DISABLE_EOF_CHECK | JSON_REJECT_DUPLICATES, &syntax);
    if (json && overreads)
        fseek(file->stream, start + syntax.position, SEEK_SET);
    return json ? json : refuse(file, syntax.text);
}

/* Whether another member follows in the list or object that `brackets` open and close. */
static bool has_next(ExportFile *file, const char brackets[2], bool first)
{
    if (first && !take(file, brackets[0]))
        refuse(file, *brackets == '[' ? "a list is expected" : "an object is expected");
    if (file->problem || take(file, brackets[1]))
        return false;
    return first || take(file, ',') || refuse(file, "a comma or a closing bracket is expected");
}

static void visit_items(ExportFile *file, OutlineVisitor visit, void *context)
{
    for (bool first = true; has_next(file, "[]", first); first = false) {
        g_autoptr(json_t) item = read_whole(file);
        if (item)
            visit(file, item, context);
    }
}

static void add_item(ExportFile *file G_GNUC_UNUSED, json_t *item, void *list)
{
    long_list_add(list, item);
}

static json_t *read_long_list(ExportFile *file)
{
    long start = ftell(file->stream);
    LongList list = long_list_begin(NULL);
    visit_items(file, add_item, &list);
    json_t *digest = long_list_end(&list);
    g_hash_table_insert(file->starts, g_strdup(json_string_value(digest)),
                        g_memdup2(&start, sizeof start));
    return digest;
}

void export_file_list(ExportFile *file, const json_t *list, OutlineVisitor visit, void *context)
{
    const long *start =
        json_is_string(list) ? g_hash_table_lookup(file->starts, json_string_value(list)) : NULL;
    long here = ftell(file->stream);
    if (start && fseek(file->stream, *start, SEEK_SET) == 0)
        visit_items(file, visit, context);
    fseek(file->stream, here, SEEK_SET);
}

static json_t *read_outline(ExportFile *file, int depth);

static json_t *read_lots(ExportFile *file)
{
    json_int_t count = 0;
    for (; has_next(file, "[]", count == 0); count++) {
        g_autoptr(json_t) lot = read_outline(file, 1);
        if (!file->problem)
            file->visit_lot(file, lot, file->context);
        g_hash_table_remove_all(file->starts);
    }
    return json_integer(count);
}

static json_t *read_member(ExportFile *file, const char *key, int depth)
{
    if (depth == 0 && g_str_equal(key, "lots"))
        return read_lots(file);
    return g_str_equal(key, "units") || g_str_equal(key, "rows") ? read_long_list(file)
                                                                 : read_outline(file, depth + 1);
}

static json_t *read_object(ExportFile *file, int depth)
{
    json_t *object = json_object();
    for (bool first = true; has_next(file, "{}", first); first = false) {
        g_autoptr(json_t) name = read_whole(file);
        const char *key = json_string_value(name);
        if (!key || !take(file, ':'))
            refuse(file, "a name and a colon are expected");
        else if (json_object_get(object, key))
            refuse(file, "duplicate object key");
        else
            json_object_set_new(object, key, read_member(file, key, depth));
    }
    return object;
}

static json_t *read_outline(ExportFile *file, int depth)
{
    enum { DEEPEST = 32 };
    if (depth > DEEPEST)
        return refuse(file, "it is nested too deeply");
    if (peek(file) != '[')
        return peek(file) == '{' ? read_object(file, depth) : read_whole(file);
    json_t *array = json_array();
    for (bool first = true; has_next(file, "[]", first); first = false)
        json_array_append_new(array, read_outline(file, depth + 1));
    return array;
}

static unsigned line_at(FILE *stream, long offset)
{
    unsigned line = 1;
    fseek(stream, 0, SEEK_SET);
    for (long i = 0; i < offset; i++)
        line += getc(stream) == '\n';
    return line;
}

static void skip_byte_order_mark(ExportFile *file)
{
    char mark[4] = "";
    mark[fread(mark, 1, sizeof mark - 1, file->stream)] = '\0';
    if (g_str_has_prefix(mark, "\xFF\xFE") || g_str_has_prefix(mark, "\xFE\xFF"))
        refuse(file, "it has been saved as UTF-16; use the file that lcdqa wrote");
    else if (!g_str_equal(mark, "\xEF\xBB\xBF"))
        fseek(file->stream, 0, SEEK_SET);
}

json_t *export_file_read(const char *path, OutlineVisitor visit_lot, void *context, GError **error)
{
    bool special =
        g_file_test(path, G_FILE_TEST_EXISTS) && !g_file_test(path, G_FILE_TEST_IS_REGULAR);
    FILE *stream = special ? NULL : fopen(path, "rbe");
    if (!stream) {
        input_error(error, "cannot read %s: %s", path,
                    special ? "it is not a file" : g_strerror(errno));
        return NULL;
    }
    g_autoptr(GHashTable) starts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    ExportFile file = {stream, starts, visit_lot, context, NULL, 0};
    skip_byte_order_mark(&file);
    g_autoptr(json_t) head = read_object(&file, 0);
    if (peek(&file) != EOF)
        refuse(&file, "there is more after its end");
    g_autofree char *problem = file.problem ? g_utf8_make_valid(file.problem, -1) : NULL;
    g_free(file.problem);
    if (problem)
        input_error(error, "%s:%u: this is not a JSON export: %s", path,
                    line_at(stream, file.problem_at), problem);
    fclose(stream);
    return problem ? NULL : g_steal_pointer(&head);
}
