/* SPDX-License-Identifier: GPL-2.0-only */
/* The doctor's whole round. */
#ifndef DOCTOR_DOCTOR_H
#define DOCTOR_DOCTOR_H

/* @root is NULL for the running system. Return the number of problems. */
int doctor_examine(const char *root);

#endif
