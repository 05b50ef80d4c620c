/* SPDX-License-Identifier: GPL-2.0-only */
/* Running other programs. */
#ifndef LIB_PROGRAM_H
#define LIB_PROGRAM_H

#define NO_SUCH_PROGRAM	127

/* Return its exit status, and all that it printed less the last line ends. It gets a minute. */
int run_program(const char *const *argv, char **output);

#endif
