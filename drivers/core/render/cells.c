// SPDX-License-Identifier: GPL-2.0-only
/* From glyphs to one cell a digit: dots, colons, alignment and scrolling. */

#include <linux/bits.h>

#include "cells.h"

static const struct leddisp_cell blank = { .glyph = ' ' };

static bool wired(u64 mask, unsigned int digit)
{
	return mask & BIT_ULL(digit);
}

static struct leddisp_cell lone_mark(u8 glyph, const struct leddisp_marks *marks,
				     unsigned int digit)
{
	if (glyph == LEDDISP_DARK_COLON)
		return blank;

	if (wired(marks->dots, digit))
		return (struct leddisp_cell){ .glyph = ' ', .dot = true };

	return (struct leddisp_cell){ .glyph = glyph == ':' ? '.' : glyph };
}

/* Lay the text out from digit @start. Return how many colons met one, or -1. */
static int place(const struct leddisp_text *text, const struct leddisp_marks *marks,
		 unsigned int start, struct leddisp_cell *cells)
{
	unsigned int next = start, last_colon = 0;
	bool after_character = false;
	int met = 0;

	for (unsigned int i = 0; i < marks->digits; i++)
		cells[i] = blank;

	for (size_t i = 0; i < text->len; i++) {
		u8 glyph = text->glyphs[i];

		if (leddisp_is_colon(glyph) && next != last_colon &&
		    wired(marks->colons, next - 1)) {
			cells[next - 1].colon = glyph == ':';
			last_colon = next;
			met++;
		} else if (leddisp_is_mark(glyph) && after_character &&
			   wired(marks->dots, next - 1)) {
			cells[next - 1].dot |= glyph != LEDDISP_DARK_COLON;
		} else if (next == marks->digits) {
			return -1;
		} else if (leddisp_is_mark(glyph)) {
			cells[next] = lone_mark(glyph, marks, next);
			next++;
		} else {
			cells[next++].glyph = glyph;
		}
		after_character = !leddisp_is_mark(glyph);
	}

	return met;
}

/**
 * leddisp_cells_fit() - lay out text that stands still
 * @text: the text
 * @marks: the display
 * @align_right: where to put it, among the places that meet the most colons
 * @cells: the result, a cell for each digit
 *
 * Return: false if the text has to scroll.
 */
bool leddisp_cells_fit(const struct leddisp_text *text, const struct leddisp_marks *marks,
		       bool align_right, struct leddisp_cell *cells)
{
	unsigned int best_start = 0;
	int colons = 0, best = -1;

	/* A digit holds a character, a dot and a colon at most. */
	if (text->len > 3 * marks->digits)
		return false;

	for (size_t i = 0; i < text->len && marks->colons; i++)
		colons += leddisp_is_colon(text->glyphs[i]);

	for (unsigned int i = 0; i <= marks->digits; i++) {
		unsigned int start = align_right ? marks->digits - i : i;
		int met = place(text, marks, start, cells);

		if (met == colons)
			return true;

		if (met > best) {
			best = met;
			best_start = start;
		}
	}

	return place(text, marks, best_start, cells) >= 0;
}

/*
 * Moving text must take the same room wherever it is, so marks ride on their
 * characters only if every digit can show one. The last need not: a display
 * turned over has no dot there, and the mark shows up one step later.
 */
static bool marks_ride(const struct leddisp_marks *marks)
{
	u64 needed = marks->digits > 1 ? GENMASK_ULL(marks->digits - 2, 0) : 1;

	return (marks->dots & needed) == needed;
}

/**
 * leddisp_cells_scroll() - lay out one step of text that does not fit
 * @text: the text, not empty
 * @marks: the display
 * @first: index of the leftmost glyph
 * @cells: the result, a cell for each digit
 *
 * Return: @first for the next step.
 */
size_t leddisp_cells_scroll(const struct leddisp_text *text, const struct leddisp_marks *marks,
			    size_t first, struct leddisp_cell *cells)
{
	size_t at = first, second = 0;
	bool ride = marks_ride(marks);

	for (unsigned int i = 0; i < marks->digits; i++) {
		u8 glyph = text->glyphs[at++];

		if (leddisp_is_mark(glyph)) {
			cells[i] = lone_mark(glyph, marks, i);
		} else {
			cells[i] = (struct leddisp_cell){ .glyph = glyph };
			if (ride && at < text->len && leddisp_is_mark(text->glyphs[at])) {
				glyph = text->glyphs[at++];
				cells[i].colon = glyph == ':' && wired(marks->colons, i);
				cells[i].dot = glyph != LEDDISP_DARK_COLON && !cells[i].colon &&
					       wired(marks->dots, i);
			}
		}

		if (at == text->len)
			at = 0;
		if (!i)
			second = at;
	}

	return second;
}

/* Return whether the step that starts at glyph @first shows the text's last. */
bool leddisp_cells_reach_end(const struct leddisp_text *text, const struct leddisp_marks *marks,
			     size_t first)
{
	bool ride = marks_ride(marks);

	for (unsigned int i = 0; i < marks->digits && first < text->len; i++)
		if (!leddisp_is_mark(text->glyphs[first++]) && ride && first < text->len)
			first += leddisp_is_mark(text->glyphs[first]);

	return first == text->len;
}
