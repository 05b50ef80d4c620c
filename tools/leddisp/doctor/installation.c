// SPDX-License-Identifier: GPL-2.0-only
/* doctor: the kernels and the boot partition, through the scripts that the packages use. */

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "doctor/doctor.h"
#include "lib/files.h"

/* Get what a script prints, less its last line ends. */
static void ask(const char *command, char *answer, size_t size)
{
	FILE *script = popen(command, "r");
	size_t len = script ? fread(answer, 1, size - 1, script) : 0;

	while (len && answer[len - 1] == '\n')
		len--;
	answer[len] = '\0';
	if (script)
		pclose(script);
}

void examine_installation(const char *root, bool loaded)
{
	char boot[PATH_MAX], answer[PATH_MAX + 16];

	setenv("DPKG_ROOT", root, 1);
	ask("'" DATADIR "/check-kernels' 2>/dev/null", answer, sizeof(answer));
	if (answer[0])
		problem("modules", "%s", answer);

	snprintf(boot, sizeof(boot), "%s/boot%s", root,
		 exists(root, "boot/firmware/config.txt") ? "/firmware" : "");
	ask("'" DATADIR "/boot-overlays' where 2>/dev/null", answer, sizeof(answer));
	if (!answer[0])
		snprintf(answer, sizeof(answer), "%s/overlays", boot);

	if (!examine_config(boot, answer, loaded || root[0]) && !loaded)
		problem("overlay", "none is loaded. Add a line such as dtoverlay=tm1637,clk=23,dio=24\n"
			"  to %s/config.txt, and reboot.", boot);
}
