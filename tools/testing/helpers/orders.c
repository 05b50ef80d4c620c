// SPDX-License-Identifier: GPL-2.0-only
/*
 * orders SEED ROUNDS [unchecked] <BOARD: random operations on joined displays, from several
 * threads. A round is a few waves of them, and then a rest at which a model says what must be lit
 * and which files must exist. With "unchecked" only the kernel judges, which is for hunting a crash
 * in drivers that the model would stop at sooner.
 *
 *   board       the modules, as load/orders.sh has wired them
 *   plan        which operations make up a wave; values has what they write
 *   operation   doing them
 *   model       what each one does to a display
 *   outcomes    every order that the operations of a wave may have had
 *   log         what the kernel may say of a wave
 *   rest        the checks, with files and picture
 */

#include <stdlib.h>
#include <string.h>

#include "chance.h"
#include "orders/log.h"
#include "orders/plan.h"
#include "orders/rest.h"
#include "util.h"

#define MAX_WAVES	6	/* in a round */
#define REMEMBERED	10
#define LONG_RUN	40	/* rounds, in which every kind of event must have come up */

static struct {
	int round;
	struct wave wave;
} history[REMEMBERED];
static int seed, round_number, num_waves;
static struct outcomes outcomes[MAX_ROWS];
static bool happened[NUM_ACTIONS];
static char why[WHY_SIZE];

static void fail(const struct row *row)
{
	for (int i = num_waves < REMEMBERED ? 0 : num_waves - REMEMBERED; i < num_waves; i++) {
		fprintf(stderr, "wave %d, in round %d:\n", i + 1, history[i % REMEMBERED].round);
		wave_print(&history[i % REMEMBERED].wave, stderr);
	}

	errx(1, "seed %d, round %d, %s: %s", seed, round_number, row ? row->display : "the board",
	     why);
}

static void check_wave(const struct wave *wave)
{
	for (int i = 0; i < wave->count; i++) {
		const struct operation *op = &wave->operations[i];

		if (op->action <= SUSPEND && op->error) {
			sprintf(why, "%s failed", action_names[op->action]);
			fail(op->row);
		}
	}

	if (!log_check(wave, why))
		fail(NULL);

	sprintf(why, "no order of the last wave's operations gives their results");
	for (int i = 0; i < num_rows; i++)
		if (!outcomes_advance(&outcomes[i], &rows[i], wave))
			fail(&rows[i]);
}

static void check_rest(void)
{
	long long uevents = rest_count_uevents();

	for (int i = 0; i < num_rows; i++)
		if (!rest_check_row(&outcomes[i], &rows[i], why))
			fail(&rows[i]);

	if (!rest_check_probing(uevents, why))
		fail(NULL);
}

/* A panic would take this program's own output with it. */
static void announce(const struct wave *wave)
{
	static FILE *console;

	console = console ?: fopen("/dev/console", "w");
	if (!console)
		err(1, "/dev/console");

	fprintf(console, "orders: seed %d, round %d:", seed, round_number);
	for (int i = 0; i < wave->count; i++)
		if (wave->operations[i].action <= SUSPEND)
			fprintf(console, " %s %s", action_names[wave->operations[i].action],
				wave->operations[i].chip->name);
	fputs("\n", console);
	fflush(console);
}

static void run_round(bool checked)
{
	unsigned int saved;

	plan_round();
	for (int left = 1 + roll(MAX_WAVES); left; left--) {
		struct wave *wave = &history[num_waves % REMEMBERED].wave;

		history[num_waves++ % REMEMBERED].round = round_number;
		plan_wave(wave);
		announce(wave);
		wave_run(wave);
		for (int i = 0; i < wave->count; i++)
			happened[wave->operations[i].action] = true;
		if (checked)
			check_wave(wave);
	}

	/* The checks roll the dice too, and must not change the plan. */
	saved = dice;
	if (checked)
		check_rest();
	dice = saved;
}

int main(int argc, char **argv)
{
	int rounds;

	if (argc != 3 && (argc != 4 || strcmp(argv[3], "unchecked")))
		errx(2, "usage: orders SEED ROUNDS [unchecked] <BOARD");

	seed = atoi(argv[1]);
	rounds = atoi(argv[2]);
	board_read();
	log_open();

	/* Each board gets operations of its own. */
	dice = seed;
	for (int i = 0; i < num_rows; i++) {
		outcomes_init(&outcomes[i]);
		for (const char *at = rows[i].modules->kind->name; *at; at++)
			dice = 31 * dice + *at;
	}

	for (round_number = 1; round_number <= rounds; round_number++)
		run_round(argc == 3);

	for (enum action action = BIND; action <= SUSPEND && rounds >= LONG_RUN; action++)
		if (!happened[action])
			errx(1, "seed %d never came to %s", seed, action_names[action]);

	printf("%d rounds\n", rounds);

	return 0;
}
