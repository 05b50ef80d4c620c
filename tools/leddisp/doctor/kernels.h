/* SPDX-License-Identifier: GPL-2.0-only */
/* Whether each kernel has our modules. */
#ifndef DOCTOR_KERNELS_H
#define DOCTOR_KERNELS_H

/* @root is as for a system. */
void examine_kernels(const char *root);

#endif
