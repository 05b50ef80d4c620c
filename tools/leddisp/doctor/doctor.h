/* SPDX-License-Identifier: GPL-2.0-only */
/* What the doctor's files share. */
#ifndef DOCTOR_H
#define DOCTOR_H

#include <stdbool.h>

/* @root is NULL for the running system. Return the number of problems. */
int doctor_examine(const char *root);

/* Report a fault, and what to do about it. */
void problem(const char *subject, const char *format, ...);

/* installation.c; @root is "" for the running system. */
void examine_installation(const char *root, bool loaded);

/* config.c; return how many lines load an overlay of ours. */
int examine_config(const char *boot, const char *overlays, bool loaded);

#endif
