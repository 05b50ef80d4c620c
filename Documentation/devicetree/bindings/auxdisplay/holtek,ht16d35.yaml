# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/holtek,ht16d35.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Holtek HT16D35A (SPI) and HT16D35B (I2C) LED controllers

maintainers:
  - The leddisp project <leddisp@example.org>

description: |
  Grid N is the pin COM(N), and segment N is ROW(N). Up to six chips form one
  display. One of them, the leader, describes it and lists the others, whose
  grids follow its own in steps of eight.

properties:
  compatible:
    enum:
      - holtek,ht16d35a
      - holtek,ht16d35b

  reg:
    maxItems: 1

  spi-max-frequency:
    description:
      Above the default, bytes follow each other sooner than the datasheet
      allows. Reads never go above it.
    maximum: 4000000
    default: 250000

  spi-3wire:
    description: The chip can be read, on DIO.

  holtek,miso-wired:
    description: The chip can be read, on MISO; a resistor joins MOSI to DIO.
    type: boolean

  vdd-supply:
    description: The logic supply, which is on whenever the LED supply is.

  led-vdd-supply:
    description: The LED supply.

  holtek,current-sixteenths:
    description: The share of the current that R_EXT sets, for each ROW.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 9
    maximum: 16
    default: 16

  holtek,scan-low:
    description: The COM that is being scanned is low, as for external drivers.
    type: boolean

  holtek,cascade:
    description:
      The chip's role, if the OSC and SYNC pins of a display's chips are joined.
      One chip is then the master, and all others are slaves.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [none, master, slave]
    default: none

  holtek,external-clock:
    description: A clock that is always running drives the OSC pin.
    type: boolean

  holtek,companions:
    description: On the leader, the display's other chips.
    $ref: /schemas/types.yaml#/definitions/phandle-array
    minItems: 1
    maxItems: 5
    items:
      maxItems: 1

  holtek,binary-mode:
    description: On the leader, for all chips. Outputs are on or off, not gray.
    type: boolean

  holtek,com-count:
    description:
      On the leader, for all chips. How many COM pins are scanned. The default
      is as few as the wiring allows, which is the brightest.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 8

  holtek,thermal-protection:
    description:
      On the leader, for all chips. Above 150 degrees Celsius, and until it is
      below 125, a chip goes dark and says so ("auto"), or only says so
      ("report").
    $ref: /schemas/types.yaml#/definitions/string
    enum: [auto, report, "off"]
    default: auto

  default-brightness:
    maximum: 64

  max-brightness:
    maximum: 64

required:
  - compatible
  - reg

allOf:
  - $ref: led-display.yaml#

  - if:
      properties:
        compatible:
          const: holtek,ht16d35a
    then:
      $ref: /schemas/spi/spi-peripheral-props.yaml#
    else:
      properties:
        holtek,miso-wired: false
        spi-3wire: false
        spi-max-frequency: false

  # A companion has no wiring, and nothing that concerns the whole display.
  - if:
      not:
        anyOf:
          - required: [digits]
          - required: [leds]
          - required: [matrix]
    then:
      properties:
        default-brightness: false
        follows: false
        holtek,binary-mode: false
        holtek,com-count: false
        holtek,companions: false
        holtek,thermal-protection: false
        label: false
        linux,default-trigger: false
        max-brightness: false
        retain-state-shutdown: false

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/leds/common.h>

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@68 {
            compatible = "holtek,ht16d35b";
            reg = <0x68>;
            holtek,companions = <&lower>;
            holtek,cascade = "master";

            matrix {
                width = <3>;
                height = <4>;
                column-outputs = <0 0>, <0 1>, <0 2>;
                row-outputs = <0 0>, <1 0>, <8 0>, <9 0>;
            };

            leds {
                #address-cells = <2>;
                #size-cells = <0>;

                led@0,1b {
                    reg = <0 27>;
                    function = LED_FUNCTION_POWER;
                    holtek,direct-pin;
                };

                multi-led@0,4 {
                    reg = <0 4>;
                    #address-cells = <2>;
                    #size-cells = <0>;
                    color = <LED_COLOR_ID_RGB>;
                    function = LED_FUNCTION_STATUS;

                    led@0,4 {
                        reg = <0 4>;
                        color = <LED_COLOR_ID_RED>;
                    };

                    led@0,5 {
                        reg = <0 5>;
                        color = <LED_COLOR_ID_GREEN>;
                    };

                    led@0,6 {
                        reg = <0 6>;
                        color = <LED_COLOR_ID_BLUE>;
                    };
                };
            };
        };

        lower: display@69 {
            compatible = "holtek,ht16d35b";
            reg = <0x69>;
            holtek,cascade = "slave";
        };
    };
