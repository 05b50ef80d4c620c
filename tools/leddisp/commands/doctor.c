// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>

#include "commands/command.h"
#include "doctor/doctor.h"
#include "doctor/report.h"
#include "lib/display.h"

static const char *root;
static bool report;

static int run_doctor(char **args)
{
	int problems = report ? doctor_report(root) : doctor_examine(root);

	if (report)
		return problems > 0;

	if (root && !problems)
		printf("%s: ok\n", root);
	else if (chosen_display && !problems)
		display_choose(NEED_ANY);

	return problems > 0;
}

static const struct command_option options[] = {
	{ "root", "examine the files of a system that is mounted there",
	  .takes = "DIRECTORY", .value = &root },
	{ "report", "print what a bug report needs", .given = &report },
	{ 0 }
};

const struct command doctor_command = {
	.name = "doctor",
	.summary = "find out why a display is dark",
	.options = options,
	.run = run_doctor,
};
