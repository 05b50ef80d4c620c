// SPDX-License-Identifier: GPL-2.0-only
/* pty COMMAND...: run it on a terminal whose keys are our input, and whose screen our output. */

#include <poll.h>
#include <pty.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#include "util.h"

#define PATIENCE_MS 120000

int main(int argc, char **argv)
{
	struct pollfd ends[2] = { { STDIN_FILENO, POLLIN, 0 }, { -1, POLLIN, 0 } };
	pid_t child = forkpty(&ends[1].fd, NULL, NULL, NULL);
	char bytes[1024];
	int status;

	if (child < 0 || argc < 2)
		err(2, "no terminal, or no command");
	if (!child) {
		signal(SIGINT, SIG_DFL);
		execvp(argv[1], argv + 1);
		err(2, "%s", argv[1]);
	}

	while (poll(ends, 2, PATIENCE_MS) > 0) {
		int from = !!ends[1].revents;
		ssize_t len = read(ends[from].fd, bytes, sizeof(bytes));

		if (len <= 0 || write(from ? STDOUT_FILENO : ends[1].fd, bytes, len) != len)
			break;
	}

	/* A command that is still there sees a hang-up. */
	close(ends[1].fd);
	waitpid(child, &status, 0);

	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}
