package value

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"slitplan/solver/model"
)

// numbers gives each text's value under a decimal point and under a decimal comma.
var numbers = map[string][2]float64{
	"1250": {1250, 1250}, "1.250": {1.25, 1250}, "1,250": {1250, 1.25}, "0.270": {0.27, 0.27}, "1250,500": {1250.5, 1250.5},
	"1.25":      {1.25, 1.25},
	"1.250.000": {1250000, 1250000}, "1.250,5": {1250.5, 1250.5}, "1,250.500": {1250.5, 1250.5}, "1 250,500": {1250.5, 1250.5},
	"1'250":     {1250, 1250},
	"12,34,567": {1234567, 1234567}, ",5": {0.5, 0.5}, "5.": {5, 5}, "1.250E+3": {1250, 1250}, "4200,-": {4200, 4200}, "１２．５": {12.5, 12.5},
	"-5": {-5, -5}, "−5": {-5, -5}, "(5)": {-5, -5}, "5,5-": {-5.5, -5.5}, "+5": {5, 5}, "6 1/2": {6.5, 6.5}, "6-3/8\"": {6.375, 6.375},
	"6¾": {6.75, 6.75}, "12,5t": {12.5, 12.5},
}

func TestParse(t *testing.T) {
	for text, want := range numbers {
		if amount, ok := Parse(text); !ok || [2]float64{amount.Under(Point), amount.Under(Comma)} != want {
			t.Errorf("Parse(%q) = %+v, %v; want %v", text, amount, ok, want)
		}
	}
	for _, text := range []string{"", "-", "NaN", "inf", "about 5", "1e999", "1.2.3", "12.03.2026", "1,25,0", "1 25", "1.250 000",
		"100-200", "100+200", "--5", "3/2", "1/3", "1/0", "0.250.000", "5..", "2026-12-19"} {
		if amount, ok := Parse(text); ok {
			t.Errorf("Parse(%q) = %+v, want a refusal", text, amount)
		}
	}
}

func FuzzParse(f *testing.F) {
	for text := range numbers {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		amount, ok := Parse(text)
		point, comma := amount.Under(Point), amount.Under(Comma)
		if math.IsNaN(point+comma) || math.IsInf(point, 0) || amount.Doubt == UnknownMark && point != comma {
			t.Fatalf("Parse(%q) = %+v", text, amount)
		}
		if number, err := strconv.ParseFloat(text, 64); ok && err == nil && amount.Unit == "" && number != point {
			t.Fatalf("Parse(%q) gives %v, want %v", text, point, number)
		}
		swapped, swappedOK := Parse(strings.NewReplacer(".", ",", ",", ".").Replace(text))
		if ok && swappedOK && amount.Unit == "" && swapped.Unit == "" && !strings.ContainsAny(text, "．，") && swapped.Under(Comma) != point {
			t.Fatalf("Parse(%q) gives %v, but %v with its marks swapped", text, point, swapped.Under(Comma))
		}
	})
}

func TestSpelt(t *testing.T) {
	for _, c := range []struct {
		text       string
		dimensions Dimension
		want       string
	}{{"LBS.", Mass, "lb"}, {"MT", Mass, "t"}, {"mt", Distance, "m"}, {"″", Distance, "in"}, {"吨", Mass, "t"},
		{"kg/m2", AreaMass, "kg/m²"}, {"kg", Distance, ""}, {"kg?", Mass, ""}, {"", Mass, ""}} {
		if got := Spelt(c.text, c.dimensions).Name; got != c.want {
			t.Errorf("Spelt(%q) = %q, want %q", c.text, got, c.want)
		}
	}
}

func FuzzUnit(f *testing.F) {
	for _, name := range Names(^Dimension(0)) {
		f.Add("0,27 x 1.000 "+name, uint8(Named(name).Dimension))
	}
	f.Fuzz(func(t *testing.T, text string, dimensions uint8) {
		amounts, _ := ParseSize(text)
		tolerance, _ := ParseTolerance(text)
		for _, amount := range append(amounts, tolerance, Amount{Unit: text}) {
			if unit := Spelt(amount.Unit, Dimension(dimensions)); unit.Name != "" &&
				(unit.Dimension&Dimension(dimensions) == 0 || unit.Factor <= 0) {
				t.Fatalf("Spelt(%q, %b) = %+v", amount.Unit, dimensions, unit)
			}
		}
	})
}

func intervalsOf(text string) ([]model.Interval, bool) {
	ranges, parsed := ParseRanges(text)
	intervals, converted := Intervals(ranges, func(amount Amount) (float64, bool) {
		if amount.Unit == "" {
			return amount.Under(Point), true
		}
		unit := Spelt(amount.Unit, Distance)
		return amount.Under(Point) * unit.Factor, unit.Name != ""
	})
	return intervals, parsed && converted
}

var usualRests = []string{"0-15; 60+", "0-15,60+", "0 – 15 mm, 60 mm+", "0..15 | 60-", "<=15; >=60", "≤ 15 or ≥ 60",
	"0 to 15, 60 and up", "bis 15; ab 60 mm",
	"de 0 à 15 ou 60 et plus", "0-1,5; 6+ cm", "0～15；60以上", "0-15; 60-∞"}

func TestRanges(t *testing.T) {
	cases := map[string][]model.Interval{"0": {{}}, "any": {{Max: model.Unbounded}}, "0; 7,5-7,5": {{}, {Min: 7500, Max: 7500}},
		"<15; >60": {{Max: 14_999}, {Min: 60_001, Max: model.Unbounded}},
		"1,5-7,5":  {{Min: 1500, Max: 7500}}}
	for _, text := range usualRests {
		cases[text] = []model.Interval{{Max: 15_000}, {Min: 60_000, Max: model.Unbounded}}
	}
	for text, want := range cases {
		if got, ok := intervalsOf(text); !ok || !slices.Equal(got, want) {
			t.Errorf("%q gives %v, %v; want %v", text, got, ok, want)
		}
	}
	for _, text := range []string{"", "15", "15-0", "-5", "0-15 kg", "small", "0-15-60", "60+5", "<0", "0-1e30"} {
		if got, ok := intervalsOf(text); ok {
			t.Errorf("%q gives %v, want a refusal", text, got)
		}
	}
}

func FuzzRanges(f *testing.F) {
	for _, text := range usualRests {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		intervals, ok := intervalsOf(text)
		if !ok {
			return
		}
		var parts []string
		for _, interval := range intervals {
			if interval.Min < 0 || interval.Max < interval.Min {
				t.Fatalf("%q gives %v", text, interval)
			}
			end := fmt.Sprintf("-%.4f", interval.Max.Mm())
			if interval.Max == model.Unbounded {
				end = "+"
			}
			parts = append(parts, fmt.Sprintf("%.4f%s", interval.Min.Mm(), end))
		}
		if again, _ := intervalsOf(strings.Join(parts, "; ")); !slices.Equal(again, intervals) {
			t.Fatalf("%q gives %v, which reads back as %v", text, intervals, again)
		}
	})
}
