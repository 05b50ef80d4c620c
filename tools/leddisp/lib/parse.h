/* SPDX-License-Identifier: GPL-2.0-only */
/* Everything that reads text from outside. No I/O happens here. */
#ifndef PARSE_H
#define PARSE_H

#include <stdbool.h>
#include <stddef.h>

#define MAX_DIGITS	64
#define NUMBER_SIZE	(2 * MAX_DIGITS + 16)

struct digits {
	int count;
	bool dot[MAX_DIGITS];
	bool colon[MAX_DIGITS];
	bool starburst[MAX_DIGITS];
};

enum fit { FIT_EXACT, FIT_ROUNDED, FIT_TOO_WIDE, FIT_NOT_A_NUMBER };

enum { PART_G2 = 7, PART_DOT = 14, PART_COLON, NUM_PARTS };

enum answer_kind {
	ANSWER_NOTHING, ANSWER_PART, ANSWER_PIXEL, ANSWER_ICON, ANSWER_BACK, ANSWER_DONE
};

enum color { UNCOLORED, RED, GREEN, BLUE, NUM_COLORS };

struct answer {
	enum answer_kind kind;
	int digit;	/* from 0; or a pixel's column */
	int part;	/* a segment's index, PART_DOT or PART_COLON; or a pixel's row */
	char icon[24];
	enum color color;
};

void parse_digit_layout(const char *text, struct digits *digits);
bool parse_level(const char *text, int max, bool always_percent, int *level);
enum fit fit_number(const char *number, int reserved, const struct digits *digits,
		    char out[NUMBER_SIZE]);
enum fit fit_hex(const char *number, const struct digits *digits, char out[NUMBER_SIZE]);
bool comma_is_ambiguous(const char *number);
bool only_numbers_differ(const char *a, const char *b);
bool parse_duration(const char *text, long *seconds);
bool parse_milliseconds(const char *text, long *ms);
const char *parse_overlay_line(const char *typed, char *line);
bool parse_answer(const char *line, struct answer *answer);
const char *color_name(enum color color);
const char *part_name(int part, bool starburst);

#endif
