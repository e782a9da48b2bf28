package grid

import (
	"slices"
	"strconv"
	"strings"
)

// WithStrike returns the same format, struck through or not. It is for the time of reading, since it remembers its result.
func (f *Format) WithStrike(struck bool) *Format {
	if f.Struck == struck {
		return f
	}
	if f.twin == nil {
		twin := *f
		twin.Struck, twin.twin, twin.lent = struck, f, nil
		f.twin = &twin
	}
	return f.twin
}

// WithColours returns the same format with a fill and a font's colour, each as RRGGBB or by any other name.
func (f *Format) WithColours(fill, font string) *Format {
	fill, font = unless(fill, "ffffff", "fff", "white", "none", "transparent"), unless(font, "000000", "000", "black", "windowtext")
	if fill+font == "" {
		return f
	}
	return f.withColour(fill + "/" + font)
}

func unless(colour string, usual ...string) string {
	colour = strings.ToLower(strings.Trim(colour, " #"))
	if slices.Contains(usual, colour) || slices.Contains([]string{"auto", "automatic", "inherit", "initial"}, colour) {
		return ""
	}
	return colour
}

func (f *Format) withColour(colour string) *Format {
	coloured := *f
	coloured.Colour, coloured.twin, coloured.lent = colour, nil, nil
	return &coloured
}

// Lend returns another format with this one's colour and strike.
func (f *Format) Lend(other *Format) *Format {
	if f.Colour == "" {
		return other.WithStrike(f.Struck)
	}
	if f.lent == nil {
		f.lent = map[*Format]*Format{}
	}
	if f.lent[other] == nil {
		f.lent[other] = other.withColour(f.Colour).WithStrike(f.Struck)
	}
	return f.lent[other]
}

// PaletteColour names a colour of the palette that Excel numbers.
func PaletteColour(index int) string {
	const systemColours = 64
	switch {
	case index >= systemColours:
		return "auto"
	case index == 0 || index == 8:
		return "black"
	case index == 1 || index == 9:
		return "white"
	}
	return "palette " + strconv.Itoa(index)
}
