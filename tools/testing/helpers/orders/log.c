// SPDX-License-Identifier: GPL-2.0-only

#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "../util.h"
#include "log.h"
#include "plan.h"

static int kmsg;

void log_open(void)
{
	kmsg = must_open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	lseek(kmsg, 0, SEEK_END);
}

/* A module that binds while its leader's overlay is away says so once, and at no other time. */
static bool complaints_fit(const struct wave *wave, const struct module *module, int count)
{
	bool away = !(situations[module->row->index].loaded & chips_of(module - 1)), moved = false;
	int binds = 0, whole = 0;

	for (int i = 0; i < wave->count; i++) {
		const struct operation *op = &wave->operations[i];

		if (op->chip->module == module - 1)
			moved |= op->action == LOAD || op->action == UNLOAD;
		if (op->chip->module != module)
			continue;

		binds += op->action == LOAD || op->action == BIND;
		whole += op->action == LOAD || (op->action == BIND && module->num_chips == 1);
	}

	return count >= (away && !moved ? whole : 0) && count <= (away || moved ? binds : 0);
}

bool log_check(const struct wave *wave, char why[WHY_SIZE])
{
	int complaints[MAX_ROWS][MAX_MODULES] = { 0 };
	char line[2048], words[64];
	long len;

	while ((len = read(kmsg, line, sizeof(line) - 1)) > 0) {
		line[len] = '\0';
		if (strstr(line, ";WARNING:") || strstr(line, ";BUG:")) {
			sprintf(why, "the kernel says: %s", strchr(line, ';') + 1);
			return false;
		}

		for (int i = 0; i < num_rows; i++) {
			for (int n = 1; n < rows[i].num_modules; n++) {
				sprintf(words, "no other module has the label '%s'",
					rows[i].modules[n - 1].label);
				complaints[i][n] += !!strstr(line, words);
			}
		}
	}

	for (int i = 0; i < num_rows; i++) {
		for (int n = 1; n < rows[i].num_modules; n++) {
			if (!complaints_fit(wave, &rows[i].modules[n], complaints[i][n])) {
				sprintf(why, "%s said %d times that its leader is nowhere",
					rows[i].modules[n].label, complaints[i][n]);
				return false;
			}
		}
	}

	return true;
}
