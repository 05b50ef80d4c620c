/* SPDX-License-Identifier: GPL-2.0-only */
/* A display as its interfaces see it. */
#ifndef LEDDISP_ENGINE_H
#define LEDDISP_ENGINE_H

#include "../compat.h"
#include "../display/row.h"
#include "content.h"
#include "frame.h"

struct leddisp {
	struct leddisp_row row;
	struct leddisp_content *content;
	struct leddisp_frame *frame;
};

#endif
