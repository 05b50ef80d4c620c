/* SPDX-License-Identifier: GPL-2.0-only */
/* Questions to the user. */
#ifndef LIB_ASK_H
#define LIB_ASK_H

/* Return the next answer, or NULL at the end of the input. */
const char *ask(void);

#endif
