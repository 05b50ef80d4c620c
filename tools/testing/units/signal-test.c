// SPDX-License-Identifier: GPL-2.0-only
/* A signal ends a question, even if it comes just before the wait for the answer begins. */

#include <signal.h>
#include <unistd.h>

#include "lib/ask.h"
#include "unit.h"

/*
 * This takes the place of the C library's function, to raise the signal at that moment. That needs
 * a build without optimisation, since stdio.h would otherwise inline getline().
 */
ssize_t getline(char **line, size_t *size, FILE *file)
{
	raise(SIGTERM);

	return getdelim(line, size, '\n', file);
}

int main(void)
{
	int silent_user[2];

	if (pipe(silent_user) || dup2(silent_user[0], STDIN_FILENO) < 0)
		err(1, "pipe");

	/* If ask() waits for the user, the alarm kills this program. */
	alarm(10);
	end_input_on_signal();
	expect_number("ask() gives no answer", !ask(), true);

	return 0;
}
