package look

import (
	"image/color"

	"slitplan/solver/model"
)

// Swatch is how an order's strips look. Orders that share a colour differ in their marks.
type Swatch struct {
	Fill, Ink      color.NRGBA
	TopBar, LowBar bool
}

// palette is Okabe and Ito's for colour-blind readers, with indigo in the place of black.
var palette = [...]uint32{0x56b4e9ff, 0xe69f00ff, 0x009e73ff, 0xf0e442ff, 0x0072b2ff, 0xcc79a7ff, 0xd55e00ff, 0x5a4a9cff}

// Swatches gives each order its swatch, by id. It depends on the order list alone, so it is steady from
// plan to plan. Orders are counted within their material, because only those can meet on a roll.
func Swatches(orders []model.Order) map[string]Swatch {
	swatches, counted := make(map[string]Swatch, len(orders)), map[string]int{}
	for i := range orders {
		n := counted[orders[i].Material]
		counted[orders[i].Material]++
		fill, round := rgba(palette[n%len(palette)]), n/len(palette)
		swatches[orders[i].ID] = Swatch{fill, inkOn(fill), round&1 != 0, round&2 != 0}
	}
	return swatches
}

func inkOn(fill color.NRGBA) color.NRGBA {
	const darkBelow = 100
	if (299*int(fill.R)+587*int(fill.G)+114*int(fill.B))/1000 < darkBelow {
		return rgba(0xffffffff)
	}
	return rgba(0x0b0f14ff)
}

// Faded returns the swatch of a strip that stands back while another order is highlighted.
func (s Swatch) Faded() Swatch {
	s.Fill.A, s.Ink = 0x30, rgba(0x7d8894ff)
	return s
}
