# SPDX-License-Identifier: GPL-2.0-only
# Each line, a caption and then the cells of "view -r", becomes a panel of an SVG picture.

function stroke(color, x, y, line) {
	paths[color] = paths[color] "M" x " " y line
}

function digit(x, y, pattern, second,   part, from) {
	for (part = 0; part < segments; part++) {
		split(strokes[segments == 7 && part == 6 ? 15 : part + 1], from, ",")
		stroke(and(rshift(pattern, part), 1) ? "#f42" : "#2a2020", x + from[1], y + from[2], from[3])
	}
	if (clock && second && pattern >= 128)
		stroke("#f42", x + 22, y + 10, "h0m0 12h0")
	if (dots)
		stroke(pattern >= 128 ? "#f42" : "#2a2020", x + 21.5, y + 32, "h0")
}

BEGIN {
	split("3,0,h10 16,3,v10 16,19,v10 3,32,h10 0,19,v10 0,3,v10 3,16,h3 10,16,h3 " \
	      "3,4,l2+8 8,4,v8 13,4,l-2+8 5,20,l-2+8 8,20,v8 11,20,l2+8 3,16,h10", strokes, " ")
	scale = scale ? scale : 1
}

{
	wide = segments ? 28 * (NF - 1) : 4 * width + 8
	high = (segments ? 46 : 4 * (NF - 1) / width + 8) + 16 * captions
	x = 6 + (NR - 1) % across * wide
	y = 6 + int((NR - 1) / across) * high
	for (i = 0; i < NF - 1; i++) {
		value = ("0x" $(i + 2)) + 0
		if (segments)
			digit(x + 28 * i, y, value, i == 1)
		else if (value || !captions)
			stroke(value ? sprintf("#%06x", 4 * value) : "#2a2020", x + 4 * (i % width),
			       y + 4 * int(i / width), "h0")
	}

	places = ""
	for (i = 0; segments && i < NF - 1; i++)
		places = places " " x + 4 + 28 * i
	if (captions)
		texts = texts sprintf("<text x=\"%s\" y=\"%d\">%s</text>", segments ? substr(places, 2) : x,
				      y + high - 12, $1)
}

END {
	wide = across * wide + !!segments * 4
	high = y + high - 6
	printf "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %d %d\" height=\"%d\">", wide, high,
	       scale * high
	print "<rect width=\"100%\" height=\"100%\" rx=\"3\" fill=\"#111\"/>"
	printf "<g stroke-width=\"%s\" stroke-linecap=\"round\">", segments == 14 ? 2 : 3.3
	for (color in paths)
		printf "<path stroke=\"%s\" d=\"%s\"/>", color, paths[color]
	print "</g>\n<g fill=\"#bbb\" font-family=\"monospace\" font-size=\"12\">" texts "</g></svg>"
}
