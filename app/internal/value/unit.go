package value

import (
	"strings"

	"slitplan/app/internal/vocabulary"
	"slitplan/app/locale"
)

// Dimension is a set of the kinds of thing that units measure.
type Dimension uint8

// The dimensions, with the unit that Unit.Factor converts to.
const (
	Distance   Dimension = 1 << iota // mm
	Mass                             // kg
	AreaMass                         // kg/m²
	LengthMass                       // kg/m
	Density                          // kg/m³
	Loss                             // W/kg
	Share                            // %
	WidthMass                        // kg/mm
)

// Unit is a unit of measure. The zero Unit is none.
type Unit struct {
	Name      string
	Dimension Dimension
	Factor    float64
	Imperial  bool
}

const (
	pound = locale.KgPerPound
	foot  = locale.MetresPerFoot
	inch  = locale.MmPerInch / 1000
)

var units = []Unit{
	{"mm", Distance, 1, false}, {"cm", Distance, 10, false}, {"m", Distance, 1000, false}, {"km", Distance, 1e6, false},
	{"mil", Distance, inch, true}, {"dm", Distance, 100, false},
	{"µm", Distance, 0.001, false}, {"in", Distance, 1000 * inch, true}, {"ft", Distance, 1000 * foot, true},
	{"yd", Distance, 3000 * foot, true},
	{"kg", Mass, 1, false}, {"t", Mass, 1000, false}, {"g", Mass, 0.001, false}, {"q", Mass, 100, false}, {"klb", Mass, 1000 * pound, true},
	{"lb", Mass, pound, true}, {"cwt", Mass, 100 * pound, true}, {"short ton", Mass, 2000 * pound, true},
	{"kg/m²", AreaMass, 1, false}, {"g/m²", AreaMass, 0.001, false}, {"lb/ft²", AreaMass, pound / (foot * foot), true},
	{"kg/m", LengthMass, 1, false}, {"lb/ft", LengthMass, pound / foot, true},
	{"kg/m³", Density, 1, false}, {"g/cm³", Density, 1000, false},
	{"lb/in³", Density, pound / (inch * inch * inch), true}, {"lb/ft³", Density, pound / (foot * foot * foot), true},
	{"W/kg", Loss, 1, false}, {"W/lb", Loss, 1 / pound, true},
	{"kg/mm", WidthMass, 1, false}, {"PIW", WidthMass, pound / (1000 * inch), true},
	{"%", Share, 1, false}, {"fraction", Share, 100, false},
}

// Named returns the unit with this exact name, or none.
func Named(name string) Unit { return Among([]string{name}, ^Dimension(0)) }

// Among returns the first of the named units that has one of the dimensions, or none.
func Among(names []string, dimensions Dimension) Unit {
	for _, name := range names {
		for _, unit := range units {
			if unit.Name == name && unit.Dimension&dimensions != 0 {
				return unit
			}
		}
	}
	return Unit{}
}

// Spelt returns the unit that a text such as "lbs." or "Tonnen" stands for, or none.
func Spelt(text string, dimensions Dimension) Unit {
	// Behind a number, and only there, "#" is the pound.
	if text == "#" {
		text = "lb"
	}
	if unit := Among([]string{text}, dimensions); unit.Name != "" || strings.ContainsAny(text, "?*+<>~") {
		return unit
	}
	return Among(vocabulary.Units(text), dimensions)
}

// Names lists the units of some dimensions.
func Names(dimensions Dimension) []string {
	var names []string
	for _, unit := range units {
		if unit.Dimension&dimensions != 0 {
			names = append(names, unit.Name)
		}
	}
	return names
}
