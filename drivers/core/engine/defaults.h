/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LEDDISP_DEFAULTS_H
#define LEDDISP_DEFAULTS_H

#include "content.h"

struct leddisp_content *leddisp_default_content(const struct leddisp_row *row, struct device *dev);

#endif
