#include "reports/export/workbook.h"

#include "criteria/error.h"
#include "reports/files.h"

#include <csv.h>
#include <string.h>
#include <xlsxwriter.h>

struct Workbook {
    int sheet_count;
    int sheet; /* of the row being filled */
    lxw_col_t column;
    lxw_row_t rows[WORKBOOK_MOST_SHEETS];

    FILE *csv;
    int csv_sheet;

    lxw_workbook *xlsx;
    lxw_worksheet *sheets[WORKBOOK_MOST_SHEETS];
    lxw_format *heading;
    lxw_format *text;
    lxw_format *numbers[DECIMAL_PLACES + 1];
    lxw_error failure;
};

Workbook *workbook_new_csv(const char *path, int only_sheet, GError **error)
{
    FILE *file = file_open(path, error);
    if (!file)
        return NULL;
    Workbook *book = g_new0(Workbook, 1);
    book->csv = file;
    book->csv_sheet = only_sheet;
    fputs("\xEF\xBB\xBF", file); /* without this mark, Excel takes UTF-8 for a code page */
    return book;
}

Workbook *workbook_new_xlsx(const char *path, GError **error)
{
    /* Rows wait in temporary files: in the same folder, as /tmp may be held in memory. */
    g_autofree char *folder = g_path_get_dirname(path);
    lxw_workbook *xlsx =
        workbook_new_opt(path, &(lxw_workbook_options){.constant_memory = true, .tmpdir = folder});
    if (!xlsx) {
        g_set_error(error, OUTPUT_ERROR, 0, "cannot start a workbook");
        return NULL;
    }
    Workbook *book = g_new0(Workbook, 1);
    book->xlsx = xlsx;
    book->heading = workbook_add_format(xlsx);
    format_set_bold(book->heading);
    book->text = workbook_add_format(xlsx);
    format_set_num_format(book->text, "@"); /* so that it stays text when it is edited */
    for (int places = 0; places <= DECIMAL_PLACES; places++) {
        book->numbers[places] = workbook_add_format(xlsx);
        format_set_num_format(book->numbers[places], decimal_text(0, places).text);
    }
    return book;
}

void workbook_row(Workbook *book, int sheet)
{
    if (book->csv && sheet == book->csv_sheet && book->rows[sheet] > 0)
        fputs("\r\n", book->csv);
    book->sheet = sheet;
    book->column = 0;
    book->rows[sheet]++;
}

/* Whether the cell belongs in the CSV file. */
static bool start_csv_cell(Workbook *book)
{
    if (book->sheet == book->csv_sheet && book->column++ > 0)
        fputc(',', book->csv);
    return book->sheet == book->csv_sheet;
}

static void note_failure(Workbook *book, lxw_error failure)
{
    book->failure = book->failure ? book->failure : failure;
}

static void write_text(Workbook *book, const char *text, lxw_format *format)
{
    bool empty = !text || *text == '\0';
    if (book->csv) {
        if (!start_csv_cell(book) || empty)
            return;
        /* Quotes alone do not keep a spreadsheet from running it. */
        g_autofree char *safe = g_strconcat(strchr("=+-@\t\r", *text) ? "'" : "", text, NULL);
        csv_fwrite(book->csv, safe, strlen(safe));
        return;
    }
    lxw_col_t column = book->column++;
    if (!empty && !book->failure)
        note_failure(book,
                     worksheet_write_string(book->sheets[book->sheet], book->rows[book->sheet] - 1,
                                            column, text, format));
}

void workbook_text(Workbook *book, const char *text)
{
    write_text(book, text, book->text);
}

void workbook_number(Workbook *book, Decimal value, int places)
{
    if (value == DECIMAL_NONE) {
        workbook_text(book, NULL);
        return;
    }
    DecimalText shown = decimal_text(value, places);
    const char *point = strchr(shown.text, '.');
    if (book->csv && start_csv_cell(book))
        fputs(shown.text, book->csv);
    else if (book->xlsx && !book->failure)
        note_failure(book,
                     worksheet_write_number(book->sheets[book->sheet], book->rows[book->sheet] - 1,
                                            book->column++, decimal_to_double(value),
                                            book->numbers[point ? strlen(point + 1) : 0]));
}

void workbook_add_sheet(Workbook *book, const char *name, const char *headings)
{
    static const double column_width = 17;
    g_auto(GStrv) names = g_strsplit(headings, ",", -1);
    int sheet = book->sheet_count++;
    if (book->xlsx)
        book->sheets[sheet] = workbook_add_worksheet(book->xlsx, name);
    if (book->sheets[sheet]) {
        worksheet_freeze_panes(book->sheets[sheet], 1, 0);
        worksheet_set_column(book->sheets[sheet], 0, (lxw_col_t)(g_strv_length(names) - 1),
                             column_width, NULL);
    } else if (book->xlsx) {
        note_failure(book, LXW_ERROR_CREATING_TMPFILE);
    }
    workbook_row(book, sheet);
    for (char **heading = names; *heading; heading++)
        write_text(book, *heading, book->heading);
}

bool workbook_finish(Workbook *book, GError **error)
{
    g_autofree Workbook *owned = book;
    if (book->csv) {
        fputs("\r\n", book->csv);
        return file_close(book->csv, error);
    }
    note_failure(book, workbook_close(book->xlsx));
    if (book->failure == LXW_ERROR_WORKSHEET_INDEX_OUT_OF_RANGE)
        return input_error(error, "a sheet holds 1,048,576 rows; export fewer lots, or CSV");
    if (book->failure)
        g_set_error(error, OUTPUT_ERROR, 0, "%s", lxw_strerror(book->failure));
    return !book->failure;
}
