// SPDX-License-Identifier: GPL-2.0-only
/* Asking the user questions on standard output, and reading the answers from standard input. */

#include <ctype.h>
#include <err.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/ask.h"

#define BLANKS " \t\r\n"

#define ESC	0x1b
#define DEL	0x7f

/* Each key's value is the letter that ends its usual code, but Delete has no letter. */
enum { KEY_RIGHT = 'C', KEY_LEFT = 'D', KEY_END = 'F', KEY_HOME = 'H', KEY_DELETE = '~' };

static volatile sig_atomic_t signalled;
static int empty_input;	/* a descriptor of /dev/null */

/*
 * *@code points behind an ESC. Move it past the key's code, which is "[" or "O", perhaps numbers,
 * and a letter or "~". Return the key. Of a code that the user has half erased, skip only the "[".
 */
static char read_key_code(const char **code)
{
	const char *numbers, *last;

	if (**code != '[' && **code != 'O')
		return 0;

	numbers = ++*code;
	last = numbers + strspn(numbers, "0123456789;");
	if (*last != '~' && !isupper((unsigned char)*last))
		return 0;

	*code = last + 1;
	if (*last != '~')
		return *last;

	/* Delete has only this form of code. The Linux console uses it for Home and End too. */
	switch (atoi(numbers)) {
	case 1:
		return KEY_HOME;
	case 3:
		return KEY_DELETE;
	case 4:
		return KEY_END;
	default:
		return 0;
	}
}

/*
 * A terminal that collects a line puts the codes of the arrow keys into it as text. Edit @line in
 * place as Left, Right, Home, End, Delete and Backspace would have, and drop the other keys' codes.
 * Return whether there were any codes.
 */
static bool apply_editing_keys(char *line)
{
	const char *typed = line;
	size_t len = 0, cursor = 0;
	bool any = false;

	/* The edited line is never longer than what has been read of @typed. */
	while (*typed && *typed != '\n') {
		char byte = *typed++;
		bool erase = false;

		if (byte == '\b' || byte == DEL) {
			erase = cursor;
			cursor -= erase;
		} else if (byte == ESC) {
			char key = read_key_code(&typed);

			any = true;
			erase = key == KEY_DELETE && cursor < len;
			if (key == KEY_LEFT || key == KEY_HOME)
				cursor = key == KEY_LEFT && cursor ? cursor - 1 : 0;
			if (key == KEY_RIGHT || key == KEY_END)
				cursor = key == KEY_RIGHT && cursor < len ? cursor + 1 : len;
		} else {
			memmove(line + cursor + 1, line + cursor, len++ - cursor);
			line[cursor++] = byte;
		}
		if (erase)
			memmove(line + cursor, line + cursor + 1, --len - cursor);
	}
	line[len] = '\0';

	return any;
}

const char *ask(void)
{
	static char *line;
	static size_t size;

	for (;;) {
		bool had_keys;
		size_t len;

		printf("> ");
		fflush(stdout);
		if (signalled || getline(&line, &size, stdin) < 0 || signalled)
			return NULL;

		had_keys = apply_editing_keys(line);
		for (len = strlen(line); len && strchr(BLANKS, line[len - 1]);)
			line[--len] = '\0';

		/* An empty line is an answer to many questions, but an arrow key alone is none. */
		if (len || !had_keys)
			return line + strspn(line, BLANKS);

		puts("That key chooses nothing here. Please type the answer.");
	}
}

const char *ask_or_quit(void)
{
	const char *line = ask();

	if (!line || !strcasecmp(line, "q") || !strcasecmp(line, "quit") ||
	    !strcasecmp(line, "exit"))
		return NULL;

	return line;
}

bool ask_yes_no(const char *question, bool *yes)
{
	const char *line;

	do {
		printf("%s (y/n)\n", question);
		line = ask_or_quit();
	} while (line && (!*line || !strchr("yYnN", *line)));

	*yes = line && strchr("yY", *line);

	return line;
}

static void on_signal(int number)
{
	signalled = true;
	/* If ask() has just tested the flag, its getline() is about to wait. Make that return. */
	dup2(empty_input, STDIN_FILENO);
}

void end_input_on_signal(void)
{
	static const int ending_signals[] = { SIGHUP, SIGINT, SIGPIPE, SIGTERM, 0 };
	/* Without SA_RESTART, the signal also interrupts a getline() that is waiting. */
	struct sigaction action = { .sa_handler = on_signal };

	empty_input = open("/dev/null", O_RDONLY | O_CLOEXEC);
	if (empty_input < 0)
		err(1, "/dev/null");

	for (const int *number = ending_signals; *number; number++)
		sigaction(*number, &action, NULL);
}
