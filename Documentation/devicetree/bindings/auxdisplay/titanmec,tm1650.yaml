# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/titanmec,tm1650.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Titan Micro TM1650 and Fuda Hisi FD655 LED controllers

maintainers:
  - The leddisp project <leddisp@example.org>

description: |
  These chips answer addresses that are not theirs, so each needs an I2C bus to
  itself. Grid 0 is the command 68h on the TM1650, and 66h on the FD655 and
  FD6551. In the keymap, a row is a DIG pin and a column is a KI pin.

properties:
  compatible:
    oneOf:
      - enum:
          - fdhisi,fd655
          - fdhisi,fd6551
          - titanmec,tm1650
      - items:
          - enum:
              - fdhisi,fd650
              - icore,aip650
              - wxicore,aip650
          - const: titanmec,tm1650

  reg:
    const: 0x24

required:
  - compatible
  - reg

allOf:
  - $ref: titanmec,common.yaml#

  - if:
      properties:
        compatible:
          contains:
            const: fdhisi,fd6551
    then:
      properties:
        linux,keymap: false

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@24 {
            compatible = "fdhisi,fd650", "titanmec,tm1650";
            reg = <0x24>;

            digits {
                #address-cells = <1>;
                #size-cells = <0>;

                digit@0 {
                    reg = <0>;
                    segments = <0 5>, <0 7>, <0 2>, <0 3>, <0 4>, <0 6>, <0 1>;
                    decimal-point = <0 0>;
                };
            };
        };
    };
