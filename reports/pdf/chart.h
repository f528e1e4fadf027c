/* A plot area with two labelled axes, on which callers draw in the data's own units. */
#pragma once

#include "reports/pdf/canvas.h"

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
