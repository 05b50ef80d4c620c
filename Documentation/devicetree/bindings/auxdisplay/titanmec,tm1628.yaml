# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/titanmec,tm1628.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Titan Micro TM16xx LED controllers and key scanners

maintainers:
  - The leddisp project <leddisp@example.org>

description: |
  Grid N is the pin GRID(N+1), and segment N is bit N of its RAM, which is
  SEG(N+1) on most chips. Segments 11 to 13 of a TM1618 are also 5 to 7, and
  segment 13 of an FD620 is also 7. In the keymap, a row is a K pin, from zero
  in the order of the datasheet, and column N is SG(N+1) or KS(N+1).

  The TM1637, TM1640 and TM1651 take two GPIOs, and several may share one. The
  others take three, or are children of an SPI controller. On SPI, keys are
  read in 3-wire mode, or on MISO with a resistor between MOSI and DIO.

properties:
  compatible:
    oneOf:
      - enum:
          - fdhisi,fd620
          - titanmec,tm1618
          - titanmec,tm1620
          - titanmec,tm1628
          - titanmec,tm1629
          - titanmec,tm1629a
          - titanmec,tm1629b
          - titanmec,tm1629c
          - titanmec,tm1629d
          - titanmec,tm1630
          - titanmec,tm1637
          - titanmec,tm1638
          - titanmec,tm1639
          - titanmec,tm1640
          - titanmec,tm1651
          - titanmec,tm1668
      - items:
          - enum:
              - icore,aip1618
              - wxicore,aip1618
          - const: titanmec,tm1618
      - items:
          - const: jingyang,tt1629bx
          - const: titanmec,tm1629b
      - items:
          - enum:
              - fdhisi,fd628
              - icore,aip1628
              - princeton,pt6964
              - wxicore,aip1628
          - const: titanmec,tm1628

  reg:
    maxItems: 1

  spi-3wire: true
  spi-lsb-first: true

  spi-max-frequency:
    description: No more than 1 MHz is used. The default suits a level shifter.
    default: 400000

  clk-gpios:
    description: CLK. Open drain on the two-wire chips.
    maxItems: 1

  dio-gpios:
    description: DIO. Open drain on the two-wire chips.
    maxItems: 1

  stb-gpios:
    description: STB, which is always active low.
    maxItems: 1

  titanmec,edge-delay-us:
    description:
      The time for a GPIO to settle after any edge. With 0, it is measured on
      the two-wire chips, and suits 100 pF on the others.
    maximum: 10000
    default: 0

required:
  - compatible

dependencies:
  spi-3wire: [reg]
  spi-lsb-first: [reg]
  spi-max-frequency: [reg]
  titanmec,edge-delay-us: [clk-gpios]

allOf:
  - $ref: titanmec,common.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

  - if:
      properties:
        compatible:
          contains:
            enum:
              - titanmec,tm1637
              - titanmec,tm1640
              - titanmec,tm1651
    then:
      properties:
        reg: false
        stb-gpios: false
      required:
        - clk-gpios
        - dio-gpios
    else:
      oneOf:
        - required: [reg]
        - required: [clk-gpios, dio-gpios, stb-gpios]

  - if:
      properties:
        compatible:
          contains:
            enum:
              - titanmec,tm1620
              - titanmec,tm1629a
              - titanmec,tm1640
    then:
      properties:
        linux,keymap: false

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>
    #include <dt-bindings/input/input.h>

    display {
        compatible = "titanmec,tm1637";
        clk-gpios = <&gpio 23 GPIO_OPEN_DRAIN>;
        dio-gpios = <&gpio 24 GPIO_OPEN_DRAIN>;
        label = "timer";
        linux,keymap = <MATRIX_KEY(0, 0, KEY_UP) MATRIX_KEY(0, 1, KEY_DOWN)>;

        digits {
            #address-cells = <1>;
            #size-cells = <0>;

            digit@0 {
                reg = <0>;
                segments = <0 0>, <0 1>, <0 2>, <0 3>, <0 4>, <0 5>, <0 6>;
                colon = <0 7>;
            };

            digit@1 {
                reg = <1>;
                segments = <1 0>, <1 1>, <1 2>, <1 3>, <1 4>, <1 5>, <1 6>;
                decimal-point = <1 7>;
            };
        };
    };

  - |
    #include <dt-bindings/leds/common.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "jingyang,tt1629bx", "titanmec,tm1629b";
            reg = <0>;
            spi-max-frequency = <1000000>;
            spi-3wire;

            leds {
                #address-cells = <2>;
                #size-cells = <0>;

                led@7,d {
                    reg = <7 13>;
                    function = LED_FUNCTION_HEARTBEAT;
                    linux,default-trigger = "heartbeat";
                };
            };
        };
    };
