/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LEDDISP_CELLS_H
#define LEDDISP_CELLS_H

#include <linux/types.h>

#include "text.h"

#define LEDDISP_MAX_DIGITS	64

/* A row of digits as the viewer sees it. Bit N: there is one after digit N. */
struct leddisp_marks {
	unsigned int digits;
	u64 dots;
	u64 colons;
};

struct leddisp_cell {
	u8 glyph;
	bool dot;
	bool colon;
};

bool leddisp_cells_fit(const struct leddisp_text *text, const struct leddisp_marks *marks,
		       bool align_right, struct leddisp_cell *cells);
size_t leddisp_cells_scroll(const struct leddisp_text *text, const struct leddisp_marks *marks,
			    size_t first, struct leddisp_cell *cells);
bool leddisp_cells_reach_end(const struct leddisp_text *text, const struct leddisp_marks *marks,
			     size_t first);

#endif
