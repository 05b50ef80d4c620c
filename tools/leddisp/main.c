// SPDX-License-Identifier: GPL-2.0-only
/* leddisp: the command line. */

#include <ctype.h>
#include <err.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "files.h"

static const struct command {
	const char *name, *usage, *summary;
	command_fn *run;
	int min_args, max_args;
} commands[] = {
	{ "list", "[--json]", "displays, their chips and health", run_list, 0, 0 },
	{ "text", "[TEXT...]", "show text, or each line of standard input", run_text, 0, INT_MAX },
	{ "number", "[NUMBER]", "show a number, rounded to fit", run_number, 0, 1 },
	{ "bar", "[PERCENT]", "show a level", run_bar, 0, 1 },
	{ "brightness", "[LEVEL|PERCENT%]", "print or set the brightness", run_brightness, 0, 1 },
	{ "clear", "", "show nothing", run_clear, 0, 0 },
	{ "clock", "[--12-hour] [--blink] [--format STRFTIME] [--once]", "show the time",
	  run_clock, 0, 0 },
	{ "temperature", "[--fahrenheit] [--sensor FILE] [--once]",
	  "show the processor's temperature", run_temperature, 0, 0 },
	{ "keys", "[--count N]", "print key events by name", run_keys, 0, 0 },
	{ "image", "FILE", "show a PNG or PPM on a matrix", run_image, 1, 1 },
	{ "doctor", "[--root DIRECTORY]", "find out why a display is dark", run_doctor, 0, 0 },
	{ "wire", "[--output FILE]", "map a panel, and write its overlay", run_wire, 0, 0 },
	{ "console", "", "give the console to a screen, past a matrix", run_console, 0, 0 },
};

static void help(FILE *out, const struct command *only)
{
	fputs("usage: leddisp [-d DISPLAY] COMMAND [ARGUMENT...]\n\n", out);
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!only || only == &commands[i])
			fprintf(out, "  %s %s\n      %s\n", commands[i].name, commands[i].usage,
				commands[i].summary);
	fputs("\n  -d, --display NAME   which display, if there are several\n"
	      "  --                   what follows is no option\n"
	      "\nnumber and bar read standard input too. See 'man leddisp'.\n", out);
}

static const struct command *find_command(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(commands[i].name, name))
			return &commands[i];

	errx(2, "no command '%s': see 'leddisp --help'", name);
}

/* Negative numbers, and dashes to show, are arguments. */
static bool is_option(const char *word)
{
	return word[0] == '-' && isalpha((unsigned char)word[1 + (word[1] == '-')]);
}

/* Return how many words the option at @argv takes up. */
static int take_option(char **argv, const struct command *command, struct options *options)
{
	const char *count = NULL;
	const struct {
		const char *name;
		bool *flag;
		const char **value;
	} known[] = {
		{ "-d", NULL, &chosen_display }, { "--display", NULL, &chosen_display },
		{ "--json", &options->json, NULL }, { "--blink", &options->blink, NULL },
		{ "--12-hour", &options->twelve_hour, NULL }, { "--once", &options->once, NULL },
		{ "--fahrenheit", &options->fahrenheit, NULL }, { "--count", NULL, &count },
		{ "--format", NULL, &options->format }, { "--sensor", NULL, &options->sensor },
		{ "--output", NULL, &options->output }, { "--root", NULL, &options->root },
	};
	char *value = argv[0], *name = strsep(&value, "=");

	for (size_t i = 0; i < ARRAY_SIZE(known); i++) {
		bool allowed = known[i].value == &chosen_display ||
			       (command && strstr(command->usage, name));

		if (strcmp(known[i].name, name) || !allowed || (known[i].flag && value))
			continue;

		if (known[i].flag) {
			*known[i].flag = true;
			return 1;
		}

		*known[i].value = value ?: argv[1];
		if (!*known[i].value)
			errx(2, "%s needs a value", name);
		if (count && (count[strspn(count, "0123456789")] ||
			      !parse_level(count, INT_MAX, false, &options->count) ||
			      !options->count))
			errx(2, "--count needs a number above 0");

		return value ? 1 : 2;
	}

	errx(2, "no option '%s' here: see 'leddisp --help'", name);
}

int main(int argc, char **argv)
{
	const struct command *command = NULL;
	struct options options = { 0 };
	bool literal = false;
	int count = 0;

	setvbuf(stdout, NULL, _IOLBF, 0);

	/* The arguments are gathered at the front of argv. */
	for (int i = 1; i < argc;) {
		if (!literal && (!strcmp(argv[i], "--help") || !strcmp(argv[i], "-h"))) {
			help(stdout, command);
			return 0;
		}

		if (!literal && !strcmp(argv[i], "--"))
			literal = ++i;
		else if (!literal && (is_option(argv[i]) || !strcmp(argv[i], "--12-hour")))
			i += take_option(&argv[i], command, &options);
		else if (!command)
			command = find_command(argv[i++]);
		else
			argv[count++] = argv[i++];
	}
	argv[count] = NULL;

	if (!command || count < command->min_args || count > command->max_args) {
		help(stderr, command);
		return 2;
	}

	return command->run(argv, &options);
}
