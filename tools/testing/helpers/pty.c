// SPDX-License-Identifier: GPL-2.0-only
/*
 * pty [--wait-for-prompt] COMMAND...: run it on a terminal whose keys are our input, and whose
 * screen our output. A terminal echoes keys as they come, so an answer that beats its prompt
 * changes what the screen shows. With the option, keys are passed on only while the screen's last
 * line is "> ", which is leddisp's prompt.
 */

#include <poll.h>
#include <pty.h>
#include <signal.h>
#include <stdbool.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "util.h"

#define PATIENCE_MS 120000

/* Take note of more output, and return whether the screen's last line is now just "> ". */
static bool ends_in_prompt(const char *output, size_t len)
{
	static char last[3] = { [2] = '\n' };	/* the screen begins at the start of a line */

	for (size_t i = 0; i < len; i++) {
		memmove(last, last + 1, 2);
		last[2] = output[i];
	}

	return !memcmp(last, "\n> ", 3);
}

int main(int argc, char **argv)
{
	bool wait_for_prompt = argc > 1 && !strcmp(argv[1], "--wait-for-prompt");
	char **command = argv + 1 + wait_for_prompt;
	struct pollfd ends[2] = { { -1, POLLIN, 0 }, { -1, POLLIN, 0 } };
	pid_t child = forkpty(&ends[1].fd, NULL, NULL, NULL);
	bool at_prompt = false;
	char bytes[1024];
	int status;

	if (child < 0 || !*command)
		err(2, "no terminal, or no command");
	if (!child) {
		signal(SIGINT, SIG_DFL);
		execvp(*command, command);
		err(2, "%s", *command);
	}

	for (;;) {
		bool from_screen;
		ssize_t len;

		/* poll() skips a negative descriptor, which leaves the keys waiting. */
		ends[0].fd = wait_for_prompt && !at_prompt ? -1 : STDIN_FILENO;
		if (poll(ends, 2, PATIENCE_MS) <= 0)
			break;

		from_screen = ends[1].revents;
		len = read(ends[from_screen].fd, bytes, sizeof(bytes));
		if (len <= 0 || write(from_screen ? STDOUT_FILENO : ends[1].fd, bytes, len) != len)
			break;

		at_prompt = from_screen && ends_in_prompt(bytes, len);
	}

	/* A command that is still there sees a hang-up. */
	close(ends[1].fd);
	waitpid(child, &status, 0);

	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}
