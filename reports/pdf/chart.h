/* A plot area with two labelled axes, on which callers draw in the data's own units. */
#pragma once

#include "criteria/decimal.h"
#include "reports/pdf/canvas.h"

extern const TextStyle CHART_LABEL;

typedef struct {
    const char *title;
    double from;
    double to;
    bool unmarked; /* the caller labels it, as for categories */
} Axis;

typedef struct {
    Canvas *canvas;
    Box plot;
    Axis x;
    Axis y;
} Chart;

/* Draws the grid and the labels inside `box`. */
Chart chart_new(Canvas *canvas, Box box, Axis x, Axis y);

/* Where a value lies on the page. Values beyond an axis stop at its end. */
Point chart_point(const Chart *chart, double x, double y);

void chart_curve(const Chart *chart, const Point *values, size_t count, Colour colour);

/* From the x axis up to `height`. */
void chart_bar(const Chart *chart, double from, double to, double height);

/* A labelled line across the plot at one y. */
void chart_level(const Chart *chart, double y, const char *label, Colour colour);

/* A limit at one x, labelled above the plot. */
void chart_bound(const Chart *chart, double x, const char *label);

/* Shows the values from `low` to `high` and both limits, which may be DECIMAL_NONE. */
Axis axis_around(const char *title, double low, double high, Decimal min, Decimal max);

/* Writes a title and a remark at the top of `box`, and returns the rest. */
Box chart_caption(Canvas *canvas, Box box, const char *title, const char *remark, bool alarming);
