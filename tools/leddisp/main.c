// SPDX-License-Identifier: GPL-2.0-only
/* leddisp: the command line. */

#include <ctype.h>
#include <err.h>
#include <getopt.h>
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
	{ "text", "[--wait] [TEXT...]", "show text, or each line of standard input",
	  run_text, 0, INT_MAX },
	{ "number", "[--hex] [NUMBER]", "show a number, rounded to fit", run_number, 0, 1 },
	{ "bar", "[PERCENT]", "show a level", run_bar, 0, 1 },
	{ "brightness", "[LEVEL|PERCENT%]", "print or set the brightness", run_brightness, 0, 1 },
	{ "clear", "", "show nothing", run_clear, 0, 0 },
	{ "clock", "[--12-hour] [--blink] [--format STRFTIME] [--once]", "show the time",
	  run_clock, 0, 0 },
	{ "temperature", "[--fahrenheit] [--sensor FILE] [--once]",
	  "show the processor's temperature", run_temperature, 0, 0 },
	{ "timer", "[--up] [DURATION]", "count down to zero, or up", run_timer, 0, 1 },
	{ "view", "[--watch]", "draw what the display shows", run_view, 0, 0 },
	{ "keys", "[--count N]", "print key events by name", run_keys, 0, 0 },
	{ "image", "[--once] FILE", "show a PNG, PPM or GIF on a matrix", run_image, 1, 1 },
	{ "doctor", "[--root DIRECTORY]", "find out why a display is dark", run_doctor, 0, 0 },
	{ "wire", "[--quick] [--output FILE]", "map a panel, and write its overlay",
	  run_wire, 0, 0 },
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
	      "  --version            print the version\n"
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
	return word[0] == '-' && (isalpha((unsigned char)word[1 + (word[1] == '-')]) ||
				  !strcmp(word, "--12-hour"));
}

static int parse_count(const char *text)
{
	int count;

	if (text[strspn(text, "0123456789")] || !parse_level(text, INT_MAX, false, &count) ||
	    !count)
		errx(2, "--count needs a number above 0");

	return count;
}

/* Take the option at argv[optind], and its value. */
static void take_option(int argc, char **argv, const struct command *command,
			struct options *options)
{
	const struct option known[] = {
		{ "display", required_argument, NULL, 'd' }, { "help", no_argument, NULL, 'h' },
		{ "version", no_argument, NULL, 'V' }, { "count", required_argument, NULL, 'c' },
		{ "format", required_argument, NULL, 'f' },
		{ "output", required_argument, NULL, 'o' },
		{ "root", required_argument, NULL, 'r' },
		{ "sensor", required_argument, NULL, 's' },
		{ "12-hour", no_argument, &options->twelve_hour, 1 },
		{ "blink", no_argument, &options->blink, 1 },
		{ "fahrenheit", no_argument, &options->fahrenheit, 1 },
		{ "hex", no_argument, &options->hex, 1 },
		{ "json", no_argument, &options->json, 1 },
		{ "once", no_argument, &options->once, 1 }, { "up", no_argument, &options->up, 1 },
		{ "quick", no_argument, &options->quick, 1 },
		{ "wait", no_argument, &options->wait, 1 },
		{ "watch", no_argument, &options->watch, 1 }, { 0 }
	};
	const char *word = argv[optind];
	int index = -1, key = getopt_long(argc, argv, "+:d:h", known, &index);
	int len = strcspn(word, "=");

	if (key == ':')
		errx(2, "%s needs a value", word);

	/* A command takes those of the others that its usage names. */
	if (key == '?' || (index < 0 && len > 2) ||
	    (index > 2 && !(command && strstr(command->usage, known[index].name))))
		errx(2, "no option '%.*s' here: see 'leddisp --help'", len, word);

	switch (key) {
	case 'h':
		help(stdout, command);
		exit(0);
	case 'V':
		exit(puts("leddisp " VERSION) < 0);
	case 'd':
		chosen_display = optarg + (optarg == word + 2);
		break;
	case 'c':
		options->count = parse_count(optarg);
		break;
	case 'f':
		options->format = optarg;
		break;
	case 'o':
		options->output = optarg;
		break;
	case 'r':
		options->root = optarg;
		break;
	case 's':
		options->sensor = optarg;
		break;
	}
}

int main(int argc, char **argv)
{
	const struct command *command = NULL;
	struct options options = { 0 };
	bool literal = false;
	int count = 0;

	setvbuf(stdout, NULL, _IOLBF, 0);

	/* The arguments are gathered at the front of argv. */
	while (optind < argc) {
		if (!literal && !strcmp(argv[optind], "--"))
			literal = ++optind;
		else if (!literal && is_option(argv[optind]))
			take_option(argc, argv, command, &options);
		else if (!command)
			command = find_command(argv[optind++]);
		else
			argv[count++] = argv[optind++];
	}
	argv[count] = NULL;

	if (!command || count < command->min_args || count > command->max_args) {
		help(stderr, command);
		return 2;
	}

	return command->run(argv, &options);
}
