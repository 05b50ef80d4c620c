// SPDX-License-Identifier: GPL-2.0-only
/* The answers that "leddisp wire" takes. */

#include "lib/parse.h"
#include "unit.h"

static const struct {
	const char *typed;
	struct answer answer;
} answers[] = {
	{ "", { ANSWER_NOTHING } }, { "back", { ANSWER_BACK } }, { "Done", { ANSWER_DONE } },
	{ "1A\r\n", { ANSWER_PART, 0, 0 } }, { "2g", { ANSWER_PART, 1, 6 } },
	{ "64 m", { ANSWER_PART, 63, 13 } }, { "2:", { ANSWER_PART, 1, 15 } },
	{ "3,1 gr", { ANSWER_PIXEL, 2, 0, "", GREEN } },
	{ "icon wi-fi", { ANSWER_ICON, 0, 0, "wi-fi" } },
};

static const char *const refused[] = { "9z", "0a", "65a", "1,0", "1,1 pink", "icon a\"", "yes" };

int main(void)
{
	struct answer got;

	for_each_row(row, answers) {
		expect_number(row->typed, parse_answer(row->typed, &got), true);
		expect_number(row->typed, memcmp(&got, &row->answer, sizeof(got)), 0);
	}

	for_each_row(row, refused)
		expect_number(*row, parse_answer(*row, &got), false);

	return 0;
}
