/* SPDX-License-Identifier: GPL-2.0-only */
/* One picture for a whole display: the one that programs write, or a notice over that. */
#ifndef LEDDISP_LAYER_H
#define LEDDISP_LAYER_H

#include "../render/text.h"
#include "scroll.h"

enum leddisp_source { LEDDISP_FROM_TEXT, LEDDISP_FROM_PATTERNS, LEDDISP_FROM_OUTPUTS };

/**
 * struct leddisp_layer - a picture
 * @source: what was written last. Text goes to the digits, or failing those
 *	to the matrix.
 * @message: the text as written, with no terminator, or NULL
 * @message_len: its length
 * @text: its glyphs
 * @scroll: how far it has come
 * @canvas: a level for each output
 */
struct leddisp_layer {
	enum leddisp_source source;
	char *message;
	size_t message_len;
	struct leddisp_text text;
	struct leddisp_scroll scroll;
	u8 *canvas;
};

int leddisp_layer_set_text(struct leddisp_layer *layer, const char *bytes, size_t len);
void leddisp_layer_clear_text(struct leddisp_layer *layer, enum leddisp_source source);
ssize_t leddisp_layer_emit(const struct leddisp_layer *layer, char *buf);
void leddisp_layer_free(struct leddisp_layer *layer);

#endif
