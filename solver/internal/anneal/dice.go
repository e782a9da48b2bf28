package anneal

import "math/bits"

// dice is a random source (wyrand) small enough to be inlined into the move loop.
type dice struct{ state uint64 }

func (d *dice) bits() uint64 {
	d.state += 0xa0761d6478bd642f
	high, low := bits.Mul64(d.state, d.state^0xe7037ed1a0b428db)
	return high ^ low
}

// below returns a number from 0 to n-1.
func (d *dice) below(n int) int {
	high, _ := bits.Mul64(d.bits(), uint64(n))
	return int(high)
}

// few returns 0 half of the time, 1 a quarter of the time, and so on.
func (d *dice) few() int { return bits.TrailingZeros64(d.bits()) }

func (d *dice) share() float64 { return float64(d.bits()>>11) / (1 << 53) }
