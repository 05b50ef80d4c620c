/* SPDX-License-Identifier: GPL-2.0-only */
/* Questions to the user. */
#ifndef LIB_ASK_H
#define LIB_ASK_H

#include <stdbool.h>

/*
 * Print a prompt, and return the line that the user types, without blanks at its ends or the codes
 * of arrow keys. Return NULL at the end of the input. The line is valid until the next call.
 */
const char *ask(void);

/* Like ask(), but also return NULL if the user types "q", "quit" or "exit". */
const char *ask_or_quit(void);

/* Ask until the answer is yes or no. If the user quits first, clear @yes and return false. */
bool ask_yes_no(const char *question, bool *yes);

/*
 * From now on SIGHUP, SIGINT, SIGPIPE and SIGTERM do not end the command. They replace standard
 * input with /dev/null and make ask() return NULL, so that the command can tidy up.
 */
void end_input_on_signal(void);

#endif
