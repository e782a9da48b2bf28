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

// fills is Okabe and Ito's for colour-blind readers, with indigo in the place of black.
var fills = [...]uint32{0x56b4e9ff, 0xe69f00ff, 0x009e73ff, 0xf0e442ff, 0x0072b2ff, 0xcc79a7ff, 0xd55e00ff, 0x5a4a9cff}

// Palette gives each order a swatch that stays, whichever orders come and go. The zero Palette is ready for use.
type Palette struct {
	swatches map[string]Swatch
	counted  map[string]int
}

// Swatches deals a swatch to each order that has none, and returns all by id.
// Orders are counted within their material, because as a rule only those meet on a roll.
func (p *Palette) Swatches(orders []model.Order) map[string]Swatch {
	if p.swatches == nil {
		p.swatches, p.counted = map[string]Swatch{}, map[string]int{}
	}
	for i := range orders {
		if _, dealt := p.swatches[orders[i].ID]; !dealt {
			n := p.counted[orders[i].Material]
			p.counted[orders[i].Material]++
			fill, round := rgba(fills[n%len(fills)]), n/len(fills)
			p.swatches[orders[i].ID] = Swatch{fill, inkOn(fill), round&1 != 0, round&2 != 0}
		}
	}
	return p.swatches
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
