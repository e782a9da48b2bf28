package model

import (
	"fmt"
	"math"
	"strconv"
)

// Width is a distance across a roll in micrometres, so that sums of widths are exact.
// In JSON it is a number of millimetres.
type Width int64

// Millimetre is one millimetre as a Width.
const Millimetre Width = 1000

// Mm returns the Width nearest to a number of millimetres.
func Mm(mm float64) Width { return Width(math.Round(mm * float64(Millimetre))) }

// Mm returns the width in millimetres.
func (w Width) Mm() float64 { return float64(w) / float64(Millimetre) }

// String gives the exact width with its unit, such as "49.78 mm".
func (w Width) String() string { return strconv.FormatFloat(w.Mm(), 'f', -1, 64) + " mm" }

// MarshalJSON writes the width in millimetres.
func (w Width) MarshalJSON() ([]byte, error) {
	return strconv.AppendFloat(nil, w.Mm(), 'f', -1, 64), nil
}

// UnmarshalJSON reads millimetres. It refuses digits below 0.001 mm rather than round them away.
func (w *Width) UnmarshalJSON(data []byte) error {
	const largestMm, floatNoiseMm = 1e12, 1e-7
	mm, err := strconv.ParseFloat(string(data), 64)
	if err != nil || math.IsNaN(mm) || math.Abs(mm) > largestMm {
		return fmt.Errorf("%.40s is not a width: write a number of millimetres", data)
	}
	if math.Abs(Mm(mm).Mm()-mm) > floatNoiseMm {
		return fmt.Errorf("%.40s mm is finer than 0.001 mm: round it to three decimals", data)
	}
	*w = Mm(mm)
	return nil
}
