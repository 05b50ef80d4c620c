/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's names for key codes. */
#ifndef LIB_KEYNAMES_H
#define LIB_KEYNAMES_H

const char *key_name(int code);
int key_code(const char *name);

#endif
