# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/titanmec,common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: What the Titan Micro LED controllers and their kin have in common

maintainers:
  - The leddisp project <leddisp@example.org>

properties:
  default-brightness:
    maximum: 8

  max-brightness:
    maximum: 8

  linux,keymap:
    $ref: /schemas/input/matrix-keymap.yaml#/properties/linux,keymap

  poll-interval:
    description: Milliseconds between readings of the keys.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 10000
    default: 20

  autorepeat:
    description: Held keys repeat.
    type: boolean

  keys-disabled:
    description: The keys are not read, and there is no input device.
    type: boolean

  leds:
    type: object
    additionalProperties: true
    patternProperties:
      "@":
        type: object
        additionalProperties: true
        properties:
          holtek,direct-pin: false

dependencies:
  autorepeat: ["linux,keymap"]
  keys-disabled: ["linux,keymap"]
  poll-interval: ["linux,keymap"]

allOf:
  - $ref: led-display.yaml#

additionalProperties: true
