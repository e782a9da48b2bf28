// Package dice is a random source for the innermost loops.
package dice

import "math/bits"

// Dice is wyrand, which is small enough to be inlined. State is its seed.
type Dice struct{ State uint64 }

// Bits returns 64 random bits.
func (d *Dice) Bits() uint64 {
	d.State += 0xa0761d6478bd642f
	high, low := bits.Mul64(d.State, d.State^0xe7037ed1a0b428db)
	return high ^ low
}

// Below returns a number from 0 to n-1.
func (d *Dice) Below(n int) int {
	high, _ := bits.Mul64(d.Bits(), uint64(n))
	return int(high)
}

// Few returns 0 half of the time, 1 a quarter of the time, and so on.
func (d *Dice) Few() int { return bits.TrailingZeros64(d.Bits()) }

// Share returns a number from 0 to below 1.
func (d *Dice) Share() float64 { return float64(d.Bits()>>11) / (1 << 53) }
