/* A module's inspection sheet for the bench: a form for findings, and then the criteria. */
#pragma once

#include "criteria/spec/spec.h"
#include "reports/pdf/document.h"

GBytes *inspection_sheet_pdf(const Spec *spec, const Letterhead *letterhead, GError **error);
